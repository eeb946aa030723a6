/**
 * The Schema Representation Constraints that can be checked on one element,
 * without resolving any name. Comments give the spec's name for each. A
 * `violation` leaves the schema usable, and an `error` does not.
 */
import type { Place } from "../../diagnostics/diagnostic.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { SchemaReport } from "../report.ts";
import { childOf, contentOf, occursOf, tagOf, tokenOf } from "./values.ts";

export const CODE = "schema-representation";

export type RepresentationCheck = (
  node: XmlElement,
  report: SchemaReport,
) => void;

const NOT_WITH_REF: Readonly<Record<string, readonly string[]>> = {
  element: ["type", "nillable", "default", "fixed", "form", "block"],
  attribute: ["type", "form"],
};

/**
 * The checks for each element, keyed by the name of its rule in `RULES`.
 * `nested` is a sequence or choice that may have occurrence attributes.
 */
export const REPRESENTATION: Readonly<
  Record<string, readonly RepresentationCheck[]>
> = {
  schema: [notEmpty("targetNamespace")],
  import: [notEmpty("namespace")],
  topElement: [checkDeclaration],
  localElement: [checkDeclaration, checkNameOrRef, checkOccurs],
  topAttribute: [checkDeclaration],
  localAttribute: [checkDeclaration, checkNameOrRef, checkUse],
  groupRef: [checkOccurs],
  nested: [checkOccurs],
  all: [checkOccurs],
  any: [checkOccurs],
  simpleRestriction: [namedOrInline("base")],
  list: [namedOrInline("itemType")],
  union: [checkMembers],
  notation: [checkNotation],
};

/**
 * The empty string is not a valid namespace name, but generators do write it,
 * so it is only a warning.
 */
function notEmpty(attribute: string): RepresentationCheck {
  return (node, report) => {
    if (tokenOf(node, attribute) !== "") return;
    report.warn(
      "empty-namespace",
      `${attribute}="" is read as no namespace`,
      node.attribute(attribute),
      { hint: "Remove the attribute: some processors refuse it." },
    );
  };
}

/** src-element.1 and 3, src-attribute.1 and 4. */
function checkDeclaration(node: XmlElement, report: SchemaReport): void {
  const fixed = node.attribute("fixed");
  if (fixed && node.attribute("default")) {
    report.violation(
      CODE,
      `${tagOf(node)} cannot have both "default" and "fixed"`,
      fixed,
      { hint: 'Keep "fixed" to allow one value only, or else "default".' },
    );
  }
  const inline = contentOf(node);
  if (inline?.localName.endsWith("Type") && node.attribute("type")) {
    refuseBoth(node, "type", inline, report);
  }
}

/** src-element.2 and src-attribute.3. */
function checkNameOrRef(node: XmlElement, report: SchemaReport): void {
  const name = node.attribute("name");
  if (!node.attribute("ref")) {
    if (name) return;
    return report.error(CODE, `${tagOf(node)} needs "name" or "ref"`, node);
  }
  const refuse = (what: string, place: Place) =>
    report.violation(
      CODE,
      `${tagOf(node)} with "ref" cannot have ${what}`,
      place,
      { hint: `Remove ${what}: the declaration referred to decides it.` },
    );
  if (name) refuse('"name"', name);
  for (const localName of NOT_WITH_REF[node.localName]) {
    const found = node.attribute(localName);
    if (found) refuse(`"${localName}"`, found);
  }
  const child = contentOf(node);
  if (child) refuse(tagOf(child), child);
}

/** src-attribute.2. */
function checkUse(node: XmlElement, report: SchemaReport): void {
  const use = tokenOf(node, "use") ?? "optional";
  if (use === "optional" || !node.attribute("default")) return;
  report.violation(
    CODE,
    `An attribute with a default must be optional, but has use="${use}"`,
    node.attribute("use"),
    { hint: 'Remove "use" or "default".' },
  );
}

/** p-props-correct.2. */
function checkOccurs(node: XmlElement, report: SchemaReport): void {
  const min = occursOf(node, "minOccurs");
  const max = occursOf(node, "maxOccurs");
  if (min <= max) return;
  const omitted = ["minOccurs", "maxOccurs"].find((n) => !node.attribute(n));
  report.violation(
    "invalid-occurs",
    `minOccurs (${min}) is greater than maxOccurs (${max})`,
    node.attribute("minOccurs") ?? node,
    omitted ? { hint: `Set ${omitted} too: it is 1 when left out.` } : {},
  );
}

/** src-simple-type.2 and 3. */
function namedOrInline(attribute: string): RepresentationCheck {
  return (node, report) => {
    const inline = childOf(node, "simpleType");
    if (node.attribute(attribute)) {
      if (inline) refuseBoth(node, attribute, inline, report);
    } else if (!inline) refuseNeither(node, attribute, report);
  };
}

/** src-union-memberTypes-or-simpleTypes. */
function checkMembers(node: XmlElement, report: SchemaReport): void {
  if (tokenOf(node, "memberTypes") || childOf(node, "simpleType")) return;
  refuseNeither(node, "memberTypes", report);
}

function checkNotation(node: XmlElement, report: SchemaReport): void {
  if (node.attribute("public") || node.attribute("system")) return;
  report.violation(CODE, `${tagOf(node)} needs "public" or "system"`, node);
}

export function refuseBoth(
  node: XmlElement,
  attribute: string,
  inline: XmlElement,
  report: SchemaReport,
): void {
  report.violation(
    CODE,
    `${tagOf(node)} has both "${attribute}" and an inline ${tagOf(inline)}`,
    inline,
    { hint: "Remove one of the two." },
  );
}

function refuseNeither(
  node: XmlElement,
  attribute: string,
  report: SchemaReport,
): void {
  report.error(
    CODE,
    `${tagOf(node)} needs the attribute "${attribute}" or an inline simpleType`,
    node,
  );
}
