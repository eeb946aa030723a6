import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import * as fc from "fast-check";
import { createHandler } from "../../src/soap/mod.ts";
import { joinParts, splitParts } from "../../src/soap/transport/mime.ts";
import {
  answering,
  connect,
  depot,
  envelope,
  failureOf,
  portsOf,
  post,
  service,
} from "./support.ts";

const withPolicy = async (policy) => (await portsOf(depot({ policy }))).p;
const plain = await withPolicy("");
const addressed = await withPolicy("<wsam:Addressing/>");
const secured = await withPolicy(
  `<sp:TransportBinding><wsp:Policy><sp:IncludeTimestamp/></wsp:Policy></sp:TransportBinding>
  <sp:SupportingTokens><wsp:Policy><sp:UsernameToken><wsp:Policy><sp:HashPassword/>
  </wsp:Policy></sp:UsernameToken></wsp:Policy></sp:SupportingTokens>`,
);
const SERVICE = {
  track: (_, { username = "OK" }) => ({ code: username }),
  label: (it) => it,
};
const PARCEL = { parcel: 1n };
const WSA = 'xmlns:a="http://www.w3.org/2005/08/addressing"';
const textIn = ({ envelope }, name) =>
  new RegExp(`:${name}\\b[^>]*>([^<]*)`).exec(envelope)[1];

Deno.test("WS-Addressing is sent when the WSDL asks for it, and answered", async () => {
  const { client, wire } = connect(addressed, SERVICE);
  await client.track(PARCEL);
  await client.label({ image: new Uint8Array() });
  assert.deepEqual(
    wire.map((it) => textIn(it, "Action")),
    [
      "urn:track",
      "urn:t:Depot:TrackResponse",
      "urn:t:Depot:labelRequest",
      "urn:t:Depot:labelResponse",
    ],
  );
  assert.equal(textIn(wire[1], "RelatesTo"), textIn(wire[0], "MessageID"));
  const without = connect(plain, SERVICE);
  await without.client.track(PARCEL);
  assert.doesNotMatch(without.wire[0].envelope, /Header/);
});

Deno.test("the SOAP action agrees with wsa:Action, also under the user's own MessageID", async () => {
  const { track } = addressed.operations;
  const operations = {
    track: { ...track, input: { ...track.input, action: "urn:follow" } },
  };
  const { client, wire } = connect({ ...addressed, operations }, SERVICE);
  const messageId = {
    namespace: "http://www.w3.org/2005/08/addressing",
    localName: "MessageID",
    content: ["urn:mine"],
  };
  await client.track(PARCEL, { headerNodes: [messageId] });
  assert.equal(textIn(wire[0], "Action"), "urn:follow");
  assert.match([...wire[0].headers.values()].join(), /"urn:follow"/);
});

Deno.test("wrong addressing is refused on both sides", async () => {
  const { client, handler } = connect(addressed, SERVICE, {
    addressing: false,
  });
  assert.equal(
    (await failureOf(client.track(PARCEL))).code,
    "MessageAddressingHeaderRequired",
  );
  const send = (header) =>
    post(handler, envelope("<t:track><parcel>1</parcel></t:track>", header));
  assert.match(
    (await send(`<a:Action ${WSA}>urn:x</a:Action>`)).text,
    /ActionNotSupported/,
  );
  const elsewhere = `<a:Action ${WSA}>urn:track</a:Action>
    <a:ReplyTo ${WSA}><a:Address>http://other.example/</a:Address></a:ReplyTo>`;
  assert.match((await send(elsewhere)).text, /OnlyAnonymousAddressSupported/);
  const stray = envelope(
    "<t:status><code/></t:status>",
    `<a:RelatesTo ${WSA}>urn:x</a:RelatesTo>`,
  );
  await assert.rejects(
    answering(addressed, stray).track(PARCEL),
    /another request/,
  );
});

Deno.test("MTOM carries long base64 values both ways", async () => {
  const port = await withPolicy(
    '<m:OptimizedMimeSerialization xmlns:m="urn:m" wsp:Optional="true"/>',
  );
  const image = Uint8Array.from({ length: 3000 }, (_, at) => at);
  for (
    const { client, wire } of [
      connect(port, SERVICE),
      connect(plain, SERVICE, { mtom: true }),
    ]
  ) {
    assert.deepEqual(await client.label({ image, mark: image }), {
      image,
      mark: image,
    });
    for (const { headers, envelope, attachments } of wire) {
      assert.match(
        headers.get("Content-Type"),
        /^multipart\/related; type="application\/xop\+xml"/,
      );
      assert.match(envelope, /<image><xop:Include /);
      assert.deepEqual([...attachments.values()], [image]);
    }
  }
});

