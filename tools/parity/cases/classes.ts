/** `class`, `schemaBindings`, `factoryMethod` and `xjc:substitutable`. */
import {
  at,
  attribute,
  bindings,
  type Case,
  complex,
  element,
  extension,
  inline,
  on,
  schema,
  simple,
  values,
} from "../case.ts";
import { SAMPLER } from "./sampler.ts";

const named = (name: string) => on(`<j:class name="${name}"/>`);
const factory = (name: string) => on(`<j:factoryMethod name="${name}"/>`);
const INT = element("n", 'type="xs:int"');
const EXISTING = {
  "Existing.java": "package s; public class Existing {}",
};

function transform(name: string, rules: string): Case {
  const body =
    `<j:schemaBindings><j:nameXmlTransform>${rules}</j:nameXmlTransform></j:schemaBindings>`;
  return inline(`nameXmlTransform ${name}`, SAMPLER, {
    "b.xjb": bindings(at("/xs:schema", body)),
  });
}

const mixed = (type: string) =>
  type.replace("<xs:complexType", '$& mixed="true"');

export const CLASSES: Case[] = [
  inline(
    "factoryMethod on a class with local elements",
    complex(
      "A",
      element("n", 'type="xs:int" nillable="true" minOccurs="0"'),
      "",
      factory("Top"),
    ),
  ),
  inline(
    "class on an element and its type, under xjc:simple",
    on("<j:globalBindings><x:simple/></j:globalBindings>") +
      element("a", 'type="t:A"', named("Root")) +
      complex("A", INT, "", named("Base")),
  ),
  inline(
    "names and superclasses under generateMixedExtensions",
    on(
      '<j:globalBindings generateMixedExtensions="true" generateIsSetMethod="true"/>',
    ) +
      complex("Empty", "") + mixed(extension("Text", "t:Empty", INT)) +
      mixed(extension("rich_text", "t:Text", element("m", 'type="xs:int"'))),
  ),
  inline(
    "class name on types",
    complex(
      "A",
      element("in", "", complex("", INT, "", named("inner_one"))),
      "",
      named("my-a"),
    ) +
      extension("B", "t:A") +
      element("root", "", complex("", INT, "", named("RootType"))),
  ),
  inline(
    "class name on global elements",
    element("text", 'type="xs:string" default="x"', named("Text")) +
      element("typed", 'type="t:A"', named("Typed")) +
      element("own", "", named("Mine") + complex("", INT)) +
      element(
        "sub",
        'type="xs:string" substitutionGroup="t:text"',
        named("Sub"),
      ) +
      complex(
        "A",
        '<xs:element ref="t:text"/><xs:element ref="t:typed" minOccurs="0"/><xs:element ref="t:own" maxOccurs="2"/>',
      ),
  ),
  inline(
    "class name on local elements",
    complex(
      "A",
      element("one", 'type="xs:int"', named("First")) +
        element("two", 'type="t:A" minOccurs="0"', named("Second")) +
        `<xs:choice maxOccurs="9">${
          element("p", 'type="xs:string"', named("P"))
        }${element("q", 'type="xs:string"', named("Q"))}</xs:choice>`,
    ),
  ),
  inline(
    "class name on a simple type",
    simple("code", "xs:string", "", named("CodeValue")) +
      complex("A", element("c", 'type="t:code"')),
  ),
  inline(
    "class ref",
    complex("A", INT, "", on('<j:class ref="s.Existing"/>')) +
      extension("B", "t:A", element("m")) +
      element("a", 'type="t:A"') +
      element("own", "", on('<j:class ref="s.Existing"/>') + complex("", INT)) +
      complex(
        "C",
        `${
          element("x", 'type="t:A" maxOccurs="2"')
        }<xs:element ref="t:own"/><xs:element ref="t:a"/>`,
      ),
    EXISTING,
  ),
  inline(
    "class implClass",
    complex("A", INT, "", on('<j:class implClass="s.Better"/>')) +
      extension("B", "t:A") + element("a", 'type="t:A"') +
      complex(
        "C",
        element("one", 'type="t:A"') +
          element("many", 'type="t:A" maxOccurs="2"') +
          `<xs:choice maxOccurs="2">${element("p", 'type="t:A"')}${
            element("q", 'type="xs:int"')
          }</xs:choice>`,
      ),
    { "Better.java": "package s; public class Better extends t.A {}" },
  ),
  inline(
    "javadoc",
    on(
      '<j:schemaBindings><j:package name="t.doc"><j:javadoc>A &lt;b>package&lt;/b></j:javadoc></j:package></j:schemaBindings>',
    ) +
      complex(
        "A",
        element(
          "a",
          "",
          on("<j:property><j:javadoc>A property</j:javadoc></j:property>"),
        ),
        "",
        on("<j:class><j:javadoc>A class</j:javadoc></j:class>"),
      ),
  ),
  inline(
    "factoryMethod",
    complex(
      "A",
      element(
        "n",
        'type="xs:int" nillable="true" minOccurs="0"',
        factory("local_n"),
      ) + element("in", "", complex("", "", "", factory("Nested"))),
      "",
      factory("makeA"),
    ) +
      element("e", 'type="xs:int"', factory("Other")) +
      element("own", "", factory("Mine") + complex("", INT)),
  ),
  inline(
    "substitutable",
    element("head", 'type="t:A"', on("<x:substitutable/>")) +
      complex("A", INT) +
      complex("B", '<xs:element ref="t:head"/>') +
      complex("C", '<xs:element ref="t:head" maxOccurs="2"/>'),
  ),
  transform("typeName", '<j:typeName prefix="my" suffix="_t"/>'),
  transform("elementName", '<j:elementName prefix="El" suffix="x"/>'),
  transform(
    "anonymousTypeName",
    '<j:anonymousTypeName suffix="Anon"/><j:modelGroupName prefix="G"/>',
  ),
  inline(
    "nameXmlTransform beside explicit names",
    on(
      '<j:schemaBindings><j:nameXmlTransform><j:typeName suffix="T"/><j:elementName suffix="E"/><j:anonymousTypeName prefix="An"/></j:nameXmlTransform></j:schemaBindings>',
    ) +
      complex(
        "A",
        element("in", "", complex("", "")),
        attribute(
          "k",
          "",
          simple(
            "",
            "xs:string",
            values("a"),
            on('<j:typesafeEnumClass name="Kind"/>'),
          ),
        ),
        named("Kept"),
      ) +
      element("e", 'type="xs:int"', on("<j:class/>")) +
      simple(
        "s",
        "xs:string",
        values("a"),
        on('<j:typesafeEnumClass name="Also"/>'),
      ),
  ),
  inline(
    "package shared by two namespaces",
    on('<j:schemaBindings><j:package name="one"/></j:schemaBindings>') +
      '<xs:import namespace="urn:b" schemaLocation="b.xsd"/>' +
      complex("A", `${INT}<xs:element ref="b:e"/>`),
    {
      "b.xsd": schema(
        on('<j:schemaBindings><j:package name="one"/></j:schemaBindings>') +
          element("e", 'type="b:B"') + complex("B", INT) + complex("C", INT),
        "urn:b",
      ),
    },
  ),
  inline(
    "schemaBindings map",
    '<xs:import namespace="urn:b" schemaLocation="b.xsd"/>' +
      complex("A", element("s", 'type="b:s"') + element("r", 'type="b:R"')),
    {
      ...EXISTING,
      "b.xsd": schema(
        on('<j:schemaBindings map="false"/>') + complex("Unused", INT) +
          element("e", 'type="xs:int"') + simple("s", "xs:short") +
          complex("R", "", "", on('<j:class ref="s.Existing"/>')),
        "urn:b",
      ),
    },
  ),
];
