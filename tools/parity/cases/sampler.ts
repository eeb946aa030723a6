import {
  attribute,
  complex,
  element,
  extension,
  simple,
  values,
} from "../case.ts";

/** One of each construct on which a global setting or a flag may bear. */
export const SAMPLER = `
  ${element("order", 'type="t:order_type"')}
  ${element("note", 'type="xs:string"')}
  ${element("remark", 'type="xs:string" substitutionGroup="t:note"')}
  ${
  element("batch", "", complex("", '<xs:element ref="t:order" maxOccurs="9"/>'))
}
  ${
  complex(
    "order_type",
    `${element("ship_to", 'type="xs:string"')}
    ${element("count", 'type="xs:int"')}
    ${element("weight", 'type="xs:double" minOccurs="0"')}
    ${element("urgent", 'type="xs:boolean" minOccurs="0"')}
    ${element("rank", 'type="xs:int" minOccurs="0" nillable="true"')}
    ${element("size", 'type="xs:long" nillable="true"')}
    ${element("score", 'type="xs:int" maxOccurs="unbounded"')}
    ${element("scan", 'type="xs:base64Binary" minOccurs="0" maxOccurs="2"')}
    ${element("code", 'type="t:code"')}
    ${element("codes", 'type="xs:NMTOKENS"')}
    ${
      element(
        "entry",
        'maxOccurs="unbounded"',
        complex("", element("part", "", complex("", ""))),
      )
    }
    <xs:element ref="t:note" minOccurs="0"/>
    <xs:any namespace="##other" processContents="lax" minOccurs="0"/>`,
    `${attribute("state", 'type="t:state" default="on_hold"')}
    ${attribute("level", 'type="t:level"')}
    ${attribute("odd", 'type="t:odd"')}
    ${attribute("copies", 'type="xs:int"')}
    ${attribute("paid", 'type="xs:boolean" default="false"')}
    ${attribute("serial", 'type="xs:long" use="required"')}
    ${attribute("schemaVersion", 'type="xs:decimal" fixed="1.0"')}
    <xs:anyAttribute/>`,
  )
}
  ${
  extension(
    "rushOrder",
    "t:order_type",
    `${element("by", 'type="xs:date"')}
    <xs:choice maxOccurs="unbounded">
      ${element("box", 'type="xs:int"')}${element("city", 'type="xs:string"')}
    </xs:choice>`,
  )
}
  <xs:complexType name="payment"><xs:choice>
    ${element("card", 'type="xs:string"')}${element("cash", 'type="xs:int"')}
  </xs:choice></xs:complexType>
  <xs:complexType name="amount"><xs:simpleContent><xs:extension base="xs:int">
    ${attribute("unit", 'type="t:code"')}
  </xs:extension></xs:simpleContent></xs:complexType>
  <xs:complexType name="text" mixed="true">
    <xs:sequence>${
  element("em", 'type="xs:string" minOccurs="0"')
}</xs:sequence>
  </xs:complexType>
  ${simple("code", "xs:token", '<xs:maxLength value="3"/>')}
  ${simple("state", "xs:string", values("open", "on_hold", "doneAndDusted"))}
  ${simple("level", "xs:int", values("1", "2"))}
  ${simple("odd", "xs:string", values("a", "1st", "+"))}`;
