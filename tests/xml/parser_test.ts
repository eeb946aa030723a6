import assert from "node:assert/strict";
import { XmlParser } from "../../src/xml/parser.ts";
import { XML_NAMESPACE } from "../../src/xml/names.ts";
import { parseTree } from "../../src/xml/tree.ts";
import { parse, recorder, utf8 } from "./events.ts";

const WELL_FORMED = [
  ["<a/>", "<a>|</>"],
  ["<?xml version='1.1'?><a>&#7;</a>", "<a>|\u0007|</>"],
  ["<a  b = 'x\"' c=\"y'\" ></a >", "<a b=x\" c=y'>|</>"],
  ["<a>x &lt;&#65;&#x1F600;&amp;amp; y></a>", "<a>|x <A😀&amp; y>|</>"],
  ["<a>1<!-- - -->2<?p ?x?>3<![CDATA[<&]]]></a>", "<a>|1|2|3|<&]|</>"],
  [
    "<a b='1\n2\t3\r\n4&#10;'>x\r\ny\rz&#13;</a>",
    "<a b=1 2 3 4\n>|x\ny\nz\r|</>",
  ],
  ["<?xml version='1.0' standalone='no' ?>\n<!--c--><a/>\n<?p?>\n", "<a>|</>"],
  [
    "<a xmlns='u' x='1' xml:lang='en'><b xmlns=''/><b/></a>",
    `<{u}a x=1 {${XML_NAMESPACE}}lang=en>|<b>|</>|<{u}b>|</>|</>`,
  ],
  [
    "<p:a p:x='1' xmlns:p='u'><p:a xmlns:p='v'/><p:a/></p:a>",
    "<{u}a {u}x=1>|<{v}a>|</>|<{u}a>|</>|</>",
  ],
  [
    "<r><ab/><abc/><ab/><a/></r>",
    "<r>|<ab>|</>|<abc>|</>|<ab>|</>|<a>|</>|</>",
  ],
  ["<é><é/><è/><é/><é/></é>", "<é>|<é>|</>|<è>|</>|<é>|</>|<é>|</>|</>"],
  [
    "<r><averyverylongname1/><averyverylongname2/><averyverylongname2/><averyverylongNAme2/></r>",
    "<r>|<averyverylongname1>|</>|<averyverylongname2>|</>|<averyverylongname2>|</>|<averyverylongNAme2>|</>|</>",
  ],
  ["<__proto__ constructor='1'/>", "<__proto__ constructor=1>|</>"],
];

Deno.test("the parser reports elements, attributes and text", () => {
  for (const [xml, expected] of WELL_FORMED) {
    const { events, fault } = parse(xml);
    assert.deepEqual([fault, events.join("|")], [undefined, expected], xml);
  }
});

const manyAttributes = Array.from({ length: 20 }, (_, i) => ` a${i}=''`).join(
  "",
);
const MALFORMED = [
  ["", "1:1", /empty/],
  ["hello", "1:1", /Expected '<'/],
  ["<a/>x", "1:5", /nothing after the root/],
  ["<a/><b/>", "1:5", /one root element/],
  ["<a>\n <b></a>", "2:5", /<\/a> while <b> is still open/],
  ["<a>text", "1:8", /ends while <a>/],
  ["<a b='1", "1:1", /ends inside/],
  ["</a>", "1:1", /no start tag/],
  ["<a b/>", "1:5", /'=' and a value for b/],
  ["<a b=1/>", "1:6", /quoted value/],
  ["<a b='1'c='2'/>", "1:9", /a space/],
  ["<a b='<'/>", "1:7", /cannot hold '<'/],
  ["<a b='1'\n b='2'/>", "2:2", /b is given twice/],
  [`<a${manyAttributes}\na7=''/>`, "2:1", /a7 is given twice/],
  ["<a xmlns:p='u' xmlns:q='u' p:x='' q:x=''/>", "1:35", /twice/],
  ["<a xmlns='u' xmlns='u'/>", "1:14", /twice/],
  ["<p:a/>", "1:1", /prefix p of p:a/],
  ["<a p:b=''/>", "1:4", /prefix p of p:b/],
  ["<a xmlns:p=''/>", "1:4", /empty namespace/],
  ["<a xmlns:xml='u'/>", "1:4", /prefix xml/],
  ["<1a/>", "1:2", /not a valid XML name/],
  ["<a:b:c/>", "1:2", /not a valid XML name/],
  ["<a>1 < 2</a>", "1:7", /element name/],
  ["<a>\nR & D</a>", "2:3", /'&' starts no/],
  ["<a>&nbsp;</a>", "1:4", /&nbsp; is not declared/],
  ["<a>&#7;</a>", "1:4", /cannot hold/],
  ["<a>&#0;</a>", "1:4", /cannot hold/],
  ["<a>&#xD800;</a>", "1:4", /cannot hold/],
  ["<a>\u000b</a>", "1:4", /U\+000B/],
  ["<a>é\uffff</a>", "1:5", /U\+FFFF/],
  ["<a>\ud800</a>", "1:4", /U\+D800/],
  ["<a><!-- \u0001 --></a>", "1:9", /U\+0001/],
  ["<a>]]></a>", "1:4", /']]>'/],
  ["<a><!-- -- --></a>", "1:9", /'--'/],
  ["\n<?xml version='1.0'?><a/>", "2:1", /very first/],
  ["<?xml encoding='UTF-8'?><a/>", "1:1", /declaration is malformed/],
  ["<![CDATA[x]]><a/>", "1:1", /DOCTYPE/],
  ["<a/><!DOCTYPE a>", "1:5", /before the root/],
];

