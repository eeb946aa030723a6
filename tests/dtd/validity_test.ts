import assert from "node:assert/strict";
import { loadSchemas } from "../../mod.ts";
import { codesOf, namedFaults, ownFaults } from "./support.ts";

const EMPTY = "<!ELEMENT a EMPTY>";
const PARENT = "<!ELEMENT a (b*)><!ELEMENT b EMPTY>";
const GIF = '<!NOTATION gif SYSTEM "gif">';
const list = (attributes) => `${EMPTY}<!ATTLIST a ${attributes}>`;

/** An internal subset, a body, and the code of its one fault, if it has one. */
const CASES = [
  [PARENT, "<a>\n <b/><!--c--><?p?> <b></b></a>"],
  ["<!ELEMENT a ((b, c) | (b, b))><!ELEMENT b EMPTY>", "<a><b/><b/></a>"],
  ["<!ELEMENT a (#PCDATA | b)*><!ELEMENT b ANY>", "<a>1<b><a/>2</b></a>"],
  [`${PARENT}<!ENTITY s "&#32;">`, "<a>&s;</a>"],
  [list("k NMTOKENS #FIXED 'x y'"), "<a k=' x  y'/>"],
  [list("r IDREF 'unused' i ID #IMPLIED"), "<a r='x' i='x'/>"],
  [
    `${GIF}<!ENTITY e SYSTEM "e" NDATA gif>${list("k ENTITY #IMPLIED")}`,
    "<a k='e'/>",
  ],
  [PARENT, "<b/>", "unexpected-root"],
  [PARENT, "<a><a/></a>", "unexpected-element"],
  [PARENT, "<a>x</a>", "unexpected-text"],
  [PARENT, "<a><![CDATA[ ]]></a>", "unexpected-text"],
  [PARENT, "<a><b/>&#32;</a>", "unexpected-text"],
  [EMPTY, "<a> </a>", "unexpected-text"],
  [EMPTY, "<a><!--c--></a>", "unexpected-text"],
  [`${EMPTY}<!ENTITY e "">`, "<a>&e;</a>", "unexpected-text"],
  ["<!ELEMENT a (b)>", "<a><b/></a>", "undeclared-element"],
  ["<!ELEMENT a ANY>", "<a><b/></a>", "undeclared-element"],
  ["<!ELEMENT a (b)><!ELEMENT b EMPTY>", "<a/>", "missing-element"],
  [EMPTY, "<a xmlns='u'/>", "unexpected-attribute"],
  [EMPTY, "<a xml:lang='en'/>", "unexpected-attribute"],
  [list("k CDATA #REQUIRED"), "<a/>", "missing-attribute"],
  [list("xmlns:p CDATA #FIXED 'u'"), "<a xmlns:p='v'/>", "fixed-value"],
  [list("k (x | y) #IMPLIED"), "<a k='z'/>", "invalid-value"],
  [list("k NMTOKENS #IMPLIED"), "<a k='x&#9;y'/>", "invalid-value"],
  [list("k ID #IMPLIED"), "<a k='p:q'/>", "invalid-value"],
  [list("k ENTITY #IMPLIED"), "<a k='e'/>", "invalid-value"],
  [list("k IDREF 'x'"), "<a/>", "unresolved-idref"],
  [
    `${PARENT}<!ATTLIST b k ID #IMPLIED>`,
    "<a><b k='x'/><b k='x'/></a>",
    "duplicate-id",
  ],
  [EMPTY + EMPTY, "<a/>", "duplicate-declaration"],
  [EMPTY + GIF + GIF, "<a/>", "duplicate-declaration"],
  ["<!ELEMENT a (#PCDATA | a | a)*>", "<a/>", "duplicate-declaration"],
  [list("k ID #IMPLIED l ID #IMPLIED"), "<a/>", "invalid-declaration"],
  [list("k ID 'x'"), "<a/>", "invalid-declaration"],
  [list("k (x | x) #IMPLIED"), "<a/>", "invalid-declaration"],
  [list("k (x | y) 'z'"), "<a k='x'/>", "invalid-declaration"],
  [list("k NMTOKEN 'a b'"), "<a k='x'/>", "invalid-declaration"],
  [GIF + list("k NOTATION (gif) #IMPLIED"), "<a/>", "invalid-declaration"],
  [
    `${GIF}<!ELEMENT a ANY><!ATTLIST a k NOTATION (gif) #IMPLIED l NOTATION (gif) #IMPLIED>`,
    "<a/>",
    "invalid-declaration",
  ],
  [
    "<!ELEMENT a ANY><!ATTLIST a k NOTATION (png) #IMPLIED>",
    "<a/>",
    "undeclared-notation",
  ],
  [`${EMPTY}<!ENTITY e SYSTEM "e" NDATA png>`, "<a/>", "undeclared-notation"],
  [`${EMPTY}%p;`, "<a/>", "undeclared-entity"],
  ['<!ELEMENT a ANY><!ENTITY % p "">%p;', "<a>&e;</a>", "undeclared-entity"],
  ["<!ELEMENT a ANY>", "<a>&e;</a>", "malformed-xml"],
];

