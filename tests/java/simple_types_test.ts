import assert from "node:assert/strict";
import {
  attribute,
  compile,
  custom,
  element,
  global,
  restriction,
  rule,
  sequence,
  type,
  values,
} from "./compile.ts";

for (
  const [builtin, field] of [
    ["int", "{ protected int a;"],
    ["unsignedInt", '@XmlSchemaType(name = "unsignedInt") protected long a;'],
    [
      "positiveInteger",
      '@XmlSchemaType(name = "positiveInteger") protected BigInteger a;',
    ],
    ["date", '@XmlSchemaType(name = "date") protected XMLGregorianCalendar a;'],
    [
      "token",
      '@XmlJavaTypeAdapter(CollapsedStringAdapter.class) @XmlSchemaType(name = "token") protected String a;',
    ],
    [
      "hexBinary",
      "type = String.class) @XmlJavaTypeAdapter(HexBinaryAdapter.class)",
    ],
    ["ID", '@XmlID @XmlSchemaType(name = "ID") protected String a;'],
    [
      "IDREFS",
      '@XmlList @XmlElement(required = true) @XmlIDREF @XmlSchemaType(name = "IDREFS") protected List<Object> a;',
    ],
    ["anySimpleType", "@XmlElement(required = true) protected Object a;"],
  ]
) rule(`an element of xs:${builtin}`, sequence(element("a", builtin)), [field]);

for (
  const [builtin, value, returned] of [
    ["int", "+03", "3"],
    ["short", "3", "(short) 3"],
    ["boolean", "1", "true"],
    ["float", "1e50", "Float.POSITIVE_INFINITY"],
    ["double", "1e-999", "0D"],
    ["decimal", " 1.50", 'new BigDecimal("1.50")'],
    ["QName", "t:x", 'new QName("urn:t", "x", "t")'],
    ["hexBinary", "AB", 'new HexBinaryAdapter().unmarshal("AB")'],
    ["token", " a ", '"a"'],
    ["string", "&quot;\\u&#10;", String.raw`"\"\\u\n"`],
  ]
) {
  rule(
    `the default of an xs:${builtin}`,
    type("T", attribute("a", builtin, `default="${value}"`)),
    [`if (a == null) { return ${returned}; }`],
  );
}

const bounded = (name, base, max) =>
  restriction(
    name,
    base,
    `<minInclusive value="0"/><maxExclusive value="${max}"/>`,
  );
const uses = (...names) =>
  type(
    "T",
    names.map((name) => attribute(name.toLowerCase(), `t:${name}`)).join(""),
  );

rule(
  "bounds narrow xs:integer and xs:long, but not xs:unsignedInt",
  bounded("A", "integer", 2 ** 31) + bounded("B", "integer", 2 ** 31 + 1) +
    bounded("C", "long", 9) + bounded("D", "unsignedInt", 9) +
    uses("A", "B", "C", "D"),
  ["Integer a;", "Long b;", "Integer c;", "Long d;"],
);

rule(
  "a union is a string, and a list when a member is a list or a union",
  `<simpleType name="A"><union memberTypes="int date"/></simpleType>
   <simpleType name="B"><union memberTypes="t:A boolean"/></simpleType>` +
    uses("A", "B"),
  ["protected String a;", "protected List<String> b;"],
);

rule(
  "an element names the built-in type behind its named type, an attribute does not",
  restriction("D", "date") +
    type(
      "T",
      `<sequence>${element("e", "t:D")}</sequence>${attribute("a", "t:D")}`,
    ),
  [
    '@XmlSchemaType(name = "date") protected XMLGregorianCalendar e;',
    '@XmlAttribute(name = "a") protected XMLGregorianCalendar a;',
  ],
);

rule(
  "a boolean of digits gets an adapter",
  restriction("A", "boolean", '<pattern value="0|1"/>') + uses("A"),
  [
    "t/runtime/ZeroOneBooleanAdapter.java",
    "@XmlJavaTypeAdapter(ZeroOneBooleanAdapter.class) protected Boolean a;",
  ],
);

rule(
  "an enum has a value field only where a constant is not spelt as its value",
  restriction("A", "string", values("a", "b-c", "a")) +
    restriction("B", "token", values("X", "Y")),
  [
    '@XmlEnumValue("a") A("a"), @XmlEnumValue("b-c") B_C("b-c");',
    "X, Y; public String value() { return name(); }",
  ],
);

