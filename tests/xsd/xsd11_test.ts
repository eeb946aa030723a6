import assert from "node:assert/strict";
import {
  choice,
  complexType,
  element,
  extension,
  load,
  loadClean,
  onlyDiagnostic,
  restriction,
  schema,
  sequence,
  simpleType,
  testAcceptances,
  testRefusals,
  textExtension,
  textRestriction,
} from "./schemas.ts";

const XSD_11 = { xsdVersion: "1.1" } as const;
const VC = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"';
const [A, B, C] = ["a", "b", "c"].map((name) => element(name));
const OPTIONAL_A = element("a", 'minOccurs="0"');
const ANY = '<any processContents="lax"/>';

const all = (body: string, attributes = "") =>
  `<all ${attributes}>${body}</all>`;
const open = (mode: string, attributes = "") =>
  `<openContent mode="${mode}"><any ${attributes}/></openContent>`;
const restrict = (base: string, derived: string) =>
  complexType("B", base) + complexType("D", restriction("t:B", derived));
const extend = (base: string, derived: string) =>
  complexType("B", base) + complexType("D", extension("t:B", derived));
const withAlternative = (name: string, alternative: string, type = "decimal") =>
  `<element name="${name}" type="${type}"><alternative ${alternative}/></element>`;
const KEY = '<key name="k"><selector xpath="x"/><field xpath="@y"/></key>';

testAcceptances({
  "an element that competes with a wildcard": complexType(
    "T",
    sequence(OPTIONAL_A + ANY),
  ),
  "counts, wildcards and groups in xs:all":
    `<group name="g">${all(B)}</group>` +
    complexType(
      "T",
      all(element("a", 'maxOccurs="3"') + ANY + '<group ref="t:g"/>'),
    ),
  "an xs:all that extends another": extend(all(A), all(B)),
  "a restriction that is written otherwise than its base": restrict(
    choice(A + B, 'maxOccurs="3"'),
    sequence(B + element("a", 'maxOccurs="2"')),
  ),
  "an xs:all that restricts one in another order": restrict(
    all(A + B + element("c", 'minOccurs="0"')),
    all(B + A),
  ),
  "an element in the place of open content": restrict(
    open("interleave") + sequence(A),
    sequence(B + A),
  ),
  "a large count in a restriction": restrict(
    sequence(element("a", 'maxOccurs="900000"')),
    sequence(element("a", 'maxOccurs="800000"')),
  ),
  "attribute groups in a circle":
    '<attributeGroup name="g"><attribute name="a"/><attributeGroup ref="t:h"/></attributeGroup>' +
    '<attributeGroup name="h"><attributeGroup ref="t:g"/></attributeGroup>',
  "two IDs, one with a default": complexType(
    "T",
    '<attribute name="a" type="ID"/><attribute name="b" type="ID" default="x"/>',
  ),
  "a hyphen inside a character class": simpleType(
    "T",
    "string",
    '<pattern value="[a-c-1]"/>',
  ),
  "the year zero as a bound": simpleType(
    "T",
    "gYear",
    '<minInclusive value="0000"/>',
  ),
  "xs:error as an alternative": withAlternative("e", 'test="@a" type="error"'),
  "another namespace for a local element of a restriction": restrict(
    sequence(ANY),
    sequence(element("a", 'targetNamespace="o"')),
  ),
}, XSD_11);

testRefusals({
  "a test that is no XPath": [
    complexType("T", '<assert test="@a +"/>'),
    /`@a \+` is wrong at character 5.*XPST0003/,
  ],
  "an undeclared prefix in a test": [
    complexType("T", '<assert test="p:a"/>'),
    /XPST0081.*Declare the prefix/,
  ],
  "$value in an alternative": [
    withAlternative("e", 'test="$value" type="int"'),
    /XPST0008/,
  ],
  "an alternative of an unrelated type": [
    withAlternative("e", 'test="@a" type="date"'),
    /not derived from type "xs:decimal"/,
  ],
  "namesakes with other alternatives": [
    complexType(
      "T",
      sequence(
        withAlternative("e", 'test="@a" type="int"') +
          withAlternative("e", 'test="@b" type="int"'),
      ),
    ),
    /type alternatives differ/,
  ],
  "a default that fails an assertion": [
    simpleType("T", "int", '<assertion test="$value > 3"/>') +
    element("e", 'type="t:T" default="1"'),
    /"1" fails the assertion `\$value > 3`/,
  ],
  "two wildcards that compete": [
    complexType("T", choice(ANY + ANY)),
    /ambiguous/,
  ],
  "a sequence that extends an xs:all": [
    extend(all(A), sequence(B)),
    /only another xs:all/,
  ],
  "a sequence group in xs:all": [
    `<group name="g">${sequence(A)}</group>` +
    complexType("T", all('<group ref="t:g"/>')),
    /must be an xs:all/,
  ],
  "a restriction with one child too many": [
    restrict(sequence(A + B), sequence(A + B + C)),
    /allows <c> after <a>, <b>, but the base does not/,
  ],
  "a restriction that ends early": [
    restrict(all(A + B), sequence(B)),
    /may end after <b>, but the base requires more/,
  ],
  "open content that the base lacks": [
    restrict(sequence(A), open("suffix") + sequence(A)),
    /after <a>, but the base does not/,
  ],
  "open content that an extension narrows": [
    extend(open("interleave") + sequence(A), open("suffix") + sequence(B)),
    /mode="interleave"/,
  ],
  "a wildcard that forgets an excluded name": [
    restrict('<anyAttribute notQName="t:a"/>', "<anyAttribute/>"),
    /notQName/,
  ],
  "a local attribute with a name that the base's wildcard excludes as defined":
    [
      '<attribute name="a"/>' +
      restrict(
        '<anyAttribute notQName="##defined"/>',
        '<attribute name="a" form="qualified"/>',
      ),
      /does not allow attribute "a"/,
    ],
  "both namespace and notNamespace": [
    complexType("T", '<anyAttribute namespace="a" notNamespace="b"/>'),
    /cannot have both/,
  ],
  "a change of inheritable": [
    restrict(
      '<attribute name="a" inheritable="true"/>',
      '<attribute name="a"/>',
    ),
    /inheritable="true" in the base/,
  ],
  "a restriction that drops a key": [
    restrict(sequence(`<element name="a">${KEY}</element>`), sequence(A)),
    /drops key "k"/,
  ],
  "a reference to another kind of constraint": [
    `<element name="a">${KEY}</element><element name="b"><unique ref="t:k"/></element>`,
    /xs:unique cannot refer to key/,
  ],
  "a time zone that the base requires": [
    simpleType("T", "dateTimeStamp", '<explicitTimezone value="optional"/>'),
    /fixes it at required/,
  ],
  "a list of xs:anyAtomicType": [
    '<simpleType name="T"><list itemType="anyAtomicType"/></simpleType>',
    /cannot be made of/,
  ],
  "a restriction of untyped text": [
    complexType("B", textExtension("anySimpleType")) +
    complexType("D", textRestriction("t:B")),
    /lets nothing restrict/,
  ],
  "another namespace outside a restriction": [
    complexType("T", sequence(element("a", 'targetNamespace="o"'))),
    /only in a restriction/,
  ],
  "missing default attributes": [{
    "a.xsd": schema("", 'targetNamespace="t" defaultAttributes="t:g"'),
  }, /no attribute group "g"/],
}, XSD_11);

