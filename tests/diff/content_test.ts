import assert from "node:assert/strict";
import * as fc from "fast-check";
import { diagnosticsOf } from "../../src/diagnostics/diagnostic.ts";
import { compileGrammar } from "../../src/xsd/grammar/compile.ts";
import { element, OPTIONAL, sequence } from "../sample/support.ts";
import { root, schemasOf } from "../support/bound.ts";
import {
  assertVerdicts,
  changesOf,
  isValid,
  linesOf,
  verdictOf,
} from "./support.ts";

/** `(a b? (c|d){2,5})` as a content model. `&` makes an xs:all, and `_` is a wildcard. */
function model(text) {
  const tokens = text.match(/\{\d+,\d*\}|\w+|\S/g);
  const counts = { "?": "{0,1}", "*": "{0,}", "+": "{1,}" };
  const particle = () => {
    const first = tokens.shift();
    const parts = [];
    let kind = "sequence";
    while (first === "(" && tokens[0] !== ")") {
      if ("|&".includes(tokens[0])) {
        kind = tokens.shift() === "|" ? "choice" : "all";
      } else parts.push(particle());
    }
    if (first === "(") tokens.shift();
    const count = /^[?*+{]/.test(tokens[0] ?? "") ? tokens.shift() : "{1,1}";
    const [min, max] = (counts[count] ?? count).slice(1, -1).split(",");
    const occurs = `minOccurs="${min}" maxOccurs="${max || "unbounded"}"`;
    if (first === "_") return `<xs:any processContents="skip" ${occurs}/>`;
    return first === "("
      ? `<xs:${kind} ${occurs}>${parts.join("")}</xs:${kind}>`
      : element(first, occurs);
  };
  return root(particle());
}

const names = (count, ending) =>
  Array.from({ length: count }, (_, i) => `e${i}${ending}`);

Deno.test("content models are compared by what they accept", () =>
  assertVerdicts([
    ["(a a?)", "(a{1,2})", "safe safe"],
    ["((a b)|(c b))", "((a|c) b)", "safe safe"],
    ["(a* b*)*", "(a|b)*", "safe safe"],
    ["(a (b a)*)", "((a b)* c?)", "breaking breaking"],
    ["(a? b?)", "(a|b)?", "breaking safe"],
    ["(a? b?)", "(a b)?", "breaking safe"],
    ["(a b)+", "(a+ b+)", "breaking breaking"],
    ["(a{2,2})+", "(a{2,})", "safe breaking"],
    ["(a&b?)", "(a b?)", "breaking safe"],
    ["(a&b)?", "(b&a)", "breaking safe"],
    ["(a{0,9999} b)", "(a{0,999} b)", "breaking safe"],
    ["(a b){1,1000000}", "(a b c?){1,1000000}", "safe breaking"],
    ["(a{0,900000})", "(a{0,800000})", "undecided safe"],
    [
      `(${names(40, "?").join(" ")})`,
      `(${names(40, "?").join("&")})`,
      "safe breaking",
    ],
    [
      `(${names(30, "").join("&")})`,
      `(${names(30, "").reverse().join("&")})`,
      "safe safe",
    ],
    [
      `(${names(30, "").join("&")})`,
      `(${names(30, "").join("|")})*`,
      "safe breaking",
    ],
    [
      `(${names(30, "").join("&")})`,
      `(${names(30, "").join(" ")})`,
      "breaking safe",
    ],
    [
      "((a+){1,100000000}|b){1,40}",
      "((a+){1,100000000}|b)+",
      "safe breaking",
    ],
    ["(a b)", "(a _)", "safe breaking"],
    ["(a _*)", "(a b _*)", "breaking safe"],
  ], model));

Deno.test("each cause is listed once, in its own words", async () => {
  const changes = await changesOf(
    model("(a b? c* d? e f (g|h))"),
    model("(a b c{0,3} n? f e g)"),
  );
  assert.deepEqual(linesOf(changes), [
    "breaking /r/b: <b> is now required",
    "breaking /r/c: <c> may now occur at most 3 times (before: no limit)",
    "breaking /r/d: The optional element <d> was removed",
    "breaking /r/h: The element <h> was removed",
    "safe /r/n: The optional element <n> was added",
    "breaking /r: The order or combination of the children changed: <e> can no longer follow <a>",
  ]);
});

Deno.test("a name that has two declarations is compared in each position", async () => {
  const twice = (rest) =>
    root(
      sequence(
        element("a", 'nillable="true"'),
        element("b"),
        element("a", `${OPTIONAL} ${rest}`),
      ),
    );
  const extended = (text) =>
    text.replace("</xs:sequence>", `${element("c", OPTIONAL)}$&`);
  assert.equal(
    verdictOf(await changesOf(twice(""), extended(twice("")))),
    "safe breaking",
  );
  assert.equal(
    verdictOf(await changesOf(twice('nillable="true"'), extended(twice("")))),
    "breaking breaking",
  );
});

const count = fc.constantFrom("", "", "", "?", "*", "+", "{2,3}", "{0,2}");
const group = (depth) =>
  fc.tuple(
    fc.array(
      fc.oneof(
        fc.tuple(fc.constantFrom(..."aabbcc_"), count).map((it) => it.join("")),
        ...depth > 0 ? [group(depth - 1)] : [],
      ),
      { minLength: 1, maxLength: 3 },
    ),
    fc.constantFrom(" ", "|"),
    count,
  ).map(([parts, joint, times]) => `(${parts.join(joint)})${times}`);

/** A model, and the same with one or two signs changed. */
const nearModels = fc.tuple(
  group(1),
  fc.array(
    fc.tuple(fc.nat(), fc.constantFrom("a", "b", "c?", "a*", "b+", "_", "a b")),
    {
      minLength: 1,
      maxLength: 2,
    },
  ),
).map(([text, edits]) => [
  text,
  edits.reduce((edited, [at, leaf]) => {
    const leaves = [...edited.matchAll(/[abc_](\{.*?\}|[?*+])?/g)];
    const { index, 0: old } = leaves[at % leaves.length];
    return edited.slice(0, index) + leaf + edited.slice(index + old.length);
  }, text),
]);

Deno.test("no change that a short document shows is missed, and none is left undecided", () => {
  const documents = [""];
  for (const children of documents) {
    if (children.length < 12) {
      documents.push(...[..."abcx"].map((it) => `${children}<${it}/>`));
    }
  }
  return fc.assert(
    fc.asyncProperty(nearModels, async (texts) => {
      const [before, after] = texts.map(model);
      const grammars = await Promise.all([before, after].map(schemasOf)).then(
        (sets) => sets.map((set) => compileGrammar(set)),
        (thrown) => fc.pre(!/ambiguous/.test(diagnosticsOf(thrown)[0].code)),
      );
      const verdicts = verdictOf(await changesOf(before, after)).split(" ");
      assert.ok(!verdicts.includes("undecided"));
      for (const side of [0, 1].filter((it) => verdicts[it] === "safe")) {
        for (const xml of documents.map((it) => `<r>${it}</r>`)) {
          const isLost = await isValid(grammars[side], xml) &&
            !await isValid(grammars[1 - side], xml);
          assert.ok(!isLost, xml);
        }
      }
    }),
    { seed: 2020, numRuns: 60, endOnFailure: true },
  );
});

Deno.test("where one document shows two changes, each quotes its own fault", async () => {
  const changes = await changesOf(model("(a* b?)"), model("(a{0,2} b)"));
  assert.match(changes[0].witness.fault, /<a> is one too many/);
  assert.match(changes[1].witness.fault, /missing <b>/);
});
