import { setTimeout } from "node:timers/promises";
import { type Bench, configure, emptyRun, jaxb, type Row } from "../bench.ts";
import { findSet } from "../inputs/corpus.ts";
import { mavenPluginCommand, PLUGIN_VERSION } from "../peers/jvm.ts";
import {
  BenchError,
  type Command,
  type Contender,
  measure,
  run,
} from "../process.ts";

/** The runner hashes a file again while its times are too recent to trust. */
const SETTLING_MILLISECONDS = 3500;

/** `generate` with nothing to do. */
export const fresh: Row = async function* (bench) {
  if (bench.wants("examples")) {
    // As `deno task generate`: a task starts in the project, beside its config.
    yield* compare(bench, "examples", jaxb("generate"), 3, []);
  }
  if (!bench.wants("netex")) return;
  const set = findSet(bench, "netex");
  const command = configure(bench.folder("fresh"), [{
    id: "netex",
    step: "xjc",
    sources: set.entry.map(set.path),
    xjbSources: set.bindings?.map(set.path),
    extension: set.extension,
  }]);
  yield* compare(bench, set.name, command, 8, [{
    name: `jaxb2-maven-plugin ${PLUGIN_VERSION}`,
    command: await mavenPluginCommand(bench, set),
  }]);
};

async function* compare(
  bench: Bench,
  title: string,
  command: Command,
  atMost: number,
  peers: readonly Contender[],
) {
  await run(command);
  await setTimeout(SETTLING_MILLISECONDS);
  await requireFresh(command);
  const contenders = [emptyRun(bench), { name: "jaxb generate", command }];
  const [empty, ours] = await measure(contenders, bench.runs(21));
  const others = await measure(peers, bench.runs(3));
  yield { title, measurements: [empty, ours, ...others] };
  const measured = ours.seconds / empty.seconds;
  yield { subject: `times the empty run, ${title}`, measured, atMost };
}

async function requireFresh(command: Command): Promise<void> {
  const report = JSON.parse(await run([...command, "--reporter", "json"]));
  for (const { id, status } of report.executions) {
    if (status === "ran") {
      throw new BenchError(`${id} ran with nothing changed.`);
    }
  }
}
