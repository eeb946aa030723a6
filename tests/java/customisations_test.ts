import assert from "node:assert/strict";
import {
  attribute,
  compile,
  custom,
  element,
  extension,
  global,
  MANY,
  OPTIONAL,
  restriction,
  rule,
  schema,
  sequence,
  type,
  values,
} from "./compile.ts";

const customised = (name, type, xml, more = "") =>
  `<element name="${name}" type="${type}" ${more}>${custom(xml)}</element>`;
const [a, b] = [element("a", "int"), element("b", "string")];

rule(
  "generateIsSetMethod unboxes attributes, but not elements",
  global('generateIsSetMethod="true"') +
    type(
      "T",
      `<sequence>${element("e", "int", OPTIONAL)}</sequence>${
        attribute("a", "int")
      }`,
    ),
  ["Integer getE()", "isSetE()", "!unsetE", "int getA()", "void unsetA()"],
);

rule(
  "a fixed attribute becomes a constant where Java can write it",
  global('fixedAttributeAsConstantProperty="true"') +
    type(
      "T",
      attribute("maxSize", "int", 'fixed="3"') +
        attribute("day", "date", 'fixed="2000-01-01"'),
    ),
  [
    "public static final int MAX_SIZE = 3;",
    "protected XMLGregorianCalendar day;",
  ],
);

rule(
  "indexed collections",
  global('collectionType="indexed"') +
    sequence(element("a", "int", MANY) + element("b", "base64Binary", MANY)),
  [
    "int[] getA()",
    "int setA(int idx, int value)",
    "int getALength()",
    "new byte[0][]",
  ],
);

rule(
  "a class of lists",
  global('collectionType="java.util.LinkedList"') +
    sequence(element("a", "int", MANY)),
  ["List<Integer> a = new LinkedList<>();"],
);

rule(
  "generateElementProperty",
  global('generateElementProperty="false"') +
    sequence(element("a", "int", `nillable="true" ${OPTIONAL}`)),
  ["@XmlElement(nillable = true) protected Integer a;"],
);

rule(
  "choiceContentProperty",
  global('choiceContentProperty="true"') +
    type("T", `<choice>${a}${b}</choice>`),
  ["protected Serializable aOrB;"],
);

rule(
  "generateElementClass",
  global('generateElementClass="true"') + element("list", "NMTOKENS") +
    '<element name="n" nillable="true"><complexType/></element>',
  [
    "class List extends JAXBElement<java.util.List<String>>",
    "class N extends JAXBElement<N.Type>",
  ],
);

rule(
  "interfaces, with their classes in impl",
  global('generateValueClass="false"') + sequence(element("u", "t:U")) +
    extension("U", "t:T"),
  [
    "public interface U extends T",
    "class UImpl extends TImpl implements U",
    "this.u = (UImpl) value;",
    "T createT() { return new TImpl(); }",
    "t/impl/JAXBContextFactory.java",
  ],
);

rule(
  "supertypes go to classes without a base, and are what their values have in common",
  global("", '<j:serializable uid="7"/><x:superInterface name="q.I"/>') +
    type("A") + type("B") + extension("C", "t:A") +
    type(
      "T",
      `<choice ${MANY}>${element("a", "t:A")}${element("b", "t:B")}</choice>`,
    ),
  [
    "class A implements Serializable, I {",
    "class C extends A implements Serializable {",
    "serialVersionUID = 7L",
    "List<I> aOrB;",
  ],
);

rule(
  "localScoping",
  global('localScoping="toplevel"') +
    sequence('<element name="inner"><complexType/></element>'),
  ["t/Inner.java"],
);

rule(
  "mapSimpleTypeDef",
  global('mapSimpleTypeDef="true"') + restriction("S", "int") +
    type("T", attribute("s", "t:S")),
  ["class S { @XmlValue protected int value;", "protected S s;"],
);

const mixed = global('generateMixedExtensions="true"') +
  type("A", `<sequence>${a}</sequence>`, 'mixed="true"') +
  extension("B", "t:A", `<sequence>${b}</sequence>`, 'mixed="true"');
