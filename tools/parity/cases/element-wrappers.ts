/** `-Xxew` against the real plugin. */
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
  withPluginPrefix,
} from "../case.ts";

const TEXT = 'type="xs:string"';
const MANY = 'maxOccurs="unbounded"';
const WORDS = element("x", `${TEXT} ${MANY}`);
const ITEMS = element(
  "item",
  MANY,
  complex(
    "",
    element("v", TEXT) + element("in", 'minOccurs="0"', complex("", "")),
  ),
);

function wrapper(
  name: string,
  body = WORDS,
  rest = "",
  annotation = "",
): string {
  return element(name, rest, annotation + complex("", body));
}

const choice = (body: string) => `<xs:choice ${MANY}>${body}</xs:choice>`;

const SHAPES = element(
  "top",
  "",
  complex(
    "",
    wrapper("words") +
      wrapper(
        "optional",
        element("optional", `type="xs:int" minOccurs="0" ${MANY}`),
        'minOccurs="0"',
      ) +
      wrapper(
        "nil",
        element("x", `${TEXT} ${MANY} nillable="true"`),
        'nillable="true"',
      ) +
      wrapper("absent", WORDS, 'nillable="true" minOccurs="0"') +
      wrapper("rows", WORDS, `minOccurs="0" ${MANY}`) +
      wrapper(
        "either",
        choice(element("x", TEXT) + element("y", 'type="xs:int"')),
      ) +
      wrapper("alike", choice(element("p", TEXT) + element("q", TEXT))) +
      wrapper("open", '<xs:any processContents="lax" maxOccurs="9"/>') +
      wrapper("first", ITEMS) + wrapper("second", ITEMS) +
      wrapper("table", wrapper("row", WORDS, MANY)) +
      wrapper(
        "class",
        element("x", `type="xs:token" ${MANY} form="unqualified"`),
        'form="unqualified"',
      ) +
      wrapper("heads", `<xs:element ref="t:head" ${MANY}/>`) +
      '<xs:element ref="t:global"/>' +
      element("named", 'type="t:Named"') + element("based", 'type="t:Based"') +
      element("shared", 'type="t:Shared"') +
      element("marked", 'minOccurs="0"', complex("", WORDS, attribute("z"))),
  ),
) + wrapper("global") + complex("Named", ITEMS) + complex("Unused", WORDS) +
  complex("Based", WORDS) +
  extension("Sub", "t:Based") + complex("Shared", WORDS) +
  complex("Holder", element("all", `type="t:Shared" ${MANY}`)) +
  element("head", TEXT) +
  element("member", `${TEXT} substitutionGroup="t:head"`);

const READING = behaviour(
  `note(write(new Top()), write(read("<top xmlns='urn:t'><words><x>a</x><x>b</x></words>"
  + "<optional/><either><y>1</y><x>c</x></either><alike><q>d</q><p>e</p></alike><first><item><v>f</v></item></first>"
  + "<table><row><x>g</x></row></table><class xmlns=''><x> h </x></class><heads><member>i</member></heads>"
  + "<global><x>j</x></global><named><item><v>k</v><in/></item></named></top>")));`,
);

/** The real plugin drops `@XmlSchemaType`, with which JAXB writes a date as a date. */
const ROUND_TRIP = { files: READING, differs: /t.Top.clazz =/ };

const CUSTOMISED = withPluginPrefix(
  on(
    '<p:xew instantiate="lazy" plural="true"/><j:globalBindings generateIsSetMethod="true"/>',
  ) +
    complex(
      "A",
      wrapper("entry") +
        wrapper("left", WORDS, "", on('<p:xew annotate="false"/>')) +
        wrapper(
          "tag",
          WORDS,
          "",
          on(
            '<p:xew instantiate="none" collectionInterface="java.util.Set" collection="java.util.HashSet"/>',
          ),
        ) +
        wrapper("renamed", WORDS, "", on('<j:property name="other"/>')),
    ) + complex("B", wrapper("entry"), "", on('<p:xew annotate="false"/>')),
  "http://github.com/jaxb-xew-plugin",
);

const SMALL = complex(
  "A",
  wrapper("kept") + wrapper("left") + wrapper("leftNot") + wrapper("gone"),
);

export const ELEMENT_WRAPPERS: Case[] = [
  plugin("-Xxew", SHAPES, ROUND_TRIP),
  plugin(
    "-Xxew -Xxew:instantiate lazy -Xfluent-api -Xvalue-constructor",
    SHAPES,
    ROUND_TRIP,
  ),
  plugin(
    "-Xxew -Xxew:collection java.util.LinkedList -Xxew:collectionInterface java.util.Collection",
    SMALL,
  ),
  plugin("-Xxew -Xxew:control ./control.txt", SMALL, {
    files: {
      "control.txt":
        "# Rules\n/.*Left.*/=exclude\nt.A.LeftNot=include\n\nt.A.Kept=keep\n",
    },
  }),
  plugin("-Xxew", "", {
    name: "plugin -Xxew with customisations",
    files: CUSTOMISED,
  }),
  plugin("-Xequals -Xcopyable -Xsetters -Xxew", "", {
    name: "plugin -Xxew across an episode, and listed last",
    kind: "behaviour",
    only: undefined,
    files: {
      "base.xsd": schema(
        complex("Words", choice(element("p", TEXT) + element("q", TEXT))) +
          complex("User", element("words", 'type="b:Words"')),
        "urn:b",
      ),
      "a.xsd": schema(
        '<xs:import namespace="urn:b" schemaLocation="base.xsd"/>' +
          wrapper("top", element("words", 'type="b:Words"')),
      ),
      ...behaviour(
        `Top top = read("<top xmlns='urn:t'><words><q xmlns='urn:b'>a</q></words></top>");
        same(top.getWords().get(0).getValue(), "a");
        same(read(write(top.clone())), top);`,
      ),
    },
  }),
];
