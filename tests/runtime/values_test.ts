import assert from "node:assert/strict";
import {
  marshal,
  temporal,
  unmarshal,
  validate,
} from "../../src/runtime/mod.ts";
import { bind, faultsOf, root, xsdIn } from "../support/bound.ts";

const restrict = (base, facets = "") =>
  `<xs:restriction base="xs:${base}">${facets}</xs:restriction>`;
const element = (definition) =>
  `<xs:element name="r"><xs:simpleType>${definition}</xs:simpleType></xs:element>`;
const pattern = (value) => `<xs:pattern value="${value}"/>`;
const bytes = (...values) => new Uint8Array(values);
const FRAGMENT = { fragment: true };

/** The type, a text, its value, and the text written for that value if it differs. */
const VALUES = [
  [restrict("string"), " a\tb ", " a\tb "],
  [restrict("token"), " a  b ", "a b", "a b"],
  [restrict("boolean"), " 1 ", true, "true"],
  [restrict("boolean"), "0", false, "false"],
  [restrict("int"), " +007 ", 7, "7"],
  [restrict("int"), "-0", 0, "0"],
  [restrict("unsignedInt"), "4294967295", 4294967295],
  [restrict("long"), "9007199254740993", 9007199254740993n],
  [restrict("integer"), " +1 ", 1n, "1"],
  [restrict("integer", '<xs:totalDigits value="15"/>'), "1", 1],
  [restrict("integer", '<xs:totalDigits value="16"/>'), "1", 1n],
  [
    restrict("positiveInteger", '<xs:maxExclusive value="9007199254740992"/>'),
    "1",
    1,
  ],
  [
    restrict("positiveInteger", '<xs:maxInclusive value="9007199254740992"/>'),
    "1",
    1n,
  ],
  [restrict("decimal"), "0.100000000000000000010", "0.100000000000000000010"],
  [restrict("decimal", '<xs:enumeration value="1.5"/>'), "1.50", "1.5", "1.5"],
  [restrict("double"), "-INF", -Infinity],
  [restrict("double"), "-0", -0],
  [restrict("float"), "NaN", NaN],
  [restrict("float"), "1.1E2", 110, "110"],
  [restrict("date"), "2031-01-01+13:00", "2031-01-01+13:00"],
  [restrict("hexBinary"), "0aFf", bytes(10, 255), "0AFF"],
  [restrict("base64Binary"), "AQ\n ID", bytes(1, 2, 3), "AQID"],
  [restrict("NMTOKENS"), " a  b", ["a", "b"], "a b"],
  ['<xs:list itemType="xs:int"/>', "1 2", [1, 2]],
  ['<xs:union memberTypes="xs:int xs:token"/>', "many", "many"],
  ['<xs:union memberTypes="xs:boolean xs:int"/>', "+1", 1],
  [restrict("int", pattern("\\d{5}")), "00501", 501],
  [restrict("boolean", pattern("[01]")), "1", true],
  [restrict("hexBinary", pattern("[a-f]+")), "ab", bytes(0xab)],
  [restrict("double", pattern("\\d\\.\\d\\d")), "1.50", 1.5],
  [restrict("double", pattern("\\d\\.\\dE\\d")), "1.0E3", 1000],
];

for (const [definition, text, value, written = text] of VALUES) {
  Deno.test(`value: ${JSON.stringify(text)} of ${definition}`, async () => {
    const { r } = await bind(element(definition));
    assert.deepEqual(unmarshal(r, `<r>${text}</r>`), value);
    assert.equal(marshal(r, value, FRAGMENT), `<r>${written}</r>`);
  });
}

Deno.test("a spelling that only a pattern explains is kept", async () => {
  const { context } = await bind(element(
    `<xs:restriction><xs:simpleType><xs:list itemType="xs:int"/></xs:simpleType>
     ${pattern("\\d \\d{3}")}</xs:restriction>`,
  ));
  const value = unmarshal(context, "<r>1 002</r>");
  assert.deepEqual(value.value, [1, 2]);
  assert.equal(marshal(context, value, FRAGMENT), "<r>1 002</r>");
});

Deno.test('integers: "string" changes the wide integers alone', async () => {
  const { r } = await bind(
    root(
      '<xs:attribute name="a" type="xs:long"/><xs:attribute name="b" type="xs:int"/>',
    ),
    { integers: "string" },
  );
  assert.deepEqual(unmarshal(r, '<r a="1" b="2"/>'), { a: "1", b: 2 });
});

