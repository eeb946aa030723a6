import assert from "node:assert/strict";
import * as fc from "fast-check";
import { builtinOf, facetsOf } from "../../src/datatypes/properties.ts";
import { QuickCheck } from "../../src/datatypes/quick-check.ts";
import { check, restricted, tryRestrict } from "./support.ts";

const quickCheckOf = (type) => new QuickCheck(builtinOf(type), facetsOf(type));

function assertPasses(type, passed, refused) {
  const quick = quickCheckOf(type);
  const texts = [...passed, ...refused];
  assert.deepEqual(texts.filter((text) => quick.accepts(text)), passed);
}

/** `check` always makes the full check. */
const isValid = (type, text) => check(type, text) === undefined;

Deno.test("a number that passes the quick check is valid", () => {
  const number = fc.oneof(
    fc.string({ unit: fc.constantFrom(..."00199.-"), maxLength: 4 }),
    fc.constantFrom(
      "999999999999999",
      "999999999999998",
      "0.1000000000001",
      "0.1",
      "0.10000000000000000001",
      "0.09999999999999999999",
    ),
  );
  const facet = fc.tuple(
    fc.constantFrom(
      "minInclusive",
      "minExclusive",
      "maxInclusive",
      "maxExclusive",
      "totalDigits",
      "fractionDigits",
      "enumeration",
      "pattern",
    ),
    number,
  ).map((parts) => parts.join("="));
  let passed = 0;
  fc.assert(
    fc.property(
      fc.constantFrom("decimal", "decimal", "long", "byte", "positiveInteger"),
      fc.array(facet, { maxLength: 2 }),
      fc.array(number, { minLength: 10 }),
      (base, facets, texts) => {
        const { datatype, problems } = tryRestrict(base, ...facets);
        if (problems.length > 0) return;
        const quick = quickCheckOf(datatype);
        for (const text of texts.filter((text) => quick.accepts(text))) {
          assert.ok(isValid(datatype, text), text);
          passed++;
        }
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
  assert.ok(passed > 1000);
});

Deno.test("an inclusive bound passes the quick check, and an exclusive one does not", () => {
  const type = restricted("decimal", "minInclusive=0", "maxExclusive=0.3");
  assertPasses(type, ["0", "-0", "0.29"], ["0.3", "-0.01"]);
});

Deno.test("the quick check takes every day of a common year, and no other", () => {
  const quick = quickCheckOf("date");
  const twoDigits = (number) => String(number).padStart(2, "0");
  for (let month = 0; month <= 13; month++) {
    for (let day = 0; day <= 32; day++) {
      const text = `2023-${twoDigits(month)}-${twoDigits(day)}`;
      assert.equal(quick.accepts(text), isValid("date", text), text);
    }
  }
  assertPasses("dateTime", ["2024-02-28T23:59:59.5+13:00"], [
    "2023-01-01T23:60:00",
    "2023-01-01T10:00:00+14:01",
    "2023-01-01T10:00:00.",
  ]);
  assertPasses(restricted("date", "maxInclusive=2000-01-01"), [], [
    "2023-01-01",
  ]);
});

Deno.test("the facets of a string count its characters once it is normalised", () => {
  assertPasses(restricted("string", "length=2"), ["ab"], [
    "😀",
    "abc",
  ]);
  assertPasses(restricted("token", "minLength=3"), ["a b"], ["ab ", " a "]);
  const padded = restricted("string", "enumeration= a", "enumeration=b");
  assertPasses(restricted(padded, "whiteSpace=collapse"), ["b"], [" a"]);
});
