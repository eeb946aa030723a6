// tools/parity compares each of these with its real namesake.
import assert from "node:assert/strict";
import {
  isBuiltInPlugin,
  withPluginPath,
} from "../../../src/java/plugins/mod.ts";
import {
  attribute,
  custom,
  element,
  extension,
  global,
  MANY,
  restriction,
  sequence,
  type,
  values,
} from "../compile.ts";
import { pluginRule, withPlugins } from "./support.ts";

const PARTS = type(
  "Part",
  attribute("on", "boolean", 'use="required"'),
  'abstract="true"',
) +
  extension(
    "Box",
    "t:Part",
    `<sequence>${element("tag", "string", MANY)}${
      element("day", "date")
    }</sequence>${attribute("next", "IDREF")}`,
  );
const COLOUR = restriction("Colour", "string", values("red"));

pluginRule(
  "copyable and mergeable need no library",
  "-Xcopyable -Xmergeable",
  PARTS,
  [
    "public abstract Object createNewInstance();",
    "super.copyTo(target);",
    "copy.day = copyOf(this.day);",
    "copy.next = this.next;",
    "this.on = first.on ? first.on : second.on;",
    "!org.jvnet",
  ],
);

pluginRule(
  "one named strategy gives all object methods the real form",
  "-Xequals -XhashCode -XtoString-toStringStrategyClass=a.Terse",
  PARTS,
  [
    "implements Equals, HashCode, ToString",
    "import org.jvnet.jaxb.lang.Equals;",
    "JAXBEqualsStrategy.getInstance()",
    "new StringBuilder(), new Terse())",
  ],
);

pluginRule(
  "javax takes JAXB2 Basics, and a strategy may be a member",
  "-Xcopyable-copyStrategyClass=a.Deep.INSTANCE -XsimpleEquals -XenumValue",
  PARTS + COLOUR,
  [
    "import org.jvnet.jaxb2_commons.lang.CopyTo2;",
    "target, Deep.INSTANCE)",
    "!Equals2",
    "implements EnumValue<String>",
  ],
  { target: "javax" },
);

pluginRule(
  "strategies alone is said to do nothing",
  "-Xstrategies",
  PARTS,
  [],
  { codes: ["bad-plugin-option"] },
);

pluginRule(
  "a misspelt ignored is reported",
  "-Xequals",
  type("T", custom("<p:ignore/>")),
  [],
  {
    namespace: "urn:jaxb.jvnet.org:plugin:equals",
    codes: ["unused-customisation"],
  },
);

pluginRule(
  "Commons Lang gets the style that is named",
  "-Xcommons-lang:ToStringStyle=JSON_STYLE",
  PARTS,
  [
    "reflectionToString(this, ToStringStyle.JSON_STYLE)",
    "reflectionEquals(this, that)",
  ],
);

pluginRule("ts has the styles of CXF", "-Xts:style:simple", PARTS, [
  "JAXBToStringStyle.SIMPLE_STYLE",
]);

pluginRule(
  "only the top of a line of classes has a locator",
  "-Xlocator",
  PARTS,
  [
    "class Part implements Locatable",
    "@XmlLocation @XmlTransient protected Locator locator;",
    "class Box extends Part {",
  ],
);

pluginRule(
  "getters change in interfaces too",
  "-Xbg -XReplacePrimitives",
  global('generateValueClass="false"') + PARTS,
  [
    "Boolean getOn();",
    "public void setOn(Boolean value)",
    "!isOn",
  ],
);

pluginRule("bgi keeps both getters", "-Xbgi", PARTS, [
  "public boolean getOn() { return isOn(); }",
]);

Deno.test("a flag can be asked about, and its path replaced", () => {
  const flags = [
    "-Xcopyable",
    "-Xxew:control a b.txt",
    "-Xxew:instantiate soon",
    "-Xunheard",
    "-Xts:style:a.B.C",
  ];
  assert.deepEqual(flags.map(isBuiltInPlugin), [
    true,
    true,
    false,
    false,
    true,
  ]);
  assert.deepEqual(
    flags.map((flag) => withPluginPath(flag, (path) => `x/${path}`)),
    flags.with(1, "-Xxew:control x/a b.txt"),
  );
});

