import assert from "node:assert/strict";
import { element, restriction as of, sequence } from "../sample/support.ts";
import { root } from "../support/bound.ts";
import { assertVerdicts, changesOf, linesOf } from "./support.ts";

const simple = (type) =>
  type.startsWith("<")
    ? `<xs:element name="r">${type}</xs:element>`
    : `<xs:element name="r" type="xs:${type.replace(/ |$/, '" ')}/>`;
const union = (...members) =>
  `<xs:simpleType><xs:union>${members.join("")}</xs:union></xs:simpleType>`;
const list = (item) =>
  `<xs:simpleType><xs:list>${item}</xs:list></xs:simpleType>`;
const plain = (base) => of(base, {});
const pattern = (text, more = {}) => of("string", { pattern: text, ...more });

Deno.test("built-in types are compared by their texts", () =>
  assertVerdicts([
    ["string", "token", "safe safe"],
    ["string", "anyURI", "breaking safe"],
    ["decimal", "double", "safe breaking"],
    ["float", "double", "safe safe"],
    ["unsignedByte", "short", "safe breaking"],
    ["nonNegativeInteger", "positiveInteger", "breaking safe"],
    ["boolean", "NMTOKEN", "safe breaking"],
    ["date", "dateTime", "breaking breaking"],
    ["language", "NCName", "safe breaking"],
    ["NMTOKEN", "NMTOKENS", "safe breaking"],
    ["hexBinary", "base64Binary", "breaking breaking"],
    ["QName", "Name", "safe breaking"],
  ], simple));

Deno.test("patterns are decided by their automata", () =>
  assertVerdicts([
    [pattern("(a|b)*"), pattern("(a*b*)*"), "safe safe"],
    [pattern(["a+", "b"]), pattern("b|aa*"), "safe safe"],
    [pattern("[a-z-[aeiou]]"), pattern("[b-df-hj-np-tv-z]"), "safe safe"],
    [pattern("\\d{3}"), pattern("[0-9]{3}"), "breaking safe"],
    [pattern("\\p{L}+"), pattern("[\\p{L}-[ж]]+"), "breaking safe"],
    [
      pattern("[0-9]{1,30}"),
      pattern("[0-9]{1,29}|[0-8][0-9]{29}"),
      "breaking safe",
    ],
    [pattern("[a-z]{1,8}"), pattern("[a-z]+", { maxLength: 8 }), "safe safe"],
    [pattern("[a-z]*", { maxLength: 90000 }), pattern("\\w*"), "safe breaking"],
    [pattern("x|y"), of("string", { enumeration: ["y", "x"] }), "safe safe"],
    [
      of("int", { pattern: "[1-9]" }),
      of("int", { minInclusive: 1, maxExclusive: 10 }),
      "safe breaking",
    ],
  ], simple));

