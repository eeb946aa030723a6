/**
 * Reads an order, changes it and writes it.
 *
 *     deno run --allow-read examples/typescript/order.ts
 */
import { marshal, unmarshal, validate } from "@bindery/jaxb/runtime";
import { elements } from "./generated/orders/mod.ts";

const xml = await Deno.readFile(
  new URL("../samples/order.xml", import.meta.url),
);
const order = unmarshal(elements.order, xml);

if (order.buyer.$type === "Company") {
  console.log(`${order.buyer.name}, VAT number ${order.buyer.vatNumber}`);
}

const line = { number: 3, sku: "awl", quantity: 2 };
order.line.push({ ...line, price: { value: "4.10", currency: "EUR" } });
for (const { path, message } of validate(elements.order, order)) {
  console.log(`${path}: ${message}`);
}

order.line[2].sku = "AWL-0001";
console.log(marshal(elements.order, order, { indent: 2 }));
