import { root, verdicts } from "./support.ts";

const XSD_11 = { xsdVersion: "1.1" } as const;
const element = (name: string, attributes = "") =>
  `<xs:element name="${name}" ${attributes}/>`;
const sequence = (body: string) => `<xs:sequence>${body}</xs:sequence>`;
const open = (mode: string) =>
  `<xs:openContent mode="${mode}"><xs:any processContents="lax"/></xs:openContent>`;
const A_B = sequence(
  element("a", 'type="xs:int"') + element("b", 'minOccurs="0"'),
);

verdicts(
  "open content may stand between the children",
  root(open("interleave") + A_B),
  [
    ["<r><x/><a>1</a><y/><b/><z/></r>"],
    ["<r><x/></r>", "missing-element"],
    ["<r><a>one</a></r>", "invalid-value"],
    ["<r><a>1</a><a>one</a></r>"],
  ],
);

verdicts(
  "open content at the end shuts the content model",
  root(open("suffix") + A_B),
  [
    ["<r><a>1</a><x/><y/></r>"],
    ["<r><other/><a>1</a></r>", "misplaced-element"],
  ],
);

verdicts(
  "no declared sibling follows open content at the end",
  root(
    open("suffix").replace("any ", 'any notQName="##definedSibling" ') + A_B,
  ),
  [
    ["<r><a>1</a><x/><b/></r>", "misplaced-element"],
  ],
);

verdicts(
  "default open content and attributes reach each type",
  '<xs:defaultOpenContent><xs:any processContents="skip"/></xs:defaultOpenContent>' +
    '<xs:attributeGroup name="g"><xs:attribute name="id" use="required"/></xs:attributeGroup>' +
    root(
      sequence(
        '<xs:element name="e"><xs:complexType defaultAttributesApply="false"/></xs:element>',
      ),
    ),
  [
    ['<r id="1"><x/><e/></r>'],
    ["<r><e/></r>", "missing-attribute"],
    ['<r id="1"><e><x/></e></r>', "unexpected-element"],
  ],
  { attributes: 'defaultAttributes="g"' },
);

verdicts(
  "xs:all counts each member",
  root(
    `<xs:all>${element("a", 'minOccurs="2" maxOccurs="3"')}${element("b")}` +
      '<xs:any namespace="urn:x" processContents="skip" minOccurs="0"/></xs:all>',
  ),
  [
    ['<r><a/><b/><x xmlns="urn:x"/><a/></r>'],
    ["<r><a/><b/></r>", "missing-element"],
    ["<r><a/><a/><b/><a/><a/></r>", "too-many-elements"],
  ],
);

verdicts(
  "an element wins over a wildcard, and binds what the wildcard takes",
  element("a", 'type="xs:date"') +
    root(
      sequence(
        element("a", 'type="xs:int" minOccurs="0" maxOccurs="2"') +
          '<xs:any processContents="lax"/>',
      ),
    ),
  [
    ["<r><a>1</a><a>2</a><x/></r>"],
    ["<r><a>1</a></r>", "missing-element"],
    ["<r><a>1</a><a>2</a><a>2020-01-01</a></r>", "inconsistent-element"],
  ],
  XSD_11,
);

verdicts(
  "wildcards exclude names",
  '<xs:attribute name="known"/>' +
    root(
      sequence(
        '<xs:any notQName="no ##defined" processContents="skip" minOccurs="0"/>',
      ) +
        '<xs:anyAttribute notQName="##defined" notNamespace="urn:x" processContents="skip"/>',
    ),
  [
    ['<r other="1"><yes/></r>'],
    ["<r><no/></r>", "unexpected-element"],
    ['<r known="1"/>', "unexpected-attribute"],
    ['<r xmlns:x="urn:x" x:a="1"/>', "unexpected-attribute"],
  ],
);

verdicts(
  "an element may have several heads",
  element("h") + element("i") + element("m", 'substitutionGroup="h i"') +
    root(sequence('<xs:element ref="h"/><xs:element ref="i"/>')),
  [["<r><m/><m/></r>"], ["<r><m/></r>", "missing-element"]],
);

const TYPES = [
  "dateTimeStamp",
  "dayTimeDuration",
  "yearMonthDuration",
  "double",
  "gYear",
  "duration",
  "error",
];

verdicts(
  "the types of 1.1",
  root(
    TYPES.map((type) => `<xs:attribute name="${type}" type="xs:${type}"/>`)
      .join(""),
  ),
  [
    ['<r dateTimeStamp="2020-01-01T00:00:00Z" dayTimeDuration="P1DT2M" yearMonthDuration="P1Y2M" double="+INF" gYear="0000"/>'],
    ['<r dateTimeStamp="2020-01-01T00:00:00"/>', "invalid-value"],
    ['<r dayTimeDuration="P2M"/>', "invalid-value"],
    ['<r yearMonthDuration="P1D"/>', "invalid-value"],
    ['<r duration="PT.5S"/>', "invalid-value"],
    ['<r error=""/>', "invalid-value"],
  ],
);

verdicts(
  "an ID identifies an element, which may repeat it",
  root(sequence(
    `<xs:element name="e" maxOccurs="2"><xs:complexType>${
      sequence(element("id", 'type="xs:ID" minOccurs="0"'))
    }` +
      '<xs:attribute name="a" type="xs:ID"/><xs:attribute name="b" type="xs:ID"/></xs:complexType></xs:element>',
  )),
  [
    ['<r><e a="x" b="x"><id>x</id></e></r>'],
    ['<r><e a="x"/><e><id>x</id></e></r>', "duplicate-id"],
  ],
  XSD_11,
);

verdicts(
  "a default names an entity of the document",
  root('<xs:attribute name="e" type="xs:ENTITY" default="logo"/>'),
  [["<r/>", "invalid-value"]],
  XSD_11,
);

verdicts(
  "a member cannot stand for a union that has facets",
  '<xs:simpleType name="U"><xs:restriction><xs:simpleType><xs:union memberTypes="xs:int xs:date"/></xs:simpleType>' +
    '<xs:pattern value="1.*"/></xs:restriction></xs:simpleType>' +
    element("r", 'type="U"'),
  [['<r xsi:type="xs:int">2</r>', "type-not-derived"]],
  XSD_11,
);
