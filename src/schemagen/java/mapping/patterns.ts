/**
 * Translates Java's regular expressions into XSD patterns. The expression is
 * split into tokens, and each is translated by itself: `^\d+?(?:a|b)$` gives
 * `[0-9]+(a|b)`.
 */
import { findIllegalCharacter } from "../../../xml/escape.ts";

/** Literal text in `\Q...\E`. Other escapes match too, to be skipped whole. */
const QUOTATION = /\\Q([^]*?)(?:\\E|$)|\\[^]/g;
const SET = String.raw`\\[dDwWsS]|\\[pP]\{\w+\}`;
const CHARACTER = String.raw`\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}|\\?[^]`;
/**
 * A character class. A `]` that comes first is a member, and does not close the
 * class.
 */
const CLASS = String.raw`\[\^?\]?(?:\\[^]|[^\]\\])*\]`;
const GROUP_START = String.raw`\(\?(?::|<[a-zA-Z]\w*>)?`;
const QUANTIFIER = String.raw`(?:[*+?]|\{\d+(?:,\d*)?\})[?+]?`;
const TOKEN = new RegExp(
  [CLASS, GROUP_START, QUANTIFIER, SET, CHARACTER].join("|"),
  "gu",
);
/** An item of a character class: a predefined set, a character or a range. */
const MEMBER = new RegExp(
  `(${SET})|(&&|${CHARACTER})(?:-(${CHARACTER}))?`,
  "gu",
);
/** The Unicode categories, which Java and XSD name alike. */
const CATEGORY =
  /^(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;

/**
 * Java's predefined classes, spelt out. They match only ASCII, so XSD's classes
 * of the same name would not mean the same.
 */
const CLASSES: Record<string, string | undefined> = {
  d: "0-9",
  w: "a-zA-Z0-9_",
  s: " \\t\\n\\r",
  Digit: "0-9",
  Lower: "a-z",
  Upper: "A-Z",
  Alpha: "a-zA-Z",
  Alnum: "a-zA-Z0-9",
  XDigit: "0-9a-fA-F",
};

/**
 * A Java regular expression as an XSD pattern that matches the same whole
 * strings. Undefined for what XSD lacks: look-around, back references, flags,
 * and characters that XML cannot hold.
 */
export function translatePattern(java: string): string | undefined {
  const unquoted = java.replace(
    QUOTATION,
    (escape, quoted?: string) => quoted?.replace(/\W/gu, "\\$&") ?? escape,
  );
  const tokens = unquoted.match(TOKEN) ?? [];
  const pattern = joined(
    tokens.map((token, i) =>
      translateToken(token, tokens.slice(0, i), tokens.slice(i + 1))
    ),
  );
  return findIllegalCharacter(pattern ?? "") < 0 ? pattern : undefined;
}

function translateToken(token: string, before: string[], after: string[]) {
  if (token === "^") return translateAnchor(before.toReversed(), "(", ")");
  if (token === "$") return translateAnchor(after, ")", "(");
  if (token[0] === "[") return translateClass(token);
  if (token[0] === "\\") return translateEscape(token, false);
  if (token.startsWith("(?")) return token === "(?" ? undefined : "(";
  if (isQuantifier(token)) return translateQuantifier(token, before.at(-1));
  return token === "]" || token === "}" ? `\\${token}` : token;
}

function isQuantifier(token: string): boolean {
  return /^[*+?{]/.test(token);
}

/**
 * Drops a lazy `?`, which does not change what matches in full. Undefined for a
 * possessive quantifier, and for one that follows an anchor, a quantifier or
 * nothing, which Java allows and XSD does not.
 */
function translateQuantifier(token: string, previous = "|") {
  const hasAtom = !/^[(|^]/.test(previous) && !isQuantifier(previous);
  const isPossessive = /^.+\+$/.test(token);
  return hasAtom && !isPossessive ? token.replace(/(?<=.)\?$/, "") : undefined;
}

/**
 * Translates `^` or `$`, given the tokens from it to that end of the pattern.
 * At the edge of a top-level branch it becomes "", since XSD patterns are
 * always anchored. Anywhere else it cannot be translated.
 */
function translateAnchor(outwards: string[], open: string, close: string) {
  const count = (bracket: string) =>
    outwards.filter((token) => token[0] === bracket).length;
  const endsBranch = outwards.length === 0 || outwards[0] === "|";
  return endsBranch && count(open) === count(close) ? "" : undefined;
}

/**
 * Translates a character class. Java reads a hyphen outside a range as a
 * literal, but XSD needs it escaped.
 */
function translateClass(token: string): string | undefined {
  const [, negation, body] = /^\[(\^?)([^]*)\]$/.exec(token) ?? [];
  if (!body) return undefined;
  const members = joined(
    [...body.matchAll(MEMBER)].flatMap(([, set, from, to]) =>
      to === undefined
        ? translateMember(set ?? from)
        : [translateMember(from), "-", translateMember(to)]
    ),
  );
  return members && `[${negation}${members}]`;
}

function translateMember(member: string): string | undefined {
  if (member === "[" || member === "&&") return undefined;
  if (member[0] === "\\") return translateEscape(member, true);
  return member === "-" || member === "]" ? `\\${member}` : member;
}

function translateEscape(token: string, inClass: boolean): string | undefined {
  const letter = token.slice(1, 2);
  if (/^\\[ux]./.test(token)) {
    return literal(String.fromCharCode(parseInt(token.slice(2), 16)));
  }
  const property = /^\\[pP]\{(?:Is)?(\w+)\}$/.exec(token)?.[1];
  if (property && CATEGORY.test(property)) return `\\${letter}{${property}}`;
  const members = CLASSES[property ?? letter.toLowerCase()];
  if (members) {
    const isNegated = letter === letter.toUpperCase();
    if (inClass) return isNegated ? undefined : members;
    return `[${isNegated ? "^" : ""}${members}]`;
  }
  if (/[nrt]/.test(letter)) return token;
  return /^\w?$/.test(letter) ? undefined : literal(token.slice(1));
}

function literal(text: string): string {
  return text.replace(/[\\|.?*+(){}[\]^-]/g, "\\$&");
}

/** Joins the parts. Undefined if any of them could not be translated. */
function joined(parts: readonly (string | undefined)[]): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join("");
}
