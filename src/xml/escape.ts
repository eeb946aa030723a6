const REFERENCES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

const reference = (character: string): string => REFERENCES[character];

/**
 * Escapes character data. CR is escaped too, since a parser would turn a
 * literal one into LF (XML 1.0 §2.11).
 */
export function escapeText(text: string): string {
  return /[&<>\r]/.test(text) ? text.replace(/[&<>\r]/g, reference) : text;
}

/**
 * Escapes a value for double quotes. Tabs and line ends are escaped too, since
 * a parser would turn literal ones into spaces (§3.3.3).
 */
export function escapeAttribute(text: string): string {
  return /[&<"\t\n\r]/.test(text)
    ? text.replace(/[&<"\t\n\r]/g, reference)
    : text;
}

/** Whether XML 1.0 can hold the code point at all (§2.2). */
export function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) ||
    (code >= 0x10000 && code <= 0x10ffff);
}

/** The index of the first character that XML cannot hold, or -1. */
export function findIllegalCharacter(text: string): number {
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 0x20 && unit < 0xd800) continue;
    const code = text.codePointAt(i)!;
    if (!isXmlCharacter(code)) return i;
    if (code > 0xffff) i++;
  }
  return -1;
}

/** Names a character as Unicode does: `U+000B`. */
export function codePointName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** `\uXXXX` for each UTF-16 code unit, as Java and TypeScript write it. */
export function unicodeEscape(text: string): string {
  let escaped = "";
  for (let i = 0; i < text.length; i++) {
    escaped += "\\u" + text.charCodeAt(i).toString(16).padStart(4, "0");
  }
  return escaped;
}
