import assert from "node:assert/strict";
import {
  loadContext,
  marshal,
  unmarshal,
  unmarshalEach,
} from "../../src/runtime/mod.ts";
import { bind, faultsOf, root, XSI } from "../support/bound.ts";
import { context, elements, line, order, types } from "./orders.ts";

function leniently(xml) {
  const seen = [];
  const onDiagnostic = (diagnostic) => void seen.push(diagnostic);
  const { $xmlns: _, ...value } = unmarshal(elements.order, xml, {
    onDiagnostic,
  });
  return { value, lines: seen.map(({ line }) => line).sort() };
}

Deno.test("unmarshal is strict, and gives every fault its place", () => {
  const xml = order(`\n${line(-1)}\n${line("x")}`);
  const faults = faultsOf(() =>
    unmarshal(elements.order, xml, { file: "o.xml" })
  );
  assert.deepEqual(faults.map(({ file, line }) => [file, line]), [
    ["o.xml", 2],
    ["o.xml", 3],
  ]);
  assert(faults.every(({ column, path }) => column > 0 && /price/.test(path)));
});

Deno.test("malformed XML throws, with the faults before it", () => {
  const xml = order(line(-1)).slice(0, -3);
  assert.equal(faultsOf(() => unmarshal(elements.order, xml)).length, 2);
  assert.equal(faultsOf(() => leniently(xml)).length, 1);
});

Deno.test("the root must be the element asked for; a type takes any name", () => {
  const xml = '<row xmlns="urn:orders"><price>1</price></row>';
  assert.equal(unmarshal(types.Line, xml).price, "1");
  assert.equal(unmarshal(types.Price, "<p> 2 </p>"), "2");
  for (const target of [elements.line, context]) {
    for (const onDiagnostic of [undefined, () => {}]) {
      const [fault] = faultsOf(() => unmarshal(target, xml, { onDiagnostic }));
      assert.match(fault.message, /row/);
    }
  }
  const other = order(line(1));
  assert(
    faultsOf(() => unmarshal(elements.line, other, { onDiagnostic() {} })),
  );
});

Deno.test("a substitute is not read as its head, whose type and name it lacks", async () => {
  const { elements } = await bind(`<xs:element name="head" type="xs:decimal"/>
    <xs:element name="member" type="xs:int" substitutionGroup="head"/>`);
  const faults = faultsOf(() => unmarshal(elements.head, "<member>1</member>"));
  assert.deepEqual(faults.map(({ code }) => code), ["unexpected-root"]);
});

Deno.test("an empty entry is written back though a namesake has a default", async () => {
  const { r } = await bind(root(`<xs:sequence maxOccurs="unbounded">
    <xs:element name="a" type="xs:string" default="x"/>
    <xs:element name="b" type="xs:int"/>
    <xs:element name="a" type="xs:string"/></xs:sequence>`));
  const xml = "<r><a>y</a><b>1</b><a/></r>";
  assert.equal(marshal(r, unmarshal(r, xml), { fragment: true }), xml);
});

Deno.test("onDiagnostic goes on, and hears of all that is left out", () => {
  const { value, lines } = leniently(order(`
    ${line(-1)}
    <surprise><line/></surprise>
    ${line(2, ' count="many"')}
    ${line(3, ' colour="red"')}
    ${line("x")}
    <card>first</card>
    <card>second</card>
    stray text
    <another/>`));
  assert.deepEqual(value, {
    line: [{ price: "-1" }, { price: "2" }, { price: "3" }, {}],
    card: "first",
  });
  assert.deepEqual(lines, [2, 3, 4, 5, 6, 8, 9, 10].sort());
});

Deno.test("onDiagnostic stops the reading by returning false", () => {
  const xml = order(line(-1) + line(-2));
  const options = { onDiagnostic: () => false };
  assert.equal(
    faultsOf(() => unmarshal(elements.order, xml, options)).length,
    1,
  );
});

Deno.test("factories build the user's objects, and hooks run around them", () => {
  const log = [];
  class Line {
    #price;
    cache = "not in the schema";
    get price() {
      return this.#price;
    }
    set price(text) {
      this.#price = text;
    }
    afterUnmarshal(parent) {
      log.push(`read ${this.price} in ${parent?.kind}`);
    }
    beforeMarshal() {
      this.count = 1;
    }
  }
  const value = unmarshal(elements.order, order(line(5)), {
    factories: { Line, Order: { kind: "order" } },
    afterUnmarshal: (_, type) => log.push(type),
  });
  assert(value.line[0] instanceof Line);
  assert.deepEqual(log, ["read 5 in order", "Line", "Order"]);
  const beforeMarshal = (it, type) =>
    type === "Order" && { line: it.line, card: "added" };
  assert.equal(
    marshal(elements.order, value, { fragment: true, beforeMarshal }),
    order(line(5, ' count="1"') + "<card>added</card>"),
  );
  const gift =
    `<line xmlns="urn:orders" ${XSI} xsi:type="Gift" to="x"><price>1</price></line>`;
  const factories = { Gift: () => new Line() };
  assert(unmarshal(elements.line, gift, { factories }) instanceof Line);
  assert.throws(
    () => unmarshal(elements.order, "", { factories: { Lien: Line } }),
    /Did you mean "Line"/,
  );
});

