/** Runs commands, and measures their time and memory. */
export type Command = readonly string[];

/** A tool or an input is missing, or a command failed. */
export class BenchError extends Error {}

export interface Contender {
  readonly name: string;
  readonly command: Command;
  /** Runs before each run, outside the clock. */
  readonly prepare?: () => void;
  /** Whether the command repeats its work and prints the seconds of each turn, as JSON. */
  readonly warm?: boolean;
  /** A slow peer may sit out some rounds: with 3, it runs in every third. */
  readonly roundsPerRun?: number;
}

export interface Measurement {
  readonly name: string;
  /** The median. */
  readonly seconds: number;
  /** NaN where it is not measured. */
  readonly peakBytes: number;
}

/** Beyond this, neither cold caches nor the memory probe can move a median. */
const LONG_RUN_SECONDS = 0.5;

/** Gives the standard output. A failed run is never measured. */
export async function run([program, ...args]: Command): Promise<string> {
  const options = { args, env: { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1" } };
  let output: Deno.CommandOutput;
  try {
    output = await new Deno.Command(program, options).output();
  } catch (thrown) {
    if (!(thrown instanceof Deno.errors.NotFound)) throw thrown;
    throw new BenchError(
      `Cannot run ${program}: install it, or add it to PATH.`,
    );
  }
  const [stdout, stderr] = [output.stdout, output.stderr]
    .map((bytes) => new TextDecoder().decode(bytes));
  if (output.success) return stdout;
  const line = [program, ...args].join(" ").slice(0, 500);
  const said = (stdout + stderr).slice(-1500);
  throw new BenchError(`Exit ${output.code} from ${line}\n${said}`);
}

/**
 * A first round fills the caches and takes the peak memory. Then the contenders
 * take turns, so that a slow spell of the machine falls on all of them.
 */
export async function measure(
  contenders: readonly Contender[],
  runs: number,
): Promise<Measurement[]> {
  const records = [];
  for (const contender of contenders) records.push(await firstRun(contender));
  for (let round = 0; round < runs; round++) {
    for (const { contender, counted } of records) {
      const due = Math.ceil((round + 1) / (contender.roundsPerRun ?? 1));
      if (counted.length < due) counted.push(await timed(contender));
    }
  }
  return records.map(({ contender: { name }, counted, peakBytes }) => (
    { name, seconds: median(counted.flat()), peakBytes }
  ));
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

async function firstRun(contender: Contender) {
  const log = Deno.makeTempFileSync();
  try {
    const probe = ["time", "--format=%M", `--output=${log}`];
    const command = [...probe, ...contender.command];
    const seconds = await timed({ ...contender, command });
    const counts = contender.warm || seconds[0] > LONG_RUN_SECONDS;
    const peakBytes = Number(Deno.readTextFileSync(log)) * 1024;
    return { contender, counted: counts ? [seconds] : [], peakBytes };
  } finally {
    Deno.removeSync(log);
  }
}

/** The seconds of the whole process, or of each turn of a warm one. */
async function timed({ command, prepare, warm }: Contender): Promise<number[]> {
  prepare?.();
  const start = performance.now();
  const stdout = await run(command);
  return warm ? JSON.parse(stdout) : [(performance.now() - start) / 1000];
}
