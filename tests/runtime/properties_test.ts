import assert from "node:assert/strict";
import * as fc from "fast-check";
import { diagnosticsOf } from "../../src/diagnostics/diagnostic.ts";
import {
  fromJson,
  marshal,
  toJson,
  unmarshal,
  validate,
} from "../../src/runtime/mod.ts";
import { validateDocument } from "../../src/validator/validate-document.ts";
import { bind } from "../support/bound.ts";
import { ajvFor, throughText } from "../support/json-schema.ts";
import { schemas, ValueMaker } from "./arbitraries.ts";

const SETTINGS = { seed: 20310, endOnFailure: true };

function forValidValues(check, numRuns = 120) {
  const property = fc.asyncProperty(schemas, fc.gen(), async (schema, gen) => {
    const bound = await bind(schema).catch((thrown) => {
      assert.match(diagnosticsOf(thrown)[0].code, /ambiguous/);
      fc.pre(false);
    });
    const maker = new ValueMaker(bound.model, gen);
    const value = maker.element(bound.model.schemas.elements.get("r"));
    await check(bound, value, maker.draw);
  });
  return fc.assert(property, { ...SETTINGS, numRuns });
}

function objectsIn(value) {
  if (typeof value !== "object" || !value || value instanceof Uint8Array) {
    return [];
  }
  return [value, ...Object.values(value).flatMap(objectsIn)];
}

Deno.test("unmarshal(marshal(value)) is the value, with the prefixes that marshal chose", () =>
  forValidValues(({ r }, value, draw) => {
    const read = unmarshal(r, marshal(r, value, { indent: draw(fc.nat(1)) }));
    assert.deepEqual(unmarshal(r, marshal(r, read)), read);
    for (const object of objectsIn(read)) {
      delete object.$xmlns;
      delete object.prefix;
    }
    assert.deepEqual(read, value);
  }));

Deno.test("a value comes back from its JSON, which its JSON Schema accepts", () =>
  forValidValues(({ r, model }, value) => {
    const accepts = ajvFor(model, "elements.r");
    for (const given of [value, unmarshal(r, marshal(r, value))]) {
      const json = throughText(toJson(r, given));
      assert.deepEqual(fromJson(r, json), given);
      assert(accepts(json), JSON.stringify(accepts.errors));
    }
  }, 40));

const MUTATIONS = [
  (object, key) => Array.isArray(object) ? object.pop() : delete object[key],
  (object, key) =>
    Array.isArray(object) ? object.push(object[key]) : object.a = "",
  (object) => Array.isArray(object) ? object.reverse() : object.c = 1,
  (object, key) => object[key] = null,
  (object, key) => object[key] = 2n ** 64n,
  (object) => object.$type = "Blob",
  (object) => object.$nil = true,
  (object) => object.name &&= "a",
];

Deno.test("for a mutated value, validate agrees with validating the written XML", async () => {
  const seen = { valid: 0, invalid: 0, unwritable: 0 };
  await forValidValues(async ({ r, model }, original, draw) => {
    for (const mutate of MUTATIONS) {
      const value = structuredClone(original);
      const object = draw(fc.constantFrom(...objectsIn(value)));
      mutate(object, draw(fc.constantFrom("a", ...Object.keys(object))));
      const isValid = validate(r, value).length === 0;
      let xml;
      try {
        xml = marshal(r, value, { validate: false });
      } catch (thrown) {
        assert(diagnosticsOf(thrown).length > 0 && !isValid);
        seen.unwritable++;
        continue;
      }
      const faults = await validateDocument(model.indexed.grammar, xml, {});
      assert.equal(isValid, faults.length === 0, xml);
      seen[isValid ? "valid" : "invalid"]++;
    }
  });
  assert(
    Object.values(seen).every((count) => count > 40),
    JSON.stringify(seen),
  );
});

const JUNK = [
  null,
  1,
  "x",
  [],
  [[]],
  {},
  Object.create(null),
  Symbol(),
  () => {},
];
const KEYS = [
  "$type",
  "$xmlns",
  "$markup",
  "$nil",
  "$schemaLocation",
  "name",
  "attributes",
  "prefix",
];

Deno.test("any junk in a value gives diagnostics, or else valid XML", () =>
  forValidValues(({ r }, original, draw) => {
    for (const junk of JUNK) {
      const value = structuredClone(original);
      const object = draw(fc.constantFrom(...objectsIn(value)));
      object[draw(fc.constantFrom(...KEYS, ...Object.keys(object)))] = junk;
      const isValid = validate(r, value).length === 0;
      if (isValid) unmarshal(r, marshal(r, value));
      if (isValid) fromJson(r, throughText(toJson(r, value)));
      const result = r["~standard"].validate(value);
      if (!result.issues) marshal(r, result.value);
    }
  }));

Deno.test("a lenient reading of a damaged document tells of a fault exactly when a strict one throws", () =>
  forValidValues(({ r }, value, draw) => {
    const children = marshal(r, value).split(/(?=<[a-g][ />])/);
    const insert = draw(fc.constantFrom(
      "text",
      "<a><b/></a>",
      '<b c="1">x</b>',
      '<d xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="1" i:type="Blob">x<id/></d>',
      '<g value="x">!</g><g/><z/>',
      "<member/><c>1</c><c>2</c>",
    ));
    fc.pre(children.length > 1);
    children.splice(1 + draw(fc.nat(children.length - 2)), 0, insert);
    const xml = children.join("");
    let told = 0, thrown = 0;
    unmarshal(r, xml, { onDiagnostic: () => ++told });
    try {
      unmarshal(r, xml);
    } catch (error) {
      thrown = diagnosticsOf(error).length;
    }
    assert.equal(told > 0, thrown > 0);
  }));
