import assert from "node:assert/strict";
import {
  compile,
  custom,
  element,
  extension,
  MANY,
  restriction,
  rule,
  schema,
  sequence,
  type,
  values,
} from "./compile.ts";

const customised = (name, type, xml, more = "") =>
  `<element name="${name}" type="${type}" ${more}>${custom(xml)}</element>`;
const b = element("b", "string");

rule(
  "nameXmlTransform also applies to a customised enum name",
  custom(
    '<j:schemaBindings><j:nameXmlTransform><j:typeName suffix="Type"/><j:elementName prefix="X"/></j:nameXmlTransform></j:schemaBindings>',
  ) +
    type("A") + '<element name="b"><complexType/></element>' +
    restriction(
      "E",
      "string",
      values("e"),
      custom('<j:typesafeEnumClass name="my_enum"/>'),
    ),
  ["class AType", "class XB", "enum MyEnumType"],
);

rule(
  "class: ref, implClass, and a name on an anonymous type, which costs the element its name",
  type("R", custom('<j:class ref="q.R"/>')) +
    type("A", custom('<j:class implClass="q.MyA"/>')) +
    sequence(element("r", "t:R") + element("a", "t:A")) +
    `<element name="e"><complexType>${
      custom('<j:class name="Named"/>')
    }</complexType></element>`,
  [
    "import q.R;",
    "!t/R.java",
    "protected MyA a;",
    "public A getA()",
    "return new MyA();",
    '@XmlType(name = "") public class Named',
  ],
);

rule(
  "property, baseType, dom, inlineBinaryData and factoryMethod",
  customised("g", "int", '<j:factoryMethod name="Other"/>') + sequence(
    customised(
      "a",
      "int",
      '<j:property name="my_name"><j:baseType name="java.lang.Number"/></j:property>',
    ) +
      customised("b", "int", "<j:dom/>") +
      customised("c", "base64Binary", "<j:inlineBinaryData/>"),
  ),
  [
    "Number getMyName()",
    "@XmlAnyElement protected Element b;",
    "@XmlInlineBinaryData protected byte[] c;",
    "createOther(Integer value)",
  ],
);

rule(
  "xjc:substitutable",
  type("H") + customised("h", "t:H", "<x:substitutable/>") +
    sequence('<element ref="t:h"/>'),
  ["protected JAXBElement<H> h;"],
);

Deno.test("a property inside a repeated group is reported as unused", async () => {
  const { codes } = await compile(
    type(
      "T",
      `<sequence ${MANY}>${
        customised("a", "int", '<j:property name="x"/>')
      }${b}</sequence>`,
    ),
  );
  assert.deepEqual(codes, ["unused-customisation"]);
});

rule(
  "a customised factory name passes to the elements of its class",
  type(
    "T",
    custom('<j:factoryMethod name="Top"/>') +
      `<sequence>${
        element("a", "int", 'nillable="true" minOccurs="0"')
      }</sequence>`,
  ),
  ["T createTop()", "createTopA(Integer value)"],
);

rule(
  "an adapter goes beside the first user of its type",
  {
    "a.xsd": schema(
      '<import namespace="urn:u" schemaLocation="u.xsd"/>' +
        element("a", "u:Path"),
    ),
    "u.xsd": schema(
      restriction(
        "Path",
        "string",
        "",
        custom('<j:javaType name="java.io.File"/>'),
      ),
      'targetNamespace="urn:u"',
    ),
  },
  ["t/Adapter1.java", "!u/Adapter1.java"],
);

rule(
  "a class in a capitalised package is written in full",
  type("B", custom('<j:class ref="com.Acme.B" x:recursive="true"/>')) +
    extension("D", "t:B"),
  ["class D extends com.Acme.B", "!import com.Acme;"],
);

rule(
  "a primitive baseType stays primitive when the value is optional",
  sequence(
    `<element name="a" type="int" minOccurs="0">${
      custom('<j:property><j:baseType name="long"/></j:property>')
    }</element>`,
  ),
  ["protected long a;", "public long getA()"],
);

rule(
  "a generic baseType keeps lower bounds and primitive arrays",
  sequence(
    `<element name="a" type="anyType">${
      custom(
        '<j:property><j:baseType name="java.util.Map&lt;? super a.B, byte[]>"/></j:property>',
      )
    }</element>`,
  ),
  ["protected Map<? super B, byte[]> a;"],
);

Deno.test("an illegal package is an error only when a class goes there", async () => {
  const source = "\n" +
    custom('<j:schemaBindings><j:package name="a.1"/></j:schemaBindings>') +
    type("T");
  const { codes, diagnostics } = await compile(source);
  assert.deepEqual(codes, ["illegal-package"]);
  assert.equal(diagnostics[0].line, schema(source).split("\n").length);
  assert.deepEqual((await compile(source, { packageName: "p" })).codes, []);
});

for (
  const [nested, namespace] of [["", "urn:t"], ["<complexType/>", "urn:u"]]
) {
  rule(
    `of two equally used namespaces, the package takes ${namespace}`,
    {
      "a.xsd": schema(
        '<import namespace="urn:u" schemaLocation="u.xsd"/>' + type("A"),
      ),
      "u.xsd": schema(
        sequence(`<element name="in">${nested}</element>`),
        'targetNamespace="urn:u"',
      ),
    },
    [`@XmlSchema(namespace = "${namespace}")`],
    { packageName: "p" },
  );
}

rule(
  "a renamed element waits its turn for the anonymous types of a shared group",
  '<group name="G"><sequence><element name="in"><complexType/></element></sequence></group>' +
    `<element name="r">${
      custom('<j:class name="Root"/>')
    }<complexType><group ref="t:G"/></complexType></element>` +
    type("T", '<group ref="t:G"/>'),
  ["T.In createTIn()", "!createRootIn"],
);
