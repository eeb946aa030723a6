/**
 * Reads one JAXB customisation, such as `<jaxb:class>`, and attaches it to its
 * targets: the elements of schemas that it is meant for.
 */
import { error, warning } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import { suggest } from "../hints.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { SchemaSet } from "../../xsd/components.ts";
import { isXsd, tagOf } from "../../xsd/syntax/values.ts";
import type { BindingDeclaration, EnumClassBinding } from "../declarations.ts";
import { bindingName } from "../namespaces.ts";
import type { Collector } from "./collector.ts";
import { COMPONENT_DECLARATIONS } from "./component-declarations.ts";
import { readElement, type ReadingContext } from "./element-reader.ts";
import {
  OBSOLETE_SETTINGS,
  readGlobalBindings,
  readSchemaBindings,
} from "./scope-declarations.ts";

export interface AttachingContext extends ReadingContext {
  readonly collector: Collector;
  /** Whether the customisation is written in a schema. */
  readonly inline: boolean;
}

/**
 * The proper parent of each element that is valid only when nested. Anywhere
 * else xjc ignores it, so we only warn.
 */
const PARENTS = new Map([
  ["javadoc", "class, property, package or typesafeEnumClass"],
  ["package", "schemaBindings"],
  ["nameXmlTransform", "schemaBindings"],
  ["baseType", "property"],
  ...[
    "serializable",
    "xjc:serializable",
    "xjc:simple",
    "xjc:superClass",
    "xjc:superInterface",
    "xjc:treatRestrictionLikeNewType",
    ...OBSOLETE_SETTINGS,
  ].map((name) => [name, "globalBindings"] as const),
]);

/**
 * Reads `element` and adds it to the collector for each target, or reports why
 * it has no effect. An element of a plugin's namespace is added unread.
 */
export function attach(
  element: XmlElement,
  targets: readonly XmlElement[],
  context: AttachingContext,
): void {
  if (!context.admits(element)) return;
  const name = bindingName(element);
  if (name === "globalBindings") return attachGlobal(element, targets, context);
  if (name !== undefined && !isDeclaration(name)) {
    return reportStray(element, name, context);
  }
  if (targets.length === 0) return reportNoTarget(element, context);
  if (name === "schemaBindings") attachToSchemas(element, targets, context);
  else if (name !== undefined) attachToComponents(element, targets, context);
  else {
    for (const target of targets) context.collector.addForeign(target, element);
  }
}

function isDeclaration(name: string): boolean {
  return name === "schemaBindings" || COMPONENT_DECLARATIONS.has(name);
}

function attachGlobal(
  element: XmlElement,
  [target]: readonly XmlElement[],
  context: AttachingContext,
): void {
  const { collector, inline } = context;
  if (inline && target && !isXsd(target, "schema")) {
    return reportNotOnSchema(element, target, context);
  }
  readElement(element, context, (reader) => {
    collector.addGlobal(readGlobalBindings(reader, collector.schemas), inline);
    for (const child of reader.foreign()) collector.addForeign(element, child);
  });
}

function attachToSchemas(
  element: XmlElement,
  targets: readonly XmlElement[],
  context: AttachingContext,
): void {
  const { collector } = context;
  const bindings = readElement(element, context, readSchemaBindings);
  for (const target of targets) {
    if (!isXsd(target, "schema")) reportNotOnSchema(element, target, context);
    for (const { node, targetNamespace } of collector.schemas.documents) {
      if (node === target) {
        collector.addSchemaBindings(targetNamespace, bindings);
      }
    }
  }
}

function attachToComponents(
  element: XmlElement,
  targets: readonly XmlElement[],
  context: AttachingContext,
): void {
  const read = COMPONENT_DECLARATIONS.get(bindingName(element)!)!;
  const declaration = readElement(element, context, read);
  for (const target of targets) {
    // Each target has its own copy, whose use is tracked apart.
    const copy = { ...declaration };
    for (const node of reachOf(copy, target, context.collector.schemas)) {
      context.collector.addDeclaration(node, copy);
    }
    if (declaration.kind === "typesafeEnumClass") {
      checkMembers(declaration, target, context);
    }
  }
}

/**
 * The elements that a declaration is attached to. That is just the target,
 * except that a `property` on a schema applies to every file of its namespace.
 */
function reachOf(
  { kind }: BindingDeclaration,
  target: XmlElement,
  { documents }: SchemaSet,
): XmlElement[] {
  const own = kind === "property" && isXsd(target, "schema") &&
    documents.find(({ node }) => node === target);
  if (!own) return [target];
  return documents
    .filter(({ targetNamespace }) => targetNamespace === own.targetNamespace)
    .map(({ node }) => node);
}

function checkMembers(
  { members }: EnumClassBinding,
  target: XmlElement,
  { diagnostics }: ReadingContext,
): void {
  if (members.size === 0) return;
  const values = new Set(
    target.elements.flatMap(({ elements }) => elements)
      .filter((facet) => isXsd(facet, "enumeration"))
      .map((facet) => facet.get("value") ?? ""),
  );
  for (const [value, { node }] of values.size > 0 ? members : []) {
    if (values.has(value)) continue;
    const message = `The enumeration has no value "${value}"`;
    const hint = didYouMean(value, values) ?? "Remove this member.";
    diagnostics.push(warning("unused-customisation", message, node, { hint }));
  }
}

function reportStray(
  element: XmlElement,
  name: string,
  { diagnostics }: ReadingContext,
): void {
  const parent = PARENTS.get(name);
  const known = ["bindings", "globalBindings", "schemaBindings"]
    .concat([...COMPONENT_DECLARATIONS.keys()]);
  diagnostics.push(
    parent
      ? warning(
        "unused-customisation",
        `${tagOf(element)} has no effect here`,
        element,
        { hint: `Move it into ${parent}.` },
      )
      : error("bad-binding", `${tagOf(element)} is no customisation`, element, {
        hint: suggest(name, known),
      }),
  );
}

function reportNoTarget(
  element: XmlElement,
  { diagnostics }: ReadingContext,
): void {
  const message = `${tagOf(element)} is not attached to any part of a schema`;
  diagnostics.push(error("binding-without-target", message, element, {
    hint: 'Put it in <bindings schemaLocation="..." node="...">.',
  }));
}

function reportNotOnSchema(
  element: XmlElement,
  target: XmlElement,
  { diagnostics }: ReadingContext,
): void {
  const message = `${tagOf(element)} has no effect on ${tagOf(target)}`;
  diagnostics.push(warning("unused-customisation", message, element, {
    hint: "Attach it to the xs:schema element.",
  }));
}
