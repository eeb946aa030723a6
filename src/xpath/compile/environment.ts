/**
 * XPath's dynamic context (XPath 2.0 §2.1.2), less the context item, which each
 * compiled closure takes as an argument.
 */
import { cached } from "../../collections/cached.ts";
import { LIMIT_EXCEEDED, raise, type XPathError } from "../error.ts";
import { MAX_SEQUENCE_LENGTH, MAX_WORK } from "../limits.ts";
import type { XPathNode } from "../tree/node.ts";
import type { Item, Sequence } from "../values/items.ts";

/** What an expression may ask of the code that runs it, such as Schematron. */
export interface Host {
  /** The value of a variable that the static context declared. */
  variable?(name: string): Sequence;
  /**
   * Gives a document to `doc()`, or throws an `XPathError` if there is none.
   */
  document?(url: string): XPathNode;
  /**
   * Called with each error in a predicate of an XSLT pattern. Such an error
   * only makes the pattern fail to match.
   */
  recover?(error: XPathError, item: Item | undefined): void;
}

/**
 * Evaluations that share an environment share cached results, so it may be reused
 * only while its trees do not change.
 */
export class Environment {
  /**
   * The values of local variables. A slot holds a function while its `let` has
   * not been read yet.
   */
  slots: (Sequence | (() => Sequence))[] = [];
  /** The values of `position()` and `last()`. */
  position = 1;
  size = 1;
  /** How many evaluations are under way. */
  depth = 0;
  /** The steps that the outermost evaluation has taken so far. */
  work = 0;
  #now: number | undefined;
  #memos: Map<object, unknown> | undefined;

  constructor(readonly host: Host = {}) {}

  /** In milliseconds; the same for the environment's whole life. */
  get now(): number {
    return this.#now ??= Date.now();
  }

  /**
   * This environment's state for one place in an expression. The function `create`
   * is also the key, so each place needs its own.
   */
  stateOf<State>(create: () => State): State {
    this.#memos ??= new Map();
    return cached(this.#memos, create, create) as State;
  }

  /** Counts work against the limit that stops a runaway expression. */
  spend(work: number): void {
    this.work += work;
    if (this.work > MAX_WORK) {
      raise(LIMIT_EXCEEDED, `The expression takes more than ${MAX_WORK} steps`);
    }
  }
}

export type Evaluator<Value> = (
  item: Item | undefined,
  environment: Environment,
) => Value;

export function checkLength(length: number | bigint): void {
  if (length <= MAX_SEQUENCE_LENGTH) return;
  raise(
    LIMIT_EXCEEDED,
    `A sequence has more than ${MAX_SEQUENCE_LENGTH} items`,
  );
}

export function append<Member>(all: Member[], more: readonly Member[]): void {
  checkLength(all.length + more.length);
  for (let i = 0; i < more.length; i++) all.push(more[i]);
}
