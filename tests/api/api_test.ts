import assert from "node:assert/strict";
import { zipSync } from "fflate";
import {
  DiagnosticError,
  loadSchemas,
  run,
  schemagen,
  validateXml,
  xjc,
} from "../../mod.ts";
import { folderWith } from "../support/folder.ts";

const schema = (name, body) => ({
  systemId: `${name}.xsd`,
  content:
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:b="urn:b"
    targetNamespace="urn:${name}">${body}</xs:schema>`,
});
const A = schema(
  "a",
  '<xs:import namespace="urn:b"/><xs:element name="a" type="b:B"/>',
);
const B = schema(
  "b",
  '<xs:complexType name="B"><xs:attribute name="n" type="xs:int"/></xs:complexType>',
);
const inMemory = (content) => ({ systemId: "doc.xml", content });
const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);

Deno.test("loadSchemas takes schemas from memory or a resolver, and throws for wrong ones", async () => {
  const resolver = ({ namespace }) => namespace === "urn:b" ? B : undefined;
  const schemas = await loadSchemas([A], { resolver });
  assert.deepEqual(schemas.namespaces, ["urn:a", "urn:b"]);
  assert.deepEqual(
    await validateXml(schemas, inMemory('<a xmlns="urn:a" n="1"/>')),
    [],
  );
  await assert.rejects(loadSchemas([A]), DiagnosticError);
});

Deno.test("validateXml reports a bad, malformed or missing document", async () => {
  const schemas = await loadSchemas([B, A]);
  const stream = new Blob(['<a xmlns="urn:a"\n', ' n="x"/>']).stream();
  const [bad] = await validateXml(schemas, inMemory(stream));
  assert.deepEqual([bad.file, bad.line], ["doc.xml", 2]);
  assert.deepEqual(codesOf(await validateXml(schemas, inMemory("<a"))), [
    "malformed-xml",
  ]);
  assert.deepEqual(codesOf(await validateXml(schemas, "no such.xml")), [
    "missing-document",
  ]);
});

Deno.test("hints are followed only on request, and only on disk", async () => {
  const hinting = (location) =>
    `<a xmlns="urn:a" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
      xsi:schemaLocation="urn:a ${location}"/>`;
  using folder = folderWith({
    "a.xsd": A.content,
    "near.xml": hinting("a.xsd"),
  });
  const schemas = await loadSchemas([B]);
  const near = `${folder.root}/near.xml`;
  const options = { followSchemaLocations: true };
  assert.equal((await validateXml(schemas, near)).length, 1);
  assert.deepEqual(await validateXml(schemas, near, options), []);
  const [far] = await validateXml(
    schemas,
    inMemory(hinting("https://x.example/a.xsd")),
    options,
  );
  assert.equal(far.code, "unfollowed-hint");
});

Deno.test("xjc works in memory, with a package map, an allocator and mappings", async () => {
  const { files, mappings } = await xjc({
    sources: [A, B],
    packages: { "urn:b": "org.bee" },
    classNameAllocator: (_, name) => `${name}Dto`,
  });
  assert.ok(files.some(({ path }) => path === "org/bee/BDto.java"));
  assert.deepEqual(mappings, [
    {
      element: { namespace: "urn:a", localName: "a" },
      className: "org.bee.BDto",
      wrapped: true,
    },
  ]);
});

Deno.test("xjc returns bad input as diagnostics, and tells the listener", async () => {
  const heard = [];
  const { files, diagnostics } = await xjc({
    sources: [A],
    onDiagnostic: (d) => heard.push(d),
  });
  assert.deepEqual([files, diagnostics.length, heard], [[], 1, diagnostics]);
});

Deno.test("a jar serves as an episode, or as Java sources", async () => {
  const jar = (systemId, path, text) => ({
    systemId,
    content: zipSync({ [path]: new TextEncoder().encode(text) }),
  });
  const episode = (await xjc({ sources: [B] })).files.find(({ path }) =>
    path.endsWith(".episode")
  );
  const { files } = await xjc({
    sources: [A, B, jar("b.jar", episode.path, episode.content)],
    episode: false,
  });
  assert.deepEqual(files.map(({ path }) => path), ["a/ObjectFactory.java"]);

  const derived = await schemagen({
    sources: [jar("s.jar", "p/Dot.java", "package p; public class Dot {}")],
  });
  assert.match(derived.files[0].content, /name="dot"/);
});

Deno.test("a wrong argument is a diagnostic that names it", async () => {
  const schemas = await loadSchemas([A, B]);
  const thrown = (promise) =>
    promise.then(() => assert.fail("it passed"), (error) => error.diagnostics);
  const given = async (promise) => (await promise).diagnostics;
  const sources = [A, B];
  const config = { executions: [] };
  for (
    const [call, expected] of [
      [() => given(xjc()), /options is missing/],
      [() => given(xjc({ sources: "a.xsd" })), /sources: \["a.xsd"\]/],
      [() => given(xjc({ sources, target: "3.0" })), /"jakarta" or "javax"/],
      [() => given(xjc({ sources, packagName: "a" })), /mean packageName/],
      [() => given(xjc({ sources, plugins: [{}] })), /plugins\[0\]/],
      [() => given(xjc({ sources: [{ content: "" }] })), /systemId is missing/],
      [() => given(xjc({ sources: [A], resolver: () => 1 })), /resolver\(\)/],
      [() => given(schemagen({ sources: [null] })), /sources\[0\]/],
      [() => thrown(loadSchemas(sources, { catalogs: "c" })), /a list/],
      [() => thrown(loadSchemas(sources, null)), /not null/],
      [() => validateXml(schemas, "<a/>"), /{ systemId, content }/],
      [() => validateXml(schemas, new Uint8Array()), /not a Uint8Array/],
      [() => validateXml(schemas, inMemory(1)), /document.content/],
      [() => validateXml(schemas, "a.xml", { maxErrors: 0 }), /maxErrors/],
      [() => thrown(run(config, { ids: "a" })), /ids must be a list/],
      [() => thrown(run(config, { signal: true })), /AbortSignal/],
    ]
  ) {
    const [{ code, message, hint }] = await call();
    assert.equal(code, "bad-argument");
    assert.match(`${message} ${hint}`, expected);
  }
});
