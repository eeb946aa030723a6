import {
  type Command,
  type ExitCode,
  printVersion,
  unknown,
  UsageError,
} from "./command.ts";
import { Terminal } from "./terminal.ts";

interface CommandEntry {
  readonly summary: string;
  load(): Promise<{ command: Command }>;
}

/** Each command's code is loaded only when it is called. */
export const COMMANDS: Readonly<Record<string, CommandEntry>> = {
  generate: {
    summary: "Run the stale executions of jaxb.config.ts",
    load: () => import("./commands/generate.ts"),
  },
  list: {
    summary: "Show each execution, why it is stale, and its files",
    load: () => import("./commands/list.ts"),
  },
  clean: {
    summary: "Remove what jaxb wrote",
    load: () => import("./commands/clean.ts"),
  },
  update: {
    summary: "Fetch the pinned remote schemas again",
    load: () => import("./commands/update.ts"),
  },
  init: {
    summary: "Write a config, also from a pom.xml",
    load: () => import("./commands/init.ts"),
  },
  xjc: {
    summary: "Generate Java or TypeScript once, with xjc's flags",
    load: () => import("./commands/xjc.ts"),
  },
  schemagen: {
    summary: "Derive schemas from classes once",
    load: () => import("./commands/schemagen.ts"),
  },
  validate: {
    summary: "Validate documents once",
    load: () => import("./commands/validate.ts"),
  },
  sample: {
    summary: "Write a valid document for a schema",
    load: () => import("./commands/sample.ts"),
  },
  diff: {
    summary: "List what changed between two schemas, and what that breaks",
    load: () => import("./commands/diff.ts"),
  },
};

const HELP_FLAGS = ["--help", "-h", "-help"];
const VERSION_FLAGS = ["--version", "-V"];

/** Runs the `jaxb` command. */
export async function main(
  args: readonly string[],
  terminal: Terminal = new Terminal(),
): Promise<ExitCode> {
  try {
    return await dispatch(args, terminal);
  } catch (thrown) {
    const failure = await import("./failure.ts").catch((refusal) => {
      // Where Deno loads modules lazily, even ours may need --allow-read.
      terminal.message(`error: ${refusal.message}`);
    });
    const command = Object.hasOwn(COMMANDS, args[0]) ? args[0] : undefined;
    return failure?.reportFailure(thrown, terminal, command) ?? 2;
  } finally {
    terminal.clearProgress();
  }
}

async function dispatch(
  [name, ...args]: readonly string[],
  terminal: Terminal,
): Promise<ExitCode> {
  if (name === "help" && args.length > 0) {
    return dispatch([args[0], "--help"], terminal);
  }
  if (name === undefined || name === "help" || HELP_FLAGS.includes(name)) {
    const { generalHelp } = await import("./help.ts");
    if (name === undefined) {
      terminal.message(generalHelp(terminal.err, COMMANDS));
    } else terminal.print(generalHelp(terminal.out, COMMANDS));
    return name === undefined ? 2 : 0;
  }
  if (VERSION_FLAGS.includes(name)) return printVersion(terminal);
  if (!Object.hasOwn(COMMANDS, name)) throw notACommand(name);
  const { command } = await COMMANDS[name].load();
  if (!asksForHelp(args)) return command.run(args, terminal);
  const { commandHelp } = await import("./help.ts");
  terminal.print(commandHelp(terminal.out, name, command));
  return 0;
}

function notACommand(word: string): UsageError {
  if (!word.startsWith("-")) {
    return unknown("command", word, Object.keys(COMMANDS));
  }
  const error = unknown("flag", word, ["--help", "--version"]);
  const hint = `The command comes first, as in "jaxb generate ${word}".`;
  return error.hint ? error : new UsageError(error.message, hint);
}

function asksForHelp(args: readonly string[]): boolean {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return args.slice(0, end).some((arg) => HELP_FLAGS.includes(arg));
}
