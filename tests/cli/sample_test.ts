import assert from "node:assert/strict";
import { loadSchemas, sampleXml, validateXml } from "../../mod.ts";
import { main } from "../../src/cli/main.ts";
import { Terminal } from "../../src/cli/terminal.ts";
import { element, OPTIONAL, sequence } from "../sample/support.ts";
import { root, xsd, xsdIn } from "../support/bound.ts";
import { Folder } from "../support/folder.ts";
import { recorder } from "../support/project.ts";

const SCHEMA = xsd(
  element("part") +
    root(sequence('<xs:element ref="part"/>', element("b", OPTIONAL))) +
    element("R") + element("none", "", "T") +
    '<xs:complexType name="T" abstract="true"/>',
);

async function sample(folder, ...args) {
  const [out, err] = [recorder(), recorder()];
  const code = await main(
    ["sample", "-s", folder.root, ...args],
    new Terminal(out, err),
  );
  return { code, out: out.text, err: err.text };
}

Deno.test("sample prints the first outermost element, and names the others", async () => {
  using folder = new Folder({ "a.xsd": SCHEMA });
  const { code, out, err } = await sample(folder, "--minimal");
  assert.equal(code, 0);
  assert.equal(
    out,
    '<?xml version="1.0" encoding="UTF-8"?>\n<r>\n  <part>Part</part>\n</r>\n',
  );
  assert.match(err, /--element chooses another, such as R, none/);
});

Deno.test("with --all, a root that has no document is a warning; alone it is an error", async () => {
  using folder = new Folder({ "a.xsd": SCHEMA });
  const all = await sample(folder, "--all", "-d", folder.path("out"));
  assert.equal(all.code, 0);
  assert.match(all.err, /warning: No valid <none> was found/);
  assert.deepEqual(folder.files("out").sort(), [
    "R-2.xml",
    "part.xml",
    "r.xml",
  ]);
  const alone = await sample(folder, "--element", "none");
  assert.deepEqual([alone.code, alone.out], [1, ""]);
});

Deno.test("a wrong call of sample says what to do", async () => {
  using folder = new Folder({
    "a.xsd": xsdIn("urn:a", element("order"), 'xmlns:a="urn:a"'),
    "b.xsd": xsdIn("urn:b", element("order")),
  });
  for (
    const [args, message] of [
      [["--element", "ordr"], /Did you mean "order"/],
      [
        ["--element", "order"],
        /Name one of "\{urn:a\}order", "\{urn:b\}order"/,
      ],
      [["--all"], /needs -d/],
      [["--seed", "x"], /whole number/],
    ]
  ) {
    const { code, err } = await sample(folder, ...args);
    assert.equal(code, 2);
    assert.match(err, message);
  }
  assert.match((await sample(folder, "-e", "a:order")).out, /xmlns="urn:a"/);
  assert.match(
    (await sample(folder, "-e", "{urn:b}order")).out,
    /xmlns="urn:b"/,
  );
});

Deno.test("sampleXml gives the command's bytes, whatever was asked of it before", async () => {
  using folder = new Folder({ "a.xsd": SCHEMA });
  const schemas = await loadSchemas(folder.root);
  await sampleXml(schemas, { seed: 1 });
  const content = await sampleXml(schemas, { seed: 7 });
  assert.equal(content, (await sample(folder, "--seed", "7")).out);
  assert.deepEqual(
    await validateXml(schemas, { systemId: "a.xml", content }),
    [],
  );
  await assert.rejects(sampleXml(schemas, { element: "none" }), /abstract/);
  await assert.rejects(sampleXml(schemas, { sead: 1 }), /seed/);
});
