/** Finds the shortest texts of a language, or shows that it has none. */
import { alphabetOf } from "./alphabet.ts";
import {
  PatternTooComplex,
  type RegularLanguage,
  type TextState,
} from "./language.ts";

/** The search gives up after it has reached this many states. */
const MAX_STATES = 60_000;

/**
 * Yields a shortest text for each transition into an accepting state, the ASCII
 * texts first. Returns whether it saw every state, so a search that yields
 * nothing and returns true proves the language empty.
 */
export function* shortestTexts(
  makeLanguage: () => RegularLanguage,
): Generator<string, boolean> {
  try {
    const { start, sets } = makeLanguage();
    if (start.accepting) yield "";
    const ascii = alphabetOf(sets, "ascii");
    const isWhole = yield* breadthFirst(start, ascii);
    const unicode = alphabetOf(sets, "unicode");
    if (unicode.length === ascii.length) return isWhole;
    return yield* breadthFirst(start, unicode);
  } catch (thrown) {
    if (thrown instanceof PatternTooComplex) return false;
    throw thrown;
  }
}

function* breadthFirst(
  start: TextState,
  alphabet: readonly number[],
): Generator<string, boolean> {
  const texts = new Map([[start, ""]]);
  for (const [state, text] of texts) {
    if (texts.size > MAX_STATES) return false;
    for (const code of alphabet) {
      const next = state.next(code);
      if (!next) continue;
      const longer = text + String.fromCodePoint(code);
      if (next.accepting) yield longer;
      if (!texts.has(next)) texts.set(next, longer);
    }
  }
  return true;
}
