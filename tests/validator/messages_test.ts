import assert from "node:assert/strict";
import { formatPlace } from "../../src/diagnostics/diagnostic.ts";
import { validateDocument } from "../../src/validator/validate-document.ts";
import { ORDER, orderGrammar } from "./order.ts";
import { grammarOf } from "./support.ts";

/** What is replaced, by what, and the one diagnostic: places, message and hint. */
const SLIPS: [string | RegExp, string, string, string, string?][] = [
  [
    ' xmlns="urn:o"',
    "",
    "1:1 /order s.xsd:2",
    '<order> is in no namespace, but belongs in namespace "urn:o"',
    'Write <order xmlns="urn:o">.',
  ],
  [
    /order/g,
    "odrer",
    "1:1 /odrer s.xsd:2",
    "<odrer> cannot be the root element: expected <order>",
    "Did you mean <order>?",
  ],
  [
    /customer/g,
    "custmer",
    "2:3 /order/custmer s.xsd:5",
    "<custmer> is not allowed in <order>: expected <customer>",
    "Did you mean <customer>?",
  ],
  [
    /<placed.*/,
    "",
    "4:3 /order/address s.xsd:6",
    "<order> is missing <placed> before <address>",
  ],
  [
    /<address.*/,
    "",
    "5:3 /order/line[1] s.xsd:8",
    "<order> is missing one of <pickup> or <address> before <line>",
  ],
  [
    "<price>3</price>",
    "",
    "6:3 /order/line[2] s.xsd:21",
    "<line> is missing <price> after <quantity>",
  ],
  [
    /(<customer.*)(\s*)(<placed.*)/,
    "$3$2$1",
    "2:3 /order/placed s.xsd:6",
    "<placed> is out of order in <order>: it must come after <customer>",
  ],
  [
    "</order>",
    "<note/></order>",
    "7:1 /order/note s.xsd:7",
    "<note> is out of order in <order>: it must come before <address>",
  ],
  [
    "<address",
    "<pickup/><address",
    "4:12 /order/address s.xsd:8",
    "<address> cannot stand with <pickup> in <order>: the schema allows one or the other",
    "Remove one of them.",
  ],
  [
    "<placed",
    "<customer/><placed",
    "3:3 /order/customer[2] s.xsd:5",
    "<customer> is one too many in <order>: at most 1 is allowed",
    "What can come here is <placed>.",
  ],
  [
    "</order>",
    "<price/></order>",
    "7:1 /order/price s.xsd:4",
    "<price> is not allowed in <order>: expected <line> or </order>",
    "It belongs inside <line>.",
  ],
  [
    "3</price>",
    "3</price><note/>",
    "6:58 /order/line[2]/note s.xsd:19",
    "<note> is not allowed in <line>: expected </line>",
    "It belongs directly in <order>, outside <line>.",
  ],
  [
    "3</price>",
    "3</price><wrapping/>",
    "6:58 /order/line[2]/wrapping s.xsd:19",
    "<wrapping> is not allowed in <line>: expected </line>",
    'It is allowed when <line> has the xsi:type "GiftLine".',
  ],
  [
    "<placed",
    "oops <placed",
    "3:3 /order s.xsd:3",
    '<order> may hold only elements, but has the text "oops"',
    "What can come here is <placed>.",
  ],
  [
    "status=",
    "Status=",
    "1:22 /order/@Status s.xsd:14",
    'Attribute "Status" of <order> is not allowed: expected "status"',
    'Did you mean "status"?',
  ],
  [
    ' sku="AB-2"',
    "",
    "6:3 /order/line[2] s.xsd:23",
    '<line> is missing the attribute "sku"',
  ],
  [
    "AB-2",
    "AB-1",
    "6:3 /order/line[2] 5 s.xsd:16",
    '<line> repeats @sku="AB-1", which must be unique in <order> (key "sku")',
  ],
];

Deno.test("each usual slip gives one diagnostic that names it", async () => {
  const grammar = await orderGrammar();
  assert.deepEqual(await validateDocument(grammar, ORDER), []);
  for (const [from, to, where, message, hint] of SLIPS) {
    const found = await validateDocument(grammar, ORDER.replace(from, to));
    const shown = found.map((d) => {
      const rules = d.related!.map(({ file, line }) =>
        formatPlace({ file, line })
      );
      return [[formatPlace(d), d.path, ...rules].join(" "), d.message, d.hint];
    });
    assert.deepEqual(shown, [[where, message, hint]]);
  }
});

Deno.test("a bad value points at the facet that it breaks", async () => {
  const grammar = await orderGrammar();
  for (
    const [from, to, line] of [
      ["open", "shiped", 29],
      ["AB-2", "ab-2", 32],
      ["AB-2", "AB-22", 35],
      ["9.50", "9,50", 21],
    ] as const
  ) {
    const found = await validateDocument(grammar, ORDER.replace(from, to));
    assert.deepEqual(found.map((d) => d.related![0].line), [line]);
    assert.ok(found[0].message.includes(`"${to}"`));
  }
});

Deno.test("faults inside a misspelt or misnamespaced element are found", async () => {
  const xml = ORDER.replace(' xmlns="urn:o"', "").replace("9.50", "x")
    .replace(/<line(.*)line>(?=\n<)/, "<lien$1lien>").replace(">3<", ">y<");
  const found = await validateDocument(await orderGrammar(), xml);
  assert.deepEqual(found.map(({ code }) => code), [
    "wrong-namespace",
    "invalid-value",
    "unexpected-element",
    "invalid-value",
  ]);
});

Deno.test("an empty value of a nillable element is told of xsi:nil", async () => {
  const grammar = await grammarOf(
    '<xs:element name="r" type="xs:int" nillable="true"/>',
  );
  const [found] = await validateDocument(grammar, "<r/>");
  assert.match(found.hint!, /xsi:nil="true"/);
});
