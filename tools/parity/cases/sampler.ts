/** One of each construct on which a global setting or a flag may bear. */
export const SAMPLER = `
  <xs:element name="order" type="t:order_type"/>
  <xs:element name="note" type="xs:string"/>
  <xs:element name="remark" type="xs:string" substitutionGroup="t:note"/>
  <xs:element name="batch"><xs:complexType><xs:sequence>
    <xs:element ref="t:order" maxOccurs="9"/>
  </xs:sequence></xs:complexType></xs:element>

  <xs:complexType name="order_type">
    <xs:sequence>
      <xs:element name="ship_to" type="xs:string"/>
      <xs:element name="count" type="xs:int"/>
      <xs:element name="weight" type="xs:double" minOccurs="0"/>
      <xs:element name="urgent" type="xs:boolean" minOccurs="0"/>
      <xs:element name="rank" type="xs:int" minOccurs="0" nillable="true"/>
      <xs:element name="size" type="xs:long" nillable="true"/>
      <xs:element name="score" type="xs:int" maxOccurs="unbounded"/>
      <xs:element name="scan" type="xs:base64Binary" minOccurs="0" maxOccurs="2"/>
      <xs:element name="code" type="t:code"/>
      <xs:element name="codes" type="xs:NMTOKENS"/>
      <xs:element name="entry" maxOccurs="unbounded"><xs:complexType><xs:sequence>
        <xs:element name="part"><xs:complexType/></xs:element>
      </xs:sequence></xs:complexType></xs:element>
      <xs:element ref="t:note" minOccurs="0"/>
      <xs:any namespace="##other" processContents="lax" minOccurs="0"/>
    </xs:sequence>
    <xs:attribute name="state" type="t:state" default="on_hold"/>
    <xs:attribute name="level" type="t:level"/>
    <xs:attribute name="odd" type="t:odd"/>
    <xs:attribute name="copies" type="xs:int"/>
    <xs:attribute name="paid" type="xs:boolean" default="false"/>
    <xs:attribute name="serial" type="xs:long" use="required"/>
    <xs:attribute name="schemaVersion" type="xs:decimal" fixed="1.0"/>
    <xs:anyAttribute/>
  </xs:complexType>
  <xs:complexType name="rushOrder"><xs:complexContent><xs:extension base="t:order_type">
    <xs:sequence>
      <xs:element name="by" type="xs:date"/>
      <xs:choice maxOccurs="unbounded">
        <xs:element name="box" type="xs:int"/>
        <xs:element name="city" type="xs:string"/>
        <xs:element name="via" type="t:payment"/>
      </xs:choice>
    </xs:sequence>
  </xs:extension></xs:complexContent></xs:complexType>
  <xs:complexType name="payment"><xs:choice>
    <xs:element name="card" type="xs:string"/>
    <xs:element name="cash" type="xs:int"/>
  </xs:choice></xs:complexType>
  <xs:complexType name="amount"><xs:simpleContent><xs:extension base="xs:int">
    <xs:attribute name="unit" type="t:code"/>
  </xs:extension></xs:simpleContent></xs:complexType>
  <xs:complexType name="text" mixed="true"><xs:sequence>
    <xs:element name="em" type="xs:string" minOccurs="0"/>
  </xs:sequence></xs:complexType>

  <xs:simpleType name="code"><xs:restriction base="xs:token">
    <xs:maxLength value="3"/>
  </xs:restriction></xs:simpleType>
  <xs:simpleType name="state"><xs:restriction base="xs:string">
    <xs:enumeration value="open"/><xs:enumeration value="on_hold"/><xs:enumeration value="doneAndDusted"/>
  </xs:restriction></xs:simpleType>
  <xs:simpleType name="level"><xs:restriction base="xs:int">
    <xs:enumeration value="1"/><xs:enumeration value="2"/>
  </xs:restriction></xs:simpleType>
  <xs:simpleType name="odd"><xs:restriction base="xs:string">
    <xs:enumeration value="a"/><xs:enumeration value="1st"/><xs:enumeration value="+"/>
  </xs:restriction></xs:simpleType>`;