Deno.test("facets are compared by the values that they leave", () =>
  assertVerdicts([
    [
      of("token", { enumeration: "a" }),
      of("string", { enumeration: "a" }),
      "breaking safe",
    ],
    [
      of("int", { enumeration: [1, 2, 3] }),
      of("byte", { minInclusive: 1, maxInclusive: 3 }),
      "safe safe",
    ],
    [
      of("integer", { totalDigits: 2 }),
      of("int", { minExclusive: -100, maxInclusive: 99 }),
      "safe safe",
    ],
    [of("decimal", { fractionDigits: 0 }), plain("integer"), "breaking safe"],
    [
      of("decimal", { totalDigits: 18, fractionDigits: 5 }),
      of("decimal", { totalDigits: 18, fractionDigits: 2 }),
      "breaking safe",
    ],
    [
      of("decimal", { minInclusive: 0 }),
      of("decimal", { minExclusive: 0 }),
      "breaking safe",
    ],
    [
      of("double", { maxInclusive: "1.5" }),
      of("double", { maxInclusive: "1.4999" }),
      "breaking safe",
    ],
    [
      of("float", { maxInclusive: "1.0" }),
      of("float", { maxInclusive: "1" }),
      "safe safe",
    ],
    [
      plain("date"),
      of("date", { minInclusive: "1900-01-01" }),
      "breaking safe",
    ],
    [plain("time"), of("time", { maxExclusive: "23:00:00" }), "breaking safe"],
    [plain("dateTime"), of("dateTime", { pattern: ".*Z" }), "breaking safe"],
    [
      of("duration", { maxInclusive: "P2D" }),
      of("duration", { maxInclusive: "PT24H" }),
      "breaking safe",
    ],
    [
      of("base64Binary", { maxLength: 10240 }),
      of("base64Binary", { maxLength: 1024 }),
      "breaking safe",
    ],
    [
      of("string", { maxLength: 2048 }),
      of("token", { maxLength: 2048 }),
      "safe breaking",
    ],
    [
      of("string", { minLength: 2, maxLength: 2 }),
      of("string", { length: 2 }),
      "safe safe",
    ],
    [
      of("int", { maxInclusive: 9 }),
      of("double", { maxInclusive: 9 }),
      "undecided breaking",
    ],
  ], simple));

Deno.test("lists and unions are compared by their parts", () =>
  assertVerdicts([
    [
      union(plain("int"), plain("date")),
      union(plain("date"), plain("int")),
      "safe safe",
    ],
    [union(plain("int"), plain("date")), plain("int"), "breaking safe"],
    [
      union(plain("negativeInteger"), plain("nonNegativeInteger")),
      plain("integer"),
      "safe safe",
    ],
    [list(plain("long")), list(plain("int")), "breaking safe"],
    [list(plain("NMTOKEN")), plain("NMTOKENS"), "breaking safe"],
    [
      of("NMTOKENS", { maxLength: 4 }),
      of("NMTOKENS", { maxLength: 3 }),
      "breaking safe",
    ],
  ], simple));

Deno.test("an empty element has its default, and a fixed value is the only one", () =>
  assertVerdicts([
    ['int default="1"', "int", "breaking safe"],
    ['int default="1"', 'int default="2"', "safe safe"],
    ['int fixed="1"', 'int fixed="01"', "safe safe"],
    ['int fixed="1"', 'int default="1"', "safe breaking"],
    ['string fixed="a"', 'string fixed="b"', "breaking breaking"],
    ['boolean fixed="true"', "boolean", "breaking breaking"],
  ], simple));

Deno.test("becoming or ceasing to be an ID or a reference can break", () => {
  const schema = ([id, ref]) =>
    root(sequence(`<xs:element name="n" maxOccurs="9"><xs:complexType>
      <xs:attribute name="id" type="xs:${id}"/><xs:attribute name="ref" type="xs:${ref}"/>
    </xs:complexType></xs:element>`));
  return assertVerdicts([
    [["NCName", "NCName"], ["ID", "NCName"], "breaking safe"],
    [["ID", "NCName"], ["ID", "IDREF"], "breaking safe"],
    [["ID", "IDREF"], ["NCName", "IDREF"], "breaking breaking"],
  ], schema);
});

Deno.test("a change in a shared type is listed once, at the type", async () => {
  const schema = (...enumeration) =>
    root(sequence(element("a", "", "Code"), element("b", "", "Short"))) +
    '<xs:simpleType name="Short"><xs:restriction base="Code"><xs:maxLength value="3"/></xs:restriction></xs:simpleType>\n' +
    of("string", { enumeration }).replace(">", ' name="Code">');
  const changes = await changesOf(schema("x", "y"), schema("x", "z"));
  assert.deepEqual(linesOf(changes), [
    'breaking /r/a: In type Code, "y" is no longer allowed; "z" is now allowed',
  ]);
  const [{ otherPaths, before, after }] = changes;
  assert.deepEqual([otherPaths, before.line, after.line], [["/r/b"], 2, 2]);
});
