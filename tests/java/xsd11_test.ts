import assert from "node:assert/strict";
import {
  attribute,
  compile,
  custom,
  element,
  extension,
  javaOf,
  restriction,
  rule,
  schema,
  sequence,
  type,
} from "./compile.ts";

const open = (mode) =>
  `<openContent mode="${mode}"><any namespace="##other" processContents="lax"/></openContent>`;
const A = `<sequence>${element("a", "int")}</sequence>`;
const B = `<sequence>${element("b", "int")}</sequence>`;

/** The Java of a schema that must give just this warning. */
async function warned(source, code) {
  const result = await compile(source);
  assert.deepEqual(result.codes, [code]);
  return javaOf(result);
}

Deno.test("assertions go into the Javadoc, as text", async () => {
  const { files, codes } = await compile(
    restriction("Even", "int", '<assertion test="$value mod 2 = 0"/>') +
      type(
        "T",
        `${
          attribute("n", "t:Even")
        }<assert test="@n &lt; count(*/a)"><annotation><documentation>Too many.</documentation></annotation></assert>`,
      ),
  );
  assert.deepEqual(codes, []);
  assert.match(
    files["t/T.java"],
    /Assertion: (@|&#64;)n &lt; count\(\*&#47;a\)\s+\* \(Too many\.\)/,
  );
  assert.match(files["t/T.java"], /Assertion: \$value mod 2 = 0/);
});

rule(
  "open content at the end is one more list",
  type("T", open("suffix") + A),
  [
    "protected int a;",
    "@XmlAnyElement(lax = true) protected List<Object> openContent;",
  ],
);

Deno.test("open content among the children puts them in one list, in the topmost class", async () => {
  const java = await warned(
    type("T", A) + extension("U", "t:T", open("interleave") + B),
    "children-in-one-list",
  );
  assert.match(
    java,
    /class T \{ @XmlElementRef\(name = "a".*?@XmlAnyElement protected List<Object> content;/,
  );
  assert.match(java, /class U extends T \{ \}/);
});

const withAlternative = (base) =>
  type("T", attribute("kind", "string")) + base +
  type(
    "Holder",
    `<sequence><element name="e" type="t:T"><alternative test="@kind = 'u'" type="t:U"/></element></sequence>`,
  );

Deno.test("an alternative that adds content keeps the element as DOM", async () => {
  assert.match(
    await warned(
      withAlternative(extension("U", "t:T", A)),
      "type-alternatives",
    ),
    /protected Object e;/,
  );
});

rule(
  "an alternative that restricts keeps the declared class",
  withAlternative(
    type("U", '<complexContent><restriction base="t:T"/></complexContent>'),
  ),
  ["protected T e;"],
);

rule(
  "a property lists the elements that name its head second",
  element("h", "int") + element("i", "int") +
    element("m", "int", 'substitutionGroup="t:h t:i"') +
    sequence('<element ref="t:i"/>'),
  ['@XmlElementRef(name = "i"', '@XmlElementRef(name = "m"'],
);

rule(
  "the new types are bound as their bases",
  sequence(element("at", "dateTimeStamp") + element("took", "dayTimeDuration")),
  [
    '@XmlSchemaType(name = "dateTime") protected XMLGregorianCalendar at;',
    "protected Duration took;",
    "!dayTimeDuration",
  ],
);

rule("default attributes are not repeated in a subclass", {
  "a.xsd": schema(
    `<attributeGroup name="g">${attribute("id", "int")}</attributeGroup>` +
      type("T") + extension("U", "t:T"),
    'targetNamespace="urn:t" defaultAttributes="t:g"',
  ),
}, ["protected Integer id;", "class U extends T { }"]);

Deno.test("several IDs on one element make IDs and references text", async () => {
  const body = type(
    "T",
    attribute("a", "ID") + attribute("b", "ID") + attribute("to", "IDREF") +
      '<assert test="true()"/>',
  );
  const java = await warned(body, "ids-as-text");
  assert.match(java, /protected String to;/);
  assert.doesNotMatch(java, /@XmlID/);
});

/** Makes a set one of 1.1. */
const ASSERTED = type("Asserted", '<assert test="true()"/>');

Deno.test("an ID with a default makes IDs and references text", async () => {
  const body = type(
    "T",
    attribute("id", "ID", 'default="a"') + attribute("to", "IDREF"),
  );
  assert.match(await warned(ASSERTED + body, "ids-as-text"), /String to;/);
});

Deno.test("+INF and the year 0000 get one warning each, where a type allows them", async () => {
  const count = async (body, options) =>
    (await compile(body, options)).codes
      .filter((code) => code === "value-not-readable").length;
  const holding = (...types) =>
    sequence(types.map((name, at) => element(`e${at}`, name)).join(""));
  const all = holding("double", "float", "dateTimeStamp", "date");
  assert.equal(await count(ASSERTED + all), 2);
  assert.equal(await count(ASSERTED + all, { dateTime: "java.time" }), 2);
  assert.equal(await count(holding("double", "date")), 0);
  const bounded = restriction("Small", "double", '<maxInclusive value="9"/>') +
    restriction("Late", "gYear", '<minInclusive value="1900"/>');
  assert.equal(
    await count(ASSERTED + bounded + holding("t:Small", "t:Late")),
    0,
  );
});

Deno.test("a wildcard that can take a declared name gets a warning", async () => {
  const codesOf = async (body) => (await compile(ASSERTED + body)).codes;
  const after = (attributes, first = "") =>
    sequence(`${first}${element("a", "int")}<any ${attributes}/>`);
  const code = "wildcard-takes-declared-name";
  assert.deepEqual(await codesOf(after("")), [code]);
  assert.deepEqual(await codesOf(after('namespace="urn:o"')), []);
  assert.deepEqual(await codesOf(after('notQName="##definedSibling"')), []);
  assert.deepEqual(await codesOf(after("", custom("<j:dom/>"))), []);
  assert.deepEqual(
    await codesOf(
      type("T", '<openContent><any processContents="skip"/></openContent>' + A),
    ),
    ["children-in-one-list", code],
  );
});
