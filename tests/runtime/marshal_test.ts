import assert from "node:assert/strict";
import {
  marshal,
  marshalBytes,
  marshalNode,
  marshalStream,
  unmarshal,
  validate,
} from "../../src/runtime/mod.ts";
import { bind, faultsOf } from "../support/bound.ts";
import { context, elements, line, order, types } from "./orders.ts";

const ONE = { line: [{ price: "1" }] };
const write = (value, options) =>
  marshal(elements.order, value, { fragment: true, ...options });
const node = (more) => ({
  ...ONE,
  extra: { any: { namespace: "urn:x", localName: "a", ...more } },
});

Deno.test("marshal writes a declaration, and children in schema order", () => {
  assert.equal(
    marshal(elements.order, { card: "c", iban: undefined, ...ONE }),
    `<?xml version="1.0" encoding="UTF-8"?>\n${
      order(line(1) + "<card>c</card>")
    }`,
  );
});

Deno.test("marshal takes { name, value } with the context, and a name with a type", () => {
  const value = { price: "1" }, fragment = true;
  const expected = '<line xmlns="urn:orders"><price>1</price></line>';
  assert.equal(
    marshal(context, { name: "line", value }, { fragment }),
    expected,
  );
  const name = { namespace: "urn:orders", localName: "line" };
  assert.equal(marshal(types.Line, value, { name, fragment }), expected);
  assert.throws(() => marshal(types.Line, value), /option `name`/);
  assert.match(validate(context, { name: "lien", value })[0].hint, /"line"/);
  assert.throws(() => marshal(undefined, value), /generated code/);
});

Deno.test("CR, LF, tab and markup survive in text and attributes", () => {
  const text = "\r\n\t <&>\"' ]]> \u{1F600}";
  const value = { line: [{ sku: text, price: "1" }], card: text };
  const { $xmlns: _, ...read } = unmarshal(elements.order, write(value));
  assert.deepEqual(read, value);
});

Deno.test("indentation stops at mixed content and generic nodes", () => {
  const content = [{ name: "em", value: { word: "w" } }];
  const value = node({ content: [{ namespace: "", localName: "b" }] });
  assert.equal(
    write({ ...value, note: { content } }, { indent: 1 }),
    `<order xmlns="urn:orders" xmlns:notes="urn:notes" xmlns:ns1="urn:x">
 <line>
  <price>1</price>
 </line>
 <notes:note><em xmlns=""><word>w</word></em></notes:note>
 <extra>
  <ns1:a><b xmlns=""/></ns1:a>
 </extra>
</order>`,
  );
  assert.throws(() => write(ONE, { indent: "x" }), TypeError);
});

Deno.test("prefixes are the caller's, then the document's, then the schema's", () => {
  const value = { ...ONE, note: {} };
  const tags = (xml) => xml.match(/(?<=<)[\w:]+/g).join(" ");
  assert.equal(tags(write(value)), "order line price notes:note");
  value.$xmlns = { d: "urn:orders", "": "urn:notes" };
  assert.equal(tags(write(value)), "d:order d:line d:price note");
  assert.equal(
    tags(write(value, { prefixes: { n: "urn:notes" } })),
    "d:order d:line d:price n:note",
  );
  assert.equal(
    tags(write(value, { defaultNamespace: "urn:orders" })),
    "order line price notes:note",
  );
  assert.equal(
    tags(write(ONE, { defaultNamespace: "" })),
    "ns1:order ns1:line ns1:price",
  );
  assert.throws(
    () => write(ONE, { prefixes: { "urn:orders": "o" } }),
    /prefix/,
  );
});

Deno.test("a schema's prefix is not used where the document gave it another meaning", () => {
  const xml = write({ ...ONE, $xmlns: { notes: "urn:other" }, note: {} });
  assert.match(xml, /xmlns:ns1="urn:notes".*<ns1:note/);
});

Deno.test("the option schemaLocation replaces the document's", () => {
  const xml = write({ ...ONE, $schemaLocation: "urn:orders old.xsd" }, {
    schemaLocation: { "urn:orders": "new.xsd" },
  });
  assert.match(xml, /^<order [^>]* xsi:schemaLocation="urn:orders new.xsd">/);
});

/** A value, and the code and path of its only fault. */
const NEVER_WRITTEN = [
  [{ ...ONE, card: "a\u0000" }, "illegal-character", "order.card"],
  [
    { line: [{ price: "1", sku: "\ud800" }] },
    "illegal-character",
    "order.line[0].sku",
  ],
  [
    { ...ONE, note: { content: ["\uffff"] } },
    "illegal-character",
    "order.note.content[0]",
  ],
  [{ ...ONE, crad: "c" }, "unknown-property", "order.crad"],
  [{ line: [{ price: "1", to: "x" }] }, "unknown-property", "order.line[0].to"],
  [{ line: { price: "1" } }, "wrong-type", "order.line"],
  [{ line: [{ price: "1" }, "x"] }, "wrong-type", "order.line[1]"],
  [{ line: [{ price: 1 }] }, "wrong-type", "order.line[0].price"],
  [{ ...ONE, card: null }, "wrong-type", "order.card"],
  [
    { line: [{ $type: "Gfit", price: "1" }] },
    "unknown-type",
    "order.line[0].$type",
  ],
  [
    { ...ONE, note: { content: [{ name: "b", value: "" }] } },
    "unknown-element",
    "order.note.content[0].name",
  ],
  [{ ...ONE, $xmlns: { "a b": "urn:x" } }, "invalid-prefix", "order.$xmlns"],
  [{ ...ONE, $xmlns: { xml: "urn:x" } }, "invalid-prefix", "order.$xmlns"],
  [node({ localName: "a><b" }), "invalid-name", "order.extra.any"],
  [
    node({ attributes: { 'a="" b': "" } }),
    "invalid-name",
    'order.extra.any.attributes["a=\\"\\" b"]',
  ],
  [
    node({ attributes: { xmlns: "urn:y" } }),
    "invalid-name",
    'order.extra.any.attributes["xmlns"]',
  ],
  [node({ children: [] }), "unknown-property", "order.extra.any.children"],
];

