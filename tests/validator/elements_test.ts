import { root, verdicts } from "./support.ts";

verdicts(
  "xsi:type must name an unblocked, concrete, derived type",
  `<xs:complexType name="Shape" abstract="true"/>
   <xs:complexType name="Dot"><xs:complexContent>
     <xs:restriction base="Shape"/></xs:complexContent></xs:complexType>
   <xs:complexType name="Ring"><xs:complexContent><xs:extension base="Shape">
     <xs:attribute name="size" use="required"/>
   </xs:extension></xs:complexContent></xs:complexType>
   <xs:simpleType name="Either"><xs:union memberTypes="xs:int xs:date"/></xs:simpleType>
   <xs:element name="shape" type="Shape"/>
   <xs:element name="plain" type="Shape" block="extension"/>
   <xs:element name="either" type="Either"/>
   <xs:element name="some" default="x"/>`,
  [
    ['<shape xsi:type=" Ring " size="1"/>'],
    ['<shape xsi:type="Ring"/>', "missing-attribute"],
    ['<shape size="1"/>', "abstract-type"],
    ['<shape xsi:type="Rnig" size="1"/>', "unknown-type"],
    ['<shape xsi:type="p:Ring"/>', "unknown-type"],
    ['<shape xsi:type="xs:int">1</shape>', "type-not-derived"],
    ['<plain xsi:type="Dot"/>'],
    ['<plain xsi:type="Ring" size="1"/>', "type-blocked"],
    ['<either xsi:type="xs:byte">1</either>'],
    ['<either xsi:type="xs:byte">999</either>', "invalid-value"],
    ['<either xsi:type="xs:long">1</either>', "type-not-derived"],
    ['<some xsi:type="xs:string"/>'],
    ['<some xsi:type="xs:int"/>', "invalid-value"],
    ['<some xsi:type="Dot"/>', "invalid-value"],
    ['<other xsi:type="Dot"/>'],
    ["<other/>", "unexpected-root"],
  ],
);

verdicts(
  "nil, default and fixed values",
  `<xs:element name="n" type="xs:int" nillable="true"/>
   <xs:element name="d" type="xs:int" default="1"/>
   <xs:element name="f" type="xs:decimal" fixed="1.0" nillable="true"/>
   <xs:element name="q" type="xs:QName" fixed="p:a" xmlns:p="urn:p"/>
   <xs:element name="m" fixed="yes"/>
   <xs:element name="e"><xs:complexType/></xs:element>`,
  [
    ['<n xsi:nil="1"/>'],
    ['<n xsi:nil="false"/>', "invalid-value"],
    ['<n xsi:nil="yes">1</n>', "invalid-value"],
    ['<n xsi:nil="true"> </n>', "unexpected-text"],
    ['<d xsi:nil="false"/>', "not-nillable"],
    ["<d><!-- empty --></d>"],
    ["<d> </d>", "invalid-value"],
    ["<d>x<d/><d/></d>", "unexpected-element"],
    ["<f>0<!-- split -->1</f>"],
    ["<f>2</f>", "fixed-value"],
    ['<f xsi:nil="true"/>', "fixed-value"],
    ["<q/>"],
    ['<q xmlns:z="urn:p">z:a</q>'],
    ['<q xmlns:p="urn:z">p:a</q>', "fixed-value"],
    ["<m/>"],
    ["<m>y<![CDATA[es]]></m>"],
    ["<m>yes </m>", "fixed-value"],
    ["<m>yes<e/></m>", "unexpected-element"],
    ["<e> </e>", "unexpected-text"],
  ],
);

verdicts(
  "substitution groups",
  `<xs:element name="head" type="xs:decimal" abstract="true"/>
   <xs:element name="whole" type="xs:int" substitutionGroup="head"/>
   <xs:element name="tiny" type="xs:byte" substitutionGroup="whole"/>
   <xs:element name="closed" type="xs:decimal" block="restriction"/>
   <xs:element name="shut" type="xs:int" substitutionGroup="closed"/>` +
    root(
      `<xs:choice><xs:element ref="head"/><xs:element ref="closed"/></xs:choice>`,
    ),
  [
    ["<r><tiny>1</tiny></r>"],
    ["<r><tiny>300</tiny></r>", "invalid-value"],
    ["<r><head>1</head></r>", "abstract-element"],
    ["<r><shut>1</shut></r>", "unexpected-element"],
    ["<r>1</r>", "unexpected-text"],
  ],
);

const open = (process: string) =>
  `<xs:element name="${process}"><xs:complexType>
     <xs:sequence><xs:any processContents="${process}" minOccurs="0"/></xs:sequence>
     <xs:anyAttribute namespace="##local" processContents="${process}"/>
   </xs:complexType></xs:element>`;

verdicts(
  "wildcards in their three modes",
  `<xs:element name="n" type="xs:int"/><xs:attribute name="n" type="xs:int"/>
   <xs:attribute name="id" type="xs:ID"/><xs:attribute name="key" type="xs:ID"/>
   ${["strict", "lax", "skip"].map(open).join("")}`,
  [
    ['<strict n="1"><n>1</n></strict>'],
    ["<strict><x><n/></x></strict>", "undeclared-element"],
    ['<strict><x xsi:type="xs:int">1</x></strict>'],
    ['<strict x=""/>', "undeclared-attribute"],
    ['<lax x=""><x y="">text<z/></x></lax>'],
    ['<lax n="x"/>', "invalid-value"],
    ["<lax><x><n/></x></lax>", "invalid-value"],
    ['<lax id="a" key="b"/>', "second-id-attribute"],
    ['<skip n="x"><n xsi:type="?"><n/></n></skip>'],
    ['<skip xml:lang="en"/>', "unexpected-attribute"],
  ],
);

verdicts(
  "attributes",
  root(`<xs:attribute name="count" type="xs:int" use="required"/>
        <xs:attribute name="unit" type="xs:token" fixed="kg"/>`),
  [
    ['<r count=" 1 " unit=" kg" xsi:schemaLocation="a b"/>'],
    ["<r/>", "missing-attribute"],
    ['<r cuont="1"/>', "unexpected-attribute"],
    ['<r xs:count="1"/>', "wrong-namespace"],
    ['<r count="x" unit="g"/>', "invalid-value", "fixed-value"],
    ['<r count="1" xsi:other=""/>', "unexpected-attribute"],
  ],
);
