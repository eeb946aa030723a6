import assert from "node:assert/strict";
import { folderWith } from "../support/folder.ts";

const SCHEMA = `<schema xmlns="http://www.w3.org/2001/XMLSchema">
  <element name="count"><simpleType><restriction base="int"><maxInclusive value="9"/></restriction></simpleType></element>
</schema>`;

function documents(names) {
  const files = names.map((name) => [`d/${name}.xml`, "<count>10</count>"]);
  return folderWith({ "a.xsd": SCHEMA, ...Object.fromEntries(files) });
}

Deno.test("a rule's place is shown once, and faults are counted by kind", async () => {
  using folder = documents([..."abcdef"]);
  const { err, out } = await folder.jaxb([
    "validate",
    "-s",
    "a.xsd",
    "d/*.xml",
    "gone.xml",
  ]);
  assert.equal(err.match(/a.xsd:2:\d+: note/g).length, 1);
  assert.match(err, /\n\nd\/b.xml:1/);
  assert.match(
    err,
    /7 diagnostics, by kind:\n +6 +error \[.*\] from a.xsd:2:\d+\n +1 +error \[missing-document\]\n$/,
  );
  assert.equal(
    out,
    "6 of 7 documents are not valid, and 1 could not be read\n",
  );
});

Deno.test("the line reporter has one line for each fault", async () => {
  using folder = documents(["a", "b"]);
  const { out, err } = await folder.jaxb([
    "validate",
    "-s",
    "a.xsd",
    "--reporter",
    "line",
    "d",
  ]);
  assert.match(
    out,
    /^d\/a.xml:1:\d+: error: .*\]\nd\/b.xml:1:\d+: error: .*\]\n$/,
  );
  assert.equal(err, "");
});

Deno.test("control characters in a file name reach no reporter raw", async () => {
  using folder = documents(["a\x1b[2J\x9b\u202e"]);
  for (
    const reporter of [
      "pretty",
      "line",
      "json",
      "junit",
      "github",
      "markdown",
      "svrl",
    ]
  ) {
    const { out, err } = await folder.jaxb([
      "validate",
      "-s",
      "a.xsd",
      "--reporter",
      reporter,
      "d",
    ]);
    assert.ok(
      ![..."\x1b\x9b\u202e"].some((each) => (out + err).includes(each)),
      reporter,
    );
  }
});
