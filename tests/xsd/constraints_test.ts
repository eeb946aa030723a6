import assert from "node:assert/strict";
import {
  choice,
  complexType,
  element,
  extension,
  load,
  loadClean,
  restriction,
  schema,
  sequence,
  simpleType,
  testAcceptances,
  testRefusals,
  textExtension,
  textRestriction,
} from "./schemas.ts";

const [A, B, C] = ["a", "b", "c"].map((name) => element(name));
const OPTIONAL_A = element("a", 'minOccurs="0"');
const MIXED = 'mixed="true"';
const HEADS = element("h") + element("m", 'substitutionGroup="t:h"') +
  element("n", 'substitutionGroup="t:h"');
const ref = (name: string, more = "") => `<element ref="t:${name}" ${more}/>`;
const attribute = (more = "") => `<attribute name="a" ${more}/>`;
const restricts = (base: string, derived: string) =>
  complexType("B", base) + complexType("D", restriction("t:B", derived));
const extend = (base: string, derived: string) =>
  complexType("B", base) + complexType("D", extension("t:B", derived));
const narrows = (base: string, derived: string) =>
  restricts(sequence(element("a", base)), sequence(element("a", derived)));

/** Faults that leave the schema a meaning, so that lax loading accepts them. */
const VIOLATIONS: Record<string, [string, RegExp]> = {
  "a default of the wrong type": [
    element("a", 'type="int" default="x"'),
    /default value of element "a"/,
  ],
  "a default for element content": [
    complexType("T", sequence(A)) + element("a", 'type="t:T" default="x"'),
    /text alone/,
  ],
  "a fixed ID": [attribute('type="ID" fixed="x"'), /xs:ID/],
  "a reference that changes a fixed value": [
    attribute('fixed="1"') +
    complexType("T", '<attribute ref="t:a" fixed="2"/>'),
    /fixed to "1"/,
  ],
  "an attribute named xmlns": ['<attribute name="xmlns"/>', /reserved/],
  "a bare NOTATION": [attribute('type="NOTATION"'), /enumeration/],
  "an inherited attribute declared again": [
    extend(attribute(), attribute()),
    /a restriction can/,
  ],
  "two ID attributes": [
    complexType(
      "T",
      attribute('type="ID"') + '<attribute name="b" type="ID"/>',
    ),
    /only one attribute of type xs:ID/,
  ],
  "a wildcard union that 1.0 cannot express": [
    extend(
      '<anyAttribute namespace="##other"/>',
      '<anyAttribute namespace="##local"/>',
    ),
    /cannot express/,
  ],
  "a member of an unrelated type": [
    element("h", 'type="int"') +
    element("m", 'type="date" substitutionGroup="t:h"'),
    /not derived/,
  ],
  "a member that the head forbids": [
    element("h", 'type="int" final="#all"') +
    element("m", 'type="short" substitutionGroup="t:h"'),
    /final/,
  ],
  "a final base": [
    complexType("B", "", 'final="extension"') +
    complexType("D", extension("t:B")),
    /final/,
  ],
  "a list of lists": [
    '<simpleType name="L"><list itemType="IDREFS"/></simpleType>',
    /atomic/,
  ],
  "a facet that does not apply": [
    simpleType("S", "int", '<length value="1"/>'),
    /length/,
  ],
  "a restriction of anySimpleType": [
    simpleType("S", "anySimpleType"),
    /anySimpleType/,
  ],
  "simpleContent that restricts a simple type": [
    complexType("T", textRestriction("int")),
    /Use xs:extension/,
  ],
  "an extension that drops mixed": [
    complexType("B", "", MIXED) +
    complexType("D", extension("t:B", sequence(A))),
    /Add mixed/,
  ],
  "an extension of xs:all": [extend(`<all>${A}</all>`, sequence(B)), /xs:all/],
  "a repeated member of xs:all": [
    complexType("T", `<all>${element("a", 'maxOccurs="2"')}</all>`),
    /at most once/,
  ],
  "a nested xs:all": [
    `<group name="g"><all/></group>` +
    complexType("T", sequence('<group ref="t:g"/>')),
    /whole content/,
  ],
  "a keyref with other fields": [
    '<element name="e"><key name="k"><selector xpath="a"/><field xpath="b"/></key><keyref name="r" refer="t:k"><selector xpath="a"/><field xpath="b"/><field xpath="c"/></keyref></element>',
    /2 fields/,
  ],
  "one name with two types": [
    complexType(
      "T",
      sequence(element("a", 'type="int"') + B + element("a", 'type="date"')),
    ),
    /two types/,
  ],
  "ambiguity once for a base and its extensions": [
    extend(sequence(OPTIONAL_A + A), sequence(B)),
    /ambiguous/,
  ],
  "ambiguity with a wildcard": [
    complexType("T", sequence(OPTIONAL_A + "<any/>")),
    /Narrow the wildcard/,
  ],
  "ambiguity through substitution": [
    HEADS + complexType("T", choice(ref("h") + ref("m"))),
    /element "m" could match both/,
  ],
  "ambiguity through a large substitution group": [
    HEADS +
    Array.from(
      { length: 99 },
      (_, i) => element(`m${i}`, 'substitutionGroup="t:m"'),
    ).join("") +
    complexType("T", choice(ref("m7") + ref("h"))),
    /element "m7" could match both/,
  ],
  "ambiguity between two uses of a group": [
    `<group name="g">${sequence(A)}</group>` +
    complexType(
      "T",
      sequence('<group ref="t:g" minOccurs="0"/><group ref="t:g"/>'),
    ),
    /ambiguous/,
  ],
  "a restriction that adds an element": [
    restricts(sequence(A + B), sequence(A + B + C)),
    /no place for element "c".*Only an extension/,
  ],
  "a restriction that drops an element": [
    restricts(sequence(A + B + C), sequence(A + C)),
    /lacks element "b"/,
  ],
  "a restriction that reorders": [
    restricts(choice(A + B), choice(B + A)),
    /Keep the base's order/,
  ],
  "a restriction in another form": [
    narrows("", 'form="qualified"'),
    /base's is in no namespace/,
  ],
  "a restriction that repeats more": [
    narrows("", 'maxOccurs="3"'),
    /1 to 3 times, but in the base only once/,
  ],
  "a restriction to another type": [
    narrows('type="int"', 'type="long"'),
    /not a restriction of type "xs:int"/,
  ],
  "a restriction that adds nillable": [
    narrows("", 'nillable="true"'),
    /nillable/,
  ],
  "a restriction that unfixes": [narrows('fixed="1"', ""), /Set fixed="1"/],
  "a restriction that unblocks": [
    narrows('block="extension"', ""),
    /blocks less/,
  ],
  "a restriction that widens a wildcard": [
    restricts(sequence('<any namespace="o"/>'), sequence("<any/>")),
    /Narrow/,
  ],
  "a restriction that weakens a wildcard": [
    restricts("<anyAttribute/>", '<anyAttribute processContents="lax"/>'),
    /processContents="strict"/,
  ],
  "a restriction that adds an attribute": [
    restricts("", attribute()),
    /does not allow attribute "a"/,
  ],
  "a restriction that prohibits a required attribute": [
    restricts(attribute('use="required"'), attribute('use="prohibited"')),
    /drops attribute "a"/,
  ],
  "a restriction that makes an attribute optional": [
    restricts(attribute('use="required"'), attribute()),
    /Add use="required"/,
  ],
  "a restriction that becomes mixed": [
    complexType("B") + complexType("D", restriction("t:B"), MIXED),
    /mixed/,
  ],
  "an unknown attribute": [element("a", 'colour="red"'), /colour/],
  "both a type and an inline one": [
    '<element name="a" type="int"><complexType/></element>',
    /both/,
  ],
};

