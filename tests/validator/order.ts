/** A schema and a valid document that the tests of messages break in many ways. */
import { grammarOf } from "./support.ts";

export function orderGrammar() {
  return grammarOf(
    `
<xs:element name="order">
  <xs:complexType>
    <xs:sequence>
      <xs:element name="customer" type="xs:string"/>
      <xs:element name="placed" type="xs:date"/>
      <xs:element name="note" type="xs:string" minOccurs="0"/>
      <xs:choice>
        <xs:element name="pickup" type="xs:string"/>
        <xs:element name="address" type="xs:string"/>
      </xs:choice>
      <xs:element name="line" type="Line" maxOccurs="unbounded"/>
    </xs:sequence>
    <xs:attribute name="status" type="Status" use="required"/>
  </xs:complexType>
  <xs:key name="sku"><xs:selector xpath="o:line"/><xs:field xpath="@sku"/></xs:key>
</xs:element>
<xs:complexType name="Line">
  <xs:sequence>
    <xs:element name="quantity" type="xs:positiveInteger"/>
    <xs:element name="price" type="xs:decimal"/>
  </xs:sequence>
  <xs:attribute name="sku" type="Sku" use="required"/>
</xs:complexType>
<xs:complexType name="GiftLine"><xs:complexContent><xs:extension base="Line">
  <xs:sequence><xs:element name="wrapping" type="xs:string"/></xs:sequence>
</xs:extension></xs:complexContent></xs:complexType>
<xs:simpleType name="Status"><xs:restriction base="xs:token">
  <xs:enumeration value="open"/><xs:enumeration value="shipped"/>
</xs:restriction></xs:simpleType>
<xs:simpleType name="Code"><xs:restriction base="xs:string">
  <xs:pattern value="[A-Z]+-[0-9]+"/>
</xs:restriction></xs:simpleType>
<xs:simpleType name="Sku"><xs:restriction base="Code">
  <xs:pattern value=".{4}"/>
</xs:restriction></xs:simpleType>`,
    {
      attributes: 'targetNamespace="urn:o" xmlns="urn:o" xmlns:o="urn:o" ' +
        'elementFormDefault="qualified"',
    },
  );
}

export const ORDER = `<order xmlns="urn:o" status="open">
  <customer>Café Åse 🍰</customer>
  <placed>2024-05-01</placed>
  <address>1 Quay &amp; Dock</address>
  <line sku="AB-1"><quantity>2</quantity><price>9.50</price></line>
  <line sku="AB-2"><quantity>1</quantity><price>3</price></line>
</order>`;
