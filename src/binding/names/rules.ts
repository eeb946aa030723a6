import type { UnderscoreBinding } from "../declarations.ts";
import { escapeWord, splitWords } from "./words.ts";

/**
 * Most names are ASCII letters alone. In those, each word after the first
 * already starts with a capital, so they need no splitting.
 */
const LETTERS = /^[A-Za-z]+$/;
const FIRST_WORD = /^([A-Z]?[a-z]+|[A-Z]+(?![a-z]))/;

/**
 * Turns XML names into Java identifiers (JAXB Appendix D.2). A result may be a
 * reserved word or start with a digit. Callers handle that, since the remedy
 * depends on what is being named.
 */
export class NameRules {
  readonly #words = new Map<string, readonly string[]>();

  constructor(readonly underscore: UnderscoreBinding = "asWordSeparator") {}

  /** `purchase-order` gives `PurchaseOrder`. */
  className(name: string): string {
    return LETTERS.test(name) ? capitalise(name) : this.#wordsOf(name).join("");
  }

  /**
   * The name that follows `get`. It is the class name, except that `Class`
   * becomes `Clazz`, since `getClass` is taken.
   */
  propertyName(name: string): string {
    const mixedCase = this.className(name);
    return mixedCase === "Class" ? "Clazz" : mixedCase;
  }

  /** `XMLName` gives `xmlName`. */
  variableName(name: string): string {
    if (LETTERS.test(name)) {
      const first = FIRST_WORD.exec(name)![0];
      return first.toLowerCase() + name.slice(first.length);
    }
    const words = this.#wordsOf(name);
    if (words.length === 0) return "";
    return words[0].toLowerCase() + words.slice(1).join("");
  }

  /** `purchaseOrder` gives `PURCHASE_ORDER`. */
  constantName(name: string): string {
    return this.#wordsOf(name).join("_").toUpperCase();
  }

  #wordsOf(name: string): readonly string[] {
    let words = this.#words.get(name);
    if (!words) {
      words = splitWords(name, this.underscore).map((word) =>
        escapeWord(capitalise(word))
      );
      this.#words.set(name, words);
    }
    return words;
  }
}

/** Changes the first character alone. */
export function capitalise(word: string): string {
  const first = word.charAt(0);
  const isLower = first === first.toLowerCase();
  return isLower ? first.toUpperCase() + word.slice(1) : word;
}

/** JavaBeans §8.8: `Name` gives `name`, and `URL` stays. */
export function decapitalise(name: string): string {
  return /^\p{Lu}{2}/u.test(name)
    ? name
    : name.charAt(0).toLowerCase() + name.slice(1);
}
