/** `copyable` and `mergeable` in both forms, and the strategic form of the other object methods. */
import {
  attribute,
  behaviour,
  type Case,
  complex,
  element,
  extension,
  on,
  plugin,
  schema,
  simple,
  values,
} from "../case.ts";

const OPTIONAL = 'minOccurs="0"';
const optional = (name: string, type: string, more = "") =>
  element(name, `type="${type}" ${OPTIONAL} ${more}`);

const PARTS = complex(
  "Part",
  optional("name", "xs:string") + element("count", 'type="xs:int"') +
    element("on", 'type="xs:boolean"') +
    optional("boxed", "xs:int") + optional("tag", "xs:string", 'maxOccurs="9"'),
  attribute("size", 'type="xs:int" default="3"'),
).replace('name="Part"', 'name="Part" abstract="true"') +
  extension(
    "Box",
    "t:Part",
    optional("data", "xs:base64Binary") + optional("day", "xs:date") +
      optional("inner", "t:Box") +
      optional("more", "t:Box", 'maxOccurs="9"') +
      optional("nil", "xs:string", 'nillable="true"') +
      optional("colour", "t:Colour") +
      `<xs:any namespace="##other" processContents="skip" ${OPTIONAL}/>`,
  ) + complex("Empty", "") + simple("Colour", "xs:string", values("red")) +
  element("box", 'type="t:Box"');

const DOCUMENTS = `
  Box full() throws Exception {
    return read("<box xmlns='urn:t' size='0'><name>a</name><count>0</count><on>false</on><boxed>0</boxed><tag>x</tag>"
      + "<data>AQI=</data><day>2020-01-02</day><inner><name>i</name><count>1</count><on>true</on></inner>"
      + "<more><count>2</count><on>true</on></more><nil>n</nil><colour>red</colour><o xmlns='urn:o'/></box>");
  }
  Box other() throws Exception {
    return read("<box xmlns='urn:t' size='5'><name>b</name><count>7</count><on>true</on><boxed>8</boxed><tag>y</tag><tag>z</tag>"
      + "<inner><count>4</count><on>false</on><boxed>6</boxed></inner></box>");
  }
  String xml(Object box) throws Exception { return write(new ObjectFactory().createBox((Box) box)); }`;

const COPYING = `Box box = full(), copy = (Box) box.clone();
  note(xml(copy), copy.getTag() == box.getTag(), copy.getData() == box.getData(), copy.getDay() == box.getDay(),
    copy.getInner() == box.getInner(), copy.getMore().get(0) == box.getMore().get(0), copy.getNil() == box.getNil(),
    copy.getAny() == box.getAny(), xml(other().copyTo(full())), xml(box.copyTo(null)), box.createNewInstance().getClass());
  for (Box left : List.of(full(), other(), new Box())) {
    for (Box right : List.of(full(), other(), new Box())) {
      Box merged = full();
      merged.mergeFrom(left, right);
      note(xml(merged));
    }
  }`;
const COMPARING = `Box left = other(); left.getMore();
  note(left, left.hashCode(), left.equals(other()), left.equals(new Box()), new Box(), new Box().hashCode(), Colour.RED);`;

const LANG = "org.jvnet.jaxb.lang";
const ALL = "-Xequals -XhashCode -XtoString -Xcopyable -Xmergeable";

/** Marks each property that it is shown. */
const LOUD =
  `package s; public class Loud extends ${LANG}.JAXBToStringStrategy {
  protected void appendFieldStart(org.jvnet.jaxb.locator.ObjectLocator l, Object o, String name, StringBuilder b, boolean set) {
    b.append(name + "!" + set);
  }
}`;

const ACROSS_RUNS = `
  A a = new A().withName("n").withTag("t").withOwn(2);
  same(a.clone(), a);
  same(new A("n", new ArrayList<>(List.of("t")), 2), a);
  same(a.equals(new A().withName("m").withTag("t").withOwn(2)), false);
  same(new B().getLevel(), b.Level.HIGH);`;

