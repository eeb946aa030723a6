// A valid message is read in one pass, and a short answer with a reader of its own size.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import { createClient } from "../../src/soap/mod.ts";
import { parseEnvelope } from "../../src/soap/message/envelope.ts";
import { ExpectedParts } from "../../src/soap/message/expected-parts.ts";
import { MessageReader } from "../../src/soap/message/read-message.ts";
import { PortSchema } from "../../src/soap/message/schema.ts";
import { depot, envelope, failureOf, portsOf, service } from "./support.ts";

const { p: port } = await portsOf(depot());
const { p: rpc } = await portsOf(service("", [{
  name: "add",
  input: ["a type=xs:int", "b type=xs:anyType"],
}], { style: "rpc", use: 'use="literal" namespace="urn:t"' }));

const TRACK = "<t:track><parcel>1</parcel></t:track>";
const SESSION = "<t:Session> <id>a</id> </t:Session>";
const nested = (depth) => "<x>".repeat(depth) + "</x>".repeat(depth);
const add = (content) => envelope(`<t:add>${content}</t:add>`);

/** All that reading gives, and how many elements the first pass bound. */
function read(port, text, isSinglePass) {
  const schema = new PortSchema(port);
  const [{ input }] = Object.values(port.operations);
  const expected = isSinglePass
    ? new ExpectedParts(schema, [input])
    : undefined;
  const result = { faults: [] };
  let bound = 0;
  try {
    const parsed = parseEnvelope(text, new Map(), schema, expected);
    bound = parsed.bound?.size ?? 0;
    result.headerNodes = parsed.headers;
    const report = (fault) => result.faults.push(fault);
    result.message = new MessageReader(schema, parsed, report).read(
      input,
      false,
    );
  } catch (thrown) {
    result.thrown = thrown.diagnostics;
  }
  return { result, bound };
}

for (
  const [what, each, text, bound] of [
    ["a valid body", port, envelope(TRACK), 1],
    ["a header", port, envelope(TRACK, SESSION), 1],
    ["a bad header", port, envelope(TRACK, "<t:Session/>"), 1],
    ["a part given twice", port, envelope(TRACK + TRACK), 2],
    ["text after the part", port, envelope(`${TRACK}x`), 0],
    ["a bad value", port, envelope(TRACK.replace("1", "x")), 0],
    ["another namespace", port, envelope(TRACK.replaceAll("t:", "")), 0],
    ["a cut-off envelope", port, envelope(TRACK).slice(0, -3), 0],
    ["parts in another order", rpc, add("<b>x</b><a>1</a>"), 2],
    ["a missing part", rpc, add("<a>1</a>"), 1],
    ["deep nesting", rpc, add(`<a>1</a><b>${nested(496)}</b>`), 2],
    ["too deep nesting", rpc, add(`<a>1</a><b>${nested(497)}</b>`), 0],
  ]
) {
  Deno.test(`one pass gives what two give: ${what}`, () => {
    const single = read(each, text, true);
    assert.deepEqual(single.result, read(each, text, false).result);
    assert.equal(single.bound, bound);
  });
}

/** Calls a service on loopback that writes these pieces, and then closes. */
async function callRaw(head, pieces, options = {}) {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const served = listener.accept().then(async (connection) => {
    const request = connection.readable.pipeTo(new WritableStream(), {
      preventCancel: true,
    });
    for (const piece of [`HTTP/1.1 200 OK\r\n${head}\r\n\r\n`, ...pieces]) {
      await new Promise((resolve) => setTimeout(resolve, 2));
      await connection.write(Buffer.from(piece));
    }
    await connection.closeWrite();
    await request;
  }).catch(() => {});
  const endpoint = `http://127.0.0.1:${listener.addr.port}/`;
  try {
    return await createClient(port, { endpoint, ...options })
      .track({ parcel: 1n });
  } finally {
    await served;
  }
}

const SCAN = "s".repeat(5000);
const ANSWER = envelope(
  `<t:status><code>OK</code><scan>${SCAN}</scan></t:status>`,
);

Deno.test("an answer of a declared length may come in pieces, or compressed", async () => {
  const wanted = { code: "OK", scan: [SCAN] };
  const pieces = [ANSWER.slice(0, 9), ANSWER.slice(9)];
  assert.deepEqual(
    await callRaw(`Content-Length: ${ANSWER.length}`, pieces),
    wanted,
  );
  const packed = gzipSync(ANSWER);
  const head = `Content-Encoding: gzip\r\nContent-Length: ${packed.length}`;
  assert.deepEqual(await callRaw(head, [packed]), wanted);
  const refused = await failureOf(callRaw(head, [packed], { maxBytes: 1000 }));
  assert.equal(refused.kind, "too-large");
});

Deno.test("an answer that is shorter than it declares keeps its start", async () => {
  const error = await failureOf(callRaw("Content-Length: 900", ["<s:Env"]));
  assert.deepEqual([error.kind, error.body], ["cut-off", "<s:Env"]);
});
