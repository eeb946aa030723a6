import assert from "node:assert/strict";
import { xjc } from "../../mod.ts";
import { root, xsd, xsdIn } from "../support/bound.ts";
import { folderWith } from "../support/folder.ts";
import { assertPasses, generate } from "./project.ts";

const JAXB = 'xmlns:jaxb="https://jakarta.ee/xml/ns/jaxb" jaxb:version="3.0"';
const appinfo = (body) =>
  `<xs:annotation><xs:appinfo>${body}</xs:appinfo></xs:annotation>`;

async function filesOf(content, options = {}) {
  using folder = folderWith({ "a.xsd": content });
  return await generate(folder, "out", { sources: ["a.xsd"], ...options });
}

Deno.test("a module is named after its namespace", async () => {
  const modules = {
    "http://example.org/trade/orders": "orders.ts",
    "http://www.example.org/GPS/1/1": "gps.ts",
    "urn:example:xsd:BasicParts-2": "basic-parts-2.ts",
    "http://example.org/Bücher/v2/schema.xsd": "bucher.ts",
    "urn:example:mod": "example-mod.ts",
    "urn:ports:com1": "ports-com1.ts",
    "../../1": "ns-1.ts",
  };
  for (const [uri, name] of Object.entries(modules)) {
    const files = await filesOf(xsdIn(uri, root("")), { episode: false });
    assert.deepEqual(Object.keys(files), ["mod.ts", "descriptor.ts", name]);
  }
});

Deno.test("documentation becomes JSDoc", async () => {
  const files = await filesOf(xsd(root(
    `<xs:attribute name="a" default="x"><xs:annotation>
       <xs:documentation>Ask @home.</xs:documentation></xs:annotation></xs:attribute>`,
  )));
  assert(files["no-namespace.ts"].includes(
    '  /**\n   * Ask \\@home.\n   *\n   * XML attribute `a`: `xs:anySimpleType`.\n   *\n   * @default "x"\n   */\n  a?: string;',
  ));
});

