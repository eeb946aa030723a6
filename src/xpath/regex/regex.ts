/**
 * Regular expressions for XPath's functions. A text goes to the engine's RegExp if
 * it is short enough that backtracking must end soon, and otherwise to the slower
 * but bounded `Backtracker`.
 */
import { PatternError } from "../../datatypes/regex/cursor.ts";
import { quoted, raise } from "../error.ts";
import { MAX_REGEX_WORK } from "../limits.ts";
import { Backtracker, type RegexMatch } from "./backtracker.ts";
import { parseRegex, type RegexTerm } from "./parse.ts";

export type { RegexMatch } from "./backtracker.ts";

/** The limit on cached patterns, since documents can supply any number. */
const MAX_KEPT = 2000;

const known = new Map<string, Regex>();

export function regexOf(pattern: string, flags: string): Regex {
  if (flags && !/^[smix]+$/.test(flags)) {
    raise("FORX0001", `The flags are s, m, i and x, not ${quoted(flags)}`);
  }
  const key = flags ? `\0${flags} ${pattern}` : pattern;
  let regex = known.get(key);
  if (regex) return regex;
  try {
    regex = new Regex(pattern, flags);
  } catch (thrown) {
    if (!(thrown instanceof PatternError)) throw thrown;
    raise(
      "FORX0002",
      `In the pattern ${
        quoted(pattern)
      }, ${thrown.message} (at character ${thrown.position})`,
    );
  }
  if (known.size >= MAX_KEPT) known.clear();
  known.set(key, regex);
  return regex;
}

export class Regex {
  readonly groupCount: number;
  readonly matchesEmpty: boolean;
  readonly #term: RegexTerm;
  readonly #ignoresCase: boolean;
  readonly #native: RegExp;
  /**
   * The length of the longest text that is left to `#native`, or -1 for none.
   */
  readonly #longest: number;
  #backtracker: Backtracker | undefined;

  constructor(readonly pattern: string, flags: string) {
    const { term, groupCount } = parseRegex(pattern, flags);
    this.groupCount = groupCount;
    this.#term = term;
    this.#ignoresCase = flags.includes("i");
    this.#native = new RegExp(sourceOf(term), this.#ignoresCase ? "giu" : "gu");
    // Halve the length until the worst case fits the limit. A search starts at each
    // index, and each way to match from there can read the whole text.
    let longest = 2 ** 24;
    while (
      longest > 0 && longest * longest * waysOf(term, longest) > MAX_REGEX_WORK
    ) {
      longest >>= 1;
    }
    this.#longest = longest || -1;
    this.matchesEmpty = this.searchIn("")(0) !== null;
  }

  /** Gives a function that finds the first match at or after an index. */
  searchIn(text: string): (from: number) => RegexMatch | null {
    if (text.length > this.#longest) {
      this.#backtracker ??= new Backtracker(
        this.#term,
        this.groupCount,
        this.#ignoresCase,
      );
      return this.#backtracker.searchIn(text);
    }
    return (from) => {
      this.#native.lastIndex = from;
      return this.#native.exec(text);
    };
  }
}

/** At most how many ways backtracking can try at one place in a text of this length. */
function waysOf(term: RegexTerm, length: number): number {
  switch (term.kind) {
    case "atom":
    case "reference":
      return 1;
    case "group":
      return waysOf(term.body, length);
    case "sequence":
      return term.parts.reduce((ways, part) => ways * waysOf(part, length), 1);
    case "choice":
      return term.parts.reduce((ways, part) => ways + waysOf(part, length), 0);
    case "repeat": {
      const most = Math.max(term.min, Math.min(term.max, length));
      return (most - term.min + 1) * waysOf(term.body, length) ** most;
    }
  }
}

function sourceOf(term: RegexTerm): string {
  switch (term.kind) {
    case "atom":
      return term.source;
    case "reference":
      return `(?:\\${term.group})`;
    case "group":
      return `(${sourceOf(term.body)})`;
    case "sequence":
    case "choice":
      return `(?:${
        term.parts.map(sourceOf).join(term.kind === "choice" ? "|" : "")
      })`;
    case "repeat": {
      const { body, min, max, isLazy } = term;
      const counts = `{${min},${max === Infinity ? "" : max}}`;
      return `(?:${sourceOf(body)}${counts}${isLazy ? "?" : ""})`;
    }
  }
}
