/**
 * Fills and reads the wildcards of an envelope with the runtime alone, as any
 * schema that wraps other documents needs. For SOAP itself, see soap.ts.
 *
 *     deno run examples/typescript/envelope.ts
 */
import {
  marshal,
  marshalNode,
  unmarshal,
  unmarshalEach,
} from "@bindery/jaxb/runtime";
import { elements } from "./generated/tracking/mod.ts";

const request = marshal(elements.envelope, {
  header: { any: [marshalNode(elements.credentials, { account: "bookshop" })] },
  body: { any: [marshalNode(elements.track, { parcel: 9007199254740993n })] },
}, { indent: 2 });
console.log(request);

const response = await service(
  new Request("https://example.org/tracking", {
    method: "POST",
    headers: { "Content-Type": "text/xml; charset=utf-8", SOAPAction: "Track" },
    body: request,
  }),
);
const envelope = unmarshal(elements.envelope, await response.bytes());
console.log(unmarshal(elements.trackResponse, envelope.body.any[0]).status);

/** Picks its parts out of the stream, which needs no schema of the envelope. */
async function service({ body }: Request): Promise<Response> {
  const parts = [elements.credentials, elements.track];
  for await (const { name, value } of unmarshalEach(parts, body!)) {
    console.log(
      name === "Track" ? `Parcel ${value.parcel}` : `For ${value.account}`,
    );
  }
  const answer = marshalNode(elements.trackResponse, { status: "delivered" });
  return new Response(marshal(elements.envelope, { body: { any: [answer] } }));
}
