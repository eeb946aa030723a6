/** The types whose values are text with a form of its own. */

export function countCodePoints(text: string): number {
  let count = text.length;
  for (let i = 0; i < text.length; i++) {
    if ((text.charCodeAt(i) & 0xfc00) === 0xdc00) count--;
  }
  return count;
}

/** Datatypes §3.3.3. Two searches, since a repeated group costs stack on long text. */
export function isLanguage(text: string): boolean {
  return /^[a-zA-Z]{1,8}(?:-|$)/.test(text) &&
    !/[^-a-zA-Z0-9]|-(?![a-zA-Z0-9]{1,8}(?:-|$))/.test(text);
}

/**
 * Why a text is no URI reference (Datatypes §3.2.17), if it is none. Spaces and
 * letters beyond ASCII pass, because XLink §5.4 escapes them first.
 */
export function faultOfUri(text: string): string | undefined {
  if (/%(?![0-9A-Fa-f]{2})/.test(text)) {
    return '"%" must come before two hexadecimal digits; write %25 for itself';
  }
  const fragment = text.indexOf("#");
  if (fragment >= 0 && text.includes("#", fragment + 1)) {
    return 'only one "#" may appear; write the others as %23';
  }
  if (/^(?![A-Za-z][A-Za-z0-9+.-]*:[^#])[^:/?#]*:/.test(text)) {
    return 'the first ":" must stand between a scheme, such as https, and the rest';
  }
  return undefined;
}
