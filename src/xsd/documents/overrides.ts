/**
 * `xs:override` (Structures 1.1 §4.2.5). It stands for an include of a copy in
 * which declarations are replaced by name, down through all that the copy
 * includes. Nothing is copied here: each way of reaching a document is walked,
 * and what then stands in each declaration's place is noted. So when a.xsd
 * overrides type T of b.xsd, b.xsd declares T with the element from a.xsd; if
 * a.xsd also includes b.xsd plainly, it declares both, which is a duplicate.
 */
import type { XmlElement } from "../../xml/tree.ts";
import type { SchemaDocument } from "../components.ts";
import type { SchemaReport } from "../report.ts";
import { tagOf, tokenOf } from "../syntax/values.ts";
import type { Assembly } from "./assemble.ts";
import { partsOf } from "./families.ts";

/**
 * The children of `xs:override` that apply, keyed by the kind and name of the
 * declaration that each replaces.
 */
type Replacements = ReadonlyMap<string, XmlElement>;

/** Limits the walk, since nested overrides can combine in very many ways. */
const MAX_VISITS = 100_000;

export class Overrides {
  /**
   * For each document and each declaration in it, the elements that stand in that
   * declaration's place.
   */
  readonly #inForce = new Map<
    SchemaDocument,
    Map<XmlElement, Set<XmlElement>>
  >();
  /**
   * The declarations that took effect. An override that did not gets a warning.
   */
  readonly #used = new Set<XmlElement>();

  constructor({ roots, documents }: Assembly, report: SchemaReport) {
    const references = documents.flatMap(({ references }) => references);
    const overrides = references.filter(({ kind }) => kind === "override");
    if (overrides.length === 0) return;
    const imported = references
      .flatMap(({ kind, target }) =>
        kind === "import" && target ? [target] : []
      );
    this.#walk(outermost([...roots, ...imported]), report);
    const mayBeUsed = overrides.filter(({ target }) => target);
    for (const { node } of mayBeUsed) this.#check(node, report);
  }

  /** What is declared among the children of a document's `xs:schema` or `xs:redefine`. */
  declarationsIn(
    parent: XmlElement,
    document: SchemaDocument,
  ): readonly XmlElement[] {
    const inForce = this.#inForce.get(document);
    if (!inForce) return parent.elements;
    return parent.elements.flatMap((node) => [...inForce.get(node) ?? [node]]);
  }

  #walk(starts: readonly SchemaDocument[], report: SchemaReport): void {
    const none: Replacements = new Map();
    const pending = starts.map((document) => ({
      document,
      replacements: none,
    }));
    const seen = new Map<SchemaDocument, Replacements[]>();
    for (const { document, replacements } of pending) {
      const earlier = seen.get(document) ?? [];
      if (earlier.some((other) => areSame(other, replacements))) continue;
      if (pending.length > MAX_VISITS) return refuseSize(document, report);
      seen.set(document, [...earlier, replacements]);
      this.#replace(document.node, document, replacements);
      for (const { kind, node, target } of document.references) {
        if (!target || kind === "import") continue;
        if (kind === "redefine") this.#replace(node, document, replacements);
        const inner = kind === "override"
          ? this.#nest(replacementsIn(node), replacements)
          : kind === "include"
          ? replacements
          : none;
        pending.push({ document: target, replacements: inner });
      }
    }
  }

  /**
   * Combines nested overrides. The outer one wins, but an inner one that it
   * displaces is not reported as unused.
   */
  #nest(inner: Replacements, outer: Replacements): Replacements {
    for (const [key, node] of inner) if (outer.has(key)) this.#used.add(node);
    return new Map([...inner, ...outer]);
  }

  #replace(
    parent: XmlElement,
    document: SchemaDocument,
    replacements: Replacements,
  ): void {
    const inForce = this.#inForce.get(document) ?? new Map();
    this.#inForce.set(document, inForce);
    for (const node of parent.elements) {
      const chosen = replacements.get(keyOf(node)) ?? node;
      inForce.set(node, (inForce.get(node) ?? new Set()).add(chosen));
      this.#used.add(chosen);
    }
  }

  #check(override: XmlElement, report: SchemaReport): void {
    const replacements = replacementsIn(override);
    for (const node of override.elements) {
      const name = tokenOf(node, "name");
      if (name === undefined) continue;
      const subject = `The ${tagOf(node)} "${name}"`;
      if (replacements.get(keyOf(node)) !== node) {
        report.error("duplicate-name", `${subject} is overridden twice`, node, {
          hint: "Remove one of the two.",
        });
      } else if (!this.#used.has(node)) {
        report.warn(
          "unused-override",
          `${subject} is ignored: the overridden schema has none of that name`,
          node,
          { hint: "Check the name, or declare it outside xs:override." },
        );
      }
    }
  }
}

/**
 * The documents that no other one includes or overrides. When a whole folder is
 * given, it lists an overridden file beside the one that overrides it, and the user
 * does not mean both versions.
 */
function outermost(documents: readonly SchemaDocument[]): SchemaDocument[] {
  const wholes = [...new Set(documents)]
    .map((document) => ({ document, parts: partsOf(document) }));
  // Of documents that include each other in a cycle, the first is kept.
  return wholes.filter(({ document, parts }, index) =>
    !wholes.some((other, otherIndex) =>
      other.parts.has(document) &&
      (!parts.has(other.document) || otherIndex < index)
    )
  ).map(({ document }) => document);
}

function replacementsIn({ elements }: XmlElement): Replacements {
  const named = elements.filter((node) => node.attribute("name"));
  return new Map(named.map((node) => [keyOf(node), node]));
}

function keyOf(node: XmlElement): string {
  return `${node.localName} ${tokenOf(node, "name")}`;
}

function areSame(a: Replacements, b: Replacements): boolean {
  return a.size === b.size &&
    [...a].every(([key, node]) => b.get(key) === node);
}

function refuseSize({ node }: SchemaDocument, report: SchemaReport): void {
  report.error(
    "schema-too-large",
    `The overrides of this set combine in more than ${MAX_VISITS} ways`,
    node,
    { hint: "Put the replacements in one xs:override." },
  );
}
