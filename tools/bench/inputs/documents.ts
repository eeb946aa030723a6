/** Large documents, made of records. The same size always gives the same bytes. */
import { join } from "node:path";
import { type Bench, benchPath, MEGABYTE } from "../bench.ts";
import { findExample, findSet } from "./corpus.ts";

export interface Template {
  readonly name: string;
  readonly schema: string;
  readonly head: string;
  readonly record: (index: number) => string;
  readonly tail: string;
}

export interface LargeDocument {
  readonly name: string;
  readonly title: string;
  readonly schema: string;
  readonly path: string;
  readonly bytes: number;
  readonly records: number;
}

const CITIES = ["Zürich", "Lyon", "Porto", "Leeds", "Malmö", "Turin", "Ghent"];
const GOODS = [
  "Linen thread",
  "Bone folder",
  "Nuts &amp; bolts",
  "Grey board",
  "Wheat paste",
];

export const ORDERS: Template = {
  name: "orders",
  schema: benchPath("inputs/orders.xsd"),
  head:
    '<?xml version="1.0" encoding="UTF-8"?>\n<orders xmlns="urn:example:orders">\n',
  record: order,
  tail: "</orders>\n",
};

/** The orders, and a bank statement with its entries repeated. */
export async function* largeDocuments(bench: Bench, megabytes: number) {
  if (bench.wants("orders")) yield writeDocument(bench, ORDERS, megabytes);
  if (bench.wants("statement")) {
    yield writeDocument(bench, statement(bench), megabytes);
  }
}

export function writeDocument(
  bench: Bench,
  template: Template,
  megabytes: number,
): Promise<LargeDocument> {
  const { name, schema, head, record, tail } = template;
  const path = join(bench.scratch, `${name}-${megabytes}.xml`);
  return bench.once(path, async () => {
    let records = 0;
    function* pieces() {
      yield head;
      for (let length = 0; length < megabytes * MEGABYTE;) {
        const batch = Array.from({ length: 100 }, () => record(records++)).join(
          "",
        );
        length += batch.length;
        yield batch;
      }
      yield tail;
    }
    await Deno.writeTextFile(path, ReadableStream.from(pieces()));
    const title = `${name}, ${megabytes} MB`;
    return {
      name,
      title,
      schema,
      path,
      records,
      bytes: Deno.statSync(path).size,
    };
  });
}

function statement(bench: Bench): Template {
  const { schema, text } = findExample(findSet(bench, "iso20022"), /<Ntry>/);
  const entries = text.match(/\s*<Ntry>.*?<\/Ntry>/gs)!;
  const start = text.indexOf(entries[0]);
  return {
    name: "statement",
    schema,
    head: text.slice(0, start),
    record: (index) => entries[index % entries.length],
    tail: text.slice(start + entries[0].length),
  };
}

function order(n: number): string {
  const lines = Array.from({ length: 1 + n % 5 }, (_, i) => line(n * 7 + i));
  const placed = `${date(n)}T${digits(n % 24, 2)}:${digits(n % 60, 2)}:00Z`;
  const status = pick(["open", "paid", "shipped"], n);
  const gift = n % 9 === 0 ? ' gift="true"' : "";
  const note = n % 4 === 0
    ? `    <note>Leave it at gate ${n % 40}.</note>\n`
    : "";
  return `  <order number="${
    1e9 + n
  }" placed="${placed}" status="${status}"${gift}>
    <customer country="${pick(["CH", "FR", "PT", "GB"], n)}">
      <name>Customer ${n}</name>
      <email>buyer${n}@example.org</email>
      <street>${1 + n % 200} Station Road</street>
      <city>${pick(CITIES, n)}</city>
    </customer>
${lines.join("")}${note}  </order>\n`;
}

function line(n: number): string {
  const price = `${n * 37 % 5000}.${digits(n % 100, 2)}`;
  const shipped = n % 3 ? `      <shipDate>${date(n)}</shipDate>\n` : "";
  return `    <line sku="${pick(["BND", "PPR", "TLS"], n)}-${
    digits(n % 99991, 5)
  }">
      <description>${pick(GOODS, n)}, size ${n % 50}</description>
      <quantity>${1 + n % 999}</quantity>
      <price currency="${pick(["CHF", "EUR", "USD"], n)}">${price}</price>
${shipped}    </line>\n`;
}

function date(n: number): string {
  return `${2020 + n % 7}-${digits(1 + n % 12, 2)}-${digits(1 + n % 28, 2)}`;
}

function digits(n: number, count: number): string {
  return String(n).padStart(count, "0");
}

function pick(values: readonly string[], n: number): string {
  return values[n % values.length];
}
