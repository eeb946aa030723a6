import assert from "node:assert/strict";
import { LARGE_FILE_BYTES } from "../../src/io/hash.ts";
import { codesOf, projectTest, xjc, xsd } from "../support/project.ts";

const apple = (id) => `<s:apple xmlns:s="urn:shop">\n<id>${id}</id></s:apple>`;
const DOCS = { id: "docs", step: "validate", sources: ["data"] };
const head = '<xs:element name="apple" type="Apple"/>';

function prepare(p, count) {
  p.write("src/main/xsd/a.xsd", xsd(["Apple"], { head }));
  for (let i = 0; i < count; i++) p.write(`data/${i}.xml`, apple(i));
  p.configure(DOCS);
}

async function checked(p, options) {
  const { status, documents = [] } = (await p.generate(options)).docs;
  return [
    status,
    ...documents.filter((d) => !d.unchanged).map((d) => d.file.slice(5)),
  ];
}

projectTest(
  "only changed and failed documents are checked again",
  async (p) => {
    prepare(p, 2);
    assert.deepEqual(await checked(p), ["ran", "0.xml", "1.xml"]);
    assert.deepEqual(await checked(p), ["fresh"]);
    p.write("data/1.xml", apple("x"));
    p.write("data/2.xml", apple(2));
    assert.deepEqual(await checked(p), ["failed", "1.xml", "2.xml"]);
    assert.deepEqual(await checked(p), ["failed", "1.xml"]);
    p.remove("data/1.xml");
    assert.deepEqual(await checked(p), ["ran"]);
    assert.deepEqual(await checked(p), ["fresh"]);
    p.write("src/main/xsd/a.xsd", xsd(["Apple", "Berry"], { head }));
    assert.deepEqual(await checked(p), ["ran", "0.xml", "2.xml"]);
    assert.deepEqual(await checked(p, { force: true }), [
      "ran",
      "0.xml",
      "2.xml",
    ]);
  },
);

projectTest("no schemas is an error, no documents a warning", async (p) => {
  prepare(p, 0);
  p.write("data/README.md", "");
  const { docs } = await p.generate();
  assert.deepEqual([docs.status, codesOf(docs)], ["skipped", ["no-documents"]]);
  p.remove("src");
  assert.deepEqual(codesOf((await p.generate()).docs), ["no-schemas"]);
});

projectTest("a schema that a hint names is an input", async (p) => {
  prepare(p, 0);
  const hint =
    'xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:schemaLocation="urn:shop ../src/main/xsd/a.xsd"';
  p.write("data/0.xml", apple(1).replace(">", ` ${hint}>`));
  p.configure({ ...DOCS, scope: "test", followSchemaLocations: true });
  assert.equal(await p.statuses(), "docs ran");
  p.write("src/main/xsd/a.xsd", xsd(["Apple"]));
  assert.equal(await p.statuses(), "docs failed");
});

projectTest("a large document is streamed and stamped", async (p) => {
  prepare(p, 0);
  const padding = `<!--${"x".repeat(1017)}-->`.repeat(LARGE_FILE_BYTES / 1024);
  p.write("data/big.xml", apple(1) + padding);
  assert.deepEqual(await checked(p), ["ran", "big.xml"]);
  assert.deepEqual(await checked(p), ["fresh"]);
});

projectTest("shards cover everything once, and stay put", async (p) => {
  prepare(p, 30);
  const own = (id, options) =>
    xjc(id, { outputDirectory: `out/${id}`, ...options });
  const generators = [
    own("a"),
    own("b"),
    own("c"),
    own("d", { dependsOn: ["a"] }),
  ];
  const shards = async () => {
    const parts = [];
    for (const index of [1, 2, 3]) {
      const { docs, ...others } = await p.generate({
        shard: { index, count: 3 },
      });
      parts.push(
        [...Object.keys(others), ...docs.documents.map(({ file }) => file)]
          .sort(),
      );
    }
    return parts;
  };
  p.configure(DOCS, ...generators);
  const before = await shards();
  assert.deepEqual(
    before.flat().sort(),
    [..."abcd", ...p.files("data").map((f) => `data/${f}`)].sort(),
  );
  assert.ok(before.every((part) => part.length > 3));
  assert.deepEqual(await checked(p), ["fresh"]);
  p.configure(own("new"), ...generators.toReversed(), DOCS);
  assert.deepEqual(
    (await shards()).map((part) => part.filter((name) => name !== "new")),
    before,
  );
});

projectTest("workers give the same report, files and stamps", async (p) => {
  prepare(p, 9);
  p.write("data/4.xml", apple("x"));
  p.write("b.xsd", xsd(["Berry"]));
  p.configure(
    DOCS,
    xjc("a"),
    xjc("clash", { sources: ["b.xsd"] }),
    xjc("b", { outputDirectory: "target/b" }),
  );
  const results = [];
  for (const jobs of ["1", "2"]) {
    const { out } = await p.command(
      "generate",
      "--jobs",
      jobs,
      "--reporter",
      "json",
    );
    const files = p.files().filter((file) => !file.endsWith("hashes.json"));
    results.push([out, files.map((file) => [file, p.read(file)])]);
    for (const folder of ["target", ".jaxb"]) p.remove(folder);
  }
  assert.deepEqual(results[1], results[0]);
  assert.match(results[0][0], /data\/4.xml[^]*output-conflict/);
});
