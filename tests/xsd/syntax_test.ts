import assert from "node:assert/strict";
import {
  complexType,
  element,
  loadClean,
  onlyDiagnostic,
  schema,
  sequence,
  simpleType,
  testAcceptances,
  testRefusals,
} from "./schemas.ts";

const inType = (body: string) => complexType("T", body);
const local = (attributes: string) =>
  inType(sequence(`<element ${attributes}/>`));
const key = (selector: string, field = ".") =>
  `<element name="e"><key name="k"><selector xpath="${selector}"/><field xpath="${field}"/></key></element>`;
const VC = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"';

testRefusals({
  "a misspelt element": [inType("<sequnce/>"), /Did you mean "sequence"/],
  "a misspelt attribute": [
    local('name="a" minoccurs="0"'),
    /Did you mean "minOccurs"/,
  ],
  "a misspelt required attribute once": [
    '<element Name="a"/>',
    /Did you mean "name"/,
  ],
  "a misspelt value": [
    local('name="a" maxOccurs="unbound"'),
    /Did you mean "unbounded"/,
  ],
  "occurrences on a global element": [
    element("a", 'minOccurs="0"'),
    /at the top level/,
  ],
  "a name on a local type": [
    '<element name="a"><complexType name="T"/></element>',
    /below the top level/,
  ],
  "an attribute before the particle": [
    inType('<attribute name="a"/><sequence/>'),
    /Move it before <attribute>/,
  ],
  "two particles": [inType("<sequence/><choice/>"), /Only one/],
  "an attribute beside simpleContent": [
    inType(
      '<simpleContent><extension base="int"/></simpleContent><attribute name="a"/>',
    ),
    /inside its extension/,
  ],
  "a late import": [element("a") + '<import namespace="o"/>', /Move it before/],
  "an element without the prefix": [
    inType('<sequence xmlns=""/>'),
    /no namespace/,
  ],
  "a missing child": ['<simpleType name="S"/>', /restriction, list or union/],
  "text": [inType("stray"), /"stray"/],
  "an id used twice": [
    element("a", 'id="x"') + element("b", 'id="x"'),
    /twice/,
  ],
  "a name with a colon": [element("t:a"), /no colon/],
  "default with fixed": [element("a", 'default="1" fixed="1"'), /both/],
  "a type on a reference": [local('ref="t:a" type="int"'), /Remove "type"/],
  "neither name nor ref": [local(""), /"name" or "ref"/],
  "a required attribute with a default": [
    inType('<attribute name="a" use="required" default="1"/>'),
    /must be optional/,
  ],
  "minOccurs above the default maxOccurs": [
    local('name="a" minOccurs="2"'),
    /Set maxOccurs too/,
  ],
  "a predicate in a selector": [key("a[1]"), /"a\[1\]" is not a name/],
  "an attribute in a selector": [key("@a"), /selects an attribute/],
  "a step after an attribute": [key("a", "@a/b"), /last step/],
  "xs:assert by name": [
    inType('<assert test="1"/>'),
    /<assert> belongs to XSD 1.1/,
  ],
  "notQName by name": [
    inType('<anyAttribute notQName="a"/>'),
    /"notQName".*XSD 1.1/,
  ],
  "a 1.1 type by name": [
    element("a", 'type="dateTimeStamp"'),
    /dateTimeStamp belongs to XSD 1.1/,
  ],
  "a wildcard in xs:all by name": [inType("<all><any/></all>"), /XSD 1.1/],
  "several heads by name": [
    element("a", 'substitutionGroup="t:b t:c"'),
    /several heads belongs to XSD 1.1/,
  ],
  "a near miss": [
    complexType("Order") + element("a", 'type="t:Ordre"'),
    /Did you mean "t:Order"/,
  ],
  "a near miss of a built-in": [
    element("a", 'type="datetime"'),
    /Did you mean "dateTime"/,
  ],
  "the right name in the wrong namespace": [
    complexType("Order") + element("a", 'type="Order"'),
    /write "t:Order"/,
  ],
  "a built-in in the wrong namespace": [
    element("a", 'type="t:string"'),
    /write "string"/,
  ],
  "an element's name as a type": [
    element("a", 'type="t:a"'),
    /element "a" instead/,
  ],
  "an undeclared prefix": [element("a", 'type="xyz:T"'), /Add xmlns:xyz/],
  "a namespace that no one imports": [
    element("a", 'type="o:T"'),
    /add <xs:import/,
  ],
  "an import with no schema": [
    '<import namespace="o"/>' + element("a", 'type="o:T"'),
    /give its import a schemaLocation/,
  ],
  "a complex type for an attribute": [
    inType('<attribute name="a" type="t:T"/>'),
    /must name a simple type/,
  ],
});

testAcceptances({
  "foreign attributes and free annotations":
    '<element name="a" o:x="1"><annotation><appinfo><o:y/>text</appinfo></annotation></element>',
  "white space around values": local(
    'name=" a " type=" int " minOccurs=" +01 "',
  ),
  "the whole XPath subset": key(
    " . // t:a / t:* | ./child::b/. ",
    "attribute :: a|.//@*",
  ),
  "names of Object's members": element("constructor") +
    simpleType("__proto__", "int") + element("toString", 'type="t:__proto__"'),
});

Deno.test("a fault is placed at its attribute", async () => {
  const { file, line, column } = await onlyDiagnostic(
    '\n<element name="a"\n   type="nope"/>',
  );
  assert.deepEqual([file, line, column], ["a.xsd", 3, 4]);
});

Deno.test("vc: attributes choose what XSD 1.0 sees", async () => {
  const kept = [
    'minVersion="1.0"',
    'maxVersion="1.1"',
    'typeAvailable="int anyType"',
    'typeUnavailable="int error"',
    'facetAvailable="length"',
    'facetUnavailable="assertion"',
  ];
  const dropped = [
    'minVersion="1.1"',
    'maxVersion="1.0"',
    'typeAvailable="int error"',
    'typeUnavailable="int"',
    'facetAvailable="assertion"',
    'facetUnavailable="length"',
  ];
  const { elements } = await loadClean(
    kept.map((vc, i) => element(`e${i}`, `${VC} vc:${vc}`)).join("") +
      dropped.map((vc) => `<override ${VC} vc:${vc}/>`).join(""),
  );
  assert.equal(elements.size, kept.length);
});

const marked = (body: string) => schema(body, `${VC} vc:minVersion="1.1"`);

Deno.test("a schema marked as 1.1 is read when it needs nothing of it", async () => {
  const hidden = '<override schemaLocation="x" vc:minVersion="1.1"/>';
  const files = {
    "a.xsd": marked(`<include schemaLocation="b.xsd"/>${element("a")}`),
    "b.xsd": marked(hidden + element("b")),
  };
  assert.equal((await loadClean(files)).elements.size, 2);
});

Deno.test("one that needs 1.1 is skipped when included, and read as 1.1 when named", async () => {
  for (
    const body of [
      inType('<assert test="true()"/>'),
      element("b", 'type="dateTimeStamp"'),
      inType('<anyAttribute notQName="a"/>'),
    ]
  ) {
    const files = {
      "a.xsd": schema('<include schemaLocation="b.xsd"/>'),
      "b.xsd": marked(body),
    };
    assert.equal((await onlyDiagnostic(files)).code, "schema-skipped");
    assert.equal(
      (await loadClean(files, { sources: ["b.xsd"] })).xsdVersion,
      "1.1",
    );
  }
});
