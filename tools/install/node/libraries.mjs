// Every file of the package parses on this Node, and both formats work alike.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";

const require = createRequire(import.meta.url);
const folder = dirname(require.resolve("@bindery/jaxb/package.json"));
const formats = {
  esm: (name) => import(name.startsWith("@") ? name : pathToFileURL(name).href),
  cjs: (name) => Promise.resolve().then(() => require(name)),
};

for (const [format, load] of Object.entries(formats)) {
  for (
    const name of readdirSync(`${folder}/dist/${format}`, { recursive: true })
  ) {
    if (name.endsWith(".js") && name !== "cli.js") {
      await load(`${folder}/dist/${format}/${name}`);
    }
  }
  await assert.rejects(load("@bindery/jaxb/cli"), /needs Deno/);
  const { DiagnosticError, loadSchemas, schemagen, xjc } = await load(
    "@bindery/jaxb",
  );
  assert.equal(
    (await load("@bindery/jaxb/validator")).DiagnosticError,
    DiagnosticError,
  );
  await assert.rejects(loadSchemas("none.xsd"), DiagnosticError);
  for (const language of ["java", "typescript"]) {
    const { files, diagnostics } = await xjc({
      sources: ["schemas"],
      language,
    });
    assert.deepEqual([diagnostics, files.length > 0], [[], true]);
  }
  const { files } = await schemagen({ sources: ["model/Point.java"] });
  assert.match(files[0].content, /name="point"/);
}

// A program that loads the package in both ways has one runtime.
for (const name of ["", "/runtime", "/soap", "/annotations", "/validator"]) {
  const specifier = `@bindery/jaxb${name}`;
  assert.deepEqual(
    { ...await import(specifier) },
    Object.fromEntries(Object.entries(require(specifier))),
  );
}
