/**
 * Replaces control characters, so that a user's text cannot move the terminal's
 * cursor or reverse the direction of the line.
 */
export function printable(text: string): string {
  return text.replace(
    // `\p{Cc}` is the same, but would load Unicode's tables at every start.
    // deno-lint-ignore no-control-regex
    /[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
    (character) => character === "\t" ? " " : "\ufffd",
  );
}
