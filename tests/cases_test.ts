// Each folder of cases/ is read by the test for its kind. One that none reads fails here.
import assert from "node:assert/strict";
import { loadSchemas, validateXml } from "../mod.ts";
import { casesOf } from "./support/cases.ts";

Deno.test("every case is of a kind that a test runs", () => {
  const kinds = ["validate", "roundtrip", "xjc", "schemagen"];
  assert.deepEqual(
    kinds.flatMap(casesOf).map(({ name }) => name).sort(),
    [...Deno.readDirSync(new URL("cases/", import.meta.url))]
      .map(({ name }) => name).sort(),
  );
});

for (const { name, urlOf, entry, ...set } of casesOf("validate")) {
  Deno.test(`case ${name} gets its verdicts`, async () => {
    const loading = loadSchemas(entry.map(urlOf));
    if (set.schemaOk === false) {
      return await assert.rejects(loading, /ambiguous/i);
    }
    const schemas = await loading;
    for (const file of set.examples) {
      assert.deepEqual(await validateXml(schemas, urlOf(file)), []);
    }
    for (const file of set.invalid) {
      const [first] = await validateXml(schemas, urlOf(file));
      assert.equal(first.severity, "error");
      assert.ok(first.line, first.message);
    }
  });
}
