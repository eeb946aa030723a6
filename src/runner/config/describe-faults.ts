import { error, type Place } from "../../diagnostics/diagnostic.ts";
import { didYouMean, nearest } from "../../diagnostics/nearest.ts";
import { readText } from "../../io/files.ts";
import { OPTIONS } from "./check.ts";
import { ConfigError } from "./error.ts";
import { OTHER_VALUES, REFUSED } from "./refusals.ts";
import type { Fault, KeyPath } from "./rules.ts";

interface Wording {
  readonly message: string;
  readonly hint?: string;
}

/** The error that names, for each fault, the execution, the key and the way out. */
export function configErrorOf(
  faults: readonly Fault[],
  config: unknown,
  file: string | undefined,
): ConfigError {
  const source = file === undefined ? "" : readText(file) ?? "";
  return new ConfigError(faults.map((fault) => {
    const [first, index, ...inner] = fault.path;
    const isExecution = first === "executions" && typeof index === "number";
    const id = isExecution
      ? Object(Object(config).executions[index]).id
      : undefined;
    const named = typeof id === "string" && id !== "";
    const where = !isExecution
      ? "the config"
      : named
      ? `execution "${id}"`
      : `executions[${index}]`;
    const path = isExecution ? inner : fault.path;
    const { message, hint } = wordingOf(fault, path, isExecution);
    const place = { file, ...placeIn(source, named ? id : undefined, path) };
    return error(
      "config",
      `In ${where}: ${message}`,
      place,
      hint ? { hint } : {},
    );
  }));
}

function wordingOf(fault: Fault, path: KeyPath, isExecution: boolean): Wording {
  const key = String(path.at(-1));
  const name = path
    .map((part) => typeof part === "number" ? `[${part}]` : `.${part}`)
    .join("").slice(1);
  if ("problem" in fault) {
    const { problem, hint } = fault;
    return { message: name ? `${name}: ${problem}` : problem, hint };
  }
  if ("known" in fault) {
    const isOwnKey = path.length === 1;
    const hint = keyHint(key, fault.known, isOwnKey, isExecution);
    return { message: `there is no option ${name}`, hint };
  }
  const { expected, found, choices = [] } = fault;
  if (found === undefined && name) {
    return { message: `${name} is missing; it must be ${expected}` };
  }
  return {
    message: `${name || "it"} must be ${expected}, not ${shown(found)}`,
    hint: valueHint(key, found, expected, choices),
  };
}

function keyHint(
  key: string,
  known: readonly string[],
  isOwnKey: boolean,
  isExecution: boolean,
): string {
  if (Object.hasOwn(REFUSED, key)) return REFUSED[key];
  const steps = Object.entries(OPTIONS)
    .filter(([, options]) => isOwnKey && Object.hasOwn(options, key))
    .map(([step]) => step);
  if (steps.length > 0) {
    return isExecution
      ? `It is an option of the step ${steps.join(" and the step ")}.`
      : "It belongs in one of the executions.";
  }
  const lower = key.toLowerCase();
  const meant = nearest(key, known) ??
    known.find((each) =>
      lower.length > 3 && each.toLowerCase().startsWith(lower)
    );
  return meant
    ? `Did you mean ${meant}?`
    : `The options are: ${known.toSorted().join(", ")}.`;
}

function valueHint(
  key: string,
  found: unknown,
  expected: string,
  choices: readonly string[],
): string | undefined {
  if (found instanceof RegExp) {
    return `Write { patterns: [${JSON.stringify(found.source)}] }.`;
  }
  if (typeof found !== "string") return undefined;
  if (expected.startsWith("a list")) {
    const items = key === "external" ? found.split(/\s+/) : [found];
    return `Write ${key}: [${items.map(shown).join(", ")}].`;
  }
  const others = Object.hasOwn(OTHER_VALUES, key) ? OTHER_VALUES[key] : {};
  if (Object.hasOwn(others, found)) return others[found];
  return didYouMean(found, choices);
}

function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) {
    return value.length > 0 ? "a list" : "an empty list";
  }
  if (value instanceof RegExp) return "a RegExp";
  return typeof value === "object" && value ? "an object" : String(value);
}

/**
 * A config is a program, so this is a guess from its text: the key's first
 * mention in the execution that has this id.
 */
function placeIn(source: string, id: string | undefined, path: KeyPath): Place {
  const idAt = id === undefined ? 0 : source.search(
    new RegExp(`\\bid["']?\\s*:\\s*["'\`]${RegExp.escape(id)}["'\`]`),
  );
  if (idAt < 0) return {};
  let found = id === undefined ? undefined : idAt;
  let from = Math.max(0, source.lastIndexOf("{", idAt));
  const nextId = /\bid["']?\s*:/g;
  nextId.lastIndex = idAt + 1;
  const end = id === undefined
    ? Infinity
    : nextId.exec(source)?.index ?? Infinity;
  for (const key of path.filter((part) => typeof part === "string")) {
    const mention = new RegExp(
      `(?<![\\w$])${RegExp.escape(key)}["']?\\s*:`,
      "g",
    );
    mention.lastIndex = from;
    const at = mention.exec(source)?.index;
    if (at === undefined || at >= end) break;
    found = from = at;
  }
  if (found === undefined) return {};
  const lines = source.slice(0, found).replace(/^\ufeff/, "").split("\n");
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}
