/** Gives out the names of one Java scope, and reports or resolves the clashes. */
import {
  type Diagnostic,
  error,
  related,
  warning,
} from "../../diagnostics/diagnostic.ts";
import type { Component } from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import { bindingSnippet } from "./snippet.ts";

/** Something that needs a name. */
export interface Claimant {
  readonly name: string;
  /** A name that the user chose is served first. */
  readonly customName: boolean;
  readonly component: Component;
}

/**
 * The owner of a name: a claimant, or a phrase that says what Java or JAXB
 * reserves the name for.
 */
export type NameHolder = Claimant | string;

/** How one kind of name behaves. */
export interface NameKind<Item extends Claimant> {
  /** Such as `class`. */
  readonly noun: string;
  /**
   * Every key that the item would reserve in the scope if it had this name, the
   * plainest first. Two items clash when they share a key.
   */
  keysOf(item: Item, name: string): readonly string[];
  /** The customisation that renames it. */
  customisationOf(item: Item): string;
  rename(item: Item, name: string): void;
  /** A better second choice than a numbered name. */
  alternativeOf?(item: Item): string | undefined;
  /** Whether names that differ only in case still compile. */
  readonly toleratesCase?: boolean;
}

export interface Resolution {
  /** Whether a clash is resolved by renaming, instead of being an error. */
  readonly automatic: boolean;
  readonly diagnostics: Diagnostic[];
}

export class NameScope {
  readonly #holders = new Map<string, NameHolder>();

  constructor(
    readonly resolution: Resolution,
    /** Says where the names are, such as `package a.b`. */
    readonly place: string,
    /** The scope of the superclass. */
    readonly parent?: NameScope,
  ) {}

  reserve(keys: readonly string[], holder: NameHolder): void {
    for (let i = 0; i < keys.length; i++) {
      if (!this.#holders.has(keys[i])) this.#holders.set(keys[i], holder);
    }
  }

  holderOf(keys: readonly string[]): NameHolder | undefined {
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      let holder = this.#holders.get(key);
      for (let at = this.parent; at && !holder; at = at.parent) {
        holder = at.#holders.get(key);
      }
      if (holder) return holder;
    }
    return undefined;
  }

  /**
   * Gives the items their names, and returns those whose clash is an error.
   * Every free name is given out before any is invented, so that renaming never
   * displaces another item.
   */
  settle<Item extends Claimant>(
    kind: NameKind<Item>,
    items: readonly Item[],
  ): Item[] {
    const clashes: [Item, NameHolder][] = [];
    const claim = (item: Item) => {
      const keys = kind.keysOf(item, item.name);
      const holder = this.holderOf(keys);
      if (holder) clashes.push([item, holder]);
      this.reserve(keys, item);
    };
    items.filter(({ customName }) => customName).forEach(claim);
    items.filter(({ customName }) => !customName).forEach(claim);
    const numbers = new Map<string, number>();
    return clashes.filter(([item, holder]) =>
      !this.#resolve(kind, item, holder, numbers)
    ).map(([item]) => item);
  }

  /**
   * Renames the item or reports its clash. Returns false if that is an error.
   * `numbers` holds the last suffix that was tried for each name.
   */
  #resolve<Item extends Claimant>(
    kind: NameKind<Item>,
    item: Item,
    holder: NameHolder,
    numbers: Map<string, number>,
  ): boolean {
    const { automatic, diagnostics } = this.resolution;
    const { name, component } = item;
    let free = kind.alternativeOf?.(item);
    while (free === undefined || this.holderOf(kind.keysOf(item, free))) {
      numbers.set(name, (numbers.get(name) ?? 1) + 1);
      free = `${name}${numbers.get(name)}`;
    }
    this.reserve(kind.keysOf(item, free), item);
    const isCaseOnly = kind.toleratesCase && typeof holder !== "string" &&
      holder.name !== name;
    const clash = `The ${kind.noun} ${name} for ${describe(component)} ${
      this.#clashWith(holder, isCaseOnly)
    }`;
    const places = typeof holder === "string"
      ? []
      : [related(`${holder.name} comes from here`, holder.component.node)];
    if (automatic) {
      kind.rename(item, free);
      diagnostics.push(
        warning(
          "name-resolved",
          `${clash}, so it is named ${free}`,
          component.node,
          { related: places },
        ),
      );
      return true;
    }
    const snippet = bindingSnippet(component, kind.customisationOf(item), free);
    const details = {
      related: places,
      hint:
        `Turn on autoNameResolution (the flag -XautoNameResolution), or rename it in a binding file:\n${snippet}`,
    };
    diagnostics.push(
      isCaseOnly
        ? warning(
          "name-case-clash",
          `${clash}: Windows and macOS cannot hold both files`,
          component.node,
          details,
        )
        : error("name-clash", clash, component.node, details),
    );
    return isCaseOnly === true;
  }

  #clashWith(holder: NameHolder, isCaseOnly: boolean | undefined): string {
    const other = typeof holder === "string"
      ? holder
      : `${holder.name} for ${describe(holder.component)}`;
    return `${
      isCaseOnly ? "differs only in case from" : "clashes with"
    } ${other}, in ${this.place}`;
  }
}
