import assert from "node:assert/strict";
import { resolveUrl } from "../../src/xml/loader.ts";
import { memoryLoader, urlOf } from "../support/memory.ts";
import { parse, recorder } from "./events.ts";

const withSubset = (subset, body) => `<!DOCTYPE a [${subset}]>${body}`;

const HONOURED = [
  [
    '<!ENTITY e "x&f;"><!ENTITY f "y">',
    "<a b='&e;'>&e;!</a>",
    "<a b=xy>|xy!|</>",
  ],
  ['<!ENTITY e "1"><!ENTITY e "2">', "<a>&e;</a>", "<a>|1|</>"],
  [
    '<!ENTITY e "<b>&f;</b>"><!ENTITY f "y">',
    "<a>1&e;2</a>",
    "<a>|1|<b>|y|</>|2|</>",
  ],
  ['<!ENTITY e "&#38;#60;">', "<a b='&e;'>&e;</a>", "<a b=<>|<|</>"],
  ['<!ENTITY e "&#10;">', "<a b='&e;&#10;'/>", "<a b= \n>|</>"],
  [`<!ENTITY % p '<!ENTITY e "x">'> %p;`, "<a>&e;</a>", "<a>|x|</>"],
  [
    '<!ATTLIST a b CDATA "1" c CDATA #FIXED "2" d CDATA #IMPLIED>',
    "<a b='0'/>",
    "<a b=0 c=2>|</>",
  ],
  [
    "<!ATTLIST a b NMTOKENS #REQUIRED c (x|y) ' x '>",
    "<a b=' 1  2 '/>",
    "<a b=1 2 c=x>|</>",
  ],
  ['<!ATTLIST a xmlns CDATA #FIXED "u">', "<a/>", "<{u}a>|</>"],
  [
    "<!-- ]> ' --><?p ]> ?><!ELEMENT a ((b|c)*, (d, e?)+)><!ELEMENT b (#PCDATA)>",
    "<a/>",
    "<a>|</>",
  ],
  ['<!ENTITY % far SYSTEM "far.ent"> %far; %unknown;', "<a/>", "<a>|</>"],
];

Deno.test("the internal subset is honoured", () => {
  for (const [subset, body, expected] of HONOURED) {
    const { events, fault } = parse(withSubset(subset, body));
    assert.deepEqual([fault, events.join("|")], [undefined, expected], subset);
  }
});

