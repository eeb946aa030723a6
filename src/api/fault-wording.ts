import { didYouMean, nearest } from "../diagnostics/nearest.ts";
import type { OptionFault } from "./option-rules.ts";

/**
 * Words a fault in an option as a message, which starts in lower case, and a
 * hint at the likely fix.
 */
export function wordingOf(
  fault: OptionFault,
): { message: string; hint?: string } {
  const key = String(fault.path.at(-1));
  const name = fault.path
    .map((part) => typeof part === "number" ? `[${part}]` : `.${part}`)
    .join("").slice(1);
  if ("problem" in fault) {
    const { problem, hint } = fault;
    return { message: name ? `${name}: ${problem}` : problem, hint };
  }
  if ("known" in fault) {
    return {
      message: `there is no option ${name}`,
      hint: keyHint(key, fault.known),
    };
  }
  const { expected, found, choices = [] } = fault;
  if (found === undefined && name) {
    return { message: `${name} is missing; it must be ${expected}` };
  }
  const message = `${name || "it"} must be ${expected}, not ${shown(found)}`;
  if (typeof found !== "string") return { message };
  const hint = expected.startsWith("a list")
    ? `Write ${key}: [${shown(found)}].`
    : didYouMean(found, choices);
  return { message, hint };
}

/**
 * The hint for an unknown option: one that it misspells or abbreviates, or else
 * the list of all. Three letters are too few to count as an abbreviation.
 */
function keyHint(key: string, known: readonly string[]): string {
  const lower = key.toLowerCase();
  const meant = nearest(key, known) ??
    known.find((each) =>
      lower.length > 3 && each.toLowerCase().startsWith(lower)
    );
  return meant
    ? `Did you mean ${meant}?`
    : `The options are: ${known.toSorted().join(", ")}.`;
}

/** A value as a message shows it. A string is cut off after 80 characters. */
export function shown(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.replace(/(?<=^.{80}).+/su, "…"));
  }
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) {
    return value.length > 0 ? "a list" : "an empty list";
  }
  if (typeof value !== "object" || !value) return String(value);
  const kind = value.constructor?.name ?? "Object";
  if (kind === "Object") return "an object";
  return `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
}
