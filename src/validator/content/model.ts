/**
 * A content model as an automaton whose states are its leaves. A transition is
 * worked out when a document first takes it, and is a table look-up after that.
 */
import { cached } from "../cached.ts";
import { NONE } from "../contract.ts";
import {
  ELEMENT,
  type ParticleRule,
  WILDCARD,
  type WildcardRule,
} from "../grammar.ts";
import type { LinkedElement, LinkedGrammar } from "../linked.ts";
import { wildcardAllows, type Word } from "../vocabulary.ts";
import { ignoresCounters, type Route, routesBetween } from "./counters.ts";
import { lineage, Particle } from "./tree.ts";

/** A leaf, and what it makes of one name. */
export interface Match {
  readonly state: State;
  readonly position: number;
  readonly wildcard: number;
  readonly process: WildcardRule["process"];
  readonly declaration: LinkedElement | undefined;
  /** Whether the name can occur more than once here. */
  readonly repeatable: boolean;
}

export interface Move {
  readonly match: Match;
  readonly route: Route;
}

/** The point after a leaf, or the start. */
export class State {
  /** By slot: the transitions that have one outcome and count nothing. */
  readonly plain: (Match | undefined)[];
  /** By slot: all transitions. */
  readonly moves: (readonly Move[] | undefined)[];
  /** How many counters are in use. */
  readonly depth: number;

  constructor(
    readonly leaf: Particle | undefined,
    /** Whether the content may end here, counters allowing. */
    readonly final: boolean,
    /** A state with the same transitions, whose tables are shared. */
    twin?: State,
  ) {
    this.plain = twin?.plain ?? [];
    this.moves = twin?.moves ?? [];
    this.depth = leaf?.counted.length ?? 0;
  }
}

export class ContentModel {
  readonly root: Particle | undefined;
  readonly leaves: Particle[] = [];
  readonly start: State;
  /** Whether it is an all-group, whose children are ticked off and not counted. */
  readonly isAll: boolean;
  readonly #linked: LinkedGrammar;
  readonly #states: State[];
  readonly #leavesByName = new Map<Word, Particle[]>();
  /** Wildcards and the heads of substitution groups, which take many names. */
  readonly #openLeaves: Particle[] = [];
  readonly #matches: (readonly Match[] | undefined)[] = [];

  constructor(linked: LinkedGrammar, rule: ParticleRule | undefined) {
    const { grammar, vocabulary } = linked;
    const { leaves } = this;
    this.#linked = linked;
    this.root = rule && new Particle(grammar, rule, leaves);
    this.start = new State(undefined, !this.root?.min);
    this.#states = statesOf(leaves);
    for (const leaf of leaves) {
      const element = leaf.kind === ELEMENT && grammar.elements[leaf.term];
      if (!element || element.substitutes) this.#openLeaves.push(leaf);
      if (!element) continue;
      cached(this.#leavesByName, vocabulary.wordOf(element), () => []).push(
        leaf,
      );
    }
    this.#openLeaves.sort((a, b) => a.kind - b.kind);
    const group = leaves[0]?.parent;
    this.isAll = group?.compositor === "all" &&
      leaves.every((leaf) => leaf.parent === group && leaf.max === 1);
  }

  stateAfter(leaf: Particle): State {
    return this.#states[leaf.position];
  }

  /** The leaves that take a name, wherever they stand; elements before wildcards. */
  matches(slot: number): readonly Match[] {
    return this.#matches[slot] ??= this.#findMatches(slot);
  }

  moves(from: State, slot: number): readonly Move[] {
    return from.moves[slot] ??= this.#findMoves(from, slot);
  }

  #findMoves(from: State, slot: number): Move[] {
    const moves = this.matches(slot).flatMap((match) =>
      routesBetween(from.leaf, match.state.leaf!)
        .map((route) => ({ match, route }))
    );
    if (moves.length === 1 && ignoresCounters(moves[0].route) && !this.isAll) {
      from.plain[slot] = moves[0].match;
    }
    return moves;
  }

  #findMatches(slot: number): Match[] {
    const linked = this.#linked;
    const word = linked.vocabulary.words[slot];
    const named = (this.#leavesByName.get(word) ?? [])
      .map((leaf) => this.#match(leaf, linked.element(leaf.term)));
    const open = this.#openLeaves.filter((leaf) => this.#takes(leaf, word))
      .map((leaf) => this.#match(leaf, linked.globalElement(word)));
    return [...named, ...open];
  }

  #takes({ kind, term }: Particle, word: Word): boolean {
    return kind === WILDCARD
      ? wildcardAllows(this.#linked.grammar.wildcards[term], word)
      : this.#linked.substitutes(word, term);
  }

  #match(leaf: Particle, declaration: LinkedElement | undefined): Match {
    const wildcard = leaf.kind === WILDCARD ? leaf.term : NONE;
    const process = this.#linked.grammar.wildcards[wildcard]?.process ??
      "strict";
    return {
      state: this.stateAfter(leaf),
      position: leaf.position,
      wildcard,
      process,
      declaration: process === "skip" ? undefined : declaration,
      repeatable: lineage(leaf).some(({ max }) => max > 1),
    };
  }
}

/** The same can follow each branch of a choice, so n branches need n transitions, not n². */
function statesOf(leaves: readonly Particle[]): State[] {
  const twins = new Map<Particle, State>();
  return leaves.map((leaf) => {
    let ended = leaf;
    while (ended.max === 1 && ended.parent?.compositor === "choice") {
      ended = ended.parent;
    }
    const state = new State(leaf, leaf.lastDepth === 0, twins.get(ended));
    twins.set(ended, state);
    return state;
  });
}
