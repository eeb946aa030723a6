import assert from "node:assert/strict";
import { readPorts } from "../../src/wsdl/read.ts";
import {
  depot,
  element,
  generate,
  portsOf,
  service,
  struct,
} from "../soap/support.ts";
import { load, wsdl } from "./support.ts";

async function read(text) {
  const { schemas } = await load({ "a.wsdl": text }, { soapTypes: true });
  const { ports, diagnostics } = readPorts(schemas);
  assert.ok(diagnostics.every((it) => it.severity === "warning" && it.line));
  return { ports, said: diagnostics.map((it) => it.message).join("\n") };
}

const ONE = service(element("e"), [{ name: "a", input: ["p element=t:e"] }]);

Deno.test("ports are keyed by port, or by binding where there is no service", async () => {
  const twice = ONE.replace(
    /<service.*<\/service>/s,
    (it) => it + it.replace('"S"', '"Backup"'),
  );
  assert.deepEqual(Object.keys(await portsOf(twice)), ["p", "backupP"]);
  assert.deepEqual(
    Object.keys(await portsOf(ONE.replace(/<service.*<\/service>/s, ""))),
    ["b"],
  );
  assert.deepEqual(await portsOf(wsdl("")), {});
});

Deno.test("an operation's documentation is in its type", async () => {
  const { files } = await generate({ "a.wsdl": depot() });
  const { content } = files.find(({ path }) => path === "wsdl_ports.ts");
  assert.match(content, /\/\*\* Finds a parcel\. \*\/\n {2}track: \{/);
});

Deno.test("a part may have a type of the encoding that no schema uses", async () => {
  const { ports, said } = await read(
    service("", [{ name: "a", input: ["p type=enc:string"] }]),
  );
  assert.deepEqual([ports[0].binding.operations.length, said], [1, ""]);
});

Deno.test("a forgotten prefix, and an import outside any schema, are forgiven", async () => {
  const [schema] = /<xs:schema.*<\/xs:schema>/s.exec(ONE);
  const { p } = await portsOf({
    "a.wsdl": ONE.replace('"t:input0"', '"input0"')
      .replace(schema, '<xs:import namespace="urn:t" schemaLocation="t.xsd"/>'),
    "t.xsd": schema,
  });
  assert.deepEqual(p.operations.a.input.parts, [{ key: "p", element: "e" }]);
});

for (
  const [what, from, to, expected] of [
    [
      "an HTTP binding",
      /<soap:binding[^>]*>/,
      "",
      /"B" is not for SOAP, and is passed over/,
    ],
    ["another transport", "soap/http", "soap/jms", /uses the transport/],
    [
      "a missing binding",
      'binding="t:B"',
      'binding="t:C"',
      /port "P" is left out.*no binding "t:C"/,
    ],
    [
      "a missing message",
      "t:input0",
      "t:gone",
      /operation "a" is left out.*no message/,
    ],
    [
      "a port type with no binding",
      /<binding.*<\/service>/s,
      "",
      /port type ".*" has no binding/,
    ],
    ["a missing element", "t:e", "t:f", /no element "t:f"/],
    ["a missing part", "<soap:body", '<soap:body parts="q"', /has no part "q"/],
    ["a notification", /<input +message/, "<output message", /speaks first/],
    [
      "an attachment",
      /<soap:body[^>]*>/,
      '<m:multipartRelated xmlns:m="urn:m"><m:part><m:content part="p"/></m:part></m:multipartRelated>',
      /SOAP with Attachments/,
    ],
  ]
) {
  Deno.test(`${what} is left out with a warning`, async () => {
    const { ports, said } = await read(ONE.replace(from, to));
    assert.match(said, expected);
    assert.deepEqual(ports.flatMap((it) => it.binding.operations), []);
  });
}

Deno.test("a service with no port leaves its bindings to be called", async () => {
  const { ports } = await read(ONE.replace(/<port .*<\/port>/s, ""));
  assert.deepEqual(ports.map(({ name }) => name), ["B"]);
});

Deno.test("a policy that cannot be met is a warning, unless it leaves a choice", async () => {
  const signed = "<sp:AsymmetricBinding/><sp:SignedParts/>";
  const unmet = await read(
    depot({ policy: `${signed}<wsp:PolicyReference URI="#gone"/>` }),
  );
  assert.match(
    unmet.said,
    /sp:AsymmetricBinding.*sp:SignedParts.*policy #gone/,
  );
  const { ports, said } = await read(
    depot({
      policy:
        `<wsp:ExactlyOne><wsp:All>${signed}</wsp:All><wsp:PolicyReference URI="#p"/></wsp:ExactlyOne>
      <sp:SignedParts wsp:Optional="true"/><wsam:Addressing wsp:Optional="true"/>`,
    }).replace(
      "<types>",
      '<wsp:Policy xml:id="p"><sp:UsernameToken/><wsp:PolicyReference URI="#p"/></wsp:Policy>$&',
    ),
  );
  assert.equal(said, "");
  assert.deepEqual(ports[0].features, {
    usernameToken: "text",
    addressing: {
      namespace: "http://www.w3.org/2005/08/addressing",
      optional: true,
    },
  });
});

Deno.test("wsdl:required may be written as 1", async () => {
  const { ports } = await read(
    depot().replace(
      /<binding [^>]*>/,
      '$&<wsam:UsingAddressing wsdl:required="1"/>',
    ),
  );
  assert.deepEqual(ports[0].features.addressing, {
    namespace: "http://www.w3.org/2005/08/addressing",
  });
});

Deno.test("a root keeps the operation that it names, or whose request it is", async () => {
  const keysOf = async (text, ...roots) =>
    Object.keys((await portsOf(text, { roots })).p.operations);
  assert.deepEqual(await keysOf(depot(), "Track"), ["track"]);
  assert.deepEqual(await keysOf(depot(), "track", "notice"), [
    "track",
    "announce",
  ]);
  const rpc = service(struct("A") + struct("B"), [
    { name: "a", input: ["p type=t:A"] },
    { name: "b", input: ["p type=t:B"] },
  ], { style: "rpc" });
  assert.deepEqual(await keysOf(rpc, "b"), ["b"]);
});

Deno.test("an operation that is bound twice is one method", async () => {
  const twice = ONE.replace(
    /<operation name="a"><soap:.*<\/operation>/s,
    "$&$&",
  );
  assert.notEqual(twice, ONE);
  assert.deepEqual(Object.keys((await portsOf(twice)).p.operations), ["a"]);
});

Deno.test("the documents are imported lazily, unless imports have no extension", async () => {
  const textWith = async (importExtension) =>
    (await generate({ "a.wsdl": ONE }, { importExtension })).files
      .find(({ path }) => path === "wsdl_ports.ts").content;
  assert.match(await textWith(".js"), /import\("\.\/wsdl_documents\.js"\)/);
  assert.match(
    await textWith(""),
    /^import \* as \$documents from "\.\/wsdl_documents";/m,
  );
});
