import { didYouMean } from "../diagnostics/nearest.ts";

/**
 * A hint for a wrong name. It offers the same name under another prefix, or
 * else a similar name, or else lists all the allowed names.
 */
export function suggest(wrong: string, allowed: readonly string[]): string {
  const local = (name: string) => name.slice(name.indexOf(":") + 1);
  const namesake = allowed.find((name) => local(name) === local(wrong));
  if (namesake) return `Did you mean "${namesake}"? Check the namespace.`;
  return didYouMean(wrong, allowed) ??
    (allowed.length > 0 ? `Allowed: ${allowed.join(", ")}.` : "Remove it.");
}
