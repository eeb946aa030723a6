import { sha256 } from "../../io/hash.ts";
import type { Execution } from "../execution.ts";
import type { Hashes } from "./stamp.ts";

/**
 * A hash for each option of one of the config's executions. The next run
 * compares them one by one, so that it can say which option changed.
 */
export async function hashOptions(execution: Execution): Promise<Hashes> {
  const { step, outputDirectory } = execution;
  const options = Object.entries({
    step,
    outputDirectory,
    ...execution.options,
  })
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => a < b ? -1 : 1);
  const hashes = await Promise.all(
    options.map(([, value]) => sha256(canonical(value, []))),
  );
  return Object.fromEntries(options.map(([key], i) => [key, hashes[i]]));
}

/**
 * Whether the value holds a function at any depth. An instance of a class
 * counts as one, because of its methods. `within` lists the enclosing objects,
 * to stop at a cycle.
 */
export function holdsCode(value: unknown, within: unknown[] = []): boolean {
  if (typeof value === "function") return true;
  if (typeof value !== "object" || !value || within.includes(value)) {
    return false;
  }
  return !isPlain(value) ||
    Object.values(value).some((each) => holdsCode(each, [...within, value]));
}

/**
 * A text to hash for a value. Unlike JSON, it ignores the order of keys, and
 * also covers functions, maps, sets and cycles.
 */
function canonical(value: unknown, within: readonly unknown[]): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || !value || value instanceof RegExp) {
    return String(value);
  }
  if (value instanceof URL || value instanceof Date) {
    return JSON.stringify(value);
  }
  if (within.includes(value)) return "circular";
  const show = (each: unknown) => canonical(each, [...within, value]);
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) {
    return `[${[...value].map(show)}]`;
  }
  const members = Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(([key, each]) => `${show(key)}:${show(each)}`);
  return `${isPlain(value) ? "" : value.constructor}{${members.sort()}}`;
}

function isPlain(value: object): boolean {
  return [Object.prototype, Array.prototype, null].includes(
    Object.getPrototypeOf(value),
  );
}
