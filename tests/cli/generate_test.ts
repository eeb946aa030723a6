import assert from "node:assert/strict";
import { COMMANDS, main } from "../../src/cli/main.ts";
import { sourceLines } from "../../src/cli/source-lines.ts";
import { Terminal } from "../../src/cli/terminal.ts";
import { parseTree } from "../../src/xml/tree.ts";
import { projectTest, recorder, xjc, xsd } from "../support/project.ts";

async function call(...args) {
  const [out, err] = [recorder(), recorder()];
  return {
    code: await main(args, new Terminal(out, err)),
    out: out.text,
    err: err.text,
  };
}

const HOSTILE = 'data/a<&",%b.xml';

function prepareDocuments(p) {
  const apple = (id) =>
    `<s:apple xmlns:s="urn:shop">\n<id>${id}</id></s:apple>`;
  p.write(
    "src/main/xsd/a.xsd",
    xsd(["Apple"], { head: '<xs:element name="apple" type="Apple"/>' }),
  );
  p.write("data/good.xml", apple(1));
  p.write(HOSTILE, apple("x\n::error::100% ]]&gt;\x9b"));
  p.configure(
    { id: "docs", step: "validate", sources: ["data"] },
    xjc("after", { dependsOn: ["docs"] }),
    xjc("shop"),
  );
}

Deno.test("a wrong call exits with 2 and a suggestion", async () => {
  for (
    const [args, message] of [
      [[], /Usage:/],
      [["genrate"], /Did you mean "generate"/],
      [["constructor"], /Unknown command/],
      [["--watch"], /command comes first/],
      [["generate", "--froce"], /Did you mean "--force"/],
      [["generate", "-check"], /Did you mean "--check"/],
      [["generate", "--config", "--force"], /needs a value/],
      [["generate", "--force=no"], /takes no value/],
      [["generate", "--reporter", "jsno"], /Did you mean "json"/],
      [["generate", "--shard", "0/2"], /from 1 to n/],
      [["generate", "--shard", "3/2"], /from 1 to n/],
      [["generate", "--jobs", "0"], /whole number/],
      [["generate", "--check", "--watch"], /cannot be used with/],
      [["generate", "--config", "no/such.ts"], /no config at no\/such.ts/],
    ]
  ) {
    const { code, out, err } = await call(...args);
    assert.deepEqual([code, out], [2, ""], args.join(" "));
    assert.match(err, message);
  }
});

Deno.test("each command has help with examples", async () => {
  const general = (await call("--help")).out;
  for (const name of Object.keys(COMMANDS)) {
    assert.match(general, new RegExp(`^  ${name} `, "m"));
    const { code, out } = await call("help", name);
    assert.equal(code, 0);
    assert.match(out, new RegExp(`Examples:[^]*jaxb ${name}`));
  }
});

projectTest(
  "each execution prints one line; quiet and verbose vary that",
  async (p) => {
    assert.match(
      (await p.command("generate", "--dry-run")).out,
      /^stale +shop +first run\n$/,
    );
    assert.deepEqual(p.files(), ["jaxb.config.ts", "src/main/xsd/a.xsd"]);
    assert.match(
      (await p.command("generate")).out,
      /^ran +shop +4 files \(first run\) in [\d.]+ m?s\n$/,
    );
    assert.deepEqual(await p.command("generate", "-fq"), {
      code: 0,
      out: "",
      err: "",
    });
    assert.match(
      (await p.command("generate", "-fv")).err,
      /read src\/main\/xsd\/a.xsd/,
    );
    const wrong = await p.command("generate", "shpo");
    assert.deepEqual([wrong.code, /mean "shop"/.test(wrong.err)], [2, true]);
    assert.equal((await p.command("clean")).out, "Removed 4 files\n");
  },
);

projectTest("list says why, and which filter dropped which file", async (p) => {
  p.write("src/main/xsd/b-draft.xsd", "");
  p.configure(
    xjc("shop", { sourceExcludeFilters: [{ patterns: ["-draft\\.xsd"] }] }),
  );
  const { out } = await p.command("list");
  assert.match(
    out,
    /stale\n +because +first run\n +sources +src\/main\/xsd\/a.xsd\n/,
  );
  assert.match(
    out,
    /b-draft.xsd \(sourceExcludeFilters\[0\]: it matches -draft\\.xsd\)/,
  );
});

projectTest("a wrong config exits with 2, at its line", async (p) => {
  p.config = undefined;
  for (
    const [text, message] of [
      [
        'export default { executions: [\n{ id: "a", step: "xjc" },\n{ id: "b", step: "xjc",\n skpi: true }] }',
        /^jaxb.config.ts:4:2: .*"b".*skpi/,
      ],
      ["\nthrow new Error('no')", /^jaxb.config.ts:2:\d+: .*: no /],
      [
        "export default {\n get executions() { throw new Error('no') } }",
        /^jaxb.config.ts:2:\d+: .*: no /,
      ],
      ["export const config = {}", /no default export/],
    ]
  ) {
    p.write("jaxb.config.ts", text);
    const { code, err } = await p.jaxb(["generate"]);
    assert.equal(code, 2);
    assert.match(err, message);
  }
});

