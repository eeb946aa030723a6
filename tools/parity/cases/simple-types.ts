/** `javaType` and the enum customisations. */
import {
  attribute,
  type Case,
  complex,
  element,
  inline,
  on,
  simple,
  values,
} from "../case.ts";

const CONVERTER = "jakarta.xml.bind.DatatypeConverter";
const SUPPORT = {
  "Money.java": `package s; public class Money {
    final String text;
    public Money(String text) { this.text = text; }
    public static Money parse(String text) { return new Money("parsed " + text); }
    public static String print(Money money) { return money.text; }
    public String format() { return text; }
    public String toString() { return text; }
  }`,
  "Till.java": `package s;
    public class Till extends jakarta.xml.bind.annotation.adapters.XmlAdapter<String, Money> {
      public Money unmarshal(String text) { return new Money(text); }
      public String marshal(Money money) { return money.text; }
    }`,
  "Colour.java": `package s; public enum Colour { RED;
    public static Colour fromValue(String text) { return RED; } }`,
};
const METHODS =
  'name="s.Money" parseMethod="s.Money.parse" printMethod="s.Money.print"';
const ADAPTER = 'name="s.Money" adapter="s.Till"';

/** Every way in which a simple type can be used. */
function usesOf(type: string): string {
  const typed = `type="${type}"`;
  return element("global", typed) + simple("derived", type) +
    `<xs:simpleType name="several"><xs:list itemType="${type}"/></xs:simpleType>
    <xs:simpleType name="either"><xs:union memberTypes="${type} xs:date"/></xs:simpleType>
    <xs:complexType name="V"><xs:simpleContent><xs:extension base="${type}"/></xs:simpleContent></xs:complexType>` +
    complex(
      "A",
      element("one", typed) +
        element("optional", `${typed} minOccurs="0" default="1"`) +
        element("many", `${typed} maxOccurs="2"`) +
        element("nil", `${typed} nillable="true" minOccurs="0"`) +
        element("derived", 'type="t:derived"') +
        element("several", 'type="t:several"') +
        element("either", 'type="t:either"') + '<xs:element ref="t:global"/>' +
        `<xs:choice maxOccurs="2">${element("p", typed)}${
          element("q", 'type="xs:date"')
        }</xs:choice>`,
      attribute("plain", typed) +
        attribute("needed", `${typed} use="required"`) +
        attribute("preset", `${typed} default="1"`),
    );
}

function onType(name: string, customisation: string, base = "xs:int"): Case {
  return inline(
    name,
    simple("s", base, "", on(customisation)) + usesOf("t:s"),
    SUPPORT,
  );
}

function global(
  name: string,
  javaTypes: string,
  type: string,
  more = "",
): Case {
  return inline(
    name,
    on(`<j:globalBindings>${javaTypes}</j:globalBindings>`) + usesOf(type) +
      more,
    SUPPORT,
  );
}

const inProperty = (javaType: string) =>
  on(`<j:property><j:baseType>${javaType}</j:baseType></j:property>`);
const member = (value: string, name: string) =>
  `<xs:enumeration value="${value}">${
    on(`<j:typesafeEnumMember name="${name}"/>`)
  }</xs:enumeration>`;
const enumClass = (attributes = "", body = "") =>
  on(`<j:typesafeEnumClass ${attributes}>${body}</j:typesafeEnumClass>`);