Deno.test("values of the wrong type are refused, validating or not", async () => {
  const wrong = [
    [restrict("int"), ["1", 1.5, 2 ** 53, NaN, undefined]],
    [restrict("decimal"), [1.5]],
    [restrict("date"), [new Date(0)]],
    [restrict("hexBinary"), ["00", [0]]],
    [restrict("QName"), ["a", { namespace: "", localName: "a b" }, {
      namespace: "\0",
      localName: "a",
    }]],
    [restrict("NMTOKENS"), ["a", ["a b"], [""]]],
  ];
  for (const [definition, values] of wrong) {
    const { r } = await bind(element(definition));
    for (const value of values) {
      const faults = faultsOf(() => marshal(r, value, { validate: false }));
      assert.deepEqual(faults.map(({ code }) => code), ["wrong-type"]);
      assert.deepEqual(validate(r, value), faults);
    }
  }
});

Deno.test("a QName in no namespace undeclares the default one", async () => {
  const { r } = await bind({
    "a.xsd": xsdIn(
      "urn:a",
      root(
        '<xs:attribute name="a" type="xs:QName"/><xs:attribute name="b" type="xs:QName"/>',
      ),
    ),
  });
  const a = { namespace: "urn:a", localName: "x" };
  const b = { namespace: "", localName: "y" };
  const { $xmlns, ...read } = unmarshal(r, marshal(r, { a, b }));
  assert.deepEqual([read, $xmlns], [{ a, b }, { ns1: "urn:a" }]);
});

const CENTS = {
  parse(text) {
    if (text.startsWith("-")) throw new RangeError("no debts");
    return { cents: Math.round(Number(text) * 100) };
  },
  print: ({ cents }) => (cents / 100).toFixed(2),
};

Deno.test("an adapter covers restrictions, items and members, and its faults have places", async () => {
  const { r } = await bind(
    `<xs:simpleType name="Money">${restrict("decimal")}</xs:simpleType>` +
      root(`
      <xs:attribute name="a"><xs:simpleType><xs:restriction base="Money">
        <xs:maxInclusive value="9"/></xs:restriction></xs:simpleType></xs:attribute>
      <xs:attribute name="b"><xs:simpleType><xs:list itemType="Money"/></xs:simpleType></xs:attribute>
      <xs:attribute name="c"><xs:simpleType><xs:union memberTypes="Money xs:token"/></xs:simpleType></xs:attribute>`),
    { adapters: [{ xmlType: "Money", module: "", export: "" }] },
    [CENTS],
  );
  const xml = '<r a="1.50" b="2.00" c="free"/>';
  const value = { a: { cents: 150 }, b: [{ cents: 200 }], c: "free" };
  assert.deepEqual(unmarshal(r, xml), value);
  assert.equal(marshal(r, value, FRAGMENT), xml);
  assert.match(validate(r, { a: { cents: 901 } })[0].message, /9\.01/);
  const [unread] = faultsOf(() => unmarshal(r, '<r a="-1"/>'));
  assert.deepEqual([unread.path, unread.line], ["/r/@a", 1]);
  assert.match(unread.message, /no debts/);
  const [unwritten] = validate(r, { a: null });
  assert.deepEqual([unwritten.code, unwritten.path], ["adapter-failed", "r.a"]);
});

Deno.test("the Temporal adapters keep offsets, and their absence", () => {
  const texts = [
    ["dateTime", "2031-03-30T02:30:00", "PlainDateTime"],
    ["dateTime", "2031-12-31T23:59:59.123456789-03:30", "ZonedDateTime"],
    ["dateTime", "12031-01-01T00:00:00Z", "ZonedDateTime"],
    ["dateTime", "2031-12-31T24:00:00", "PlainDateTime", "2032-01-01T00:00:00"],
    ["date", "-0044-03-15", "PlainDate"],
    ["date", "2031-01-01+13:00", "ZonedDateTime"],
    ["time", "00:15:00.1000000000", "PlainTime", "00:15:00.1"],
    ["time", "00:15:00Z", "ZonedDateTime"],
    ["gYearMonth", "2031-01", "PlainYearMonth"],
    ["gYearMonth", "2031-01-05:00", "ZonedDateTime"],
    ["gMonthDay", "--02-29", "PlainMonthDay"],
    ["duration", "-P1Y2M3DT4.5S", "Duration"],
  ];
  for (const [type, text, className, written = text] of texts) {
    const value = temporal[type].parse(text);
    assert(value instanceof Temporal[className], text);
    assert.equal(temporal[type].print(value), written);
  }
  assert.equal(temporal.duration.print(Temporal.Duration.from("P1W1D")), "P8D");
  assert.throws(() => temporal.date.print("2031-01-01"), /PlainDate/);
  assert.throws(() => temporal.time.parse("00:00:00.0000000001"), RangeError);
});
