/**
 * A content model as an automaton whose states are its leaves. A transition is
 * worked out when a document first takes it, and is a table look-up after that.
 *
 * A "leaf" is an element or wildcard particle. Occurrence bounds are not
 * unrolled into states: a transition has a "route", which says what it does to
 * the counters of the particles around the leaf. A "slot" is the number that
 * the validator gives an element or attribute name. A "word" is the name that a
 * slot stands for.
 */
import { cached } from "../../collections/cached.ts";
import { NONE } from "../contract.ts";
import {
  ELEMENT,
  type Grammar,
  type OpenContentRule,
  type ParticleRule,
  UNBOUNDED,
  WILDCARD,
  type WildcardRule,
} from "../grammar.ts";
import { type Vocabulary, wildcardAllows, type Word } from "../vocabulary.ts";
import { ignoresCounters, type Route, routesBetween } from "./counters.ts";
import { lineage, ParticleNode } from "./tree.ts";

/** A grammar, and what a content model needs to know of its names. */
interface NamedGrammar {
  readonly grammar: Grammar;
  readonly vocabulary: Vocabulary;
  substitutes(word: Word, head: number): boolean;
}

/**
 * A leaf that accepts some name, with the declaration and processing that the name
 * gets there.
 */
export interface Match {
  readonly leaf: ParticleNode;
  readonly state: ContentState;
  readonly position: number;
  readonly wildcard: number;
  readonly process: WildcardRule["process"];
  /** The index of the declaration in the grammar, or `NONE`. */
  readonly element: number;
  /** Whether the name can occur more than once here. */
  readonly repeatable: boolean;
}

/** A transition: the leaf that it leads to, and its effect on the counters. */
export interface Move {
  readonly match: Match;
  readonly route: Route;
}

export function isToElement({ match }: Move): boolean {
  return match.wildcard === NONE;
}

/** The point after a leaf, or the start. */
export class ContentState {
  /** By slot: the transitions that have one outcome and count nothing. */
  readonly plain: (Match | undefined)[];
  /** By slot: all transitions. */
  readonly moves: (readonly Move[] | undefined)[];
  /** How many counters are in use. */
  readonly depth: number;

  constructor(
    readonly leaf: ParticleNode | undefined,
    /** Whether the content may end here, counters allowing. */
    readonly final: boolean,
    /** A state with the same transitions, whose tables are shared. */
    twin?: ContentState,
  ) {
    this.plain = twin?.plain ?? [];
    this.moves = twin?.moves ?? [];
    this.depth = leaf?.counted.length ?? 0;
  }
}

export class ContentModel {
  readonly root: ParticleNode | undefined;
  readonly leaves: ParticleNode[] = [];
  readonly start: ContentState;
  /** Whether it is an all-group, whose children are each counted by themselves. */
  readonly isAll: boolean;
  /** Whether an element that can come next wins over a wildcard, as in XSD 1.1. */
  readonly prefersElements: boolean;
  /**
   * The wildcard of open content. It is not part of the tree, and its position
   * follows those of the tree's leaves.
   */
  readonly openLeaf: ParticleNode | undefined;
  readonly #openMatches: (Match | null | undefined)[] = [];
  readonly #linked: NamedGrammar;
  readonly #states: ContentState[];
  readonly #leavesByName = new Map<Word, ParticleNode[]>();
  /** Wildcards and the heads of substitution groups, which take many names. */
  readonly #manyNameLeaves: ParticleNode[] = [];
  readonly #matches: (readonly Match[] | undefined)[] = [];

