/**
 * A matcher with bounded work, for patterns that could make a RegExp run for ever.
 *
 * It backtracks as RegExp does, so it finds the same match, but it never tries the
 * same fork twice at the same index. `(a+)+b` on thirty `a`s has a billion ways to
 * fail, yet only some ninety pairs of fork and index. With a back-reference the
 * outcome depends on the captures too, so there only the step limit helps.
 */
import { LIMIT_EXCEEDED, raise } from "../error.ts";
import { MAX_REGEX_WORK } from "../limits.ts";
import type { RegexTerm } from "./parse.ts";

/** The whole match, then each group's. */
export type RegexMatch = readonly (string | undefined)[] & {
  readonly index: number;
};

/**
 * `save` stores the current index in a slot. `advanced` fails unless the index
 * has moved past the one in its slot. `reference` matches a group's text again.
 */
type Instruction =
  | { readonly kind: "accept" }
  | {
    readonly kind: "atom";
    readonly regExp: RegExp;
    readonly next: Instruction;
  }
  | {
    readonly kind: "save" | "reference" | "advanced";
    readonly slot: number;
    readonly next: Instruction;
  }
  | ForkInstruction;

interface ForkInstruction {
  readonly kind: "fork";
  readonly id: number;
  first: Instruction;
  second: Instruction;
}

/** Counted repeats are written out, up to this many instructions. */
const MAX_INSTRUCTIONS = 200_000;
/**
 * The most pairs of a fork and an index that a search records, at one bit each.
 * A larger search records none, and relies on the step limit.
 */
const MAX_REMEMBERED = 2 ** 31;

function failTooMuchWork(): never {
  raise(
    LIMIT_EXCEEDED,
    "The regular expression takes too many steps on this text",
  );
}

export class Backtracker {
  readonly #start: Instruction;
  readonly #atoms = new Map<string, RegExp>();
  #size = 0;
  #forks = 0;
  /**
   * The number of slots for saved indexes: two for each group, then one for the
   * start of each optional turn of a repeat.
   */
  #slots: number;
  #hasReferences = false;

