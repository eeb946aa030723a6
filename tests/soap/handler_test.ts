import assert from "node:assert/strict";
import { createHandler, SoapFault } from "../../src/soap/mod.ts";
import { types, wsdl, xsd } from "../wsdl/support.ts";
import {
  answering,
  connect,
  depot,
  element,
  envelope,
  failureOf,
  portsOf,
  post,
  service,
  SOAP_12,
} from "./support.ts";

const { p: port } = await portsOf(depot());
const handler = createHandler(port, { track: () => ({ code: "OK" }) }, {
  maxBytes: 2000,
});
const TRACK = "<t:track><parcel>1</parcel></t:track>";

for (
  const [what, body, status, expected, headers] of [
    [
      "a bad value",
      envelope("<t:track><parcel>x</parcel></t:track>"),
      500,
      /soap:Client.*\/t:track\/parcel, line 3, column \d+/s,
    ],
    [
      "a bad header",
      envelope(TRACK, "<t:Session/>"),
      500,
      /soap:Client.*\/t:Session/s,
    ],
    [
      "a header given twice",
      envelope(TRACK, "<t:Session><id/></t:Session>".repeat(2)),
      500,
      /given twice/,
    ],
    [
      "a second body element",
      envelope(TRACK + TRACK),
      500,
      /no part of the message/,
    ],
    [
      "an unknown operation",
      envelope("<t:trak/>"),
      500,
      /soap:Client.*Did you mean "?track/,
    ],
    [
      "the wrong namespace",
      envelope("<track/>"),
      500,
      /Expected &lt;track&gt; in namespace "urn:t"/,
    ],
    ["an empty body", envelope(""), 500, /body is empty/],
    ["no method", envelope("<t:notice/>"), 500, /soap:Server.*not implemented/],
    ["malformed XML", "<a>", 400, /soap:Client.*line 1/],
    ["bad bytes", new Uint8Array([60, 255]), 400, /charset/],
    [
      "a DOCTYPE",
      `<!-- a --><?p?><!DOCTYPE x [<!ENTITY e "1">]>${envelope(TRACK)}`,
      400,
      /DOCTYPE/,
    ],
    [
      "a large body",
      envelope(TRACK + " ".repeat(2000)),
      413,
      /larger than 2000/,
    ],
    ["deep nesting", "<a>".repeat(600), 400, /soap:Client/],
    ["a form", envelope(TRACK), 415, /text\/xml/, {
      "Content-Type": "text/plain",
    }],
    [
      "the other version",
      envelope(TRACK, "", SOAP_12),
      500,
      /Upgrade.*soap:VersionMismatch/,
    ],
    [
      "an unknown version",
      envelope(TRACK, "", "urn:x"),
      500,
      /soap:VersionMismatch/,
    ],
    [
      "a mandatory header",
      envelope(TRACK, '<t:x s:mustUnderstand="1"/>'),
      500,
      /soap:MustUnderstand/,
    ],
    [
      "another's mandatory header",
      envelope(TRACK, '<t:x s:mustUnderstand="1" s:actor="urn:proxy"/>'),
      200,
      /OK/,
    ],
    ["a wrong SOAPAction", envelope(TRACK), 200, /OK/, {
      SOAPAction: '"other"',
    }],
  ]
) {
  Deno.test(`a request with ${what} is answered with ${status}`, async () => {
    const answer = await post(handler, body, headers);
    assert.match(answer.text, expected);
    assert.equal(answer.status, status);
  });
}

Deno.test("an endless body is not read past the limit", async () => {
  let pulls = 0;
  const body = new ReadableStream({
    pull: (it) => it.enqueue(new Uint8Array(++pulls && 1000)),
  });
  assert.equal((await post(handler, body)).status, 413);
  assert.ok(pulls < 10);
});

const upstream = answering(
  port,
  envelope(
    "<s:Fault><faultcode>s:Client</faultcode><faultstring>secret</faultstring></s:Fault>",
  ),
);
const throwing = (error) => () => Promise.reject(error);

for (
  const [what, track] of Object.entries({
    "an exception": throwing(new Error("secret")),
    "an invalid answer": () => ({ code: "secret" }),
    "an undeclared detail": throwing(
      new SoapFault("secret", { detail: { name: "x", value: 1 } }),
    ),
    "another service's fault": (request) => upstream.track(request),
  })
) {
  Deno.test(`${what} goes to onError, and not to the caller`, async () => {
    const { client, wire, errors } = connect(port, { track });
    const fault = await failureOf(client.track({ parcel: 1n }));
    assert.deepEqual([fault.code, errors.length], ["Server", 1]);
    assert.doesNotMatch(wire[1].envelope, /secret/);
  });
}

