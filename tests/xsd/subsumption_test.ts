import assert from "node:assert/strict";
import * as fc from "fast-check";
import { validateDocument } from "../../src/validator/validate-document.ts";
import { compileGrammar } from "../../src/xsd/grammar/compile.ts";
import {
  complexType,
  element,
  load,
  restriction,
  sequence,
} from "./schemas.ts";

const name = fc.constantFrom("a", "b", "c");
const occurs = fc.constantFrom(
  "",
  "",
  'minOccurs="0"',
  'maxOccurs="2"',
  'minOccurs="2" maxOccurs="3"',
  'minOccurs="0" maxOccurs="unbounded"',
);
const wildcard = fc.constantFrom(
  "",
  'xmlns="" notQName="a"',
  'notQName="##definedSibling"',
)
  .map((excluded) =>
    `xs:any xmlns:xs="http://www.w3.org/2001/XMLSchema" processContents="skip" ${excluded}`
  );
const leaf = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.tuple(name, occurs).map(([name, occurs]) =>
      element(name, occurs)
    ),
  },
  {
    weight: 1,
    arbitrary: fc.tuple(wildcard, occurs).map(([any, occurs]) =>
      `<${any} ${occurs}/>`
    ),
  },
);
const group = (part: fc.Arbitrary<string>) =>
  fc.tuple(
    fc.constantFrom("sequence", "choice"),
    occurs,
    fc.array(part, { minLength: 1, maxLength: 3 }),
  )
    .map(([kind, occurs, parts]) =>
      `<${kind} ${occurs}>${parts.join("")}</${kind}>`
    );
const all = fc.array(leaf, { minLength: 1, maxLength: 3 }).map((parts) =>
  `<all>${parts.join("")}</all>`
);
const openContent = fc.option(
  fc.tuple(fc.constantFrom("interleave", "suffix"), wildcard)
    .map(([mode, any]) =>
      `<openContent mode="${mode}"><${any}/></openContent>`
    ),
  { nil: "", freq: 2 },
);
const content = fc.tuple(
  openContent,
  fc.oneof(all, group(fc.oneof(leaf, group(leaf)))),
).map((parts) => parts.join(""));
const words = fc.array(
  fc.array(fc.constantFrom("a", "b", "c", "d"), { maxLength: 5 }),
  { minLength: 4, maxLength: 4 },
);

const loaded = async (body: string) =>
  (await load(body, { xsdVersion: "1.1" })).schemas;

// The validator and the check of restrictions share no code for content models.
Deno.test("children are valid exactly when their sequence restricts the type", async () => {
  await fc.assert(
    fc.asyncProperty(content, words, async (content, words) => {
      const base = complexType("B", content) + element("r", 'type="t:B"');
      const schemas = await loaded(base);
      fc.pre(schemas !== undefined);
      const grammar = compileGrammar(schemas);
      for (const word of words) {
        const xml = `<t:r xmlns:t="t">${
          word.map((name) => `<${name}/>`).join("")
        }</t:r>`;
        const faults = await validateDocument(grammar, xml);
        const exact = sequence(word.map((name) => element(name)).join(""));
        const restricts = await loaded(
          base + complexType("D", restriction("t:B", exact)),
        );
        assert.equal(faults.length === 0, restricts !== undefined, xml);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});
