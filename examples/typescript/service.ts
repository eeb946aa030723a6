/**
 * The service of schemas/tracking.wsdl. Run alone, it listens on port 8000 and
 * serves its WSDL at http://127.0.0.1:8000/?wsdl.
 *
 *     deno run --allow-net=127.0.0.1 examples/typescript/service.ts
 */
import { createHandler, SoapFault } from "@bindery/jaxb/soap";
import { ports, type TrackResponse } from "./generated/tracking/mod.ts";

const parcels = new Map<bigint, TrackResponse>([
  [9007199254740993n, { status: "delivered" }],
]);

export const handler = createHandler(ports.trackingPort, {
  track({ parcel }, { headers }) {
    if (headers.credentials?.account !== "bookshop") {
      throw new SoapFault("No such account", { code: "Client" });
    }
    const found = parcels.get(parcel);
    if (found) return found;
    throw new SoapFault("No such parcel", {
      code: "Client",
      detail: { name: "UnknownParcel", value: { parcel } },
    });
  },
}, { onError: (error) => console.error(error) });

if (import.meta.main) Deno.serve({ hostname: "127.0.0.1" }, handler);
