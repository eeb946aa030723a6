import {
  attribute,
  element,
  extension,
  MANY,
  OPTIONAL,
  restriction,
  rule,
  schema,
  sequence,
  type,
  values,
} from "./compile.ts";

const repeated = (...members) =>
  sequence(`<choice ${MANY}>${members.join("")}</choice>`);
const anonymous = (name, more = "") =>
  `<element name="${name}" ${more}><complexType/></element>`;
const a = element("a", "int");

for (
  const [occurrence, field] of [
    [OPTIONAL, "{ protected Integer a;"],
    [MANY, "@XmlElement(type = Integer.class) protected List<Integer> a;"],
    [
      'nillable="true"',
      "@XmlElement(required = true, type = Integer.class, nillable = true) protected Integer a;",
    ],
    [
      `nillable="true" ${MANY}`,
      "@XmlElement(nillable = true) protected List<Integer> a;",
    ],
    [`nillable="true" ${OPTIONAL}`, "protected JAXBElement<Integer> a;"],
  ]
) {
  rule(
    `an int element with ${occurrence}`,
    sequence(element("a", "int", occurrence)),
    [field],
  );
}

rule(
  "the package has the form that most elements have",
  sequence(
    element("a", "int") + element("b", "int", 'form="unqualified"') +
      element("c", "int", 'form="unqualified"'),
  ),
  [
    '@XmlSchema(namespace = "urn:t")',
    '@XmlElement(namespace = "urn:t") protected int a; protected int b;',
  ],
);

for (
  const [first, second, common] of [
    ["string", "int", "Serializable"],
    ["decimal", "integer", "Comparable"],
    ["date", "string", "Object"],
    ["t:B1", "t:B2", "B"],
    ["t:E", "string", "Object"],
    ["int", "unsignedShort", "JAXBElement<Integer>"],
    ["token", "int", "JAXBElement<? extends Serializable>"],
    ["NMTOKENS", "IDREFS", "JAXBElement<? extends List<?>>"],
  ]
) {
  rule(
    `a repeated choice of ${first} and ${second}`,
    type("B") + extension("B1", "t:B") + extension("B2", "t:B") +
      restriction("E", "string", values("e")) +
      repeated(element("a", first), element("b", second)),
    [`protected List<${common}> aOrB;`],
  );
}

rule(
  "a group is named after its first three members, with the connector of each compositor",
  repeated(
    element("URL", "int"),
    `<sequence>${element("b", "long")}${element("c", "date")}</sequence>`,
    element("d", "string"),
  ),
  ["getURLOrBAndC()", "List<Object> urlOrBAndC;"],
);

rule(
  "keywords and getClass are avoided",
  sequence(
    element("class", "int") + element("for", "int") + element("_", "int"),
  ),
  ["getClazz()", "int _for;", "int __;"],
);

rule(
  "a repeated IDREF keeps its element",
  sequence(element("a", "IDREF", MANY)),
  [
    "List<JAXBElement<Object>> a;",
    '@XmlElementDecl(namespace = "urn:t", name = "a", scope = T.class) @XmlIDREF public JAXBElement<Object> createTA(',
  ],
);

rule(
  "a name used twice gives the catch-all list",
  sequence(a + element("b", "int") + a),
  ["List<JAXBElement<Integer>> content;"],
);

rule(
  "an extension that repeats an inherited name has rest, and its own extensions nothing",
  sequence(a) + extension("U", "t:T", `<sequence>${a}</sequence>`) +
    extension("V", "t:U", `<sequence>${element("z", "int")}</sequence>`),
  [
    "List<JAXBElement<Integer>> rest;",
    "class V extends U { }",
    "@XmlSeeAlso({ U.class })",
  ],
);

rule(
  "mixed content",
  type("A", `<sequence>${a}</sequence>`, 'mixed="true"') +
    type("B", "", 'mixed="true"') + type("C", "<sequence/>", 'mixed="true"'),
  [
    "@XmlMixed protected List<Serializable> content;",
    "@XmlValue protected String content;",
    "@XmlMixed protected List<String> content;",
  ],
);

