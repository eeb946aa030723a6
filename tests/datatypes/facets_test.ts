import assert from "node:assert/strict";
import { checkerOf } from "../../src/datatypes/checker.ts";
import type { Datatype } from "../../src/datatypes/datatype.ts";
import { listOf, unionOf } from "../../src/datatypes/derive.ts";
import { assertVerdicts, restricted, tryRestrict } from "./support.ts";

/** A base, its facets, and valid and invalid texts split at `|`. */
const VERDICTS: [Datatype, string[], string, string][] = [
  ["string", ["length=2"], "ab|😀😀|  ", "a|😀|abc"],
  ["string", ["minLength=2", "maxLength=3"], "ab|😀😀😀", "😀|abcd"],
  ["string", ["whiteSpace=collapse", "length=3"], " a \n b ", "a  "],
  ["normalizedString", ["enumeration=a b"], "a\tb", "a  b"],
  ["hexBinary", ["length=2"], "0a0b", "0a"],
  ["base64Binary", ["length=2"], "QU I=", "QQ==|QUJD"],
  ["base64Binary", ["maxLength=3"], "\n QU\r\nJD\t|QQ=\n=\n", "QUJD\nQQ=="],
  ["base64Binary", ["enumeration=QUJD"], "\nQU\tJD", "QUJE"],
  ["base64Binary", ["pattern=QU JD"], "\nQU\n\nJD", "QUJD"],
  ["QName", ["length=1"], "a:long", "c:x"],
  ["QName", ["enumeration=a:x"], "a:x|alias:x", "b:x|x"],
  [
    "decimal",
    ["totalDigits=3"],
    "001.230|999|0.001|-12.3",
    "1000|0.0001|12.34",
  ],
  ["decimal", ["fractionDigits=1"], "100|1.50|1.", "1.01"],
  ["decimal", ["enumeration=1.0", "enumeration=2"], "1|+02.00", "3"],
  ["int", ["minExclusive=0", "maxInclusive=9"], "1|9", "0|10"],
  ["int", ["pattern=\\d{2}", "pattern=7"], " 01 |7", "1"],
  ["double", ["minInclusive=0"], "-0|INF", "NaN|-1e-300"],
  [
    "date",
    ["maxExclusive=2024-01-01"],
    "2023-12-31Z",
    "2024-01-01|2024-01-01+01:00",
  ],
  ["duration", ["maxInclusive=P1M"], "P1M|P27D", "P30D|P32D"],
  [listOf("int"), ["maxLength=2"], "| 1\n2 ", "1 2 3|a"],
  [listOf("int"), ["enumeration=1 2"], "01  +2", "2 1|1"],
  [listOf("QName"), ["enumeration=a:x b:y"], "alias:x b:y", "b:x b:y"],
  [
    unionOf(["int", "token"]),
    ["enumeration=1", "enumeration=a"],
    "01| a ",
    "2|1.0",
  ],
];

Deno.test("facets compare by value", () => {
  for (const [base, facets, valid, invalid] of VERDICTS) {
    assertVerdicts(
      restricted(base, ...facets),
      valid.split("|"),
      invalid.split("|"),
    );
  }
});

Deno.test("a value matches a pattern of every step", () => {
  const type = restricted(restricted("string", "pattern=a.*"), "pattern=.*b");
  assertVerdicts(type, ["ab"], ["a", "b"]);
});

Deno.test("a datatype holds only what schemas added", () => {
  assert.equal(restricted("int"), "int");
  assert.deepEqual(
    restricted(restricted("int", "minInclusive=1"), "minExclusive= 5 "),
    { base: "int", minExclusive: "5" },
  );
  assert.ok(checkerOf(restricted("string", "whiteSpace=collapse")).acceptsAll);
  assert.ok(!checkerOf(restricted("string", "maxLength=0")).acceptsAll);
});