export const OBJECT_METHODS: Case[] = [
  // Without a strategy we name no class of the runtime, and so have fewer interfaces and methods.
  plugin("-Xcopyable -Xmergeable", PARTS, {
    files: behaviour(COPYING, DOCUMENTS),
    differs:
      /Strategy|implements \[interface java.lang.Cloneable|abstract .*createNewInstance/,
  }),
  plugin(ALL, PARTS, {
    ourArgs: "-Xstrategies",
    files: behaviour(
      `${COPYING} ${COMPARING}
      note(left.equals(null, null, other(), ${LANG}.DefaultEqualsStrategy.getInstance()));`,
      DOCUMENTS,
    ),
  }),
  plugin(
    `${ALL} -XtoString-toStringStrategyClass=s.Loud -XtoString-toStringEnums=true ` +
      `-Xequals-equalsStrategyClass=${LANG}.DefaultEqualsStrategy ` +
      `-XhashCode-hashCodeStrategyClass=${LANG}.DefaultHashCodeStrategy ` +
      `-Xcopyable-copyStrategyClass=${LANG}.JAXBCopyStrategy ` +
      `-Xmergeable-mergeStrategyClass=${LANG}.JAXBMergeCollectionsStrategy`,
    on('<j:globalBindings generateIsSetMethod="true"/>') + PARTS,
    {
      files: {
        ...behaviour(COPYING + COMPARING, DOCUMENTS),
        "Loud.java": LOUD,
      },
    },
  ),
  ...["", "-Xstrategies"].map((form) =>
    plugin(
      `${ALL} ${form} -Xfluent-api -Xvalue-constructor`,
      "",
      {
        name: `plugins across an episode ${form}`,
        kind: "behaviour",
        only: form ? "jakarta" : undefined,
        files: {
          "base.xsd": schema(
            complex(
              "Base",
              optional("name", "xs:string") +
                optional("tag", "xs:string", 'maxOccurs="9"'),
            ) +
              simple(
                "Level",
                "xs:int",
                values("1"),
                on(
                  '<j:typesafeEnumClass><j:typesafeEnumMember value="1" name="HIGH"/></j:typesafeEnumClass>',
                ),
              ),
            "urn:b",
          ),
          "a.xsd": schema(
            '<xs:import namespace="urn:b" schemaLocation="base.xsd"/>' +
              extension("A", "b:Base", element("own", 'type="xs:int"')) +
              complex(
                "B",
                "",
                attribute("level", 'type="b:Level" default="1"'),
              ),
          ),
          ...behaviour(ACROSS_RUNS),
        },
      },
    )
  ),
  plugin(
    "-Xcopyable -Xmergeable -Xequals",
    on(
      '<j:globalBindings collectionType="indexed" generateElementClass="true"/>',
    ) +
      complex(
        "Node",
        optional("n", "xs:int", 'maxOccurs="9"') +
          optional("node", "t:Node", 'maxOccurs="9"') +
          `<xs:element ref="t:note" ${OPTIONAL}/>`,
        attribute("id", 'type="xs:ID"') + attribute("next", 'type="xs:IDREF"') +
          '<xs:anyAttribute processContents="skip"/>',
      ) + element("note", 'type="xs:string"') +
      element("graph", 'type="t:Node"'),
    {
      name: "plugin -Xcopyable on arrays, circles and other attributes",
      kind: "behaviour",
      only: undefined,
      files: behaviour(`
        Node node = read("<graph xmlns='urn:t' id='a' next='a' k='v'><n>1</n><node/><note>x</note></graph>");
        Node copy = (Node) node.clone();
        same(copy, node);
        same(copy.getNode(0) == node.getNode(0) || copy.getNote() == node.getNote(), false);
        same(copy.getNext() == node, true);`),
    },
  ),
];
