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
