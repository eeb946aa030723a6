/** The smaller third-party plugins, each against its real namesake. */
import {
  attribute,
  behaviour,
  type Case,
  complex,
  element,
  extension,
  on,
  plugin,
  simple,
  values,
  withPluginPrefix,
} from "../case.ts";

const TEXT = 'type="xs:string"';
const MANY = 'maxOccurs="unbounded"';

const FLAGS = complex(
  "A",
  element("on", 'type="xs:boolean"') +
    element("maybe", 'type="xs:boolean" minOccurs="0"') +
    element("all", `type="xs:boolean" ${MANY}`) +
    element(
      "count",
      'type="xs:int"',
      "<xs:annotation><xs:documentation>How many.</xs:documentation></xs:annotation>",
    ) +
    element("share", 'type="xs:double"'),
  attribute("lit", 'type="xs:boolean" default="true"') +
    attribute("size", 'type="xs:byte" use="required"'),
) + extension("B", "t:A", element("label", TEXT)) + element("b", 'type="t:B"');
const FLAGS_XML =
  `"<b xmlns='urn:t' size='2'><on>true</on><all>false</all><count>3</count><share>1</share><label>x</label></b>"`;
const PRINTING = behaviour(`B b = read(${FLAGS_XML}), twin = read(${FLAGS_XML});
  note(b, b.equals(twin), b.hashCode() == twin.hashCode());`);

const DEFAULTS = Object.entries({
  string: "k",
  token: "k",
  int: "1",
  decimal: "1.5",
  date: "2020-01-02",
  duration: "PT5M",
  QName: "t:a",
  NMTOKENS: "a b",
});
const WITH_DEFAULTS = complex(
  "A",
  DEFAULTS.map(([type, value]) =>
    element(`${type}Part`, `type="xs:${type}" default="${value}"`)
  ).join("") +
    element("colour", 'type="t:Colour" default="red"') +
    element("optional", 'type="xs:int" minOccurs="0" default="2"') +
    element("child", 'type="t:Child"') +
    element("spare", 'type="t:Child" minOccurs="0"') +
    element("deep", 'type="t:Deep"') + element("bare", 'type="t:Bare"') +
    element("sub", 'type="t:Sub"'),
  DEFAULTS.map(([type, value]) =>
    attribute(`${type}Mark`, `type="xs:${type}" default="${value}"`)
  ).join(""),
) + complex("Child", element("x", `${TEXT} default="1"`)) +
  extension("Sub", "t:Child") +
  complex("Deep", element("child", 'type="t:Child"')) +
  complex("Bare", element("x", TEXT)) +
  complex(
    "Either",
    `<xs:choice>${element("p", 'type="t:Child"')}${
      element("q", 'type="t:Child"')
    }</xs:choice>`,
  ) +
  simple("Colour", "xs:string", values("red"));

const AS_VALUES = on("<p:as-element-property/>");
const AS_REFERENCES = on("<p:as-reference-property/>");
const choice = (body: string) => `<xs:choice ${MANY}>${body}</xs:choice>`;
const mixed = (name: string, body: string) =>
  `<xs:complexType name="${name}" mixed="true">${body}</xs:complexType>`;
const SPLIT = {
  ...withPluginPrefix(
    complex(
      "A",
      choice(
        AS_VALUES + element("a", TEXT) + element("b-c", 'type="xs:int"') +
          element("day", 'type="xs:date" nillable="true"') +
          element("class", "", complex("", "")),
      ),
    ) +
      complex("B", choice(element("a", TEXT, AS_VALUES) + element("b", TEXT))) +
      complex(
        "C",
        choice(
          element("a", TEXT, AS_REFERENCES) + element("b", TEXT) +
            '<xs:element ref="t:head"/>',
        ),
      ) +
      complex(
        "D",
        element("first", TEXT) +
          choice(element("a", TEXT) + element("b", 'type="xs:int"')),
        "",
        on('<p:property name="aOrB"><p:as-element-property/></p:property>'),
      ) +
      mixed("E", choice(element("a", TEXT, AS_VALUES) + element("b", TEXT))) +
      element("head", TEXT) +
      element("member", `${TEXT} substitutionGroup="t:head"`) +
      element("d", 'type="t:D"'),
    "urn:jaxb.jvnet.org:plugin:simplify",
  ),
  ...behaviour(`note(write(new ObjectFactory().createD(
    read("<d xmlns='urn:t'><first>f</first><b>1</b><a>x</a><b>2</b></d>"))));`),
};