Deno.test("a nil instance is written without what its initialisers set", async () => {
  const { r } = await bind(
    `<xs:element name="r" nillable="true"><xs:complexType>
    <xs:sequence><xs:element name="a" type="xs:int"/></xs:sequence>
    <xs:attribute name="b"/></xs:complexType></xs:element>`,
  );
  class R {
    a = 4;
  }
  const xml = `<r ${XSI} xsi:nil="true" b="x"/>`;
  const value = unmarshal(r, xml, { factories: { R } });
  assert.equal(marshal(r, value, { fragment: true }), xml);
});

Deno.test("hooks never see an invalid object in a strict reading", () => {
  const afterUnmarshal = () => assert.fail("the hook ran");
  assert(
    faultsOf(() =>
      unmarshal(elements.order, order("<line/>"), { afterUnmarshal })
    ),
  );
});

Deno.test("a descriptor of another version is refused", () => {
  assert.match(faultsOf(() => loadContext('{"version":0}'))[0].hint, /again/);
});

const feed = (body) =>
  `<feed xmlns="urn:orders" xmlns:p="urn:p" ${XSI}><unknown>${body}</unknown></feed>`;

Deno.test("unmarshalEach finds elements anywhere, however the bytes are cut", async () => {
  const xml = feed(line(1, ' sku="é" after="elsewhere"') + `<x>${line(2)}</x>`);
  const pieces = [...new TextEncoder().encode(xml)].map((it) =>
    Uint8Array.of(it)
  );
  assert.deepEqual(
    await Array.fromAsync(
      unmarshalEach(elements.line, ReadableStream.from(pieces)),
    ),
    [{ sku: "é", after: "elsewhere", price: "1" }, { price: "2" }],
  );
});

Deno.test("unmarshalEach takes several elements, the context, or a type and a name", async () => {
  const xml = feed(
    `${line(1)}<note xmlns="urn:notes"> </note><row><price>2</price></row>`,
  );
  const read = (...args) => Array.fromAsync(unmarshalEach(...args));
  for (const target of [[elements.line, elements.note], context]) {
    const [first, second] = await read(target, xml);
    assert.deepEqual([first.name, second.value.content], ["line", [" "]]);
  }
  assert.deepEqual(await read(types.Line, xml, { name: "row" }), [{
    price: "2",
  }]);
});

Deno.test("unmarshalEach keeps the outer prefixes that a value's text may use", async () => {
  const xml = feed(line(1, ' sku="p:tea"'));
  const [value] = await Array.fromAsync(unmarshalEach(elements.line, xml));
  assert.deepEqual(value.$xmlns, { p: "urn:p" });
});

Deno.test("unmarshalEach yields what precedes a fault, and reads no further than needed", async () => {
  const prices = [];
  await assert.rejects(async () => {
    const xml = feed(line(1) + line(-1) + line(3));
    for await (const { price } of unmarshalEach(elements.line, xml)) {
      prices.push(price);
    }
  }, /-1/);
  assert.deepEqual(prices, ["1"]);

  let cancelled = false;
  const endless = new ReadableStream({
    start: (stream) => stream.enqueue('<feed xmlns="urn:orders">'),
    pull: (stream) => stream.enqueue(line(1)),
    cancel: () => void (cancelled = true),
  });
  for await (const _ of unmarshalEach(elements.line, endless)) break;
  assert(cancelled);
});

Deno.test("a streamed entry of a simple type keeps the outer prefixes that it mentions", async () => {
  const { context } = await bind('<xs:element name="path" type="xs:string"/>');
  const xml =
    '<all xmlns:p="urn:p" xmlns:q="urn:q"><path>p:a</path><path>b</path></all>';
  assert.deepEqual(await Array.fromAsync(unmarshalEach(context, xml)), [
    {
      name: "path",
      value: "p:a",
      $markup: { value: { $xmlns: { p: "urn:p" } } },
    },
    { name: "path", value: "b" },
  ]);
});
