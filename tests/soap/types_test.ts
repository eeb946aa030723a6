import assert from "node:assert/strict";
import { folderWith } from "../support/folder.ts";
import { array, ENCODING } from "../wsdl/support.ts";
import { depot, generate, service } from "./support.ts";

const USE = `
import { createClient, createHandler, isFaultOf, SoapFault } from "${new URL(
  "../../src/soap/mod.ts",
  import.meta.url,
)}";
import { ports } from "./depot/mod.ts";
import { ports as rpc } from "./rpc/mod.ts";

const client = createClient(ports.p, { headers: { session: { id: "a" } }, fetch });
export const code: string = (await client.track({ parcel: 1n }, {
  mustUnderstand: ["session"],
  onHeaders: ({ session }) => session?.id.length,
})).code;
export const nothing: void = await client.announce("Closed");
// @ts-expect-error A long is a bigint.
client.track({ parcel: 1 });
// @ts-expect-error The request is required.
client.track();
// @ts-expect-error This operation has no header.
client.announce("", { headers: { session: { id: "a" } } });
// @ts-expect-error No operation has this header.
createClient(ports.p, { headers: { other: {} } });
// @ts-expect-error There is no such operation.
client.cancel();

export function parcelOf(error: unknown): bigint | undefined {
  if (isFaultOf(ports.p, error) && error.detail.name === "unknownParcel") return error.detail.value.parcel;
}

Deno.serve(createHandler(ports.p, {
  track({ parcel }, { headers, responseHeaders }) {
    responseHeaders.session = headers.session;
    if (parcel === 0n) throw new SoapFault("No", { detail: { name: "unknownParcel", value: { parcel } } });
    return { code: "OK" };
  },
  label: (request) => Promise.resolve(request),
  announce() {},
}));
// @ts-expect-error The answer lacks its code.
createHandler(ports.p, { track: () => ({}) });
// @ts-expect-error There is no such operation.
createHandler(ports.p, { cancel() {} });

const encoded = createClient(rpc.p);
export const sizes: (number | null)[] | undefined = (await encoded.sizes()).all?.item;
createHandler(rpc.p, { clear() {} });
`;

Deno.test("the types of a port check its client and its service", async () => {
  using folder = folderWith({ "use.ts": USE });
  const rpc = service(array("Sizes", "xs:int[]"), [
    { name: "sizes", input: [], output: ["all type=t:Sizes"] },
    { name: "clear", input: [], output: [] },
  ], { style: "rpc", use: `use="encoded" encodingStyle="${ENCODING}"` });
  for (const [name, text] of Object.entries({ depot: depot(), rpc })) {
    for (
      const { path, content } of (await generate({ "a.wsdl": text })).files
    ) {
      folder.write(`${name}/${path}`, content);
    }
  }
  for (const args of [["check", "use.ts"], ["lint", "depot", "rpc"]]) {
    const { code, out, err } = await folder.deno(args);
    assert.equal(code, 0, out + err);
  }
});
