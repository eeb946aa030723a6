import { benchPath, denoRun, jaxb, MEGABYTE, type Row } from "../bench.ts";
import { ORDERS, writeDocument } from "../inputs/documents.ts";
import { generateTypeScript } from "../inputs/generated.ts";
import { measure } from "../process.ts";

/** Streaming a gigabyte. */
export const memory: Row = async function* (bench) {
  if (!bench.wants(ORDERS.name)) return;
  const document = await writeDocument(bench, ORDERS, bench.size(1000));
  const { name, title, bytes, path, schema, records } = document;
  const generated = await generateTypeScript(bench, name, [schema]);
  const each = [
    ...denoRun(benchPath("workloads/each.ts")),
    path,
    generated,
    `${records}`,
  ];
  const measurements = await measure([
    {
      name: "jaxb validate",
      command: jaxb("validate", "--schema", schema, path),
    },
    { name: "unmarshalEach", command: each },
  ], 1);
  yield { title, bytes, measurements };
  for (const { name, peakBytes } of measurements) {
    yield {
      subject: `peak MB, ${name}`,
      measured: peakBytes / MEGABYTE,
      atMost: 200,
    };
  }
};
