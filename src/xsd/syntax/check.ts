/**
 * Checks an `xs:schema` tree against the schema for schemas, so that the code
 * that reads components from it can rely on its shape.
 *
 * Each element has a named rule, which lists its attributes and its "slots". A
 * slot is one position in its content, with the children that may stand there.
 * `xs:attribute`, for example, has a slot for an annotation and then one for a
 * simple type. An element is "sound" if it has no fault. After its rule come
 * the `REPRESENTATION` checks, such as that `name` and `ref` exclude each
 * other.
 */
import { related } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import { describeNamespace, XSD_NAMESPACE } from "../../xml/names.ts";
import { isBlank } from "../../xml/scanning/characters.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { SchemaReport } from "../report.ts";
import { checkAttributes } from "./attributes.ts";
import { REPRESENTATION, type RepresentationCheck } from "./representation.ts";
import { type ChildSlot, RULES, type SyntaxRule } from "./rules.ts";
import { tagOf, tokenOf } from "./values.ts";
import {
  CHOOSE_XSD_11,
  excludingAttribute,
  isNewerElement,
  isNewerInAll,
  refuseNewer,
  usesNewer,
} from "./versions.ts";

const CODE = "schema-content";

/** What XSD 1.1 changes in the syntax. Both tables are keyed by a rule's name. */
export interface Xsd11Syntax {
  /** These replace `RULES`. */
  readonly rules: Readonly<Record<string, SyntaxRule>>;
  /** These add to `REPRESENTATION`. */
  readonly representation: Readonly<
    Record<string, readonly RepresentationCheck[]>
  >;
}

/**
 * The trees in which XSD 1.0 found nothing to report. Watch mode loads the same
 * trees again, and need not check them again.
 */
const soundSchemas = new WeakSet<XmlElement>();

/**
 * Checks a schema's syntax, and removes from its tree the elements that `vc:`
 * attributes hide from the version in use.
 */
export function checkSyntax(
  schema: XmlElement,
  isNamedByUser: boolean,
  report: SchemaReport,
  xsd11?: Xsd11Syntax,
): void {
  if (!xsd11 && soundSchemas.has(schema)) return;
  const faults = report.count;
  const excluding = excludingAttribute(schema, report);
  const asksForLater = excluding?.localName === "minVersion";
  report.wantsXsd11 ||= asksForLater;
  // Editors put vc:minVersion="1.1" on every new file, and xjc and Xerces
  // ignore it. So XSD 1.0 still reads such a file if the user named it, or if
  // it uses nothing of 1.1.
  const isRead = !excluding || (asksForLater && report.version === "1.0" &&
    (isNamedByUser || !usesNewer(schema, report)));
  if (isRead) {
    new SyntaxChecker(report, xsd11).check(schema, "schema");
    const isSound = report.count === faults && !xsd11 && !report.wantsXsd11;
    if (isSound) soundSchemas.add(schema);
    return;
  }
  schema.replaceChildren([], []);
  const { prefix, localName, value } = excluding;
  report.warn(
    "schema-skipped",
    `${prefix}:${localName}="${value}" hides this whole schema from XSD ${report.version}`,
    excluding,
    asksForLater && report.version === "1.0" ? { hint: CHOOSE_XSD_11 } : {},
  );
}

class SyntaxChecker {
  readonly #ids = new Map<string, XmlElement>();

  readonly #rules: Readonly<Record<string, SyntaxRule>>;
  readonly #isXsd11: boolean;

  constructor(readonly report: SchemaReport, readonly xsd11?: Xsd11Syntax) {
    this.#isXsd11 = report.version === "1.1";
    this.#rules = xsd11?.rules ?? RULES;
  }

  check(node: XmlElement, ruleName: string): void {
    const rule = this.#rules[ruleName];
    let sound = checkAttributes(node, rule, ruleName, this.report);
    this.#checkId(node);
    if (rule.slots) {
      if (node.content.length > node.elements.length) this.#checkText(node);
      this.#dropExcluded(node);
      sound = this.#checkChildren(node, rule.slots) && sound;
    }
    const added = this.xsd11?.representation[ruleName];
    const checks = added
      ? [
        ...REPRESENTATION[ruleName] ?? [],
        ...added,
      ]
      : REPRESENTATION[ruleName];
    if (!checks || (!sound && this.report.failed)) return;
    for (let i = 0; i < checks.length; i++) checks[i](node, this.report);
  }

