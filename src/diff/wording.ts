/** Phrases shared by the messages that describe changes between two schemas. */
import { quote } from "../datatypes/explain/wording.ts";
import type { QName } from "../xml/names.ts";

const MAX_LISTED = 6;

export function tagOf({ localName }: QName): string {
  return `<${localName}>`;
}

/** Such as `a, b and c`, with a count in place of the end of a long list. */
export function listed(items: readonly string[], word = "and"): string {
  const shown = items.length > MAX_LISTED
    ? [
      ...items.slice(0, MAX_LISTED - 1),
      `${items.length - MAX_LISTED + 1} more`,
    ]
    : items;
  return shown.length < 2
    ? shown.join("")
    : `${shown.slice(0, -1).join(", ")} ${word} ${shown.at(-1)}`;
}

export function quotedList(values: readonly string[]): string {
  return listed(values.map((value) => quote(value)));
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function times(count: number): string {
  if (count === Infinity) return "any number of times";
  return count === 1 ? "once" : count === 2 ? "twice" : `${count} times`;
}
