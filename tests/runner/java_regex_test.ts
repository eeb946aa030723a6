import assert from "node:assert/strict";
import { compileJavaRegex } from "../../src/io/filters/java-regex.ts";

const r = String.raw;

Deno.test("patterns mean what they mean in Java", () => {
  for (
    const [pattern, matching, other] of [
      ["a|b", "B", "ab"],
      [r`\Qa.b\E+`, "a.bb", "axb"],
      [r`\Q(a`, "(a", "a"],
      ["a++b", "aab", "b"],
      ["a*+a|x", "x", "aa"],
      ["(?>a|ab)c", "ac", "abc"],
      [r`(?>x)(a)(?<n>b)\1\k<n>`, "xabAB", "xabxb"],
      ["a(?-i)b", "Ab", "AB"],
      ["(a(?-i)b)c", "AbC", "ABC"],
      ["(?x) a b # comment", "ab", "a b"],
      ["[a-z&&[^aeiou]]", "B", "e"],
      ["[]a-]+", "]-a", "b"],
      [r`[^\W\d][\w.&]`, "a&", "1a"],
      [r`\p{Alpha}\p{Punct}`, "a$", "é$"],
      [r`(?U)\p{Alpha}\w`, "éß", "é-"],
      [r`\p{javaLetterOrDigit}+`, "é漢1", "a b"],
      [r`\p{IsGreek}\pL\P{Lu}`, "αa1", "aa1"],
      [r`\x41\u00e9\x{1F600}\0101\t\-`, "aÉ😀a\t-", ""],
      [r`\Aa\b.\z`, "a-", "ab"],
      ["a.", "a}", "a\n"],
    ]
  ) {
    const compiled = compileJavaRegex(pattern);
    assert.deepEqual([compiled.test(matching), compiled.test(other)], [
      true,
      false,
    ], pattern);
  }
});

Deno.test("a wrong pattern says what is wrong", () => {
  for (
    const [pattern, message] of [
      ["*.xsd", /nothing to repeat/],
      ["(a", /not closed/],
      ["[a", /not closed/],
      ["a)", /unmatched/],
      ["a\\", /ends in/],
      ["[z-a]", /out of order/],
      [r`\y`, /escape/],
      [r`\p{Nope}`, /unknown/],
      [r`\p{InGreek}`, /blocks/],
    ]
  ) {
    assert.throws(() => compileJavaRegex(pattern), {
      name: "SyntaxError",
      message,
    });
  }
});
