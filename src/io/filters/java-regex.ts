/**
 * Translates Java's regular expressions into JavaScript's, so that file filters
 * copied from a Maven POM keep their meaning.
 */
import { propertyClass, shorthandClass } from "./java-classes.ts";

/**
 * What a filter puts before each pattern by default, so that the pattern need
 * only match a path's end. It is jaxb2-maven-plugin's prefix, widened to every
 * character.
 */
export const ANY_CHARACTERS = "((?s:.))+";

const LINE_END = "\\n\\r\\x85\\u2028\\u2029";
const CONTROLS: Record<string, number> = {
  t: 9,
  n: 10,
  f: 12,
  r: 13,
  a: 7,
  e: 27,
};
/** The translations of `\A`, `\G`, `\z` and `\Z`, and also of `\R` and `\X`. */
const ANCHORS: Record<string, string> = {
  A: "^",
  G: "^",
  z: "$",
  Z: `(?=(?:\\r\\n|[${LINE_END}])?$)`,
  R: `(?:\\r\\n|[\\n-\\r${LINE_END}])`,
  X: "(?:\\P{M}\\p{M}*)",
};
const WORD = "[\\p{L}\\p{Nd}_]";
const BOUNDARY = `(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD})`;

/**
 * A pattern of java.util.regex as a RegExp that must match the whole text,
 * without regard to case. Throws a SyntaxError that says what is wrong.
 */
export function compileJavaRegex(pattern: string): RegExp {
  const source = new Translator(pattern).translate();
  try {
    return new RegExp(`^(?:${source})$`, "v");
  } catch (thrown) {
    // The engine's message quotes our translation, which the user never wrote.
    const { message } = thrown as SyntaxError;
    throw new SyntaxError(message.split(": ").at(-1)!.toLowerCase());
  }
}

/** Reads Java's syntax by recursive descent; each method returns RegExp source. */
class Translator {
  /** The part of the pattern that has not been read. */
  #rest: string;
  #flags = new Set("i");
  /**
   * How many of the user's groups have been read. Each is translated to a named
   * group, so that the groups we add do not shift the user's numbers.
   */
  #groupCount = 0;
  #groupNumbers = new Map<string, number>();
  #atomicCount = 0;

