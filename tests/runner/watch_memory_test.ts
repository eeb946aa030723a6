import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import * as fc from "fast-check";
import { statusOf } from "../../src/io/files.ts";
import { hasSettled } from "../../src/runner/stamps/file-hashes.ts";
import { WatchMemory } from "../../src/runner/watch/memory.ts";
import { InputCache } from "../../src/runner/watch/input-cache.ts";
import { parseTree } from "../../src/xml/tree.ts";
import { OUT, projectTest, TestProject, xjc, xsd } from "../support/project.ts";

const VC = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"';
const documented = (language) =>
  `<xs:documentation xml:lang="${language}">In ${language}</xs:documentation>`;

/** What a file may hold. Some of these make a run edit the file's tree. */
const BODIES = [
  (name) => `<xs:complexType name="${name}"/>`,
  (name) =>
    `<xs:complexType name="${name}"><xs:annotation>${documented("en")}${
      documented("de")
    }</xs:annotation></xs:complexType>`,
  (name) =>
    `<xs:complexType name="${name}Old" ${VC} vc:maxVersion="1.1"/><xs:complexType name="${name}New" ${VC} vc:minVersion="1.1"/>`,
  (name) =>
    `<xs:complexType name="${name}"><xs:assert test="true()"/></xs:complexType>`,
  (name) => `<xs:complexType name="${name}" colour="red"/>`,
  (name) => `<xs:element name="${name}" type="A"/>`,
  (name) => `<xs:element name="${name}"`,
];

function outcomeOf(project, { status, diagnostics }) {
  return {
    faults: diagnostics.map(({ code, line, column }) => [code, line, column]),
    files: status === "failed" ? [] : project.files(OUT)
      .map((path) => [path, project.read(`${OUT}/${path}`)]),
  };
}

Deno.test("runs that share a memory give what runs without one give", async () => {
  const edit = fc.tuple(
    fc.constantFrom("A", "B", "C"),
    fc.constantFrom(...BODIES),
  );
  const settings = fc.constantFrom({}, { documentationLanguage: "de" }, {
    laxSchemaValidation: true,
  });
  const edits = fc.array(edit, { minLength: 6, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(settings, edits, async (options, steps) => {
      using watched = new TestProject();
      using clean = new TestProject();
      const memory = new WatchMemory();
      for (const [name, body] of steps) {
        for (const project of [watched, clean]) {
          project.configure(xjc("shop", options));
          project.write(
            `src/main/xsd/${name}1.xsd`,
            xsd([], { head: body(name) }),
          );
        }
        assert.deepEqual(
          outcomeOf(
            watched,
            (await watched.generate({ memory, force: true })).shop,
          ),
          outcomeOf(clean, (await clean.generate({ force: true })).shop),
        );
      }
    }),
    { seed: 21, numRuns: 20 },
  );
});

Deno.test("a tree is kept until its bytes change or it is edited", async () => {
  let cache;
  const treeOf = (content) =>
    cache.treeOf({ file: "a.xml", content }, () => parseTree(content, "a.xml"));
  const inNewRun = (content) => {
    cache = new InputCache(cache);
    return treeOf(content);
  };
  const first = await inNewRun("<a><b><c/></b></a>");
  assert.equal(await inNewRun("<a><b><c/></b></a>"), first);
  assert.notEqual(await treeOf("<a><b><c/></b></a>"), first);
  first.elements[0].replaceChildren([]);
  const second = await inNewRun("<a><b><c/></b></a>");
  assert.equal(second.elements[0].elements.length, 1);
  assert.equal(
    (await inNewRun("<a><b><d/></b></a>")).elements[0].elements[0].localName,
    "d",
  );
});

projectTest(
  "a file is kept until it changes, whatever its size and mtime say",
  async (p) => {
    const path = p.path("note.txt");
    let cache;
    async function afterSaving(text) {
      if (text) p.write("note.txt", text);
      if (text) Deno.utimeSync(path, 1000, 1000);
      while (!hasSettled(statusOf(path))) await setTimeout(20);
      cache = new InputCache(cache);
      return cache.readBytes(path);
    }
    const first = await afterSaving("one");
    assert.equal(await afterSaving(), first);
    assert.equal(new TextDecoder().decode(await afterSaving("two")), "two");
  },
);

projectTest(
  "a run with a memory restores and rescues an edited output",
  async (p) => {
    const memory = new WatchMemory();
    const apple = `${OUT}/shop/Apple.java`;
    await p.generate({ memory });
    const generated = p.read(apple);
    p.write(apple, "// Mine");
    p.write("src/main/xsd/b.xsd", xsd(["Berry"]));
    const { shop } = await p.generate({ memory });
    assert.equal(p.read(apple), generated);
    assert.deepEqual(shop.diagnostics.map(({ code }) => code), [
      "output-replaced",
    ]);
  },
);

projectTest("a warning about a kept schema is given in each run", async (p) => {
  const memory = new WatchMemory();
  const schema = xsd(["Apple"]).replace(">", ` ${VC} vc:minVersion="one">`);
  p.write("src/main/xsd/a.xsd", schema);
  for (let run = 0; run < 2; run++) {
    const { shop } = await p.generate({ memory, force: true });
    assert.deepEqual(shop.diagnostics.map(({ code }) => code), [
      "schema-attribute-value",
    ]);
  }
});
