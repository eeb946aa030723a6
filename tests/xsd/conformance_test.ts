import assert from "node:assert/strict";
import { readCases } from "../../tools/conformance/cases.ts";
import { surprisesIn } from "../../tools/conformance/compare.ts";
import { validity } from "../../tools/conformance/validity.ts";
import { folderWith } from "../support/folder.ts";
import { element, schema } from "./schemas.ts";

Deno.test("the harness objects to new misses, crashes and unexpected passes", () => {
  const known = [{
    reason: "why",
    verdicts: ["known", "mended", "crash", "not run"],
  }];
  const verdicts = [
    { id: "right" },
    { id: "known", miss: "x" },
    { id: "new", miss: "x" },
    { id: "mended" },
    { id: "crash", miss: "x", crashed: true },
  ];
  assert.deepEqual(surprisesIn(verdicts, known), [
    "New miss: new: x",
    "Unexpected pass: mended",
    "New miss: crash: x",
  ]);
});

Deno.test("the harness judges a case's schema and each of its documents", async () => {
  const documents = [{ path: "1.xml", valid: true }, {
    path: "2.xml",
    valid: true,
  }];
  using folder = folderWith({
    "cases-1.0.jsonl": JSON.stringify({
      id: "c",
      schemas: ["a.xsd"],
      valid: true,
      documents,
    }),
    "a.xsd": schema(element("e", 'type="int"')),
    "1.xml": '<e xmlns="t">1</e>',
    "2.xml": '<e xmlns="t">two</e>',
  });
  const verdicts = await validity.judge(readCases(folder.root)[0]);
  assert.deepEqual(verdicts.map(({ id, miss }) => [id, miss === undefined]), [
    ["c a.xsd", true],
    ["c 1.xml", true],
    ["c 2.xml", false],
  ]);
});
