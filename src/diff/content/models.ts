/**
 * Turns the content models of types, usually the old and the new version of
 * one, into regular expressions that can be compared.
 *
 * They need one finite alphabet, but a wildcard accepts endless names. So the
 * alphabet is every name that some model declares, and a few others that
 * represent the rest, such as one for each namespace that a wildcard lists. A
 * name's "key" is its expanded form as a string. A namespace that was renamed
 * between the versions has one "common" name in the keys of both.
 */
import { undeclaredElement } from "../../sample/choices.ts";
import {
  isLeaf,
  type Leaf,
  openContentOf,
  particleOf,
  partsOf,
  termsOf,
} from "../../sample/terms.ts";
import { cached } from "../../collections/cached.ts";
import { clark, type QName } from "../../xml/names.ts";
import type {
  ElementDeclaration,
  Origin,
  Particle,
  TypeDefinition,
  Wildcard,
} from "../../xsd/components.ts";
import { modelGroupOf } from "../../xsd/particles.ts";
import type { Version } from "../versions.ts";
import {
  otherNames,
  treatmentOf,
  type VersionedWildcard,
} from "../wildcards.ts";
import { type Child, ChildLists } from "./children.ts";
import { type ContentExpression, EMPTY, Expressions } from "./expressions.ts";

export interface VersionedType {
  readonly version: Version;
  readonly type: TypeDefinition;
}

/**
 * The lowest number wins, so open content takes only what no particle accepts.
 */
const OPEN_CONTENT_PRIORITY = 2;

export class ContentModels {
  readonly expressions = new Expressions();
  /** The expression for each type given to the constructor, in order. */
  readonly models: readonly ContentExpression[];
  /** The names that some model declares, by key. */
  readonly declared = new Map<string, QName>();
  /**
   * The names, by key, that stand for the elements that only a wildcard
   * accepts.
   */
  readonly others = new Map<string, QName>();
  readonly #types: readonly VersionedType[];

  /**
   * `extra` holds further names to try the wildcards with, in their common
   * namespaces (see `Version`).
   */
  constructor(types: readonly VersionedType[], extra: readonly QName[] = []) {
    this.#types = types;
    const wildcards: VersionedWildcard[] = [];
    for (const { version, type } of types) {
      for (const term of termsOf(type)) {
        if (term.kind === "wildcard") {
          wildcards.push({ version, wildcard: term });
        } else {
          for (const { name } of version.choices.elementsFor(term)) {
            this.declared.set(version.keyOf(name), version.commonName(name));
          }
        }
      }
    }
    const isTaken = (name: QName): boolean =>
      this.declared.has(clark(name)) ||
      types.some(({ version }) => version.find(version.schemas.elements, name));
    const globals = wildcards.flatMap((it) => this.#sharedGlobal(it) ?? []);
    for (
      const name of [...globals, ...otherNames(wildcards, isTaken), ...extra]
    ) {
      if (!this.declared.has(clark(name))) this.others.set(clark(name), name);
    }
    this.models = types.map((type) => this.#modelOf(type));
  }

  /**
   * Makes a builder of small lists of children for the type at `index`. It can
   * be asked for a given number of the children that `isCounted` picks, and
   * avoids those with an `extraCost`.
   */
  listsFor(
    index: number,
    isCounted?: (child: Child) => boolean,
    extraCost: (child: Child) => number = () => 0,
  ): ChildLists {
    const { sizes } = this.#types[index].version;
    const costOf = (child: Child): number =>
      sizes.ofElement(child.declaration) + extraCost(child);
    return new ChildLists(costOf, isCounted);
  }

  /**
   * A global element that every version declares and whose namespace the
   * wildcard allows. It shows a change to a strict wildcard better than a
   * made-up name does.
   */
  #sharedGlobal({ version, wildcard }: VersionedWildcard): QName | undefined {
    if (wildcard.processContents !== "strict" && !wildcard.excludesDefined) {
      return undefined;
    }
    const open = { ...wildcard, processContents: "strict" as const };
    return version.choices.elementsFor({ ...open, excludesDefined: false })
      .map(({ name }) => version.commonName(name)).find((name) =>
        this.#types.every(({ version: it }) =>
          it.find(it.schemas.elements, name)
        )
      );
  }

  #modelOf({ version, type }: VersionedType): ContentExpression {
    const { expressions } = this;
    const siblings = new Set(
      termsOf(type).flatMap((term) =>
        term.kind === "element" ? version.choices.elementsFor(term) : []
      ).map(({ name }) => version.keyOf(name)),
    );
    const leafOf = (leaf: Leaf, origin: Origin, priority: number) =>
      expressions.leaf({
        leaf,
        origin,
        priority,
        matches: leaf.kind === "wildcard"
          ? this.#matches(version, leaf, siblings)
          : new Map(
            version.choices.elementsFor(leaf)
              .map((element) => [version.keyOf(element.name), element]),
          ),
      });
    const known = new Map<Particle, ContentExpression>();
    const of = (particle: Particle): ContentExpression =>
      cached(known, particle, () => {
        const { term, min, max } = particle;
        const body = isLeaf(term)
          ? leafOf(term, particle, term.kind === "element" ? 0 : 1)
          : expressions.group(
            modelGroupOf(term)?.compositor ?? "sequence",
            partsOf(term).map(of),
          );
        return expressions.repeat(body, min, max);
      });
    const particle = particleOf(type);
    const model = particle ? of(particle) : EMPTY;
    const open = openContentOf(type);
    if (!open) return model;
    const wildcard = leafOf(open.wildcard, open, OPEN_CONTENT_PRIORITY);
    return expressions.group(open.mode === "suffix" ? "sequence" : "all", [
      model,
      expressions.repeat(wildcard, 0, Infinity),
    ]);
  }

  /**
   * The names of the alphabet that a wildcard accepts, each with the
   * declaration that applies. `siblings` are the names that its own model
   * declares.
   */
  #matches(
    version: Version,
    wildcard: Wildcard,
    siblings: ReadonlySet<string>,
  ): Map<string, ElementDeclaration> {
    const matches = new Map<string, ElementDeclaration>();
    for (const [key, name] of [...this.others, ...this.declared]) {
      if (wildcard.excludesSiblings && siblings.has(key)) continue;
      const { elements } = version.schemas;
      const treatment = treatmentOf({ version, wildcard }, elements, name);
      if (typeof treatment !== "string") {
        if (!treatment.abstract) matches.set(key, treatment);
        continue;
      }
      // A strict wildcard refuses a name that has only a local declaration. A
      // made-up name is let through, since it represents the elements that
      // further schemas could declare.
      const needsDeclaration = treatment === "strict" && this.declared.has(key);
      if (treatment === "refused" || needsDeclaration) continue;
      matches.set(key, undeclaredElement(version.ownName(name), wildcard));
    }
    return matches;
  }
}
