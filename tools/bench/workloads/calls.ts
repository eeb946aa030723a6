/** Bindery's side of the SOAP row: a client, and its service on loopback. */
import { unmarshal } from "../../../src/runtime/mod.ts";
import { createClient, createHandler } from "../../../src/soap/mod.ts";
import type { OperationTypes, Port } from "../../../src/soap/mod.ts";
import { repeatCalls } from "./repeat-calls.mjs";

interface Orders {
  order: unknown[];
}

interface Echo extends OperationTypes {
  input: Orders;
  output: Orders;
}

const [calls, document, generated] = Deno.args;
const { elements, ports } = await import(generated);
const port: Port<{ echo: Echo }> = ports.shopPort;
const orders = unmarshal<Orders>(elements.orders, Deno.readFileSync(document));

await using server = Deno.serve(
  { hostname: "127.0.0.1", port: 0, onListen() {} },
  createHandler(port, { echo: (request) => request }),
);
const endpoint = `http://127.0.0.1:${server.addr.port}/shop`;
const client = createClient(port, { endpoint, strict: true });
await repeatCalls(Number(calls), orders, (request) => client.echo(request));
