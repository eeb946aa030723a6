/**
 * Character classes for the XML scanner, which reads a one-byte "code" in place
 * of each UTF-16 code unit. An ASCII character is its own code.
 *
 * The modules that scan copy these into constants of their own. The JavaScript
 * engine folds a local constant into the machine code, but loads an imported
 * one at each use.
 */

export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const BANG = 0x21;
export const QUOTE = 0x22;
export const AMPERSAND = 0x26;
export const APOSTROPHE = 0x27;
export const SLASH = 0x2f;
export const SEMICOLON = 0x3b;
export const LESS = 0x3c;
export const EQUALS = 0x3d;
export const GREATER = 0x3e;
export const QUESTION = 0x3f;
export const CLOSE_BRACKET = 0x5d;

/** The code of every legal character beyond ASCII. */
export const NON_ASCII = 0x80;
/** The code of an illegal character beyond ASCII, and of the end of the input. */
export const STOP = 0;

function table(test: (character: string) => boolean): Uint8Array {
  const members = new Uint8Array(256);
  for (let code = SPACE; code < NON_ASCII; code++) {
    members[code] = Number(test(String.fromCharCode(code)));
  }
  members[NON_ASCII] = 1;
  return members;
}

/**
 * The codes that may be part of a name. This is a rough test: each new name is
 * checked in full, once.
 */
export const IN_NAME: Uint8Array = table((c) => /[\w:.-]/.test(c));
/** The codes that need no special handling in text. */
export const PLAIN_IN_TEXT: Uint8Array = table((c) => !"<&>".includes(c));
/** The codes that need no special handling in an attribute value. */
export const PLAIN_IN_VALUE: Uint8Array = table((c) => !"<&\"'".includes(c));

export function isBlank(text: string): boolean {
  return !/[^ \t\n\r]/.test(text);
}

/**
 * The characters, besides the C0 controls, that XML 1.1 allows only as references
 * (§2.2).
 */
export const RESTRICTED_CHARACTER = /[\x7f-\x84\x86-\x9f]/g;

/**
 * XML 1.1 §2.11: turns NEL and LS into the line ends of XML 1.0, and keeps the length.
 * CR NEL is one line end, as CR LF is, but CR LS is two.
 */
export function translateLineEnds(text: string): string {
  return text.replace(/[\x85\u2028]|\r(?=\u2028)/g, "\n");
}
