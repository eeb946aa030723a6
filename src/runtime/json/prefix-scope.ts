/**
 * Tracks the namespace declarations of a value's ancestors while it is copied
 * to or from JSON. An `$xmlns` property maps prefixes to URIs.
 *
 * A generic node (an element held as untyped data) lists every prefix in scope
 * there, and shares that object with its neighbours. JSON cannot share objects,
 * so in JSON a node leaves out an `$xmlns` that only repeats its ancestors'.
 */
import { cached } from "../../collections/cached.ts";
import { type Data, isData } from "../objects.ts";

export class PrefixScope {
  #all: Data | undefined;
  /** The cached results of `equals`. */
  #verdicts: Map<Data, boolean> | undefined;

  constructor(
    private readonly own?: Data,
    private readonly parent?: PrefixScope,
  ) {
    if (!parent) this.#all = own;
  }

  /**
   * Every declaration in scope, as one shared object. Undefined when no ancestor has
   * an `$xmlns`.
   */
  get all(): Data | undefined {
    if (this.#all || !this.own) return this.#all;
    const layers = [this.own];
    for (let at = this.parent; at?.own; at = at.parent) layers.push(at.own);
    const entries = layers.reverse().flatMap((layer) => Object.entries(layer));
    this.#all = Object.fromEntries(entries);
    return this.#all;
  }

  /**
   * The scope inside a typed object, whose `$xmlns` lists only the declarations that
   * it adds.
   */
  with($xmlns: unknown): PrefixScope {
    return isData($xmlns) ? new PrefixScope($xmlns, this) : this;
  }

  equals($xmlns: Data): boolean {
    const { all } = this;
    if (!all || all === $xmlns) return all === $xmlns;
    this.#verdicts ??= new Map();
    return cached(this.#verdicts, $xmlns, () => {
      const prefixes = Object.keys($xmlns);
      return prefixes.length === Object.keys(all).length &&
        prefixes.every((prefix) => all[prefix] === $xmlns[prefix]);
    });
  }
}
