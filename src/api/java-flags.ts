/** Command lines in the style of the Java tools: one dash, and `@files`. */
import { fail } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/nearest.ts";
import { readBytes } from "../io/files.ts";
import { resolvePath } from "../io/locations.ts";
import { decodeText } from "../xml/decode.ts";

export interface JavaFlag<Call> {
  readonly meaning: string;
  /** The name of its value in the help. A flag with none is a switch. */
  readonly value?: string;
  apply(call: Call, value: string): void;
}

export interface JavaTool<Call> {
  readonly flags: Readonly<Record<string, JavaFlag<Call>>>;
  /** Flags of the real tool that we do not have, each with the way round. */
  readonly refused: Readonly<Record<string, string>>;
  /** Takes an argument that is in neither table; false if it cannot. */
  other(call: Call, argument: string): boolean;
}

/** The flag `-d`, which both tools have. */
export const OUTPUT_FLAG: JavaFlag<{ outputDirectory?: string }> = {
  value: "folder",
  meaning: "Where to write; by default the current folder",
  apply: (call, folder) => call.outputDirectory = folder,
};

/** The flag `-episode`, likewise. */
export const EPISODE_FLAG: JavaFlag<{ episodeFile?: string }> = {
  value: "file",
  meaning: "Write an episode, with which a later xjc run reuses the classes",
  apply: (call, file) => call.episodeFile = file,
};

/** Fills in `call`, or throws a DiagnosticError. */
export function readJavaFlags<Call>(
  args: readonly string[],
  tool: JavaTool<Call>,
  call: Call,
  root?: string,
): Call {
  const rest = args.flatMap((arg) => expand(arg, root)).values();
  for (const argument of rest) {
    const [, name = argument, inline] = /^(--[^=]+)=(.*)/s.exec(argument) ?? [];
    if (Object.hasOwn(tool.refused, name)) {
      refuse(`The flag ${name} is not supported`, tool.refused[name]);
    }
    if (Object.hasOwn(tool.flags, name)) {
      const { value, apply } = tool.flags[name];
      if (value === undefined && inline !== undefined) {
        refuse(`${name} takes no value`);
      }
      const given = value === undefined ? "" : inline ?? rest.next().value;
      apply(call, given ?? refuse(`${name} needs a value: ${name} <${value}>`));
    } else if (!tool.other(call, argument)) {
      refuse(
        `Unknown flag "${name}"`,
        didYouMean(name, Object.keys(tool.flags)),
      );
    }
  }
  return call;
}

export function oneOf<const Choice extends string>(
  flag: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  return choices.find((choice) => choice === value) ??
    refuse(`${flag} is one of ${choices.join(", ")}, not "${value}"`);
}

/** The flavour that a version of JAXB has. */
export function targetOf(version: string): "jakarta" | "javax" {
  if (["2.2", "2.3", "javax"].includes(version)) return "javax";
  if (["3.0", "4.0", "jakarta"].includes(version)) return "jakarta";
  refuse(
    `The target ${version} is not supported`,
    "Use 2.3 for javax.xml.bind (Java 7 and later), or 3.0 for jakarta.xml.bind.",
  );
}

export function refuse(message: string, hint?: string): never {
  fail("bad-flag", message, undefined, hint ? { hint } : undefined);
}

/** `@file` stands for the arguments in that file. */
function expand(argument: string, root: string | undefined): string[] {
  if (!argument.startsWith("@")) return [argument];
  const path = resolvePath(argument.slice(1), root);
  const bytes = readBytes(path) ?? refuse(`There is no argument file ${path}`);
  const words = decodeText(bytes, path).match(/"[^"]*"|\S+/g) ?? [];
  return words.map((word) => word.replace(/^"(.*)"$/s, "$1"));
}
