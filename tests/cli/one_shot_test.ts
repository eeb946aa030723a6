import assert from "node:assert/strict";
import { parseXjcArguments } from "../../src/api/xjc-arguments.ts";
import { folderWith } from "../support/folder.ts";

const SCHEMA =
  `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:shop">
  <element name="count" type="int"/><complexType name="Apple"/></schema>`;
const count = (value) => `<count xmlns="urn:shop">${value}</count>`;

Deno.test("xjc's flags become settings, or are refused with the way round", () => {
  const call = parseXjcArguments([
    "-p",
    "",
    "-target",
    "2.3",
    "-Xequals",
    "--integers=string",
    "-b",
    "b",
    "a.xsd",
  ]);
  assert.deepEqual(call, {
    sources: ["a.xsd"],
    xjbSources: ["b"],
    packageName: "",
    noPackageLevelAnnotations: true,
    target: "javax",
    plugins: ["-Xequals"],
    integers: "string",
  });
  for (
    const [args, message] of [
      [["-relaxng"], /-relaxng is not supported.*external/s],
      [["-catalgo"], /Did you mean "-catalog"/],
      [["-d"], /needs a value/],
      [["--java-time=false"], /takes no value/],
      [["--language", "rust"], /java, typescript/],
    ]
  ) assert.throws(() => parseXjcArguments(args), message);
});

Deno.test("jaxb xjc writes classes and the episode where it is told to", async () => {
  using folder = folderWith({
    "xsd/a.xsd": SCHEMA,
    args: '-d "my out"\n-episode e/shop.xjb',
  });
  assert.equal((await folder.jaxb(["xjc", "@args", "xsd"])).code, 0);
  assert.match(folder.read("my out/shop/Apple.java"), /public class Apple/);
  assert.match(folder.read("e/shop.xjb"), /ref="shop.Apple"/);
  assert.throws(() => folder.read("my out/META-INF/sun-jaxb.episode"));

  const wrong = await folder.jaxb([
    "xjc",
    "--language",
    "typescript",
    "-npa",
    "xsd",
  ]);
  assert.deepEqual([wrong.code, /noPackageLevelAnnotations/.test(wrong.err)], [
    2,
    true,
  ]);
  assert.equal((await folder.jaxb(["xjc", "nowhere.xsd"])).code, 1);
});

Deno.test("jaxb schemagen finds other classes on the class path", async () => {
  using folder = folderWith({
    "src/a/Tree.java": "package a; public class Tree { public Leaf leaf; }",
    "src/a/Leaf.java": "package a; public class Leaf {}",
  });
  assert.equal((await folder.jaxb(["schemagen", "src/a/Tree.java"])).code, 1);
  await folder.jaxb([
    "schemagen",
    "-d",
    "out",
    "-cp",
    "src",
    "src/a/Tree.java",
  ]);
  assert.match(folder.read("out/schema1.xsd"), /complexType name="leaf"/);
});

Deno.test("jaxb validate takes files, folders and standard input", async () => {
  using folder = folderWith({
    "a.xsd": SCHEMA,
    "d/good.xml": count(1),
    "d/bad.xml": count("x"),
  });
  const validate = (args, input) =>
    folder.jaxb(["validate", "--schema", "a.xsd", ...args], { input });
  const both = await validate(["d"]);
  assert.deepEqual([both.code, both.out], [
    1,
    "1 of 2 documents is not valid\n",
  ]);
  assert.match(both.err, /^d\/bad.xml:1:1: error/);
  assert.equal((await validate([], count(2))).code, 0);
  const report = JSON.parse(
    (await validate(["--reporter", "json", "-"], "<count")).out,
  );
  assert.deepEqual([report.ok, report.executions[0].diagnostics[0].file], [
    false,
    "<stdin>",
  ]);
});
