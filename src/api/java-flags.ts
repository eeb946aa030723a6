/** Command lines in the style of the Java tools: one dash, and `@files`. */
import { didYouMean } from "../diagnostics/nearest.ts";
import { readBytes } from "../io/files.ts";
import { resolvePath } from "../io/locations.ts";
import { decodeText } from "../xml/decode.ts";
import {
  type AnyOptionTable,
  flagsOf,
  type OptionTable,
  refuseFlag,
} from "./options/option.ts";

/**
 * The flags of a command that mirrors a Java tool, such as xjc. `Call` is the
 * object of options that its command line is parsed into.
 */
export interface JavaTool<Call> {
  readonly options: OptionTable<Call>;
  /**
   * The flags of the Java tool that we do not support, each with a hint on what
   * to do instead.
   */
  readonly refused: Readonly<Record<string, string>>;
  /**
   * Handles an argument that is not a declared flag. Returns what it adds to
   * the call, or undefined if it is invalid.
   */
  other(argument: string, call: Call): Call | undefined;
}

/**
 * Parses a command line into the tool's options. `root` is the folder in which
 * an `@file` is looked for. Throws a DiagnosticError.
 */
export function readJavaFlags<Call extends object>(
  args: readonly string[],
  tool: JavaTool<Partial<Call>>,
  root?: string,
): Partial<Call> {
  const flags = flagsOf(tool.options as AnyOptionTable);
  const values: Record<string, unknown> = {};
  const call = values as Partial<Call>;
  const rest = args.flatMap((arg) => expand(arg, root)).values();
  for (const argument of rest) {
    const [, name = argument, inline] = /^(--[^=]+)=(.*)/s.exec(argument) ?? [];
    if (Object.hasOwn(tool.refused, name)) {
      refuseFlag(`The flag ${name} is not supported`, tool.refused[name]);
    }
    const flag = flags.find(({ names }) => names.includes(name));
    if (!flag) {
      const added = tool.other(argument, call) ?? refuseFlag(
        `Unknown flag "${name}"`,
        didYouMean(name, flags.flatMap(({ names }) => names)),
      );
      Object.assign(values, added);
      continue;
    }
    // `value` names the flag's argument in the help, so a switch has none.
    const { key, value, read } = flag;
    if (value === undefined && inline !== undefined) {
      refuseFlag(`${name} takes no value`);
    }
    const text = (value === undefined ? "" : inline ?? rest.next().value) ??
      refuseFlag(`${name} needs a value: ${name} <${value}>`);
    values[key] = read(text, values[key]);
  }
  return call;
}

/** `@file` stands for the arguments in that file. */
function expand(argument: string, root: string | undefined): string[] {
  if (!argument.startsWith("@")) return [argument];
  const path = resolvePath(argument.slice(1), root);
  const bytes = readBytes(path) ??
    refuseFlag(`There is no argument file ${path}`);
  const words = decodeText(bytes, path).match(/"[^"]*"|\S+/g) ?? [];
  return words.map((word) => word.replace(/^"(.*)"$/s, "$1"));
}
