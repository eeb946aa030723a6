/** Each attribute and child of `globalBindings`. */
import {
  attribute,
  bindings,
  type Case,
  complex,
  element,
  extension,
  inline,
  on,
  simple,
  values,
} from "../case.ts";
import { SAMPLER } from "./sampler.ts";

const SUPERTYPES = {
  "Base.java": "package s; public class Base {}",
  "Face.java": "package s; public interface Face {}",
};

const MIXED_EXTENSION = `
  <xs:complexType name="A" mixed="true"><xs:sequence>${
  element("a", 'type="xs:int"')
}</xs:sequence></xs:complexType>
  <xs:complexType name="B" mixed="true"><xs:complexContent><xs:extension base="t:A">
    <xs:sequence>${element("b", 'type="xs:int"')}</xs:sequence>
  </xs:extension></xs:complexContent></xs:complexType>`;

const RESTRICTION = `
  ${complex("A", element("a", 'type="xs:int" minOccurs="0"'), attribute("c"))}
  <xs:complexType name="B"><xs:complexContent><xs:restriction base="t:A">
    <xs:sequence>${element("a", 'type="xs:int"')}</xs:sequence>
  </xs:restriction></xs:complexContent></xs:complexType>`;

const CHOICES = `
  <xs:group name="pick"><xs:choice>${element("p", 'type="xs:int"')}${
  element("q", 'type="xs:date"')
}</xs:choice></xs:group>
  ${
  complex(
    "A",
    `${element("a")}<xs:choice>${element("b", 'type="xs:string"')}${
      element("c", 'type="xs:string"')
    }</xs:choice><xs:group ref="t:pick"/>`,
  )
}
  <xs:complexType name="B"><xs:group ref="t:pick" minOccurs="0"/></xs:complexType>
  <xs:complexType name="C"><xs:choice>${
  element("a", 'type="xs:int" maxOccurs="3"')
}
    <xs:sequence>${element("b", 'type="t:A"')}${
  element("c", 'type="t:B"')
}</xs:sequence></xs:choice></xs:complexType>`;

const SIMPLE_MODE = `
  ${element("only", 'type="t:A"')}${element("one", 'type="t:B"')}${
  element("two", 'type="t:B"')
}
  ${element("head", 'type="t:C"')}${
  element("member", 'type="t:D" substitutionGroup="t:head"')
}
  ${element("nil", 'type="t:E" nillable="true"')}${complex("E", "")}
  ${
  complex(
    "A",
    `${element("child", 'type="xs:int" maxOccurs="2"')}${
      element("key", 'maxOccurs="2"', on('<j:property name="index"/>'))
    }
    <xs:element ref="t:head" maxOccurs="2"/><xs:element ref="t:one" minOccurs="0"/><xs:element ref="t:nil" minOccurs="0"/>
    <xs:any namespace="##other" maxOccurs="2"/>`,
    attribute("token", 'type="xs:NMTOKENS"'),
  )
}
  ${complex("B", '<xs:element ref="t:only"/>')}${complex("C", "")}${
  extension("D", "t:C")
}`;

function global(attributes: string, children = "", body = SAMPLER): Case {
  const name = `globalBindings ${attributes}${children}`.replaceAll('"', "");
  return inline(name + (body === SAMPLER ? "" : " in depth"), body, {
    "b.xjb": bindings(
      `<j:globalBindings ${attributes}>${children}</j:globalBindings>`,
    ),
    ...children.includes('"s.') && SUPERTYPES,
  });
}

export const GLOBALS: Case[] = [
  global(
    'enableFailFastCheck="true"',
    '<x:typeSubstitution type="complex"/><x:noValidator/>',
  ),
  { ...global('collectionType="indexed"'), only: "jakarta" },
  {
    ...global('collectionType="indexed" generateIsSetMethod="true"'),
    only: "jakarta",
  },
  global(
    'collectionType="java.util.LinkedList" fixedAttributeAsConstantProperty="true"',
  ),
  global('generateIsSetMethod="true"'),
  global('generateElementProperty="false"'),
  global('generateElementProperty="true"'),
  global("", "<x:generateElementProperty>false</x:generateElementProperty>"),
  global('generateElementClass="true"', '<j:serializable uid="7"/>'),
  { ...global('generateValueClass="false"'), only: "jakarta" },
  global('generateMixedExtensions="true"', "", MIXED_EXTENSION),
  global('choiceContentProperty="true"'),
  global('choiceContentProperty="true"', "", CHOICES),
  global(
    'enableJavaNamingConventions="false"',
    "",
    complex(
      "A",
      element("a", 'type="xs:int"', on('<j:property name="my_name"/>')) +
        element("b_c"),
      "",
      on('<j:class name="my_class"/>'),
    ) +
      simple(
        "E",
        "xs:string",
        values("a"),
        on('<j:typesafeEnumClass name="my_enum"/>'),
      ),
  ),
  global('mapSimpleTypeDef="true"'),
  global('underscoreBinding="asCharInWord"'),
  global('localScoping="toplevel"'),
  { ...global('optionalProperty="primitive"'), only: "jakarta" },
  global('optionalProperty="isSet"'),
  global(
    'typesafeEnumBase="xs:int xs:string" typesafeEnumMemberName="generateName"',
  ),
  global('typesafeEnumBase="xs:NCName"'),
  global('typesafeEnumMaxMembers="2"'),
  { ...global('typesafeEnumMemberName="generateError"'), kind: "refused" },
  global("", "<j:serializable/>"),
  global(
    "",
    '<x:serializable uid="-3"/><x:superClass name="s.Base"/><x:superInterface name="s.Face"/>',
  ),
  global("", "<x:simple/>"),
  global("", "<x:simple/>", SIMPLE_MODE),
  global("", "<x:treatRestrictionLikeNewType/>", RESTRICTION),
];
