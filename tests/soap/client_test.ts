import assert from "node:assert/strict";
import { DiagnosticError } from "../../src/runtime/mod.ts";
import {
  createClient,
  isFaultOf,
  SoapError,
  SoapFault,
} from "../../src/soap/mod.ts";
import {
  answering,
  connect,
  depot,
  element,
  envelope,
  failureOf,
  portsOf,
  service,
  SOAP_12,
} from "./support.ts";

const { p: port } = await portsOf(depot());
const { p: port12 } = await portsOf(depot({ soap: "soap12" }));
const parcel = 9007199254740993n;
const STATUS = "<t:status><code>OK</code></t:status>";

for (const each of [port, port12]) {
  Deno.test(`SOAP ${each.soapVersion}: values and headers go both ways`, async () => {
    const { client, wire } = connect(each, {
      track({ parcel }, { headers, responseHeaders }) {
        responseHeaders.session = { id: `${headers.session.id}!` };
        return { code: "OK", scan: [`${parcel}`, "Malmö <&>\r"] };
      },
    }, { headers: { session: { id: "a" } }, mustUnderstand: ["session"] });
    let seen;
    const answer = await client.track({ parcel }, {
      onHeaders: (it) => seen = it,
    });
    assert.deepEqual(answer, {
      code: "OK",
      scan: [`${parcel}`, "Malmö <&>\r"],
    });
    assert.deepEqual(seen, { session: { id: "a!" } });
    assert.match(wire[0].envelope, /soap:mustUnderstand="(1|true)"/);
    assert.deepEqual(
      Object.fromEntries(wire[0].headers),
      each === port
        ? {
          "content-type": "text/xml; charset=utf-8",
          soapaction: '"urn:track"',
        }
        : {
          "content-type":
            'application/soap+xml; charset=utf-8; action="urn:track"',
        },
    );
  });

  Deno.test(`SOAP ${each.soapVersion}: a declared fault has a typed detail`, async () => {
    const detail = { name: "unknownParcel", value: { parcel } };
    const { client, wire } = connect(each, {
      track() {
        throw new SoapFault("No such \0parcel", { code: "Client", detail });
      },
    });
    const fault = await failureOf(client.track({ parcel }));
    assert.ok(isFaultOf(each, fault));
    assert.ok(!isFaultOf(each === port ? port12 : port, fault));
    assert.deepEqual(
      [fault.code, wire[1].status, fault.reason, fault.detail],
      [
        ...each === port ? ["Client", 500] : ["Sender", 400],
        "No such \ufffdparcel",
        detail,
      ],
    );
  });
}

Deno.test("a fault keeps its own code, and a detail that is not declared", async () => {
  const body =
    `<s:Fault><s:Code><s:Value>s:Sender</s:Value><s:Subcode><s:Value>t:Late</s:Value></s:Subcode></s:Code>
    <s:Reason><s:Text xml:lang="en">Too late</s:Text></s:Reason><s:Detail><t:why>rain</t:why></s:Detail></s:Fault>`;
  const fault = await failureOf(
    answering(port12, envelope(body, "", SOAP_12)).track({ parcel }),
  );
  assert.deepEqual(
    [fault.reason, fault.subcodes, fault.detail, fault.detailNodes[0].content],
    ["Too late", [{ namespace: "urn:t", localName: "Late" }], undefined, [
      "rain",
    ]],
  );
});

Deno.test("a one-way operation is accepted with 202", async () => {
  let notice;
  const { client, wire } = connect(port, { announce: (text) => notice = text });
  assert.equal(await client.announce("Closed"), undefined);
  assert.deepEqual([notice, wire[1].status, wire[1].envelope], [
    "Closed",
    202,
    "",
  ]);
});

Deno.test("a request that breaks the schema is not sent", async () => {
  const { client, wire } = connect(port, {});
  const error = await failureOf(client.track({ parcel: 2n ** 63n }));
  assert.ok(error instanceof DiagnosticError);
  assert.equal(error.diagnostics[0].path, "track.parcel");
  await assert.rejects(
    client.track({ parcel }, { headers: { sesion: {} } }),
    /Did you mean "?session/,
  );
  assert.deepEqual(wire, []);
});

