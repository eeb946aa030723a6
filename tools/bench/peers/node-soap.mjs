/** node-soap's side of the SOAP row: a client, and its service on loopback. Node runs it. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Agent, createServer } from "node:http";
import { createRequire } from "node:module";
import process from "node:process";
import { repeatCalls } from "../workloads/repeat-calls.mjs";

const [calls, document, wsdl, library] = process.argv.slice(2);
const soap = createRequire(import.meta.url)(library);

const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
await new Promise((resolve, reject) =>
  soap.listen(server, {
    path: "/shop",
    services: { ShopService: { ShopPort: { Echo: (request) => request } } },
    uri: wsdl,
    xml: readFileSync(wsdl, "utf8"),
    callback: (error) => error ? reject(error) : resolve(),
  })
);

const endpoint = `http://127.0.0.1:${server.address().port}/shop`;
const client = await soap.createClientAsync(wsdl, { endpoint });
const { orders } = client.wsdl.xmlToObject(
  `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>${
    readFileSync(document, "utf8").replace(/^<\?xml.*?>/, "")
  }</s:Body></s:Envelope>`,
).Body;
// It keeps its connection open only when asked, which `fetch` does by itself.
const httpAgent = new Agent({ keepAlive: true });
const options = { httpAgent, forever: true, proxy: false };
await repeatCalls(Number(calls), orders, async (request) => {
  const [answer] = await client.EchoAsync(request, options);
  return answer;
});
httpAgent.destroy();
server.close();
