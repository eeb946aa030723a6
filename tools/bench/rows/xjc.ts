import { emptyFolder, filesIn, jaxb, type Row } from "../bench.ts";
import { readCorpus, xjcArguments } from "../inputs/corpus.ts";
import { JAXB_VERSION, xjcCommand } from "../peers/jvm.ts";
import { BenchError, type Command, measure } from "../process.ts";
import { geometricMean } from "../report.ts";

/** Java from each set that xjc compiles, into an empty folder. */
export const xjc: Row = async function* (bench) {
  const results = [];
  for (const set of readCorpus(bench)) {
    if (set.java !== "same" || !bench.wants(set.name)) continue;
    const contender = (name: string, tool: Command) => {
      const folder = bench.folder("xjc", set.name, name);
      const command = [...tool, "-d", folder, ...xjcArguments(set)];
      return { name, command, folder, prepare: () => emptyFolder(folder) };
    };
    const contenders = [
      contender("jaxb xjc", jaxb("xjc")),
      contender(`xjc ${JAXB_VERSION}`, await xjcCommand(bench)),
    ];
    const [ours, theirs] = await measure(contenders, bench.runs(9));
    const [a, b] = contenders.map(({ folder }) =>
      filesIn(folder, ".java").length
    );
    if (a !== b) {
      throw new BenchError(`${set.name}: ${a} files, and ${b} from xjc.`);
    }
    yield { title: `${set.name}, ${a} files`, measurements: [ours, theirs] };
    const speed = theirs.seconds / ours.seconds;
    results.push({
      name: set.name,
      speed,
      memory: ours.peakBytes / theirs.peakBytes,
    });
  }
  if (results.length === 0) return;
  const [slowest] = results.toSorted((a, b) => a.speed - b.speed);
  const [largest] = results.toSorted((a, b) => b.memory - a.memory);
  yield {
    subject: `times xjc's speed, geometric mean of ${results.length} sets`,
    measured: geometricMean(results.map(({ speed }) => speed)),
    atLeast: 8,
  };
  yield {
    subject: `times xjc's speed, at worst (${slowest.name})`,
    measured: slowest.speed,
    atLeast: 4,
  };
  yield {
    subject: `share of xjc's memory, at worst (${largest.name})`,
    measured: largest.memory,
    atMost: 0.5,
  };
};