const any = (mode: string) =>
  `<xs:any processContents="${mode}" maxOccurs="3"/>`;
const removal = (name: string, target = "") =>
  on(
    `<p:removeAnnotation ${target} class="jakarta.xml.bind.annotation.${name}"/>`,
  );

const MIXED_EXTENSION =
  on('<j:globalBindings generateMixedExtensions="true"/>') +
  mixed("A", `<xs:sequence>${element("a", TEXT)}</xs:sequence>`) +
  mixed(
    "B",
    `<xs:complexContent><xs:extension base="t:A"><xs:sequence>${
      element("b", TEXT)
    }</xs:sequence></xs:extension></xs:complexContent>`,
  );

export const PLUGINS: Case[] = [
  plugin("-Xbg", FLAGS),
  plugin("-Xbgi", FLAGS),
  plugin("-Xboolean-getter", FLAGS),
  plugin("-XReplacePrimitives", FLAGS),
  plugin("-Xjavadoc", FLAGS),
  plugin("-Xlocator", FLAGS, {
    only: undefined,
    files: behaviour(
      `B b = read(${FLAGS_XML}); note(b.sourceLocation().getColumnNumber());`,
    ),
  }),
  ...[
    "-Xts",
    "-Xts:style:multiline",
    "-Xts:style:org.apache.commons.lang3.builder.ToStringStyle.JSON_STYLE",
    "-Xcommons-lang",
    "-Xcommons-lang -Xcommons-lang:ToStringStyle=SHORT_PREFIX_STYLE",
  ].map((flags) => plugin(flags, FLAGS, { files: PRINTING })),
  plugin(
    "-XenumValue",
    simple("Spelt", "xs:string", values("A")) +
      simple("Mapped", "xs:string", values("a")) +
      simple(
        "Level",
        "xs:int",
        values("1"),
        on(
          '<j:typesafeEnumClass><j:typesafeEnumMember value="1" name="LOW"/></j:typesafeEnumClass>',
        ),
      ),
    {
      files: behaviour(
        "note(Spelt.A.enumValue(), Mapped.A.enumValue(), Level.LOW.enumValue());",
      ),
    },
  ),
  // The real plugin creates every branch of a choice, and so writes invalid XML.
  plugin("-Xdv", WITH_DEFAULTS, { differs: /^t.Either/ }),
  plugin("-Xdv -Xdv:optional", WITH_DEFAULTS, { differs: /^t.Either/ }),
  // We can also write a duration and a QName.
  plugin("-Xdefault-value -Xdefault-value:all", WITH_DEFAULTS, {
    differs: /(duration|qName)(Part|Mark)/i,
  }),
  plugin("-XfixJAXB1058", MIXED_EXTENSION),
  plugin("-XfixJAXB1058", MIXED_EXTENSION, {
    name: "plugin -XfixJAXB1058 gives the getter in either flavour",
    kind: "behaviour",
    only: undefined,
    files: behaviour("same(new B().getcontentOverrideForB(), List.of());"),
  }),
  plugin("-Xsimplify", "", { files: SPLIT }),
  plugin("-Xsimplify -Xsimplify-usePluralForm=true", "", { files: SPLIT }),
  plugin("-Xwildcard", "", {
    files: withPluginPrefix(
      on("<p:strict/>") + complex("A", any("skip"), "", on("<p:lax/>")) +
        complex("B", any("lax"), "", on("<p:skip/>")) +
        complex("C", any("skip")),
      "urn:jaxb.jvnet.org:plugin:wildcard",
    ),
  }),
  plugin("-Xannotate -XremoveAnnotation", "", {
    files: withPluginPrefix(
      complex(
        "A",
        element("a", TEXT, removal("XmlElement", 'target="field"')) +
          element(
            "b",
            TEXT,
            on("<p:annotate>@java.lang.Deprecated</p:annotate>"),
          ),
        "",
        removal("XmlType"),
      ),
      "urn:jaxb.jvnet.org:annox",
    ),
  }),
];
