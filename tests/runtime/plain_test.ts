import assert from "node:assert/strict";
import { marshal, unmarshal, unmarshalEach } from "../../src/runtime/mod.ts";
import { bind, root, xsdIn, XSI } from "../support/bound.ts";

const { r } = await bind({
  "a.xsd": xsdIn(
    "urn:a",
    root(`<xs:sequence>
      <xs:element name="text" type="xs:string" minOccurs="0"/>
      <xs:element name="kind" type="xs:QName" minOccurs="0"/>
      <xs:element name="colour" type="xs:string" default="red" minOccurs="0"/>
      <xs:element name="size" type="xs:int" minOccurs="0"/>
      <xs:any namespace="##other" processContents="skip" minOccurs="0"/>
    </xs:sequence>`),
  ),
});
const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
const read = (body) =>
  unmarshal(r, `<r xmlns="urn:a" xmlns:p="urn:p" ${XSI} ${XS}>${body}</r>`, {
    plain: true,
  });

Deno.test("a plain reading gives back the value that was written", () => {
  const value = { text: "a", kind: { namespace: "urn:k", localName: "k" } };
  assert.deepEqual(unmarshal(r, marshal(r, value), { plain: true }), value);
});

Deno.test("a plain reading drops markup that repeats the schema", () => {
  assert.deepEqual(
    read('<a:text xmlns:a="urn:a" xsi:type="xs:string">x</a:text><colour/>'),
    { text: "x", colour: "red" },
  );
});

Deno.test("a plain reading keeps a subtype, and the prefixes that text mentions", () => {
  assert.deepEqual(
    read(
      '<text xmlns:q="urn:q">p:a/q:b</text><size xsi:type="xs:byte">1</size>',
    ),
    {
      text: "p:a/q:b",
      size: 1,
      $xmlns: { p: "urn:p" },
      $markup: { text: { $xmlns: { q: "urn:q" } }, size: { $type: "xs:byte" } },
    },
  );
});

Deno.test("a plain generic node has the prefixes that it needs", () => {
  const value = read('<p:x kind="xs:int"/>');
  assert.deepEqual(value.any.$xmlns, {
    "": "urn:a",
    xs: "http://www.w3.org/2001/XMLSchema",
  });
  assert.deepEqual(unmarshal(r, marshal(r, value), { plain: true }), value);
});

Deno.test("a plain stream takes from outside only the prefixes that text mentions", async () => {
  const xml =
    `<all xmlns="urn:a" xmlns:p="urn:p"><r><text>p:a</text></r><r><kind>p:a</kind></r></all>`;
  const scopes = [];
  for await (const { $xmlns } of unmarshalEach(r, xml, { plain: true })) {
    scopes.push($xmlns);
  }
  assert.deepEqual(scopes, [{ p: "urn:p" }, undefined]);
});
