/** Reads one large binary value and writes it again, and fails unless all of it arrives. */
import { marshalBytes, unmarshal } from "../../../src/runtime/mod.ts";

const [document, generated, expected] = Deno.args;
const { elements } = await import(generated);

const value = unmarshal<{ content: Uint8Array }>(
  elements.attachment,
  Deno.readFileSync(document),
);
const read = value.content.length;
const written = marshalBytes(elements.attachment, value).length;
if (read !== Number(expected) || written < read * 4 / 3) {
  throw new Error(`Read ${read} of ${expected} bytes, and wrote ${written}`);
}
