import assert from "node:assert/strict";
import * as fc from "fast-check";
import { ContentCursor } from "../../src/validator/content/cursor.ts";
import { LinkedGrammar } from "../../src/validator/linked.ts";
import { validateDocument } from "../../src/validator/validate-document.ts";
import { grammarOf, root, verdicts } from "./support.ts";

interface Model {
  term: string;
  min: number;
  max: number;
  children?: Model[];
}

const occurs = fc.constantFrom(
  ...[[1, 1], [1, 1], [1, 1], [0, 1], [0, 2], [1, 2], [2, 2], [2, 3], [3, 4]],
  ...[[0, 0], [0, Infinity], [1, Infinity], [2, Infinity]],
).map(([min, max]) => ({ min, max }));

const letter = fc.constantFrom("a", "a", "b", "c");

function models(depth: number): fc.Arbitrary<Model> {
  const leaf = fc.tuple(letter, occurs).map(([term, o]) => ({ term, ...o }));
  if (depth === 0) return leaf;
  const child = fc.oneof(leaf, models(depth - 1));
  return fc.tuple(
    fc.constantFrom("sequence", "choice"),
    occurs,
    fc.array(child, { minLength: 1, maxLength: 3 }),
  ).map(([term, o, children]) => ({ term, ...o, children }));
}

function print({ term, min, max, children }: Model): string {
  const counts = `minOccurs="${min}" ` +
    `maxOccurs="${max === Infinity ? "unbounded" : max}"`;
  return children
    ? `<xs:${term} ${counts}>${children.map(print).join("")}</xs:${term}>`
    : `<xs:element name="${term}" ${counts}/>`;
}

/** The definition of Structures §3.9.4: where a particle can end, given its starts. */
function ends(model: Model, word: string, starts: number[]): number[] {
  const { term, min, max } = model;
  const children = model.children?.filter((child) => child.max > 0);
  const found = new Set(min === 0 ? starts : []);
  for (let round = 1; round <= Math.min(max, word.length + min); round++) {
    const from = starts;
    starts = !children
      ? from.filter((at) => word[at] === term).map((at) => at + 1)
      : term === "sequence"
      ? children.reduce((at, child) => ends(child, word, at), from)
      : [...new Set(children.flatMap((child) => ends(child, word, from)))];
    if (round >= min) starts.forEach((at) => found.add(at));
    if (starts.length === 0) break;
  }
  return [...found];
}

function xmlOf(word: string) {
  return `<r>${word.replace(/./g, "<$&/>")}</r>`;
}

Deno.test("content models agree with a naive matcher", async () => {
  const words = fc.array(
    fc.array(letter, { maxLength: 9 }).map((letters) => letters.join("")),
    { minLength: 25, maxLength: 25 },
  );
  const runs = Array.from({ length: 14 }, (_, count) => "a".repeat(count));
  let valid = 0;
  await fc.assert(
    fc.asyncProperty(models(3), words, async (model, words) => {
      // Most random models break Unique Particle Attribution.
      const grammar = await grammarOf(root(print(model)), { lax: true });
      for (const word of [...words, ...runs]) {
        const expected = ends(model, word, [0]).includes(word.length);
        const found = await validateDocument(grammar, xmlOf(word));
        assert.equal(found.length === 0, expected, `${print(model)} ${word}`);
        if (expected) valid++;
      }
    }),
    { seed: 1, numRuns: 250 },
  );
  assert.ok(valid > 1000);
});

