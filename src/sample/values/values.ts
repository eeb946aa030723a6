/**
 * Finds texts that a simple type accepts, for sample documents. It makes
 * candidates, from realistic values to a search of the type's automaton, and
 * keeps those that the type's checker accepts. Each further "round" makes other
 * candidates, for a caller that needs many distinct values.
 */
import { checkerOf } from "../../datatypes/checker.ts";
import type {
  BuiltinName,
  Datatype,
  FacetsInForce,
  ValueContext,
} from "../../datatypes/datatype.ts";
import {
  builtinOf,
  facetsOf,
  itemOf,
  membersOf,
  someAtomic,
} from "../../datatypes/properties.ts";
import { splitList } from "../../datatypes/white-space.ts";
import { cached } from "../../collections/cached.ts";
import { findIllegalCharacter } from "../../xml/escape.ts";
import type { SchemaSet, ValueConstraint } from "../../xsd/components.ts";
import { hintsIn } from "../conditions.ts";
import type { SamplePrefixes } from "../prefixes.ts";
import { Random } from "../random.ts";
import { lengthRangeOf, textsOf } from "../text/datatypes.ts";
import { shortestTexts } from "../text/search.ts";
import {
  boundsOf,
  MAX_VALUE_LENGTH,
  valueOfLength,
  valuesAround,
} from "./bounds.ts";
import { textMatching } from "./patterns.ts";
import { plausibleValues } from "./plausible.ts";

/** How many random texts are made from each pattern in one round. */
const PATTERN_TRIES = 12;
/** The most texts that are taken from an automaton, or tried as list items. */
const SEARCH_TRIES = 200;
/** How many rounds in a row may bring no new value before a type counts as used up. */
const BARREN_ROUNDS = 12;

export function holdsQualifiedNames(datatype: Datatype): boolean {
  return someAtomic(datatype, (it) => it === "QName" || it === "NOTATION");
}

export class ValueMaker {
  /** Values that are qualified names use these prefixes. */
  readonly context: ValueContext;
  readonly #prefixes: SamplePrefixes;
  readonly #notations: SchemaSet["notations"];
  /**
   * The results of `one` without `random`, by name. Null means none was found.
   */
  readonly #usual = new Map<Datatype, Map<string, string | null>>();
  readonly #searched = new Map<Datatype, string[]>();

  constructor({ notations }: SchemaSet, prefixes: SamplePrefixes) {
    this.context = { scope: prefixes.scope, notations };
    this.#prefixes = prefixes;
    this.#notations = notations;
  }

  accepts(datatype: Datatype, text: string): boolean {
    return checkerOf(datatype).accepts(text, this.context);
  }

