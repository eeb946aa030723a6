// The first run, with each hint followed to the letter, against a service on this machine.
import assert from "node:assert/strict";
import { createHandler } from "../../src/soap/mod.ts";
import { folderWith } from "../support/folder.ts";
import { xsd } from "../wsdl/support.ts";
import { element, portsOf, service } from "./support.ts";

const { p } = await portsOf({
  "a.wsdl": service('<xs:import namespace="urn:o" schemaLocation="o.xsd"/>', [
    { name: "ring", input: ["p element=o:bell"] },
  ]),
  "o.xsd": xsd(element("bell"), "urn:o"),
});
const permissions = [
  "--allow-read",
  "--allow-write",
  "--allow-env",
  "--allow-net=127.0.0.1",
];

function serve() {
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    createHandler(p, {}),
  );
  const host = `127.0.0.1:${server.addr.port}`;
  return Object.assign(server, { host, url: `http://${host}/depot` });
}

async function passes(folder, ...args) {
  const { code, out, err } = await folder.jaxb(args, { permissions });
  assert.equal(code, 0, err);
  return out + err;
}

Deno.test("init starts a project from a live service", async () => {
  await using server = serve();
  using folder = folderWith({});
  const refused = await folder.jaxb(["init", "--from", server.url], {
    permissions,
  });
  assert.deepEqual([refused.code, folder.files()], [1, []]);
  await passes(folder, "init", "--from", /WSDL at (\S+)/.exec(refused.err)[1]);
  const { code, err } = await folder.deno(["task", "generate"]);
  assert.equal(code, 0, err);
  assert.match(folder.read("generated/wsdl_ports.ts"), /ring: \{/);
  assert.match(folder.read("jaxb.lock"), /xsd=1/);
});

Deno.test("a saved WSDL's import is fetched by the flag shown, or after init", async () => {
  await using server = serve();
  using folder = folderWith({
    "a.wsdl": await (await fetch(`${server.url}?wsdl`)).text(),
  });
  const xjc = ["xjc", "--language", "typescript", "-d", "out", "a.wsdl"];
  const { code, err } = await folder.jaxb(xjc);
  assert.equal(code, 1);
  await passes(
    folder,
    ...xjc,
    .../pass (--allow-host) (\S+);/.exec(err).slice(1),
  );
  assert.match(folder.read("out/wsdl_ports.ts"), /ring: \{/);
  assert.ok(
    (await passes(folder, "init")).includes(
      `Added ${server.host} to remote.allowedHosts`,
    ),
  );
  await passes(folder, "generate");
  assert.match(folder.read("generated/wsdl_ports.ts"), /ring: \{/);
});
