import { didYouMean } from "../diagnostics/nearest.ts";

/** The near miss, also under another prefix, or else all that is allowed. */
export function suggest(wrong: string, allowed: readonly string[]): string {
  const local = (name: string) => name.slice(name.indexOf(":") + 1);
  const namesake = allowed.find((name) => local(name) === local(wrong));
  if (namesake) return `Did you mean "${namesake}"? Check the namespace.`;
  return didYouMean(wrong, allowed) ??
    (allowed.length > 0 ? `Allowed: ${allowed.join(", ")}.` : "Remove it.");
}
