/** Reduces Unicode to the few characters that some character sets tell apart. */
import {
  type CharacterSet,
  membershipOf,
} from "../../datatypes/regex/syntax.ts";
import { cached } from "../../collections/cached.ts";
import { isXmlCharacter } from "../../xml/escape.ts";

/** Printable ASCII and white space, those that read best first. */
export const ASCII: readonly number[] = [
  ..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890",
  ..."-_.:/+,!#$%()*;=?@[\\]^`{|}~'\"&<> \t\n\r",
].map((character) => character.charCodeAt(0));

/** Tried before the rest of Unicode: é, É and ß. */
const FAMILIAR = [0xe9, 0xc9, 0xdf];
const FIRST_BEYOND_CONTROLS = 0xa1;
const FIRST_BEYOND_ASCII = 0x7f;

/**
 * One character for each group of characters that are in the same sets. With
 * `[a-z]` and `\d` these are "a", "A" (in neither) and "1".
 */
export function alphabetOf(
  sets: readonly CharacterSet[],
  range: "ascii" | "unicode",
): number[] {
  const distinct = [...new Map(sets.map((set) => [set.source, set])).values()];
  const tests = distinct.map(membershipOf);
  const groups = new Map<string, number>();
  const codes = range === "ascii" ? ASCII : [...ASCII, ...borders(distinct)];
  for (const code of codes) {
    const key = tests.map((has) => has(code) ? 1 : 0).join("");
    if (!groups.has(key)) groups.set(key, code);
  }
  return [...groups.values()];
}

/**
 * The characters beyond ASCII at which membership of some set may change, with
 * control characters last. XML's own ranges start again at U+E000 and U+10000.
 */
function borders(sets: readonly CharacterSet[]): number[] {
  const found = new Set([FIRST_BEYOND_ASCII, FIRST_BEYOND_CONTROLS, 0xe000]);
  found.add(0x10000);
  for (const set of sets) for (const code of bordersOf(set)) found.add(code);
  const codes = [...found].sort((a, b) => a - b)
    .filter((code) => code >= FIRST_BEYOND_ASCII && isXmlCharacter(code));
  return [
    ...FAMILIAR,
    ...codes.filter((code) => code >= FIRST_BEYOND_CONTROLS),
    ...codes.filter((code) => code < FIRST_BEYOND_CONTROLS),
  ];
}

const knownBorders = new Map<string, number[]>();
/** Matches the source of a character class that lists only ASCII characters. */
const ONLY_ASCII = /^\[\^?(\\u\{[0-7]?\w\}|\\[tnr]|[- ])*\]$/;

/**
 * The characters at which membership of the set may change. A set is a RegExp,
 * which cannot list its ranges, so it is run over all of Unicode.
 */
function bordersOf({ source, only }: CharacterSet): number[] {
  if (only !== undefined) return [only, only + 1];
  if (ONLY_ASCII.test(source)) return [FIRST_BEYOND_ASCII + 1];
  return cached(knownBorders, source, () => {
    const all = allCharacters();
    const runs = all.matchAll(new RegExp(`(?:${source}){1,4096}`, "gu"));
    return [...runs].flatMap((run) => [run.index, run.index + run[0].length])
      .flatMap((index) => all.codePointAt(index) ?? []);
  });
}

let everyCharacter: string | undefined;

/** Every code point in order, except the surrogates. */
function allCharacters(): string {
  if (everyCharacter !== undefined) return everyCharacter;
  const blocks: string[] = [];
  for (let start = 0; start < 0x110000; start += 0x800) {
    if (start === 0xd800) continue;
    const codes: number[] = [];
    for (let code = start; code < start + 0x800; code++) codes.push(code);
    blocks.push(String.fromCodePoint(...codes));
  }
  everyCharacter = blocks.join("");
  return everyCharacter;
}
