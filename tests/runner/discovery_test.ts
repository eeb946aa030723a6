import assert from "node:assert/strict";
import { standardFilters } from "../../mod.ts";
import { compileFilters } from "../../src/io/filters/exclusion-test.ts";
import { codesOf, projectTest, xjc, xsd } from "../support/project.ts";

const TREE = [
  ...["a.xsd", "b-draft.xsd", "README.md", "c.xml", "d.xjb", ".e.xsd"],
  ...[".git/f.xsd", "CVS/Root", "old/g.xsd", "readme.d/h.XSD"],
];
const STANDARD = ["a.xsd", "b-draft.xsd", "old/g.xsd", "readme.d/h.XSD"];
const without = (name) => STANDARD.filter((each) => each !== name);
const extended = (filter) => [...standardFilters.schemas, filter];
const JAVA_PREFIX = "(\\p{javaLetterOrDigit}|\\p{Punct})+";

async function look(p, options) {
  p.configure(xjc("shop", options));
  return (await p.generate({ mode: "dry-run" })).shop;
}

projectTest("sources and filters select as documented", async (p) => {
  for (const name of TREE) p.write(`s/${name}`, "");
  for (
    const [sources, sourceExcludeFilters, expected] of [
      [["s"], undefined, STANDARD],
      [["s/old", "./s/", "s\\a.xsd", p.path("s")], undefined, STANDARD],
      [["s"], [], TREE],
      [["s/c.xml", "s/.git"], undefined, [".git/f.xsd", "c.xml"]],
      [["s/**"], undefined, STANDARD],
      [["s/**/*.xsd"], undefined, without("readme.d/h.XSD")],
      [["s/*.{xml,xjb}", "s/[!b-z].xsd"], undefined, [
        "a.xsd",
        "c.xml",
        "d.xjb",
      ]],
      [["s"], extended({ patterns: ["-DRAFT\\.xsd"] }), without("b-draft.xsd")],
      [["s"], extended({ patterns: ["/old"] }), without("old/g.xsd")],
      [["s/a.xsd"], [{ patterns: ["\\.xsd"] }], []],
      [["s"], [{
        patterns: ["/[gh]\\.xsd"],
        acceptCandidateOnPatternMatch: false,
      }], STANDARD.slice(2)],
      [["s"], [{ patterns: [], acceptCandidateOnPatternMatch: false }], []],
      // The project's path holds a space, which Java's prefix does not match.
      [
        ["s"],
        extended({ patterns: ["\\.xsd"], patternPrefix: JAVA_PREFIX }),
        STANDARD,
      ],
      [
        ["s"],
        extended({
          patterns: ["a.xsd"],
          patternPrefix: "",
          converter: (path) => path.split("/").at(-1),
        }),
        without("a.xsd"),
      ],
      [["s"], [(path) => !path.endsWith("/g.xsd")], ["old/g.xsd"]],
    ]
  ) {
    const { discovery } = await look(p, { sources, sourceExcludeFilters });
    assert.deepEqual(
      discovery.inputs.sources ?? [],
      expected.map((name) => `s/${name}`).sort(),
      Deno.inspect([sources, sourceExcludeFilters]),
    );
  }
});

projectTest("a filter object is initialised once, and may fail", async (p) => {
  class Filter {
    calls = [];
    initialize(log) {
      this.calls.push("initialize");
      log.warn("careful");
    }
    accept(path) {
      return this.calls.push(path) > 0;
    }
  }
  const filter = new Filter();
  const { discovery, diagnostics } = await look(p, {
    sourceExcludeFilters: [filter],
  });
  assert.deepEqual(filter.calls, ["initialize", p.path("src/main/xsd/a.xsd")]);
  assert.match(discovery.dropped[0].reason, /^sourceExcludeFilters\[0\]/);
  assert.equal(diagnostics[0].message, "careful");
  const failed = await look(p, { sourceExcludeFilters: [(path) => path.x.y] });
  assert.deepEqual([failed.status, codesOf(failed)], ["failed", [
    "filter-failed",
  ]]);
});

