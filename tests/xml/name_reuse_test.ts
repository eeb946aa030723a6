import assert from "node:assert/strict";
import { XmlParser } from "../../src/xml/parser.ts";

function namesIn(text, grammar) {
  const names = [];
  const parser = new XmlParser({
    startElement: (name) => void names.push(name),
    endElement() {},
    text() {},
  }, { grammar });
  parser.write(text);
  parser.end();
  return names;
}

Deno.test("parsers share names only within a grammar, and for a bounded input", () => {
  const grammar = {};
  const [first] = namesIn("<a/>", grammar);
  assert.equal(namesIn("<a/>", grammar)[0], first);
  assert.notEqual(namesIn("<a/>", {})[0], first);
  assert.notEqual(namesIn("<a/>")[0], first);
  namesIn(`<a>${"x".repeat(1_000_000)}</a>`, grammar);
  assert.notEqual(namesIn("<a/>", grammar)[0], first);
});

Deno.test("a prefix of an earlier document means nothing in the next", () => {
  const grammar = {};
  for (const uri of ["urn:1", "urn:2"]) {
    const [, { namespace }] = namesIn(
      `<a xmlns:p="${uri}"><p:b/></a>`,
      grammar,
    );
    assert.equal(namespace, uri);
  }
  assert.throws(() => namesIn("<a><p:b/></a>", grammar), /prefix/);
});
