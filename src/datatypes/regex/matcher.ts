/**
 * Chooses how to match a pattern. The engine's RegExp is used where it cannot
 * backtrack badly. Other patterns go to an automaton, and if their counts overwhelm
 * that, to a search by sets of positions.
 */
import { Automaton } from "./automaton.ts";
import { isDeterministic, toRegExp } from "./native.ts";
import { parsePattern } from "./parse.ts";
import { testByPositions } from "./positions.ts";

/** Gives undefined when the answer would take more work than the limit. */
export type Matcher = (text: string) => boolean | undefined;

/** Engines refuse very large expressions. */
const MAX_NATIVE_PATTERN = 1000;

/** A RegExp's stack grows with the text's length times the pattern's, and can overflow. */
const MAX_NATIVE_WORK = 2 ** 22;

const matchers = new Map<string, Matcher>();

/** Tests whole texts against a pattern whose syntax is right. */
export function matcherOf(pattern: string): Matcher {
  let matcher = matchers.get(pattern);
  if (!matcher) {
    matcher = compile(pattern);
    matchers.set(pattern, matcher);
  }
  return matcher;
}

function compile(pattern: string): Matcher {
  // XSD 1.1 reads every pattern of 1.0 in the same way.
  const expression = parsePattern(pattern, undefined, "1.1");
  let automaton: Automaton | undefined;
  const byAutomaton: Matcher = (text) => {
    automaton ??= new Automaton(expression);
    return automaton.test(text) ?? testByPositions(expression, text);
  };
  if (pattern.length > MAX_NATIVE_PATTERN || !isDeterministic(expression)) {
    return byAutomaton;
  }
  const regExp = toRegExp(expression);
  const longest = Math.floor(MAX_NATIVE_WORK / (pattern.length + 1));
  return (text) =>
    text.length > longest ? byAutomaton(text) : regExp.test(text);
}
