import assert from "node:assert/strict";
import { parseTree } from "../../src/xml/tree.ts";
import { buildSchemaSet } from "../../src/xsd/from-trees.ts";
import { loadSchemaSet } from "../../src/xsd/load.ts";
import { memoryLoader, urlOf } from "../support/memory.ts";
import {
  complexType,
  element,
  extension,
  load,
  loadClean,
  onlyDiagnostic,
  other,
  schema,
  sequence,
  simpleType,
  testAcceptances,
  testRefusals,
} from "./schemas.ts";

const XML = "http://www.w3.org/XML/1998/namespace";
const include = (file: string) => `<include schemaLocation="${file}"/>`;
const importOf = (file: string, namespace = "o") =>
  `<import namespace="${namespace}" schemaLocation="${file}"/>`;
const redefine = (file: string, body: string) =>
  `<redefine schemaLocation="${file}">${body}</redefine>`;
const catalog = (entry: string) =>
  `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entry}</catalog>`;
const group = (body: string) => `<group name="g">${sequence(body)}</group>`;
const USES_OTHER = element("e", 'type="o:T"');
const USES_LANG = complexType("T", '<attribute ref="xml:lang"/>');

testAcceptances({
  "cycles of imports and includes": {
    "a.xsd": schema(include("b.xsd") + importOf("o.xsd") + USES_OTHER),
    "b.xsd": schema(include("a.xsd")),
    "o.xsd": other(importOf("a.xsd", "t") + complexType("T")),
  },
  "an import that a catalog resolves by namespace": {
    "a.xsd": schema('<import namespace="o"/>' + USES_OTHER),
    "o.xsd": other(complexType("T")),
    "catalog.xml": catalog('<uri name="o" uri="o.xsd"/>'),
  },
  "an unmapped URL of a namespace that another import supplies": {
    "a.xsd": schema(
      importOf("http://example.org/o.xsd") + importOf("o.xsd") + USES_OTHER,
    ),
    "o.xsd": other(complexType("T")),
  },
  "xml:lang with no import": USES_LANG,
  "xml.xsd by its URL": importOf("http://www.w3.org/2001/xml.xsd", XML) +
    USES_LANG,
  "two editions of xml.xsd, neither with xml:id": {
    "a.xsd": schema(
      importOf("1.xsd", XML) + importOf("2.xsd", XML) +
        complexType("T", '<attribute ref="xml:id"/>'),
    ),
    "1.xsd": schema('<attribute name="lang"/>', `targetNamespace="${XML}"`),
    "2.xsd": schema(
      '<attribute name="lang" type="language"/>',
      `targetNamespace="${XML}"`,
    ),
  },
  "two imported copies that differ in prose alone": {
    "a.xsd": schema(importOf("1.xsd") + importOf("2.xsd")),
    "1.xsd": other(complexType("T")),
    "2.xsd": other(complexType("T", "<annotation/>")),
  },
  "a schema for the XSD namespace": {
    "a.xsd": schema(
      simpleType("string", "anySimpleType") +
        simpleType("formChoice", "string") + element("e", 'type="formChoice"'),
      'targetNamespace="http://www.w3.org/2001/XMLSchema"',
    ),
  },
});

testRefusals({
  "an unmapped URL": [
    importOf("http://example.org/o.xsd") + USES_OTHER,
    /--allow-host example.org.*o.xsd as o.xsd/s,
  ],
  "a missing file once, for all that it lacks": [
    importOf("gone.xsd") + USES_OTHER + element("f", 'type="o:U"'),
    /gone.xsd/,
  ],
  "an import of another namespace than the file's": [{
    "a.xsd": schema(importOf("o.xsd", "x")),
    "o.xsd": other(""),
  }, /Write namespace="o"/],
  "an include of another namespace": [{
    "a.xsd": schema(include("o.xsd")),
    "o.xsd": other(""),
  }, /Use xs:import/],
  "an import of one's own namespace": [
    '<import namespace="t"/>',
    /Use xs:include/,
  ],
  "a web page": [{ "a.xsd": "<html/>" }, /web page/],
  "a draft's namespace": [{
    "a.xsd": '<schema xmlns="http://www.w3.org/1999/XMLSchema"/>',
  }, /2001\/XMLSchema/],
  "a name that two includes declare": [{
    "a.xsd": schema(include("1.xsd") + include("2.xsd")),
    "1.xsd": schema(element("e")),
    "2.xsd": schema(element("e")),
  }, /already taken/],
  "a name from a namespace that only another document imports": [{
    "a.xsd": schema(include("b.xsd") + USES_OTHER),
    "b.xsd": schema(importOf("o.xsd")),
    "o.xsd": other(complexType("T")),
  }, /Add <xs:import namespace="o"\/>/],
  "a redefinition of nothing": [{
    "a.xsd": schema(redefine("b.xsd", simpleType("Size", "t:Size"))),
    "b.xsd": schema(simpleType("Sise", "int")),
  }, /Did you mean "Sise"/],
  "a redefinition with another base": [{
    "a.xsd": schema(redefine("b.xsd", simpleType("S", "int"))),
    "b.xsd": schema(simpleType("S", "int")),
  }, /itself as its base/],
  "a redefined group that widens": [{
    "a.xsd": schema(redefine("b.xsd", group(element("x")))),
    "b.xsd": schema(group(element("a"))),
  }, /no place for element "x"/],
  "a redefined group that repeats its original": [{
    "a.xsd": schema(
      redefine("b.xsd", group('<group ref="t:g" maxOccurs="2"/>')),
    ),
    "b.xsd": schema(group(element("a"))),
  }, /exactly once/],
});

