/** Streams the orders of a document, and fails unless all of them arrive. */
import { unmarshalEach } from "../../../src/runtime/mod.ts";

const [document, generated, expected] = Deno.args;
const { elements } = await import(generated);
const file = await Deno.open(document);

let count = 0;
for await (const _ of unmarshalEach(elements.order, file.readable)) count++;
if (count !== Number(expected)) throw new Error(`Read ${count} of ${expected}`);
