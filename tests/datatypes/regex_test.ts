import assert from "node:assert/strict";
import * as fc from "fast-check";
import { checkerOf } from "../../src/datatypes/checker.ts";
import { Automaton } from "../../src/datatypes/regex/automaton.ts";
import { PatternError } from "../../src/datatypes/regex/cursor.ts";
import { matcherOf } from "../../src/datatypes/regex/matcher.ts";
import { isDeterministic, toRegExp } from "../../src/datatypes/regex/native.ts";
import { parsePattern } from "../../src/datatypes/regex/parse.ts";
import { testByPositions } from "../../src/datatypes/regex/positions.ts";
import type { RegexExpression } from "../../src/datatypes/regex/syntax.ts";
import { NamespaceScope } from "../../src/xml/scope.ts";

const MATCHES: [pattern: string, yes: string[], no: string[]][] = [
  ["", [""], ["a"]],
  ["a|", ["a", ""], ["aa"]],
  ["^a$", ["^a$"], ["a"]],
  [".", ["😀", "\u2028"], ["\n", "\r", "ab"]],
  ["\\d\\s\\w", ["٣\té"], ["1\u00a0a", "1 _"]],
  ["\\i\\c*", [":a-1", "é"], ["1a", "a b"]],
  ["\\I\\C\\D\\S\\W", ["1 aa_"], ["a aa_"]],
  ["[a-z-[aeiou-[e]]]", ["b", "e"], ["a", "B"]],
  ["[^a-c-[x]]", ["d"], ["a", "x"]],
  ["[\\S\\W]", ["a", " "], [""]],
  ["[^\\S\\n]", [" "], ["a", "\n"]],
  ["[a\\D]", ["a", "b"], ["1"]],
  ["[-a][a-][a^][\\--/]", ["--^."], ["b-^."]],
  ["\\p{Lu}\\P{L}", ["É1"], ["é1", "Éa"]],
  ["\\p{IsGreek}\\P{IsBasicLatin}\\p{IsGothic}", ["αé𐌰"], ["aé𐌰", "αe𐌰"]],
  ["\\p{IsSpecials}", ["\ufeff", "\ufffd"], ["\uff00"]],
  ["(ab){2,3}c{0}", ["abab", "ababab"], ["ab", "ababc"]],
  ["(a?){3}b{2,}", ["bb", "aaabbb"], ["aaaabb", "ab"]],
  ["a{0,99999999999999999999}", ["aaa"], ["b"]],
];

Deno.test("both engines read the XSD dialect", () => {
  for (const [pattern, yes, no] of MATCHES) {
    const tree = parsePattern(pattern);
    for (const engine of [new Automaton(tree), toRegExp(tree)]) {
      for (const text of yes) {
        assert.ok(engine.test(text), `${pattern} ${text}`);
      }
      for (const text of no) {
        assert.ok(!engine.test(text), `${pattern} ${text}`);
      }
    }
  }
});

Deno.test("a wrong pattern is refused at its fault", () => {
  const positions = {
    "a(b": 2,
    "a)": 2,
    "*a": 1,
    "a+?": 3,
    "a{,2}": 2,
    "a{2,1}": 2,
    "a]": 2,
    "(?:a)": 1,
    "[]": 1,
    "[^]": 1,
    "[a": 1,
    "[b-a]": 2,
    "[a[b]]": 3,
    "[a-[b]c]": 1,
    "[a-\\d]": 3,
    "a\\": 2,
    "[\\$]": 2,
    "\\b": 1,
    "\\u0041": 1,
    "\\p": 1,
    "\\p{Lu": 1,
    "\\p{Greek}": 1,
  };
  for (const [pattern, position] of Object.entries(positions)) {
    assert.throws(() => parsePattern(pattern), { position }, pattern);
  }
  assert.throws(() => parsePattern("(".repeat(100_000)), PatternError);
  assert.throws(() => parsePattern("[a-".repeat(100_000)), PatternError);
});

Deno.test("RegExp gets only patterns where the next character settles each choice", () => {
  for (
    const pattern of ["[A-Z]{2}\\d{2}\\w{1,30}", "(ab|cd)*e?", ".{1,4000}"]
  ) {
    assert.ok(isDeterministic(parsePattern(pattern)), pattern);
  }
  for (
    const pattern of [
      "(a+b?)+c",
      "(a|a)*",
      "a*a*",
      "(a?b?)*",
      "(|)(|)",
      "(é|\\p{L})*",
    ]
  ) {
    assert.ok(!isDeterministic(parsePattern(pattern)), pattern);
  }
});

Deno.test("patterns that defeat backtracking or unrolling get an answer", () => {
  const text = "a".repeat(10_000);
  const verdicts = {
    "(a+)+b": false,
    "(a*)*(a|aa)+": true,
    "(a{1,1000}){1,1000}b": false,
    "((a{0,100}){0,100}){0,100}": true,
    "((a{2,30}){2,30}){2,11}": false,
    "(a|aa){5000,100000}": true,
    "(a|aa){4999}": false,
    "(a?){1000000}": true,
    ".*a.{5000}": true,
    "(a|aaa){5000}": true,
    "(a|aaa){4999}": false,
    [`${"(".repeat(100)}a${"){1,2}".repeat(100)}`]: true,
    [`${"(".repeat(13)}a${"){1,2}".repeat(13)}`]: false,
  };
  for (const [pattern, verdict] of Object.entries(verdicts)) {
    assert.equal(matcherOf(pattern)(text), verdict, pattern);
  }
  const uneven = text.replace(/a/g, (_, at) => "ab"[at * at % 10_007 % 2]);
  assert.ok(matcherOf(".*a.{500}")(`${uneven}a${uneven.slice(-500)}`));
  assert.ok(!matcherOf(".*a.{500}")(`${uneven}b${uneven.slice(-500)}`));
});

