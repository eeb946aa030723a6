import assert from "node:assert/strict";
import * as fc from "fast-check";
import { readSchemaHints } from "../../src/validator/hints.ts";
import { validateDocument } from "../../src/validator/validate-document.ts";
import { ORDER, orderGrammar } from "./order.ts";
import { grammarOf, root, XSI } from "./support.ts";

Deno.test("any chunking gives the same diagnostics", async () => {
  const grammar = await orderGrammar();
  const tokens = ORDER.match(/<(\w+)>[^<]*<\/\1>|<[^>]*>|[^<]+/g)!;
  const extras = ["", "é text", "<x/>", "<!-- c -->", "\r\n", "<![CDATA[ 1]]>"];
  const edits = fc.array(
    fc.tuple(fc.nat(tokens.length - 1), fc.constantFrom(...tokens, ...extras)),
    { maxLength: 4 },
  );
  const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
  const codes = new Set<string>();
  await fc.assert(
    fc.asyncProperty(
      edits,
      sizes,
      fc.boolean(),
      async (edits, sizes, bytes) => {
        const parts = [...tokens];
        for (const [at, token] of edits) parts[at] = token;
        const xml = parts.join("");
        const whole = bytes ? new TextEncoder().encode(xml) : xml;
        const chunks = [];
        for (let at = 0; at < whole.length;) {
          chunks.push(
            whole.slice(at, at += sizes[chunks.length % sizes.length]),
          );
        }
        const expected = await validateDocument(grammar, xml);
        assert.deepEqual(await validateDocument(grammar, chunks), expected);
        expected.forEach(({ code }) => codes.add(code));
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
  assert.ok(codes.size >= 6, [...codes].join());
});

const NUMBERS = root(`<xs:sequence><xs:element name="first"/>
  <xs:element name="n" type="xs:int" maxOccurs="unbounded"/></xs:sequence>`);

Deno.test("reading stops at the cap, and says so", async () => {
  const grammar = await grammarOf(NUMBERS);
  function* endless() {
    yield "<r><first/>";
    while (true) yield "<n>x</n>";
  }
  const found = await validateDocument(grammar, endless());
  assert.equal(found.length, 101);
  assert.equal(found[99].path, "/r/n[100]");
  assert.equal(found[100].code, "too-many-errors");
  const two = "<r><first/><n/><n/></r>";
  const exact = await validateDocument(grammar, two, { maxErrors: 2 });
  assert.deepEqual(exact.map(({ severity }) => severity), ["error", "error"]);
});

Deno.test("what was found before malformed XML is kept", async () => {
  const found = await validateDocument(
    await grammarOf(NUMBERS),
    "<r><n>1</n><",
  );
  assert.deepEqual(found.map(({ code }) => code), [
    "missing-element",
    "malformed-xml",
  ]);
});

Deno.test("deep nesting is validated, or refused, without recursion", async () => {
  const grammar = await grammarOf(
    root('<xs:sequence><xs:element ref="r"/></xs:sequence>'),
  );
  const nest = (depth: number) => "<r>".repeat(depth) + "</r>".repeat(depth);
  const [deep] = await validateDocument(grammar, nest(1500));
  assert.equal(deep.path, "/r".repeat(1500));
  const [tooDeep] = await validateDocument(grammar, nest(100_000));
  assert.equal(tooDeep.code, "limit-exceeded");
});

Deno.test("hints are read from any element, once each", async () => {
  const hints = await readSchemaHints(
    `<r ${XSI} xsi:schemaLocation="urn:a a.xsd urn:b b.xsd odd">
     <e xsi:schemaLocation="urn:a a.xsd" xsi:noNamespaceSchemaLocation="c d.xsd"/><`,
  );
  assert.deepEqual(hints.map((h) => [h.namespace, h.location, h.line]), [
    ["urn:a", "a.xsd", 1],
    ["urn:b", "b.xsd", 1],
    ["", "c d.xsd", 2],
  ]);
});
