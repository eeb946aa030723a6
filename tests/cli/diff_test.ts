import assert from "node:assert/strict";
import { zipSync } from "fflate";
import { main } from "../../src/cli/main.ts";
import { Terminal } from "../../src/cli/terminal.ts";
import { parseTree } from "../../src/xml/tree.ts";
import { element, OPTIONAL, restriction, sequence } from "../sample/support.ts";
import { root, xsd } from "../support/bound.ts";
import { Folder } from "../support/folder.ts";
import { codesOf, projectTest, recorder } from "../support/project.ts";

const OLD = xsd(root(sequence(element("a", OPTIONAL))));
const WIDER = xsd(
  root(sequence(element("a", OPTIONAL), element("b", OPTIONAL))),
);
const BROKEN = xsd(root(sequence(element("b", OPTIONAL), element("a"))));

async function diff(folder, ...args) {
  const [out, err] = [recorder(), recorder()];
  const paths = args.map((arg) =>
    /\.(xsd|jar)$|^proofs$/.test(arg) ? folder.path(arg) : arg
  );
  const code = await main(["diff", ...paths], new Terminal(out, err));
  return { code, out: out.text, err: err.text };
}

const versions = () =>
  new Folder({ "old.xsd": OLD, "wider.xsd": WIDER, "broken.xsd": BROKEN });

Deno.test("diff puts breaking changes on top, each with its proof", async () => {
  using folder = versions();
  const { code, out } = await diff(folder, "old.xsd", "broken.xsd");
  assert.equal(code, 1);
  assert.match(
    out,
    /^Breaking.*\(1\)\n\n {2}\/r\/a\n {4}<a> is now required\.\n.*old\.xsd:1:\d+ → .*broken\.xsd:1:\d+\n[^]*valid before, invalid after:\n +<r\/>\n[^]*<b> was added[^]*2 changes: 1 breaking/,
  );
  assert.match((await diff(folder, "old.xsd", "old.xsd")).out, /^No changes/);
});

Deno.test("--fail-on chooses the effects, and --accept lets known changes pass", async () => {
  using folder = versions();
  for (
    const [code, ...args] of [
      [0, "wider.xsd"],
      [1, "wider.xsd", "--fail-on", "java,readers"],
      [0, "wider.xsd", "--fail-on", "java,typescript,undecided"],
      [0, "broken.xsd", "--fail-on", "none"],
      [0, "broken.xsd", "--accept", "occurrence-changed:/r/a"],
      [0, "broken.xsd", "--accept", "*:/r/*"],
      [1, "broken.xsd", "--accept", "element-added:/r/b"],
      [2, "broken.xsd", "--fail-on", "reader"],
      [1, "absent.xsd"],
      [2],
    ]
  ) {
    assert.equal(
      (await diff(folder, "old.xsd", ...args)).code,
      code,
      `${args}`,
    );
  }
  const { err } = await diff(folder, "old.xsd", "old.xsd", "--accept", "x");
  assert.match(err, /warning: No change has the accepted id "x"/);
});

Deno.test("an undecided change fails only when asked to", async () => {
  const simple = (facets) =>
    xsd(`<xs:element name="r">${restriction("int", facets)}</xs:element>`);
  using folder = new Folder({
    "old.xsd": simple({ assertion: "$value lt 5" }),
    "new.xsd": simple({ assertion: "5 gt $value" }),
  });
  const { code, out } = await diff(folder, "old.xsd", "new.xsd");
  assert.equal(code, 0);
  assert.match(out, /^Undecided/);
  assert.equal(
    (await diff(folder, "old.xsd", "new.xsd", "--fail-on", "undecided")).code,
    1,
  );
});

Deno.test("--witnesses replaces those of an earlier run, and nothing else", async () => {
  using folder = versions();
  folder.write("proofs/1-mine.xml", "<mine/>");
  await diff(folder, "old.xsd", "broken.xsd", "--witnesses", "proofs");
  assert.match(
    folder.read("proofs/1-occurrence-changed-a.xml"),
    /-->\n<r\/>\n$/,
  );
  await diff(
    folder,
    "old.xsd",
    "wider.xsd",
    "--witnesses",
    "proofs",
    "--fail-on",
    "readers",
  );
  assert.deepEqual(folder.files("proofs").sort(), [
    "1-mine.xml",
    "readers/1-element-added-b.xml",
  ]);
});