Deno.test("each validity constraint is checked, and gives one fault", async () => {
  for (const [subset, body, ...expected] of CASES) {
    const found = await ownFaults(`<!DOCTYPE a [${subset}]>${body}`);
    assert.deepEqual(codesOf(found), expected, subset + body);
  }
});

const EXTERNAL_CASES = [
  ['<!ENTITY % on "INCLUDE"><![%on;[<!ELEMENT a EMPTY>]]><![IGNORE[<![ ]]> x ]]>'],
  ['<!ENTITY % m SYSTEM "m.ent"><!ELEMENT a %m;>'],
  ['<!ENTITY % unused SYSTEM "none.ent"><!ELEMENT a EMPTY>'],
  ['<!ENTITY % p "(a?"><!ELEMENT a %p;)>', "misnested-entity"],
  ['<!ENTITY % p "EMPTY>"><!ELEMENT a %p;', "misnested-entity"],
  [`<!ENTITY % p "INCLUDE["><![%p;${EMPTY}]]>`, "misnested-entity"],
  [`<!ENTITY % p "<![INCLUDE[">%p;${EMPTY}]]>`, "malformed-xml"],
  [`<![INCLUDE[${EMPTY}`, "malformed-xml"],
  [`<?xml version="1.0"?>${EMPTY}`, "malformed-xml"],
  [`<?xml version="1.1" encoding="UTF-8"?>${EMPTY}`, "malformed-xml"],
  [`${EMPTY}<!--\x01-->`, "malformed-xml"],
  [Uint8Array.of(0x3c, 0x21, 0x2d, 0x2d, 0xff), "malformed-xml"],
];

Deno.test("an external subset is checked, and its faults name the document", async () => {
  for (const [dtd, ...expected] of EXTERNAL_CASES) {
    for (const subset of ["", '[<!ENTITY own "">]']) {
      const xml = `<!DOCTYPE a SYSTEM "a.dtd" ${subset}><a/>`;
      const found = await ownFaults(xml, { "a.dtd": dtd, "m.ent": "EMPTY" });
      assert.deepEqual(codesOf(found), expected, String(dtd));
      for (const { file, related } of found) {
        assert.deepEqual([file, related.at(-1).file], ["a.dtd", "doc.xml"]);
      }
    }
  }
});

Deno.test("a standalone document cannot rely on its external subset", async () => {
  const dtd = `${PARENT}<!ATTLIST b k NMTOKEN "x">`;
  for (const body of ["<a> </a>", "<a><b/><b/></a>", "<a><b k=' x'/></a>"]) {
    const xml = (standalone) =>
      `<?xml version="1.0" standalone="${standalone}"?><!DOCTYPE a SYSTEM "a.dtd">${body}`;
    assert.deepEqual(await ownFaults(xml("no"), { "a.dtd": dtd }), []);
    assert.deepEqual(codesOf(await ownFaults(xml("yes"), { "a.dtd": dtd })), [
      "not-standalone",
    ]);
    assert.deepEqual(await namedFaults({ "a.dtd": dtd }, xml("yes")), []);
  }
});

Deno.test("a fault has its place, its path and the declaration's place", async () => {
  const dtd =
    "<!ELEMENT a (b*)>\n<!ELEMENT b EMPTY>\n<!ATTLIST b\n  size (S | M) #IMPLIED>";
  const [found] = await namedFaults(
    { "a.dtd": dtd },
    "<a><b/>\n<b size='L'/></a>",
  );
  assert.deepEqual([found.line, found.column, found.path], [
    2,
    4,
    "/a/b[2]/@size",
  ]);
  assert.match(found.message, /expected "S" or "M"/);
  assert.deepEqual(found.related, [
    {
      message: "The list of values is here",
      file: "a.dtd",
      line: 4,
      column: 3,
    },
  ]);
});

Deno.test("a fault in an external entity is placed in its file", async () => {
  const xml =
    `<!DOCTYPE a [${PARENT}<!ATTLIST b k ID #IMPLIED><!ENTITY e SYSTEM "e.xml">]>\n<a>&e;\n<b k="x"/></a>`;
  const entity = '<?xml encoding="UTF-8"?>\n<b k="x"/>\n <b l="1"/>';
  const found = await ownFaults(xml, { "e.xml": entity });
  const placeOf = ({ file, line }) => `${file}:${line}`;
  assert.deepEqual(found.map(placeOf), ["e.xml:3", "doc.xml:3"]);
  assert.equal(placeOf(found[0].related.at(-1)), "doc.xml:2");
  assert.equal(placeOf(found[1].related[0]), "e.xml:2");
  const [malformed] = await ownFaults(xml, { "e.xml": "\n<b></c>" });
  assert.equal(placeOf(malformed), "e.xml:2");
});

