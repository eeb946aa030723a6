/**
 * Adds up the order lines in a file of any size, in constant memory.
 *
 *     deno run --allow-read examples/typescript/stream.ts examples/samples/order.xml
 */
import { unmarshalEach } from "@bindery/jaxb/runtime";
import { types } from "./generated/orders/mod.ts";

const [path] = Deno.args;
const { readable } = await Deno.open(path);

// `line` is a local element, so it is read by its type.
const lines = unmarshalEach(types.Line, readable, { name: "line", file: path });

const totals = new Map<string, number>();
for await (const { sku, quantity } of lines) {
  totals.set(sku, (totals.get(sku) ?? 0) + quantity);
}
for (const [sku, total] of totals) console.log(`${sku} ${total}`);