export const SIMPLE_TYPES: Case[] = [
  onType("javaType with methods", `<j:javaType ${METHODS}/>`),
  onType("javaType by constructor", '<j:javaType name="s.Money"/>'),
  onType(
    "javaType with short method names",
    '<j:javaType name="s.Money" parseMethod="parse" printMethod="format"/>',
  ),
  onType("javaType primitive", '<j:javaType name="long"/>', "xs:integer"),
  onType(
    "javaType primitive with methods",
    `<j:javaType name="int" parseMethod="${CONVERTER}.parseInt" printMethod="${CONVERTER}.printInt"/>`,
    "xs:integer",
  ),
  onType("javaType String", '<j:javaType name="String" hasNsContext="false"/>'),
  onType("xjc:javaType", `<x:javaType ${ADAPTER}/>`),
  global(
    "javaType global",
    `<j:javaType xmlType="xs:integer" ${METHODS}/>`,
    "xs:integer",
    complex(
      "Kin",
      ["int", "long", "positiveInteger", "decimal"].map((name) =>
        element(name, `type="xs:${name}"`)
      ).join("") +
        element(
          "narrow",
          "",
          simple(
            "",
            "xs:integer",
            '<xs:minInclusive value="0"/><xs:maxInclusive value="9"/>',
          ),
        ),
    ),
  ),
  global(
    "xjc:javaType global",
    `<x:javaType xmlType="xs:string" ${ADAPTER}/>`,
    "xs:string",
    simple("e", "xs:string", values("a")) +
      complex(
        "Kin",
        ["token", "ID", "anyURI", "NMTOKENS", "anySimpleType"].map((name) =>
          element(name, `type="xs:${name}"`)
        ).join("") + element("e", 'type="t:e"'),
        attribute("untyped"),
      ),
  ),
  global(
    "javaType global on own types",
    `<j:javaType xmlType="t:s" ${METHODS}/><j:javaType xmlType="xs:dateTime" name="java.util.Calendar" parseMethod="${CONVERTER}.parseDateTime" printMethod="${CONVERTER}.printDateTime"/>
    <j:javaType xmlType="xs:time" name="s.Money"/><j:javaType xmlType="xs:boolean" name="java.lang.Boolean"/>`,
    "t:s",
    simple("s", "xs:int") +
      complex(
        "When",
        element("at", 'type="xs:dateTime"') +
          element("flag", 'type="xs:boolean"'),
      ),
  ),
  inline(
    "javaType in a property",
    element("g", 'type="xs:int"', inProperty(`<x:javaType ${ADAPTER}/>`)) +
      attribute("ga", 'type="xs:int"', inProperty(`<j:javaType ${METHODS}/>`)) +
      `<xs:complexType name="V">${
        inProperty(`<j:javaType ${METHODS}/>`)
      }<xs:simpleContent><xs:extension base="xs:int"/></xs:simpleContent></xs:complexType>` +
      complex(
        "A",
        element("a", 'type="xs:int"', inProperty(`<j:javaType ${METHODS}/>`)) +
          element(
            "b",
            'type="xs:int" maxOccurs="2"',
            inProperty(`<x:javaType ${ADAPTER}/>`),
          ) +
          element(
            "c",
            'type="xs:NMTOKENS"',
            inProperty(`<x:javaType ${ADAPTER}/>`),
          ) + '<xs:element ref="t:g"/>',
        attribute(
          "d",
          'type="xs:int" default="1"',
          inProperty(`<j:javaType ${METHODS}/>`),
        ) + '<xs:attribute ref="t:ga"/>',
      ),
    SUPPORT,
  ),
  inline(
    "javaType directly on an element",
    complex("A", element("a", 'type="xs:int"', on(`<x:javaType ${ADAPTER}/>`))),
    SUPPORT,
  ),
  inline(
    "javaType on lists, unions and enumerations",
    `<xs:simpleType name="l">${
      on(`<x:javaType ${ADAPTER}/>`)
    }<xs:list itemType="xs:int"/></xs:simpleType>
    <xs:simpleType name="u">${
      on(`<j:javaType ${METHODS}/>`)
    }<xs:union memberTypes="xs:int xs:date"/></xs:simpleType>` +
      simple("e", "xs:string", values("a"), on(`<j:javaType ${METHODS}/>`)) +
      simple("unused", "xs:int", "", on(`<j:javaType ${METHODS}/>`)) +
      complex(
        "A",
        ["l", "u", "e"].map((name) => element(name, `type="t:${name}"`)).join(
          "",
        ),
      ),
    SUPPORT,
  ),
  inline(
    "typesafeEnumClass",
    simple(
      "renamed",
      "xs:string",
      values("a", "1", "+"),
      enumClass(
        'name="my_enum"',
        '<j:typesafeEnumMember value="1" name="one"/><j:typesafeEnumMember value="+" name="PLUS"/>',
      ),
    ) +
      simple("off", "xs:string", values("a"), enumClass('map="false"')) +
      simple("narrower", "t:renamed", values("a")) +
      simple(
        "existing",
        "xs:string",
        values("red"),
        enumClass('ref="s.Colour"'),
      ) +
      simple(
        "numbers",
        "xs:int",
        member("1", "ONE") + member("2", "TWO"),
        enumClass(),
      ) +
      simple("decimals", "xs:decimal", member("1.5", "HALF"), enumClass()) +
      element(
        "g",
        "",
        simple("", "xs:string", values("z"), enumClass('name="Global"')),
      ) +
      complex(
        "A",
        ["renamed", "off", "narrower", "existing", "numbers"].map((name) =>
          element(name, `type="t:${name}"`)
        ).join("") +
          element(
            "local",
            "",
            simple("", "xs:token", values("x"), enumClass('name="Local"')),
          ),
        attribute(
          "kind",
          'default="y"',
          simple("", "xs:string", values("y"), enumClass('name="Kind"')),
        ) + attribute("colour", 'type="t:existing" default="red"') +
          attribute("n", 'type="t:numbers" default="2"'),
      ),
    SUPPORT,
  ),
  inline(
    "typesafeEnumMember",
    simple(
      "a",
      "xs:string",
      member("", "EMPTY") + member("x", "lower_case") + values("y"),
    ) +
      simple("b", "xs:string", member("x", "not valid")) +
      simple("c", "xs:int", member("1", "ONE"), enumClass()) +
      simple("d", "xs:string", member("m", "SMALL") + values("M")) +
      complex(
        "User",
        ["a", "b", "c", "d"].map((name) => element(name, `type="t:${name}"`))
          .join(""),
      ),
  ),
  {
    ...inline(
      "typesafeEnumClass with a value that has no name",
      simple("e", "xs:string", values("a", "+"), enumClass()),
    ),
    kind: "refused",
  },
];
