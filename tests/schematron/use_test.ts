import assert from "node:assert/strict";
import { loadSchemas, validateXml } from "../../src/api/validator.ts";
import { folderWith } from "../support/folder.ts";
import { projectTest } from "../support/project.ts";
import { pattern, schema } from "./support.ts";

const XSD =
  `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"><complexType><sequence>
  <element name="b" type="int" maxOccurs="9"/></sequence></complexType></element></schema>`;

const RULES = schema(
  '<phase id="spaces"><active pattern="q"/></phase>' +
    pattern("b", `<assert id="KNOWN" test=". = doc('codes.xml')//code"/>`) +
    pattern(
      "a",
      '<report id="SPACED" role="warning" test="text() and comment()"/>',
      'id="q"',
    ),
);
const CODES = "<codes><code>1</code></codes>";

Deno.test("a schema and rules share one pass over a stream", async () => {
  const xsd = [{ systemId: "a.xsd", content: XSD }];
  const schemas = await loadSchemas(xsd, {
    rules: [{ systemId: "a.sch", content: RULES }],
    resolver: ({ location }) =>
      location === "codes.xml"
        ? { systemId: location, content: CODES }
        : undefined,
  });
  const text = "<a><!---->\n <b>x</b>\n  stray</a>";
  const found = await validateXml(schemas, {
    systemId: "d.xml",
    content: new Blob([text]).stream(),
  });
  const alone = await validateXml(await loadSchemas(xsd), {
    systemId: "d.xml",
    content: text,
  });
  assert.equal(alone.length, 2);
  assert.deepEqual(found.slice(0, 2), alone);
  assert.deepEqual(found.slice(2).map(({ code }) => code), ["SPACED", "KNOWN"]);
  const cut = await validateXml(schemas, {
    systemId: "d.xml",
    content: "<a><b>2</b>",
  });
  assert.deepEqual(cut.map(({ code }) => code), ["malformed-xml"]);
});

Deno.test("the command takes rules with no schema, a phase, and the svrl reporter", async () => {
  using folder = folderWith({
    "r/a.sch": RULES,
    "r/codes.xml": CODES,
    "d.xml": "<a> <!----><b>2</b></a>",
  });
  const failed = await folder.jaxb([
    "validate",
    "--rules",
    "r",
    "--reporter",
    "svrl",
    "d.xml",
  ]);
  assert.equal(failed.code, 1);
  assert.match(failed.out, /<svrl:failed-assert id="KNOWN"/);
  const warned = await folder.jaxb([
    "validate",
    "--rules",
    "r/a.sch",
    "--phase",
    "spaces",
    "d.xml",
  ]);
  assert.equal(warned.code, 0);
  assert.match(warned.err, /d.xml:1:1: warning: .*\[SPACED\]/);
});

projectTest(
  "the step runs again when its rules, or what they read, change",
  async (project) => {
    project.write("r/a.sch", RULES);
    project.write("r/codes.xml", CODES);
    project.write("docs/d.xml", "<a><b>1</b></a>");
    const step = {
      id: "v",
      step: "validate",
      rules: ["r/a.sch"],
      sources: ["docs"],
    };
    project.configure(step);
    assert.equal(await project.statuses(), "v ran");
    assert.equal(await project.statuses(), "v fresh");
    project.write("r/codes.xml", "<codes/>");
    assert.equal(await project.statuses(), "v failed");
    project.configure({ ...step, phase: "spaces" });
    assert.equal(await project.statuses(), "v ran");
    for (
      const missing of [{ schemas: ["none/*.xsd"] }, { rules: ["none/*.sch"] }]
    ) {
      project.configure({ ...step, phase: "spaces", ...missing });
      assert.equal(await project.statuses(), "v failed");
    }
  },
);
