import assert from "node:assert/strict";
import { marshal, unmarshal } from "../../src/runtime/mod.ts";
import { bind, root, XSI } from "../support/bound.ts";

const XSI_PREFIX = { xsi: "http://www.w3.org/2001/XMLSchema-instance" };
const XS = "http://www.w3.org/2001/XMLSchema";
const el = (name, more = "") =>
  `<xs:element name="${name}" type="xs:int" ${more}/>`;
const seq = (body, more = "") => `<xs:sequence ${more}>${body}</xs:sequence>`;
const choice = (body, more = "") => `<xs:choice ${more}>${body}</xs:choice>`;
const OPTIONAL = 'minOccurs="0"', MANY = 'maxOccurs="unbounded"';
const SHAPES = `
  <xs:complexType name="Shape"><xs:attribute name="id" type="xs:int"/></xs:complexType>
  <xs:complexType name="Circle"><xs:complexContent><xs:extension base="Shape">
    ${seq(el("radius"))}</xs:extension></xs:complexContent></xs:complexType>`;
const LABEL = `<xs:complexType name="Label"><xs:simpleContent>
  <xs:extension base="xs:string"><xs:attribute name="lang" type="xs:language"/>
  </xs:extension></xs:simpleContent></xs:complexType>`;

/** The schema, a document in the form that marshal writes, and its value. */
const CASES = {
  "optional elements are missing, and repeated ones are arrays": [
    root(
      seq(el("a", OPTIONAL) + el("b", MANY) + el("c", `${OPTIONAL} ${MANY}`)),
    ),
    "<r><b>1</b></r>",
    { b: [1] },
  ],
  "names are camelCase, and an attribute gives way": [
    root(seq(el("ship-to") + el("ID")) + '<xs:attribute name="id"/>'),
    '<r id="x"><ship-to>1</ship-to><ID>2</ID></r>',
    { idAttribute: "x", shipTo: 1, id: 2 },
  ],
  "names that every object inherits are changed": [
    root(seq(el("constructor") + el("__proto__") + el("toString", OPTIONAL))),
    "<r><constructor>1</constructor><__proto__>2</__proto__></r>",
    { constructor_: 1, proto: 2 },
  ],
  "the same name twice goes by its place": [
    root(seq(seq(el("x") + el("a"), OPTIONAL) + el("a"))),
    "<r><a>1</a></r>",
    { a2: 1 },
  ],
  "branches of a choice share an element": [
    root(choice(seq(el("a") + el("b", OPTIONAL)) + el("b"))),
    "<r><b>1</b></r>",
    { b: 1 },
  ],
  "branches in opposite orders keep them": [
    root(choice(seq(el("a") + el("b")) + seq(el("b") + el("a")))),
    "<r><b>1</b><a>2</a></r>",
    { b: 1, a2: 2 },
  ],
  "a repeated group is entries in document order": [
    root(choice(el("a") + el("b"), MANY)),
    "<r><b>1</b><a>2</a></r>",
    { entries: [{ name: "b", value: 1 }, { name: "a", value: 2 }] },
  ],
  "a repeated named group gives its name": [
    root(`<xs:group ref="pair" ${MANY}/>`) +
    `<xs:group name="pair">${seq(el("a") + el("b", OPTIONAL))}</xs:group>`,
    "<r><a>1</a></r>",
    { pair: [{ name: "a", value: 1 }] },
  ],
  "a repeated group of one element is an array": [
    root(seq(el("a"), MANY)),
    "<r><a>1</a><a>2</a></r>",
    { a: [1, 2] },
  ],
  "xs:all keeps the document's order": [
    root(`<xs:all>${el("a") + el("b")}</xs:all>`),
    "<r><b>1</b><a>2</a></r>",
    { b: 1, a: 2 },
  ],
  "a substitution group is an entry": [
    root(seq('<xs:element ref="head"/>')) + el("head") +
    el("member", 'substitutionGroup="head"'),
    "<r><member>1</member></r>",
    { head: { name: "member", value: 1 } },
  ],
  "mixed content keeps white space": [
    root(seq(el("a", MANY)), 'mixed="true"'),
    "<r> <a>1</a> <a>2</a>x</r>",
    {
      content: [
        " ",
        { name: "a", value: 1 },
        " ",
        { name: "a", value: 2 },
        "x",
      ],
    },
  ],
  "nil is null, or $nil beside attributes": [
    root(seq(`<xs:element name="a" type="Label" nillable="true" ${MANY}/>`)) +
    LABEL,
    `<r ${XSI}><a xsi:nil="true"/><a xsi:nil="true" lang="de"/><a/></r>`,
    {
      $xmlns: XSI_PREFIX,
      a: [null, { $nil: true, lang: "de" }, { value: "" }],
    },
  ],
  "xsi:type is $type, even when it names the declared type": [
    root(seq(`<xs:element name="s" type="Shape" ${MANY}/>`)) + SHAPES,
    `<r ${XSI}><s xsi:type="Circle"><radius>1</radius></s><s xsi:type="Shape"/></r>`,
    {
      $xmlns: XSI_PREFIX,
      s: [{ $type: "Circle", radius: 1 }, { $type: "Shape" }],
    },
  ],
  "xsi:type on a simple value goes to $markup": [
    root(seq(`<xs:element name="a" type="xs:string" ${MANY}/>`)) + LABEL,
    `<r ${XSI}><a>x</a><a xsi:type="Label" lang="de">y</a></r>`,
    {
      $xmlns: XSI_PREFIX,
      a: ["x", "y"],
      $markup: { "a[1]": { $type: "Label", lang: "de" } },
    },
  ],
  "a prefix declared on a simple value is kept": [
    root(seq('<xs:element name="path" type="xs:string"/>')),
    '<r><path xmlns:p="urn:p">/p:a</path></r>',
    { path: "/p:a", $markup: { path: { $xmlns: { p: "urn:p" } } } },
  ],
  "an absent attribute's default stays absent, and an empty element stays empty":
    [
      root(
        seq(el("a", 'default="5"')) + '<xs:attribute name="b" default="x"/>',
      ),
      "<r><a/></r>",
      { a: 5, $markup: { a: { $text: "" } } },
    ],
  "a wildcard gives nodes with the prefixes in scope": [
    root(seq('<xs:any processContents="skip"/>')),
    '<r xmlns:p="urn:p"><p:a p:b="1"> <c/></p:a></r>',
    {
      $xmlns: { p: "urn:p" },
      any: {
        namespace: "urn:p",
        localName: "a",
        prefix: "p",
        attributes: { "{urn:p}b": "1" },
        $xmlns: { p: "urn:p" },
        content: [" ", {
          namespace: "",
          localName: "c",
          $xmlns: { p: "urn:p" },
        }],
      },
    },
  ],
  "a wildcard may match a name that is declared before it": [
    root(seq(choice(el("a") + el("b")) + '<xs:any processContents="lax"/>')),
    "<r><a>1</a><b/></r>",
    { a: 1, any: { namespace: "", localName: "b", $xmlns: {} } },
  ],
  "anyType is a node, whatever its xsi:type": [
    root(seq('<xs:element name="a"/>')),
    `<r ${XSI} xmlns:t="${XS}"><a xsi:type="t:int">01</a></r>`,
    {
      $xmlns: { ...XSI_PREFIX, t: XS },
      a: {
        namespace: "",
        localName: "a",
        attributes: { [`{${XSI_PREFIX.xsi}}type`]: "t:int" },
        $xmlns: { ...XSI_PREFIX, t: XS },
        content: ["01"],
      },
    },
  ],
  "wildcard attributes are ordinary data": [
    root('<xs:anyAttribute processContents="skip"/>'),
    '<r __proto__="a" xml:lang="de"/>',
    {
      $attributes: {
        ["__proto__"]: "a",
        "{http://www.w3.org/XML/1998/namespace}lang": "de",
      },
    },
  ],
  "a schema location is kept": [
    root(""),
    `<r ${XSI} xsi:noNamespaceSchemaLocation="a.xsd"/>`,
    { $xmlns: XSI_PREFIX, $noNamespaceSchemaLocation: "a.xsd" },
  ],
};

for (const [name, [schema, xml, value]] of Object.entries(CASES)) {
  Deno.test(`shape: ${name}`, async () => {
    const { r } = await bind(schema);
    const read = unmarshal(r, xml);
    assert.deepEqual(read, value);
    assert.equal(marshal(r, structuredClone(read), { fragment: true }), xml);
  });
}

Deno.test("markup is dropped once it no longer means the value", async () => {
  const { r } = await bind(root(seq(el("a", 'default="5"'))));
  const changed = { ...unmarshal(r, "<r><a/></r>"), a: 6 };
  assert.equal(marshal(r, changed, { fragment: true }), "<r><a>6</a></r>");
});

Deno.test("defaults are filled in when asked for", async () => {
  const { r } = await bind(root(
    seq(el("a", 'default="5"') + el("b", `${OPTIONAL} default="6"`)) +
      '<xs:attribute name="c" type="xs:QName" default="xs:int"/>',
  ));
  assert.deepEqual(unmarshal(r, "<r><a/></r>", { defaults: true }), {
    a: 5,
    c: { namespace: XS, localName: "int" },
  });
});