  #checkId(node: XmlElement): void {
    const id = tokenOf(node, "id");
    if (id === undefined) return;
    const first = this.#ids.get(id);
    if (!first) return void this.#ids.set(id, node);
    this.report.violation(
      "schema-duplicate-id",
      `The id "${id}" is used twice in this schema`,
      node.attribute("id"),
      {
        hint: "Change or remove one of the two.",
        related: [related("It is first used here", first)],
      },
    );
  }

  #checkText(node: XmlElement): void {
    for (const part of node.content) {
      if (typeof part !== "string" || isBlank(part)) continue;
      const text = JSON.stringify(part.trim().slice(0, 30) || part);
      return this.report.violation(
        CODE,
        `${tagOf(node)} cannot hold text, but has ${text}`,
        node,
        { hint: "Put prose in a comment or in xs:documentation." },
      );
    }
  }

  #dropExcluded(node: XmlElement): void {
    const { elements } = node;
    let excluded: Set<XmlElement | string> | undefined;
    for (let i = 0; i < elements.length; i++) {
      if (excludingAttribute(elements[i], this.report)) {
        excluded ??= new Set();
        excluded.add(elements[i]);
      }
    }
    if (excluded) remove(node, excluded);
  }

  /**
   * Fits each child into the first slot that takes it, never going back, and
   * checks it by the rule that the slot names. False if a child has no place,
   * or a required slot stays empty.
   */
  #checkChildren(node: XmlElement, slots: readonly ChildSlot[]): boolean {
    let sound = true;
    let next = 0;
    let filled = 0;
    let previous: XmlElement | undefined;
    for (let i = 0; i < node.elements.length; i++) {
      const child = node.elements[i];
      const at = slotOf(child, slots, next);
      if (at < 0) {
        this.#refuseChild(child, previous, slots);
        sound = false;
        continue;
      }
      const { children, repeats, alone } = slots[at];
      next = alone ? slots.length : repeats ? at : at + 1;
      filled |= 1 << at;
      previous = child;
      this.check(child, children[child.localName]);
    }
    return sound && this.#checkRequired(node, slots, filled);
  }

  /** `filled` has a bit for each slot. */
  #checkRequired(
    node: XmlElement,
    slots: readonly ChildSlot[],
    filled: number,
  ): boolean {
    for (let at = 0; at < slots.length; at++) {
      if (!slots[at].required || filled & (1 << at)) continue;
      const message = `${tagOf(node)} needs a child: ${namesIn(slots[at])}`;
      this.report.error(CODE, message, node);
      return false;
    }
    return true;
  }

  #refuseChild(
    child: XmlElement,
    previous: XmlElement | undefined,
    slots: readonly ChildSlot[],
  ): void {
    if (!this.#isXsd11 && isNewerElement(child)) {
      return refuseNewer(this.report, tagOf(child), child);
    }
    const parent = tagOf(child.parent!);
    if (!this.#isXsd11 && isNewerInAll(child)) {
      return refuseNewer(this.report, `${tagOf(child)} in ${parent}`, child);
    }
    const isMisplaced = slotOf(child, slots, 0) >= 0;
    const message = isMisplaced
      ? `${tagOf(child)} cannot follow ${tagOf(previous!)} in ${parent}`
      : `${tagOf(child)} is not allowed in ${parent}`;
    const hint = isMisplaced
      ? orderHint(child, previous!, slots)
      : unknownHint(child, slots);
    if (
      !isMisplaced || child.parent!.localName !== "schema" ||
      child.localName === "defaultOpenContent"
    ) {
      return this.report.error(CODE, message, child, { hint });
    }
    // A late import or include means the same as an early one.
    this.report.violation(CODE, message, child, { hint });
    this.check(child, slots[0].children[child.localName]);
  }
}

function remove(node: XmlElement, parts: Set<XmlElement | string>): void {
  node.replaceChildren(
    node.elements.filter((child) => !parts.has(child)),
    node.content.filter((part) => !parts.has(part)),
  );
}

/** The index of the first slot from `from` on that takes the element, or -1. */
function slotOf(
  { namespace, localName }: XmlElement,
  slots: readonly ChildSlot[],
  from: number,
): number {
  if (namespace !== XSD_NAMESPACE) return -1;
  for (let at = from; at < slots.length; at++) {
    if (Object.hasOwn(slots[at].children, localName)) return at;
  }
  return -1;
}

function namesIn({ children }: ChildSlot): string {
  return Object.keys(children).join(", ").replace(/, (?!.*,)/, " or ");
}

function orderHint(
  child: XmlElement,
  previous: XmlElement,
  slots: readonly ChildSlot[],
): string {
  const [own, other] = [child, previous].map((node) => slotOf(node, slots, 0));
  if (own === other) return `Only one ${namesIn(slots[own])} may stand here.`;
  if (slots[own].alone || (slots[other].alone && own > other)) {
    return "With simpleContent or complexContent, the particle and the " +
      "attributes belong inside its extension or restriction.";
  }
  return `Move it before ${tagOf(previous)}.`;
}

function unknownHint(child: XmlElement, slots: readonly ChildSlot[]): string {
  const names = new Set(slots.flatMap(({ children }) => Object.keys(children)));
  if (child.namespace !== XSD_NAMESPACE) {
    return names.has(child.localName)
      ? `It is in ${describeNamespace(child.namespace)}; ` +
        `give it the prefix of "${XSD_NAMESPACE}".`
      : "Elements of other vocabularies belong in xs:annotation/xs:appinfo.";
  }
  return didYouMean(child.localName, names) ??
    `Allowed here: ${[...names].join(", ")}.`;
}
