/**
 * Splits an XML name into words (JAXB Appendix D.2). A word ends at
 * punctuation, or where the category of character changes, except from a
 * capital to lower case. So `XMLName2-id` gives `XML`, `Name`, `2` and `id`.
 */
import type { UnderscoreBinding } from "../declarations.ts";
import { isIdentifierPart } from "./identifiers.ts";

type Category = "upper" | "lower" | "uncased" | "digit" | "mark" | "separator";

const SEPARATORS: Record<UnderscoreBinding, string> = {
  asWordSeparator: "-.:_\u00B7\u0387\u06DD\u06DE",
  // Here xjc breaks at a semicolon, not at a colon.
  asCharInWord: "-.;\u00B7\u0387\u06DD\u06DE",
};

/** The words as written, without the punctuation between them. */
export function splitWords(
  name: string,
  underscore: UnderscoreBinding = "asWordSeparator",
): string[] {
  const words: string[] = [];
  let start = 0;
  let previous: Category = "separator";
  for (let at = 0; at <= name.length; at++) {
    const category = categoryAt(name, at, underscore);
    if (previous === "separator") start = at;
    else if (
      category === previous
        // The last capital of a run starts the next word, as in XMLName.
        ? category === "upper" &&
          categoryAt(name, at + 1, underscore) === "lower"
        : previous !== "upper" || category !== "lower"
    ) {
      words.push(name.slice(start, at));
      start = at;
    }
    previous = category;
  }
  return words;
}

/** Writes each character that Java forbids in a name as `_` and its code. */
export function escapeWord(word: string): string {
  if (!/[^\w$]/.test(word)) return word;
  return word.replace(
    /[^\w$]/g,
    (character) =>
      isIdentifierPart(character)
        ? character
        : "_" + character.charCodeAt(0).toString(16).padStart(4, "0"),
  );
}

function categoryAt(
  name: string,
  at: number,
  underscore: UnderscoreBinding,
): Category {
  if (at >= name.length) return "separator";
  const code = name.charCodeAt(at);
  if (code >= 0x61 && code <= 0x7a) return "lower";
  if (code >= 0x41 && code <= 0x5a) return "upper";
  if (code >= 0x30 && code <= 0x39) return "digit";
  const character = name[at];
  if (SEPARATORS[underscore].includes(character)) return "separator";
  if (character === "_") return "uncased";
  if (code < 0x80) return "mark";
  if (/\p{Ll}/u.test(character)) return "lower";
  if (/\p{Lu}/u.test(character)) return "upper";
  if (/\p{L}/u.test(character)) return "uncased";
  return /\p{Nd}/u.test(character) ? "digit" : "mark";
}
