import assert from "node:assert/strict";
import { loadCatalog } from "../../src/xml/catalog.ts";
import { resolveUrl } from "../../src/xml/loader.ts";
import { loadOrFail } from "../../src/xml/locate.ts";
import { memoryLoader, urlOf } from "../support/memory.ts";
import { utf16 } from "./events.ts";

const xml = (entries) =>
  `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;

async function resolverOver(files) {
  const catalog = await loadCatalog([urlOf("catalog")], memoryLoader(files));
  return async (location, namespace) => {
    const reference = {
      kind: "schema",
      location,
      namespace,
      base: urlOf("s/a.xsd"),
    };
    return (await catalog.resolve(reference))?.replace(urlOf("."), "");
  };
}

Deno.test("each kind of catalog entry resolves", async () => {
  const resolve = await resolverOver({
    catalog: xml(`
      <rewriteSystem systemIdStartString="http://x.example/" rewritePrefix="x/"/>
      <rewriteSystem systemIdStartString="http://x.example/deep/" rewritePrefix="deep/"/>
      <system systemId="http://x.example/a b.xsd" uri="exact.xsd"/>
      <rewriteURI uriStartString="http://j.example/" rewritePrefix="jar:file:///l.jar!/xsd/"/>
      <systemSuffix systemIdSuffix="/tail.xsd" uri="tail.xsd"/>
      <uriSuffix uriSuffix="end.xsd" uri="end.xsd"/>
      <uri name="urn:by-uri" uri="by-uri.xsd"/>
      <group xml:base="lib/"><public publicId="urn:public" uri="public.xsd"/></group>
      <group prefer="system"><public publicId="urn:shy" uri="shy.xsd"/></group>
      <delegateSystem systemIdStartString="http://d.example/" catalog="d/catalog"/>
      <nextCatalog catalog="next"/>`),
    "d/catalog": xml('<system systemId="http://d.example/a.xsd" uri="a.xsd"/>'),
    next: xml(`<system systemId="http://n.example/a.xsd" uri="n.xsd"/>
      <system systemId="http://d.example/b.xsd" uri="never.xsd"/>
      <nextCatalog catalog="catalog"/>`),
  });
  for (
    const [location, namespace, expected] of [
      ["http://x.example/a%20b.xsd", undefined, "exact.xsd"],
      ["http://x.example/b.xsd", undefined, "x/b.xsd"],
      ["http://x.example/deep/b.xsd", undefined, "deep/b.xsd"],
      ["http://j.example/b.xsd", undefined, "jar:file:///l.jar!/xsd/b.xsd"],
      ["http://y.example/tail.xsd", undefined, "tail.xsd"],
      ["the-end.xsd", undefined, "end.xsd"],
      [undefined, "urn:by-uri", "by-uri.xsd"],
      ["beside.xsd", "urn:by-uri", undefined],
      ["http://y.example/p.xsd", "urn:public", "lib/public.xsd"],
      ["http://y.example/p.xsd", "urn:shy", undefined],
      [undefined, "urn:shy", "shy.xsd"],
      ["http://d.example/a.xsd", undefined, "d/a.xsd"],
      ["http://d.example/b.xsd", undefined, undefined],
      ["http://n.example/a.xsd", undefined, "n.xsd"],
    ]
  ) assert.equal(await resolve(location, namespace), expected, location);
});

Deno.test("TR9401 catalogs resolve, also in UTF-16", async () => {
  const resolve = await resolverOver({
    catalog: utf16(
      `\ufeff-- a comment\r\n over lines --\r\nPUBLIC "urn:a" "a.xsd"
      DOCTYPE html html.dtd BASE 'my lib/'
      REWRITE_SYSTEM "http://x.example/" "x/"`,
    ),
  });
  assert.equal(await resolve(undefined, "urn:a"), "a.xsd");
  assert.equal(await resolve("http://x.example/b.xsd"), "my%20lib/x/b.xsd");
});

Deno.test("a faulty catalog is refused with its place", async () => {
  for (
    const [catalog, message] of [
      ["", /catalog:1:1: The file is empty/],
      ["<catalog/>", /catalog:1:1: This is not an XML catalog/],
      [
        xml('\n<sytem systemId="a" uri="b"/>'),
        /catalog:2:1.*Did you mean system\?/s,
      ],
      [xml('<system systemid="a" uri="b"/>'), /needs the attribute systemId/],
      ["\n  PUBLIC 'a'", /catalog:2:3: PUBLIC lacks an argument/],
    ]
  ) await assert.rejects(resolverOver({ catalog }), message);
});

Deno.test("an unmapped URL shows the catalog entry to add", async () => {
  await assert.rejects(
    loadOrFail("http://x.example/v1/a.xsd?a&b", memoryLoader({})),
    /<system systemId="http:\/\/x.example\/v1\/a.xsd\?a&amp;b" uri="a.xsd"\/>/,
  );
});

Deno.test("a remote document cannot name a local file", async () => {
  const url = urlOf("a.xsd");
  const loader = memoryLoader({ "a.xsd": "<a/>" });
  const from = (location) => ({
    kind: "schema",
    location,
    base: "https://x.example/",
  });
  await assert.rejects(loadOrFail(url, loader, {}, from(url)), /may not refer/);
  assert.equal(
    (await loadOrFail(url, loader, {}, from("mapped.xsd"))).file,
    "a.xsd",
  );
});

Deno.test("locations resolve as people write them", () => {
  for (
    const [location, base, expected] of [
      [" ..\\my b.xsd", "file:///p/s/a.xsd", "file:///p/my%20b.xsd"],
      ["C:\\x\\b.xsd", "file:///p/a.xsd", "file:///C:/x/b.xsd"],
      ["../../b.xsd", "jar:file:///l.jar!/s/a.xsd", "jar:file:///l.jar!/b.xsd"],
      [
        "jar:lib/l.jar!/b.xsd",
        "file:///p/c.xml",
        "jar:file:///p/lib/l.jar!/b.xsd",
      ],
      ["http://[", "file:///p/a.xsd", undefined],
    ]
  ) assert.equal(resolveUrl(location, base), expected);
});

Deno.test("a missing linked catalog matters only to a URL that no other maps", async () => {
  const resolve = await resolverOver({
    catalog: xml('<nextCatalog catalog="gone"/><nextCatalog catalog="next"/>'),
    next: xml('<system systemId="http://n.example/a.xsd" uri="n.xsd"/>'),
  });
  assert.equal(await resolve("http://n.example/a.xsd"), "n.xsd");
  assert.equal(await resolve("beside.xsd"), undefined);
  await assert.rejects(resolve("http://n.example/b.xsd"), /gone/);
});

Deno.test("a linked catalog that is malformed is skipped", async () => {
  const resolve = await resolverOver({
    catalog: xml('<nextCatalog catalog="bad"/><nextCatalog catalog="good"/>'),
    bad: "<catalog><oops",
    good: xml('<system systemId="http://x/a" uri="a.xsd"/>'),
  });
  assert.equal(await resolve("http://x/a"), "a.xsd");
});

Deno.test("a urn:publicid: is unwrapped, and a delegate sees the public id alone", async () => {
  const resolve = await resolverOver({
    catalog: xml(
      '<public publicId="-//A//B 1+2::c" uri="a.xsd"/><delegatePublic publicIdStartString="urn:n" catalog="other"/>',
    ),
    other: xml(
      '<group prefer="system"><public publicId="urn:n" uri="n.xsd"/></group>',
    ),
  });
  assert.equal(await resolve("urn:publicid:-:A:B+1%2B2;c"), "a.xsd");
  assert.equal(await resolve("http://x/n", "urn:n"), "n.xsd");
});

Deno.test("references resolve inside artifacts, and from a relative jar", () => {
  for (
    const [location, base, expected] of [
      ["../b.xsd", "maven:g:a:1!/x/a.xsd", "maven:g:a:1!/b.xsd"],
      ["b.xsd", "classpath:x/a.xsd", "classpath:/x/b.xsd"],
      [
        "jar:file:l/a.jar!/a.xsd",
        "file:///p/c.xml",
        "jar:file:///p/l/a.jar!/a.xsd",
      ],
    ]
  ) assert.equal(resolveUrl(location, base), expected);
});
