/** Puts values, lists and counts into the words of an error message. */

const MAX_SHOWN = 60;
const MAX_LISTED = 10;

/** Shortens a long value, and shows the characters that cannot be seen. */
export function quote(text: string): string {
  const shown = text.length <= MAX_SHOWN
    ? text
    : text.slice(0, MAX_SHOWN).replace(/[\ud800-\udbff]$/, "") + "…";
  return `"${shown.replace(/[\p{Cc}\p{Cf}\p{Cs}]|(?! )\p{Z}/gu, reveal)}"`;
}

/** `"a", "b" or "c"`, with a count in place of the end of a long list. */
export function listValues(values: readonly string[]): string {
  const shown = values.slice(0, MAX_LISTED).map(quote);
  const more = values.length - shown.length;
  const last = more > 0 ? `${more} more` : shown.pop()!;
  return shown.length === 0 ? last : `${shown.join(", ")} or ${last}`;
}

export function counted(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}

function reveal(character: string): string {
  const named = { "\n": "\\n", "\r": "\\r", "\t": "\\t" }[character];
  const hex = character.codePointAt(0)!.toString(16).toUpperCase();
  return named ?? `&#x${hex};`;
}
