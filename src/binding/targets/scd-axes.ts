/**
 * The axes of schema component designators (SCDs). An SCD is a path through
 * schema components, as XPath is through elements: `type::tns:Order` takes the
 * axis `type`. xjc adds the axis `x-schema`, which selects a namespace.
 */
import { clark, type QName } from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type {
  Component,
  ModelGroup,
  SchemaSet,
  Term,
} from "../../xsd/components.ts";
import { modelGroupOf } from "../../xsd/particles.ts";

/** The components of one namespace, or of all when it is missing. */
interface Schema {
  readonly kind: "schema";
  readonly namespace?: string;
  readonly node?: XmlElement;
}

/** What a step of an SCD can select. */
export type Designated = Component | Schema;

/**
 * Gives the components that an axis leads to. When `name` is given, a global
 * component is looked up directly instead of listing them all.
 */
export type ScdAxis = (
  from: Designated,
  schemas: SchemaSet,
  name?: QName,
) => readonly (Designated | undefined)[];

const elements: ScdAxis = (from, schemas, name) =>
  from.kind === "schema"
    ? globals(schemas.elements, name)
    : leavesOf(from).filter(({ kind }) => kind === "element");

const attributes: ScdAxis = (from, schemas, name) =>
  from.kind === "schema"
    ? globals(schemas.attributes, name)
    : "attributeUses" in from
    ? from.attributeUses.map(({ declaration }) => declaration)
    : [];

const types: ScdAxis = (from, schemas, name) =>
  from.kind === "schema"
    ? globals(schemas.types, name)
    : "type" in from
    ? [from.type]
    : [from.kind === "complexType" ? from.simpleType : undefined];

const groups: ScdAxis = (from, schemas, name) =>
  from.kind === "schema"
    ? globals(schemas.groups, name)
    : termsOf(from).filter(({ kind }) => kind === "group");

const attributeGroups: ScdAxis = (from, schemas, name) =>
  from.kind === "schema"
    ? globals(schemas.attributeGroups, name)
    : "ownAttributes" in from
    ? from.ownAttributes.filter(({ kind }) => kind === "attributeGroup")
    : [];

const models: ScdAxis = (from) => termsOf(from).map(modelGroupOf);

export const AXES: ReadonlyMap<string, ScdAxis> = new Map<string, ScdAxis>([
  ["element", elements],
  ["schemaElement", elements],
  ["attribute", attributes],
  ["schemaAttribute", attributes],
  ["type", types],
  ["group", groups],
  ["attributeGroup", attributeGroups],
  ["model", models],
  ["any", (from) => leavesOf(from).filter(({ kind }) => kind === "wildcard")],
  [
    "anyAttribute",
    (from) => "attributeWildcard" in from ? [from.attributeWildcard] : [],
  ],
  ["facet", (from) => "facets" in from ? from.facets : []],
  ["baseType", (from) => "base" in from ? [from.base] : []],
  ["itemType", (from) => "itemType" in from ? [from.itemType] : []],
  ["memberType", (from) => "memberTypes" in from && from.memberTypes || []],
  [
    "substitutionGroup",
    (from) => "substitutionHead" in from ? [from.substitutionHead] : [],
  ],
  ["scope", (from) => "owner" in from ? [from.owner] : []],
  [
    "identityConstraint",
    (from) => "identityConstraints" in from ? from.identityConstraints : [],
  ],
  ["key", (from) => "referencedKey" in from ? [from.referencedKey] : []],
  [
    "notation",
    (from, schemas, name) =>
      from.kind === "schema" ? globals(schemas.notations, name) : [],
  ],
  ["x-schema", (_, schemas) => schemasOf(schemas)],
]);

/** What `//` stands for: a component, and all that it is made of. */
export function withParts(from: Designated, schemas: SchemaSet): Designated[] {
  const found = new Set([from]);
  const axes = [elements, attributes, types, groups, attributeGroups, models];
  for (const whole of found) {
    for (const part of axes.flatMap((axis) => axis(whole, schemas))) {
      if (part) found.add(part);
    }
  }
  return [...found];
}

function globals(
  table: ReadonlyMap<string, Component>,
  name: QName | undefined,
): (Component | undefined)[] {
  return name ? [table.get(clark(name))] : [...table.values()];
}

function schemasOf({ documents }: SchemaSet): Schema[] {
  const byNamespace = Map.groupBy(documents, (d) => d.targetNamespace);
  return [...byNamespace].map(([namespace, [{ node }]]) => (
    { kind: "schema", namespace, node }
  ));
}

/** The terms directly inside; an element stands for its type. */
function termsOf(from: Designated): Term[] {
  switch (from.kind) {
    case "element":
      return termsOf(from.type);
    case "complexType":
      return from.ownParticle ? [from.ownParticle.term] : [];
    case "group":
      return [from.group];
    case "modelGroup":
      return from.particles.map(({ term }) => term);
    default:
      return [];
  }
}

/** The elements and wildcards of a content model, through its model groups. */
function leavesOf(from: Designated, seen = new Set<ModelGroup>()): Term[] {
  return termsOf(from).flatMap((term) => {
    const group = modelGroupOf(term);
    if (!group) return [term];
    return seen.has(group) ? [] : leavesOf(group, seen.add(group));
  });
}
