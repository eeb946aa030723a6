import assert from "node:assert/strict";
import { compileGlob } from "../../src/io/glob.ts";

Deno.test("globs match as in a shell", () => {
  for (
    const [pattern, base, matching, other] of [
      ["a/b/*.xsd", "a/b/", "c.xsd", "c/d.xsd"],
      ["**/*.xsd", "", "c.xsd", ".git/c.xsd"],
      ["../a/**/x/**", "../a/", "b/c/x/d/e", "b/xx/d"],
      ["{a/b,c{d,e}}/?.xml", "", "ce/😀.xml", "a/1.xml"],
      ["[!a-c](1)+.*", "", "d(1)+.xml", "b(1)+.xml"],
      [".*", "", ".hidden", "shown"],
      ["é*", "", "e\u0301a", "ea"],
      ["[z-a]*{", "", undefined, "b{"],
    ]
  ) {
    const glob = compileGlob(pattern);
    assert.equal(glob.base, base);
    if (matching) assert.ok(glob.matches(matching), pattern);
    assert.ok(!glob.matches(other), pattern);
  }
});

Deno.test("a glob enters only folders in which it could match", () => {
  const glob = compileGlob("v*/xsd/*.xsd");
  assert.deepEqual(["v1", "v1/xsd", "v1/xsd/old", "lib"].map(glob.reaches), [
    true,
    true,
    false,
    false,
  ]);
});