Deno.test("rpc overloads are told apart by their parts", async () => {
  const output = ["sum type=xs:string"];
  const { p } = await portsOf(service("", [
    { name: "add", input: ["a type=xs:int"], output },
    { name: "add", input: ["a type=xs:int", "b type=xs:int"], output },
    { name: "add", input: ["a type=xs:date"], output },
  ], { style: "rpc" }));
  const { client, wire } = connect(p, {
    add: () => ({ sum: "one" }),
    add2: ({ a, b }) => ({ sum: `${a + b}` }),
    add3: ({ a }) => ({ sum: a }),
  });
  assert.deepEqual(await client.add2({ a: 1, b: 2 }), { sum: "3" });
  assert.match(
    wire[0].envelope,
    /<m:add xmlns:m="urn:t"><a>1<\/a><b>2<\/b><\/m:add>/,
  );
  assert.deepEqual(await client.add({ a: 1 }), { sum: "one" });
  assert.deepEqual(await client.add3({ a: "2024-02-29" }), {
    sum: "2024-02-29",
  });
  await assert.rejects(client.add2({ a: 1 }), /The part b is missing/);
});

Deno.test("the action tells apart operations with one body, and a body may have no or many parts", async () => {
  const [e, f] = ["first element=t:e", "second element=t:f"];
  const { p } = await portsOf(service(element("e") + element("f", "n xs:int"), [
    { name: "a", action: "a", input: [e], output: [] },
    { name: "b", action: "b", input: [e], output: [e, f] },
    { name: "c", input: [], output: [f] },
  ]));
  const { client } = connect(p, {
    a() {},
    b: () => ({ first: {}, second: { n: 1 } }),
    c: () => ({ n: 2 }),
  });
  assert.deepEqual(
    [await client.a(), await client.b(), await client.c()],
    [{}, { first: {}, second: { n: 1 } }, { n: 2 }],
  );
});

Deno.test("the WSDL that is served, with its imports, gives the same port", async () => {
  const inner = service('<xs:import namespace="urn:o"/>', [{
    name: "a",
    input: ["p element=o:e"],
  }]);
  const { p } = await portsOf({
    "a.wsdl": inner.replace(
      /<types>.*<\/types>/s,
      '<import namespace="urn:t" location="b.wsdl"/>',
    ),
    "b.wsdl": wsdl(
      types('<xs:import namespace="urn:o" schemaLocation="o.xsd"/>'),
    ),
    "o.xsd": xsd(`<!-- private -->${element("e")}`, "urn:o"),
  });
  const base = "http://front.example/a&b";
  const get = (query, options) =>
    createHandler(p, {}, options)(new Request(base + query));
  const files = {};
  for (const query of ["?WSDL", "?wsdl=1", "?xsd=2"]) {
    files[base + query] = await (await get(query)).text();
  }
  assert.doesNotMatch(Object.values(files).join(), /private/);
  const served = (await portsOf(files)).p;
  assert.deepEqual([served.endpoint, served.operations], [base, p.operations]);
  const statuses = [get("?xsd=9"), get(""), get("?wsdl", { wsdl: false })];
  assert.deepEqual((await Promise.all(statuses)).map((it) => it.status), [
    404,
    405,
    405,
  ]);
});

Deno.test("many prefixes on many elements are refused", async () => {
  const prefixes = Array.from({ length: 500 }, (_, at) => `xmlns:p${at}="u"`);
  const header = `<h ${prefixes.join(" ")}>${
    '<a xmlns:q="u"/>'.repeat(500)
  }</h>`;
  const { text } = await post(createHandler(port, {}), envelope(TRACK, header));
  assert.match(text, /too many prefixes/);
});

Deno.test("a handler's hooks see both messages, and may refuse or fail", async () => {
  const send = (options) =>
    post(
      createHandler(port, { track: () => ({ code: "OK" }) }, options),
      envelope(TRACK),
    );
  const signed = await send({
    onResponse: (message) => message.envelope += "<!--signed-->",
  });
  assert.match(signed.text, /OK.*<!--signed-->$/);
  const onRequest = ({ envelope }) =>
    Promise.reject(new SoapFault(`Unsigned: ${envelope.includes("track")}`));
  assert.match((await send({ onRequest })).text, /Unsigned: true/);
  assert.match(
    (await send({ onResponse: throwing(new Error("secret")) })).text,
    />The service failed.</,
  );
});
