import assert from "node:assert/strict";
import { zipSync } from "fflate";
import { FileLoader } from "../../src/io/loader.ts";
import { resolveUrl } from "../../src/xml/loader.ts";

const encode = (text) => new TextEncoder().encode(text);

function inFolder(name, test) {
  Deno.test(name, async () => {
    const root = Deno.makeTempDirSync({ prefix: "é #1 100% " });
    try {
      await test(root);
    } finally {
      Deno.removeSync(root, { recursive: true });
    }
  });
}

inFolder(
  "the loader reads odd paths once, and tells of misses",
  async (root) => {
    Deno.writeTextFileSync(`${root}/a%20b.xsd`, "<a/>");
    const reads = [];
    const loader = new FileLoader({
      root,
      onRead: (_, bytes) => reads.push(bytes?.length),
    });
    const url = await loader.add("a%20b.xsd");
    assert.equal((await loader.load(url)).file, `${root}/a%20b.xsd`);
    await loader.load(url);
    await assert.rejects(loader.load(loader.urlOf("A%20b.xsd")), {
      reason: "missing",
      hint: "Did you mean a%20b.xsd?",
    });
    assert.deepEqual(reads, [4, undefined]);
    await assert.rejects(loader.load(loader.urlOf(".")), {
      reason: "unreadable",
    });
    await assert.rejects(loader.load("https://x.example/a.xsd"), {
      reason: "remote",
    });
  },
);

inFolder("the loader reads the entries of a jar", async (root) => {
  const names = Array.from({ length: 12 }, (_, i) => `x/é ${i}.xsd`);
  const entries = Object.fromEntries(names.map((name) => [name, encode(name)]));
  Deno.writeFileSync(`${root}/l.jar`, zipSync(entries));
  Deno.writeTextFileSync(`${root}/bad.jar`, "<html>");
  const loader = new FileLoader({ root });
  const urls = await loader.entriesOf(loader.urlOf("l.jar"));
  const documents = await Promise.all(urls.map((url) => loader.load(url)));
  assert.deepEqual(
    documents.map(({ content }) => content),
    names.sort().map(encode),
  );
  await assert.rejects(loader.load(resolveUrl("no.xsd", urls[0])), {
    reason: "missing",
  });
  await assert.rejects(loader.entriesOf(loader.urlOf("bad.jar")), /damaged/);
});

Deno.test("documents in memory refer to each other by relative paths", async () => {
  const loader = new FileLoader();
  const first = await loader.add({ systemId: "s/a.xsd", content: "" });
  await loader.add({
    systemId: "b.xsd",
    content: ReadableStream.from(["<b", "/>"]),
  });
  const { file, content } = await loader.load(resolveUrl("../b.xsd", first));
  assert.deepEqual([file, content], ["b.xsd", "<b/>"]);
});
