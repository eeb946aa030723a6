import assert from "node:assert/strict";
import * as fc from "fast-check";
import { unmarshal } from "../../src/runtime/mod.ts";
import { bind, root, XSI } from "../support/bound.ts";

const SCHEMA = root(`<xs:choice maxOccurs="unbounded">
  <xs:element name="number" type="xs:int" nillable="true"/>
  <xs:element name="fixed" type="xs:int" fixed="1"/>
  <xs:element name="default" type="xs:string" default="d"/>
  <xs:element name="id" type="xs:ID"/>
  <xs:element name="padded"><xs:simpleType><xs:restriction base="xs:int">
    <xs:pattern value="\\d\\d"/>
  </xs:restriction></xs:simpleType></xs:element>
  <xs:element name="price"><xs:complexType><xs:simpleContent>
    <xs:extension base="xs:decimal">
      <xs:attribute name="unit" type="xs:int" use="required"/>
      <xs:attribute name="net" type="xs:boolean" default="true"/>
      <xs:attribute name="of" type="xs:IDREF"/>
    </xs:extension>
  </xs:simpleContent></xs:complexType></xs:element>
  <xs:element name="unique"><xs:complexType><xs:sequence>
    <xs:element name="number" type="xs:int" maxOccurs="unbounded"/>
  </xs:sequence></xs:complexType>
    <xs:unique name="u"><xs:selector xpath="number"/><xs:field xpath="."/></xs:unique>
  </xs:element>
</xs:choice>`);

const leaf = fc.tuple(
  fc.constantFrom(
    "number",
    "fixed",
    "default",
    "id",
    "padded",
    "price",
    "price",
    "stray",
  ),
  fc.constantFrom(
    "",
    "",
    "",
    ' unit="1"',
    ' unit="1"',
    ' unit="x"',
    ' unit="1" of="a"',
    ' xsi:nil="true"',
  ),
  fc.constantFrom("", "1", "1", "02", " 2 ", "a"),
).map(([name, attributes, text]) => `<${name}${attributes}>${text}</${name}>`);

const child = fc.oneof(
  { arbitrary: leaf, weight: 5 },
  {
    arbitrary: fc.constant(
      "<unique><number>1</number><number>1</number></unique>",
    ),
    weight: 1,
  },
);

Deno.test("a leaf gives the same value and faults as its three events", async () => {
  const { r } = await bind(SCHEMA);
  const read = (xml, options) => {
    const faults = [];
    const onDiagnostic = (fault) => void faults.push(fault);
    return { value: unmarshal(r, xml, { ...options, onDiagnostic }), faults };
  };
  const options = fc.record({ plain: fc.boolean(), defaults: fc.boolean() });
  fc.assert(
    fc.property(
      fc.array(child, { maxLength: 6 }),
      options,
      (children, options) => {
        const xml = `<r ${XSI}>\n${children.join("\n")}\n</r>`;
        // The parser offers no leaf whose end tag holds a space.
        const spaced = xml.replace(/(<\/\w+)>/g, "$1 >");
        assert.deepEqual(
          read(xml.replace(/<\/\w+>/g, "$& "), options),
          read(spaced, options),
        );
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("the values of a complex type are plain objects", async () => {
  const { r } = await bind(root('<xs:attribute name="a"/>'));
  const value = unmarshal(r, '<r a="1"/>');
  assert.equal(Object.getPrototypeOf(value), Object.prototype);
  assert.deepEqual(Reflect.ownKeys(value), ["a"]);
});
