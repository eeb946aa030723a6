import { emptyFolder, filesIn, jaxb, type Row } from "../bench.ts";
import { findSet, xjcArguments } from "../inputs/corpus.ts";
import { JAXB_VERSION, schemagenCommand, xjcCommand } from "../peers/jvm.ts";
import { BenchError, type Command, measure, run } from "../process.ts";

/** Schemas from the Java that xjc writes for ISO 20022. */
export const schemagen: Row = async function* (bench) {
  if (!bench.wants("iso20022")) return;
  const set = findSet(bench, "iso20022");
  const java = bench.folder("schemagen", "java");
  await run([...await xjcCommand(bench), "-d", java, ...xjcArguments(set)]);
  const sources = filesIn(java, ".java");
  const contender = (name: string, tool: Command) => {
    const folder = bench.folder("schemagen", name);
    const command = [...tool, "-d", folder, ...sources];
    return { name, command, folder, prepare: () => emptyFolder(folder) };
  };
  const contenders = [
    contender("jaxb schemagen", jaxb("schemagen")),
    contender(`schemagen ${JAXB_VERSION}`, await schemagenCommand(bench)),
  ];
  const [ours, theirs] = await measure(contenders, bench.runs(5));
  const [a, b] = contenders.map(({ folder }) => filesIn(folder, ".xsd").length);
  if (a !== b) throw new BenchError(`${a} schemas, and ${b} from schemagen.`);
  yield {
    title: `${set.name}, ${sources.length} files`,
    measurements: [ours, theirs],
  };
  const measured = theirs.seconds / ours.seconds;
  yield { subject: "times schemagen's speed", measured, atLeast: 5 };
};