Deno.test("a broken answer is read with diagnostics, or refused when strict", async () => {
  const body = envelope(
    '<t:status new="1"><x><y/></x><code>LONG</code><z/><scan>a</scan><z/><scan>b</scan></t:status><t:more/>',
  );
  const found = [];
  const onDiagnostic = (it) => found.push(it);
  const answer = await answering(port, body).track({ parcel }, {
    onDiagnostic,
  });
  assert.deepEqual(answer, { code: "LONG", scan: ["a", "b"] });
  assert.ok(
    found.some(({ path, line }) => path === "/t:status/code" && line === 3),
  );
  const error = await failureOf(
    answering(port, body).track({ parcel }, { strict: true }),
  );
  assert.deepEqual([error.kind, error.diagnostics], ["invalid-answer", found]);
});

Deno.test("an answer is read in its charset, and after a blank line", async () => {
  const text = `\n<?xml version="1.0"?>${
    envelope("<t:status><code>é</code></t:status>")
  }`;
  const bytes = Uint8Array.from(text, (it) => it.charCodeAt(0));
  const headers = { "Content-Type": "text/xml; charset=ISO-8859-1" };
  assert.deepEqual(
    await answering(port, bytes, { headers }).track({ parcel }),
    { code: "é" },
  );
});

const PAGE = "<!DOCTYPE html><html><body>Sign in</body></html>";
const breaking = () => {
  const pieces = [new TextEncoder().encode("<s:Env")];
  return new ReadableStream({
    pull: (it) =>
      pieces.length > 0
        ? it.enqueue(pieces.pop())
        : it.error(new Error("reset")),
  });
};

for (
  const [what, body, init, kind, message] of [
    [
      "an HTTP error",
      "Busy",
      { status: 503 },
      "http",
      /HTTP error 503.*starts: Busy/s,
    ],
    ["an HTML page", PAGE, {}, "not-soap", /an HTML page.*HTTP 200.*Sign in/s],
    ["an error page", PAGE, { status: 502 }, "http", /502, with an HTML page/],
    ["nothing", "", {}, "not-soap", /an empty answer/],
    ["JSON", "{}", {}, "not-soap", /no SOAP envelope/],
    [
      "half an envelope",
      envelope(STATUS).slice(0, -30),
      {},
      "cut-off",
      /cut off.*starts: <s:Env/s,
    ],
    ["a broken stream", breaking(), {}, "cut-off", /cut off.*starts: <s:Env$/s],
    [
      "a redirect",
      "",
      { status: 307, headers: { Location: "/new" } },
      "http",
      /redirected to \/new/,
    ],
    [
      "an answer with status 500",
      envelope(STATUS),
      { status: 500 },
      "http",
      /with no fault/,
    ],
    [
      "another element",
      envelope("<t:label/>"),
      {},
      "invalid-answer",
      /holds no <status>/,
    ],
    [
      "a mandatory header",
      envelope(STATUS, '<t:x s:mustUnderstand="1"/>'),
      {},
      "must-understand",
      /<x>/,
    ],
    ["a DOCTYPE", `<!DOCTYPE x>${envelope(STATUS)}`, {}, "not-soap", /DOCTYPE/],
  ]
) {
  Deno.test(`${what} gives an error that says so`, async () => {
    const error = await failureOf(
      answering(port, body, init).track({ parcel }),
    );
    assert.ok(error instanceof SoapError);
    assert.deepEqual([error.kind, error.status], [kind, init.status ?? 200]);
    assert.match(error.message, message);
  });
}

Deno.test("a call ends at its time-out, its signal or its size limit, and is never repeated", async () => {
  let calls = 0;
  const fetch = () => new Promise(() => calls++);
  const silent = createClient(port, { fetch, timeoutSeconds: 0.01 });
  assert.equal((await failureOf(silent.track({ parcel }))).kind, "timeout");
  const controller = new AbortController();
  const pending = silent.track({ parcel }, {
    signal: controller.signal,
    timeoutSeconds: 60,
  });
  setTimeout(() => controller.abort("enough"));
  assert.deepEqual([await failureOf(pending), calls], ["enough", 2]);

  const stalled = answering(port, new ReadableStream(), {}, {
    timeoutSeconds: 0.01,
  });
  const error = await failureOf(stalled.track({ parcel }));
  assert.deepEqual([error.kind, error.status], ["timeout", 200]);
  const large = answering(port, envelope(STATUS), {}, { maxBytes: 50 });
  assert.equal((await failureOf(large.track({ parcel }))).kind, "too-large");
});

