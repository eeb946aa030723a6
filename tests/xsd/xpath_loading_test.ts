import assert from "node:assert/strict";

const SOURCE = new URL("../../src/", import.meta.url).href;
const EAGER_IMPORT =
  /^(?:import|export) (?!type )(?:[^;"]*?from )?"(\.[^"]+)";/gm;

function eagerlyLoadedBy(entry: string): string[] {
  const urls = new Set([SOURCE + entry]);
  for (const url of urls) {
    for (
      const [, specifier] of Deno.readTextFileSync(new URL(url)).matchAll(
        EAGER_IMPORT,
      )
    ) {
      urls.add(new URL(specifier, url).href);
    }
  }
  return [...urls].map((url) => url.slice(SOURCE.length));
}

const isXPath = (path: string) => path.startsWith("xpath/");

Deno.test("only a schema with tests loads XPath", () => {
  assert.ok(eagerlyLoadedBy("runtime/xpath.ts").some(isXPath));
  for (
    const entry of [
      "runtime/mod.ts",
      "xsd/load.ts",
      "validator/validate-document.ts",
      "typescript/generate.ts",
      "java/generate.ts",
    ]
  ) {
    assert.deepEqual(eagerlyLoadedBy(entry).filter(isXPath), [], entry);
  }
});
