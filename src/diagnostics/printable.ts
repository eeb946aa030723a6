/**
 * Replaces control characters, so that a user's text cannot move the terminal's
 * cursor or reverse the direction of the line.
 */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => character === "\t" ? " " : "\ufffd",
  );
}
