/**
 * `jaxb generate`. An execution is one piece of work in the config. It is stale
 * if its inputs, options or outputs have changed since it last ran, and fresh
 * otherwise.
 */
import { resolvePath } from "../../io/locations.ts";
import { PATH_DELIMITER } from "../../io/path-delimiter.ts";
import type { BuildTool } from "../../maven/artifacts.ts";
import { findProject, loadConfig } from "../../runner/config/load.ts";
import { isFailure } from "../../runner/report.ts";
import type { Shard } from "../../runner/selection.ts";
import { type Command, isWrongCall, UsageError } from "../command.ts";
import {
  CONFIG_FLAG,
  describeFlags,
  type FlagValues,
  parseFlags,
  QUIET_FLAG,
  REPORTER_FLAG,
} from "../flags.ts";
import { type GenerateCall, generateOnce } from "../generate-once.ts";

const FLAGS = {
  ...CONFIG_FLAG,
  force: { short: "f", meaning: "Run the executions even if they are fresh" },
  watch: { short: "w", meaning: "Run again whenever an input changes" },
  check: {
    meaning:
      "Write nothing; exit 1 if the files on disk differ from what would be generated",
  },
  "dry-run": { meaning: "Run nothing; say what is stale and why" },
  shard: {
    value: "i/n",
    meaning: "Do the i-th of n parts of the executions and documents",
  },
  jobs: {
    value: "count",
    short: "j",
    meaning:
      "Use this many threads; by default one for each core, when the work is long",
  },
  classpath: {
    value: "path",
    meaning: "For a build tool: its class path, which every execution then has",
    mayBeEmpty: true,
  },
  "local-repository": {
    value: "folder",
    meaning: "For Maven: its local repository",
  },
  ...REPORTER_FLAG,
  ...QUIET_FLAG,
  verbose: {
    short: "v",
    meaning:
      "List every reason, and each file that is read, written or removed",
  },
} as const;

type GenerateFlags = FlagValues<typeof FLAGS>;

/** The pairs of flags that cannot be given together. */
const EXCLUSIVE:
  readonly (readonly [keyof GenerateFlags, keyof GenerateFlags])[] = [
    ["check", "dry-run"],
    ["check", "watch"],
    ["dry-run", "watch"],
    ["quiet", "verbose"],
  ];

export const command: Command = {
  usage: "[id...] [options]",
  description:
    "Runs the stale executions of the config. With ids, it looks only at these and at those that they need.",
  options: () => describeFlags(FLAGS),
  examples: [
    ["jaxb generate", "Bring everything up to date"],
    ["jaxb generate orders --watch", "Keep one execution up to date"],
    [
      "jaxb generate --check --reporter github",
      "In CI: is the committed output current?",
    ],
    [
      "jaxb generate --shard 2/4 --reporter junit > report.xml",
      "One job of a matrix",
    ],
  ],

  async run(args, terminal) {
    const { flags, operands } = parseFlags(args, FLAGS);
    const call = callOf(flags, operands);
    const project = findProject(flags.config);
    if (flags.watch) return (await import("../watch.ts")).watch(project, call);
    const results = await generateOnce(
      await loadConfig(project),
      call,
      terminal,
    );
    if (!results.some(({ status }) => isFailure(status))) return 0;
    return results.some(({ diagnostics }) => diagnostics.some(isWrongCall))
      ? 2
      : 1;
  },
};

function callOf(flags: GenerateFlags, ids: readonly string[]): GenerateCall {
  for (const [one, other] of EXCLUSIVE) {
    if (flags[one] && flags[other]) {
      throw new UsageError(`--${one} cannot be used with --${other}`);
    }
  }
  const { force, quiet, verbose, reporter = "pretty", shard, jobs } = flags;
  if (jobs !== undefined && !/^[1-9]\d{0,2}$/.test(jobs)) {
    throw new UsageError(
      `--jobs is a whole number from 1 to 999, not "${jobs}"`,
    );
  }
  return {
    ids,
    force,
    quiet,
    verbose,
    reporter,
    buildTool: buildToolOf(flags),
    mode: flags.check ? "check" : flags["dry-run"] ? "dry-run" : "write",
    shard: shard === undefined ? undefined : shardOf(shard),
    jobs: jobs === undefined ? undefined : Number(jobs),
  };
}

function buildToolOf(flags: GenerateFlags): BuildTool {
  const { classpath, "local-repository": repository } = flags;
  return {
    classpath: classpath?.split(PATH_DELIMITER).filter(Boolean)
      .map((entry) => resolvePath(entry)),
    localRepository: repository && resolvePath(repository),
  };
}

function shardOf(text: string): Shard {
  const [, index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).map(
    Number,
  );
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(
    `--shard is i/n with i from 1 to n, not "${text}"`,
    "For the second of four jobs, write --shard 2/4.",
  );
}
