/**
 * The messages for faults among an element's children.
 *
 * A "leaf" is an element or wildcard particle. The parent's "cursor" tracks how
 * far its children have come in the content model. A particle's `rule[4]` is
 * its place in the schema.
 */
import type { XmlName } from "../../xml/handler.ts";
import { describeNamespace } from "../../xml/names.ts";
import type { ValidatorContext } from "../context.ts";
import type { ValidationFrame } from "../frame.ts";
import { type ElementRule, WILDCARD } from "../grammar.ts";
import type { ValidityFault } from "../reporter.ts";
import { describeWildcard, listOf, spellElement, tag } from "../wording.ts";
import { whereItBelongs } from "./hints.ts";
import type { MissingParticle } from "./missing.ts";
import { forkOf, goesForward, lineage, type ParticleNode } from "./tree.ts";

export function wrongNamespace(
  context: ValidatorContext,
  found: XmlName,
  rule: ElementRule,
): ValidityFault {
  const { namespace } = context.linked.nameOf(rule);
  const hasDefault = context.source.scope.lookup("") !== "";
  const otherwise = namespace === "" && hasDefault
    ? ", or give the outer elements a prefix in place of the default namespace"
    : "";
  return {
    code: "wrong-namespace",
    message: `${tag(found)} is in ${describeNamespace(found.namespace)}, ` +
      `but belongs in ${describeNamespace(namespace)}`,
    hint: `Write ${spellElement(context, rule)}${otherwise}.`,
    rule: ["The schema declares it here", rule.at],
  };
}

/**
 * Describes faults among the children of one element, from the current state of its
 * cursor.
 */
export class ContentFaults {
  readonly #context: ValidatorContext;
  readonly #parent: ValidationFrame;

  constructor(context: ValidatorContext, parent: ValidationFrame) {
    this.#context = context;
    this.#parent = parent;
  }

