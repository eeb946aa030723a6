/** Separate compilation: each tool reads the other's episode. */
import {
  attribute,
  type Case,
  complex,
  element,
  extension,
  on,
  schema,
  simple,
  values,
} from "../case.ts";

function episode(
  name: string,
  base: string,
  body: string,
  namespace = "urn:b",
): Case {
  const imported = `<xs:import ${
    namespace && `namespace="${namespace}"`
  } schemaLocation="base.xsd"/>`;
  return {
    name: `episode ${name}`,
    kind: "episode",
    files: {
      "base.xsd": schema(base, namespace),
      "a.xsd": schema(imported + body),
    },
    args: "-extension",
  };
}

const INT = element("n", 'type="xs:int"');

export const EPISODES: Case[] = [
  {
    ...episode(
      "of types, enums and elements",
      complex(
        "Base",
        INT + element("in", "", complex("", INT)),
      ) + extension("Sub", "b:Base") +
        simple("colour", "xs:string", values("red")) +
        simple("code", "xs:token") +
        element("own", "", complex("", INT)) +
        element("typed", 'type="b:Base"') +
        attribute("shade", 'type="b:colour"'),
      extension(
        "A",
        "b:Base",
        element("c", 'type="b:colour"') + element("k", 'type="b:code"') +
          '<xs:element ref="b:own"/><xs:element ref="b:typed"/>',
      ) +
        complex(
          "B",
          `<xs:choice maxOccurs="2">${element("p", 'type="b:Base"')}${
            element("q", 'type="b:Sub"')
          }</xs:choice>`,
          '<xs:attribute ref="b:shade" default="red"/>',
        ) +
        simple("tint", "b:colour") + element("mine", 'type="b:Sub"'),
    ),
    // We give what a single run gives: the common superclass, and the default.
    differs: /pOrQ|POrQ|getShade/,
  },
  episode(
    "of substitution groups",
    element("head", 'type="b:Base"') +
      element("member", 'type="b:Base" substitutionGroup="b:head"') +
      complex("Base", INT) + element("nil", 'type="xs:int" nillable="true"'),
    element("mine", 'type="t:A" substitutionGroup="b:head"') +
      extension("A", "b:Base") +
      complex(
        "B",
        '<xs:element ref="b:head" maxOccurs="2"/><xs:element ref="b:nil" minOccurs="0"/>',
      ),
  ),
  episode(
    "of groups",
    `<xs:group name="g"><xs:sequence>${INT}${
      element("b", 'type="b:Base"')
    }</xs:sequence></xs:group>
    <xs:attributeGroup name="h">${
      attribute("x", 'type="xs:int"')
    }</xs:attributeGroup>` + complex("Base", ""),
    complex("A", '<xs:group ref="b:g"/>', '<xs:attributeGroup ref="b:h"/>'),
  ),
  episode(
    "of simple and mixed content",
    `<xs:complexType name="Value"><xs:simpleContent><xs:extension base="xs:int"/></xs:simpleContent></xs:complexType>
    <xs:complexType name="Text" mixed="true"><xs:sequence>${INT}</xs:sequence></xs:complexType>`,
    `<xs:complexType name="A"><xs:simpleContent><xs:extension base="b:Value">${
      attribute("unit")
    }</xs:extension></xs:simpleContent></xs:complexType>
    <xs:complexType name="B" mixed="true"><xs:complexContent><xs:extension base="b:Text">${
      attribute("lang")
    }</xs:extension></xs:complexContent></xs:complexType>`,
  ),
  episode(
    "of no namespace",
    complex("Base", INT) + simple("colour", "xs:string", values("red")),
    extension("A", "Base", element("c", 'type="colour"')),
    "",
  ),
  episode(
    "under global bindings",
    on(
      '<j:globalBindings localScoping="toplevel"><j:serializable uid="1"/><x:simple/></j:globalBindings>',
    ) +
      element("root", 'type="b:Base"') +
      complex("Base", element("in", "", complex("", INT))),
    extension("A", "b:Base", '<xs:element ref="b:root" maxOccurs="2"/>'),
  ),
];
