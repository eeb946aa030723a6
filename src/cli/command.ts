/** What the subcommands of `jaxb` share: their shape, and usage errors. */
import { diagnosticsOf } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/nearest.ts";
import type { Terminal } from "./terminal.ts";

/** 0: success. 1: the work failed. 2: a wrong call or config. */
export type ExitCode = 0 | 1 | 2;

/** What a module in `commands/` exports as `command`. */
export interface Command {
  /** What follows `jaxb <name>` in the usage line. */
  readonly usage: string;
  readonly description: string;
  /** Rows of flag and meaning; `describeFlags` makes them from a flag table. */
  options(): readonly HelpRow[];
  /** Rows of command line and what it does. */
  readonly examples: readonly HelpRow[];
  /** A thrown UsageError exits with 2, a DiagnosticError with 1. */
  run(args: readonly string[], terminal: Terminal): Promise<ExitCode>;
}

export type HelpRow = readonly [term: string, meaning: string];

/** A mistake on the command line, which gives exit code 2. */
export class UsageError extends Error {
  constructor(message: string, readonly hint?: string) {
    super(message);
    this.name = "UsageError";
  }
}

/** Runs code that reads flags, and whose DiagnosticError means a wrong call. */
export function asUsageError<T>(read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    const [{ message, hint }] = diagnosticsOf(thrown);
    throw new UsageError(message, hint);
  }
}

export async function printVersion(terminal: Terminal): Promise<ExitCode> {
  const { VERSION } = await import("../runner/version.ts");
  terminal.print(`jaxb ${VERSION}`);
  return 0;
}

/**
 * Whether a diagnostic is about a wrong option that is noticed only once the
 * work has begun, such as an unknown xjc plugin. Like a UsageError, it gives
 * exit code 2.
 */
export function isWrongCall({ code }: { readonly code: string }): boolean {
  return ["unsupported-option", "unknown-plugin", "bad-plugin-option"].includes(
    code,
  );
}

/** The error for a command, flag or value that is none of `known`. */
export function unknown(
  what: string,
  given: string,
  known: Iterable<string>,
): UsageError {
  return new UsageError(
    `Unknown ${what} "${given}"`,
    didYouMean(given, known),
  );
}
