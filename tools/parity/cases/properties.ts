/** `property`, `dom`, and what bears on binary data. */
import {
  attribute,
  type Case,
  complex,
  element,
  inline,
  on,
  simple,
} from "../case.ts";

const property = (attributes: string, body = "") =>
  on(`<j:property ${attributes}>${body}</j:property>`);
const named = (name: string) => property(`name="${name}"`);
const based = (name: string) => property("", `<j:baseType name="${name}"/>`);
const PAIR = element("p", 'type="xs:int"') + element("q", 'type="xs:string"');
const DOM = on("<j:dom/>");

function simpleContent(name: string, base: string, annotation: string): string {
  return `<xs:complexType name="${name}">${annotation}<xs:simpleContent><xs:extension base="${base}">
    ${attribute("unit")}</xs:extension></xs:simpleContent></xs:complexType>`;
}

export const PROPERTIES: Case[] = [
  inline(
    "property name on elements and attributes",
    element("g", 'type="xs:int"', named("fromGlobal")) +
      element("h", 'type="xs:int"', named("loses")) +
      attribute("ga", "", named("globalAttribute")) +
      complex(
        "A",
        element("a", 'type="xs:int"', named("my_URL")) +
          element("b", "", named("class")) +
          element("c", 'maxOccurs="2"', named("Upper")) +
          element("d", "", named("default")) +
          `<xs:element ref="t:g"/><xs:element ref="t:h">${
            named("wins")
          }</xs:element><xs:any namespace="##other">${named("rest")}</xs:any>`,
        `${attribute("e", "", named("a-b"))}<xs:attribute ref="t:ga"/>`,
      ) + complex("B", '<xs:element ref="t:h"/>'),
  ),
  inline(
    "property name on groups",
    `<xs:group name="g"><xs:sequence>${PAIR}</xs:sequence></xs:group>` +
      `<xs:group name="h">${
        named("fromDefinition")
      }<xs:choice>${PAIR}</xs:choice></xs:group>` +
      complex("A", `<xs:choice>${named("either")}${PAIR}</xs:choice>`) +
      complex(
        "B",
        `<xs:choice maxOccurs="2">${named("items")}${PAIR}</xs:choice>`,
      ) +
      complex("C", `<xs:group ref="t:g">${named("both")}</xs:group>`) +
      complex("D", named("all") + PAIR) +
      complex("E", '<xs:group ref="t:h" maxOccurs="2"/>') +
      complex("G", '<xs:group ref="t:h"/>'),
  ),
  inline(
    "property name on complex types",
    simpleContent("A", "xs:int", named("amount")) +
      `<xs:complexType name="B" mixed="true">${
        named("parts")
      }<xs:sequence>${PAIR}</xs:sequence></xs:complexType>` +
      `<xs:complexType name="D" mixed="true">${named("text")}</xs:complexType>`,
  ),
  inline(
    "property name resolves a clash",
    complex(
      "A",
      PAIR + element("p", 'type="xs:int"', named("secondP")),
      attribute("q", "", named("qAttribute")),
    ),
  ),
  inline(
    "property settings",
    complex(
      "A",
      element(
        "a",
        'type="xs:int" maxOccurs="2"',
        property('collectionType="indexed"'),
      ) +
        element(
          "b",
          'type="xs:int" maxOccurs="2"',
          property(
            'collectionType="java.util.Vector" generateIsSetMethod="true"',
          ),
        ) +
        element(
          "c",
          'type="xs:int" minOccurs="0"',
          property('generateIsSetMethod="true"'),
        ) +
        element(
          "d",
          'type="xs:int"',
          property('generateElementProperty="true"'),
        ) +
        element(
          "e",
          'type="xs:int" nillable="true" minOccurs="0"',
          property('generateElementProperty="false"'),
        ) +
        element(
          "f",
          'type="xs:string" maxOccurs="2"',
          property('generateElementProperty="true"'),
        ) +
        `<xs:choice maxOccurs="2">${
          property('generateElementProperty="true"')
        }${PAIR}</xs:choice>`,
      attribute(
        "g",
        'type="xs:int" fixed="3"',
        property('fixedAttributeAsConstantProperty="true" name="myFixed"'),
      ) +
        attribute(
          "h",
          'type="xs:NMTOKENS"',
          property('collectionType="indexed"'),
        ) +
        attribute(
          "i",
          'type="xs:QName" fixed="t:x"',
          property('fixedAttributeAsConstantProperty="true"'),
        ),
    ),
  ),
  inline(
    "property defaults on a schema",
    on(
      '<j:globalBindings collectionType="indexed"/><j:property generateIsSetMethod="true"/>',
    ) +
      complex(
        "A",
        element("a", 'type="xs:int" maxOccurs="2"') +
          element(
            "b",
            'type="xs:int"',
            property('generateIsSetMethod="false"'),
          ) + element("c", "", named("other")),
        attribute("d", 'type="xs:int"'),
      ),
  ),
  inline(
    "property baseType name",
    complex("B", "") + complex(
      "A",
      element("a", 'type="t:B"', based("java.lang.Object")) +
        element("b", 'type="t:B" maxOccurs="2"', based("java.lang.Object")) +
        element("c", 'type="xs:IDREF"', based("t.B")) +
        element("d", 'type="xs:int"', based("java.lang.Number")),
      attribute("e", 'type="xs:IDREF"', based("t.B")) +
        attribute("f", 'type="xs:IDREFS"', based("t.B")),
    ),
  ),
  inline(
    "dom",
    element("g", 'type="xs:int"', DOM) + complex("Raw", PAIR, "", DOM) +
      complex("A", element("a", 'type="xs:int"', DOM)) +
      complex("B", `<xs:any maxOccurs="2">${DOM}</xs:any>`) +
      complex("C", '<xs:element ref="t:g" maxOccurs="2"/>') +
      complex("D", element("r", 'type="t:Raw"')) +
      complex(
        "E",
        `<xs:choice maxOccurs="2">${element("a", "", on("<x:dom/>"))}${
          element("b", 'type="xs:int"')
        }</xs:choice>`,
      ),
  ),
  inline(
    "inlineBinaryData",
    element("g", 'type="xs:base64Binary"', on("<j:inlineBinaryData/>")) +
      complex(
        "A",
        `${
          element("a", 'type="xs:base64Binary"', on("<j:inlineBinaryData/>"))
        }<xs:element ref="t:g"/>`,
      ),
  ),
  inline(
    "expectedContentTypes",
    element(
      "g",
      'type="xs:base64Binary" mime:expectedContentTypes="image/png"',
    ) +
      simple("picture", "xs:base64Binary").replace(
        ">",
        ' mime:expectedContentTypes="image/gif">',
      ) +
      simpleContent("B", "xs:base64Binary", "").replace(
        ">",
        ' mime:expectedContentTypes="text/xml">',
      ) +
      complex(
        "A",
        [
          "image/jpeg",
          "image/*",
          "text/xml",
          "application/xml",
          "text/plain",
          "application/octet-stream",
          "*/*",
          "image/png, image/gif",
          "text/xml, image/png",
          "application/soap+xml",
          "text/plain; charset=utf-8",
        ]
          .map((type, index) =>
            element(
              `e${index}`,
              `type="xs:base64Binary" mime:expectedContentTypes="${type}"`,
            )
          ).join("") +
          element(
            "many",
            'type="xs:base64Binary" maxOccurs="2" mime:expectedContentTypes="application/pdf"',
          ) +
          element(
            "hex",
            'type="xs:hexBinary" mime:expectedContentTypes="application/pdf"',
          ) +
          element("typed", 'type="t:picture"') + '<xs:element ref="t:g"/>',
      ),
  ),
];
