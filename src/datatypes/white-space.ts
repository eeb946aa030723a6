/** The whiteSpace facet (Datatypes §4.3.6). */
import type { WhiteSpace } from "./datatype.ts";

const SPACE = 0x20;

/** Returns the text itself when there is nothing to change. */
export function normalize(text: string, whiteSpace: WhiteSpace): string {
  if (whiteSpace === "collapse") return collapse(text);
  if (whiteSpace === "preserve" || !hasControl(text)) return text;
  return text.replace(/[\t\n\r]/g, " ");
}

export function collapse(text: string): string {
  if (isCollapsed(text)) return text;
  const spaced = text.replace(/[ \t\n\r]+/g, " ");
  const start = spaced.startsWith(" ") ? 1 : 0;
  return spaced.slice(start, spaced.endsWith(" ") ? -1 : undefined);
}

/** The items of a list. */
export function splitList(text: string): string[] {
  const collapsed = collapse(text);
  return collapsed === "" ? [] : collapsed.split(" ");
}

function isCollapsed(text: string): boolean {
  const last = text.length - 1;
  for (let i = 0; i <= last; i++) {
    const code = text.charCodeAt(i);
    if (code > SPACE) continue;
    if (code < SPACE || i === 0 || i === last) return false;
    if (text.charCodeAt(++i) <= SPACE) return false;
  }
  return true;
}

function hasControl(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    if (text.charCodeAt(i) < SPACE) return true;
  }
  return false;
}
