import {
  type AnyOptionTable,
  flagsOf,
  type ValuesOf,
} from "../api/options/option.ts";
import { didYouMean } from "../diagnostics/nearest.ts";
import { asUsageError, type HelpRow, unknown, UsageError } from "./command.ts";

/** A flag that belongs to one command alone, and is no option of an engine. */
export interface Flag {
  readonly meaning: string;
  /** The name of its value in the help. A flag with none is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly multiple?: true;
  readonly mayBeEmpty?: true;
  readonly short?: string;
}

export type Flags = Readonly<Record<string, Flag>>;

export type FlagValues<Table extends Flags> = {
  readonly [Name in keyof Table]?: Table[Name] extends { multiple: true }
    ? string[]
    : Table[Name] extends { choices: readonly (infer Choice)[] } ? Choice
    : Table[Name] extends { value: string } ? string
    : true;
};

export interface CommandCall<Table extends Flags, Options> {
  readonly flags: FlagValues<Table>;
  readonly options: Partial<Options>;
  readonly operands: readonly string[];
}

export const CONFIG_FLAG = {
  config: {
    value: "file",
    short: "c",
    meaning: "The config; by default the nearest jaxb.config.ts",
  },
} as const;

export const QUIET_FLAG = {
  quiet: { short: "q", meaning: "Print errors alone" },
} as const;

export const REPORTER_FLAG = {
  reporter: {
    value: "name",
    choices: ["pretty", "line", "json", "junit", "github", "markdown", "svrl"],
    meaning: "How to report",
  },
} as const;

export type ReporterName = typeof REPORTER_FLAG.reporter.choices[number];

/**
 * Reads `--long`, `--long=value` and `-s` flags: the command's own, and those
 * that `declared` has with two dashes. Throws a UsageError.
 */
export async function parseFlags<
  const Table extends Flags,
  Declared extends AnyOptionTable,
>(
  args: readonly string[],
  own: Table,
  declared?: Declared,
): Promise<CommandCall<Table, ValuesOf<Declared>>> {
  // With no flags to parse, we avoid loading node:util, which takes a third as
  // long as starting Deno.
  if (!args.some((arg) => arg.startsWith("-"))) {
    return { flags: {}, options: {}, operands: args };
  }
  const ofOptions = longFlagsOf(declared);
  const table: Flags = { ...Object.fromEntries(ofOptions), ...own };
  // A long flag with one dash is refused here. Otherwise -check would be read
  // as -c with the value "heck".
  const slip = args.find((arg) =>
    /^-\w\w/.test(arg) && Object.hasOwn(table, arg.slice(1))
  );
  if (slip) throw unknown("flag", slip, [`-${slip}`]);
  const { parseArgs } = await import("node:util");
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options: Object.fromEntries(
      Object.entries(table).map(([name, { value, multiple, short }]) => [name, {
        type: value ? "string" as const : "boolean" as const,
        multiple: multiple ?? false,
        ...(short && { short }),
      }]),
    ),
    strict: false,
    tokens: true,
  });
  const options: Record<string, unknown> = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(table, token.name)) {
      const typed = args[token.index].split("=")[0];
      throw unknown("flag", typed, Object.keys(table).map((key) => `--${key}`));
    }
    checkValue(token.rawName, table[token.name], token);
    const flag = ofOptions.get(token.name);
    if (!flag) continue;
    const { key, read } = flag;
    options[key] = asUsageError(() => read(token.value ?? "", options[key]));
  }
  return {
    flags: values as FlagValues<Table>,
    options: options as Partial<ValuesOf<Declared>>,
    operands: positionals,
  };
}

/** The declared flags that have two dashes, by their names without them. */
function longFlagsOf(declared: AnyOptionTable = {}) {
  return new Map(
    flagsOf(declared).flatMap((flag) =>
      flag.names.filter((name) => name.startsWith("--"))
        .map((name) => [name.slice(2), flag] as const)
    ),
  );
}

export function describeFlags(
  own: Flags,
  declared?: AnyOptionTable,
): HelpRow[] {
  const table: Flags = { ...Object.fromEntries(longFlagsOf(declared)), ...own };
  return Object.entries(table).map(([name, flag]) => [
    `${flag.short ? `-${flag.short}, ` : ""}--${name}` +
    (flag.value ? ` <${flag.value}>` : ""),
    flag.meaning + (flag.choices ? `: ${flag.choices.join(", ")}` : ""),
  ]);
}

function checkValue(
  name: string,
  flag: Flag,
  { value, inlineValue }: { value?: string; inlineValue?: boolean },
): void {
  if (!flag.value) {
    if (value !== undefined) throw new UsageError(`${name} takes no value`);
  } else if (
    value === undefined || (value === "" && !flag.mayBeEmpty) ||
    (!inlineValue && value.startsWith("--"))
  ) {
    throw new UsageError(`${name} needs a value: ${name} <${flag.value}>`);
  } else if (flag.choices && !flag.choices.includes(value)) {
    throw new UsageError(
      `${name} is one of ${flag.choices.join(", ")}, not "${value}"`,
      didYouMean(value, flag.choices),
    );
  }
}
