/** Sets of texts as deterministic automata, built only as far as a search leads. */
import { literal } from "../../datatypes/regex/character-class.ts";
import { parsePattern } from "../../datatypes/regex/parse.ts";
import type {
  CharacterSet,
  RegexExpression,
} from "../../datatypes/regex/syntax.ts";
import {
  keyOf,
  Program,
  type RegexThread,
} from "../../datatypes/regex/threads.ts";
import { cached } from "../../collections/cached.ts";

export interface TextState {
  /** Unique within its language. */
  readonly id: number;
  readonly accepting: boolean;
  /** Undefined when no text goes on with this character. */
  next(code: number): TextState | undefined;
}

export interface RegularLanguage {
  readonly start: TextState;
  /**
   * The character sets that the language tells apart. Two characters that
   * belong to exactly the same sets lead to the same states.
   */
  readonly sets: readonly CharacterSet[];
}

/**
 * Thrown when a pattern's counted repeats can match a text in too many ways to
 * track.
 */
export class PatternTooComplex extends Error {}

interface Transitions<State> {
  readonly start: State;
  readonly sets: readonly CharacterSet[];
  step(state: State, code: number): State | undefined;
  accepts(state: State): boolean;
  /** Equal for equal states. */
  key(state: State): string | number;
}

export function languageOf<State>(rules: Transitions<State>): RegularLanguage {
  const states = new Map<string | number, TextState>();
  const intern = (state: State): TextState =>
    cached(states, rules.key(state), () => {
      const followers = new Map<number, TextState | undefined>();
      return {
        id: states.size,
        accepting: rules.accepts(state),
        next(code) {
          if (!followers.has(code)) {
            const after = rules.step(state, code);
            followers.set(
              code,
              after === undefined ? undefined : intern(after),
            );
          }
          return followers.get(code);
        },
      };
    });
  return { start: intern(rules.start), sets: rules.sets };
}

export function setsOf(characters: Iterable<string>): CharacterSet[] {
  return [...new Set(characters)].map(literal);
}

export function matching(pattern: string): RegularLanguage {
  const expression = parsePattern(pattern);
  const program = new Program(expression);
  const checked = (threads: readonly RegexThread[] | undefined) => {
    if (!threads) throw new PatternTooComplex();
    return threads;
  };
  return languageOf({
    start: checked(program.start),
    sets: setsIn(expression),
    step(threads, code) {
      const inSet = program.sets.map((has) => has(code));
      const after = checked(program.advance(threads, inSet));
      return after.length > 0 ? after : undefined;
    },
    accepts: (threads) => threads.some(({ step }) => step.kind === "accept"),
    key: (threads) => threads.map(keyOf).join(" "),
  });
}

function setsIn(expression: RegexExpression): CharacterSet[] {
  if (expression.kind === "set") return [expression];
  if (expression.kind === "repeat") return setsIn(expression.body);
  return expression.parts.flatMap(setsIn);
}

/** The language that has exactly these texts. */
export function oneOf(texts: readonly string[]): RegularLanguage {
  return languageOf({
    start: { read: "", left: texts },
    sets: setsOf(texts.join("")),
    step(state, code) {
      const read = state.read + String.fromCodePoint(code);
      const left = state.left.filter((text) => text.startsWith(read));
      return left.length > 0 ? { read, left } : undefined;
    },
    accepts: ({ read, left }) => left.includes(read),
    key: ({ read }) => read,
  });
}

type States = readonly (TextState | undefined)[];

/** Runs the languages side by side. */
function product(
  languages: readonly RegularLanguage[],
  isAlive: (states: States) => boolean,
  accepts: (states: States) => boolean,
): RegularLanguage {
  return languageOf<States>({
    start: languages.map(({ start }) => start),
    sets: languages.flatMap(({ sets }) => sets),
    step(states, code) {
      const after = states.map((state) => state?.next(code));
      return isAlive(after) ? after : undefined;
    },
    accepts,
    key: (states) => states.map((state) => state?.id).join(),
  });
}

export function intersection(
  languages: readonly RegularLanguage[],
): RegularLanguage {
  return languages.length === 1 ? languages[0] : product(
    languages,
    (states) => !states.includes(undefined),
    (states) => states.every((state) => state?.accepting),
  );
}

export function union(languages: readonly RegularLanguage[]): RegularLanguage {
  return product(
    languages,
    (states) => states.some((state) => state !== undefined),
    (states) => states.some((state) => state?.accepting),
  );
}

export function difference(
  kept: RegularLanguage,
  removed: RegularLanguage,
): RegularLanguage {
  return product(
    [kept, removed],
    (states) => states[0] !== undefined,
    (states) => states[0]?.accepting === true && !states[1]?.accepting,
  );
}
