import { bind, xsd, xsdIn } from "../support/bound.ts";

export const { context, elements, types } = await bind({
  "orders.xsd": xsdIn(
    "urn:orders",
    `<xs:import namespace="urn:notes" schemaLocation="notes.xsd"/>
    <xs:element name="order"><xs:complexType><xs:sequence>
      <xs:element ref="line" maxOccurs="unbounded"/>
      <xs:choice minOccurs="0">
        <xs:element name="card" type="xs:string"/><xs:element name="iban" type="xs:string"/>
      </xs:choice>
      <xs:element ref="notes:note" minOccurs="0"/>
      <xs:element name="extra" minOccurs="0"><xs:complexType><xs:sequence>
        <xs:any processContents="lax"/>
      </xs:sequence><xs:anyAttribute processContents="skip"/></xs:complexType></xs:element>
      <xs:element ref="order" minOccurs="0"/>
    </xs:sequence></xs:complexType>
    <xs:unique name="sku"><xs:selector xpath="*"/><xs:field xpath="@sku"/></xs:unique></xs:element>
    <xs:element name="line" type="Line"/>
    <xs:complexType name="Line">
      <xs:sequence><xs:element name="price" type="Price"/></xs:sequence>
      <xs:attribute name="sku" type="xs:string"/>
      <xs:attribute name="count" type="xs:unsignedByte"/>
      <xs:attribute name="after" type="xs:IDREF"/>
    </xs:complexType>
    <xs:complexType name="Gift"><xs:complexContent><xs:extension base="Line">
      <xs:attribute name="to" type="xs:string" use="required"/>
    </xs:extension></xs:complexContent></xs:complexType>
    <xs:simpleType name="Price"><xs:restriction base="xs:decimal">
      <xs:minInclusive value="0"/></xs:restriction></xs:simpleType>`,
    'xmlns:notes="urn:notes"',
  ),
  "notes.xsd": xsd(
    `<xs:element name="note"><xs:complexType mixed="true"><xs:sequence>
      <xs:element name="em" minOccurs="0"><xs:complexType><xs:sequence>
        <xs:element name="word" type="xs:string"/>
      </xs:sequence></xs:complexType></xs:element>
    </xs:sequence></xs:complexType></xs:element>`,
    'targetNamespace="urn:notes"',
  ),
});

export const order = (body) => `<order xmlns="urn:orders">${body}</order>`;
export const line = (price, attributes = "") =>
  `<line${attributes}><price>${price}</price></line>`;
