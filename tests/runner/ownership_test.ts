import assert from "node:assert/strict";
import { loadSchemas } from "../../mod.ts";
import { clean } from "../../src/runner/clean.ts";
import { resolveConfig } from "../../src/runner/config/resolve.ts";
import { generate } from "../../src/runner/generate.ts";
import { Project } from "../../src/runner/project.ts";
import { commitOf } from "../../src/runner/stamps/tool-identity.ts";
import { codesOf, OUT, projectTest, xjc, xsd } from "../support/project.ts";

projectTest(
  "a class written by hand after an interrupted run stays",
  async (p) => {
    await p.generate();
    p.write("src/main/xsd/a.xsd", xsd(["Apple", "Berry"]));
    p.write(`${OUT}/shop/Berry.java/in-the-way`, "");
    assert.equal(await p.statuses(), "shop failed");
    p.remove(`${OUT}/shop/Berry.java`);
    p.write(`${OUT}/shop/Apple.java`, "class Apple { /* by hand */ }");
    p.write("src/main/xsd/a.xsd", xsd(["Berry"]));
    assert.deepEqual(codesOf((await p.generate()).shop), ["output-left"]);
    assert.match(p.read(`${OUT}/shop/Apple.java`), /by hand/);
  },
);

projectTest("an edited output is copied before it is replaced", async (p) => {
  await p.generate();
  const edited = `${p.read(`${OUT}/shop/Apple.java`)}// mine`;
  p.write(`${OUT}/shop/Apple.java`, edited);
  assert.deepEqual(codesOf((await p.generate()).shop), ["output-replaced"]);
  assert.equal(
    p.read(`.jaxb/replaced/${p.files(".jaxb/replaced")[0]}`),
    edited,
  );
});

projectTest(
  "a name that is too long fails one run, and no later one",
  async (p) => {
    p.write("src/main/xsd/a.xsd", xsd(["A".repeat(300)]));
    assert.deepEqual(codesOf((await p.generate()).shop), ["name-too-long"]);
    p.write("src/main/xsd/a.xsd", xsd(["Apple"]));
    assert.equal(await p.statuses(), "shop ran");
  },
);

projectTest(
  "nothing in the way under .jaxb fails generate or clean",
  async (p) => {
    await p.generate();
    const stamp = `stamps/${p.files(".jaxb/stamps")[0]}`;
    for (
      const obstacle of [
        "stamps",
        "configs",
        "lock/x",
        "hashes.json/x",
        `${stamp}/x`,
      ]
    ) {
      p.remove(".jaxb");
      p.write(`.jaxb/${obstacle}`, "");
      assert.equal(await p.statuses(), "shop ran", obstacle);
      assert.equal(await p.statuses(), "shop fresh", obstacle);
      await clean(await p.resolve(), [], {});
      assert.deepEqual(p.classes(), []);
      await p.generate();
    }
  },
);

projectTest("a renamed execution keeps its files through a link", async (p) => {
  await p.generate();
  Deno.symlinkSync(p.path(OUT), p.path("link"));
  p.configure(xjc("renamed", { outputDirectory: "link" }));
  assert.deepEqual((await p.generate()).renamed.written, []);
  assert.deepEqual(p.classes(), ["Apple"]);
});

projectTest(
  "another config's files are not removed, and not replaced in silence",
  async (p) => {
    p.write("b.xsd", xsd(["Berry"]));
    p.write("jaxb.config.ts", "");
    p.write("other.config.ts", "");
    const other = await resolveConfig(
      { executions: [xjc("shop", { sources: ["b.xsd"], episode: false })] },
      new Project(p.root, p.path("other.config.ts")),
    );
    await p.generate();
    const [{ diagnostics: [conflict] }] = await generate(other, {});
    assert.match(
      conflict.message,
      /"shop" of jaxb.config.ts wrote to .*ObjectFactory/,
    );
    await clean(other, [], {});
    assert.ok(p.files(OUT).includes("shop/package-info.java"));
  },
);

projectTest(
  "executions with default options share the default folder",
  async (p) => {
    p.write("b.xsd", xsd(["Berry"], { namespace: "urn:b" }));
    p.configure(
      xjc("a"),
      xjc("b", { sources: ["b.xsd"], outputExcludes: ["b/Obj*.java"] }),
    );
    assert.equal(await p.statuses(), "a ran, b ran");
    assert.deepEqual(p.files(`${OUT}/META-INF`), [
      "JAXB/episode_b.xjb",
      "sun-jaxb.episode",
    ]);
    assert.deepEqual(p.files(`${OUT}/b`), ["Berry.java", "package-info.java"]);
  },
);

projectTest(
  "the step, the command and the API take the same files of a folder",
  async (p) => {
    p.write("s/a.xsd", xsd(["Apple"]));
    p.write("s/logo.png", "\x89PNG");
    p.write(
      "s/b.wsdl",
      `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"><types>
    <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:b"><element name="b"/></schema></types></definitions>`,
    );
    p.write("d/good.gpx", '<b xmlns="urn:b"/>');
    p.write("d/empty.gpx", "");
    p.write("d/map.png", "\x89PNG");
    p.configure({ id: "v", step: "validate", schemas: ["s"], sources: ["d"] });
    const { documents } = (await p.generate()).v;
    assert.deepEqual(
      documents.map((each) => [each.file, each.diagnostics.length]),
      [
        ["d/empty.gpx", 1],
        ["d/good.gpx", 0],
      ],
    );
    assert.match(
      (await p.jaxb(["validate", "-s", "s", "d"])).out,
      /^1 of 2 documents/,
    );
    assert.deepEqual((await loadSchemas(p.path("s"))).namespaces.toSorted(), [
      "urn:b",
      "urn:shop",
    ]);
  },
);

projectTest("a clone is known by its commit", (p) => {
  assert.equal(commitOf(p.root), undefined);
  p.write("store/HEAD", "ref: refs/heads/main\n");
  p.write("store/packed-refs", "# pack\nabc refs/heads/main\n");
  p.write(".git", "gitdir: store\n");
  assert.equal(commitOf(p.root), "abc");
  p.write("store/refs/heads/main", "def\n");
  assert.equal(commitOf(p.root), "def");
});

projectTest(
  "check fails on the files of a removed execution, but not of a renamed one",
  async (p) => {
    p.configure(xjc("a"), xjc("b", { outputDirectory: "other" }));
    await p.generate();
    p.configure(xjc("renamed"));
    assert.equal(
      await p.statuses({ mode: "check" }),
      "renamed fresh, b failed",
    );
  },
);

projectTest(
  "a dangling link in place of .jaxb is replaced, and a file is named",
  async (p) => {
    Deno.symlinkSync("nowhere", p.path(".jaxb"));
    assert.equal(await p.statuses(), "shop ran");
    p.remove(".jaxb");
    p.write(".jaxb", "mine");
    await assert.rejects(p.generate(), /Rename or delete it/);
  },
);