Deno.test("MTOM is read as others write it, and its faults are named", async () => {
  const include =
    '<x:Include xmlns:x="http://www.w3.org/2004/08/xop/include" href="cid:a%40b"/>';
  const whole =
    "preamble\n--b \nContent-Id: <a@b>\nContent-Transfer-Encoding: base64\n\nAQI=\n" +
    `--b\nContent-Id:\n <root>\n\n${
      envelope(`<t:label><image>${include}</image></t:label>`)
    }\n--b--`;
  const headers = {
    "Content-Type": 'Multipart/Related; boundary=b; start="<root>"',
  };
  const call = (body) =>
    answering(plain, body, { headers }, { strict: true }).label({
      image: new Uint8Array(),
    });
  assert.deepEqual(await call(whole), { image: new Uint8Array([1, 2]) });
  assert.equal((await failureOf(call(whole.slice(0, -5)))).kind, "cut-off");
  await assert.rejects(
    call(whole.replace("<a@b>", "<c>")),
    /no attachment "cid:a%40b"/,
  );
});

Deno.test("an xop:Include that the schema declares is paired with its bytes by the user", async () => {
  const { p } = await portsOf(service(
    `<xs:element name="file"><xs:complexType><xs:sequence>
      <xs:element xmlns:xop="http://www.w3.org/2004/08/xop/include" ref="xop:Include"/>
    </xs:sequence></xs:complexType></xs:element>`,
    [{
      name: "copy",
      input: ["p element=t:file"],
      output: ["p element=t:file"],
    }],
  ));
  const { client } = connect(p, {
    copy({ include }, { attachments, responseAttachments }) {
      responseAttachments.set("b", attachments.get(include.href.slice(4)));
      return { include: { href: "cid:b" } };
    },
  });
  const bytes = new Uint8Array([1, 2]), file = { include: { href: "cid:a" } };
  let back;
  const answer = await client.copy(file, {
    attachments: new Map([["a", bytes]]),
    onAttachments: (it) => back = it,
  });
  assert.deepEqual([answer.include.href, [...back]], ["cid:b", [["b", bytes]]]);
  await assert.rejects(
    client.copy(file, { attachments: new Map([["a\r\nX: 1", bytes]]) }),
    TypeError,
  );
});

Deno.test("any bytes survive a multipart body", async () => {
  const byte = fc.constantFrom(13, 10, 45, 98, 0, 255);
  const contents = fc.array(fc.array(byte).map((it) => Uint8Array.from(it)), {
    minLength: 1,
  });
  await fc.assert(
    fc.property(contents, (all) => {
      const parts = all.map((bytes) => ({
        headers: new Map([["a", "1"]]),
        bytes,
      }));
      assert.deepEqual(splitParts(joinParts(parts, "b0"), "b0"), parts);
    }),
    { seed: 1 },
  );
});

const passwordOf = (name) => name === "zoë" ? "p<ss" : undefined;
const signIn = (port, security, checks = { passwordOf }) =>
  connect(port, SERVICE, { security }, { security: checks });
const ZOE = { username: "zoë", password: "p<ss" };

Deno.test("a UsernameToken is checked as text and as a digest", async () => {
  for (const digest of [false, true]) {
    assert.deepEqual(
      await signIn(plain, { ...ZOE, digest }).client.track(PARCEL),
      { code: "zoë" },
    );
    for (const wrong of [{ password: "x" }, { username: "x", password: "" }]) {
      const fault = await failureOf(
        signIn(plain, { ...ZOE, ...wrong, digest }).client.track(PARCEL),
      );
      assert.equal(fault.code, "FailedAuthentication");
    }
  }
  const checkPassword = (_, password) => password === "p<ss";
  await signIn(plain, ZOE, { checkPassword }).client.track(PARCEL);
  await assert.rejects(
    signIn(plain, {}).client.track(PARCEL),
    /UsernameToken is required/,
  );
  await assert.rejects(
    connect(plain, SERVICE, { security: ZOE }).client.track(PARCEL),
    /not understood/,
  );
});

Deno.test("the policy chooses the digest and the Timestamp, and a token serves once", async () => {
  const { client, handler, wire } = signIn(secured, ZOE);
  await client.track(PARCEL);
  const token = { envelope: wire[0].envelope.split("</wsu:Timestamp>")[1] };
  const digest = createHash("sha1").update(textIn(token, "Nonce"), "base64")
    .update(`${textIn(token, "Created")}p<ss`).digest("base64");
  assert.equal(textIn(token, "Password"), digest);
  assert.match(wire[1].envelope, /wsu:Timestamp/);
  assert.match((await post(handler, wire[0].envelope)).text, /used before/);
  const old = wire[0].envelope.replace(/>\d{4}-/g, ">2001-");
  assert.match((await post(handler, old)).text, /MessageExpired/);
  await assert.rejects(
    signIn(secured, { ...ZOE, timestamp: false }).client.track(PARCEL),
    /Timestamp is required/,
  );
  await assert.rejects(
    signIn(secured, { ...ZOE, digest: false }).client.track(PARCEL),
    /must be a digest/,
  );
});

Deno.test("a port that asks for a password is not served without a check", () => {
  assert.throws(() => createHandler(secured, SERVICE), /passwordOf/);
});
