/**
 * Calls the service of service.ts: in this process, or at the URL that is given.
 *
 *     deno run examples/typescript/soap.ts
 *     deno run --allow-net=127.0.0.1 examples/typescript/soap.ts http://127.0.0.1:8000/
 */
import { createClient, isFaultOf } from "@bindery/jaxb/soap";
import { ports } from "./generated/tracking/mod.ts";
import { handler } from "./service.ts";

const [endpoint] = Deno.args;
const client = createClient(ports.trackingPort, {
  ...endpoint ? { endpoint } : { fetch: handler },
  headers: { credentials: { account: "bookshop" } },
});

const { status } = await client.track({ parcel: 9007199254740993n });
console.log(status);

try {
  await client.track({ parcel: 7n });
} catch (error) {
  if (!isFaultOf(ports.trackingPort, error)) throw error;
  console.log(`There is no parcel ${error.detail.value.parcel}`);
}
