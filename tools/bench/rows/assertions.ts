import { join } from "node:path";
import { type Bench, jaxb, MEGABYTE, type Row } from "../bench.ts";
import { ORDERS, writeDocument } from "../inputs/documents.ts";
import { xerces11Command } from "../peers/xerces-1.1.ts";
import { type Contender, measure } from "../process.ts";

const LAST_ATTRIBUTE =
  '<xs:attribute name="gift" type="xs:boolean" default="false"/>';
const ASSERTION = '<xs:assert xpathDefaultNamespace="##targetNamespace" ' +
  'test="sum(line/price) le 25000 and (not(@gift) or count(line) le 5)"/>';

/** The orders, with an assertion of XSD 1.1 on each. */
export const assertions: Row = async function* (bench) {
  if (!bench.wants(ORDERS.name)) return;
  const schema = schemaWithAssertion(bench);
  const ours = (name: string, path: string): Contender => (
    { name, command: jaxb("validate", "--schema", schema, path) }
  );
  const { title, bytes, path } = await writeDocument(
    bench,
    ORDERS,
    bench.size(20),
  );
  const [small, xerces] = await measure([
    ours("jaxb validate", path),
    {
      name: "Xerces 2.12.2 for XSD 1.1",
      command: [...await xerces11Command(bench), schema, path],
    },
  ], bench.runs(3));
  yield { title, bytes, measurements: [small, xerces] };
  yield {
    subject: "times Xerces's speed",
    measured: xerces.seconds / small.seconds,
    atLeast: 3,
  };

  const large = await writeDocument(bench, ORDERS, bench.size(1000));
  const measurements = await measure([ours("jaxb validate", large.path)], 1);
  yield { title: large.title, bytes: large.bytes, measurements };
  yield {
    subject: `peak MB, ${large.title}`,
    measured: measurements[0].peakBytes / MEGABYTE,
    atMost: 200,
  };
};

function schemaWithAssertion(bench: Bench): string {
  const plain = Deno.readTextFileSync(ORDERS.schema);
  if (!plain.includes(LAST_ATTRIBUTE)) {
    throw new Error("The type of an order has changed");
  }
  const path = join(bench.folder("assertions"), "orders.xsd");
  Deno.writeTextFileSync(
    path,
    plain.replace(LAST_ATTRIBUTE, LAST_ATTRIBUTE + ASSERTION),
  );
  return path;
}
