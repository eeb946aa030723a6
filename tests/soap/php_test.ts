// rpc/encoded against PHP's SOAP extension, where that is installed.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { createClient, createHandler, SoapFault } from "../../src/soap/mod.ts";
import { folderWith } from "../support/folder.ts";
import { array, ENCODING } from "../wsdl/support.ts";
import { failureOf, portsOf, service, struct } from "./support.ts";

const script = (name) => fileURLToPath(new URL(`php/${name}`, import.meta.url));

async function php(...args) {
  const env = { http_proxy: "" };
  const { stdout, stderr } = await new Deno.Command("php", { args, env })
    .output();
  return new TextDecoder().decode(stdout) + new TextDecoder().decode(stderr);
}

const ignore = !/^soap$/m.test(await php("-m").catch(() => ""));

const herd = (soap, style) =>
  service(
    struct("Goat", "tag xs:string", 'age xs:int nillable="true"') +
      array("Goats", "t:Goat[]") + array("Row", "xs:int[]") +
      array("Rows", "t:Row[]"),
    [
      {
        name: "goats",
        input: ["herd type=t:Goats"],
        output: ["herd type=t:Goats"],
        fault: ["why type=t:Goat"],
      },
      {
        name: "rows",
        input: ["rows type=t:Rows"],
        output: ["rows type=t:Rows"],
      },
      {
        name: "weigh",
        input: ["id type=xs:long", "photo type=xs:base64Binary"],
        output: ["id type=xs:long", "photo type=xs:base64Binary"],
      },
    ],
    {
      soap,
      style: "rpc",
      use: `use="encoded" namespace="urn:t" encodingStyle="${style}"`,
    },
  );

/** Starts `php -S`, which says on which port it listens. */
async function serve(wsdl) {
  const child = new Deno.Command("php", {
    args: ["-q", "-S", "127.0.0.1:0", script("server.php")],
    env: { WSDL: wsdl },
    stderr: "piped",
  }).spawn();
  const reader = child.stderr.getReader();
  const greeting = new TextDecoder().decode((await reader.read()).value);
  return {
    endpoint: /http:\/\/[\d.:]+/.exec(greeting)[0],
    async [Symbol.asyncDispose]() {
      child.kill();
      await reader.cancel();
      await child.status;
    },
  };
}

for (
  const [version, text] of [
    [1, herd("soap", ENCODING)],
    [2, herd("soap12", "http://www.w3.org/2003/05/soap-encoding")],
  ]
) {
  const goat = { tag: "Zoë", age: null };

  Deno.test(`SOAP 1.${version}: we call PHP`, { ignore }, async () => {
    using folder = folderWith({ "herd.wsdl": text });
    await using server = await serve(folder.path("herd.wsdl"));
    const { endpoint } = server;
    const client = createClient((await portsOf(text)).p, {
      endpoint,
      strict: true,
    });
    assert.deepEqual(await client.goats({ herd: { item: [goat] } }), {
      herd: { item: [goat, goat] },
    });
    assert.deepEqual(await client.goats({ herd: null }), { herd: null });
    assert.deepEqual(
      await client.rows({ rows: { item: [{ item: [1, 2] }] } }),
      { rows: { item: [{ item: [2, 1] }] } },
    );
    assert.deepEqual(
      await client.weigh({
        id: 9007199254740993n,
        photo: new Uint8Array([1, 2]),
      }),
      { id: 9007199254740994n, photo: new Uint8Array([2, 1]) },
    );
    const { reason, detail } = await failureOf(client.goats({ herd: {} }));
    assert.deepEqual([reason, detail], ["No goats", {
      name: "Refused",
      value: { tag: "none", age: 0 },
    }]);
  });

  Deno.test(`SOAP 1.${version}: PHP calls us, from the WSDL that we serve`, {
    ignore,
  }, async () => {
    const detail = { name: "Refused", value: goat };
    const handler = createHandler((await portsOf(text)).p, {
      goats({ herd }) {
        if (!herd.item) throw new SoapFault("No goats", { detail });
        return { herd };
      },
      rows: (request) => request,
      weigh: ({ id, photo }) => ({ id: id + 1n, photo: photo.toReversed() }),
    });
    await using server = Deno.serve({
      hostname: "127.0.0.1",
      port: 0,
      onListen() {},
    }, handler);
    const url = `http://127.0.0.1:${server.addr.port}/?wsdl`;
    assert.equal(
      (await php(script("client.php"), url, `${version}`)).replaceAll(
        "\\u00eb",
        "ë",
      ),
      JSON.stringify([[goat, goat], [[1, 2], [3]], ["9007199254740994", "ba"], [
        "No goats",
        "Zoë",
      ]]),
    );
  });
}
