/** Joins a SOAP client to a handler, with the extensions that use other web APIs. */
import { ports } from "../../examples/typescript/generated/tracking/mod.ts";
import { createClient, createHandler, SoapFault } from "../../src/soap/mod.ts";

export async function probeSoap(): Promise<unknown[]> {
  const handler = createHandler(ports.trackingPort, {
    track({ parcel }, { username }) {
      if (parcel > 0n) return { status: "delivered" };
      throw new SoapFault(`No parcel for ${username}`);
    },
  }, { security: { passwordOf: () => "pässword" } });
  const client = createClient(ports.trackingPort, {
    fetch: handler,
    mtom: true,
    addressing: true,
    security: { username: "Zoë", password: "pässword", digest: true },
  });
  const wsdl = await handler(new Request("http://127.0.0.1/?wsdl"));
  return [
    await client.track({ parcel: 1n }),
    await client.track({ parcel: 0n }).catch(String),
    await wsdl.text(),
  ];
}