projectTest("a missing permission names its flag", async (p) => {
  assert.match(
    (await p.jaxb(["generate"], { permissions: ["--allow-read"] })).err,
    /Add --allow-write/,
  );
  assert.match(
    (await p.jaxb(["generate"], { permissions: ["--allow-write"] })).err,
    /--allow-read/,
  );
  assert.equal(
    (await p.jaxb(["generate"], {
      permissions: ["--allow-read", "--allow-write=."],
    })).code,
    0,
  );
});

projectTest(
  "the JUnit report is XML with a case for each document",
  async (p) => {
    prepareDocuments(p);
    const { code, out } = await p.command("generate", "--reporter", "junit");
    const root = parseTree(out, "report.xml");
    assert.deepEqual([code, root.get("tests"), root.get("failures")], [
      1,
      "4",
      "1",
    ]);
    const cases = root.elements.flatMap((suite) => suite.elements);
    assert.deepEqual(
      cases.map((
        c,
      ) => [c.get("classname"), c.get("name"), c.elements[0]?.localName]),
      [
        ["docs", HOSTILE, "failure"],
        ["docs", "data/good.xml", undefined],
        ["after", "after", "skipped"],
        ["shop", "shop", undefined],
      ],
    );
    assert.match(cases[0].text(), /b.xml:2:1: error/);
    assert.equal(cases[2].elements[0].text(), "it needs docs, which failed");
  },
);

projectTest("a blocked validation is a skipped JUnit case", async (p) => {
  const head = '<xs:include schemaLocation="gen/xsd/a.xsd"/>';
  p.write("root.xsd", xsd([], { head: `${head}<xs:element name="e"/>` }));
  p.write("e.xml", '<e xmlns="urn:shop"/>');
  p.configure(
    xjc("shop", { outputDirectory: "gen", xsdPathWithinArtifact: "xsd" }),
    { id: "docs", step: "validate", schemas: ["root.xsd"], sources: ["e.xml"] },
  );
  assert.equal(await p.statuses(), "shop ran, docs ran");
  p.write("src/main/xsd/a.xsd", "broken");
  assert.match(
    (await p.command("generate", "--reporter", "junit")).out,
    /<skipped message="it needs shop, which failed"/,
  );
});

projectTest(
  "GitHub gets one escaped command for each diagnostic",
  async (p) => {
    prepareDocuments(p);
    const { out, err } = await p.jaxb(["generate", "--reporter", "github"]);
    const commands = (out + err).match(/^\s*::.*/gm);
    assert.equal(commands.length, 1);
    assert.match(
      commands[0],
      /^::error file=data\/a<&"%2C%25b.xml,line=2,col=1,title=[^:,]+::.*100%25/,
    );
  },
);

projectTest("a file's name is no command to GitHub", async (p) => {
  await p.generate();
  p.write("src/main/xsd/##[error]b.xsd", xsd(["Berry"]));
  const { out, err } = await p.command("generate", "-v", "--reporter=github");
  for (const text of [out, err]) {
    assert.match(text, /error\]b\.xsd/);
    assert.doesNotMatch(text, /##\[/);
  }
});

Deno.test("only a terminal gets colour and progress", () => {
  for (const isTerminal of [true, false]) {
    const err = recorder(isTerminal);
    const terminal = new Terminal(recorder(), err);
    terminal.progress("working", true);
    terminal.message("done");
    assert.equal(err.text.includes("working"), isTerminal);
    assert.ok(err.text.endsWith(isTerminal ? "\r\x1b[Kdone\n" : "done\n"));
    assert.equal(
      terminal.err.paint("red", "x") !== "x",
      isTerminal && !Deno.noColor,
    );
  }
});

projectTest("source lines are found in any encoding and line ends", (p) => {
  const text = `\ufeff<a>\r\n${"<b/>\r\n".repeat(70_000)}<é/>\r</a>`;
  const units = Uint16Array.from(text, (character) => character.charCodeAt(0));
  p.write("16.xml", new Uint8Array(units.buffer));
  p.write("8.xml", text);
  const places = ["16.xml", "8.xml", "none.xml"].flatMap((
    file,
  ) => [{ file, line: 1 }, { file, line: 70_002 }]);
  const lineAt = sourceLines(places, (file) => p.path(file));
  assert.deepEqual(places.map(lineAt), [
    "<a>",
    "<é/>",
    "<a>",
    "<é/>",
    undefined,
    undefined,
  ]);
});

projectTest("--quiet keeps warnings from every reporter", async (p) => {
  p.configure(xjc("shop", { sources: ["src/main/xsd", "nowhere"] }));
  const github = ["generate", "--reporter", "github"];
  assert.match((await p.command(...github)).out, /::warning/);
  assert.equal((await p.command(...github, "--quiet")).out, "");
});
