import assert from "node:assert/strict";
import * as fc from "fast-check";
import { checkerOf } from "../../src/datatypes/checker.ts";
import type { BuiltinName, Datatype } from "../../src/datatypes/datatype.ts";
import { listOf, unionOf } from "../../src/datatypes/derive.ts";
import { TextSet } from "../../src/datatypes/values/text.ts";
import { compareDecimals } from "../../src/datatypes/values/decimal.ts";
import { parseDouble } from "../../src/datatypes/values/float.ts";
import { valueSpaceOf } from "../../src/datatypes/values/value-space.ts";
import { collapse } from "../../src/datatypes/white-space.ts";
import { restricted, scope, tryRestrict } from "./support.ts";

const key = (type: Datatype, text: string) =>
  checkerOf(type).key(text, { scope });
const order = (type: BuiltinName, a: string, b: string) =>
  valueSpaceOf(type).comparer!(b)(a);

const ORDERS: [BuiltinName, string, "<" | "=" | "<>", string][] = [
  ["decimal", "-0.0", "=", "+0"],
  ["decimal", "01.50", "=", "1.5"],
  ["decimal", "0.1", "<", "0.10000000000000000000001"],
  ["integer", "9".repeat(400), "<", `1${"0".repeat(400)}`],
  ["float", "0.1", "=", "0.10000000001"],
  ["double", "0.1", "<", "0.10000000001"],
  ["double", "-0", "=", "0"],
  ["double", "NaN", "=", "NaN"],
  ["double", "NaN", "<>", "INF"],
  ["double", "-INF", "<", "INF"],
  ["duration", "P1Y", "=", "P12M"],
  ["duration", "P1D", "=", "PT24H"],
  ["duration", "-PT0.0S", "=", "P0Y"],
  ["duration", "P1M", "<>", "P30D"],
  ["duration", "P27D", "<", "P1M"],
  ["duration", "P1Y", "<>", "P365D"],
  ["duration", "P1Y", "<", "P367D"],
  ["duration", "-P32D", "<", "-P1M"],
  ["duration", "-PT1.5S", "<", "-PT1.25S"],
  ["dateTime", "2024-01-01T01:00:00+01:00", "=", "2024-01-01T00:00:00.000Z"],
  ["dateTime", "2023-12-31T24:00:00", "=", "2024-01-01T00:00:00"],
  ["dateTime", "-0001-12-31T23:00:00-01:00", "=", "0001-01-01T00:00:00Z"],
  ["dateTime", "2024-01-01T00:00:00", "<>", "2024-01-01T00:00:00Z"],
  ["dateTime", "2024-01-01T00:00:00", "<>", "2024-01-01T14:00:00Z"],
  ["dateTime", "2024-01-01T00:00:00", "<", "2024-01-01T14:00:00.01Z"],
  ["time", "24:00:00", "=", "00:00:00"],
  ["date", "2024-01-02+13:00", "=", "2024-01-01-11:00"],
  ["gYear", "9999", "<", "10000"],
  ["gMonthDay", "--02-29", "<", "--03-01"],
];

Deno.test("values are ordered, and keys are equal just when values are", () => {
  for (const [type, a, relation, b] of ORDERS) {
    const expected = { "<": [-1, 1], "=": [0, 0], "<>": [NaN, NaN] }[relation];
    const name = `${a} ${relation} ${b}`;
    assert.deepEqual([order(type, a, b), order(type, b, a)], expected, name);
    assert.equal(key(type, a) === key(type, b), relation === "=", name);
  }
});

Deno.test("keys agree across derived types and differ across primitives", () => {
  assert.equal(key("byte", " +1"), key("decimal", "1.0"));
  assert.equal(key("token", " a  b"), key("string", "a b"));
  assert.equal(key("boolean", "1"), key("boolean", "true"));
  assert.equal(key("QName", "a:x"), key("QName", "alias:x"));
  assert.equal(key("hexBinary", "0a"), key("hexBinary", "0A"));
  assert.equal(key(listOf("int"), " 01\n2"), key(listOf("decimal"), "1 2.0"));
  assert.equal(key(unionOf(["date", "int"]), "01"), key("int", "1"));
  assert.notEqual(key("NMTOKENS", "a b"), key("string", "a b"));
  const types = [
    "string",
    "anyURI",
    "decimal",
    "float",
    "double",
    "gYear",
  ] as const;
  assert.equal(new Set(types.map((type) => key(type, "1234"))).size, 6);
});