Deno.test("options choose the imports and the header", async () => {
  const { "mod.ts": main } = await filesOf(xsd(root("")), {
    runtimeImport: "./runtime.js",
    importExtension: ".js",
    noGeneratedHeaderComments: true,
  });
  assert.match(main, /from "\.\/runtime\.js"/);
  assert.doesNotMatch(main, /\.ts"|Generated/);
});

Deno.test("names from bindings are honoured, and what is for Java alone is ignored", async () => {
  const files = await filesOf(xsd(
    appinfo(`<jaxb:globalBindings><jaxb:serializable/></jaxb:globalBindings>
      <jaxb:schemaBindings><jaxb:package name="a.b"/><jaxb:nameXmlTransform>
      <jaxb:typeName suffix="Data"/></jaxb:nameXmlTransform></jaxb:schemaBindings>`) +
      `<xs:complexType name="plain"/>
      <xs:complexType name="t">${appinfo('<jaxb:class name="Renamed"/>')}
        <xs:choice maxOccurs="2">${appinfo('<jaxb:property name="Steps"/>')}
          <xs:element name="a"/><xs:element name="b"/></xs:choice>
        <xs:attribute name="c" type="xs:date">${
        appinfo(`<jaxb:property name="day"><jaxb:baseType>
          <jaxb:javaType name="java.util.Date"/></jaxb:baseType></jaxb:property>`)
      }</xs:attribute>
      </xs:complexType>`,
    JAXB,
  ));
  for (
    const wanted of [
      /interface PlainData /,
      /interface Renamed /,
      / steps: /,
      / day\?: string/,
    ]
  ) {
    assert.match(files["no-namespace.ts"], wanted);
  }
});

Deno.test("an adapter's type must be one simple type", async () => {
  const content = xsd('<xs:complexType name="Whole"/>');
  const expected = { Whole: /complex/, Hole: /"Whole"/, date: /"xs:date"/ };
  for (const [xmlType, pattern] of Object.entries(expected)) {
    const { files, diagnostics: [{ message, hint }] } = await xjc({
      language: "typescript",
      sources: [{ systemId: "a.xsd", content }],
      adapters: [{ xmlType, module: "m", export: "e" }],
    });
    assert.deepEqual(files, []);
    assert.match(message + hint, pattern);
  }
});

const COMMON = xsdIn(
  "urn:common",
  `
  <xs:complexType name="Money"><xs:attribute name="sum" type="xs:decimal"/></xs:complexType>
  <xs:complexType name="Address"/>
  <xs:element name="party"><xs:complexType><xs:sequence>
    <xs:element name="address" type="Address"/></xs:sequence></xs:complexType></xs:element>`,
);

const RENAMES = `<jaxb:bindings ${
  JAXB.replace("jaxb:v", "v")
} xmlns:xs="http://www.w3.org/2001/XMLSchema" schemaLocation="common.xsd">
  <jaxb:bindings node="//xs:complexType[@name='Money']"><jaxb:class name="Amount"/></jaxb:bindings>
  <jaxb:bindings node="//xs:attribute"><jaxb:property name="total"/></jaxb:bindings>
</jaxb:bindings>`;

const importing = (body) =>
  xsdIn(
    "urn:orders",
    `<xs:import namespace="urn:common" schemaLocation="common.xsd"/>${body}` +
      root(
        '<xs:sequence><xs:element name="price" type="c:Money"/><xs:element ref="c:party"/></xs:sequence>',
      ),
    'xmlns:c="urn:common"',
  );

Deno.test("an episode's types are imported, unless new subtypes change them", async () => {
  using folder = folderWith({
    "common.xsd": COMMON,
    "common.xjb": RENAMES,
    "plain.xsd": importing(""),
    "derived.xsd": importing(`<xs:complexType name="Depot"><xs:complexContent>
      <xs:extension base="c:Address"/></xs:complexContent></xs:complexType>`),
    "use.ts": `import { marshal } from "@bindery/jaxb/runtime";
      import type { Amount } from "./gen/common/mod.ts";
      import * as plain from "./gen/plain/mod.ts";
      import * as derived from "./derived/mod.ts";
      const price: Amount = { total: "1" };
      marshal(plain.elements.r, { price, party: { address: {} } });
      marshal(plain.elements.party, { address: {} });
      marshal(derived.elements.r, { price, party: { address: { $type: "Depot" } } });`,
  });
  await generate(folder, "gen/common", {
    sources: ["common.xsd"],
    xjbSources: ["common.xjb"],
  });
  const plain = await generate(folder, "gen/plain", {
    sources: ["plain.xsd"],
    episodes: ["gen/common/episode.json"],
  });
  assert.equal(plain["common.ts"], undefined);
  assert.match(plain["orders.ts"], /from "\.\.\/common\/common\.ts"/);

  // An episode passes on what it imported.
  const derived = await generate(folder, "derived", {
    sources: ["derived.xsd"],
    episodes: ["gen/plain/episode.json"],
  });
  assert.deepEqual(
    derived["common.ts"].match(/(?<=export (type|interface) )\w+/g),
    [
      "Party",
      "AnyAddress",
    ],
  );
  await assertPasses(folder, "run", "--check", "use.ts");
});

Deno.test("a damaged episode is named", async () => {
  const type = { module: "./a", name: "T", properties: "a" };
  const misshapen = { version: 1, namespaces: [], types: { "type T": type } };
  for (const content of ['{"version":1', JSON.stringify(misshapen)]) {
    using folder = folderWith({
      "a.xsd": xsd(
        '<xs:complexType name="T"><xs:attribute name="a"/></xs:complexType>',
      ),
      "episode.json": content,
    });
    const { diagnostics: [{ code, file }] } = await xjc({
      language: "typescript",
      sources: [`${folder.root}/a.xsd`],
      episodes: [`${folder.root}/episode.json`],
    });
    assert.equal(code, "invalid-episode");
    assert.match(file, /episode\.json$/);
  }
});

Deno.test("an enumeration of a union has the literals that are read", async () => {
  for (
    const [members, values, expected] of [
      ["xs:int xs:token", ["01", "many"], '1 | "many"'],
      ["xs:integer xs:double", ["1", "1.5"], "1n | 1.5"],
      ["xs:token xs:string", [" a "], '"a"'],
      ["xs:decimal xs:token", ["1.5", "many"], "string"],
    ]
  ) {
    const facets = values.map((it) => `<xs:enumeration value="${it}"/>`);
    const files = await filesOf(xsd(
      `<xs:simpleType name="U"><xs:restriction>
        <xs:simpleType><xs:union memberTypes="${members}"/></xs:simpleType>
        ${facets.join("")}</xs:restriction></xs:simpleType>`,
    ));
    assert.equal(/type U = (.*);/.exec(files["no-namespace.ts"])[1], expected);
  }
});

Deno.test("a schema's text cannot reorder how a line of code is shown", async () => {
  const files = await filesOf(xsd(root(
    `<xs:attribute name="a" type="xs:string" fixed="x&#x202E;y"><xs:annotation>
       <xs:documentation>b&#x2067;c</xs:documentation></xs:annotation></xs:attribute>`,
  )));
  assert.match(files["no-namespace.ts"], /\* b c\n.*a\?: "x\\u202ey";/s);
  assert.doesNotMatch(files["no-namespace.ts"], /[\u202A-\u202E\u2066-\u2069]/);
});
