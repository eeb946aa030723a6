import assert from "node:assert/strict";
import { SoapFault } from "../../src/soap/mod.ts";
import { array, ENCODING } from "../wsdl/support.ts";
import {
  answering,
  connect,
  envelope,
  failureOf,
  portsOf,
  post,
  service,
  struct,
} from "./support.ts";

const herd = (soap, style) =>
  service(
    struct(
      "Goat",
      "tag enc:string",
      'age xs:int nillable="true"',
      'mother t:Goat minOccurs="0"',
    ) +
      `<xs:complexType name="Kid"><xs:complexContent><xs:extension base="t:Goat"><xs:sequence>
        <xs:element name="kind" type="xs:QName"/></xs:sequence></xs:extension></xs:complexContent></xs:complexType>` +
      array("Goats", "t:Goat[]") + array("Rows", "xs:int[][]") +
      array("Grid", "xs:int[,]") +
      struct("Pair", 'a t:Pair minOccurs="0"', 'b t:Pair minOccurs="0"'),
    ["Goats", "Rows", "Grid", "Pair"].map((name) => ({
      name,
      input: [`value type=t:${name}`],
      output: [`value type=t:${name}`],
      fault: ["fault type=t:Goat"],
    })),
    { soap, style: "rpc", use: `use="encoded" encodingStyle="${style}"` },
  );
const { p: port } = await portsOf(herd("soap", ENCODING));
const { p: port12 } = await portsOf(
  herd("soap12", "http://www.w3.org/2003/05/soap-encoding"),
);
const echo = (it) => it;
const ECHO = { goats: echo, rows: echo, grid: echo, pair: echo };

const read = (content, rest = "", options = { strict: true }) =>
  answering(port, envelope(`<t:r>${content}</t:r>${rest}`), {}, options).goats({
    value: {},
  });

Deno.test("parts have their types, and arrays their sizes", async () => {
  const { client, wire } = connect(port, ECHO);
  const value = { item: [{ tag: "A7", age: null }, null, { tag: "", age: 3 }] };
  assert.deepEqual(await client.goats({ value }), { value });
  assert.match(
    wire[0].envelope,
    new RegExp(`soap:encodingStyle="${ENCODING}"`),
  );
  assert.match(
    wire[0].envelope,
    /xsi:type="t:Goats" soapenc:arrayType="t:Goat\[3\]"/,
  );
  assert.match(wire[0].envelope, /<age xsi:type="xsd:int">3/);
  assert.deepEqual(await client.goats({ value: null }), { value: null });
  assert.deepEqual(await client.goats({ value: {} }), { value: {} });
});

for (const each of [port, port12]) {
  Deno.test(`SOAP ${each.soapVersion}: arrays nest, and a subtype keeps its type`, async () => {
    const { client, wire } = connect(each, ECHO);
    const value = { item: [{ item: [1, 2] }, {}] };
    assert.deepEqual(await client.rows({ value }), { value });
    assert.match(
      wire[0].envelope,
      each === port ? /arrayType="xsd:int\[\]\[2\]"/ : /arraySize="2"/,
    );
    const kid = {
      $type: "Kid",
      tag: "K",
      age: 0,
      kind: { namespace: "urn:k", localName: "boer" },
    };
    const { value: { item: [{ $markup: _, ...back }] } } = await client.goats({
      value: { item: [kid] },
    });
    assert.deepEqual(back, kid);
  });
}

Deno.test("a grid keeps its size", async () => {
  const { client, wire } = connect(port, ECHO);
  const { value } = await client.grid({
    value: { item: [1, 2], arrayType: "int[1,2]" },
  });
  assert.match(wire[0].envelope, /arrayType="xsd:int\[1,2\]"/);
  assert.match(value.arrayType, /\[1,2\]$/);
});

Deno.test("references are followed, and names and order do not matter", async () => {
  const answer = await read(
    '<return href="#0"/>',
    `<multiRef id="0" enc:root="0" xsi:type="enc:Array" enc:arrayType="t:Goat[2]"><goat href="#1"/><goat href="#1"/></multiRef>
    <multiRef id="1" xsi:type="t:Goat"><mother xsi:nil="true"/><t:tag xsi:type="xs:string" href="#2"/></multiRef>
    <multiRef id="2" xsi:type="enc:string">A7</multiRef>`,
  );
  const goat = { tag: "A7", age: null };
  assert.deepEqual(answer, { value: { item: [goat, goat] } });
});

Deno.test("the gaps of a sparse array are null", async () => {
  const goat = "<age>1</age><tag/>";
  const { value } = await read(
    `<value enc:offset="[1]"><i>${goat}</i><i enc:position="[3]">${goat}</i></value>`,
  );
  assert.deepEqual(value.item.map((it) => it?.age), [
    undefined,
    1,
    undefined,
    1,
  ]);
});

Deno.test("a cycle and a reference to nothing are diagnostics", async () => {
  const found = [];
  const { value } = await read(
    '<value><i id="1"><tag>A</tag><mother href="#1"/></i><i href="#9"/></value>',
    "",
    { onDiagnostic: ({ code, path }) => found.push(`${code} ${path}`) },
  );
  assert.deepEqual(value.item, [{ tag: "A", age: null }, null]);
  assert.deepEqual(found, [
    "bad-reference /value/item/mother",
    "bad-reference /value/item",
  ]);
});

Deno.test("references and positions cannot blow a request up", async () => {
  const { handler } = connect(port, ECHO);
  const doubling = Array.from(
    { length: 40 },
    (_, at) => `<p id="${at}"><a href="#${at + 1}"/><b href="#${at + 1}"/></p>`,
  );
  for (
    const body of [
      `<t:Pair><value href="#0"/></t:Pair>${doubling.join("")}<p id="40"/>`,
      '<t:Goats><value><i enc:position="[4000000000]"/></value></t:Goats>',
    ]
  ) {
    assert.match(
      (await post(handler, envelope(body))).text,
      /soap:Client.*too large/s,
    );
  }
});

Deno.test("a fault's detail is known by its type", async () => {
  const detail = { name: "Refused", value: { tag: "A7", age: 1 } };
  const { client } = connect(port, {
    goats: () => Promise.reject(new SoapFault("No", { detail })),
  });
  assert.deepEqual(
    (await failureOf(client.goats({ value: null }))).detail,
    detail,
  );
  const body =
    `<s:Fault><faultcode>s:Server.userException</faultcode><faultstring/><detail>
    <hostname>a</hostname><org.example.Goat href="#0"/></detail></s:Fault>
    <multiRef id="0" xsi:type="t:Goat"><age>1</age><tag>A7</tag></multiRef>`;
  const fault = await failureOf(
    answering(port, envelope(body), { status: 500 }).goats({ value: null }),
  );
  assert.deepEqual([fault.code, fault.detail], [
    "Server.userException",
    detail,
  ]);
});