  /** A value for an element or attribute of this name. Without `random`, always the same. */
  one(datatype: Datatype, name: string, random?: Random): string | undefined {
    const first = (): string | null => {
      for (const text of this.distinct(datatype, name, random)) return text;
      return null;
    };
    const usual = cached(this.#usual, datatype, () => new Map());
    return (random ? first() : cached(usual, name, first)) ?? undefined;
  }

  /** Yields valid texts with distinct values, until it finds no more. */
  *distinct(
    datatype: Datatype,
    name: string,
    random?: Random,
  ): Generator<string, void> {
    const checker = checkerOf(datatype);
    const seen = new Set<string>();
    const spare = random ?? new Random(name);
    for (let round = 0, barren = 0; barren < BARREN_ROUNDS; round++) {
      const before = seen.size;
      const source = round === 0 ? random : spare;
      for (const text of this.#candidates(datatype, name, source, round)) {
        if (!checker.accepts(text, this.context)) continue;
        const key = checker.key(text, this.context);
        if (seen.has(key) || findIllegalCharacter(text) >= 0) continue;
        seen.add(key);
        yield text;
      }
      barren = seen.size === before ? barren + 1 : 0;
    }
  }

  /** A default or fixed value, with our prefixes in place of the schema's. */
  constant(datatype: Datatype, { value, scope }: ValueConstraint): string {
    if (!holdsQualifiedNames(datatype)) return value;
    return splitList(value).map((item) => {
      const name = scope.resolve(item);
      return name ? this.#prefixes.spell(name) : item;
    }).join(" ");
  }

  /** The enumerated values, with our prefixes in place of the schema's. */
  enumerated(
    { enumeration = [], enumerationKeys }: FacetsInForce,
  ): readonly string[] {
    if (!enumerationKeys) return enumeration;
    return enumeration.map((text, i) => {
      // A key holds the resolved value. \x01 separates the items of a list, and
      // a name is written `\0QName {namespace}localName`.
      const keys = enumerationKeys[i].split("\x01");
      return splitList(text).map((item, j) => {
        const name = /^\0(?:QName|NOTATION) (?:\{(.*)\})?(.*)$/s.exec(keys[j]);
        if (!name) return item;
        const [, namespace = "", localName] = name;
        return this.#prefixes.spell({ namespace, localName });
      }).join(" ");
    });
  }

  /**
   * Yields texts that may be valid. The most natural come first, and those from
   * a search of the type's automaton last.
   */
  *#candidates(
    datatype: Datatype,
    name: string,
    random: Random | undefined,
    round: number,
  ): Generator<string, void> {
    const facets = facetsOf(datatype);
    if (facets.enumeration) {
      const values = this.enumerated(facets);
      yield* random?.shuffled(values) ?? values;
      if (!facets.pattern) return;
    }
    const builtin = builtinOf(datatype);
    const item = itemOf(datatype);
    const members = membersOf(datatype) ?? [];
    if (builtin) yield* this.#atoms(builtin, facets, name, random, round);
    if (item) yield* this.#lists(item, facets, name, random);
    for (const member of random?.shuffled(members) ?? members) {
      yield* this.#candidates(member, name, random, round);
    }
    yield* hintsIn(facets.assertions ?? []);
    const walk = random ?? new Random(name);
    for (let i = 0; i < PATTERN_TRIES; i++) {
      for (const step of facets.pattern ?? []) {
        yield textMatching(walk.pick(step), walk);
      }
    }
    // The search is slow, so it waits until the first round was not enough.
    if (round === 1) yield* this.#search(datatype);
  }

  *#atoms(
    builtin: BuiltinName,
    facets: FacetsInForce,
    name: string,
    random: Random | undefined,
    round: number,
  ): Generator<string, void> {
    if (builtin === "NOTATION") {
      for (const notation of this.#notations.values()) {
        yield this.#prefixes.spell(notation.name);
      }
    }
    const plausible = plausibleValues(builtin, name, random);
    yield* plausible;
    const bounds = boundsOf(facets);
    const isNumber = checkerOf(builtin).accepts("1", this.context) &&
      !checkerOf(builtin).accepts("true", this.context);
    if (isNumber && builtin !== "hexBinary") yield `${round + 1}`;
    const near = valuesAround(builtin, bounds, round + 1);
    yield* random?.shuffled(near) ?? near;
    // A pattern's own texts read better than a word that is cut or padded to fit.
    if (facets.pattern && round === 0) return;
    const [min, max] = lengthRangeOf(facets);
    const stem = name + (round > 0 ? round : "");
    const length = Math.max(min, Math.min(max, stem.length));
    const fitted = round > 0 ? stem.slice(-length) : stem;
    yield valueOfLength(builtin, length, fitted) ?? "";
    if (builtin === "QName") yield stem;
  }

  *#lists(
    item: Datatype,
    facets: FacetsInForce,
    name: string,
    random: Random | undefined,
  ): Generator<string, void> {
    const [min, max] = lengthRangeOf(facets);
    const length = Math.max(min, Math.min(max, random?.between(1, 3) ?? 2));
    const items: string[] = [];
    let tries = 0;
    for (const text of this.distinct(item, name, random)) {
      if (/^[^ \t\n\r]+$/.test(text)) items.push(text);
      tries++;
      if (items.length >= Math.min(length, 20) || tries > SEARCH_TRIES) break;
    }
    if (items.length > 0 && length < MAX_VALUE_LENGTH) {
      yield Array.from({ length }, (_, i) => items[i % items.length]).join(" ");
    }
    if (!facets.pattern) yield "";
  }

  #search(datatype: Datatype): string[] {
    return cached(this.#searched, datatype, () => {
      const found: string[] = [];
      for (const text of shortestTexts(() => textsOf(datatype, "superset"))) {
        if (found.push(text) === SEARCH_TRIES) break;
      }
      return found;
    });
  }
}