Deno.test("decimals compare as exact arithmetic does", () => {
  const digits = fc.string({
    unit: fc.constantFrom(..."0019"),
    maxLength: 20,
    size: "max",
  });
  const decimal = fc.tuple(fc.constantFrom("", "-", "+"), digits, digits).map((
    [sign, whole, fraction],
  ) => ({
    text: `${sign}${whole || (fraction ? "" : "0")}${
      fraction && "."
    }${fraction}`,
    scaled: BigInt(sign + whole + fraction.padEnd(20, "0")),
  }));
  fc.assert(
    fc.property(decimal, decimal, (a, b) => {
      const expected = Math.sign(Number(a.scaled - b.scaled));
      assert.equal(compareDecimals(a.text, b.text), expected);
      assert.equal(order("decimal", a.text, b.text), expected);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

Deno.test("a moment keeps its key in any time zone", () => {
  const moment = fc.date({
    min: new Date("0002-01-01"),
    max: new Date("9998-01-01"),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(moment, fc.integer({ min: 10, max: 14 }), (date, hours) => {
      date.setUTCDate(1);
      const west = new Date(+date - hours * 3_600_000).toISOString();
      assert.equal(
        key("dateTime", west.replace("Z", `-${hours}:00`)),
        key("dateTime", date.toISOString()),
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});

Deno.test("collapsing touches the four white space characters of XML alone", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(..."a \t\n\r\u00a0") }),
      (text) => {
        assert.equal(
          collapse(text),
          text.split(/[ \t\n\r]/).filter(Boolean).join(" "),
        );
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

Deno.test("a union is read by its first fitting member, through nested unions", () => {
  const small = restricted(unionOf(["byte", "boolean"]), "pattern=\\w");
  const union = checkerOf(unionOf([small, "decimal", "string"]));
  const members = [" 1 ", "12", "true"].map((text) =>
    union.member(text, { scope })!.builtin
  );
  assert.deepEqual(members, ["byte", "decimal", "string"]);
});

Deno.test("IDs and references are found in lists and unions", () => {
  const checker = checkerOf(
    listOf(unionOf(["int", restricted("ID", "length=1"), "IDREF"])),
  );
  const found: string[] = [];
  checker.forEachId(
    " 1 a  bc",
    { scope },
    (role, name) => found.push(`${role} ${name}`),
  );
  assert.deepEqual(found, ["ID a", "IDREF bc"]);
  assert.ok(
    checker.hasIds && checkerOf("IDREFS").hasIds &&
      !checkerOf("NMTOKENS").hasIds,
  );
});

Deno.test("a TextSet holds what a Set holds", () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab😀"), maxLength: 4 });
  fc.assert(
    fc.property(
      fc.array(text, { maxLength: 70, size: "max" }),
      text,
      (held, sought) => {
        assert.equal(new TextSet(held).has(sought), held.includes(sought));
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("a double is read as the engine reads it", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^-?\d{1,9}\.\d{0,9}$/), (text) => {
      assert.equal(parseDouble(text), Number(text));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

Deno.test("deeply nested unions do not multiply the work", () => {
  let shared: Datatype = "int";
  let narrowed: Datatype = "int";
  for (let depth = 0; depth < 100; depth++) {
    shared = unionOf([shared, shared, "date"]);
    narrowed = tryRestrict(unionOf([narrowed]), "pattern=\\d").datatype;
  }
  for (
    const type of [tryRestrict(shared, "enumeration=1").datatype, narrowed]
  ) {
    assert.equal(checkerOf(type).member("1", { scope })!.builtin, "int");
    assert.ok(checkerOf(type).check("x", { scope }));
  }
});