rule(
  "no enum for a value without a name, two values of one name, a number or an ID",
  restriction("A", "string", values("1")) +
    restriction("B", "string", values("a", "A")) +
    restriction("C", "int", values("1")) + restriction("D", "ID", values("a")) +
    uses("A"),
  ["!enum "],
);

rule(
  "an enum that restricts an enum reaches it past a constant of the same name",
  restriction("A", "string", values("a", "b")) +
    restriction("B", "t:A", values("a")),
  ["@XmlEnum(A.class) public enum B", "A(t.A.A);"],
);

rule(
  "generateName numbers every constant",
  global('typesafeEnumMemberName="generateName"') +
    restriction("A", "string", values("1", "a")),
  ['VALUE_1("1")', 'VALUE_2("a")'],
);

const underscored = global('underscoreBinding="asCharInWord"') +
  restriction("A", "string", values("1", "a-b"));
rule("xjc 4 keeps underscores in constants", underscored, [
  '__1("1")',
  'A___B("a-b")',
]);
rule("xjc 2.3 adds none", underscored, ["!enum A"], { target: "javax" });

Deno.test("an enum beyond the limit, or beyond what javac compiles, is a string", async () => {
  for (
    const [count, settings] of [[257, ""], [
      3500,
      global('typesafeEnumMaxMembers="9999"'),
    ]]
  ) {
    const many = values(
      ...Array.from({ length: count }, (_, index) => `v${index}`),
    );
    const { files, codes } = await compile(
      settings + restriction("A", "string", many) + uses("A"),
    );
    assert.deepEqual(codes, ["enum-too-large"]);
    assert.match(files["t/T.java"], /protected String a;/);
  }
});

Deno.test("a requested enum that cannot be made is an error", async () => {
  const wanted = custom("<j:typesafeEnumClass/>");
  const codesOf = async (base, value) =>
    (await compile(restriction("A", base, values(value), wanted))).codes;
  assert.deepEqual(await codesOf("string", "1"), ["enum-constant-name"]);
  assert.deepEqual(await codesOf("gYear", "2000"), ["enum-impossible"]);
});

for (
  const [expected, mimeType, javaType] of [
    ["image/png, image/gif", "image/*", "Image"],
    ["Application/SOAP+xml", "application/soap+xml", "Source"],
    ["image/png, text/xml", "*/*", "DataHandler"],
  ]
) {
  rule(
    `binary data of ${expected}`,
    sequence(
      element("a", "base64Binary", `m:expectedContentTypes="${expected}"`),
    ),
    [`@XmlMimeType("${mimeType}") protected ${javaType} a;`],
  );
}

rule(
  "adapters of built-in types are numbered in a fixed order, in the package of XSD",
  global(
    "",
    '<j:javaType name="long" xmlType="integer"/><j:javaType name="java.util.Date" xmlType="date" parseMethod="q.C.parse"/>',
  ) + sequence(element("a", "positiveInteger")),
  [
    "org/w3/_2001/xmlschema/Adapter1.java",
    "Adapter1 extends XmlAdapter<String, Date>",
    "return q.C.parse(value);",
    '@XmlJavaTypeAdapter(Adapter2.class) @XmlSchemaType(name = "positiveInteger") protected Long a;',
  ],
);

rule(
  "a primitive javaType of a primitive keeps XML's spelling",
  restriction("A", "float", "", custom('<j:javaType name="double"/>')),
  ["return (double) DatatypeConverter.parseFloat(value);"],
);

rule(
  "java.time replaces dates in fields, lists and defaults",
  '<simpleType name="L"><list itemType="date"/></simpleType>' +
    type(
      "T",
      attribute("a", "dateTime") + attribute("l", "t:L") +
        attribute("d", "duration", 'default="P1D"') + attribute("g", "gDay"),
    ),
  [
    "protected OffsetDateTime a;",
    "@XmlJavaTypeAdapter(DateAdapter.class) protected List<LocalDate> l;",
    'return new DurationAdapter().unmarshal("P1D");',
    "protected XMLGregorianCalendar g;",
    "t/DateTimeAdapter.java",
    "!t/TimeAdapter.java",
  ],
  { dateTime: "java.time" },
);
