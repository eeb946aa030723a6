import assert from "node:assert/strict";
import { translatePattern } from "../../src/schemagen/java/mapping/patterns.ts";
import { derive, summaryOf, unit } from "./support.ts";

const restricted = (base: string, facets: string) =>
  `[simpleType [restriction base=xs:${base} [${facets}]]]`;

const MAPPED = [
  ["@NotNull public String a;", "element a type=xs:string"],
  [
    "@NotNull(groups = A.class) public String a;",
    "element a minOccurs=0 type=xs:string",
  ],
  ["@NotNull @XmlAttribute Integer a;", "attribute a type=xs:int use=required"],
  [
    "@NotEmpty @Size(max = 4) public String a;",
    `element a ${restricted("string", "minLength value=1, maxLength value=4")}`,
  ],
  [
    "@Size(min = 2, max = 5) @XmlElement List<String> a;",
    "element a maxOccurs=5 minOccurs=2 type=xs:string",
  ],
  [
    '@Pattern(regexp = "^\\\\d+$") public String a;',
    restricted("string", "pattern value=[0-9]+"),
  ],
  [
    "@Min(1) @Max(Integer.MAX_VALUE) public long a;",
    restricted("long", "minInclusive value=1, maxInclusive value=2147483647"),
  ],
  [
    '@DecimalMin(value = "0.5", inclusive = false) public BigDecimal a;',
    restricted("decimal", "minExclusive value=0.5"),
  ],
  [
    "@Positive @Min(3) public int a;",
    restricted("int", "minInclusive value=3"),
  ],
  [
    "@Min(0) @Digits(integer = 3, fraction = 2) public BigDecimal a;",
    restricted(
      "decimal",
      "minInclusive value=0, totalDigits value=5, fractionDigits value=2, maxExclusive value=1000",
    ),
  ],
  [
    "@Max(9) private int a; public int getA() { return a; } public void setA(int a) {}",
    restricted("int", "maxInclusive value=9"),
  ],
  [
    "@Max(9) @XmlValue int a; @XmlAttribute int b;",
    "simpleType aValue [restriction base=xs:int [maxInclusive value=9]]",
  ],
];

const source = (members: string) =>
  unit(`class A { ${members} }`, "import jakarta.validation.constraints.*;");

for (const [members, expected] of MAPPED) {
  Deno.test(`beanValidation maps ${members}`, async () => {
    const generated = await derive(source(members), { beanValidation: true });
    assert.deepEqual(generated.diagnostics, []);
    assert.ok(
      summaryOf(generated).join().includes(expected),
      summaryOf(generated).join("\n"),
    );
  });
}

Deno.test("constraints count only when asked for", async () => {
  const summary = summaryOf(
    await derive(source("@NotNull @Size(max = 1) public String a;")),
  );
  assert.match(summary[0], /element a minOccurs=0 type=xs:string/);
});

Deno.test("a constraint that XSD cannot express is a warning", async () => {
  const left = [
    '@Pattern(regexp = "(?=a).") public String a;',
    '@Pattern(regexp = "a", flags = Pattern.Flag.CASE_INSENSITIVE) public String a;',
    '@Pattern.List({@Pattern(regexp = "a."), @Pattern(regexp = ".b")}) public String a;',
    "@Min(1) public String a;",
    "@Max(1000) public byte a;",
    '@Max(1000) @XmlSchemaType(name = "unsignedByte") public short a;',
    '@Positive @XmlSchemaType(name = "positiveInteger") public BigInteger a;',
    "@Size(max = 2) public Map<String, String> a;",
    "@Size(max = 2) @XmlList List<String> a;",
  ];
  for (const members of left) {
    const { diagnostics } = await derive(source(members), {
      beanValidation: true,
    });
    assert.deepEqual(diagnostics.map(({ code }) => code), [
      "unmapped-constraint",
    ], members);
  }
});

Deno.test("Java's patterns are written in XSD's dialect, or not at all", () => {
  const patterns = [
    ["^a$|^b$", "a|b"],
    ["(?:ab)+?(?<n>c){2,}", "(ab)+(c){2,}"],
    [
      "[\\w-.]\\S\\p{Upper}\\p{IsLu}",
      "[a-zA-Z0-9_\\-.][^ \\t\\n\\r][A-Z]\\p{Lu}",
    ],
    ["\\Qa.b\\E\\$\\/\\u00e9]", "a\\.b$/é\\]"],
    ["[^a-z-][*+?]", "[^a-z\\-][*+?]"],
    ["[A-Z0-9-_]", "[A-Z0-9\\-_]"],
    ["[]a^-b\\Q-\\E]", "[\\]a^-b\\-]"],
    ["[\\x00-\\x7F]"],
    ["a{2}{3}"],
    ["(a)\\1"],
    ["a\\b"],
    ["a*+"],
    ["(?i)a"],
    ["(^a)b"],
    ["[a-z&&[^b]]"],
    ["[\\Da]"],
  ];
  for (const [java, xsd] of patterns) {
    assert.equal(translatePattern(java), xsd, java);
  }
});
