import assert from "node:assert/strict";
import { parseTree } from "../../src/xml/tree.ts";
import { parse, utf8 } from "./events.ts";

const xml11 = (body) => `<?xml version="1.1"?>${body}`;

/** The same outcome whole, as bytes, and one character at a time. */
function outcome(xml) {
  const whole = parse(xml, { places: true });
  assert.deepEqual(parse(utf8(xml), { places: true }), whole);
  assert.deepEqual(parse([...xml], { places: true }), whole);
  return whole;
}

Deno.test("NEL and LS end lines in XML 1.1 alone", () => {
  const body = "<a b='\x85'>1\x852\r\x853\u20284\r\u20285<c\x85/></a>";
  assert.deepEqual(outcome(xml11(body)).events.slice(0, 3), [
    "1:22 <a b= >",
    "2:3 1\n2\n3\n4\n\n5",
    "7:2 <c>",
  ]);
  assert.equal(parse("<a>\x85\u2028</a>").events[1], "\x85\u2028");
});

Deno.test("XML 1.1 takes control characters only as references", () => {
  const entity = '<!DOCTYPE a [<!ENTITY e "<b>&#12;&#x85;</b>">]>';
  assert.deepEqual(
    parse(xml11(`${entity}<a>&#x7f;&e;</a>`)).events.slice(1, 4),
    ["\x7f", "<b>", "\f\x85"],
  );
  for (const body of ["<a>\x7f</a>", "<a b='\x9f'/>", "<!--\x01--><a/>"]) {
    assert.match(outcome(xml11(body)).fault.hint, /only as a reference/);
  }
  assert.equal(parse("<a>\x7f\x9f</a>").fault, undefined);
  assert.ok(parse(xml11("<a>&#0;</a>")).fault);
  assert.ok(parse('<?xml version="1.1"\u2028?><a/>').fault);
});

Deno.test("XML 1.1 can undeclare a prefix", () => {
  const around = (inner) =>
    `<a xmlns:p="u" xmlns:q="v"><b xmlns:p="">${inner}</b><p:d/></a>`;
  const [b] = parseTree(xml11(around("<q:c/>")), "a.xml").elements;
  assert.deepEqual([...b.scope.inScope()], [["q", "v"]]);
  assert.match(parse(xml11(around("<p:c/>"))).fault.message, /not declared/);
  assert.match(parse(around("")).fault.message, /empty namespace/);
});