Deno.test("a missing file that nothing needs is a warning", async () => {
  const { severity, code } = await onlyDiagnostic(include("gone.xsd"));
  assert.deepEqual([severity, code], ["warning", "missing-document"]);
});

Deno.test("of two imported versions the first is used, unless one is a source", async () => {
  const files = {
    "a.xsd": schema(importOf("1.xsd") + importOf("2.xsd")),
    "1.xsd": other(simpleType("S", "int") + element("e")),
    "2.xsd": other(simpleType("S", "date") + element("e", 'type="int"')),
  };
  const { schemas, diagnostics } = await load(files);
  assert.deepEqual(diagnostics.map(({ code }) => code), [
    "conflicting-imports",
  ]);
  assert.equal(schemas!.types.get("{o}S")!.base.name!.localName, "int");
  const named = await load(files, { sources: ["1.xsd", "2.xsd"] });
  assert.equal(named.schemas, undefined);
});

Deno.test("sources supply each other in any order", async () => {
  const files = {
    "a.xsd": schema('<import namespace="o"/>' + USES_OTHER),
    "1.xsd": other(complexType("T", extension("o:U"))),
    "2.xsd": other(complexType("U")),
  };
  for (const sources of [Object.keys(files), Object.keys(files).reverse()]) {
    const { elements, types } = await loadClean(files, { sources });
    assert.equal(elements.get("{t}e")!.type.base, types.get("{o}U"));
  }
  const trees = Object.entries(files).map(([f, text]) => parseTree(text, f));
  assert.equal(buildSchemaSet(trees).schemas!.types.size, 2);
});

Deno.test("one file by two paths is one document", async () => {
  const files = memoryLoader({
    "a.xsd": schema(include("b.xsd") + include("link/b.xsd")),
    "b.xsd": schema(element("e")),
  });
  const loader = {
    load: (url: string) => files.load(url.replace("link/", "")),
  };
  const { schemas } = await loadSchemaSet([urlOf("a.xsd")], { loader });
  assert.equal(schemas!.documents.length, 2);
});

Deno.test("a chameleon joins each namespace that includes it", async () => {
  const { elements, types } = await loadClean({
    "a.xsd": schema(include("c.xsd") + importOf("o.xsd")),
    "o.xsd": other(include("c.xsd")),
    "c.xsd":
      '<x:schema xmlns:x="http://www.w3.org/2001/XMLSchema"><x:element name="e" type="T"/><x:complexType name="T"/></x:schema>',
  });
  assert.equal(elements.get("{t}e")!.type, types.get("{t}T"));
  assert.equal(elements.get("{o}e")!.type, types.get("{o}T"));
});

Deno.test("redefinitions chain, and reach the original's users", async () => {
  const again = complexType("T", extension("t:T")) +
    group('<group ref="t:g"/>');
  const { elements, groups } = await loadClean({
    "a.xsd": schema(redefine("b.xsd", again)),
    "b.xsd": schema(redefine("c.xsd", again)),
    "c.xsd": schema(complexType("T") + group("") + element("e", 'type="t:T"')),
  });
  const { type } = elements.get("{t}e")!;
  assert.deepEqual(
    [type, type.base, type.base.base].map(({ node }) => node!.file),
    ["a.xsd", "b.xsd", "c.xsd"],
  );
  const middle = groups.get("{t}g")!.redefines!;
  assert.equal(middle.group.particles[0].term, middle.redefines);
});

const wsdl = (types: string, imports = "") =>
  `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:outer="o">${imports}<types>${types}</types></definitions>`;

Deno.test("a WSDL's schemas see its prefixes, each other and its imports", async () => {
  const { elements, types } = await loadClean({
    "a.wsdl": wsdl(
      schema(element("e", 'type="outer:T"')) + other(complexType("T")),
      '<import location="b.wsdl"/><import location="c.xsd"/>',
    ),
    "b.wsdl": wsdl(
      other(complexType("T") + element("b")),
      '<import location="a.wsdl"/>',
    ),
    "c.xsd": other(element("c")),
  });
  assert.deepEqual([...elements.keys()].sort(), ["{o}b", "{o}c", "{t}e"]);
  assert.equal(elements.get("{t}e")!.type, types.get("{o}T"));
});

Deno.test("a broken rule in a WSDL is a warning, as xjc checks none", async () => {
  const ambiguous = sequence('<any minOccurs="0"/>' + element("a"));
  const { severity, code } = await onlyDiagnostic({
    "a.wsdl": wsdl(schema(complexType("T", ambiguous))),
  });
  assert.deepEqual([severity, code], ["warning", "ambiguous-content"]);
});
