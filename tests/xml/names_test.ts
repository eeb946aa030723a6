import assert from "node:assert/strict";
import { isName, isNCName, isNmtoken } from "../../src/xml/names.ts";

const kindsOf = (text: string) =>
  [isNmtoken, isName, isNCName].map((is) => is(text));

Deno.test("each kind of name narrows the one before", () => {
  assert.deepEqual(kindsOf(""), [false, false, false]);
  assert.deepEqual(kindsOf("é é"), [false, false, false]);
  assert.deepEqual(kindsOf("1é"), [true, false, false]);
  assert.deepEqual(kindsOf("é:1"), [true, true, false]);
  assert.deepEqual(kindsOf("𐌰-1"), [true, true, true]);
});

Deno.test("a very long name does not overflow the stack", () => {
  assert.ok(isNCName("α".repeat(20_000_000)));
});