  constructor(
    term: RegexTerm,
    readonly groupCount: number,
    readonly ignoresCase: boolean,
  ) {
    this.#slots = 2 * (groupCount + 1);
    this.#start = this.#compile({ kind: "group", group: 0, body: term }, {
      kind: "accept",
    });
  }

  #compile(term: RegexTerm, next: Instruction): Instruction {
    this.#size++;
    if (this.#size > MAX_INSTRUCTIONS) failTooMuchWork();
    switch (term.kind) {
      case "atom": {
        const regExp = this.#atoms.get(term.source) ??
          new RegExp(term.source, this.ignoresCase ? "iuy" : "uy");
        this.#atoms.set(term.source, regExp);
        return { kind: "atom", regExp, next };
      }
      case "reference":
        this.#hasReferences = true;
        return { kind: "reference", slot: 2 * term.group, next };
      case "group": {
        const slot = 2 * term.group;
        const end: Instruction = { kind: "save", slot: slot + 1, next };
        return { kind: "save", slot, next: this.#compile(term.body, end) };
      }
      case "sequence":
        return term.parts.reduceRight(
          (rest, part) => this.#compile(part, rest),
          next,
        );
      case "choice":
        return term.parts.map((part) => this.#compile(part, next))
          .reduceRight((second, first) => this.#fork(first, second));
      case "repeat":
        return this.#repeat(term, next);
    }
  }

  #fork(first: Instruction, second: Instruction): ForkInstruction {
    return { kind: "fork", id: this.#forks++, first, second };
  }

  /**
   * Compiles a repeat from its end backwards: `a{2,4}` becomes `aa(a(a)?)?`.
   * With no maximum, there is one optional turn, which loops back to its fork.
   */
  #repeat(
    { body, min, max, isLazy }: RegexTerm & { kind: "repeat" },
    next: Instruction,
  ): Instruction {
    let rest = next;
    for (let turn = min; turn < (max === Infinity ? min + 1 : max); turn++) {
      const fork = this.#fork(next, next);
      // A turn that may be left out must not be empty.
      const slot = this.#slots++;
      const end: Instruction = {
        kind: "advanced",
        slot,
        next: max === Infinity ? fork : rest,
      };
      fork[isLazy ? "second" : "first"] = {
        kind: "save",
        slot,
        next: this.#compile(body, end),
      };
      rest = fork;
    }
    for (let turn = 0; turn < min; turn++) rest = this.#compile(body, rest);
    return rest;
  }

  searchIn(text: string): (from: number) => RegexMatch | null {
    const pairs = this.#forks * (text.length + 1);
    const remembers = !this.#hasReferences && pairs < MAX_REMEMBERED;
    const search: BacktrackingSearch = {
      text,
      tried: remembers ? new Uint8Array((pairs >>> 3) + 1) : undefined,
      slots: new Array<number>(this.#slots),
      steps: 0,
    };
    return (from) => {
      // The previous match ended here. Forks that it passed at this index are marked
      // as tried, but did not fail, so clear them.
      for (let id = 0; search.tried && id < this.#forks; id++) {
        const pair = from * this.#forks + id;
        search.tried[pair >>> 3] &= ~(1 << (pair & 7));
      }
      search.slots.fill(-1);
      for (let at = from; at <= text.length; at++) {
        const isMidCharacter = (text.charCodeAt(at) & 0xfc00) === 0xdc00;
        if (isMidCharacter || !this.#matchesAt(at, search)) continue;
        const groups = Array.from(
          { length: this.groupCount + 1 },
          (_, n) => captured(search, 2 * n),
        );
        return Object.assign(groups, { index: at });
      }
      return null;
    };
  }

  #matchesAt(at: number, search: BacktrackingSearch): boolean {
    const { text, tried, slots } = search;
    // The backtracking stack, as two parallel arrays. An entry is a fork's other
    // branch with its index, or a slot with the value to restore.
    const branches: (Instruction | number)[] = [];
    const numbers: number[] = [];
    let step: Instruction | undefined = this.#start;
    for (;;) {
      search.steps++;
      if (search.steps > MAX_REGEX_WORK) failTooMuchWork();
      while (!step) {
        const branch = branches.pop();
        const number = numbers.pop();
        if (branch === undefined || number === undefined) return false;
        if (typeof branch === "number") slots[branch] = number;
        else {
          step = branch;
          at = number;
        }
      }
      switch (step.kind) {
        case "accept":
          return true;
        case "atom": {
          const regExp: RegExp = step.regExp;
          regExp.lastIndex = at;
          step = regExp.test(text) ? step.next : undefined;
          at = regExp.lastIndex;
          break;
        }
        case "save":
          branches.push(step.slot);
          numbers.push(slots[step.slot]);
          slots[step.slot] = at;
          step = step.next;
          break;
        case "advanced":
          step = at > slots[step.slot] ? step.next : undefined;
          break;
        case "reference": {
          const wanted: string = captured(search, step.slot) ?? "";
          const found = text.slice(at, at + wanted.length);
          const isSame: boolean = found === wanted ||
            (this.ignoresCase && found.toLowerCase() === wanted.toLowerCase());
          step = isSame ? step.next : undefined;
          at += wanted.length;
          break;
        }
        case "fork": {
          const pair: number = at * this.#forks + step.id;
          const bit = 1 << (pair & 7);
          if (tried && tried[pair >>> 3] & bit) {
            step = undefined;
            break;
          }
          if (tried) tried[pair >>> 3] |= bit;
          branches.push(step.second);
          numbers.push(at);
          step = step.first;
        }
      }
    }
  }
}

interface BacktrackingSearch {
  readonly text: string;
  /** One bit for each pair of a fork and an index, set once it was tried. */
  readonly tried: Uint8Array | undefined;
  readonly slots: number[];
  steps: number;
}

function captured(
  { text, slots }: BacktrackingSearch,
  slot: number,
): string | undefined {
  return slots[slot + 1] < 0
    ? undefined
    : text.slice(slots[slot], slots[slot + 1]);
}
