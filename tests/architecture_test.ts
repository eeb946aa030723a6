import assert from "node:assert/strict";
import { posix } from "node:path";

/** A folder imports only from those before it. */
const LAYERS = [
  "collections",
  "diagnostics",
  "xml",
  "datatypes",
  "xpath",
  "schematron",
  "validator",
  "runtime",
  "soap",
  "xsd",
  "dtd",
  "wsdl",
  "sample",
  "diff",
  "binding",
  "java",
  "typescript",
  "schemagen",
  "annotations",
  "io",
  "maven",
  "api",
  "runner",
  "cli",
];

const SOURCE = new URL("../src/", import.meta.url);
const STATIC_IMPORT =
  /^(?:import|export) (type )?(?:[^;"]*?from )?"([^"]+)";/gm;
const DYNAMIC_IMPORT = /\bimport\(\s*"([^"]+)"\s*\)/g;

function* modulesIn(folder) {
  for (
    const { name, isDirectory } of Deno.readDirSync(new URL(folder, SOURCE))
  ) {
    if (isDirectory) yield* modulesIn(`${folder}${name}/`);
    else yield folder + name;
  }
}

const modules = new Map([...modulesIn("")].map((path) => {
  const code = Deno.readTextFileSync(new URL(path, SOURCE))
    .replace(/^\s*(\/\*[^]*?\*\/|\/\/.*)/gm, "");
  const edge = (specifier, isStatic, isEager) => ({
    isStatic,
    isEager,
    isLibrary: !specifier.startsWith("."),
    target: specifier.startsWith(".")
      ? posix.join(path, "..", specifier)
      : specifier,
  });
  const imports = [
    ...[...code.matchAll(STATIC_IMPORT)].map(([, type, from]) =>
      edge(from, true, !type)
    ),
    ...[...code.matchAll(DYNAMIC_IMPORT)].map(([, from]) =>
      edge(from, false, false)
    ),
  ];
  return [path, { code, imports }];
}));

const layerOf = (path) => LAYERS.indexOf(path.split("/")[0]);

Deno.test("a folder imports only from the folders above it", () => {
  assert.ok(modules.get("xml/parser.ts").imports.length > 0);
  for (const [path, { imports }] of modules) {
    assert.notEqual(layerOf(path), -1, `${path} is in no layer`);
    for (const { target } of imports.filter(({ isLibrary }) => !isLibrary)) {
      const allowed = layerOf(target) >= 0 && layerOf(target) <= layerOf(path);
      assert.ok(allowed, `${path} imports ${target}`);
    }
  }
});

Deno.test("everything down to SOAP has no dependency", () => {
  for (const [path, { imports }] of modules) {
    if (layerOf(path) > LAYERS.indexOf("soap")) continue;
    assert.deepEqual(imports.filter(({ isLibrary }) => isLibrary), [], path);
  }
});

Deno.test("engines never print, exit or use Deno's APIs", () => {
  for (const [path, { code }] of modules) {
    if (layerOf(path) >= LAYERS.indexOf("io")) continue;
    assert.doesNotMatch(
      code,
      /\b(Deno|console)\.\w|\bprocess\.(exit|env|std)/,
      path,
    );
  }
});

Deno.test("no modules import each other in a circle, even for types", () => {
  const finished = new Set();
  const visit = (path, trail) => {
    if (finished.has(path)) return;
    assert.ok(!trail.includes(path), [...trail, path].join(" -> "));
    for (const { target, isStatic } of modules.get(path)?.imports ?? []) {
      if (isStatic) visit(target, [...trail, path]);
    }
    finished.add(path);
  };
  for (const path of modules.keys()) visit(path, []);
});

Deno.test("the runtime's reading and writing know nothing of each other", () => {
  for (const [path, { imports }] of modules) {
    const side = /^runtime\/(read|write)\//.exec(path)?.[1];
    if (!side) continue;
    const other = `runtime/${side === "read" ? "write" : "read"}/`;
    assert.ok(!imports.some(({ target }) => target.startsWith(other)), path);
  }
});

Deno.test("a run with nothing to do loads no engine and no library", () => {
  const loaded = new Set(["cli/main.ts", "cli/commands/generate.ts"]);
  for (const path of loaded) {
    for (const { target, isEager } of modules.get(path)?.imports ?? []) {
      if (isEager) loaded.add(target);
    }
  }
  assert.ok(loaded.has("runner/staleness.ts"));
  const others = [...loaded]
    .filter((path) => !/^(diagnostics|io|api|runner|cli)\//.test(path));
  assert.deepEqual(others, ["binding/episode-path.ts"]);
});
