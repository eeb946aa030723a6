import { type ExitCode, printVersion, unknown, UsageError } from "./command.ts";
import { COMMANDS } from "./commands.ts";
import { Terminal } from "./terminal.ts";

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
    return failure?.reportFailure(thrown, terminal, args[0]) ?? 2;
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
    if (name === undefined) terminal.message(generalHelp(terminal.err));
    else terminal.print(generalHelp(terminal.out));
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