/** A built-in, the facets of a first step and of a second, and the second's fault. */
const STEPS: [Datatype, string, string, string?][] = [
  ["string", "", "totalDigits=1", "facet-not-applicable"],
  ["boolean", "", "enumeration=true", "facet-not-applicable"],
  ["float", "", "fractionDigits=1", "facet-not-applicable"],
  ["NMTOKENS", "", "minInclusive=a", "facet-not-applicable"],
  [unionOf(["int"]), "", "whiteSpace=collapse", "facet-not-applicable"],
  ["string", "", "length=1 length=1", "duplicate-facet"],
  ["string", "", "length=-1", "invalid-facet-value"],
  ["decimal", "", "totalDigits=0", "invalid-facet-value"],
  ["string", "", "whiteSpace=trim", "invalid-facet-value"],
  ["byte", "", "maxInclusive=128", "invalid-facet-value"],
  ["date", "", "minInclusive=soon", "invalid-facet-value"],
  ["string", "maxLength=1", "enumeration=ab", "invalid-facet-value"],
  ["int", "maxExclusive=5", "maxInclusive=5", "invalid-facet-value"],
  ["int", "maxExclusive=5", "maxExclusive=05"],
  ["int", "pattern=\\d{3}", "maxInclusive=5"],
  [
    "int",
    "pattern=\\d{3} maxInclusive=4",
    "maxInclusive=5",
    "invalid-facet-value",
  ],
  ["string", "", "pattern=(", "invalid-pattern"],
  ["string", "maxLength==5", "maxLength=4", "fixed-facet"],
  ["decimal", "minInclusive==5", "minInclusive=5.0"],
  ["int", "", "fractionDigits=1", "fixed-facet"],
  ["int", "", "whiteSpace=replace", "fixed-facet"],
  ["token", "", "whiteSpace=replace", "invalid-facet-restriction"],
  ["string", "length=2", "length=1", "invalid-facet-restriction"],
  ["NMTOKENS", "", "minLength=0", "invalid-facet-restriction"],
  ["decimal", "totalDigits=2", "totalDigits=3", "invalid-facet-restriction"],
  ["string", "", "minLength=2 maxLength=1", "conflicting-facets"],
  ["string", "", "length=2 maxLength=3", "conflicting-facets"],
  ["string", "minLength=1 maxLength=3", "length=2"],
  ["string", "maxLength=3", "length=4", "conflicting-facets"],
  ["decimal", "totalDigits=2", "fractionDigits=3", "conflicting-facets"],
  ["int", "", "minInclusive=1 minExclusive=0", "conflicting-facets"],
  ["int", "minInclusive=1", "maxExclusive=1", "conflicting-facets"],
  ["int", "", "minInclusive=1 maxInclusive=1"],
];

Deno.test("a wrong restriction gets one problem", () => {
  const split = (facets: string) => facets.split(" ").filter(Boolean);
  for (const [builtin, first, second, code] of STEPS) {
    const base = restricted(builtin, ...split(first));
    const { problems } = tryRestrict(base, ...split(second));
    assert.deepEqual(
      problems.map((it) => it.code),
      code ? [code] : [],
      `${first}, then ${second}`,
    );
  }
});

Deno.test("a problem names its facet, which is left out", () => {
  const { datatype, problems } = tryRestrict(
    "int",
    "enumeration=1",
    "enumeration=x",
    "fractionDigits=2",
  );
  assert.deepEqual(problems.map(({ facet }) => facet), [1, 2]);
  assert.deepEqual(datatype, { base: "int", enumeration: ["1"] });
});

Deno.test("a needless escape is tolerated, and means its character", () => {
  const { datatype, problems } = tryRestrict("string", "pattern=\\d\\/\\$");
  assert.deepEqual(problems.map(({ tolerated }) => tolerated), [true]);
  assertVerdicts(datatype, ["1/$"], ["1/"]);
});

Deno.test("a wrong pattern takes its alternatives with it", () => {
  const facets = ["pattern=a", "pattern=(?:b)", "pattern=c"];
  assertVerdicts(tryRestrict("string", ...facets).datatype, ["b"], []);
});
