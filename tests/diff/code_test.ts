import assert from "node:assert/strict";
import { diffSchemas } from "../../mod.ts";
import {
  element,
  MANY,
  OPTIONAL,
  restriction,
  sequence,
} from "../sample/support.ts";
import { root, xsd, xsdIn } from "../support/bound.ts";

async function effects(before, after, systemId = "a.xsd") {
  const source = (text) => ({
    systemId,
    content: /^<xs:(?!schema)/.test(text) ? xsd(text) : text,
  });
  const { changes, diagnostics } = await diffSchemas(
    source(before),
    source(after),
  );
  assert.deepEqual(diagnostics, []);
  return changes.map((it) =>
    `${it.id} ${it.oldDocuments} ${it.java} ${it.typescript}`
  );
}

const of = (...children) => root(sequence(...children));
const named = (name) =>
  `${element("r", "", name)}<xs:complexType name="${name}">${
    sequence(element("a"))
  }</xs:complexType>`;
const codes = (...enumeration) =>
  of(element("a", "", "Code")) +
  restriction("string", { enumeration }).replace(">", ' name="Code">');

Deno.test("each change has its effect on generated Java and TypeScript", async () => {
  const a = element("a");
  for (
    const [before, after, ...expected] of [
      [
        of(a),
        of(a, element("b", OPTIONAL)),
        "element-added:/r/b safe additive additive",
      ],
      [
        of(a),
        of(a, element("b")),
        "element-added:/r/b breaking additive breaking",
      ],
      [
        of(a),
        of(element("a", MANY)),
        "occurrence-changed:/r/a safe breaking breaking",
      ],
      [
        of(element("a", MANY)),
        of(element("a", 'maxOccurs="9"')),
        "occurrence-changed:/r/a breaking none none",
      ],
      [
        of(a),
        of(element("a", OPTIONAL)),
        "occurrence-changed:/r/a safe none breaking",
      ],
      [
        codes("x"),
        codes("x", "y"),
        "value-changed:/r/a safe additive additive",
      ],
      [
        codes("x", "y"),
        codes("x"),
        "value-changed:/r/a breaking breaking breaking",
      ],
      [
        of(element("a", "", "xs:float")),
        of(element("a", "", "xs:double")),
        "code-changed:/r safe breaking none",
      ],
      [named("Old"), named("New"), "code-changed:/r safe breaking breaking"],
      [
        xsdIn("urn:one", named("T")),
        xsdIn("urn:two", named("T")),
        "namespace-changed:/ breaking breaking none",
      ],
      [named("T"), `<xs:annotation/>${named("T")}`],
    ]
  ) assert.deepEqual(await effects(before, after), expected);
});

Deno.test("where the default settings give no Java, its effect is undecided", async () => {
  const source = (rest) => ({
    systemId: "a.xsd",
    content: xsd(
      root(sequence(element("a", rest)) + '<xs:attribute name="a"/>'),
    ),
  });
  const { changes: [change], diagnostics: [{ code }] } = await diffSchemas(
    source(""),
    source(OPTIONAL),
  );
  assert.deepEqual([change.java, change.typescript, code], [
    "undecided",
    "breaking",
    "undecided-code",
  ]);
});

Deno.test("a library of types is compared type by type", async () => {
  const library = (maxLength) =>
    restriction("string", { maxLength }).replace(">", ' name="Name">');
  assert.deepEqual(await effects(library(9), library(5)), [
    "value-changed:type Name breaking none none",
  ]);
});

Deno.test("DTDs are compared as schemas are", async () => {
  const dtd = (content) => `<!ELEMENT r (${content})><!ELEMENT a (#PCDATA)>`;
  assert.deepEqual(await effects(dtd("a*"), dtd("a+"), "a.dtd"), [
    "occurrence-changed:/r/a breaking none breaking",
  ]);
});

Deno.test("the operations of a WSDL are compared, and the types of their parts", async () => {
  const wsdl = (type, ...names) => {
    const each = (text) => names.map(text).join("");
    return `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/"
      xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" targetNamespace="urn:t">
      <message name="m"><part name="n" type="xs:${type}"/></message>
      <portType name="p">${
      each((it) => `<operation name="${it}"><input message="t:m"/></operation>`)
    }</portType>
      <binding name="b" type="t:p"><soap:binding style="rpc" transport="http://schemas.xmlsoap.org/soap/http"/>
        ${
      each((it) =>
        `<operation name="${it}"><input><soap:body use="literal" namespace="urn:t"/></input></operation>`
      )
    }
      </binding></definitions>`;
  };
  assert.deepEqual(
    await effects(wsdl("int", "a", "b"), wsdl("int", "a", "c"), "a.wsdl"),
    [
      "operation-removed:operation b undecided none breaking",
      "operation-added:operation c safe none additive",
    ],
  );
  assert.match(
    (await effects(wsdl("long", "a"), wsdl("int", "a"), "a.wsdl"))[0],
    /^value-changed:operation a\/n undecided/,
  );
});

Deno.test("a prefix that is bound anew changes the code, though no attribute differs", async () => {
  const type = `<xs:complexType name="T">${
    sequence(element("a"))
  }</xs:complexType>`;
  const schema = (attributes, body) =>
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;
  const imports =
    '<xs:import namespace="urn:a"/><xs:import namespace="urn:b"/>';
  const version = (namespace) =>
    [
      schema(`xmlns:p="${namespace}"`, imports + of(element("e", "", "p:T"))),
      schema('targetNamespace="urn:a"', type),
      schema('targetNamespace="urn:b"', type),
    ].map((content, index) => ({ systemId: `${index}.xsd`, content }));
  const { changes } = await diffSchemas(version("urn:a"), version("urn:b"));
  assert.deepEqual(changes.map(({ id }) => id), ["code-changed:/r"]);
});
