import { emptyFolder, filesIn, jaxb, type Row } from "../bench.ts";
import { readCorpus, xjcArguments } from "../inputs/corpus.ts";
import { packagedJaxb } from "../package.ts";
import { JAXB_VERSION, xjcCommand } from "../peers/jvm.ts";
import { BenchError, type Command, measure, run } from "../process.ts";
import { geometricMean } from "../report.ts";

const LARGE_SET_FILES = 500;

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
      contender("jaxb xjc, packaged", await packagedJaxb(bench, "xjc")),
      contender("jaxb xjc, from source", jaxb("xjc")),
      {
        ...contender(`xjc ${JAXB_VERSION}`, await xjcCommand(bench)),
        roundsPerRun: 3,
      },
    ];
    // Else the peak memory would be that of filling Deno's code cache.
    for (const { command } of contenders.slice(0, 2)) await run(command);
    const measurements = await measure(contenders, bench.runs(7));
    const counts = contenders.map(({ folder }) =>
      filesIn(folder, ".java").length
    );
    if (new Set(counts).size > 1) {
      throw new BenchError(`${set.name}: ${counts.join(", ")} files.`);
    }
    yield { title: `${set.name}, ${counts[0]} files`, measurements };
    const [packaged, fromSource, theirs] = measurements;
    results.push({
      name: set.name,
      isLarge: counts[0] > LARGE_SET_FILES,
      packaged: theirs.seconds / packaged.seconds,
      fromSource: theirs.seconds / fromSource.seconds,
      memory: packaged.peakBytes / theirs.peakBytes,
    });
  }
  if (results.length === 0) return;
  const mean = `geometric mean of ${results.length} sets`;
  yield {
    subject: `times xjc's speed, packaged, ${mean}`,
    measured: geometricMean(results.map(({ packaged }) => packaged)),
    atLeast: 12,
  };
  yield {
    subject: `times xjc's speed, from source, ${mean}`,
    measured: geometricMean(results.map(({ fromSource }) => fromSource)),
    atLeast: 7.5,
  };
  for (const { name, packaged } of results.filter(({ isLarge }) => isLarge)) {
    const subject = `times xjc's speed, packaged, ${name}`;
    yield { subject, measured: packaged, atLeast: 10 };
  }
  yield {
    subject: `share of xjc's memory, packaged, ${mean}`,
    measured: geometricMean(results.map(({ memory }) => memory)),
    atMost: 0.45,
  };
};
