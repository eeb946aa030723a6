import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parse } from "./events.ts";

function offered(xml) {
  const texts = [];
  parse(xml, { leaves: (text) => texts.push(text) > 0 });
  return texts;
}

Deno.test("a leaf is one line of text in an element that declares no namespace", () => {
  assert.deepEqual(
    offered(`<r><a x="1">é &amp; &lt;b</a><a></a><a/><a xmlns="urn:a">1</a>
      <a>2\n</a><a>3<!---->4</a><a>&#53;</a><a>6</a ><a><b>7</b></a></r>`),
    ["é & <b", "", "7"],
  );
});

Deno.test("taking or declining leaves changes no event and no fault", () => {
  const piece = fc.constantFrom(
    ..."aé😀 \n\t\0>=;%'?",
    ...["&amp;", "&amp", "&no;", "&#65;", "]]>", "<!---->", "<", "\uFFFF"],
  );
  const text = fc.string({
    unit: fc.oneof(fc.constant("x"), piece),
    maxLength: 6,
  });
  const name = fc.constantFrom(
    "a",
    "ab",
    "é",
    "è",
    "p:a",
    "aLongElementName",
    "aLongElementNamf",
  );
  const element = fc.tuple(
    name,
    fc.constantFrom("", ' x="1"', ' xmlns:p="urn:p"'),
    text,
    fc.option(name, { freq: 2 }),
  )
    .map(([start, attributes, text, end]) =>
      `<${start}${attributes}>${text}</${end ?? start}>`
    );
  fc.assert(
    fc.property(
      fc.array(element, { maxLength: 3 }),
      fc.nat(60),
      (elements, cut) => {
        const xml = `<r>${elements.join("")}</r>`;
        const chunks = [xml.slice(0, cut), xml.slice(cut)];
        assert.deepEqual(parse(chunks, { leaves: () => true }), parse(xml));
        assert.deepEqual(
          parse(chunks, { leaves: () => false, places: true }),
          parse(xml, { places: true }),
        );
      },
    ),
    { seed: 1, numRuns: 1500 },
  );
});

Deno.test("text ends at each special character, wherever it stands in a word", () => {
  for (let code = 0; code < 0x100; code++) {
    for (const before of ["", "é", "xé", "xéx", "xxxx"]) {
      const character = String.fromCharCode(code);
      const isPlain = code >= 0x20 && !"<&>".includes(character);
      const text = `${before}${character}!`;
      assert.deepEqual(offered(`<r>${text}</r>`), isPlain ? [text] : []);
    }
  }
});
