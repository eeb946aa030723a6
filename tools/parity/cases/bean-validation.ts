/** Hibernate Validator's verdicts, against the JDK's schema validator and the real plugin. */
import {
  attribute,
  behaviour,
  type Case,
  complex,
  element,
  plugin,
  simple,
} from "../case.ts";

const FLAGS =
  "-XJsr303Annotations -XJsr303Annotations:validationAnnotations=jakarta -XReplacePrimitives";
const TEXT = 'type="xs:string"';

/** Takes facets as `name=value`, with spaces between. */
function restricted(base: string, facets: string, name = ""): string {
  const written = facets.split(" ").map((facet) =>
    facet.replace(/^(\w+)=(.*)/, '<xs:$1 value="$2"/>')
  );
  return simple(
    name,
    base.includes(":") ? base : `xs:${base}`,
    written.join(""),
  );
}

/** The content of a root element, and contents to try in it. */
type Trial = readonly [particles: string, contents: string[]];

function value(base: string, facets: string, ...texts: string[]): Trial {
  return [
    element("v", "", restricted(base, facets)),
    texts.map((text) => `<v>${text}</v>`),
  ];
}

const SHORT = 'type="t:Short"';
const [A, B, C] = ["a", "b", "c"].map((name) => element(name, TEXT));

/** The real plugin gets these right too. */
const PLAIN: Trial[] = [
  [A + element("n", 'type="xs:int"'), ["<a/><n>1</n>", "<a/>", "<n>1</n>"]],
  [element("a", `${TEXT} minOccurs="2" maxOccurs="3"`), [
    "",
    "<a/>",
    "<a/><a/>",
    "<a/><a/><a/><a/>",
  ]],
  value("string", "minLength=2 maxLength=3", "a", "ab", "abcd"),
  value("t:Short", "pattern=a.* pattern=b.*", "a", "b", "c", "abc"),
  value("string", "enumeration=a. enumeration=b", "a.", "ax", "b"),
  value("int", "minExclusive=0 maxInclusive=9", "0", "1", "9", "10"),
  value(
    "decimal",
    "maxExclusive=9.5 totalDigits=3 fractionDigits=1",
    "9.4",
    "9.5",
    "1.25",
  ),
  value("base64Binary", "maxLength=1", "AQ==", "AQI="),
  [element("v", 'type="xs:positiveInteger"'), ["<v>0</v>", "<v>1</v>"]],
  [element("v", 'type="t:Inner" maxOccurs="2"'), [
    "<v s='a'/>",
    "<v s='abc'/>",
    "<v/>",
  ]],
];