Deno.test("a value that takes more work than the limit is refused as such", () => {
  const pattern = `${"(".repeat(30)}a${"b?){1,2}".repeat(30)}`;
  const problem = checkerOf({ base: "string", pattern: [[pattern]] })
    .check("a".repeat(2000), { scope: NamespaceScope.ROOT });
  assert.match(problem!.message, /more work than the limit/);
});

Deno.test("directly nested repeats allow just the products of their counts", () => {
  const counts = [
    "{0}",
    "?",
    "*",
    "+",
    "{2}",
    "{2,3}",
    "{3,4}",
    "{0,2}",
    "{2,}",
  ];
  for (
    const pattern of counts.flatMap((a) => counts.map((b) => `(a${a})${b}`))
  ) {
    for (let text = ""; text.length < 14; text += "a") {
      const expected = RegExp(`^${pattern}$`).test(text);
      assert.equal(matcherOf(pattern)(text), expected, `${pattern} ${text}`);
    }
  }
});

Deno.test("a very long text or pattern does not overflow a stack", () => {
  assert.ok(matcherOf("(ab|c)*")("abc".repeat(3_000_000)));
  const codes = Array.from({ length: 20_000 }, (_, index) => `c${index}`);
  assert.ok(matcherOf(codes.join("|"))("c19999"));
  assert.ok(matcherOf("ab".repeat(20_000))("ab".repeat(20_000)));
});

function patterns(depth: number): fc.Arbitrary<string> {
  const set = fc.constantFrom("a", "b", "[ab]", "[^a]", ".");
  const atom = depth === 0
    ? set
    : fc.oneof(set, patterns(depth - 1).map((inner) => `(${inner})`));
  const counts = [
    "",
    "",
    "?",
    "*",
    "+",
    "{2}",
    "{0,2}",
    "{2,3}",
    "{3,}",
    "{0}",
  ];
  const piece = fc.tuple(atom, fc.constantFrom(...counts));
  return fc.array(fc.array(piece, { maxLength: 3 }), {
    minLength: 1,
    maxLength: 2,
  })
    .map((branches) => branches.map((it) => it.flat().join("")).join("|"));
}

function texts(maxLength: number) {
  const text = fc.string({
    unit: fc.constantFrom(..."aaab😀"),
    maxLength,
    size: "max",
  });
  return fc.array(text, { minLength: 20, maxLength: 20 });
}

Deno.test("the automaton agrees with RegExp", () => {
  fc.assert(
    fc.property(patterns(1), texts(6), (pattern, texts) => {
      const automaton = new Automaton(parsePattern(pattern));
      const expected = new RegExp(`^(?:${pattern})$`, "u");
      for (const text of texts) {
        assert.equal(automaton.test(text), expected.test(text), text);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

/** The spec's definition, by brute force: where a match can end, from these starts. */
function endsOf(
  tree: RegexExpression,
  text: string[],
  starts: number[],
): number[] {
  if (starts.length === 0) return [];
  switch (tree.kind) {
    case "set":
      return starts.filter((at) =>
        at < text.length && RegExp(tree.source, "u").test(text[at])
      ).map((at) => at + 1);
    case "sequence":
      return tree.parts.reduce((at, part) => endsOf(part, text, at), starts);
    case "choice":
      return [...new Set(tree.parts.flatMap((it) => endsOf(it, text, starts)))];
    case "repeat": {
      const ends = new Set<number>();
      for (let turn = 0; turn <= tree.max && starts.length > 0; turn++) {
        if (turn >= tree.min) {
          starts = starts.filter((at) => !ends.has(at) && ends.add(at));
        }
        starts = endsOf(tree.body, text, starts);
      }
      return [...ends];
    }
  }
}

Deno.test("nested repeats, too deep for RegExp, match as the spec defines", () => {
  fc.assert(
    fc.property(patterns(2), texts(14), (pattern, texts) => {
      for (const text of texts) {
        const tree = parsePattern(pattern);
        const expected = endsOf(tree, [...text], [0]).includes(
          [...text].length,
        );
        assert.equal(matcherOf(pattern)(text), expected);
        assert.equal(testByPositions(tree, text), expected);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

Deno.test("a mutated pattern is refused with a place, or runs alike in both engines", () => {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.constantFrom("", ..."\\[]^-(){},|?*+pP1é😀"),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...MATCHES),
      fc.array(edit, { maxLength: 3 }),
      ([seed, yes, no], edits) => {
        const characters = [...seed];
        for (const [at, removed, added] of edits) {
          characters.splice(at % (characters.length + 1), removed, added);
        }
        let tree;
        try {
          tree = parsePattern(characters.join(""));
        } catch (thrown) {
          assert.ok(thrown instanceof PatternError && thrown.position > 0);
          return;
        }
        for (const text of [...yes, ...no]) {
          assert.equal(
            new Automaton(tree).test(text),
            toRegExp(tree).test(text),
          );
        }
      },
    ),
    { seed: 1, numRuns: 3000 },
  );
});