  constructor(
    linked: NamedGrammar,
    rule: ParticleRule | undefined,
    readonly openContent?: OpenContentRule,
  ) {
    const { grammar, vocabulary } = linked;
    const { leaves } = this;
    this.#linked = linked;
    this.root = rule && new ParticleNode(grammar, rule, leaves);
    this.start = new ContentState(undefined, !this.root?.min);
    this.prefersElements = grammar.xsd11 ?? false;
    this.openLeaf = openContent &&
      new ParticleNode(
        grammar,
        [WILDCARD, openContent.wildcard, 0, UNBOUNDED],
        [
          ...leaves,
        ],
      );
    this.#states = statesOf(
      this.openLeaf ? [...leaves, this.openLeaf] : leaves,
    );
    for (const leaf of leaves) {
      const element = leaf.kind === ELEMENT && grammar.elements[leaf.term];
      if (!element || element.substitutes) this.#manyNameLeaves.push(leaf);
      if (!element) continue;
      cached(this.#leavesByName, vocabulary.wordOf(element), () => []).push(
        leaf,
      );
    }
    this.#manyNameLeaves.sort((a, b) => a.kind - b.kind);
    const group = leaves[0]?.parent;
    this.isAll = group?.compositor === "all" &&
      leaves.every((leaf) =>
        leaf.parent === group && (leaf.max === 1 || grammar.xsd11)
      );
  }

  stateAfter(leaf: ParticleNode): ContentState {
    return this.#states[leaf.position];
  }

  /** The leaves that take a name, wherever they stand; elements before wildcards. */
  matches(slot: number): readonly Match[] {
    return this.#matches[slot] ??= this.#findMatches(slot);
  }

  moves(from: ContentState, slot: number): readonly Move[] {
    return from.moves[slot] ??= this.#findMoves(from, slot);
  }

  /** The match of a name against the open content's wildcard, if that allows it. */
  openMatch(slot: number): Match | undefined {
    const { openLeaf } = this;
    if (!openLeaf) return undefined;
    const word = this.#linked.vocabulary.words[slot];
    this.#openMatches[slot] ??= this.#takes(openLeaf, word)
      ? this.#match(openLeaf, word.element)
      : null;
    return this.#openMatches[slot] ?? undefined;
  }

  #findMoves(from: ContentState, slot: number): Move[] {
    let moves = this.matches(slot).flatMap((match) =>
      routesBetween(from.leaf, match.leaf)
        .map((route) => ({ match, route }))
    );
    const isAlwaysOpen = (move: Move) =>
      isToElement(move) && ignoresCounters(move.route);
    if (this.prefersElements && moves.some(isAlwaysOpen)) {
      moves = moves.filter(isToElement);
    }
    if (moves.length === 1 && ignoresCounters(moves[0].route) && !this.isAll) {
      from.plain[slot] = moves[0].match;
    }
    return moves;
  }

  #findMatches(slot: number): Match[] {
    const word = this.#linked.vocabulary.words[slot];
    const named = (this.#leavesByName.get(word) ?? [])
      .map((leaf) => this.#match(leaf, leaf.term));
    const others = this.#manyNameLeaves.filter((leaf) =>
      this.#takes(leaf, word)
    )
      .map((leaf) => this.#match(leaf, word.element));
    return [...named, ...others];
  }

  #takes({ kind, term }: ParticleNode, word: Word): boolean {
    if (kind !== WILDCARD) return this.#linked.substitutes(word, term);
    const wildcard = this.#linked.grammar.wildcards[term];
    return wildcardAllows(wildcard, word) &&
      !(wildcard.excludesSiblings && this.#declares(word));
  }

  #declares(word: Word): boolean {
    return this.#leavesByName.has(word) ||
      this.#manyNameLeaves.some((leaf) =>
        leaf.kind === ELEMENT && this.#takes(leaf, word)
      );
  }

  #match(leaf: ParticleNode, element: number): Match {
    const wildcard = leaf.kind === WILDCARD ? leaf.term : NONE;
    const process = this.#linked.grammar.wildcards[wildcard]?.process ??
      "strict";
    return {
      leaf,
      state: this.stateAfter(leaf),
      position: leaf.position,
      wildcard,
      process,
      element: process === "skip" ? NONE : element,
      repeatable: lineage(leaf).some(({ max }) => max > 1),
    };
  }
}

/**
 * Makes the state after each leaf. The branches of a choice have the same
 * successors, so they share their tables: n branches then need n transitions, not
 * n².
 */
function statesOf(leaves: readonly ParticleNode[]): ContentState[] {
  const twins = new Map<ParticleNode, ContentState>();
  return leaves.map((leaf) => {
    let ended = leaf;
    while (ended.max === 1 && ended.parent?.compositor === "choice") {
      ended = ended.parent;
    }
    const state = new ContentState(
      leaf,
      leaf.lastDepth === 0,
      twins.get(ended),
    );
    twins.set(ended, state);
    return state;
  });
}