rule("generateMixedExtensions", mixed, [
  "@OverrideAnnotationOf protected List<Serializable> contentOverrideForB;",
  "getcontentOverrideForB",
]);
rule("generateMixedExtensions in 2.3", mixed, [
  "com.sun.xml.bind.annotation.OverrideAnnotationOf",
  "!getcontentOverrideForB",
], { target: "javax" });

rule(
  "treatRestrictionLikeNewType",
  global("", "<x:treatRestrictionLikeNewType/>") +
    sequence(element("a", "int", OPTIONAL)) +
    type(
      "U",
      `<complexContent><restriction base="t:T"><sequence>${a}</sequence></restriction></complexContent>`,
    ),
  ["class U { protected int a;"],
);

const simple = global("", "<x:simple/>");
rule(
  "xjc:simple merges elements and names collections in the plural",
  simple +
    type(
      "T",
      `<sequence>${element("entry", "int")}${
        element("entry", "int")
      }${a}${b}${a}${element("z", "int")}</sequence>${
        attribute("tag", "NMTOKENS")
      }`,
    ),
  [
    'propOrder = { "entries", "asAndBS", "z" }',
    "protected int z;",
    "List<String> tags;",
  ],
);
rule(
  "xjc:simple lists the branches of a choice backwards",
  simple + type("T", `<choice>${a}${b}</choice>`),
  ['propOrder = { "b", "a" }', "protected Integer a;"],
);
rule(
  "xjc:simple joins a type to its one element, unless it has a subtype",
  simple + element("one", "t:A") + type("A") + element("two", "t:B") +
    type("B") + extension("C", "t:B"),
  [
    '@XmlType(name = "A") @XmlRootElement(name = "one") public class One',
    "JAXBElement<B> createTwo(",
  ],
);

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
  "under xjc:simple, a named element extends its type, even a named or abstract one",
  global("", "<x:simple/>") +
    `<element name="a" type="t:T">${
      custom('<j:class name="Root"/>')
    }</element>` +
    type(
      "T",
      custom('<j:class name="Base"/><j:factoryMethod name="Other"/>'),
      'abstract="true"',
    ),
  [
    '@XmlRootElement(name = "a") public class Root extends Base',
    "public abstract class Base",
    "createRoot()",
  ],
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

rule(
  "the list of a mixed extension is named after its XML type",
  global('generateMixedExtensions="true" generateIsSetMethod="true"') +
    type("B", `<sequence>${a}</sequence>`, 'mixed="true"') +
    extension("rich_text", "t:B", `<sequence>${b}</sequence>`, 'mixed="true"'),
  [
    "contentOverrideForrichText;",
    "getcontentOverrideForrich_text()",
    "isSetcontentOverrideForrich_text()",
    "!unsetcontentOverride",
  ],
);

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
  "under generateMixedExtensions, a mixed extension keeps its empty base",
  global('generateMixedExtensions="true"') + type("B") +
    extension("D", "t:B", `<sequence>${a}</sequence>`, 'mixed="true"'),
  ["class D extends B", "protected List<Serializable> content;"],
);

rule(
  "a fixed list is named as a constant, though it cannot be one",
  global('fixedAttributeAsConstantProperty="true"') +
    type("T", attribute("moodCode", "NMTOKENS", 'fixed="EVN"')),
  ["protected List<String> moodCODE;", "getMOOD_CODE()"],
);

rule(
  "a renamed element waits its turn for the anonymous types of a shared group",
  '<group name="G"><sequence><element name="in"><complexType/></element></sequence></group>' +
    `<element name="r">${
      custom('<j:class name="Root"/>')
    }<complexType><group ref="t:G"/></complexType></element>` +
    type("T", '<group ref="t:G"/>'),
  ["T.In createTIn()", "!createRootIn"],
);

rule(
  "the type of an element class stays nested under toplevel",
  global('localScoping="toplevel"') +
    `<element name="a" nillable="true">${
      custom('<j:class name="Root"/>')
    }<complexType/></element>`,
  ["class Root extends JAXBElement<Root.Type>"],
);