Deno.test("an unknown Unicode block is a warning", async () => {
  const { severity, text } = await onlyDiagnostic(
    simpleType("T", "string", '<pattern value="\\p{IsLaterBlock}"/>'),
    XSD_11,
  );
  assert.equal(severity, "warning");
  assert.match(text, /allows any character/);
});

Deno.test("a restriction too large to check gives a warning, not a verdict", async () => {
  const many = element("a", 'maxOccurs="900000"');
  const { code, severity } = await onlyDiagnostic(
    restrict(choice(A + B, 'maxOccurs="950000"'), sequence(many + B)),
    XSD_11,
  );
  assert.deepEqual([code, severity], ["restriction-not-checked", "warning"]);
});

Deno.test("auto is 1.0 for whatever loads as 1.0, also with alternatives for both", async () => {
  const both = element("e", 'type="dateTime" vc:maxVersion="1.1"') +
    element("e", 'type="dateTimeStamp" vc:minVersion="1.1"');
  const files = { "a.xsd": schema(both, VC) };
  const typeIn = async (options = {}) =>
    (await loadClean(files, options)).elements.get("e")!.type.name!.localName;
  assert.equal(await typeIn(), "dateTime");
  assert.equal(await typeIn(XSD_11), "dateTimeStamp");
});

Deno.test("auto takes a looser rule of 1.1 only from a schema that asks for 1.1", async () => {
  const body = complexType("T", sequence(OPTIONAL_A + ANY));
  assert.match(
    (await onlyDiagnostic(body)).text,
    /ambiguous.*--xsd-version 1.1/,
  );
  const asked = await loadClean({
    "a.xsd": schema(body, `${VC} vc:minVersion="1.1"`),
  });
  assert.equal(asked.xsdVersion, "1.1");
});

const override = (location: string, body: string) =>
  `<override schemaLocation="${location}">${body}</override>`;
const OVERRIDDEN = {
  "a.xsd": schema(override("b.xsd", simpleType("T", "int"))),
  "b.xsd": schema(
    override("c.xsd", simpleType("T", "date") + simpleType("U", "date")),
  ),
  "c.xsd": schema(
    '<include schemaLocation="d.xsd"/>' + simpleType("U", "string"),
  ),
  "d.xsd": schema(simpleType("T", "string")),
};

Deno.test("the outermost override wins, through includes, also when all files are named", async () => {
  for (const sources of [["a.xsd"], ["d.xsd", "c.xsd", "b.xsd", "a.xsd"]]) {
    const { types } = await loadClean(OVERRIDDEN, { sources });
    const bases = ["{t}T", "{t}U"].map((name) =>
      types.get(name)!.base.name!.localName
    );
    assert.deepEqual(bases, ["int", "date"]);
  }
});

Deno.test("an override of nothing is a warning, and one beside a plain include a duplicate", async () => {
  const base = { "b.xsd": schema(simpleType("T", "string")) };
  const unused = {
    "a.xsd": schema(override("b.xsd", simpleType("V", "int"))),
    ...base,
  };
  assert.equal((await onlyDiagnostic(unused)).code, "unused-override");
  assert.equal((await load(unused)).schemas!.types.has("{t}V"), false);
  const twice = schema(
    '<include schemaLocation="b.xsd"/>' +
      override("b.xsd", simpleType("T", "int")),
  );
  assert.equal(
    (await onlyDiagnostic({ "a.xsd": twice, ...base })).code,
    "duplicate-name",
  );
});