Deno.test("changes that one document proves each name their own file", async () => {
  const needing = (...names) =>
    xsd(
      root(
        names.map((name) => `<xs:attribute name="${name}" use="required"/>`)
          .join(""),
      ),
    );
  using folder = new Folder({
    "old.xsd": needing(),
    "new.xsd": needing("a", "b"),
  });
  const { out } = await diff(
    folder,
    "old.xsd",
    "new.xsd",
    "--witnesses",
    "proofs",
  );
  assert.deepEqual(
    out.match(/\d-attribute-added-.*?\.xml/g),
    folder.files("proofs").sort(),
  );
  assert.equal(folder.files("proofs").length, 2);
});

Deno.test("each reporter tells of the changes, and a schema's text stays text", async () => {
  const values = (...enumeration) =>
    xsd(
      `<xs:element name="r">${
        restriction("string", { enumeration })
      }</xs:element>`,
    );
  using folder = new Folder({
    "old.xsd": values("x", "--&gt; ``` @team [a](b) &lt;img&gt;&#10;::error::"),
    "new.xsd": values("x"),
  });
  const report = async (name) =>
    (await diff(
      folder,
      "old.xsd",
      "new.xsd",
      "--reporter",
      name,
      "--witnesses",
      "proofs",
    )).out;
  const { ok, changes: [change] } = JSON.parse(await report("json"));
  assert.deepEqual([ok, change.id, change.fails], [
    false,
    "value-changed:/r",
    true,
  ]);
  assert.equal(parseTree(await report("junit"), "report").get("failures"), "1");
  assert.match(await report("github"), /^::error file=.*new\.xsd,line=1,.*\n$/);
  const markdown = await report("markdown");
  assert.match(markdown, /^## 1 change: 1 breaking[^]*\n {2}````xml\n/);
  assert.doesNotMatch(
    markdown.replace(/````xml[^]*?````/, ""),
    /<img|@team|\[a\]\(/,
  );
  assert.equal(
    parseTree(folder.read("proofs/1-value-changed-r.xml"), "proof").localName,
    "r",
  );
});

Deno.test("a baseline may be a jar", async () => {
  using folder = versions();
  folder.write(
    "v1.jar",
    zipSync({ "xsd/a.xsd": new TextEncoder().encode(OLD) }),
  );
  assert.match(
    (await diff(folder, "v1.jar", "broken.xsd")).out,
    /v1\.jar!\/xsd\/a\.xsd:1/,
  );
});

projectTest(
  "the diff step fails on a breaking change until it is accepted",
  async (p) => {
    p.write("released/a.xsd", OLD);
    p.write("src/main/xsd/a.xsd", WIDER);
    const step = { id: "contract", step: "diff", baseline: ["released"] };
    p.configure(step);
    assert.equal(await p.statuses(), "contract ran");
    assert.equal(await p.statuses(), "contract fresh");
    p.write("src/main/xsd/a.xsd", BROKEN);
    const { contract } = await p.generate();
    assert.deepEqual([contract.status, codesOf(contract)], ["failed", [
      "occurrence-changed",
    ]]);
    p.configure({
      ...step,
      accept: [/accept "(.*)"/.exec(contract.diagnostics[0].hint)[1]],
    });
    assert.equal(await p.statuses(), "contract ran");
    p.remove("released/a.xsd");
    assert.equal(await p.statuses(), "contract failed");
  },
);

projectTest(
  "update and update --check say what an upstream change breaks",
  async (p) => {
    let page = OLD;
    await using server = Deno.serve({
      hostname: "127.0.0.1",
      port: 0,
      onListen() {},
    }, () => new Response(page));
    const host = `127.0.0.1:${server.addr.port}`;
    const url = `http://${host}/a.xsd`;
    p.write("src/main/xsd/a.xsd", OLD);
    p.config = {
      executions: [
        { id: "shop", step: "xjc", sources: [url] },
        { id: "contract", step: "diff", baseline: [url] },
      ],
      remote: { allowedHosts: [host], retries: 0 },
    };
    assert.equal(await p.statuses(), "shop ran, contract ran");
    page = BROKEN;
    for (const args of [["--check"], []]) {
      const { out } = await p.command("update", ...args);
      assert.match(
        out,
        /"shop", "contract"\. 2 changes: 1 breaking[^]*<a> is now required/,
      );
    }
    assert.doesNotMatch((await p.command("update")).out, /breaking/);
  },
);
