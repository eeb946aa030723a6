import assert from "node:assert/strict";
import { KNOWN_NAMESPACES } from "../../src/xsd/documents/known-namespaces.ts";
import { array, load, types, wsdl, xsd } from "./support.ts";

const SERVICE = "http://mill.example/Mill.svc";
const importOf = (location, namespace = "urn:o") =>
  `<xs:import namespace="${namespace}" schemaLocation="${location}"/>`;
const USE = '<xs:element name="e" type="o:T"/>';
const COPY = xsd('<xs:complexType name="T"/>', "urn:o");
const MILL = wsdl(types(importOf(`${SERVICE}?xsd=xsd0`) + USE));

for (const [namespace, { body }] of KNOWN_NAMESPACES) {
  Deno.test(`${namespace} needs no file, and breaks no rule`, async () => {
    const [, kind, name] = /^<(\w+) name="(\w+)"/.exec(body());
    const use = kind === "element"
      ? `<xs:sequence><xs:element ref="k:${name}"/></xs:sequence>`
      : kind === "attribute"
      ? `<xs:attribute ref="k:${name}"/>`
      : `<xs:attribute name="a" type="k:${name}"/>`;
    const { codes, schemas } = await load({
      "a.xsd": xsd(
        importOf("http://w3.example/k.xsd", namespace) +
          `<xs:complexType name="T" xmlns:k="${namespace}">${use}</xs:complexType>`,
      ),
    });
    assert.deepEqual(codes, []);
    assert.equal(schemas.documents[1].targetNamespace, namespace);
  });
}

Deno.test("a known namespace that is imported but not used adds nothing", async () => {
  const { schemas } = await load({
    "a.xsd": xsd('<xs:import namespace="http://www.w3.org/1999/xlink"/>'),
  });
  assert.equal(schemas.documents.length, 1);
});

Deno.test("a user's copy of a known namespace wins", async () => {
  const mime = "http://www.w3.org/2005/05/xmlmime";
  const { schemas, codes } = await load({
    "a.xsd": xsd(
      importOf(mime, mime) +
        `<xs:element name="e" xmlns:m="${mime}" type="m:base64Binary"/>`,
    ),
    xmlmime: xsd('<xs:complexType name="base64Binary"/>', mime),
  });
  assert.deepEqual(codes, []);
  assert.equal(schemas.elements.get("{urn:t}e").type.node.file, "xmlmime");
});

Deno.test("a SOAP array has items only when they are asked for", async () => {
  const files = { "a.wsdl": wsdl(types(array("A", "xs:int[][]"))) };
  const plain = await load(files);
  assert.equal(plain.schemas.types.get("{urn:t}A").contentKind, "empty");
  const { schemas, codes } = await load(files, { soapTypes: true });
  const itemOf = ({ particle }) => particle.term.particles[0].term.type;
  const inner = itemOf(itemOf(schemas.types.get("{urn:t}A")));
  assert.deepEqual([codes, inner.name.localName], [[], "int"]);
});

Deno.test("an array of an undeclared type is a warning", async () => {
  const files = { "a.wsdl": wsdl(types(array("A", "t:Gone[]"))) };
  const { codes } = await load(files, { soapTypes: true });
  assert.deepEqual(codes, ["warning unresolved-name"]);
});

for (
  const name of [
    "Mill.svc-xsd0.xsd",
    "Mill.svc@xsd=xsd0",
    "Mill.svc%3Fxsd=xsd0",
    "mill_xsd0.XSD",
    "xsd0.xml",
  ]
) {
  Deno.test(`${name} is a saved copy by its name`, async () => {
    const files = { "mill.wsdl": MILL, "other.xsd": COPY, [name]: COPY };
    const { schemas, codes } = await load(files);
    assert.deepEqual(codes, []);
    assert.equal(schemas.types.get("{urn:o}T").node.file, name);
  });
}

Deno.test("a copy that is found by its namespace alone is named", async () => {
  const { codes, diagnostics } = await load({
    "mill.wsdl": MILL,
    "broken.xsd": "<",
    "mill0.xsd": COPY,
  });
  assert.deepEqual(codes, ["warning saved-copy"]);
  assert.match(diagnostics[0].message, /^mill0.xsd is used for http/);
});

Deno.test("between two possible copies the user chooses", async () => {
  const files = { "mill.wsdl": MILL, "a.xsd": COPY, "b.xsd": COPY };
  const { codes, diagnostics } = await load(files);
  assert.deepEqual(codes, ["error remote-document"]);
  assert.match(diagnostics[0].hint, /add one of a.xsd, b.xsd to the sources/);
  const chosen = await load(files, { sources: ["mill.wsdl", "b.xsd"] });
  assert.deepEqual(chosen.codes, []);
});