const DEFAULTS = sequence(
  element("day", "date", 'default="2020-01-02"') +
    element("wait", "duration", 'default="PT5M"') +
    element("words", "NMTOKENS", 'default="a"'),
);

pluginRule(
  "default-value sets dates, and names what it cannot set",
  "-Xdefault-value",
  DEFAULTS,
  [
    'day = datatypes().newXMLGregorianCalendar("2020-01-02");',
    'wait = datatypes().newDuration("PT5M");',
  ],
  { codes: ["default-not-set"] },
);

pluginRule(
  "dv returns defaults and creates children, but no circle of them",
  "-Xdv:optional",
  type("U", `<sequence>${element("t", "t:T", 'minOccurs="0"')}</sequence>`) +
    sequence(element("name", "string", 'default="n"') + element("u", "t:U")),
  ['if (name == null) { return "n"; }', "T t = new T();", "U u;"],
);

const simplify = { namespace: "urn:jaxb.jvnet.org:plugin:simplify" };
const AS_VALUES = custom("<p:as-element-property/>");

pluginRule(
  "simplify splits a list, and keeps its wildcard and text",
  "-Xsimplify -Xsimplify-usePluralForm=true",
  type(
    "T",
    `<choice ${MANY}>${AS_VALUES}${element("entry", "int")}${
      element("b", "int")
    }<any namespace="##other"/></choice>`,
    'mixed="true"',
  ),
  [
    "List<Integer> entries;",
    "List<Integer> bs;",
    "@XmlAnyElement(lax = true) protected List<Object> any;",
    "@XmlMixed protected List<String> mixedContent;",
  ],
  simplify,
);

pluginRule(
  "simplify warns of substitutes that plain values lose",
  "-Xsimplify",
  element("head", "int") +
    element("member", "int", 'substitutionGroup="t:head"') +
    type(
      "T",
      `<choice ${MANY}>${AS_VALUES}<element ref="t:head"/>${
        element("b", "int")
      }</choice>`,
    ),
  ["List<Integer> head;"],
  { ...simplify, codes: ["elements-dropped"] },
);

pluginRule(
  "simplify reports a request with nothing to split",
  "-Xsimplify",
  sequence(`<element name="a" type="int">${AS_VALUES}</element>`),
  [],
  {
    ...simplify,
    codes: ["unused-customisation"],
  },
);

pluginRule(
  "the nearest wildcard customisation decides",
  "-Xwildcard",
  custom("<p:lax/>") + sequence('<any processContents="skip"/>') +
    type("U", `<sequence><any>${custom("<p:skip/>")}</any></sequence>`),
  [
    "@XmlAnyElement(lax = true) protected Object any;",
    "@XmlAnyElement protected Element any;",
  ],
  { namespace: "urn:jaxb.jvnet.org:plugin:wildcard" },
);

const removal = (target) =>
  custom(
    `<p:removeAnnotation ${target} class="jakarta.xml.bind.annotation.XmlElement"/>`,
  );

pluginRule(
  "removeAnnotation says when it finds nothing",
  "-Xannotate -XremoveAnnotation",
  sequence(
    `<element name="a" type="string">${
      removal('target="field"')
    }</element><element name="b" type="string">${removal("")}</element>`,
  ),
  ["{ protected String a; @XmlElement(required = true) protected String b;"],
  { namespace: "urn:jaxb.jvnet.org:annox", codes: ["unused-customisation"] },
);

pluginRule(
  "fixJAXB1058 adds the getter that javax lacks",
  "-XfixJAXB1058",
  global('generateMixedExtensions="true"') +
    type("A", `<sequence>${element("a", "int")}</sequence>`, 'mixed="true"') +
    extension(
      "B",
      "t:A",
      `<sequence>${element("b", "int")}</sequence>`,
      'mixed="true"',
    ),
  ["getcontentOverrideForB()"],
  { target: "javax" },
);

Deno.test("javadoc documents the field", async () => {
  const { files } = await withPlugins(
    "-Xjavadoc",
    sequence(
      '<element name="a" type="int"><annotation><documentation>Apples.</documentation></annotation></element>',
    ),
  );
  assert.match(files["t/T.java"], /Apples\. \*\/\s+protected int a;/);
});
