import assert from "node:assert/strict";
import * as fc from "fast-check";
import { validate } from "../../src/runtime/mod.ts";
import { printJsonSchema } from "../../src/typescript/json-schema/schema-file.ts";
import { bind, root } from "../support/bound.ts";
import { ajvFor } from "../support/json-schema.ts";

const restricted = (base, facets) =>
  `<xs:element name="r"><xs:simpleType><xs:restriction base="xs:${base}">${
    Object.entries(facets).map(([name, value]) =>
      `<xs:${name} value="${value}"/>`
    ).join("")
  }</xs:restriction></xs:simpleType></xs:element>`;

async function assertVerdicts(source, good, bad) {
  const accepts = ajvFor((await bind(source)).model, "elements.r");
  for (const json of good) assert(accepts(json), JSON.stringify(json));
  for (const json of bad) assert(!accepts(json), JSON.stringify(json));
}

for (
  const [base, facets, good, bad] of [
    ["string", { minLength: 1, maxLength: 2 }, ["a", "😀😀"], ["", "abc", 1]],
    ["string", { pattern: "[A-Z-[I]]{2}-\\d|^$" }, ["AB-1", "^$"], [
      "AI-1",
      "xAB-1",
      "",
    ]],
    ["token", { enumeration: "open" }, ["open"], ["Open"]],
    ["int", { minExclusive: 0, totalDigits: 2 }, [1, 99], [0, 100, 1.5, "1"]],
    ["positiveInteger", {}, ["1"], ["0", "-1", "1.5", 1]],
    ["double", { minInclusive: 0 }, [0, "INF", "-0"], [-1, "-INF", "1"]],
    ["date", {}, ["2030-01-31", "2030-01-31Z"], ["31.01.2030", "2030-13-01"]],
    ["dateTime", {}, ["2030-01-31T10:00:00", "2030-01-31T24:00:00+01:00"], [
      "2030-01-31",
    ]],
    ["duration", {}, ["P1Y2M", "-PT1.5S"], ["P", "1h"]],
    ["hexBinary", { length: 1 }, ["0A"], ["0A0B", "xy"]],
    ["ID", {}, ["é-1"], ["1a", "a b", "a:b"]],
  ]
) {
  Deno.test(`JSON Schema has the rules of xs:${base} ${Object.keys(facets)}`, () =>
    assertVerdicts(restricted(base, facets), good, bad));
}

Deno.test("the patterns for a decimal's facets agree with the validator", async () => {
  const decimal = fc.stringMatching(
    /^[+-]?([0129]{1,3}(\.[0129]{0,3})?|\.[0129]{1,3})$/,
  );
  const bound = fc.constantFrom(
    "minInclusive",
    "minExclusive",
    "maxInclusive",
    "maxExclusive",
  );
  const facet = fc.oneof(
    fc.tuple(bound, decimal),
    fc.tuple(
      fc.constantFrom("totalDigits", "fractionDigits"),
      fc.integer({ min: 1, max: 4 }),
    ),
  );
  const texts = await fc.sample(decimal, { seed: 1, numRuns: 200 });
  return fc.assert(
    fc.asyncProperty(facet, async ([name, limit]) => {
      const { r, model } = await bind(restricted("decimal", { [name]: limit }));
      const accepts = ajvFor(model, "elements.r");
      for (const text of [...texts, `${limit}`]) {
        assert.equal(accepts(text), validate(r, text).length === 0, text);
      }
    }),
    { seed: 7, numRuns: 60, endOnFailure: true },
  );
});

Deno.test("JSON Schema has required properties, counts and choices", () =>
  assertVerdicts(
    root(`<xs:sequence><xs:element name="line" type="xs:int" maxOccurs="2"/>
      <xs:choice><xs:element name="card" type="xs:int"/><xs:element name="cash" type="xs:int"/></xs:choice>
      <xs:sequence minOccurs="0"><xs:element name="from" type="xs:int"/><xs:element name="to" type="xs:int"/></xs:sequence>
      </xs:sequence><xs:attribute name="unit" type="xs:string" fixed="kg"/>`),
    [{ line: [1], card: 1, unit: "kg" }, {
      line: [1, 2],
      cash: 1,
      from: 1,
      to: 2,
      $xmlns: {},
    }],
    [
      { card: 1 },
      { line: [], card: 1 },
      { line: 1, card: 1 },
      { line: [1, 2, 3], card: 1 },
      { line: [1] },
      { line: [1], card: 1, cash: 1 },
      { line: [1], card: 1, from: 1 },
      { line: [1], card: 1, unit: "g" },
      { line: [1], card: 1, typo: 1 },
    ],
  ));

Deno.test("JSON Schema tells subtypes and nil apart", () =>
  assertVerdicts(
    `<xs:element name="r" type="Base" nillable="true"/>
     <xs:complexType name="Base"><xs:sequence><xs:element name="a" type="xs:int"/></xs:sequence>
       <xs:attribute name="why" type="xs:string"/></xs:complexType>
     <xs:complexType name="Sub"><xs:complexContent><xs:extension base="Base">
       <xs:attribute name="b" type="xs:int"/></xs:extension></xs:complexContent></xs:complexType>`,
    [null, { a: 1 }, { $type: "Sub", a: 1, b: 1 }, { $nil: true, why: "" }],
    [{ a: 1, b: 1 }, { $type: "Other", a: 1 }, { $nil: true, a: 1 }],
  ));

Deno.test("JSON Schema has the documentation, and its root is for a context", async () => {
  const { model } = await bind(
    root(`<xs:attribute name="a" type="xs:int" default="3">
    <xs:annotation><xs:documentation>How many.</xs:documentation></xs:annotation></xs:attribute>`),
  );
  const { a } = JSON.parse(printJsonSchema(model)).$defs.R.properties;
  assert.deepEqual([a.description, a.default], ["How many.", 3]);
  assert(ajvFor(model)({ name: "r", value: {} }));
  assert(!ajvFor(model)({ name: "s", value: {} }));
});
