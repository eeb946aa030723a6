import assert from "node:assert/strict";
import type { Datatype } from "../../src/datatypes/datatype.ts";
import { listOf, unionOf } from "../../src/datatypes/derive.ts";
import { check, restricted } from "./support.ts";

const STATUS = restricted("string", "enumeration=open", "enumeration=shipped");

const MESSAGES: [Datatype, string, string][] = [
  ["int", "x", '"x" is not a valid xs:int: expected a whole number'],
  [
    "int",
    "1\u00a0",
    '"1&#xA0;" is not a valid xs:int: expected a whole number',
  ],
  [
    "base64Binary",
    "data:QUJD",
    '"data:QUJD" is not a valid xs:base64Binary: character 5 is ":", which it cannot hold',
  ],
  ["byte", "300", '"300" is too large: expected at most 127'],
  [
    "date",
    "2023-02-29",
    '"2023-02-29" is not a valid xs:date: 2023-02 has no day 29',
  ],
  [
    "time",
    "25:00:00",
    '"25:00:00" is not a valid xs:time: a day ends at 24:00:00',
  ],
  [
    "ID",
    "1a",
    '"1a" is not a valid xs:ID: a name must start with a letter or "_"',
  ],
  [
    "QName",
    "c:x",
    '"c:x" is not a valid xs:QName: the prefix "c" is not declared',
  ],
  [STATUS, "x", '"x" is not an allowed value: expected "open" or "shipped"'],
  [
    restricted("string", "maxLength=1"),
    "a\n",
    '"a\\n" has 2 characters: expected at most 1',
  ],
  [
    restricted("decimal", "fractionDigits=2"),
    "1.005",
    '"1.005" has 3 digits after the point: expected at most 2',
  ],
  [
    restricted("date", "minInclusive=2024-01-01"),
    "2023-01-01",
    '"2023-01-01" is too early: expected 2024-01-01 or later',
  ],
  [
    listOf("byte"),
    "1 300",
    '"300" is too large: expected at most 127 (item 2 of the list)',
  ],
  [
    unionOf([STATUS, restricted("token", "enumeration=lost")]),
    "x",
    '"x" is not an allowed value: expected "open", "shipped" or "lost"',
  ],
  [
    unionOf(["byte", STATUS]),
    "300",
    '"300" fits none of the types of the union: (1) it is too large: expected at most 127; ' +
    '(2) it is not an allowed value: expected "open" or "shipped"',
  ],
];

Deno.test("a message says what was found and what was expected", () => {
  for (const [type, text, message] of MESSAGES) {
    assert.equal(check(type, text)?.message, message);
  }
});

const HINTS: [Datatype, string, string][] = [
  ["boolean", "True", '"true"?'],
  ["decimal", "1,5", 'mean "1.5"?'],
  ["decimal", "1,234", '"1234" or "1.234"?'],
  ["decimal", "1.234,50", '"1234.50"?'],
  ["decimal", "1E3", '"1000"?'],
  ["int", "12.0", '"12"?'],
  ["int", "", "empty"],
  ["double", "-Infinity", '"-INF"?'],
  ["date", "31.12.2024", 'mean "2024-12-31"?'],
  ["date", "3/4/2024", '"2024-04-03" or "2024-03-04"?'],
  ["date", "2024-12-31T00:00:00", '"2024-12-31"?'],
  ["dateTime", "2024-12-31 9:30 +0100", '"2024-12-31T09:30:00+01:00"?'],
  ["dateTime", "2024-12-31", '"2024-12-31T00:00:00"?'],
  ["duration", "P1H", '"PT1H"?'],
  ["duration", "P2W", '"P14D"?'],
  ["language", "en_GB", '"en-GB"?'],
  ["QName", "c:x", "xmlns:c"],
  [STATUS, "Shiped", '"shipped"?'],
  [STATUS, "\n  open\n", "White space"],
  [unionOf(["int", STATUS]), "opne", '"open"?'],
  [listOf("int"), "1,2", "spaces"],
  [restricted("QName", "enumeration=a:x"), "x", "{urn:a}x"],
  [restricted("string", "pattern=^\\d+$"), "12", "^ and $"],
  [restricted("string", "pattern=^(a|b)$|^c$"), "c", "^ and $"],
  [restricted("string", "pattern=[A-Z]{3}"), "eur", '"EUR"?'],
  [restricted("time", "maxInclusive=12:00:00Z"), "11:00:00", "time zone"],
];

Deno.test("the usual slips get a hint", () => {
  for (const [type, text, hint] of HINTS) {
    const found = check(type, text)?.hint;
    assert.ok(found?.includes(hint), `${text}: ${found}`);
  }
});

Deno.test("a problem tells which facet was broken", () => {
  const code = restricted(restricted("string", "pattern=a.*"), "pattern=.*b");
  const { facet, pattern, inItem } = check(listOf(code), "ab ac")!;
  assert.deepEqual([facet, pattern, inItem], ["pattern", ".*b", true]);
  assert.equal(check("int", "x")!.facet, undefined);
});

Deno.test("anchors in a pattern are named even when the value is wrong too", () => {
  const anchored = restricted("string", "pattern=^[A-Z]{3}$");
  assert.match(check(anchored, "abc")!.hint!, /\^ and \$ are ordinary/);
});

Deno.test("a value that differs only in how its accents are stored is told so", () => {
  const cafe = restricted("string", "enumeration=caf\u00e9");
  assert.match(check(cafe, "cafe\u0301")!.hint!, /NFC/);
});
