import assert from "node:assert/strict";
import * as fc from "fast-check";
import { escapeAttribute, escapeText } from "../../src/xml/escape.ts";
import { writeXml } from "../../src/xml/writer.ts";
import { parse, utf16, utf8 } from "./events.ts";

const SAMPLE = `<?xml version="1.0"?>\r
<!DOCTYPE r [<!ENTITY % p '<!ENTITY e "<i>é</i>">'>%p;<!-- ] -->
<!ATTLIST b k (x|y) "x"><!ELEMENT r (b,(c|d)*)>]>
<r xmlns="u" xmlns:p='v'>\r\n <b p:a="1&amp;\n2">😀&e;&#x41;</b><?p i?>
<![CDATA[ ]] ]]><!-- c --><b/><bé /> </r>\n`;

const SNIPPETS = [
  ..."<>&;'\"/=:![]-?%# \r\né\0",
  "]]>",
  "<!--",
  "</",
  "&e;",
  "<b>",
];

const mutated = fc.array(
  fc.tuple(fc.nat(SAMPLE.length), fc.nat(3), fc.constantFrom("", ...SNIPPETS)),
  { maxLength: 3 },
).map((edits) =>
  edits.reduce(
    (xml, [at, removed, added]) =>
      xml.slice(0, at) + added + xml.slice(at + removed),
    SAMPLE,
  )
);

const saved = fc.oneof(
  mutated,
  mutated.map(utf8),
  mutated.map((xml) => utf16("\ufeff" + xml)),
  fc.tuple(mutated, fc.nat(150), fc.nat(255))
    .map(([xml, at, byte]) => utf8(xml).with(at, byte)),
);

function cut(content, lengths) {
  const chunks = [];
  for (let at = 0; at < content.length;) {
    chunks.push(
      content.slice(at, at += lengths[chunks.length % lengths.length]),
    );
  }
  return chunks;
}

Deno.test("mutated XML gives the same events or diagnostic however it is cut", () => {
  assert.equal(parse(SAMPLE).fault, undefined);
  const lengths = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
  fc.assert(
    fc.property(
      saved,
      lengths,
      fc.boolean(),
      (content, cuts, skipBlankText) => {
        const options = { places: true, skipBlankText };
        const whole = parse(content, options);
        assert.deepEqual(parse(cut(content, cuts), options), whole);
        assert.ok(!whole.fault || whole.fault.column >= 1);
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});

Deno.test("escaped text and values are read back unchanged", () => {
  const unit = fc.constantFrom(..."<>&\"' \t\r\n]a😀");
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1 }), (text) => {
      const xml = `<a b="${escapeAttribute(text)}">${escapeText(text)}</a>`;
      assert.deepEqual(parse(xml).events, [`<a b=${text}>`, text, "</>"]);
    }),
    { seed: 2 },
  );
});

Deno.test("the writer indents around elements alone, and spells out what XML cannot hold", () => {
  const mixed = {
    name: "b",
    children: ["x\f", { name: "c", children: [{ name: "d" }] }],
  };
  assert.equal(
    writeXml({
      name: "a",
      attributes: { k: "<", no: undefined },
      children: [mixed],
    }),
    '<?xml version="1.0" encoding="UTF-8"?>\n<a k="&lt;">\n  <b>xU+000C<c><d/></c></b>\n</a>\n',
  );
});
