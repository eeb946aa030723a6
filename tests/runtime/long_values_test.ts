import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import {
  marshal,
  marshalBytes,
  marshalStream,
  unmarshal,
} from "../../src/runtime/mod.ts";
import { parseBase64, printBase64 } from "../../src/runtime/values/binary.ts";
import { bind } from "../support/bound.ts";

const { elements: { file } } = await bind(`
  <xs:element name="file"><xs:complexType><xs:sequence>
    <xs:element name="text" type="xs:string" maxOccurs="unbounded"/>
    <xs:element name="data" type="xs:base64Binary" minOccurs="0"/>
  </xs:sequence></xs:complexType></xs:element>`);
const utf8 = (text) => new TextEncoder().encode(text);
const bytesOf = (length) => Uint8Array.from({ length }, (_, i) => i % 251);

Deno.test("a long text has its line ends normalized, and later faults keep their line", () => {
  const lines = 150_000;
  const head = `<file><text>${"é😀\r\nb\rc&amp;".repeat(lines)}</text>`;
  for (const form of [String, utf8]) {
    const { text } = unmarshal(file, form(`${head}<text>z</text></file>`));
    assert(text[0] === "é😀\nb\nc&".repeat(lines));
    assert.equal(text[1], "z");
    assert.throws(
      () =>
        unmarshal(file, form(`${head}<text>z</text>\n<data>!</data></file>`)),
      ({ diagnostics }) => diagnostics[0].line === 2 * lines + 2,
    );
  }
});

Deno.test("long values are written in their place, by every function and encoding", async () => {
  const long = "a".repeat(70_000);
  const value = {
    text: ["é", long, long, `${long}<`, `${long}é`, `${long}\r`],
    data: bytesOf(100_000),
  };
  const xml = marshal(file, value);
  assert.deepEqual(unmarshal(file, xml), value);
  assert.deepEqual(marshalBytes(file, value), utf8(xml));
  assert(await new Response(marshalStream(file, value)).text() === xml);
  const wide = marshalBytes(file, value, { encoding: "UTF-16" });
  assert.deepEqual(unmarshal(file, wide), value);
  assert.throws(() => marshal(file, { text: [`${long}\0`] }), /U\+0000/);
});

Deno.test("base64 is the same on an engine that has no methods for it", () => {
  const check = () => {
    for (const length of [0, 1, 2, 3, 6144, 6145, 20_000]) {
      const bytes = bytesOf(length);
      const text = Buffer.from(bytes).toString("base64");
      assert.equal(printBase64(bytes), text);
      assert.deepEqual(parseBase64(text.replace(/./g, "$& \r\n\t")), bytes);
    }
    assert.throws(() => parseBase64("a!b="));
  };
  check();
  const { fromBase64, prototype: { toBase64 } } = Uint8Array;
  try {
    Uint8Array.fromBase64 = Uint8Array.prototype.toBase64 = undefined;
    check();
  } finally {
    Uint8Array.fromBase64 = fromBase64;
    Uint8Array.prototype.toBase64 = toBase64;
  }
});
