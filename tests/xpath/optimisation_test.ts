import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Environment, parseDocument } from "../../src/xpath/mod.ts";
import { Backtracker } from "../../src/xpath/regex/backtracker.ts";
import { parseRegex } from "../../src/xpath/regex/parse.ts";
import { show } from "./support.ts";

const SETTINGS = { seed: 17, numRuns: 150 };

const { tree } = fc.letrec((tie) => ({
  tree: fc.tuple(
    fc.constantFrom("a", "b"),
    fc.constantFrom("", ' k="1"', ' k="2"'),
    fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom([], ["1"], Array(30).fill('<a k="1"/><b k="2"/>')),
      fc.array(tie("tree"), { maxLength: 4 }),
    ),
  ).map(([name, key, content]) =>
    `<${name}${key}>${content.join("")}</${name}>`
  ),
}));

/** Each with a form that no index, memo or rewrite applies to. */
const PAIRS = [
  [
    "//a[@k = '1' and b]",
    "//*[position() > 0 and name() = 'a' and @k = '1' and b]",
  ],
  ["//(a | b/a)/@k", "/descendant-or-self::node()[position()]/(a | b/a)/@*"],
  ["//b/count(.//*)", "//b/count(descendant::node()[self::*])"],
  ["//*/a/b/@k", "//*/*[name() = 'a']/*[name() = 'b']/@*"],
  ["//@k[. = 2]", "//*[position()]/@*[position() and . = 2]"],
  ["//*/count(../a)", "//*/count(self::*/../*[name() = 'a'])"],
  ["//*/count(../../b)", "//*/count(self::*/../../*[name() = 'b'])"],
  ["//*/count(ancestor::a/b)", "//*/count(self::*/ancestor::a/b)"],
  ["//b/count(preceding::a)", "//b/count(preceding::*[name() = 'a'])"],
  ["//b/count(following::a)", "//b/count(following::*[name() = 'a'])"],
  [
    "//b/count(preceding-sibling::a)",
    "//b/count(preceding-sibling::*[name() = 'a'])",
  ],
  [
    "//*/count(following-sibling::b)",
    "//*/count(following-sibling::*[name() = 'b'])",
  ],
  [
    "for $n in //* return count(//a[@k = $n/@k])",
    "for $n in //* return count(//a[not(not(@k = $n/@k))])",
  ],
  ["//*/(@k = //a/@k)", "//*/(some $k in //a/@k satisfies $k = @k)"],
];

Deno.test("indexes and memos never change a result", () => {
  const marked = (text) =>
    `for $i in (${text}) return if ($i instance of node()) then count($i/(preceding::node() | ancestor::node())) else $i`;
  fc.assert(
    fc.property(tree, fc.constantFrom(...PAIRS), (xml, [quick, plain]) => {
      const document = parseDocument(xml);
      const found = show(marked(quick), document);
      assert.doesNotMatch(found, /[A-Z]/);
      assert.equal(found, show(marked(plain), document));
    }),
    SETTINGS,
  );
});

Deno.test("what each line asks of all lines takes linear work", () => {
  const workOf = (text, count) => {
    const lines = Array.from(
      { length: count },
      (_, n) => `<line id="${n}" next="${n + 1}"/>`,
    );
    const environment = new Environment();
    assert.match(
      show(
        `count(//line[${text}])`,
        parseDocument(`<o>${lines.join("")}</o>`),
        {},
        environment,
      ),
      /^\d+$/,
    );
    return environment.work;
  };
  for (
    const text of [
      "@id < sum(//line/@id)",
      "@id < sum(../line/xs:decimal(@id))",
      "@id < sum(ancestor::o/line/@id)",
      "@next = //line/@id",
      "some $n in @next satisfies //line[@id = $n]",
      "preceding-sibling::line[1]/@next = @id",
    ]
  ) {
    assert.ok(workOf(text, 1000) < 12 * workOf(text, 100), text);
  }
});

const { pattern } = fc.letrec((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("a", "b", ".", "[ab]"),
    fc.tuple(tie("pattern"), fc.constantFrom("", "|"), tie("pattern")).map((
      parts,
    ) => parts.join("")),
    fc.tuple(tie("pattern"), fc.constantFrom("", "*", "+", "?", "+?", "{1,2}"))
      .map(([body, quantifier]) => `(${body})${quantifier}`),
  ),
}));

Deno.test("the bounded matcher finds the matches that RegExp finds", () => {
  fc.assert(
    fc.property(pattern, fc.stringMatching(/^[abc]{0,8}$/), (source, text) => {
      const { term, groupCount } = parseRegex(`c?(${source})b`, "");
      const find = new Backtracker(term, groupCount, false).searchIn(text);
      const found = [];
      for (
        let match = find(0);
        match;
        match = find(match.index + match[0].length)
      ) {
        found.push([match.index, match[0], match[1]]);
      }
      const expected = [...text.matchAll(new RegExp(`c?(${source})b`, "g"))];
      assert.deepEqual(
        found,
        expected.map((match) => [match.index, match[0], match[1]]),
      );
    }),
    { ...SETTINGS, numRuns: 500 },
  );
});
