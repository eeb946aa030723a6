/**
 * Recognises what XSD 1.1 added ("newer" constructs), and evaluates its
 * conditional inclusion: the `vc:` attributes, such as `vc:minVersion`, that
 * hide an element from some processors (1.1 Structures §4.2.2).
 */
import { isXsd11Builtin } from "../../datatypes/builtins.ts";
import { isDecimal } from "../../datatypes/values/decimal.ts";
import { collapse, splitList } from "../../datatypes/white-space.ts";
import type { Place } from "../../diagnostics/diagnostic.ts";
import { type QName, XSD_NAMESPACE } from "../../xml/names.ts";
import type { XmlAttribute, XmlElement } from "../../xml/tree.ts";
import { builtinTypeIn } from "../builtins.ts";
import type { SchemaReport } from "../report.ts";
import { FACETS, FACETS_1_1 } from "./rules.ts";
import { occursOf } from "./values.ts";

const VERSIONING_NAMESPACE = "http://www.w3.org/2007/XMLSchema-versioning";

export const CHOOSE_XSD_11 =
  'To read it as XSD 1.1, set xsdVersion to "1.1", or pass --xsd-version 1.1.';

const NEWER_ELEMENTS: readonly string[] = [
  "alternative",
  "assert",
  "assertion",
  "defaultOpenContent",
  "explicitTimezone",
  "openContent",
  "override",
];

/** Each new attribute, with the elements that may bear it. */
const NEWER_ATTRIBUTES: ReadonlyMap<string, readonly string[]> = new Map([
  ["defaultAttributes", ["schema"]],
  ["defaultAttributesApply", ["complexType"]],
  ["inheritable", ["attribute"]],
  ["notNamespace", ["any", "anyAttribute"]],
  ["notQName", ["any", "anyAttribute"]],
  ["ref", ["key", "keyref", "unique"]],
  ["targetNamespace", ["element", "attribute"]],
  ["xpathDefaultNamespace", ["schema", "selector", "field"]],
]);

/** The attributes whose values name types. */
const NAMES_TYPES = ["type", "base", "itemType", "memberTypes"];

/**
 * Whether a node or its descendants use XSD 1.1, apart from those that `vc:`
 * attributes hide.
 */
export function usesNewer(node: XmlElement, report: SchemaReport): boolean {
  if (node.localName === "annotation") return false;
  return isNewerElement(node) || isNewerInAll(node) ||
    node.attributes.some((attribute) => holdsNewer(attribute, node)) ||
    node.elements.some((child) =>
      !excludingAttribute(child, report) && usesNewer(child, report)
    );
}

function holdsNewer(
  { namespace, localName, value }: XmlAttribute,
  node: XmlElement,
): boolean {
  if (namespace !== "") return false;
  if (localName === "substitutionGroup") return splitList(value).length > 1;
  if (localName === "maxOccurs") {
    return node.parent?.localName === "all" && occursOf(node, localName) > 1;
  }
  if (!NAMES_TYPES.includes(localName)) {
    return isNewerAttribute(node, localName);
  }
  return splitList(value).map((text) => node.scope.resolve(text))
    .some((name) => name && isNewerType(name));
}

export function isNewerElement({ namespace, localName }: QName): boolean {
  return namespace === XSD_NAMESPACE && NEWER_ELEMENTS.includes(localName);
}

export function isNewerType({ namespace, localName }: QName): boolean {
  return namespace === XSD_NAMESPACE && isXsd11Builtin(localName);
}

export function isNewerInAll(
  { namespace, localName, parent }: XmlElement,
): boolean {
  return parent?.localName === "all" && namespace === XSD_NAMESPACE &&
    (localName === "any" || localName === "group");
}

export function isNewerAttribute(node: XmlElement, name: string): boolean {
  return NEWER_ATTRIBUTES.get(name)?.includes(node.localName) ?? false;
}

/**
 * Reports a construct of XSD 1.1 that was met under 1.0, and notes that reading
 * the schemas again as 1.1 may succeed.
 */
export function refuseNewer(
  report: SchemaReport,
  what: string,
  place: Place,
  gravity: "error" | "violation" = "error",
): void {
  report.wantsXsd11 = true;
  report[gravity](
    "xsd-1.1",
    `${what} belongs to XSD 1.1, and the schemas are read as XSD 1.0`,
    place,
    { hint: CHOOSE_XSD_11 },
  );
}

/** The `vc:` attribute that hides an element from us, if any does. */
export function excludingAttribute(
  node: XmlElement,
  report: SchemaReport,
): XmlAttribute | undefined {
  for (let i = 0; i < node.attributes.length; i++) {
    const attribute = node.attributes[i];
    if (attribute.namespace !== VERSIONING_NAMESPACE) continue;
    if (excludes(attribute, node, report)) return attribute;
  }
  return undefined;
}

function excludes(
  attribute: XmlAttribute,
  node: XmlElement,
  report: SchemaReport,
): boolean {
  const all = (isKnown: (name: string) => boolean) =>
    namesIn(attribute, node, report).every(({ namespace, localName }) =>
      namespace === XSD_NAMESPACE && isKnown(localName)
    );
  const { version } = report;
  const isType = (name: string) => !!builtinTypeIn(version, name);
  const isFacet = (name: string) =>
    Object.hasOwn(version === "1.1" ? FACETS_1_1 : FACETS, name);
  switch (attribute.localName) {
    case "minVersion":
      return Number(version) < versionIn(attribute, report);
    case "maxVersion":
      return Number(version) >= versionIn(attribute, report);
    case "typeAvailable":
      return !all(isType);
    case "typeUnavailable":
      return all(isType);
    case "facetAvailable":
      return !all(isFacet);
    case "facetUnavailable":
      return all(isFacet);
    default:
      return false;
  }
}

/**
 * The version that an attribute gives. If that is not a number, the result is NaN,
 * which excludes nothing.
 */
function versionIn(attribute: XmlAttribute, report: SchemaReport): number {
  const value = collapse(attribute.value);
  if (isDecimal(value)) return Number(value);
  refuseValue(attribute, 'a version such as "1.1"', report);
  return NaN;
}

function namesIn(
  attribute: XmlAttribute,
  node: XmlElement,
  report: SchemaReport,
): QName[] {
  return splitList(attribute.value).flatMap((text) => {
    const name = node.scope.resolve(text);
    if (!name) refuseValue(attribute, "names with declared prefixes", report);
    return name ?? [];
  });
}

function refuseValue(
  attribute: XmlAttribute,
  expected: string,
  report: SchemaReport,
): void {
  const { prefix, localName, value } = attribute;
  // These attributes are no part of XSD 1.0, so it cannot find fault with them.
  const isOwn = report.version === "1.1";
  report[isOwn ? "violation" : "warn"](
    "schema-attribute-value",
    `${prefix}:${localName}="${value}" is ${
      isOwn ? "not allowed" : "ignored"
    }: ` +
      `expected ${expected}`,
    attribute,
  );
}