Deno.test("a URL is matched with no prefix", async () => {
  for (
    const [pattern, drops] of [["a\\.xsd", false], ["https://.*/a\\.xsd", true]]
  ) {
    const whyExcluded = await compileFilters([{ patterns: [pattern] }], String);
    const reason = whyExcluded({
      path: "https://example.org/a.xsd",
      kind: "url",
      isNamed: true,
    });
    assert.equal(reason !== undefined, drops);
  }
});

projectTest("what is named and missing is a warning", async (p) => {
  const result = await look(p, {
    sources: ["src/main/xds", "src/*.xsd"],
    xjbSources: [],
  });
  assert.deepEqual(codesOf(result), ["missing-source", "empty-glob"]);
  assert.equal(result.diagnostics[0].hint, "Did you mean xsd?");
  p.configure(xjc("shop", { episodes: ["missing.jar"] }));
  assert.equal(await p.statuses(), "shop failed");
});

projectTest("links are followed, but not in a circle", async (p) => {
  p.write("lib/b.xsd", "");
  Deno.symlinkSync(p.path("lib"), p.path("src/main/xsd/lib"));
  Deno.symlinkSync(p.path("src/main/xsd"), p.path("lib/back"));
  Deno.symlinkSync(p.path("nowhere"), p.path("lib/broken.xsd"));
  assert.deepEqual((await look(p, {})).discovery.inputs.sources, [
    "src/main/xsd/a.xsd",
    "src/main/xsd/lib/b.xsd",
  ]);
});

projectTest("the test scope has folders of its own", async (p) => {
  p.write("src/test/xsd/a.xsd", p.read("src/main/xsd/a.xsd"));
  p.configure(xjc("shop", { scope: "test" }));
  await p.generate();
  assert.deepEqual(p.classes("target/generated-test-sources/jaxb"), ["Apple"]);
  p.remove("src/test");
  assert.deepEqual(codesOf((await p.generate()).shop), ["no-schemas"]);
  p.configure(xjc("shop", { scope: "test", failOnNoSchemas: false }));
  await p.generate();
  assert.deepEqual(p.classes(), []);
});

projectTest("a converter must return a string", async (p) => {
  const sourceExcludeFilters = [{ patterns: ["a"], converter() {} }];
  assert.deepEqual(codesOf(await look(p, { sourceExcludeFilters })), [
    "filter-failed",
  ]);
});

projectTest("a filter's initialize is awaited", async (p) => {
  const filter = {
    async initialize() {
      this.ending = await new Promise((done) => setTimeout(done, 0, ".xsd"));
    },
    accept(path) {
      return path.endsWith(this.ending);
    },
  };
  const { discovery } = await look(p, { sourceExcludeFilters: [filter] });
  assert.deepEqual(discovery.inputs, {});
  filter.initialize = () => Promise.reject(new Error("no"));
  const failed = await look(p, { sourceExcludeFilters: [filter] });
  assert.deepEqual(codesOf(failed), ["filter-failed"]);
});

projectTest(
  "with sourceType xmlschema, a folder supplies no WSDL",
  async (p) => {
    p.write("src/main/xsd/b.wsdl", "");
    const count = async (sourceType) =>
      (await look(p, { sourceType })).discovery.inputs.sources.length;
    assert.deepEqual([
      await count(),
      await count("wsdl"),
      await count("XmlSchema"),
    ], [2, 2, 1]);
  },
);

projectTest("-b in arguments adds to xjbSources", async (p) => {
  const binding = (from, to) =>
    `<bindings xmlns="https://jakarta.ee/xml/ns/jaxb" xmlns:xs="http://www.w3.org/2001/XMLSchema" version="3.0" schemaLocation="../src/main/xsd/a.xsd" node="//xs:complexType[@name='${from}']"><class name="${to}"/></bindings>`;
  p.write("src/main/xsd/a.xsd", xsd(["Apple", "Berry"]));
  p.write("xjb/a.xjb", binding("Apple", "Pear"));
  p.write("more/b.xjb", binding("Berry", "Quince"));
  p.configure(
    xjc("shop", { xjbSources: ["xjb"], arguments: ["-b", "more/b.xjb"] }),
  );
  await p.generate();
  assert.deepEqual(p.classes(), ["Pear", "Quince"]);
});