Deno.test("a document without a DOCTYPE is invalid, and is still read", async () => {
  assert.deepEqual(codesOf(await ownFaults("<a></b>")), [
    "missing-doctype",
    "malformed-xml",
  ]);
});

Deno.test("a named DTD stands for the external subset, and its rules alone count", async () => {
  const files = {
    "a.dtd":
      '<!ENTITY % text "(#PCDATA)"><!ELEMENT p:a %text;><!ENTITY nbsp "&#160;">' +
      '<!ATTLIST p:a xmlns:p CDATA #FIXED "u">',
  };
  for (
    const doctype of [
      "",
      '<!DOCTYPE p:a SYSTEM "https://example.invalid/a.dtd">',
    ]
  ) {
    assert.deepEqual(
      await namedFaults(files, `${doctype}<p:a>&nbsp;</p:a>`),
      [],
    );
  }
  const widened =
    '<!DOCTYPE p:a [<!ENTITY % text "ANY"><!ELEMENT b EMPTY>]><p:a><b/></p:a>';
  assert.deepEqual(codesOf(await namedFaults(files, widened)), [
    "unexpected-element",
  ]);
});

const XSD =
  '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="n" type="int"/></schema>';

Deno.test("among several schemas, the root element and the DOCTYPE choose", async () => {
  const files = {
    "a.dtd": EMPTY,
    "a2.dtd": "<!ELEMENT a ANY>",
    "b.dtd": "<!ELEMENT b EMPTY>",
    "n.xsd": XSD,
  };
  const verdicts = {
    "<b/>": [],
    "<n>1</n>": [],
    "<n>x</n>": ["invalid-value"],
    "<a>x</a>": ["unexpected-text"],
    '<!DOCTYPE a SYSTEM "dtd/a2.dtd"><a>x</a>': [],
  };
  for (const [xml, codes] of Object.entries(verdicts)) {
    assert.deepEqual(codesOf(await namedFaults(files, xml)), codes, xml);
  }
});

Deno.test("with doctype, a document must pass its DOCTYPE and the schemas", async () => {
  const xml = '<!DOCTYPE n [<!ELEMENT n EMPTY><!ENTITY x "x">]><n>&x;</n>';
  const found = await namedFaults({ "n.xsd": XSD }, [...xml].values(), {
    doctype: true,
  });
  assert.deepEqual(codesOf(found), ["unexpected-text", "invalid-value"]);
});

Deno.test("rules see the entities and defaults of a named DTD", async () => {
  const content =
    '<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="a">' +
    `<report id="seen" test=". = 'x' and count(@*) = 1">Seen</report></rule></pattern></schema>`;
  const dtd =
    '<!ELEMENT a ANY><!ATTLIST a k CDATA "1" xmlns:p CDATA "u"><!ENTITY e "x">';
  const rules = [{ systemId: "a.sch", content }];
  assert.deepEqual(
    codesOf(await namedFaults({ "a.dtd": dtd }, "<a>&e;</a>", {}, { rules })),
    ["seen"],
  );
});

Deno.test("a named DTD that breaks a constraint is refused, unless lax", async () => {
  const source = { systemId: "a.dtd", content: list("k ID 'x'") };
  await assert.rejects(
    loadSchemas(source),
    /a.dtd:1:31: .*cannot have a default/,
  );
  assert.deepEqual(
    (await loadSchemas(source, { laxSchemaValidation: true })).diagnostics,
    [],
  );
  await assert.rejects(
    loadSchemas({ systemId: "a.dtd", content: "" }),
    /declares no element/,
  );
});

Deno.test("the bounds on entities hold for external ones", async () => {
  const tower = Array.from(
    { length: 12 },
    (_, i) => `<!ENTITY % e${i + 1} "${`%e${i};`.repeat(10)}">`,
  );
  const files = {
    "a.dtd": `<!ENTITY % e0 "lol">${tower.join("")}`,
    "big.xml": "x".repeat(1e5),
  };
  for (
    const xml of [
      '<!DOCTYPE a SYSTEM "a.dtd"><a/>',
      `<!DOCTYPE a [<!ELEMENT a ANY><!ENTITY e SYSTEM "big.xml">]><a>${
        "&e;".repeat(1e3)
      }</a>`,
    ]
  ) assert.deepEqual(codesOf(await ownFaults(xml, files)), ["limit-exceeded"]);
});

Deno.test("a DTD in SGML's syntax is named as that", async () => {
  for (
    const content of [
      "<!ELEMENT p - O (#PCDATA)>",
      '<!ENTITY % t "CDATA" -- a type -->',
    ]
  ) {
    await assert.rejects(
      loadSchemas({ systemId: "html.dtd", content }),
      ({ diagnostics: [{ hint }] }) => hint.includes("SGML"),
    );
  }
});
