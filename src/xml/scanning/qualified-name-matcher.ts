import { intern, splitQName } from "../names.ts";
import { NON_ASCII } from "./characters.ts";
import type { Input } from "./input.ts";

/** Matchers are shared by all parsers, so that many small documents start warm. */
const MAX_KEPT = 10_000;
const MAX_KEPT_LENGTH = 200;
const kept = new Map<string, QualifiedNameMatcher>();

/** The bytes that are compared without a loop. */
const HEAD_LENGTH = 12;

/**
 * A valid qualified name, packed so that it is compared with the input four
 * bytes at a time. The input has a one-byte "code" for each code unit, and a
 * "word" is four codes read as a little-endian integer. So `sku` is the word
 * 0x00756b73, and the mask 0x00ffffff hides the code that follows the name.
 */
export class QualifiedNameMatcher {
  // The first twelve codes, four to a word, and masks for those that a shorter name
  // has. A field that starts as a number, not as undefined, is read without a check.
  readonly #word0: number = 0;
  readonly #word1: number = 0;
  readonly #word2: number = 0;
  readonly #mask0: number = 0;
  readonly #mask1: number = 0;
  readonly #mask2: number = 0;
  readonly #length: number = 0;
  /** The further words; the last ends with the name, and may overlap another. */
  readonly #tail: number[] = [];
  /** Characters beyond ASCII share one code, so they are compared in the text. */
  readonly #isAscii: boolean;
  readonly #fitsHead: boolean;

  constructor(
    readonly written: string,
    readonly prefix: string,
    readonly localName: string,
  ) {
    const length = written.length;
    this.#length = length;
    this.#isAscii = !/[^ -~]/.test(written);
    this.#fitsHead = this.#isAscii && length <= HEAD_LENGTH;
    this.#word0 = wordAt(written, 0);
    this.#word1 = wordAt(written, 4);
    this.#word2 = wordAt(written, 8);
    this.#mask0 = maskOf(length);
    this.#mask1 = maskOf(length - 4);
    this.#mask2 = maskOf(length - 8);
    for (let at = HEAD_LENGTH; at < length; at += 4) {
      this.#tail.push(wordAt(written, Math.min(at, length - 4)));
    }
  }

  /**
   * Whether the name starts at `at`. No word is read beyond the input's padding,
   * since the `STOP` at its end is a difference.
   */
  startsAt(input: Input, at: number): boolean {
    const { words } = input;
    const difference = (words.getInt32(at, true) & this.#mask0) ^ this.#word0 |
      (words.getInt32(at + 4, true) & this.#mask1) ^ this.#word1 |
      (words.getInt32(at + 8, true) & this.#mask2) ^ this.#word2;
    return difference === 0 &&
      (this.#fitsHead || this.#restStartsAt(input, at));
  }

  #restStartsAt({ text, words }: Input, at: number): boolean {
    if (!this.#isAscii) return text.startsWith(this.written, at);
    const tail = this.#tail;
    const last = tail.length - 1;
    for (let i = 0; i < last; i++) {
      const word = words.getInt32(at + HEAD_LENGTH + 4 * i, true);
      if (word !== tail[i]) return false;
    }
    return words.getInt32(at + this.#length - 4, true) === tail[last];
  }
}

/** Undefined when the text is no qualified name. */
export function matcherOf(written: string): QualifiedNameMatcher | undefined {
  let matcher = kept.get(written);
  if (matcher) return matcher;
  const parts = splitQName(written);
  if (!parts) return undefined;
  const { prefix, localName } = parts;
  matcher = new QualifiedNameMatcher(
    intern(written),
    intern(prefix),
    intern(localName),
  );
  if (kept.size === MAX_KEPT) kept.clear();
  if (written.length <= MAX_KEPT_LENGTH) kept.set(matcher.written, matcher);
  return matcher;
}

function wordAt(text: string, at: number): number {
  let word = 0;
  for (let i = Math.min(at + 4, text.length) - 1; i >= at; i--) {
    word = word << 8 | Math.min(text.charCodeAt(i), NON_ASCII);
  }
  return word;
}

function maskOf(bytes: number): number {
  return bytes >= 4 ? -1 : (1 << 8 * Math.max(bytes, 0)) - 1;
}
