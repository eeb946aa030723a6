import assert from "node:assert/strict";
import { createLoader } from "../../src/api/file-loader.ts";
import { checkDocument, loadChecks } from "../../src/api/validation.ts";
import { folderWith } from "../support/folder.ts";
import { projectTest } from "../support/project.ts";
import { codesOf } from "./support.ts";

const CATALOG = `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <public publicId="-//T//DTD A//EN" uri="../library/a.dtd"/>
  <rewriteSystem systemIdStartString="urn-like:/open/" rewritePrefix="../library/open/"/>
</catalog>`;

const FILES = {
  "project/catalog.xml": CATALOG,
  "project/inside.txt": "inside",
  "project-b/secret.txt": "secret",
  "named/a.dtd": "<!ELEMENT a ANY>",
  "named/beside.txt": "beside",
  "library/a.dtd":
    '<!ENTITY % more ""><!ENTITY % m SYSTEM "parts/m.ent">%m;%more;',
  "library/parts/m.ent": "<!ELEMENT a ANY>",
  "library/open/text.txt": "open",
  "library/secret.txt": "secret",
};

const reading = (location, head = "") =>
  `<!DOCTYPE a ${head}[<!ELEMENT a ANY><!ENTITY e SYSTEM "${location}">]><a>&e;</a>`;

/** The codes of a document in the project, and the files that were read. */
async function check(folder, xml, schemas = [], settings = { doctype: true }) {
  const read = [];
  const loader = createLoader({
    root: folder.path("project"),
    onRead: (path) => read.push(path),
  });
  const loaded = await loadChecks(
    schemas,
    { catalogs: ["catalog.xml"] },
    loader,
  );
  const found = await checkDocument(
    loaded.schemas,
    { systemId: "doc.xml", content: xml },
    settings,
    loader,
  );
  return {
    codes: codesOf(found),
    readsSecret: read.some((path) => /secret|link/.test(path)),
  };
}

Deno.test("a document reads under the root, beside a named DTD, and through catalogs", async () => {
  using folder = folderWith(FILES);
  for (
    const [xml, ...rest] of [
      [reading("inside.txt")],
      [reading("urn-like:/open/text.txt")],
      ['<!DOCTYPE a PUBLIC "-//T//DTD A//EN" "https://example.invalid/a.dtd"><a/>'],
      ['<!DOCTYPE a [<!ELEMENT a ANY><!ENTITY e SYSTEM "../project-b/secret.txt">]><a/>'],
      [reading("../named/beside.txt"), ["../named/a.dtd"], {}],
    ]
  ) {
    assert.deepEqual(await check(folder, xml, ...rest), {
      codes: [],
      readsSecret: false,
    }, xml);
  }
});

Deno.test("a document reads nothing else", async () => {
  using folder = folderWith(FILES);
  Deno.symlinkSync(
    folder.path("library/secret.txt"),
    folder.path("project/link.txt"),
  );
  const injected = '<!DOCTYPE a PUBLIC "-//T//DTD A//EN" "a.dtd" [' +
    `<!ENTITY % more '<!ENTITY e SYSTEM "secret.txt">'>]><a>&e;</a>`;
  for (
    const [xml, code = "external-entity"] of [
      [reading("../project-b/secret.txt")],
      [reading("../project-b/missing.txt")],
      [reading("..%2Fproject-b%2Fsecret.txt")],
      [reading(folder.path("library/secret.txt"))],
      [reading("../named/beside.txt")],
      [reading("link.txt")],
      [reading("urn-like:/open/../secret.txt")],
      [reading("urn-like:/open/..%2Fsecret.txt")],
      [reading("maven:org.example:secret:1!/a.txt")],
      [injected],
      [reading("https://example.invalid/a.txt"), "remote-document"],
    ]
  ) {
    assert.deepEqual(await check(folder, xml), {
      codes: [code],
      readsSecret: false,
    }, xml);
  }
});

Deno.test("without a DTD or doctype, no entity is read", async () => {
  const xsd =
    '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"/></schema>';
  using folder = folderWith({ ...FILES, "project/a.xsd": xsd });
  const { codes } = await check(folder, reading("inside.txt"), ["a.xsd"], {});
  assert.deepEqual(codes, ["external-entity"]);
});

Deno.test("the command also reads from a document's own folder", async () => {
  using folder = folderWith({});
  using elsewhere = folderWith({
    "doc.xml": '<!DOCTYPE a SYSTEM "a.dtd"><a/>',
    "a.dtd": "<!ELEMENT a EMPTY>",
  });
  const { code, err } = await folder.jaxb([
    "validate",
    "--doctype",
    elsewhere.path("doc.xml"),
  ]);
  assert.deepEqual([code, err], [0, ""]);
});

projectTest("stamps see the modules of a DTD", async (p) => {
  p.write("dtd/a.dtd", '<!ENTITY % m SYSTEM "m.ent">%m;');
  p.write("dtd/m.ent", "<!ELEMENT a EMPTY>");
  p.write("data/1.xml", '<!DOCTYPE a SYSTEM "../dtd/a.dtd"><a/>');
  p.configure(
    { id: "code", step: "xjc", sourceType: "dtd", sources: ["dtd"] },
    {
      id: "named",
      step: "validate",
      schemas: ["dtd/a.dtd"],
      sources: ["data"],
    },
    { id: "own", step: "validate", doctype: true, sources: ["data"] },
  );
  assert.equal(await p.statuses(), "code ran, named ran, own ran");
  p.write("data/2.xml", "<!DOCTYPE a [<!ELEMENT a EMPTY>]><a/>");
  assert.equal(await p.statuses(), "code fresh, named ran, own ran");
  assert.equal(await p.statuses(), "code fresh, named fresh, own fresh");
  p.write("dtd/m.ent", "<!ELEMENT a (b)><!ELEMENT b EMPTY>");
  assert.equal(
    await p.statuses({ keepGoing: true }),
    "code ran, named failed, own failed",
  );
  assert.deepEqual(p.classes(), ["A", "B"]);
});
