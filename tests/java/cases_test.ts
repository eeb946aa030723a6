import assert from "node:assert/strict";
import { xjc } from "../../mod.ts";
import { casesOf } from "../support/cases.ts";
import { javaOf } from "./compile.ts";

const EXPECTED = {
  "adapter-on-attribute-with-default":
    'return readDefault(new MinutesAdapter(), "20");',
  "doctype-with-internal-entities": "XmlNsForm.QUALIFIED",
  "enum-values-differ-only-by-case": 'DOUBLE_WRAP("W")',
  "nested-element-named-like-its-parent": "static class Folder2",
  "optional-nillable-element-by-ref": "nillable = true",
  "redefine-extends-type-used-by-original": "class Berth extends OriginalBerth",
  "same-file-by-relative-path-and-catalog": "package org.example.shop;",
  "simple-content-attribute-named-value": "getValueAttribute()",
};

for (const { name, urlOf, ...set } of casesOf("xjc")) {
  Deno.test(name, async () => {
    const expected = EXPECTED[name] ?? assert.fail("Say what it must give");
    const options = {
      sources: set.entry.map(urlOf),
      xjbSources: set.bindings.map(urlOf),
      catalogs: set.catalog ? [urlOf(set.catalog)] : [],
    };
    const autoNameResolution = set.java === "resolvable";
    if (autoNameResolution) {
      const { diagnostics } = await xjc(options);
      assert.deepEqual(diagnostics.map(({ code }) => code), ["name-clash"]);
    }
    const { files } = await xjc({ ...options, autoNameResolution });
    const java = javaOf({
      files: Object.fromEntries(
        files.map(({ path, content }) => [path, content]),
      ),
    });
    assert.ok(java.includes(expected), java);
  });
}
