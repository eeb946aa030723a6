import {
  attribute,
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
} from "./compile.ts";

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
  "the type of an element class stays nested under toplevel",
  global('localScoping="toplevel"') +
    `<element name="a" nillable="true">${
      custom('<j:class name="Root"/>')
    }<complexType/></element>`,
  ["class Root extends JAXBElement<Root.Type>"],
);
