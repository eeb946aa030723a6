/** The two schema sets that are compared, and how their names correspond. */
import { SamplePrefixes } from "../sample/prefixes.ts";
import { Sampler } from "../sample/sampler.ts";
import { cached } from "../collections/cached.ts";
import { clark, type QName } from "../xml/names.ts";
import type { SchemaSet } from "../xsd/components.ts";

/** An item of the old version, then its counterpart in the new one. */
export type Pair<Item> = readonly [Item, Item];
/** An index into a `Pair`: 0 is the old version, and 1 is the new. */
export type Side = 0 | 1;

export const SIDES: readonly Side[] = [0, 1];

export function opposite(side: Side): Side {
  return side === 0 ? 1 : 0;
}

export function both<Item>(of: (side: Side) => Item): Pair<Item> {
  return [of(0), of(1)];
}

/**
 * One of the two schema sets. A renamed namespace is given one "common" name on
 * both sides, beside each side's "own" name. Corresponding names then have
 * equal keys, so the rest of the comparison can ignore renaming.
 */
export class Version extends Sampler {
  /** Maps each renamed namespace of this side to its name on the other side. */
  readonly renamed: ReadonlyMap<string, string>;
  readonly #common = new Map<string, string>();
  readonly #own = new Map<string, string>();

  constructor(
    schemas: SchemaSet,
    prefixes: SamplePrefixes,
    renames: readonly Pair<string>[],
    side: Side,
  ) {
    super(schemas, prefixes);
    this.renamed = new Map(renames.map((it) => [it[side], it[opposite(side)]]));
    for (const rename of renames) {
      // Unqualified names stay in no namespace when a schema gets a target one.
      const common = rename.includes("") ? "" : rename[0];
      this.#common.set(rename[side], common);
      this.#own.set(common, rename[side]);
    }
  }

  commonNamespace(namespace: string): string {
    return this.#common.get(namespace) ?? namespace;
  }

  commonName({ namespace, localName }: QName): QName {
    return { namespace: this.commonNamespace(namespace), localName };
  }

  ownName({ namespace, localName }: QName): QName {
    return { namespace: this.#own.get(namespace) ?? namespace, localName };
  }

  keyOf(name: QName): string {
    return clark(this.commonName(name));
  }

  /** Looks up a global component by its name in the common namespace. */
  find<Item>(table: ReadonlyMap<string, Item>, name: QName): Item | undefined {
    return table.get(clark(this.ownName(name)));
  }
}

export function versionsOf(sets: Pair<SchemaSet>): Pair<Version> {
  const prefixes = new SamplePrefixes(
    sets.flatMap(({ documents }) => documents),
  );
  const renames = renamedNamespaces(sets);
  return both((side) => new Version(sets[side], prefixes, renames, side));
}

/**
 * Guesses which namespaces were renamed, by pairing one that only the old side
 * has with one that only the new side has. The pairs that share the most local
 * names are chosen first.
 */
function renamedNamespaces(sets: Pair<SchemaSet>): Pair<string>[] {
  const [before, after] = both((side) => namesByNamespace(sets[side]));
  const candidates: { rename: Pair<string>; shared: number }[] = [];
  for (const [old, oldNames] of before) {
    for (const [fresh, names] of after.has(old) ? [] : after) {
      const shared = [...names].filter((name) => oldNames.has(name)).length;
      if (before.has(fresh) || shared === 0) continue;
      candidates.push({ rename: [old, fresh], shared });
    }
  }
  const renames: Pair<string>[] = [];
  for (const { rename } of candidates.sort((a, b) => b.shared - a.shared)) {
    const isTaken = renames.some((it) =>
      SIDES.some((s) => it[s] === rename[s])
    );
    if (!isTaken) renames.push(rename);
  }
  return renames;
}

function namesByNamespace(schemas: SchemaSet): Map<string, Set<string>> {
  const names = new Map<string, Set<string>>();
  for (const table of [schemas.elements, schemas.types, schemas.attributes]) {
    for (const { name, document } of table.values()) {
      if (!name || document?.builtIn) continue;
      cached(names, name.namespace, () => new Set()).add(name.localName);
    }
  }
  return names;
}

/** Numbers objects, so that several of them can make one key. */
export class Identities {
  readonly #numbers = new Map<unknown, number>();

  keyOf(parts: readonly unknown[]): string {
    let key = "";
    for (let i = 0; i < parts.length; i++) {
      key += `${cached(this.#numbers, parts[i], () => this.#numbers.size)} `;
    }
    return key;
  }
}
