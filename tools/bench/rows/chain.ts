import { join } from "node:path";
import {
  type Bench,
  emptyFolder,
  filesIn,
  jaxb,
  MEGABYTE,
  type Row,
} from "../bench.ts";
import { extensionChain } from "../inputs/projects.ts";
import { measure } from "../process.ts";

/** TypeScript for types that each extend the one before: 1,000 of them, and a quarter of that. */
export const chain: Row = async function* (bench) {
  if (!bench.wants("extensions")) return;
  const lengths = [250, 1000].map((length) => bench.size(length));
  const contenders = lengths.map((length) => contender(bench, length));
  const measurements = await measure(contenders, bench.runs(5));
  const secondsPerByte = [];
  for (const [index, measurement] of measurements.entries()) {
    const bytes = filesIn(contenders[index].output, ".ts")
      .reduce((sum, path) => sum + Deno.statSync(path).size, 0);
    const size = `${(bytes / MEGABYTE).toPrecision(2)} MB written`;
    const title = `${lengths[index]} extensions, ${size}`;
    yield { title, measurements: [measurement] };
    secondsPerByte.push(measurement.seconds / bytes);
  }
  yield {
    subject: "times as long for each byte written, at four times the length",
    measured: secondsPerByte[1] / secondsPerByte[0],
    atMost: 1,
  };
};

function contender(bench: Bench, length: number) {
  const folder = bench.folder("chain", `${length}`);
  const [schema, output] = ["chain.xsd", "out"].map((name) =>
    join(folder, name)
  );
  Deno.writeTextFileSync(schema, extensionChain(length));
  return {
    name: "jaxb xjc",
    command: jaxb("xjc", "--language", "typescript", "-d", output, schema),
    output,
    prepare: () => emptyFolder(output),
  };
}
