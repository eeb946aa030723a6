import assert from "node:assert/strict";
import { sha256 } from "../../src/io/hash.ts";
import { clean } from "../../src/runner/clean.ts";
import { Project } from "../../src/runner/project.ts";
import { StampStore } from "../../src/runner/stamps/stamp.ts";
import { codesOf, OUT, projectTest, xjc, xsd } from "../support/project.ts";

const cleanAll = async (p, ...ids) => clean(await p.resolve(), ids, {});

async function editStamp(p, edit) {
  const stamps = new StampStore(new Project(p.root));
  await stamps.write(edit(await stamps.read("shop")));
}

projectTest("only what changed is written, only ours is removed", async (p) => {
  p.write(`${OUT}/shop/Mine.java`, "class Mine {}");
  p.write("src/main/xsd/b.xsd", xsd(["Berry"], { namespace: "urn:b" }));
  await p.generate();
  p.remove("src/main/xsd/b.xsd");
  const { written, removed } = (await p.generate()).shop;
  assert.deepEqual(written, [`${OUT}/META-INF/sun-jaxb.episode`]);
  assert.ok(removed.includes(`${OUT}/b/Berry.java`));
  assert.throws(() => Deno.statSync(p.path(`${OUT}/b`)));
  await cleanAll(p);
  assert.deepEqual(p.files(), ["src/main/xsd/a.xsd", `${OUT}/shop/Mine.java`]);
});

projectTest("a file that the user has taken over is left", async (p) => {
  await p.generate();
  p.write(`${OUT}/shop/Apple.java`, "class Apple { /* mine now */ }");
  p.write("src/main/xsd/a.xsd", xsd(["Berry"]));
  assert.deepEqual(codesOf((await p.generate()).shop), ["output-left"]);
  await cleanAll(p);
  assert.deepEqual(p.classes(), ["Apple"]);
});

projectTest("old files go with their folder, id or execution", async (p) => {
  await p.generate();
  p.configure(
    xjc("shop", { outputDirectory: "one" }),
    xjc("other", { outputDirectory: "two" }),
  );
  await p.generate();
  assert.deepEqual([p.classes(), p.classes("one")], [[], ["Apple"]]);
  p.configure(xjc("renamed", { outputDirectory: "one" }));
  await p.generate({ ids: ["renamed"] });
  assert.deepEqual(p.classes("two"), ["Apple"]);
  assert.equal(await p.statuses(), "renamed fresh");
  assert.deepEqual([p.classes("one"), p.files("two")], [["Apple"], []]);
  assert.equal(p.files(".jaxb/stamps").length, 1);
});

projectTest("the files of an interrupted run are removed", async (p) => {
  await p.generate();
  await editStamp(p, (stamp) => ({ ...stamp, unfinished: true }));
  p.write(`${OUT}/shop/Apple.java`, "// Gener");
  p.write("src/main/xsd/a.xsd", xsd(["Berry"]));
  assert.deepEqual((await p.generate()).shop.reasons, [
    "the last run was interrupted",
  ]);
  assert.deepEqual(p.classes(), ["Berry"]);
});

projectTest("no stamp makes us delete a foreign file", async (p) => {
  const hash = await sha256("mine");
  const victims = ["../victim", "victim", `${OUT}/victim`];
  for (const victim of victims) p.write(victim, "mine");
  Deno.symlinkSync(p.root, p.path(`${OUT}/link`));
  const forgeries = [
    { outputs: { "../../../victim": hash, [p.path("victim")]: hash } },
    { outputs: { "link/victim": hash }, unfinished: true },
    { outputs: { victim: await sha256("other") } },
    { outputs: { victim: hash }, outputDirectory: ".." },
  ];
  for (const forgery of forgeries) {
    await p.generate();
    await editStamp(p, (stamp) => ({ ...stamp, ...forgery }));
  }
  await p.generate();
  const name = `.jaxb/stamps/${p.files(".jaxb/stamps")[0]}`;
  p.write(
    name,
    p.read(name).replace('"outputs": {', `"outputs": { "victim": "${hash}",`),
  );
  await cleanAll(p);
  for (const victim of victims) assert.equal(p.read(victim), "mine");
});

projectTest("nothing is written through a link", async (p) => {
  p.write("outside/kept", "mine");
  p.write(`${OUT}/shop/x`, "");
  Deno.symlinkSync(p.path("outside/kept"), p.path(`${OUT}/shop/Apple.java`));
  assert.equal(await p.statuses(), "shop ran");
  p.remove(`${OUT}/shop`);
  Deno.symlinkSync(p.path("outside"), p.path(`${OUT}/shop`));
  assert.deepEqual(codesOf((await p.generate()).shop), [
    "output-outside-folder",
  ]);
  assert.deepEqual([p.files("outside"), p.read("outside/kept")], [
    ["kept"],
    "mine",
  ]);
});

projectTest("two executions may write the same bytes to a file", async (p) => {
  p.configure(xjc("a"), xjc("b"));
  await p.generate();
  p.write("src/main/xsd/a.xsd", xsd(["Berry"]));
  assert.equal(await p.statuses(), "a ran, b ran");
  assert.deepEqual(p.classes(), ["Berry"]);
  await cleanAll(p, "a");
  assert.equal(await p.statuses({ ids: ["b"] }), "b fresh");
});

projectTest(
  "different bytes for one file are an error, in any order",
  async (p) => {
    p.write("other/b.xsd", xsd(["Berry"]));
    const [a, b] = [xjc("a"), xjc("b", { sources: ["other"], episode: false })];
    p.configure(a, b);
    const [conflict] = (await p.generate()).b.diagnostics;
    assert.match(conflict.message, /"a" and "b".*ObjectFactory.java/);
    assert.match(conflict.hint, /own outputDirectory/);
    assert.equal(await p.statuses({ ids: ["b"] }), "b failed");
    p.configure(b, a);
    assert.equal(await p.statuses(), "b failed, a fresh");
    assert.deepEqual(p.classes(), ["Apple"]);
  },
);

