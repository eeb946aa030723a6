/** Where the characters of XML 1.1 differ from those of XML 1.0. */

/** §2.2: beyond the C0 controls, those that only a reference may give. */
export const RESTRICTED_CHARACTER = /[\x7f-\x84\x86-\x9f]/g;

/**
 * §2.11: turns NEL and LS into the line ends of XML 1.0, and keeps the length.
 * CR NEL is one line end, as CR LF is, but CR LS is two.
 */
export function translateLineEnds(text: string): string {
  return text.replace(/[\x85\u2028]|\r(?=\u2028)/g, "\n");
}
