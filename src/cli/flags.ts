/**
 * Parses and describes a subcommand's flags. They come from two tables: the
 * command's own flags, and the options that it shares with the library's API.
 */
import {
  type AnyOptionTable,
  flagsOf,
  type ValuesOf,
} from "../api/options/option.ts";
import { didYouMean } from "../diagnostics/nearest.ts";
import { asUsageError, type HelpRow, unknown, UsageError } from "./command.ts";

/** A flag that belongs to one command alone, and is no option of the API. */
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
  /** The values of the API's options, each read into its own type. */
  readonly options: Partial<Options>;
  /** The arguments that are not flags. */
  readonly operands: readonly string[];
}

interface WrittenFlag {
  /** Its key in the table. */
  readonly name: string;
  /** As the user wrote it, with its dashes. */
  readonly written: string;
  /** A value that stands in the same argument. */
  readonly inline?: string;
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
export function parseFlags<
  const Table extends Flags,
  Declared extends AnyOptionTable,
>(
  args: readonly string[],
  own: Table,
  declared?: Declared,
): CommandCall<Table, ValuesOf<Declared>> {
  const ofOptions = longFlagsOf(declared);
  const table: Flags = { ...Object.fromEntries(ofOptions), ...own };
  // A long flag with one dash is refused here. Otherwise -check would be read
  // as -c with the value "heck".
  const slip = args.find((arg) =>
    /^-\w\w/.test(arg) && Object.hasOwn(table, arg.slice(1))
  );
  if (slip) throw unknown("flag", slip, [`-${slip}`]);
  const values: Record<string, true | string | string[]> = {};
  const options: Record<string, unknown> = {};
  let operands: string[] = [];
  const rest = args.values();
  const take = ({ name, written, inline }: WrittenFlag): void => {
    const takesNext = table[name].value && inline === undefined;
    const value = takesNext ? rest.next().value : inline;
    checkValue(written, table[name], value, inline !== undefined);
    const earlier = values[name];
    values[name] = table[name].multiple && value !== undefined
      ? [...Array.isArray(earlier) ? earlier : [], value]
      : value ?? true;
    const flag = ofOptions.get(name);
    if (!flag) return;
    const { key, read } = flag;
    options[key] = asUsageError(() => read(value ?? "", options[key]));
  };
  for (const arg of rest) {
    if (arg === "--") operands = [...operands, ...rest];
    else if (arg === "-" || !arg.startsWith("-")) operands.push(arg);
    else flagsIn(arg, table).forEach(take);
  }
  return {
    flags: values as FlagValues<Table>,
    options: options as Partial<ValuesOf<Declared>>,
    operands,
  };
}

/**
 * The flags in one argument. `--jobs=4` is one, and `-fj4` is `-f` and then `-j`
 * with the value 4. node:util's `parseArgs` reads them alike, but loading it takes
 * a third as long as starting Deno.
 */
function flagsIn(argument: string, table: Flags): WrittenFlag[] {
  const [typed] = argument.split("=");
  const names = Object.keys(table);
  const refusal = () => unknown("flag", typed, names.map((key) => `--${key}`));
  if (typed.startsWith("--")) {
    const name = typed.slice("--".length);
    if (!names.includes(name)) throw refusal();
    const inline = argument === typed
      ? undefined
      : argument.slice(typed.length + 1);
    return [{ name, written: typed, inline }];
  }
  const flags: WrittenFlag[] = [];
  for (let at = 1; at < argument.length; at++) {
    const name = names.find((key) => table[key].short === argument[at]);
    if (name === undefined) throw refusal();
    const inline = (table[name].value && argument.slice(at + 1)) || undefined;
    flags.push({ name, written: `-${argument[at]}`, inline });
    if (inline !== undefined) break;
  }
  return flags;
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
  value: string | undefined,
  isInline: boolean,
): void {
  if (!flag.value) {
    if (value !== undefined) throw new UsageError(`${name} takes no value`);
  } else if (
    value === undefined || (value === "" && !flag.mayBeEmpty) ||
    (!isInline && value.startsWith("--"))
  ) {
    throw new UsageError(`${name} needs a value: ${name} <${flag.value}>`);
  } else if (flag.choices && !flag.choices.includes(value)) {
    throw new UsageError(
      `${name} is one of ${flag.choices.join(", ")}, not "${value}"`,
      didYouMean(value, flag.choices),
    );
  }
}
