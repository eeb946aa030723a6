/**
 * Guesses which element an unknown name was meant to be. The methods take the
 * parent, whose `cursor` is the point reached in its content model, and then
 * the unknown child. A "leaf" is an element or wildcard particle.
 */
import { nearest } from "../../diagnostics/nearest.ts";
import { cached } from "../../collections/cached.ts";
import type { ValidatorContext } from "../context.ts";
import { NONE } from "../contract.ts";
import type { ValidationFrame } from "../frame.ts";
import { ELEMENT, type ElementRule } from "../grammar.ts";
import type { ContentModel } from "./model.ts";
import type { ParticleNode } from "./tree.ts";

export class Guesser {
  readonly #context: ValidatorContext;
  /** Cached, because a document in the wrong namespace needs it for every element. */
  readonly #byLocalName = new Map<ContentModel, Map<string, ElementRule[]>>();

  constructor(context: ValidatorContext) {
    this.#context = context;
  }

  /** An element of the content model with the same name in another namespace. */
  namesake(
    { cursor }: ValidationFrame,
    { name }: ValidationFrame,
  ): ElementRule | undefined {
    const { model } = cursor;
    const rules = cached(
      this.#byLocalName,
      model,
      () => byLocalName(this.#elementsOf(model.leaves)),
    ).get(name.localName);
    if (rules === undefined || rules.length === 1) return rules?.[0];
    return this.#elementsOf(cursor.expected()).find((r) => rules.includes(r)) ??
      rules[0];
  }

  /** An element of the content model with nearly the same name. */
  nearMiss(
    { cursor }: ValidationFrame,
    { name }: ValidationFrame,
  ): ElementRule | undefined {
    // A name that the schema knows is in the wrong place rather than misspelt.
    const { words } = this.#context.linked.vocabulary;
    if (words[name.slot].element !== NONE) return undefined;
    for (const leaves of [cursor.expected(), cursor.model.leaves]) {
      const rules = this.#elementsOf(leaves);
      const guess = nearest(name.localName, rules.map((rule) => rule.name));
      if (guess) return rules.find((rule) => rule.name === guess);
    }
    return undefined;
  }

  #elementsOf(leaves: readonly ParticleNode[]): ElementRule[] {
    return leaves.filter(({ kind }) => kind === ELEMENT)
      .flatMap(({ term }) => this.#context.linked.concreteElements(term));
  }
}

function byLocalName(rules: ElementRule[]): Map<string, ElementRule[]> {
  const found = new Map<string, ElementRule[]>();
  for (const rule of rules) cached(found, rule.name, () => []).push(rule);
  return found;
}