Deno.test("a set that loads without a neighbour does not take it in", async () => {
  const { schemas } = await load({
    "a.wsdl": wsdl(types('<xs:import namespace="urn:o"/>')),
    "o.xsd": COPY,
  });
  assert.equal(schemas.types.size, 0);
});

Deno.test("a wsdl:import is met by a source, or else is needed or not", async () => {
  const head = `<import namespace="urn:o" location="${SERVICE}?wsdl=wsdl0"/>`;
  const user = wsdl(`${head}<binding name="B" type="o:P"/>`);
  const files = {
    "a.wsdl": user,
    "sub/b.wsdl": wsdl('<portType name="P"/>', "urn:o"),
  };
  const met = await load(files, { sources: Object.keys(files) });
  assert.deepEqual(met.codes, []);
  assert.deepEqual((await load(files)).codes, ["error remote-document"]);
  const idle = await load({ "a.wsdl": wsdl(head) });
  assert.deepEqual(idle.codes, ["warning remote-document"]);
});

Deno.test("one message lists the URLs, and the names that it gives work", async () => {
  const files = {
    "mill.wsdl": wsdl(
      types(
        importOf(`${SERVICE}?xsd=xsd0`) +
          importOf(`${SERVICE}?xsd=xsd1`, "urn:p"),
      ) + '<message name="m"><part name="p" type="o:T"/></message>',
    ),
  };
  const { codes, diagnostics: [{ message, hint }] } = await load(files);
  assert.deepEqual(codes, ["error remote-document"]);
  assert.match(message, /^2 URLs .*\n.*xsd0\n.*xsd1$/);
  assert.match(hint, /--allow-host mill.example;.*\["mill.example"\]/);
  const [first, second] = [...hint.matchAll(/ as (\S+)$/gm)].map((it) => it[1]);
  const saved = { ...files, [first]: COPY, [second]: xsd("", "urn:p") };
  assert.deepEqual((await load(saved)).codes, []);
});

Deno.test("what a copy includes is named by its URL, and the catalog shown works", async () => {
  const shapes = xsd(
    '<xs:include schemaLocation="more/circles.xsd"/><xs:complexType name="T"/>',
    "urn:o",
  );
  const plot = xsd(importOf("http://shapes.example/2.0/shapes.xsd") + USE);
  const { codes, diagnostics: [{ hint }] } = await load({
    "plot.xsd": plot,
    "shapes.xsd": shapes,
  });
  assert.deepEqual(codes, ["warning missing-document"]);
  assert.match(hint, /http:\/\/shapes.example\/2.0\/more\/circles.xsd/);
  const mirrored = await load({
    "plot.xsd": plot,
    "catalog.xml": /<catalog.*/s.exec(hint)[0],
    "vendor/shapes.xsd": shapes,
    "vendor/more/circles.xsd": xsd("", "urn:o"),
  });
  const flat = await load({
    "plot.xsd": plot,
    "shapes.xsd": shapes,
    "circles.xsd": xsd("", "urn:o"),
  });
  assert.deepEqual([mirrored.codes, flat.codes], [[], []]);
});

Deno.test("broken rules are warnings in what a WSDL reaches, and errors elsewhere", async () => {
  const broken = '<xs:element name="b" type="xs:int" default="x"/>';
  const files = {
    "a.wsdl": wsdl(types(`<xs:import namespace="urn:o"/>${broken}`)),
    "o.xsd": xsd(broken, "urn:o"),
    "own.xsd": xsd(broken, "urn:own"),
  };
  const { diagnostics } = await load(files, { sources: Object.keys(files) });
  assert.deepEqual(
    diagnostics.map(({ file, severity }) => `${file} ${severity}`).sort(),
    ["a.wsdl warning", "o.xsd warning", "own.xsd error"],
  );
});

Deno.test("WSDL 2.0 gives its own schemas and those that it imports", async () => {
  const { schemas, codes } = await load({
    "a.wsdl": `<description xmlns="http://www.w3.org/ns/wsdl"><types
      xmlns:xs="http://www.w3.org/2001/XMLSchema">${importOf("o.xsd")}
      ${xsd('<xs:element name="load"/>')}</types></description>`,
    "o.xsd": COPY,
  });
  assert.deepEqual(codes, []);
  assert.deepEqual([schemas.elements.size, schemas.types.size], [1, 1]);
});
