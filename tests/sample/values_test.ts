import assert from "node:assert/strict";
import * as fc from "fast-check";
import { BUILTINS } from "../../src/datatypes/builtins.ts";
import { checkerOf } from "../../src/datatypes/checker.ts";
import { textsOf } from "../../src/sample/text/datatypes.ts";
import { NamespaceScope } from "../../src/xml/scope.ts";
import { root } from "../support/bound.ts";
import {
  attempt,
  element,
  restriction,
  sample,
  sequence,
  STYLES,
} from "./support.ts";

const simple = (type) => `<xs:element name="r">${type}</xs:element>`;

Deno.test("each built-in type has a value", async () => {
  const names = Object.keys(BUILTINS).filter((it) =>
    !/NOTATION|error/.test(it)
  );
  const children = names.map((name) => element(name, "", `xs:${name}`));
  const schema = root(sequence(...children) + '<xs:assert test="true()"/>');
  for (const style of STYLES) await sample(schema, style);
});

Deno.test("values meet all their facets at once", async () => {
  for (
    const [base, facets] of [
      ["string", { pattern: "[A-Z]{2}\\d+", length: 17 }],
      ["string", { pattern: "\\p{IsGreek}{3}" }],
      ["token", { pattern: "(ab ?)+", minLength: 40, maxLength: 41 }],
      ["decimal", { minExclusive: "0.001", maxExclusive: "0.002" }],
      ["decimal", {
        minExclusive: "7",
        totalDigits: 2,
        pattern: "\\d\\.\\d5*0",
      }],
      ["int", { minInclusive: 5000, pattern: "\\d*77" }],
      ["double", { minExclusive: "1e-9", maxExclusive: "2e-9" }],
      ["date", { minExclusive: "1999-12-31", maxExclusive: "2001-06-01" }],
      ["dateTime", { pattern: ".*\\.\\d{3}\\+00:00" }],
      ["duration", { minExclusive: "P3Y" }],
      ["gYear", { maxExclusive: "1000" }],
      ["hexBinary", { length: 5 }],
      ["base64Binary", { minLength: 20 }],
      ["NMTOKENS", { length: 3 }],
      ["int", { assertion: "$value mod 1000 = 0 and $value > 3999" }],
    ]
  ) {
    for (const style of STYLES) {
      await sample(simple(restriction(base, facets)), style);
    }
  }
});

Deno.test("values look like what their names say", async () => {
  const xml = await sample(root(sequence(
    element("contactEmail"),
    element("postal-code"),
    element("deliveryNote"),
    element("totalAmount", "", "xs:decimal"),
  )));
  for (const text of ["info@example.org", "10115", "Delivery note", "19.99"]) {
    assert.ok(xml.includes(`>${text}<`), xml);
  }
});

Deno.test("a qualified name in a value gets its prefix declared", async () => {
  const xml = await sample(
    `<xs:element name="r" xmlns:p="urn:p">${
      restriction("QName", { enumeration: "p:a" })
    }</xs:element>`,
  );
  assert.match(xml, /^<r xmlns:(\w+)="urn:p">\1:a<\/r>$/);
});

Deno.test("a type with no value is named", async () => {
  const { fault } = await attempt(
    simple(restriction("string", { pattern: "(aa)+", length: 3 })),
  );
  assert.match(
    fault.message,
    /no value .* facets of the anonymous type of element "r"/,
  );
});

Deno.test("a datatype's automata accept at least, and at most, what its checker does", async () => {
  const context = { scope: NamespaceScope.ROOT };
  const cases = [
    [
      { base: "decimal", minExclusive: "-1.05", maxInclusive: "10.1" },
      "+-.0125 ",
    ],
    [{ base: "decimal", totalDigits: 3, fractionDigits: 1 }, "-.019"],
    [{ base: "decimal", enumeration: ["0", "-1.1", "10"] }, "+-.01"],
    [{ base: "token", maxLength: 3, pattern: [["a.*"]] }, "ab \t"],
    [{ base: "normalizedString", enumeration: ["a a", " "] }, "a \n"],
    [{ item: "boolean", minLength: 2 }, "01 "],
    [{ members: ["byte", "language"] }, "a-12"],
    [{ base: "base64Binary", maxLength: 2 }, "AQb= "],
    [{ base: "hexBinary", length: 1 }, "0aG"],
    ["double", "1.eE-+"],
    ["duration", "PT1YMDS."],
    ["anyURI", "a:/#%["],
  ];
  const reads = ({ start }, text) =>
    [...text].reduce((state, it) => state?.next(it.codePointAt(0)), start)
      ?.accepting ?? false;
  const check = (datatype, texts) => {
    const [wide, narrow] = ["superset", "subset"].map((it) =>
      textsOf(datatype, it)
    );
    for (const text of texts) {
      const isValid = checkerOf(datatype).accepts(text, context);
      const label = JSON.stringify([datatype, text]);
      if (datatype === "anyURI") {
        assert.ok(isValid || !reads(narrow, text), label);
      } else assert.equal(reads(narrow, text), isValid, label);
      assert.ok(!isValid || reads(wide, text), label);
    }
  };
  for (const [datatype, letters] of cases) {
    const text = fc.string({ unit: fc.constantFrom(...letters), maxLength: 5 });
    check(datatype, await fc.sample(text, { seed: 20, numRuns: 1500 }));
  }
  const years = [
    "0000",
    "0004",
    "0400",
    "1900",
    "2000",
    "2023",
    "2024",
    "10000",
    "10100",
    "-0004",
  ];
  check(
    "date",
    years.flatMap((it) => [`${it}-02-29`, `${it}-04-31`, `${it}-12-31+14:00`]),
  );
});
