/**
 * Translates the regular expressions of XSD (Datatypes Appendix F) into the
 * syntax of `java.util.regex`.
 */

/**
 * The characters that may start an XML name (`\i`), and stand in one (`\c`).
 */
const NAME_START =
  String.raw`:A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D` +
  String
    .raw`\u037F-\u1FFF\u200C\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD`;
const NAME = String.raw`${NAME_START}\-.0-9\xB7\u0300-\u036F\u203F\u2040`;
const SPACE = String.raw` \t\n\r`;

/**
 * Replacements for the escapes that Java lacks or defines differently. They
 * also work inside a character class, since Java lets classes nest.
 */
const ESCAPES: Readonly<Record<string, string>> = {
  "\\d": String.raw`\p{Nd}`,
  "\\D": String.raw`\P{Nd}`,
  "\\w": String.raw`[\p{L}\p{M}\p{N}\p{S}]`,
  "\\W": String.raw`[\p{P}\p{Z}\p{C}]`,
  "\\s": `[${SPACE}]`,
  "\\S": `[^${SPACE}]`,
  "\\i": `[${NAME_START}]`,
  "\\I": `[^${NAME_START}]`,
  "\\c": `[${NAME}]`,
  "\\C": `[^${NAME}]`,
};
const OUTSIDE_CLASS: Readonly<Record<string, string>> = {
  ".": String.raw`[^\n\r]`,
  "^": "\\^",
  "$": "\\$",
};
/**
 * A property, an escape, the start of a subtraction or class, or a character.
 */
const TOKEN = /\\[pP]\{[^}]*\}|\\.|-\[\^?|\[\^?|[^]/gu;

/**
 * Translates a well-formed pattern. No anchors are added, since Java's
 * `matches` tests the whole text, as XSD does.
 */
export function javaRegexOf(pattern: string): string {
  const tokens = pattern.match(TOKEN) ?? [];
  let at = 0;
  /**
   * Translates a character class whose opening bracket has been read. The
   * subtraction `[a-z-[aeiou]]` gives `[[a-z]&&[^aeiou]]`.
   */
  const characterClass = (isNegated: boolean): string => {
    let members = isNegated ? "^" : "";
    for (
      let token = tokens[at++];
      token && token !== "]";
      token = tokens[at++]
    ) {
      if (token.startsWith("-[")) {
        const removed = characterClass(token.endsWith("^"));
        at++;
        const isSimple = /^\[[^^[][^[]*$/.test(removed);
        return `[[${members}]&&[^${
          isSimple ? removed.slice(1, -1) : removed
        }]]`;
      }
      // Java 8 and later versions disagree on a class nested in a negated
      // class, so an escape's own brackets are removed where possible.
      members += token === "&"
        ? "\\&"
        : escaped(token).replace(/^\[(?!\^)(.*)\]$/, "$1");
    }
    return `[${members}]`;
  };
  let translated = "";
  while (at < tokens.length) {
    const token = tokens[at++];
    translated += /^-?\[/.test(token)
      ? token.replace(/\[.*/, "") + characterClass(token.endsWith("^"))
      : OUTSIDE_CLASS[token] ?? escaped(token);
  }
  return translated;
}

/** Translates an escape. Java names a block `InGreek`, not `IsGreek`. */
function escaped(token: string): string {
  return ESCAPES[token] ??
    token.replace(/^(\\[pP]\{)Is/, "$1In").replace("{InPrivateUse}", "{Co}");
}

/** The expression that matches this text alone. */
export function literalRegexOf(text: string): string {
  return text.replace(/[\\^$.|?*+()[\]{}]/g, "\\$&");
}