const HARDER: Trial[] = [
  value("decimal", "totalDigits=3", "1.25", "12.25", "1000", "0.001", "0.0001"),
  value("decimal", "fractionDigits=1", "12345.5", "1.25"),
  value("int", "enumeration=1 enumeration=03", "1", "2", "3"),
  value(
    "double",
    "minInclusive=0.5 enumeration=1 enumeration=2e0",
    "2",
    "3",
    "0",
  ),
  value(
    "date",
    "minInclusive=2020-01-02 maxExclusive=2021-01-01",
    "2020-01-01",
    "2020-01-02",
    "2021-01-01",
  ),
  value("duration", "maxInclusive=PT1H", "PT60M", "PT61M"),
  value("string", String.raw`pattern=\i\c*\d`, "é-٣", "-a1", "a"),
  value(
    "string",
    String.raw`pattern=^[a-z-[aeiou]]$\w`,
    "^b$é",
    "^a$x",
    "^b$_",
    "b",
  ),
  value(
    "string",
    String.raw`pattern=[^\s&amp;&amp;-[x]]\p{IsGreek}`,
    "aα",
    " α",
    "&amp;α",
    "xα",
    "aa",
  ),
  value("NMTOKENS", "maxLength=2", "a b", "a b c"),
  [element("v", 'type="xs:language"'), ["<v>en-GB</v>", "<v>en_GB</v>"]],
  [
    element(
      "v",
      "",
      '<xs:simpleType><xs:list itemType="t:Short"/></xs:simpleType>',
    ),
    ["<v>a bc</v>", "<v>a bcd</v>"],
  ],
  [element("v", `${TEXT} fixed="k"`), ["<v>k</v>", "<v>l</v>"]],
  [element("v", `${SHORT} minOccurs="0" maxOccurs="2"`), [
    "",
    "<v>a</v>",
    "<v>abc</v>",
  ]],
  [element("v", 'maxOccurs="2"', restricted("hexBinary", "length=1")), [
    "<v>0A</v>",
    "<v>0A0B</v>",
  ]],
  [element("v", `${SHORT} minOccurs="0" nillable="true"`), [
    "",
    "<v>a</v>",
    "<v>abc</v>",
  ]],
  [element("v", 'type="t:Inner" minOccurs="0" nillable="true"'), [
    "",
    "<v s='a'/>",
    "<v/>",
  ]],
  ['<xs:element ref="t:head"/>', [
    "<head>abc</head>",
    "<member>a</member>",
    "<member>abc</member>",
    "",
  ]],
  [`<xs:choice>${A}<xs:sequence>${B}${C}</xs:sequence></xs:choice>`, [
    "",
    "<a/>",
    "<b/>",
    "<b/><c/>",
    "<a/><b/><c/>",
  ]],
  [
    `<xs:sequence minOccurs="0">${A}${
      element("b", `${TEXT} minOccurs="2" maxOccurs="3"`)
    }</xs:sequence>`,
    ["", "<a/>", "<a/><b/>", "<a/><b/><b/>"],
  ],
  [
    `<xs:choice maxOccurs="2">${element("a", SHORT)}${
      element("i", 'type="t:Inner"')
    }</xs:choice>`,
    ["", "<a/>", "<a>abc</a>", "<i/>", "<i s='a'/><a/>", "<a/><a/><a/>"],
  ],
];

function trials(
  all: readonly Trial[],
  verdict: string,
): [string, Case["files"]] {
  const body =
    all.map(([particles], index) =>
      element(`r${index}`, "", complex("", particles))
    ).join("") +
    restricted("string", "maxLength=2", "Short") +
    complex("Inner", "", attribute("s", `${SHORT} use="required"`)) +
    element("head", TEXT) +
    element("member", `${SHORT} substitutionGroup="t:head"`);
  const documents = all.flatMap(([, contents], index) =>
    contents.map((content) =>
      JSON.stringify(`<r${index} xmlns='urn:t'>${content}</r${index}>`)
    )
  );
  return [
    body,
    behaviour(
      `var validator = jakarta.validation.Validation.buildDefaultValidatorFactory().getValidator();
      for (String xml : List.of(${documents.join(", ")})) {
        Object root = read(xml);
        var paths = new TreeSet<String>();
        validator.validate(root).forEach(one -> paths.add(one.getPropertyPath() + ": " + one.getMessage()));
        same(xml + " " + paths.isEmpty(), xml + " " + isValid(xml));
        ${verdict}
      }`,
    ),
  ];
}

const [plain, comparing] = trials(
  PLAIN,
  'note(xml + paths.stream().map(one -> one.replaceFirst(":.*", "")).distinct().toList());',
);
const [every, checking] = trials([...PLAIN, ...HARDER], "");

export const BEAN_VALIDATION: Case[] = [
  // The constraints are compared by what they find, since several spellings mean the same.
  plugin(FLAGS, plain, {
    files: comparing,
    differs: /@(Size|Pattern|Valid|Digits)\b/,
  }),
  plugin(
    `${FLAGS} -XJsr303Annotations:notNullAnnotationsCustomMessages=ClassName`,
    complex("A", A, attribute("b", `${TEXT} use="required"`)),
  ),
  plugin(FLAGS, every, {
    name: "plugin -XJsr303Annotations refuses what the schema refuses",
    kind: "behaviour",
    files: checking,
  }),
];
