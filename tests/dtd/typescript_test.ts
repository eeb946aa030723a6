import assert from "node:assert/strict";
import { xjc } from "../../mod.ts";
import { toFileUrl } from "../../src/io/locations.ts";
import { marshal, marshalBytes, unmarshal } from "../../src/runtime/mod.ts";
import { folderWith } from "../support/folder.ts";
import { codesOf, namedFaults } from "./support.ts";

const runtimeImport = new URL("../../src/runtime/mod.ts", import.meta.url).href;

const BOOK = `<!-- A whole book. -->
<!ELEMENT book (title, link*, m:math?)>
<!ATTLIST book xmlns CDATA #FIXED "urn:book" xml:lang NMTOKEN #IMPLIED
  state (draft | final) "draft">
<!ELEMENT title (#PCDATA)>
<!ELEMENT link EMPTY>
<!ATTLIST link xmlns:x CDATA #FIXED "urn:link" x:href CDATA #REQUIRED>
<!ELEMENT m:math (#PCDATA)>
<!ATTLIST m:math xmlns:m CDATA #FIXED "urn:math">
<!ENTITY mdash "&#x2014;">`;

async function generate(dtd) {
  const sources = [{ systemId: "book.dtd", content: dtd }];
  const { files, diagnostics } = await xjc({
    sources,
    language: "typescript",
    runtimeImport,
  });
  using folder = folderWith(
    Object.fromEntries(files.map(({ path, content }) => [path, content])),
  );
  const { elements } = await import(toFileUrl(folder.path("mod.ts")));
  return {
    elements,
    diagnostics,
    text: files.map(({ content }) => content).join(""),
  };
}

Deno.test("a document may leave its namespaces and entities to the DTD", async () => {
  const { elements: { book }, text } = await generate(BOOK);
  assert.match(text, /A whole book/);
  assert.match(text, /"draft" \| "final"/);
  const xml =
    '<book xml:lang="en"><title>a&mdash;b</title><link x:href="h"/><m:math>1</m:math></book>';
  assert.deepEqual(unmarshal(book, xml, { plain: true }), {
    lang: "en",
    title: "a—b",
    link: [{ href: "h" }],
    math: "1",
  });
});

Deno.test("what marshal writes is valid for the DTD", async () => {
  const { elements: { book } } = await generate(BOOK);
  const value = { title: "t", link: [{ href: "h" }], math: "1" };
  const xml = marshal(book, value, {
    doctype: { publicId: "-//T//Book", systemId: "book.dtd" },
  });
  assert.equal(
    xml.slice(xml.indexOf("\n") + 1),
    '<!DOCTYPE book PUBLIC "-//T//Book" "book.dtd">\n<book xmlns="urn:book"><title>t</title>' +
      '<link xmlns:x="urn:link" x:href="h"/><m:math xmlns:m="urn:math">1</m:math></book>',
  );
  assert.deepEqual(await namedFaults({ "book.dtd": BOOK }, xml), []);
});

Deno.test("a DOCTYPE that cannot be written is refused", async () => {
  const { elements: { title } } = await generate(BOOK);
  assert.match(
    marshal(title, "t", { doctype: 'a"b' }),
    /<!DOCTYPE title SYSTEM 'a"b'>/,
  );
  for (
    const options of [
      { doctype: `a"'>` },
      { doctype: { publicId: '">', systemId: "a" } },
      { doctype: { publicId: "p" } },
      { doctype: "a", fragment: true },
      { doctype: "é.dtd", encoding: "US-ASCII" },
    ]
  ) assert.throws(() => marshalBytes(title, "t", options), /`doctype`/);
});

Deno.test("a prefix without a namespace is warned of, and loses nothing", async () => {
  const dtd =
    "<!ELEMENT a (p:b)><!ATTLIST a xmlns:p CDATA #REQUIRED p:k CDATA #IMPLIED><!ELEMENT p:b EMPTY>";
  const { elements: { a }, diagnostics } = await generate(dtd);
  assert.deepEqual(codesOf(diagnostics), ["unknown-namespace"]);
  const xml = '<a xmlns:p="u" p:k="1"><p:b/></a>';
  assert.equal(marshal(a, unmarshal(a, xml), { fragment: true }), xml);
});