Deno.test("over a real connection a redirect is not followed, and a closed port is named", async () => {
  let calls = 0;
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    () => {
      calls++;
      return new Response(null, {
        status: 307,
        headers: { Location: "/", Connection: "close" },
      });
    },
  );
  const client = createClient(port, {
    endpoint: `http://127.0.0.1:${server.addr.port}/`,
  });
  const redirected = await failureOf(client.track({ parcel }));
  await server.shutdown();
  const refused = await failureOf(client.track({ parcel }));
  assert.deepEqual([redirected.status, calls, refused.kind], [
    307,
    1,
    "network",
  ]);
});

Deno.test("hooks see and change the raw messages", async () => {
  let sent;
  const client = createClient(port, {
    httpHeaders: { Authorization: "Bearer a" },
    onRequest(request) {
      request.envelope = request.envelope.replace(
        "</soap:Body>",
        "$&<!--signed-->",
      );
    },
    onResponse: (response) => response.envelope = atob(response.envelope),
    async fetch(request) {
      sent = [request.headers.get("Authorization"), await request.text()];
      return new Response(btoa(envelope(STATUS)));
    },
  });
  assert.deepEqual(await client.track({ parcel }), { code: "OK" });
  assert.match(sent.join(), /^Bearer a,.*<!--signed-->/s);
});

Deno.test("an action stays text in its HTTP header", async () => {
  const action = "urn:é&quot;; x=\\";
  const { p } = await portsOf(
    service(element("e"), [{ name: "then", action, input: ["p element=t:e"] }]),
  );
  const { client, wire } = connect(p, { then_() {} });
  await client.then_();
  assert.equal(wire[0].headers.get("SOAPAction"), '"urn:%C3%A9%22; x=%5C"');
});

Deno.test("wrong options are refused when the client is made", () => {
  assert.throws(
    () => createClient(port, { endpoint: "REPLACE_ME" }),
    /no HTTP URL/,
  );
  assert.throws(
    () => createClient(port, { endpoint: "http://a:b@c.example" }),
    /httpHeaders/,
  );
  assert.throws(
    () => createClient(port, { headers: { Authorization: "" } }),
    /httpHeaders/,
  );
  assert.throws(() => createClient(undefined), /member of `ports`/);
  assert.throws(() => createClient({ ...port, version: 99 }), /format 99/);
});

Deno.test("an rpc answer under other names is read, with diagnostics", async () => {
  const { p } = await portsOf(
    service("", [{ name: "count", input: [], output: ["n type=xs:int"] }], {
      style: "rpc",
    }),
  );
  const codes = [];
  const answer = await answering(
    p,
    envelope("<t:result><return>7</return></t:result>"),
  )
    .count({}, { onDiagnostic: ({ code }) => codes.push(code) });
  assert.deepEqual([answer, codes], [{ n: 7 }, [
    "misnamed-part",
    "misnamed-part",
  ]]);
});

Deno.test("a DataSet of .NET is read with its schema and its rows", async () => {
  const { p } = await portsOf(service(
    `<xs:element name="bins"><xs:complexType><xs:sequence>
      <xs:element ref="xs:schema"/><xs:any/></xs:sequence></xs:complexType></xs:element>`,
    [{ name: "bins", input: [], output: ["p element=t:bins"] }],
  ));
  const body =
    '<t:bins><xs:schema><xs:element name="Row"/></xs:schema><diffgram><Row>7</Row></diffgram></t:bins>';
  const { schema, any } = await answering(p, envelope(body)).bins({}, {
    strict: true,
  });
  assert.deepEqual([schema.content[0].localName, any.content[0].content], [
    "element",
    ["7"],
  ]);
});
