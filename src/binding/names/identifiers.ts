/** What Java allows in a name (JLS §3.8, §3.9). */

const RESERVED = new Set(
  ("_ abstract assert boolean break byte case catch char class const " +
    "continue default do double else enum extends false final finally float " +
    "for goto if implements import instanceof int interface long native new " +
    "null package private protected public return short static strictfp " +
    "super switch synchronized this throw throws transient true try void " +
    "volatile while").split(" "),
);

/** The wrapper class in `java.lang` of each primitive type, and of `void`. */
export const BOXES = new Map([
  ["boolean", "Boolean"],
  ["byte", "Byte"],
  ["char", "Character"],
  ["short", "Short"],
  ["int", "Integer"],
  ["long", "Long"],
  ["float", "Float"],
  ["double", "Double"],
  ["void", "Void"],
]);

// Unicode classes are slow to compile, so ASCII is answered without them.
const ASCII_IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** A keyword, or one of the literals `true`, `false` and `null`. */
export function isReservedWord(word: string): boolean {
  return RESERVED.has(word);
}

export function isIdentifierStart(character: string): boolean {
  return character < "\x80"
    ? ASCII_IDENTIFIER.test(character)
    : /[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u.test(character);
}

export function isIdentifierPart(character: string): boolean {
  return character < "\x80"
    ? /[\w$]/.test(character)
    : /[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}\p{Cf}]/u.test(character);
}

/** Whether the text is a legal identifier, which a reserved word is not. */
export function isJavaIdentifier(text: string): boolean {
  if (text === "" || RESERVED.has(text)) return false;
  if (ASCII_IDENTIFIER.test(text)) return true;
  const [first, ...rest] = text;
  return isIdentifierStart(first) && rest.every(isIdentifierPart);
}

/** Identifiers joined by dots, as the name of a package or a class is. */
export function isQualifiedName(text: string): boolean {
  return text.split(".").every(isJavaIdentifier);
}

/** A primitive or a qualified name, with any type arguments and array brackets. */
export function isTypeName(text: string): boolean {
  // Reduce the text to a bare name: wildcards and arrays of primitives become
  // `T`, and valid lists of type arguments are removed, innermost first.
  let flat = text.replace(/\?(\s*(extends|super)\s+)?/g, "T")
    .replace(/\s*([<>,[\]])\s*/g, "$1")
    .replace(/(\w*)(\[\])+/g, (_, item) => isPrimitive(item) ? "T" : item);
  for (let before = ""; before !== flat;) {
    before = flat;
    flat = flat.replace(
      /<([^<>]+)>(?=[,>]|$)/,
      (whole, list: string) =>
        list.split(",").every(isQualifiedName) ? "" : whole,
    );
  }
  return isQualifiedName(flat) || isPrimitive(flat);
}

function isPrimitive(name: string): boolean {
  return name !== "void" && BOXES.has(name);
}
