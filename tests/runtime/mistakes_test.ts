import assert from "node:assert/strict";
import {
  marshal,
  marshalBytes,
  unmarshal,
  unmarshalEach,
  validate,
} from "../../src/runtime/mod.ts";
import { bind, faultsOf, root, xsd } from "../support/bound.ts";

const optional = (name, type, more = "") =>
  `<xs:element name="${name}" type="${type}" minOccurs="0" ${more}/>`;
const { r, context } = await bind(
  root(`<xs:sequence>
    ${optional("text", "xs:string", 'default="none"')}
    ${optional("blank", "xs:string", 'default=""')}
    ${optional("token", "xs:token", 'default="none"')}
    ${optional("words", "xs:NMTOKENS")} ${optional("big", "xs:integer")}
    ${optional("price", "xs:decimal")} ${optional("due", "xs:dateTime")}
    ${optional("bytes", "xs:base64Binary")} ${optional("free", "xs:anyType")}
    ${optional("part", "Part", 'nillable="true"')}
  </xs:sequence><xs:anyAttribute processContents="skip"/>`) +
    '<xs:complexType name="Part"><xs:attribute name="id"/></xs:complexType>',
);
const write = (value, options) =>
  marshal(r, value, { fragment: true, ...options });

Deno.test("a mistake in a value gets its path and what to do", () => {
  for (
    const [value, path, said] of [
      [Promise.resolve({}), "r", /Await it/],
      [{ part: new Map([["id", "1"]]) }, "r.part", /Object.fromEntries/],
      [{ part: new Date(0) }, "r.part", /instance of Date/],
      [{ free: new Set(["a"]) }, "r.free", /generic node/],
      [{ $attributes: new Map([["a", "1"]]) }, "r.$attributes", /fromEntries/],
      [{ $xmlns: new Map([["a", "urn:a"]]) }, "r.$xmlns", /fromEntries/],
      [{ part: { $nil: "true" } }, "r.part.$nil", /a boolean/],
      [{ $markup: "text" }, "r.$markup", /an object/],
      [{ words: ["a", "b c"] }, "r.words[1]", /no white space.*"b c"/],
      [{ words: [1] }, "r.words[0]", /a string, but found 1/],
      [{ big: "1" }, "r.big", /integers: "string"/],
      [{ price: 1.5 }, "r.price", /no digit is lost/],
      [{ due: new Date(0) }, "r.due", /toISOString/],
      [{ bytes: { 0: 1 } }, "r.bytes", /JSON/],
      [{ text: "" }, "r.text", /read as "none"/],
    ]
  ) {
    const faults = validate(r, value);
    assert.deepEqual(faults.map((it) => it.path), [path]);
    assert.match(`${faults[0].message} ${faults[0].hint}`, said);
  }
});

Deno.test("the root's entry has no other properties", () => {
  const [fault] = validate(context, { name: "r", value: {}, big: 1n });
  assert.deepEqual([fault.code, fault.path], ["unknown-property", "big"]);
});

Deno.test("empty text does not turn into the element's default", () => {
  const xml = "<r><text/><blank/><token> </token></r>";
  assert.equal(unmarshal(r, xml).token, "");
  assert.equal(write(unmarshal(r, xml)), xml);
  assert.equal(write({ blank: "" }), "<r><blank/></r>");
  assert.equal(write({ text: "" }, { validate: false }), "<r><text/></r>");
});

Deno.test("a frozen value is written", () => {
  const part = Object.freeze({ id: "1" }), words = Object.freeze(["a"]);
  assert.equal(
    write(Object.freeze({ part, words })),
    '<r><words>a</words><part id="1"/></r>',
  );
});

Deno.test("a space in a schema's location does not split it in two", () => {
  const schemaLocation = { "urn:a": "my schemas/a.xsd" };
  assert.match(write({}, { schemaLocation }), /"urn:a my%20schemas\/a.xsd"/);
});

Deno.test("a wrong option is refused by name", () => {
  assert.throws(() => write({}, { indent: -1 }), /`indent`.*-1/);
  assert.throws(
    () => write({}, { schemaLocation: { "": "a.xsd" } }),
    /noNamespaceSchemaLocation/,
  );
  assert.throws(
    () => unmarshal(r, "<r/>", { factories: { Part: undefined } }),
    /factory for Part/,
  );
});

Deno.test("unmarshalEach refuses what is no XML, and passes over no piece", async () => {
  const read = (xml) => Array.fromAsync(unmarshalEach(r, xml));
  await assert.rejects(read(null), /a stream.*but got null/);
  await assert.rejects(read(new Response("<r/>")), /but got Response/);
  const { buffer } = new TextEncoder().encode("<big>1</big>");
  await assert.rejects(read(["<r>", buffer, "</r>"]), /but got ArrayBuffer/);
});

Deno.test("a fault in an attribute is not laid on its namesake", async () => {
  const { r } = await bind({
    "a.xsd": xsd(
      '<xs:attribute name="n" type="xs:byte"/>' +
        root('<xs:attribute name="n"/><xs:attribute ref="t:n"/>'),
      'targetNamespace="urn:t" xmlns:t="urn:t"',
    ),
  });
  const faults = validate(r, { n: "a", nAttribute: 1000 });
  assert.deepEqual(faults.map(({ path }) => path), ["r.nAttribute"]);
});

Deno.test("a prefix that only a value uses must fit the encoding too", async () => {
  const { r } = await bind({
    "a.xsd": xsd(
      `<xs:import namespace="urn:b" schemaLocation="b.xsd"/>
      <xs:element name="r" type="xs:QName"/>`,
      'xmlns:é="urn:b"',
    ),
    "b.xsd": xsd("", 'targetNamespace="urn:b"'),
  });
  const name = { namespace: "urn:b", localName: "x" };
  const faults = faultsOf(() =>
    marshalBytes(r, name, { encoding: "US-ASCII" })
  );
  assert.deepEqual(faults.map(({ code }) => code), ["unencodable-name"]);
});
