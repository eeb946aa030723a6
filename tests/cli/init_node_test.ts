import assert from "node:assert/strict";
import { nodeLayoutOf } from "../../src/cli/init/node-layout.ts";
import { folderWith } from "../support/folder.ts";

const INSTALLED = { "node_modules/@bindery/jaxb/package.json": "{}" };
const ESM = '{ "type": "module" }';

function layoutOf(files, manifest = "{}") {
  const texts = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === "string" ? content : JSON.stringify(content),
  ]);
  using folder = folderWith({
    "package.json": manifest,
    ...Object.fromEntries(texts),
  });
  return nodeLayoutOf(folder.root);
}

Deno.test("the import extension is one that the project's tools resolve", () => {
  for (
    const [compilerOptions, manifest, expected] of [
      [{ module: "NodeNext" }, ESM, ".js"],
      [{ module: "nodenext", noEmit: true }, ESM, ".js"],
      [{ module: "nodenext" }, "{}", ""],
      [{ module: "commonjs" }, "{}", ""],
      [{ module: "esnext", outDir: "dist" }, ESM, ".js"],
      [
        { module: "esnext", moduleResolution: "bundler", noEmit: true },
        ESM,
        "",
      ],
      [{ module: "preserve", allowImportingTsExtensions: true }, ESM, ".ts"],
      [
        { module: "nodenext", rewriteRelativeImportExtensions: true },
        ESM,
        ".ts",
      ],
    ]
  ) {
    const layout = layoutOf({ "tsconfig.json": { compilerOptions } }, manifest);
    assert.equal(
      layout.importExtension,
      expected,
      JSON.stringify(compilerOptions),
    );
  }
  assert.equal(layoutOf({}).importExtension, ".ts");
});

Deno.test("the output goes where tsc compiles it", () => {
  for (
    const [tsconfig, expected] of [
      [{}, "src/generated"],
      [{ include: ["tests", "src/**/*.ts"] }, "src/generated"],
      [{ include: ["env.d.ts", "src/*.ts", "lib/**/*"] }, "lib/generated"],
      [{ include: ["src/app"] }, "src/app/generated"],
      [{ include: ["../shared", "app"] }, "app/generated"],
      [{ compilerOptions: { rootDir: "./source" } }, "source/generated"],
      [{ files: ["src/main.ts"] }, "src/generated"],
    ]
  ) {
    const layout = layoutOf({ "tsconfig.json": tsconfig, "src/main.ts": "" });
    assert.equal(layout.outputDirectory, expected, JSON.stringify(tsconfig));
  }
  assert.equal(
    layoutOf({ "tsconfig.json": "// none" }).outputDirectory,
    "generated",
  );
});

Deno.test("a tsconfig.json is followed to its bases and its references", () => {
  assert.deepEqual(
    layoutOf({
      "tsconfig.json":
        '\uFEFF{ /* ours */ "extends": ["@tsconfig/node20", "./config/base"], }',
      "node_modules/@tsconfig/node20/tsconfig.json": {
        compilerOptions: { module: "node16" },
      },
      "config/base.json": {
        extends: "../tsconfig.json",
        include: ["../lib"],
        compilerOptions: { noEmit: true },
      },
    }, ESM),
    {
      outputDirectory: "lib/generated",
      importExtension: ".js",
      needsJavaScriptConfig: false,
    },
  );
  assert.deepEqual(
    layoutOf({
      "tsconfig.json": {
        files: [],
        references: [{ path: "./tsconfig.node.json" }, {
          path: "./tsconfig.app.json",
        }],
      },
      "tsconfig.node.json": { include: ["vite.config.ts"] },
      "tsconfig.app.json": {
        include: ["src"],
        compilerOptions: { allowImportingTsExtensions: true },
      },
    }, ESM),
    {
      outputDirectory: "src/generated",
      importExtension: ".ts",
      needsJavaScriptConfig: false,
    },
  );
});

Deno.test("the config is JavaScript where a TypeScript one would upset tsc", () => {
  const needs = (tsconfig, more) =>
    layoutOf({ "tsconfig.json": tsconfig, "src/main.ts": "", ...more })
      .needsJavaScriptConfig;
  assert.ok(needs({ compilerOptions: { rootDir: "src" } }));
  assert.ok(needs({ compilerOptions: { outDir: "dist" } }));
  assert.ok(
    !needs({ compilerOptions: { outDir: "dist" } }, { "index.ts": "" }),
  );
  assert.ok(!needs({ compilerOptions: { rootDir: "src" }, include: ["src"] }));
  assert.ok(!needs({ compilerOptions: { noEmit: true } }));
});

Deno.test("init adds an npm script, keeps the layout, and writes no deno.json", async () => {
  const scripts = (lines) =>
    `{\r\n    "scripts": {\r\n        ${lines}\r\n    }\r\n}\r\n`;
  using folder = folderWith({
    ...INSTALLED,
    "package.json": scripts('"generate": "prisma generate"'),
    "pnpm-lock.yaml": "",
    "tsconfig.json": '{ "include": ["src"] }',
  });
  const { code, out, err } = await folder.jaxb(["init"]);
  assert.equal(code, 0, err);
  assert.match(out, /Next: pnpm run generate:jaxb/);
  assert.equal(
    folder.read("package.json"),
    scripts(
      '"generate": "prisma generate",\r\n        "generate:jaxb": "jaxb generate"',
    ),
  );
  assert.match(
    folder.read("jaxb.config.ts"),
    /"src\/generated",\s+importExtension: ""/,
  );
  assert.ok(!folder.files().includes("deno.json"));
});

Deno.test("init says when the package is not installed, or a file is broken", async () => {
  using folder = folderWith({
    "package.json": "{}",
    "tsconfig.json": "{\n  include",
  });
  const broken = await folder.jaxb(["init"]);
  assert.deepEqual([broken.code, folder.files().length], [1, 2]);
  assert.match(broken.err, /tsconfig.json:2:3/);
  folder.remove("tsconfig.json");
  assert.match(
    (await folder.jaxb(["init"])).err,
    /not in node_modules[^]*deno task package/,
  );
});