Deno.test("large nested counts keep few readings", async () => {
  const nests = [
    [[1, 100000], [1, 100000], [1, 100000]],
    [[100000, 100000], [1, 100000]],
    [[2, 100000], [2, 100000], [2, 100000]],
    [[1000, 100000], [5, 7]],
    [[50, 60], [50, 60], [50, 60]],
  ];
  for (const nest of nests) {
    const [min, max] = nest.at(-1)!;
    const model = nest.slice(0, -1).reduceRight<Model>(
      (child, [min, max]) => ({
        term: "sequence",
        min,
        max,
        children: [child],
      }),
      { term: "a", min, max },
    );
    const linked = LinkedGrammar.of(await grammarOf(root(print(model))));
    const { vocabulary } = linked;
    const cursor = new ContentCursor();
    const r = vocabulary.find({ namespace: "", localName: "r" });
    const a = vocabulary.find({ namespace: "", localName: "a" });
    const least = nest.reduce((product, [min]) => product * min, 1);
    cursor.reset(linked.declarationOf(r)!.type.model);
    for (let count = 1; count <= 6000; count++) {
      assert.ok(cursor.step(vocabulary.number(a)));
      assert.ok(cursor.threads().length <= 16, `${nest} at ${count}`);
      assert.equal(cursor.isComplete(), count >= least);
    }
  }
});

const element = (name: string, more = "") =>
  `<xs:element name="${name}" ${more}/>`;
const OPTIONAL = 'minOccurs="0"';

function slips(name: string, model: string, rows: string[][]) {
  verdicts(
    name,
    root(model),
    rows.map(([w, ...codes]) => [xmlOf(w), ...codes]),
  );
}

slips(
  "one slip in a sequence gives one error",
  `<xs:sequence>${[..."abcd"].map((n) => element(n)).join("")}</xs:sequence>`,
  [
    ["abcd"],
    ["", "missing-element"],
    ["ad", "missing-element"],
    ["abc", "missing-element"],
    ["bacd", "misplaced-element"],
    ["acbd", "misplaced-element"],
    ["dabc", "misplaced-element"],
    ["bcda", "misplaced-element"],
    ["abbbbcd", "too-many-elements"],
    ["abcdabcd", "too-many-elements"],
    ["abxcd", "unexpected-element"],
    ["abxd", "unexpected-element"],
    ["abcx", "unexpected-element"],
    ["bd", "missing-element", "missing-element"],
  ],
);

slips(
  "slips in repeated groups are each reported",
  `<xs:sequence maxOccurs="3">${element("a")}${element("b", OPTIONAL)}
     <xs:choice>${element("c")}${element("d")}</xs:choice></xs:sequence>`,
  [
    ["acabdad"],
    ["abac", "missing-element"],
    ["acbac", "misplaced-element"],
    ["acdac", "conflicting-element"],
    ["acacacacac", "too-many-elements"],
    ["aaac", "missing-element", "missing-element"],
  ],
);

slips(
  "a swap is one error, and explains nothing in later rounds",
  `<xs:sequence maxOccurs="unbounded">${element("a")}${
    element("b")
  }</xs:sequence>`,
  [
    ["ba", "misplaced-element"],
    ["baab", "misplaced-element"],
    ["baabaab", "misplaced-element", "missing-element"],
    ["baba", "missing-element", "missing-element"],
  ],
);

slips(
  "a required element ahead of optional ones is not missing after them",
  `<xs:sequence>${element("a", OPTIONAL)}${element("b", OPTIONAL)}
     ${element("c")}${element("d")}</xs:sequence>`,
  [["cabd", "misplaced-element"], ["cdab", "misplaced-element"]],
);

slips(
  "an all-group takes each child once, in any order",
  `<xs:all minOccurs="0">${element("a")}${element("b")}
     ${element("c", OPTIONAL)}</xs:all>`,
  [
    [""],
    ["ab"],
    ["cba"],
    ["c", "missing-element"],
    ["aba", "too-many-elements"],
    ["axb", "unexpected-element"],
  ],
);

slips(
  "a minimum above one is counted",
  `<xs:sequence>${element("a", 'minOccurs="3" maxOccurs="4"')}
     ${element("b", OPTIONAL)}</xs:sequence>`,
  [
    ["aaab"],
    ["aa", "missing-element"],
    ["ab", "missing-element"],
    ["aaaaaaab", "too-many-elements"],
  ],
);

slips("a choice of nothing matches nothing", "<xs:choice/>", [
  ["", "missing-element"],
]);