  constructor(pattern: string) {
    // Text quoted by \Q...\E becomes escapes first, so no method need know it.
    this.#rest = pattern.replace(
      /\\Q(.*?)(?:\\E|$)|\\./gsu,
      (escape, quoted?: string) =>
        quoted?.replace(/./gsu, (c) => `\\x{${hex(codePointOf(c))}}`) ??
          escape,
    );
  }

  translate(): string {
    const source = this.#alternatives();
    if (this.#rest !== "") throw new SyntaxError('unmatched ")"');
    return source;
  }

  #take(token: RegExp): RegExpExecArray | undefined {
    const match = token.exec(this.#rest) ?? undefined;
    if (match) this.#rest = this.#rest.slice(match[0].length);
    return match;
  }

  #skipComments(): void {
    if (this.#flags.has("x")) this.#take(/^(?:[\t-\r ]|#.*)*/);
  }

  #alternatives(): string {
    let source = "";
    while (this.#skipComments(), /^[^)]/.test(this.#rest)) {
      source += this.#take(/^\|/) ? "|" : this.#quantified(this.#atom());
    }
    return source;
  }

  #quantified(atom: string): string {
    if (atom === "") return atom;
    this.#skipComments();
    const quantifier = this.#take(/^([*+?]|\{\d+(?:,\d*)?\})([?+]?)/);
    if (!quantifier) return atom;
    const [, count, manner] = quantifier;
    const repeated = `(?:${atom})${count}`;
    return manner === "+" ? this.#atomic(repeated) : repeated + manner;
  }

  /**
   * Emulates an atomic group, which JavaScript lacks. The engine never
   * backtracks into a lookahead, so the text is captured in one and then
   * consumed by a back-reference.
   */
  #atomic(source: string): string {
    const name = `a${++this.#atomicCount}`;
    return `(?=(?<${name}>${source}))\\k<${name}>`;
  }

  #atom(): string {
    const [first] = this.#take(/^./su)!;
    switch (first) {
      case "(":
        return this.#group();
      case "[":
        return this.#cased(this.#characterClass());
      case "\\":
        return this.#escapeOutsideClass();
      case ".":
        return this.#flags.has("s") ? "[^]" : `[^${LINE_END}]`;
      case "^":
        return this.#flags.has("m") ? "(?m:^)" : "^";
      case "$":
        return this.#flags.has("m") ? "(?m:$)" : ANCHORS.Z;
      case "*":
      case "+":
      case "?":
      case "{":
        throw new SyntaxError(`"${first}" has nothing to repeat`);
      default:
        return this.#cased(literal(codePointOf(first)));
    }
  }

  #cased(source: string): string {
    return this.#flags.has("i") ? `(?i:${source})` : source;
  }

  #group(): string {
    const outer = this.#flags;
    const flags = this.#take(/^\?([idmsuxU]*)(?:-([idmsuxU]*))?([:)])/);
    if (flags) {
      this.#flags = new Set([...outer, ...flags[1]]);
      for (const flag of flags[2] ?? "") this.#flags.delete(flag);
      if (flags[3] === ")") return "";
    }
    const opening = flags ? "?:" : this.#groupOpening();
    const body = this.#alternatives();
    if (!this.#take(/^\)/)) throw new SyntaxError('a "(" is not closed');
    this.#flags = outer;
    return opening === "?>" ? this.#atomic(body) : `(${opening}${body})`;
  }

  #groupOpening(): string {
    const special = this.#take(/^\?(?:>|<?[=!])/);
    if (special) return special[0];
    const name = this.#take(/^\?<([a-zA-Z][a-zA-Z0-9]*)>/)?.[1];
    this.#groupCount++;
    if (name) this.#groupNumbers.set(name, this.#groupCount);
    return `?<g${this.#groupCount}>`;
  }

  #escapeOutsideClass(): string {
    const anchor = this.#take(/^[AGzZRXbB]/)?.[0];
    if (anchor === "b") return `(?:${BOUNDARY})`;
    if (anchor === "B") return `(?!${BOUNDARY})`;
    if (anchor) return ANCHORS[anchor];
    const group = this.#referredGroup();
    if (group) return this.#cased(`\\k<g${group}>`);
    return this.#cased(this.#classEscape() ?? literal(this.#characterEscape()));
  }

  #referredGroup(): number | undefined {
    const name = this.#take(/^k<(\w+)>/)?.[1];
    if (name) {
      if (this.#groupNumbers.has(name)) return this.#groupNumbers.get(name);
      throw new SyntaxError(`no group is named "${name}"`);
    }
    // As in Java, \12 means group 12 only if there are that many so far.
    const twoDigits = Number(/^[1-9]\d/.exec(this.#rest)?.[0]);
    const digits = this.#take(twoDigits <= this.#groupCount ? /^../ : /^[1-9]/);
    return digits && Number(digits[0]);
  }

  /** After a backslash: a set of characters, if one is named here. */
  #classEscape(): string | undefined {
    const match = this.#take(/^(?:([dswhv])|(p)(?:\{([^}]*)\}|(.)))/i);
    if (!match) return undefined;
    const letter = match[1] ?? match[2];
    const name = match[3] ?? match[4];
    const unicode = this.#flags.has("U");
    const members = match[1]
      ? shorthandClass(letter.toLowerCase(), unicode)
      : propertyClass(name, unicode);
    if (members === undefined) {
      throw new SyntaxError(
        /^(In|blk=|block=)/.test(name)
          ? `Unicode blocks such as "${name}" are not supported; write a range`
          : `unknown character property "${name}"`,
      );
    }
    return `[${letter === letter.toLowerCase() ? "" : "^"}${members}]`;
  }

  /** After a backslash: the code point that is meant. */
  #characterEscape(): number {
    const pair = this.#take(/^u([dD][89abAB]\w\w)\\u([dD][c-fC-F]\w\w)/);
    if (pair) {
      const units = pair.slice(1).map((unit) => parseInt(unit, 16));
      return codePointOf(String.fromCharCode(...units));
    }
    const number = this.#take(
      /^(?:x(\p{AHex}{2})|x\{(\p{AHex}+)\}|u(\p{AHex}{4}))/u,
    );
    if (number) return parseInt(number[1] ?? number[2] ?? number[3], 16);
    const octal = this.#take(/^0([0-3][0-7]{2}|[0-7]{1,2})/);
    if (octal) return parseInt(octal[1], 8);
    const control = this.#take(/^c(.)/);
    if (control) return control[1].charCodeAt(0) ^ 64;
    const character = this.#take(/^./su)?.[0];
    if (character === undefined) throw new SyntaxError('it ends in a "\\"');
    if (character in CONTROLS) return CONTROLS[character];
    if (!/[a-zA-Z0-9]/.test(character)) return codePointOf(character);
    throw new SyntaxError(`unsupported escape "\\${character}"`);
  }

  /** After `[`. Members form unions, and `&&` intersects those. */
  #characterClass(): string {
    const negation = this.#take(/^\^/) ? "^" : "";
    const unions = [""];
    do {
      this.#skipComments();
      if (this.#take(/^&&/)) unions.push("");
      else unions[unions.length - 1] += this.#classMember();
      this.#skipComments();
    } while (!this.#take(/^\]/));
    const operands = unions.filter(Boolean).map((union) => `[${union}]`);
    return `[${negation}${operands.join("&&")}]`;
  }

  #classMember(): string {
    if (this.#take(/^\[/)) return this.#characterClass();
    if (this.#take(/^\\(?=[dswhvp])/i)) return this.#classEscape() ?? "";
    const from = literal(this.#classCharacter());
    return this.#take(/^-(?![[\]])/)
      ? `${from}-${literal(this.#classCharacter())}`
      : from;
  }

  #classCharacter(): number {
    const character = this.#take(/^./su)?.[0];
    if (character === undefined) throw new SyntaxError('a "[" is not closed');
    return character === "\\"
      ? this.#characterEscape()
      : codePointOf(character);
  }
}

/** `character` is one whole character, of one code unit or two. */
function codePointOf(character: string): number {
  return character.codePointAt(0)!;
}

function literal(codePoint: number): string {
  return `\\u{${hex(codePoint)}}`;
}

function hex(codePoint: number): string {
  return codePoint.toString(16);
}
