/** How binding files say what they customise, and what both tools refuse. */
import {
  at,
  attribute,
  bindings,
  type Case,
  complex,
  element,
  inline,
  on,
  schema,
  strictSchema,
} from "../case.ts";

const BODY = element("root", 'type="t:A"') +
  complex(
    "A",
    element("one", 'type="xs:int"') +
      element("in", "", complex("", "", attribute("id"))),
    attribute("id"),
  ) +
  complex("B", element("one") + element("two")) +
  complex(
    "C",
    `<xs:choice maxOccurs="2">${element("p")}${element("q")}</xs:choice>`,
  );
const TYPE_A = "//xs:complexType[@name='A']";
const CLASS = '<j:class name="Renamed"/>';
const PROPERTY = '<j:property name="renamed"/>';
const PACKAGE =
  '<j:schemaBindings><j:package name="moved"/></j:schemaBindings>';
const WSDL = `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"><types>
  ${
  schema(
    `<xs:import namespace="urn:b"/>${complex("A", element("b", 'type="b:B"'))}`,
  )
}
  ${schema(complex("B", ""), "urn:b")}</types></definitions>`;

function bound(name: string, body: string): Case {
  return inline(`target ${name}`, BODY, { "b.xjb": bindings(body) });
}

function refused(name: string, body: string, args = "-extension"): Case {
  const files = { "a.xsd": strictSchema(BODY), "b.xjb": bindings(body) };
  return { name: `refusal of ${name}`, files, args, kind: "refused" };
}

const scd = (path: string, body: string, attributes = "") =>
  `<j:bindings scd="${path}" ${attributes}>${body}</j:bindings>`;

export const TARGETS: Case[] = [
  bound(
    "nested paths",
    at(
      TYPE_A,
      `${CLASS}<j:bindings node=".//xs:element[1]">${PROPERTY}</j:bindings>`,
    ),
  ),
  bound(
    "XPath functions and axes",
    at("//xs:attribute[../@name = 'A']/parent::*", CLASS) +
      at(
        "(//xs:element[starts-with(@name, 'tw') or @name = 'none'])[last()]",
        PROPERTY,
      ),
  ),
  bound(
    "multiple and required",
    at("//xs:attribute", PROPERTY, 'multiple="true"') +
      at("//xs:notation", CLASS, 'required="false"'),
  ),
  {
    ...bound(
      "any schema",
      `<j:bindings schemaLocation="*"><j:bindings node="${TYPE_A}">${CLASS}</j:bindings></j:bindings>`,
    ),
    only: "jakarta",
  },
  bound(
    "scd",
    scd("x-schema::t", PACKAGE + scd("~t:A", CLASS + scd("@id", PROPERTY))) +
      scd("/type::t:B/model::sequence/*[2]", PROPERTY) +
      scd("t:root/~t:A/model::*/t:in/~0", '<j:class name="Inner"/>') +
      scd("~t:Missing", CLASS, 'if-exists="true"'),
  ),
  inline(
    "target in an inline bindings element",
    on(`<j:bindings node="${TYPE_A}">${CLASS}</j:bindings>`) + BODY,
  ),
  inline("target in the old namespace", BODY, {
    "b.xjb": bindings(at(TYPE_A, CLASS)).replace(
      "https://jakarta.ee",
      "http://java.sun.com",
    ).replace("3.0", "2.1"),
  }),
  {
    name: "target in a WSDL",
    files: {
      "a.wsdl": WSDL,
      "b.xjb": bindings(
        at("//xs:schema[2]", PACKAGE).replace("a.xsd", "a.wsdl"),
      ),
    },
    args: "-extension -wsdl ./a.wsdl",
  },
  {
    name: "target through a catalog",
    files: {
      "a.xsd": schema(
        '<xs:import namespace="urn:b" schemaLocation="file:/published/b.xsd"/>' +
          complex("A", element("b", 'type="b:B"')),
      ),
      "copies/b.xsd": schema(complex("B", ""), "urn:b"),
      "catalog.xml":
        `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
        <system systemId="file:/published/b.xsd" uri="copies/b.xsd"/></catalog>`,
      "b.xjb": bindings(
        `<j:bindings schemaLocation="file:/published/b.xsd">${PACKAGE}</j:bindings>`,
      ),
    },
    args: "-extension -catalog ./catalog.xml",
  },
  refused(
    "a path that matches nothing",
    at("//xs:complexType[@name='Z']", CLASS),
  ),
  refused("a path that matches too much", at("//xs:attribute", PROPERTY)),
  refused("a path to an attribute", at(`${TYPE_A}/@name`, CLASS)),
  refused(
    "a schema that is not compiled",
    `<j:bindings schemaLocation="z.xsd">${PACKAGE}</j:bindings>`,
  ),
  refused("an scd that matches nothing", scd("~t:Z", CLASS)),
  refused("an scd without -extension", scd("~t:A", CLASS), ""),
  refused(
    "xjc:simple without -extension",
    "<j:globalBindings><x:simple/></j:globalBindings>",
    "",
  ),
  refused("a customisation without a target", CLASS),
  refused("an unused customisation", at(TYPE_A, "<j:typesafeEnumClass/>")),
  refused(
    "a property inside a repeated group",
    at("//xs:element[@name='p']", PROPERTY),
  ),
  refused(
    "a javaType on a complex type",
    at(TYPE_A, '<j:javaType name="int"/>'),
  ),
  refused(
    "a constant that is not fixed",
    at(
      `${TYPE_A}/xs:attribute`,
      '<j:property fixedAttributeAsConstantProperty="true"/>',
    ),
  ),
  refused(
    "a class name that is no identifier",
    at(TYPE_A, '<j:class name="1st"/>'),
  ),
  refused("an unknown plugin's element", at(TYPE_A, "<b:unknown/>")),
  refused("a misspelt element", at(TYPE_A, "<j:clas/>")),
  refused("a misspelt value", '<j:globalBindings localScoping="top"/>'),
  refused(
    "two classes for one type",
    at(TYPE_A, `${CLASS}<j:class name="Other"/>`),
  ),
  inline("target by a prefix that only the schema declares", BODY, {
    "b.xjb": bindings(
      '<j:globalBindings><j:javaType name="long" xmlType="xs:int"/></j:globalBindings>',
    ).replace("xmlns:xs=", "xmlns:unused="),
  }),
  inline(
    "target in an included schema",
    '<xs:include schemaLocation="part.xsd"/>' + BODY,
    {
      "part.xsd": schema(complex("Part", ""), ""),
      "b.xjb": bindings(
        at(".", `${PACKAGE}<j:property generateIsSetMethod="true"/>`).replace(
          "a.xsd",
          "part.xsd",
        ),
      ),
    },
  ),
];