for (const [value, code, path] of NEVER_WRITTEN) {
  Deno.test(`marshal always refuses ${code} at ${path}`, () => {
    for (const validate of [true, false]) {
      const faults = faultsOf(() => write(value, { validate }));
      assert.deepEqual(faults.map((it) => [it.code, it.path]), [[code, path]]);
    }
  });
}

const INVALID = [
  [
    { line: [{ price: "1" }, { price: "2" }, { price: "-1" }] },
    "order.line[2].price",
  ],
  [{ line: [{}] }, "order.line[0].price"],
  [{ line: [] }, "order.line"],
  [{ line: [{ price: "1", count: 256 }] }, "order.line[0].count"],
  [{ line: [{ $type: "Gift", price: "1" }] }, "order.line[0].to"],
  [{ ...ONE, card: "c", iban: "i" }, "order.iban"],
  [
    { line: [{ price: "1", sku: "a" }, { price: "1", sku: "a" }] },
    "order.line[1]",
  ],
  [{ line: [{ price: "1", after: "nothing" }] }, "order.line[0].after"],
  [node({ namespace: "urn:orders", localName: "line" }), "order.extra.any"],
];

for (const [value, path] of INVALID) {
  Deno.test(`validate reports ${path}, which only validate: false writes`, () => {
    const faults = validate(elements.order, value);
    assert.deepEqual(faults.map((it) => it.path), [path]);
    assert.deepEqual(faultsOf(() => marshal(elements.order, value)), faults);
    const xml = marshal(elements.order, value, { validate: false });
    assert(faultsOf(() => unmarshal(elements.order, xml)).length > 0);
  });
}

Deno.test("hints name the near property, or the subtype that has it", () => {
  const hintFor = (value) => validate(elements.order, value)[0].hint;
  assert.match(hintFor({ ...ONE, crad: "c" }), /"card"/);
  assert.match(hintFor({ line: [{ price: "1", to: "x" }] }), /\$type: "Gift"/);
});

Deno.test("depth overflows no stack, and a cycle is named", () => {
  let value = ONE;
  for (let depth = 0; depth < 1990; depth++) value = { ...ONE, order: value };
  assert.equal(write(unmarshal(elements.order, write(value))), write(value));
  for (let depth = 0; depth < 50_000; depth++) value = { ...ONE, order: value };
  assert.equal(validate(elements.order, value)[0].code, "too-deep");
  const cycle = { ...ONE };
  cycle.order = cycle;
  const [{ code, path }] = validate(elements.order, cycle);
  assert.deepEqual([code, path], ["circular-value", "order.order"]);
});

Deno.test("bytes in each encoding are read back", () => {
  const value = { ...ONE, card: "é€\u{1F600}" };
  for (const encoding of ["UTF-8", "UTF-16", "ISO-8859-1", "US-ASCII"]) {
    const bytes = marshalBytes(elements.order, value, { encoding });
    assert.equal(unmarshal(elements.order, bytes).card, value.card);
  }
  const encoding = "US-ASCII";
  const [fault] = faultsOf(() =>
    marshalBytes(elements.order, node({ localName: "é" }), { encoding })
  );
  assert.equal(fault.code, "unencodable-name");
  assert.throws(
    () => marshalBytes(elements.order, ONE, { encoding: "x" }),
    /UTF-16/,
  );
});

Deno.test("a stream gives the same bytes in pieces, and runs hooks once", async () => {
  const value = {
    line: Array(5000).fill(0).map(() => ({ price: "1" })),
    note: {},
  };
  let calls = 0;
  const beforeMarshal = () => void calls++;
  const stream = marshalStream(elements.order, value, { beforeMarshal });
  const chunks = await Array.fromAsync(stream);
  assert(chunks.length > 3);
  assert.equal(await new Blob(chunks).text(), marshal(elements.order, value));
  assert.equal(calls, 5002);
  assert(faultsOf(() => marshalStream(elements.order, { line: [] })).length);
});

Deno.test("a known element goes into a wildcard as a node, and comes out again", () => {
  const any = marshalNode(elements.line, { price: "2" });
  const read = unmarshal(elements.order, write({ ...ONE, extra: { any } }));
  assert.equal(unmarshal(elements.line, read.extra.any).price, "2");
  assert.equal(unmarshal(context, read.extra.any).name, "line");
});

Deno.test("a wildcard attribute may not repeat a declared one", async () => {
  const { r } = await bind(`<xs:element name="r"><xs:complexType>
    <xs:attribute name="a"/><xs:anyAttribute processContents="skip"/>
  </xs:complexType></xs:element>`);
  const value = { a: "1", $attributes: { a: "2" } };
  const [fault] = faultsOf(() => marshal(r, value, { validate: false }));
  assert.equal(fault.path, 'r.$attributes["a"]');
});