  unknown(found: XmlName, guess: ElementRule | undefined): ValidityFault {
    const { name, cursor } = this.#parent;
    return {
      code: "unexpected-element",
      message: `${tag(found)} is not allowed in ${tag(name)}: ` +
        `expected ${this.#expected()}`,
      hint: guess
        ? `Did you mean ${spellElement(this.#context, guess)}?`
        : whereItBelongs(this.#context, this.#parent, found),
      rule: guess ? ["That element is declared here", guess.at] : [
        `The content of ${tag(name)} is defined here`,
        cursor.model.root?.rule[4] ?? this.#parent.actualType!.rule.at,
      ],
    };
  }

  /**
   * `next` is the child that they should precede. Without it, they are missing at
   * the end.
   */
  missing(missing: readonly MissingParticle[], next?: XmlName): ValidityFault {
    const { name, previous } = this.#parent;
    const labels = listOf(missing.map((m) => this.#labelMissing(m)), "and");
    const where = next
      ? ` before ${tag(next)}`
      : previous && !this.#parent.cursor.model.isAll
      ? ` after ${tag(previous)}`
      : "";
    return {
      code: "missing-element",
      message: `${tag(name)} is missing ${labels}${where}`,
      rule: ["The schema requires it here", missing[0].particle.rule[4]],
    };
  }

  tooEarly(
    found: XmlName,
    leaf: ParticleNode,
    after: MissingParticle,
  ): ValidityFault {
    return this.#outOfOrder(found, leaf, `after ${this.#labelMissing(after)}`);
  }

  tooLate(found: XmlName, leaf: ParticleNode, before: XmlName): ValidityFault {
    return this.#outOfOrder(found, leaf, `before ${tag(before)}`);
  }

  /** For a leaf that cannot follow `last`, whatever is put between them. */
  cannotFollow(
    child: ValidationFrame,
    leaf: ParticleNode,
    last: ParticleNode,
  ): ValidityFault {
    const found = child.name;
    const { name, previous = found, cursor } = this.#parent;
    if (cursor.model.isAll) return this.#tooMany(found, leaf, leaf);
    const { common } = forkOf(last, leaf);
    const full = lineage(common).findLast(({ max, depth }) =>
      max > 1 && depth >= leaf.firstDepth
    );
    const isSurplus = full || leaf === last || child.index > mostOf(leaf);
    if (isSurplus) return this.#tooMany(found, leaf, full ?? leaf);
    const mayPrecede = cursor.model.matches(previous.slot)
      .some((match) => goesForward(forkOf(leaf, match.leaf)));
    if (common.compositor !== "choice" || mayPrecede) {
      const next = this.#firstLater(leaf) ?? tag(previous);
      return this.#outOfOrder(found, leaf, `before ${next}`);
    }
    return {
      code: "conflicting-element",
      message: `${tag(found)} cannot stand with ${tag(previous)} in ` +
        `${tag(name)}: the schema allows one or the other`,
      hint: "Remove one of them.",
      rule: ["The choice is defined here", common.rule[4]],
    };
  }

  afterOpenContent(found: XmlName): ValidityFault {
    return this.#openContentFault(found, "before the open content");
  }

  earlyOpenContent(found: XmlName): ValidityFault {
    const fault = this.#openContentFault(found, "at the end, as open content");
    return { ...fault, hint: this.expectationHint() };
  }

  #openContentFault(found: XmlName, where: string): ValidityFault {
    const { name, actualType } = this.#parent;
    return {
      code: "misplaced-element",
      message: `${tag(found)} is out of order in ${
        tag(name)
      }: it must come ${where}`,
      rule: [
        "The type allows open content only at its end",
        actualType?.rule.at,
      ],
    };
  }

  expectationHint(): string {
    return `What can come here is ${this.#expected()}.`;
  }

  /** The first of the children so far that the schema puts after a leaf. */
  #firstLater(leaf: ParticleNode): string | undefined {
    const parent = this.#parent;
    const [first] = this.#context.linked.vocabulary.words
      .flatMap((_, slot) =>
        parent.hasHad(slot) ? parent.cursor.model.matches(slot).slice(0, 1) : []
      )
      .filter(({ position }) => position > leaf.position)
      .sort((a, b) => a.position - b.position);
    const declaration = first && this.#context.linked.declarationOf(first);
    return declaration && spellElement(this.#context, declaration.rule);
  }

  /**
   * `full` has reached its `maxOccurs`. It is the leaf or a group around it.
   */
  #tooMany(
    found: XmlName,
    leaf: ParticleNode,
    full: ParticleNode,
  ): ValidityFault {
    const limit = full === leaf
      ? `at most ${full.max} ${full.max === 1 ? "is" : "are"} allowed`
      : `its ${full.compositor} may occur at most ${full.max} times`;
    return {
      code: "too-many-elements",
      message: `${tag(found)} is one too many in ${tag(this.#parent.name)}: ` +
        limit,
      hint: this.expectationHint(),
      rule: ["The limit is set here", full.rule[4]],
    };
  }

  #outOfOrder(
    found: XmlName,
    leaf: ParticleNode,
    where: string,
  ): ValidityFault {
    return {
      code: "misplaced-element",
      message: `${tag(found)} is out of order in ${tag(this.#parent.name)}: ` +
        `it must come ${where}`,
      rule: ["Its place in the order is here", leaf.rule[4]],
    };
  }

  #expected(): string {
    const { cursor, name } = this.#parent;
    const labels = cursor.expected().flatMap((leaf) => this.#labels(leaf));
    if (cursor.isComplete()) labels.push(`</${name.written}>`);
    return listOf(labels, "or");
  }

  #labelMissing({ particle, count, more }: MissingParticle): string {
    const labels = [...new Set(this.#labels(particle))];
    const list = listOf(labels, "or");
    const label = labels.length > 1 ? `one of ${list}` : list;
    if (labels.length === 0) return "content that no document can give it";
    if (!more && count === 1) return label;
    if (particle.compositor === "sequence") {
      return `${count} more of the sequence that starts with ${label}`;
    }
    return `${count} ${more ? "more " : ""}of ${list}`;
  }

  /** What a particle can start with. */
  #labels({ compositor, children, kind, term }: ParticleNode): string[] {
    if (compositor) {
      const due = children.find(({ min }) => min > 0);
      const starts = compositor === "sequence" && due ? [due] : children;
      return starts.flatMap((child) => this.#labels(child));
    }
    const context = this.#context;
    const { linked } = context;
    return kind === WILDCARD
      ? [describeWildcard(context, linked.grammar.wildcards[term], "element")]
      : linked.concreteElements(term).map((rule) =>
        spellElement(context, rule)
      );
  }
}

/** How often a leaf can occur in all. */
function mostOf(leaf: ParticleNode): number {
  return lineage(leaf).reduce((most, { max }) => most * max, 1);
}
