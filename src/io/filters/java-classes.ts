// The character classes that java.util.regex.Pattern knows by name, as the
// contents of a JavaScript class under the `v` flag.

const ASCII_SPACE = "\\t-\\r\\x20";
const IGNORABLE = "\\x00-\\x08\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}";
const IDENTIFIER_START = "\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}";
const GRAPHIC = "[^\\p{White_Space}\\p{Cc}\\p{Cs}\\p{Cn}]";
const WORD = "\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}";

/** Each POSIX class: its ASCII meaning, and its meaning under `(?U)`. */
const POSIX: Record<string, readonly [ascii: string, unicode: string]> = {
  Lower: ["a-z", "\\p{Lowercase}"],
  Upper: ["A-Z", "\\p{Uppercase}"],
  ASCII: ["\\x00-\\x7f", "\\x00-\\x7f"],
  Alpha: ["a-zA-Z", "\\p{Alphabetic}"],
  Digit: ["0-9", "\\p{Nd}"],
  Alnum: ["a-zA-Z0-9", "\\p{Alphabetic}\\p{Nd}"],
  Punct: ["\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e", "\\p{P}"],
  Graph: ["\\x21-\\x7e", GRAPHIC],
  Print: ["\\x20-\\x7e", `${GRAPHIC}\\p{Zs}`],
  Blank: ["\\t\\x20", "\\t\\p{Zs}"],
  Cntrl: ["\\x00-\\x1f\\x7f", "\\p{Cc}"],
  XDigit: ["0-9a-fA-F", "\\p{Nd}\\p{Hex_Digit}"],
  Space: [ASCII_SPACE, "\\p{White_Space}"],
};

const NAMED: Record<string, string> = {
  javaLowerCase: "\\p{Lowercase}",
  javaUpperCase: "\\p{Uppercase}",
  javaTitleCase: "\\p{Lt}",
  javaAlphabetic: "\\p{Alphabetic}",
  javaIdeographic: "\\p{Ideographic}",
  javaDigit: "\\p{Nd}",
  javaDefined: "\\P{Cn}",
  javaLetter: "\\p{L}",
  javaLetterOrDigit: "\\p{L}\\p{Nd}",
  javaJavaIdentifierStart: IDENTIFIER_START,
  javaJavaIdentifierPart:
    `${IDENTIFIER_START}\\p{Nd}\\p{Mc}\\p{Mn}${IGNORABLE}`,
  javaUnicodeIdentifierStart: "\\p{ID_Start}",
  javaUnicodeIdentifierPart: `\\p{ID_Continue}${IGNORABLE}`,
  javaIdentifierIgnorable: IGNORABLE,
  javaSpaceChar: "\\p{Z}",
  javaWhitespace: "\\t-\\r\\x1c-\\x1f[\\p{Z}--[\\xa0\\u2007\\u202f]]",
  javaISOControl: "\\p{Cc}",
  javaMirrored: "\\p{Bidi_Mirrored}",
  LD: "\\p{L}\\p{Nd}",
  L1: "\\x00-\\xff",
  all: "\\p{Any}",
};

/**
 * The classes of `\d`, `\s`, `\w`, `\h` and `\v`. `unicode` is Java's `(?U)`.
 */
export function shorthandClass(
  letter: string,
  unicode: boolean,
): string | undefined {
  switch (letter) {
    case "d":
      return POSIX.Digit[+unicode];
    case "s":
      return POSIX.Space[+unicode];
    case "w":
      return unicode ? WORD : "a-zA-Z0-9_";
    case "h":
      return "\\t\\u180e\\p{Zs}";
    case "v":
      return "\\n-\\r\\x85\\u2028\\u2029";
  }
}

/** The class of `\p{name}`; undefined for a Unicode block or an unknown name. */
export function propertyClass(
  name: string,
  unicode: boolean,
): string | undefined {
  if (Object.hasOwn(POSIX, name)) return POSIX[name][+unicode];
  if (Object.hasOwn(NAMED, name)) return NAMED[name];
  const [, prefix = "", rest] = /^(Is|\w+=)?(.*)$/s.exec(name)!;
  const titled = rest.toLowerCase().replace(/(?<=^|_)./g, (first) => {
    return first.toUpperCase();
  });
  const category = /^[A-Z][a-zC]?$/.test(rest) ? [`gc=${rest}`] : [];
  switch (prefix.toLowerCase()) {
    case "":
    case "gc=":
    case "general_category=":
      return firstKnown(category);
    case "sc=":
    case "script=":
      return firstKnown([`sc=${titled}`]);
    case "is":
      return firstKnown([...category, titled, `sc=${titled}`]) ??
        propertyClass(rest, true);
  }
}

/**
 * The first of these properties that JavaScript's RegExp knows, as `\p{...}`.
 */
function firstKnown(properties: readonly string[]): string | undefined {
  return properties.map((property) => `\\p{${property}}`).find((source) => {
    try {
      return new RegExp(source, "v");
    } catch {
      return false;
    }
  });
}
