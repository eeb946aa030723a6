/**
 * Turns the faults found in a user's config into messages with a place and
 * advice. A fault's path is its keys from the top, such as
 * `["executions", 0, "sources"]`.
 */
import { shown, wordingOf } from "../../api/fault-wording.ts";
import { error, type Place } from "../../diagnostics/diagnostic.ts";
import { readText } from "../../io/files.ts";
import { ConfigError } from "../project.ts";
import { optionsOf, STEP_NAMES } from "./check.ts";
import { OTHER_VALUES, REFUSED } from "./refusals.ts";
import type { KeyPath, OptionFault } from "../../api/option-rules.ts";

/**
 * Makes one error of all the faults. Each diagnostic names the execution and
 * the key, with a hint where there is one.
 */
export function configErrorOf(
  faults: readonly OptionFault[],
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
    const { message, hint: usual } = wordingOf({ ...fault, path });
    const hint = adviceOn(fault, path, isExecution) ?? usual;
    const place = { file, ...placeIn(source, named ? id : undefined, path) };
    return error(
      "config",
      `In ${where}: ${message}`,
      place,
      hint ? { hint } : {},
    );
  }));
}

/**
 * Advice for the mistakes that are peculiar to a config, such as a Maven
 * plugin's name for an option, or an option in the wrong place.
 */
function adviceOn(
  fault: OptionFault,
  path: KeyPath,
  isExecution: boolean,
): string | undefined {
  const key = String(path.at(-1));
  // A fault has `known` for an unknown key, and `found` for a wrong value.
  if ("known" in fault) return keyAdvice(key, path.length === 1, isExecution);
  if (!("found" in fault)) return undefined;
  const { found } = fault;
  if (found instanceof RegExp) {
    return `Write { patterns: [${JSON.stringify(found.source)}] }.`;
  }
  if (typeof found !== "string") return undefined;
  if (key === "external") {
    return `Write external: [${found.split(/\s+/).map(shown).join(", ")}].`;
  }
  const others = Object.hasOwn(OTHER_VALUES, key) ? OTHER_VALUES[key] : {};
  return Object.hasOwn(others, found) ? others[found] : undefined;
}

/**
 * Advice for an unknown key. `isOwnKey` means that it stands directly in the
 * execution or config, and not in a nested object.
 */
function keyAdvice(
  key: string,
  isOwnKey: boolean,
  isExecution: boolean,
): string | undefined {
  if (Object.hasOwn(REFUSED, key)) return REFUSED[key];
  const steps = STEP_NAMES.filter((step) =>
    isOwnKey && Object.hasOwn(optionsOf(step), key)
  );
  if (steps.length === 0) return undefined;
  return isExecution
    ? `It is an option of the step ${steps.join(" and the step ")}.`
    : "It belongs in one of the executions.";
}

/**
 * Guesses the line and column of a fault, since an evaluated config keeps no
 * positions. The guess is the key's first mention in the text of the execution
 * that has this id.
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
    found = at;
    from = at;
  }
  if (found === undefined) return {};
  const lines = source.slice(0, found).replace(/^\ufeff/, "").split("\n");
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}