rule(
  "wildcards, with one attribute map in a line of classes",
  type("A", '<sequence><any processContents="skip"/></sequence>') +
    type("B", `<sequence><any ${MANY}/></sequence><anyAttribute/>`) +
    extension("C", "t:B", "<anyAttribute/>"),
  [
    "@XmlAnyElement protected Element any;",
    "@XmlAnyElement(lax = true) protected List<Object> any;",
    "@XmlAnyAttribute",
    "class C extends B { }",
  ],
);

rule(
  "only an xs:all that is written in a base type is unordered",
  type("A", `<all>${a}</all>`) + `<group name="G"><all>${a}</all></group>` +
    type("B", '<group ref="t:G"/>'),
  ['name = "A", propOrder = {}', 'name = "B", propOrder = { "a" }'],
);

rule(
  "a global element shares the class of its anonymous type, unless nillable",
  anonymous("a") + anonymous("b", 'nillable="true"') +
    anonymous("c", 'abstract="true"'),
  [
    '@XmlRootElement(name = "a") public class A',
    "JAXBElement<B> createB(B value)",
    "public abstract class C",
    "!createC",
  ],
);

rule(
  "mixed content in which no element can occur is a list of strings",
  type(
    "T",
    '<sequence><any minOccurs="0" maxOccurs="0"/></sequence>',
    'mixed="true"',
  ),
  ["@XmlMixed protected List<String> content;"],
);

const heads = (block) =>
  type("B") + extension("D", "t:B") + element("head", "t:B", block) +
  element("member", "t:D", 'substitutionGroup="t:head"') +
  sequence('<element ref="t:head"/>');
rule("a substitution group", heads(""), [
  "JAXBElement<? extends B> head;",
  'substitutionHeadName = "head"',
]);
rule("a blocked substitution group", heads('block="substitution"'), [
  "protected B head;",
]);

rule(
  "the anonymous type in a shared group is nested in the last type that uses it",
  `<group name="G"><sequence>${anonymous("g")}</sequence></group>` +
    type("V", '<group ref="t:G"/>') + type("W", '<group ref="t:G"/>'),
  ["class V { @XmlElement(required = true) protected W.G g;"],
);

const doubled = Array.from(
  { length: 12 },
  (_, index) =>
    `<group name="G${
      index + 1
    }"><sequence><group ref="t:G${index}"/><group ref="t:G${index}"/></sequence></group>`,
).join("");
rule(
  "groups that double at each level",
  `<group name="G0"><sequence>${a}</sequence></group>${doubled}` +
    type("T", '<group ref="t:G12"/>'),
  ["List<JAXBElement<Integer>> content;"],
);

const ring = Array.from(
  { length: 3000 },
  (_, index) =>
    `<element name="e${index}"><complexType><sequence><element ref="t:e${
      (index + 1) % 3000
    }"/></sequence></complexType></element>`,
).join("");
rule("a long chain of references needs no deep stack", ring, [
  "protected E0 e0;",
]);

const twoNamespaces = {
  "a.xsd": schema(
    '<import namespace="urn:b" schemaLocation="b.xsd"/>' + type("A"),
    'targetNamespace="urn:b:a"',
  ),
  "b.xsd": schema(type("B"), 'targetNamespace="urn:b"'),
};
rule("of equally used namespaces, the first is the package's", twoNamespaces, [
  '@XmlSchema(namespace = "urn:b:a")',
  '@XmlType(name = "B", namespace = "urn:b")',
], { packageName: "p" });

rule(
  "names of the JDK and of JAXB are qualified where a class shadows them",
  type("String") +
    type(
      "T",
      `<sequence>${anonymous("List", MANY)}${
        anonymous("XmlElement")
      }</sequence>${attribute("s", "string")}`,
    ),
  [
    "protected java.lang.String s;",
    "protected java.util.List<T.List> list;",
    "@jakarta.xml.bind.annotation.XmlElement(",
  ],
);

rule(
  "an inherited nested class shadows too",
  sequence(anonymous("BigDecimal")) +
    extension("U", "t:T", attribute("n", "decimal")),
  ["protected java.math.BigDecimal n;"],
);
