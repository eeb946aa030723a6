import assert from "node:assert/strict";
import { marshal, marshalBytes, unmarshal } from "../../src/runtime/mod.ts";
import { bind, faultsOf, root } from "../support/bound.ts";

const { r, elements: { note } } = await bind(
  `<xs:element name="note" type="xs:string"/>` +
    root(
      `<xs:sequence><xs:element ref="note"/><xs:element name="title" type="xs:string"/>
      <xs:any processContents="skip" minOccurs="0" maxOccurs="unbounded"/></xs:sequence>`,
    ),
);
const latin1 = (bytes) => String.fromCharCode(...bytes);

for (
  const [encoding, text, written] of [
    ["windows-1251", "Ж€é", "\xC6\x88&#233;"],
    ["ISO-8859-15", "€¤", "\xA4&#164;"],
    // The web's decoder would read 0x80 as the euro sign, but other programs do not.
    ["ISO-8859-9", "ğ€", "\xF0&#8364;"],
    ["Shift_JIS", "日ｱ①", "\x93\xFA\xB1&#9312;"],
    ["ISO-2022-JP", "a日b", "a\x1B$BF|\x1B(Bb"],
    ["GB2312", "中😀", "\xD6\xD0&#128512;"],
  ]
) {
  Deno.test(`${encoding} is written, with references for what it lacks`, () => {
    const bytes = marshalBytes(note, text, { encoding });
    assert.equal(
      latin1(bytes),
      `<?xml version="1.0" encoding="${encoding}"?>\n<note>${written}</note>`,
    );
    assert.equal(unmarshal(note, bytes), text);
  });
}

Deno.test("UTF-16 with its order named has no mark", () => {
  const bytes = marshalBytes(note, "é", { encoding: "UTF-16LE" });
  assert.deepEqual([...bytes.subarray(0, 2)], [0x3c, 0]);
  assert.equal(unmarshal(note, bytes), "é");
});

Deno.test("the chosen elements are written as CDATA", () => {
  const any = [{
    namespace: "",
    localName: "x",
    content: ["<", { namespace: "", localName: "y", content: ["<"] }, "&"],
  }];
  const cdata = ["note", { namespace: "", localName: "x" }, {
    namespace: "urn:b",
    localName: "title",
  }];
  assert.equal(
    marshal(r, { note: "<b>", title: "<", any }, { cdata, fragment: true }),
    "<r><note><![CDATA[<b>]]></note><title>&lt;</title>" +
      "<x><![CDATA[<]]><y>&lt;</y><![CDATA[&]]></x></r>",
  );
  assert.throws(() => marshal(note, "", { cdata: ["a:b"] }), /`cdata`/);
});

Deno.test("what a CDATA section cannot hold survives", () => {
  for (const text of ["]]>", "a]]]>b", "\r\n", "é€\ré", "<![CDATA[]]>&#1;"]) {
    const options = { cdata: ["note"], encoding: "ISO-8859-1" };
    assert.equal(unmarshal(note, marshalBytes(note, text, options)), text);
  }
});

Deno.test("the prefixes that nodes share are looked at once", () => {
  let looks = 0;
  const $xmlns = new Proxy({ p: "urn:p" }, {
    ownKeys: (target) => (looks++, Reflect.ownKeys(target)),
  });
  const any = Array.from(
    { length: 50 },
    () => ({ namespace: "urn:p", localName: "x", $xmlns }),
  );
  marshal(r, { note: "", title: "", any, $xmlns: { p: "urn:p" } });
  assert.equal(looks, 1);
});

Deno.test("a generic node made by hand is bound, and a broken one refused", () => {
  const inner = {
    namespace: "urn:x",
    localName: "x",
    attributes: { "{urn:y}a": '"' },
  };
  const child = (localName) => ({
    namespace: "",
    localName,
    content: ["a\r<"],
  });
  const node = {
    localName: "r",
    content: [child("note"), child("title"), inner],
  };
  const { note, any } = unmarshal(r, node);
  assert.equal(note, "a\r<");
  assert.deepEqual([any[0].namespace, any[0].attributes], [
    "urn:x",
    inner.attributes,
  ]);
  for (
    const broken of [{ content: [1] }, { attributes: { "a b": "" } }, {
      $xmlns: { xml: "urn:x" },
    }]
  ) {
    assert.equal(
      faultsOf(() => unmarshal(r, { ...node, ...broken }))[0].code,
      "invalid-node",
    );
  }
});
