import assert from "node:assert/strict";
import { shortDiff } from "../../src/io/short-diff.ts";

Deno.test("a short diff shows the first change", () => {
  const bytes = (text) => new TextEncoder().encode(text.replaceAll(" ", "\n"));
  for (
    const [before, after, line, text] of [
      ["a b c d e", "a x c d y", 2, "- b\n+ x"],
      ["a b c", "a x y b c", 2, "+ x\n+ y"],
      ["a b", "a", 2, "- b"],
      ["a", "a b", 1, "+ b"],
      ["a\r b", "a b", 1, "(only the line ends or the encoding differ)"],
      [
        "a",
        "1 2 3 4 5 6 7 8",
        1,
        "- a\n+ 1\n+ 2\n+ 3\n+ 4\n+ 5\n+ 6\n+ … 2 more",
      ],
    ]
  ) assert.deepEqual(shortDiff(bytes(before), bytes(after)), { line, text });
});
