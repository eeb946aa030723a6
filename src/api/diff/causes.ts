// Attributes each difference in generated code to the schema change behind it.
//
// Two versions of a schema set have been compared twice: for the documents that
// they accept, which gave `DocumentChange`s, and for the types and members of
// their generated code, which gave `SurfaceChange`s. Both point at schema
// components, and are matched by those. So "getNote() is gone" becomes a detail
// of "the element note was removed".
import { placeOf } from "../../diagnostics/diagnostic.ts";
import type { DocumentChange, SchemaSetDiff } from "../../diff/diff.ts";
import type { ChangeCode } from "../../diff/findings.ts";
import { capitalized } from "../../diff/wording.ts";
import { cached } from "../../collections/cached.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { Component, Origin } from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import type { CodeEffect } from "./changes.ts";
import { originsOf } from "./surface.ts";
import type { SurfaceChange } from "./surface-changes.ts";

/** A change whose effects on code are being gathered. */
export interface ChangeDraft {
  readonly change: DocumentChange;
  java: CodeEffect;
  typescript: CodeEffect;
  readonly codeDetails: Set<string>;
}

/** The changes that can reshape all the properties of a type. */
const RESHAPING: readonly ChangeCode[] = [
  "content-changed",
  "type-changed",
  "element-added",
  "element-removed",
  "occurrence-changed",
];

/**
 * The effect of a change in a WSDL's operations on generated TypeScript. The
 * Java generator writes no code for operations.
 */
const OF_OPERATIONS: Partial<Record<ChangeCode, CodeEffect>> = {
  "operation-added": "additive",
  "operation-removed": "breaking",
  "operation-changed": "breaking",
};

export class Causes {
  readonly drafts: ChangeDraft[] = [];
  /** The new components that stand where an old one stood. */
  readonly successors = new Map<Component, Component[]>();
  /** The changes at each XSD element of either version. */
  readonly #byNode = new Map<XmlElement, ChangeDraft[]>();
  /**
   * Maps an element to all the changes inside it, and a type to the changes
   * that reshape it.
   */
  readonly #byHolder = new Map<unknown, ChangeDraft[]>();
  /** A path in a document at which each element or type occurs. */
  readonly #paths = new Map<Component, string>();
  /** The changes made by `#ownDraft`, at most one for each component. */
  readonly #unexplained = new Map<unknown, ChangeDraft>();

  constructor({ changes, sites }: SchemaSetDiff) {
    // A site is a place that documents of both versions can reach, with the old
    // and the new element and type there.
    for (const { types, elements, path } of sites) {
      for (const [old, fresh] of [types, elements]) {
        cached(this.successors, old, (): Component[] => []).push(fresh);
        for (const it of [old, fresh]) cached(this.#paths, it, () => path);
      }
    }
    for (const [change, { subjects, places, code, risks }] of changes) {
      const draft = this.#draft(change);
      // `places` are where the change is shown in each version, and `subjects`
      // are what changed. A place that is not a subject is only the type from
      // which the part is absent on that side, so it is not indexed.
      const own = places.filter((it) =>
        subjects.includes(it) || subjects.includes(it?.node)
      );
      for (const node of nodesOf(own)) {
        cached(this.#byNode, node, () => []).push(draft);
      }
      const holders = risks.flatMap(({ site }) => [
        ...site?.elements ?? [],
        ...(RESHAPING.includes(code) && site?.types) || [],
      ]);
      for (const it of new Set(holders)) {
        cached(this.#byHolder, it, () => []).push(draft);
      }
    }
  }

  /**
   * The schema changes that explain a difference in code. If there are none, a
   * breaking difference becomes a change of its own.
   */
  of(change: SurfaceChange): Iterable<ChangeDraft> {
    const found = this.#explaining(change);
    if (found.length > 0) return new Set(found);
    // An addition to the code that affects no document is not worth reporting.
    return change.effect === "additive" ? [] : [this.#ownDraft(change)];
  }

  /**
   * For a member, the nearest changes win: those to its own declaration, else
   * those inside its element, else the first that reshapes its type.
   */
  #explaining({ subject, components, owners }: SurfaceChange): ChangeDraft[] {
    const at = (origins: readonly (Origin | undefined)[]) =>
      nodesOf(origins).flatMap((node) => this.#byNode.get(node) ?? []);
    const within = (holders: readonly unknown[]) =>
      holders.flatMap((holder) => this.#byHolder.get(holder) ?? []);
    if (subject === "package") {
      return this.drafts.filter((it) => it.change.code === "namespace-changed");
    }
    const [old] = components;
    if (subject === "type") {
      return at([...components, old && "owner" in old ? old.owner : undefined]);
    }
    const terms = components.map((it) =>
      it?.kind === "particle" ? it.term : undefined
    );
    return [
      at(components.flatMap(originsOf)),
      within(terms),
      within(owners).slice(0, 1),
    ]
      .find(({ length }) => length > 0) ?? [];
  }

  /** Makes a change for a difference in code that affects no document. */
  #ownDraft({ subject, owners, components }: SurfaceChange): ChangeDraft {
    const [old, fresh] = owners[0] ? owners : components;
    return cached(this.#unexplained, old ?? subject, () => {
      const [was, is] = [old, fresh].map((it) =>
        it && describe(it).replace(/^(?!the |an )/, "the ")
      );
      const name = old && describe(old).replace(/ "([^"]*)"$/, " $1");
      const message = !was
        ? "the generated code changed"
        : !is
        ? `${was} is no longer generated`
        : was === is
        ? `the code for ${was} changed`
        : `${was} is now ${is}`;
      return this.#draft({
        code: "code-changed",
        path: (old && this.#paths.get(old)) ?? name ?? "/",
        otherPaths: [],
        message: capitalized(message),
        ...old?.node && { before: placeOf(old.node) },
        ...fresh?.node && { after: placeOf(fresh.node) },
        oldDocuments: "safe",
        oldReaders: "safe",
      });
    });
  }

  #draft(change: DocumentChange): ChangeDraft {
    const draft: ChangeDraft = {
      change,
      java: "none",
      typescript: OF_OPERATIONS[change.code] ?? "none",
      codeDetails: new Set(),
    };
    this.drafts.push(draft);
    return draft;
  }
}

function nodesOf(origins: readonly (Origin | undefined)[]): XmlElement[] {
  return origins.flatMap((origin) => origin?.node ?? []);
}