Deno.test("the parser refuses malformed XML at its place", () => {
  for (const [xml, place, message] of MALFORMED) {
    const { fault } = parse(xml);
    assert.match(fault?.message ?? "accepted", message, xml);
    assert.equal(`${fault.line}:${fault.column}`, place, xml);
  }
});

Deno.test("tokens have lines and columns, whatever the line ends", () => {
  for (const end of ["\n", "\r\n", "\r"]) {
    const xml = ["<a x='", "'><!--", "--> <b/>", "  text</a>"].join(end);
    assert.deepEqual(parse(xml, { places: true, skipBlankText: true }).events, [
      "1:1 <a x= >",
      "3:5 <b>",
      "3:5 </>",
      "4:3 \n  text",
      "4:7 </>",
    ]);
  }
});

Deno.test("deep nesting is refused, in streams and in trees", () => {
  assert.equal(
    parse("<a>".repeat(2000) + "</a>".repeat(2000)).fault,
    undefined,
  );
  assert.equal(parse("<a>".repeat(100_000)).fault.code, "limit-exceeded");
  assert.throws(() => parseTree("<a>".repeat(501), "a.xsd"), /limit of 500/);
});

Deno.test("a token may be longer than many chunks", () => {
  const long = "é".repeat(400_000);
  const { events } = parse(utf8(`<a b="${long}">${long}</a>`));
  assert.deepEqual(events, [`<a b=${long}>`, long, "</>"]);
});

Deno.test("a document may have more names than the table holds", () => {
  const names = Array.from({ length: 21_000 }, (_, i) => `<n${i}/>`);
  const { events, fault } = parse(`<r>${names.join("")}</r>`);
  assert.deepEqual([fault, events.at(-3)], [undefined, "<n20999>"]);
});

Deno.test("read takes a stream, and cancels it at a fault", async () => {
  const good = recorder();
  await good.parser.read(ReadableStream.from([utf8("<a>x"), utf8("y</a>")]));
  assert.deepEqual(good.events, ["<a>", "xy", "</>"]);

  let cancelled = false;
  const endless = new ReadableStream({
    pull: (controller) => controller.enqueue("<a></b>"),
    cancel: () => void (cancelled = true),
  });
  await assert.rejects(recorder().parser.read(endless), /still open/);
  assert.ok(cancelled);
});

Deno.test("a tree keeps text, scopes and the places of attributes", () => {
  const root = parseTree(
    "<a xmlns:p='u'>x<!---->y<b\n  c='p:d'>z</b></a>",
    "f",
  );
  const [child] = root.elements;
  assert.deepEqual([root.content[0], root.text()], ["xy", "xyz"]);
  const { line, column, value } = child.attribute("c");
  assert.deepEqual([line, column], [2, 3]);
  assert.deepEqual(child.scope.resolve(value), {
    namespace: "u",
    localName: "d",
  });
});

Deno.test("a handler may hear comments and processing instructions", () => {
  const heard = [];
  const parser = new XmlParser({
    startElement() {},
    endElement() {},
    text() {},
    comment: (text) => heard.push([parser.column, text]),
    processingInstruction: (...parts) => heard.push(parts),
  });
  const xml =
    '<?xml version="1.0"?><!DOCTYPE a [<!--d--><?d?>]><?p  x\r\ny ?>' +
    "<a><!--c--></a><?q?>";
  for (const character of xml) parser.write(character);
  parser.end();
  assert.deepEqual(heard, [["p", "x\ny "], [8, "c"], ["q", ""]]);
});