/** Faults that leave it none. */
const ERRORS: Record<string, [string, RegExp]> = {
  "a circular derivation": [
    complexType("A", extension("t:B")) + complexType("B", extension("t:A")),
    /derived from itself/,
  ],
  "a circular union": [
    '<simpleType name="U"><union memberTypes="int t:U"/></simpleType>',
    /itself/,
  ],
  "a circular group": [
    `<group name="g">${sequence('<group ref="t:g"/>')}</group>`,
    /contains itself/,
  ],
  "a circular attribute group": [
    '<attributeGroup name="g"><attributeGroup ref="t:g"/></attributeGroup>',
    /contains itself/,
  ],
  "a circular substitution": [
    element("a", 'substitutionGroup="t:a"'),
    /substitutes for itself/,
  ],
  "a name declared twice": [
    complexType("T") + simpleType("T", "int"),
    /already taken/,
  ],
  "complexContent over a simple type, once for its whole line": [
    complexType("B", extension("int")) + complexType("D", textExtension("t:B")),
    /Use xs:simpleContent/,
  ],
  "simpleContent over elements": [
    complexType("B", sequence(A)) + complexType("D", textExtension("t:B")),
    /Use xs:complexContent/,
  ],
  "a nameless element with a bad id": [
    complexType("T", sequence('<element id="1"/>')),
    /id="1"/,
  ],
};