const REFUSED = [
  ['<!ENTITY e "&e;">', "<a>&e;</a>", /refers to itself/],
  ['<!ENTITY e "<b>">', "<a>&e;</b></a>", /entity ends while <b>/],
  ['<!ENTITY e "</a><a>">', "<a>&e;</a>", /no start tag/],
  ['<!ENTITY e "<b/>">', "<a b='&e;'/>", /holds '<'/],
  ['<!ENTITY e SYSTEM "secret.txt">', "<a>&e;</a>", /external \(secret.txt\)/],
  ['<!ENTITY % p "x"><!ENTITY e "%p;">', "<a/>", /between declarations/],
  ["%p;", "<a/>", /%p; is not declared/],
  ['<!ENTITY e "R & D">', "<a/>", /&#38;/],
  ["<!ATTLIST a b TEXT #IMPLIED>", "<a/>", /Expected an attribute type/],
  ["<!ELEMENT a (b c)>", "<a/>", /Expected '\|'/],
  ["<!ENTITI e 'x'>", "<a/>", /Expected <!ENTITY/],
  ["<!ELEMENT a (b, c | d)>", "<a/>", /Expected ',' or '\)', but found '\|'/],
  ["<!ELEMENT a (#PCDATA | b)>", "<a/>", /Expected '\*'/],
  ["<!ELEMENT a (#PCDATA)+>", "<a/>", /Expected '>'/],
  ["<!ELEMENT a (b | #PCDATA)*>", "<a/>", /Expected a name/],
  ["<!ELEMENT a (#PCDATA | b?)*>", "<a/>", /Expected '\|' or '\)'/],
  ["<!ELEMENT a (1b)>", "<a/>", /Expected a name, but found '1b'/],
  ["<!ELEMENT a empty>", "<a/>", /Expected EMPTY, ANY or/],
  ["<!ATTLIST a b (x, y) #IMPLIED>", "<a/>", /Expected '\|' or '\)'/],
  ["<!ATTLIST a b NOTATION (1) #IMPLIED>", "<a/>", /Expected a name/],
  ["<!ATTLIST a b CDATA>", "<a/>", /Expected a space/],
  ['<!ENTITY e PUBLIC "a[b" "c">', "<a/>", /public id cannot hold "\["/],
  ['<!ENTITY e PUBLIC "a">', "<a/>", /quoted location/],
  ['<!ENTITY a:b "x">', "<a/>", /without a colon/],
  ['<!NOTATION n SYSTEM "a" "b">', "<a/>", /Expected '>'/],
  ["<?xml version='1.0'?>", "<a/>", /very first thing/],
  ["<?p=1?>", "<a/>", /a space or '\?>'/],
  ["<![INCLUDE[]]>", "<a/>", /conditional/],
  ['<!ENTITY % p "<!ELEMENT a"> %p; ANY>', "<a/>", /end of the entity/],
  ['<!ENTITY e "]]>">', "<a>&e;</a>", /cannot hold '\]\]>'/],
  ['<!ENTITY e SYSTEM "e" NDATA n>', "<a>&e;</a>", /is unparsed/],
  ['<!ENTITY e "x>', "<a/>", /Expected a closing "/],
];

Deno.test("a faulty subset or entity is refused", () => {
  for (const [subset, body, message] of REFUSED) {
    const { fault } = parse(withSubset(subset, body));
    assert.match(fault?.message ?? "accepted", message, subset);
  }
});

Deno.test("a fault in a declaration has its place", () => {
  const { fault } = parse("\n <!DOCTYPE a [\r\n  <!ELEMENT a (b c)>]><a/>");
  assert.deepEqual([fault.line, fault.column], [3, 18]);
});

Deno.test("a standalone document cannot use an entity of external markup", () => {
  const xml = withSubset(`<!ENTITY % p '<!ENTITY e "x">'> %p;`, "<a>&e;</a>");
  const { fault } = parse(`<?xml version="1.0" standalone="yes"?>${xml}`);
  assert.match(fault.message, /declared outside this standalone document/);
});

Deno.test("groups may not nest without end", () => {
  const model = "(".repeat(1e4) + "b" + ")".repeat(1e4);
  const { fault } = parse(withSubset(`<!ELEMENT a ${model}>`, "<a/>"));
  assert.equal(fault.code, "limit-exceeded");
});

Deno.test("the types of declared attributes can be asked for", () => {
  const { parser } = recorder();
  parser.write(withSubset("<!ATTLIST a key ID #IMPLIED>", "<a/>"));
  assert.equal(parser.declaredAttributeType("a", "key"), "ID");
  assert.equal(parser.declaredAttributeType("b", "key"), undefined);
});

Deno.test("entity bombs are refused", () => {
  const tower = (seed, mark = "&", percent = "") =>
    `<!ENTITY ${percent}e0 "${seed}">` + Array.from(
      { length: 12 },
      (_, i) => `<!ENTITY ${percent}e${i + 1} "${`${mark}e${i};`.repeat(10)}">`,
    ).join("");
  const chain = Array.from(
    { length: 99 },
    (_, i) => `<!ENTITY c${i} "&c${i + 1};">`,
  );
  for (
    const xml of [
      withSubset(tower("lol"), "<a>&e12;</a>"),
      withSubset(tower(""), "<a b='&e12;'/>"),
      withSubset(tower("<b/>"), "<a>&e12;</a>"),
      withSubset(tower("", "&#37;", "% ") + "%e12;", "<a/>"),
      withSubset(
        `<!ENTITY e "${"x".repeat(1e5)}">`,
        `<a>${"&e;".repeat(1e4)}</a>`,
      ),
      withSubset(chain.join(""), "<a>&c0;</a>"),
    ]
  ) assert.equal(parse(xml).fault?.code, "limit-exceeded");
});

Deno.test("unparsed entities are listed", () => {
  const { parser } = recorder();
  const subset =
    '<!NOTATION gif PUBLIC "g"><!ENTITY logo SYSTEM "l.gif" NDATA gif>';
  parser.write(withSubset(subset, "<a/>"));
  assert.deepEqual([...parser.unparsedEntities], ["logo"]);
});

Deno.test("only a resolver supplies external entities", async () => {
  const loader = memoryLoader({
    "dtd/a.dtd":
      `<!ENTITY % on "INCLUDE"><!ENTITY % more SYSTEM "more.ent">%more;
      <![%on;[<!ATTLIST a b %type; "1">]]><![IGNORE[ <![ ]]> junk ]]>`,
    "dtd/more.ent": '<!ENTITY % type "CDATA"><!ENTITY e SYSTEM "../e.xml">',
    "e.xml": '<?xml encoding="UTF-8"?><c/>',
  });
  const xml = '<!DOCTYPE a SYSTEM "dtd/a.dtd"><a>&e;</a>';
  const base = urlOf("doc.xml");
  await assert.rejects(recorder().parser.read(xml, { loader, base }), /&e;/);

  const resolve = ({ location, base }) =>
    Promise.resolve(resolveUrl(location, base));
  const { parser, events } = recorder();
  await parser.read([...xml], { loader: { ...loader, resolve }, base });
  assert.deepEqual(events, ["<a b=1>", "<c>", "</>", "</>"]);
});