projectTest("a source may move between executions of one folder", async (p) => {
  p.write("b.xsd", xsd(["Berry"], { namespace: "urn:b" }));
  const sources = [["src/main/xsd"], ["b.xsd"]];
  for (const [first, second] of [sources, sources.toReversed()]) {
    p.configure(
      xjc("a", { sources: first }),
      xjc("b", { sources: second, episode: false }),
    );
    assert.equal(await p.statuses(), "a ran, b ran");
    assert.deepEqual(p.classes(), ["Apple", "Berry"]);
  }
  assert.equal(await p.statuses(), "a fresh, b fresh");
});

projectTest("output among the sources is not taken for input", async (p) => {
  p.configure(
    xjc("shop", {
      sources: ["."],
      outputDirectory: ".",
      sourceExcludeFilters: [],
    }),
  );
  assert.equal(await p.statuses(), "shop ran");
  assert.equal(await p.statuses(), "shop fresh");
  p.configure(
    xjc("shop", {
      outputDirectory: "src/main",
      xsdPathWithinArtifact: "xsd",
      sources: ["src/main/xsd/a.xsd"],
    }),
  );
  assert.deepEqual(codesOf((await p.generate()).shop), ["output-is-input"]);
});

projectTest(
  "readOnly protects files, which can still be replaced",
  async (p) => {
    const isWritable = () =>
      (Deno.statSync(p.path(`${OUT}/shop/ObjectFactory.java`)).mode & 0o222) >
        0;
    p.configure(xjc("shop", { readOnly: true }));
    await p.generate();
    p.write("src/main/xsd/a.xsd", xsd(["Berry"]));
    await p.generate();
    assert.deepEqual([p.classes(), isWritable()], [["Berry"], false]);
    p.configure(xjc());
    await p.generate();
    assert.ok(isWritable());
  },
);

projectTest(
  "files become writable again without the stamp of the readOnly run",
  async (p) => {
    p.configure(xjc("shop", { readOnly: true }));
    await p.generate();
    p.remove(".jaxb");
    p.configure(xjc());
    await p.generate();
    assert.ok(Deno.statSync(p.path(`${OUT}/shop/Apple.java`)).mode & 0o222);
  },
);

projectTest(
  "check finds every kind of drift, and writes nothing",
  async (p) => {
    p.configure(xjc("shop", { episode: false }));
    p.write("src/main/xsd/b.xsd", xsd(["Berry"], { namespace: "urn:b" }));
    await p.generate();
    p.write(`${OUT}/Mine.java`, "class Mine {}");
    assert.equal(await p.statuses({ mode: "check" }), "shop fresh");
    p.remove("src/main/xsd/b.xsd");
    p.remove(`${OUT}/shop/package-info.java`);
    p.write("src/main/xsd/a.xsd", xsd(["Apple"]).replace("xs:int", "xs:long"));
    for (const hasStamp of [true, false]) {
      if (!hasStamp) p.remove(".jaxb");
      const before = p.files().map((file) => [file, p.read(file)]);
      const { diagnostics } = (await p.generate({ mode: "check" })).shop;
      assert.deepEqual(
        diagnostics.map(({ file }) => file.slice(OUT.length + 1)).sort(),
        [
          ...["b/Berry.java", "b/ObjectFactory.java", "b/package-info.java"],
          ...["shop/Apple.java", "shop/package-info.java"],
        ],
      );
      assert.match(
        diagnostics.find(({ line }) => line).hint,
        /^- .*int id[^]*^\+ .*long id/m,
      );
      assert.deepEqual(p.files().map((file) => [file, p.read(file)]), before);
    }
  },
);

projectTest("check knows leftover TypeScript by its header", async (p) => {
  p.configure(xjc("shop", { language: "typescript", outputDirectory: "web" }));
  await p.generate();
  p.write("web/old.ts", p.read("web/shop.ts"));
  const { diagnostics } = (await p.generate({ mode: "check" })).shop;
  assert.deepEqual(diagnostics.map(({ file }) => file), ["web/old.ts"]);
});

projectTest(
  "a file that is not known as ours is copied before it is replaced",
  async (p) => {
    p.write(`${OUT}/shop/Apple.java`, "class Mine {}");
    p.write(
      `${OUT}/shop/ObjectFactory.java`,
      "//\n// Datei aus JAXB\n// Siehe https://eclipse-ee4j.github.io/jaxb-ri\n",
    );
    const { shop } = await p.generate();
    assert.deepEqual([shop.status, ...codesOf(shop)], [
      "ran",
      "output-replaced",
    ]);
    await clean(await p.resolve(), [], {});
    const [copy] = p.files(".jaxb");
    assert.equal(p.read(`.jaxb/${copy}`), "class Mine {}");
    assert.ok(shop.diagnostics[0].hint.includes(copy));

    // Committed output in a new checkout.
    await p.generate();
    p.remove(".jaxb");
    p.write("src/main/xsd/a.xsd", xsd(["Apple", "Berry"]));
    assert.deepEqual(codesOf((await p.generate()).shop), []);
  },
);

projectTest("a source is no output, also through a link", async (p) => {
  Deno.symlinkSync(p.path("src/main/xsd"), p.path("link"));
  p.configure(
    xjc("shop", { outputDirectory: "link", xsdPathWithinArtifact: "." }),
  );
  assert.deepEqual(codesOf((await p.generate()).shop), ["output-is-input"]);
});