testRefusals({ ...VIOLATIONS, ...ERRORS });

Deno.test("lax loading passes violations, and no errors", async () => {
  for (const [body] of Object.values(VIOLATIONS)) {
    await loadClean(body, { lax: true });
  }
  for (const [body] of Object.values(ERRORS)) {
    assert.equal((await load(body, { lax: true })).schemas, undefined, body);
  }
});

testAcceptances({
  "recursion through an element": `<group name="g">${
    sequence(
      '<element name="a"><complexType><group ref="t:g" minOccurs="0"/></complexType></element>',
    )
  }</group>`,
  "one attribute group reached twice":
    `<attributeGroup name="g">${attribute()}</attributeGroup>` +
    extend('<attributeGroup ref="t:g"/>', '<attributeGroup ref="t:g"/>'),
  "finalDefault with anonymous types": {
    "a.xsd": schema(
      '<simpleType name="L"><list><simpleType><restriction base="int"/></simpleType></list></simpleType>',
      'finalDefault="#all"',
    ),
  },
  "an xs:all group that is switched off": '<group name="g"><all/></group>' +
    complexType("T", '<group ref="t:g" minOccurs="0" maxOccurs="0"/>'),
  "a blocked member beside its head": element("h", 'block="substitution"') +
    element("m", 'substitutionGroup="t:h"') +
    complexType("T", choice(ref("h") + ref("m"))),
  "a fixed count before its namesake": complexType(
    "T",
    sequence(element("a", 'minOccurs="2" maxOccurs="2"') + A),
  ),
  "a fixed value spelt otherwise": narrows(
    'type="decimal" fixed="1.0"',
    'type="int" fixed="1"',
  ),
  "a restriction without pointless groups": restricts(
    sequence(sequence(A + choice(B)) + element("c", 'minOccurs="0"')),
    sequence(A + B),
  ),
  "a restriction by maxOccurs=0": restricts(
    sequence(OPTIONAL_A + B),
    sequence(element("a", 'minOccurs="0" maxOccurs="0"') + B),
  ),
  "a restriction of a choice to one branch": restricts(
    choice(A + B),
    sequence(B),
  ),
  "a restriction of a repeated choice to a sequence": restricts(
    choice(A + B, 'maxOccurs="2"'),
    sequence(B + A),
  ),
  "a restriction of xs:all to a sequence": restricts(
    `<all>${A + B}</all>`,
    sequence(B + A),
  ),
  "a restriction of a wildcard to elements": restricts(
    sequence('<any maxOccurs="2"/>'),
    sequence(A + B),
  ),
  "a restriction of a head to its members": HEADS +
    restricts(sequence(ref("h")), choice(ref("n") + ref("m"))),
  "a restriction of a union to a member":
    '<simpleType name="U"><union memberTypes="int date"/></simpleType>' +
    restricts(attribute('type="t:U"'), attribute('type="short"')),
  "a restriction of mixed content to text":
    complexType("B", sequence(OPTIONAL_A), MIXED) +
    complexType(
      "D",
      textRestriction(
        "t:B",
        '<simpleType><restriction base="int"/></simpleType>',
      ),
    ),
});
