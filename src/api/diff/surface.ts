// The "surface" of generated code: the types and members that it offers to the
// code that uses it, in terms that suit both Java and TypeScript. `diff`
// compares the surfaces of two versions of a schema set.
import type {
  Component,
  Origin,
  Particle,
  TypeDefinition,
} from "../../xsd/components.ts";
import { textTypeOf } from "../../xsd/content.ts";
import { leavesOf } from "../../xsd/particles.ts";
import { substitutionGroupOf } from "../../xsd/substitution.ts";

/** A class, interface, enum or type alias. */
export interface SurfaceType {
  /** The name as user code writes it, without a package. */
  readonly name: string;
  /** The package, in Java. */
  readonly packageName?: string;
  /**
   * The schema component behind the type. It is missing if the type serves a
   * whole namespace, as an object factory does.
   */
  readonly component?: Component;
  /**
   * The members by name. The entry named "" holds what the type extends or is
   * an alias of.
   */
  readonly members: ReadonlyMap<string, SurfaceMember>;
}

export interface SurfaceMember {
  /** The members of its union type; in Java just one. */
  readonly types: readonly string[];
  /** Whether each value of the type must have it. */
  readonly isRequired?: boolean;
  /** Whether it holds a list of its `types`. */
  readonly isList?: boolean;
  readonly component?: Component;
}

/** The parts of a schema whose change can show in the code for a component. */
export function originsOf(component: Component | undefined): Origin[] {
  if (!component) return [];
  switch (component.kind) {
    case "particle":
      return [component, ...originsOfLeaves(leavesOf(component))];
    case "attributeUse":
      return [component, ...originsOf(component.declaration)];
    case "attribute":
    case "element":
      return [component, ...simpleTypesOf(component.type)];
    case "simpleType":
    case "complexType":
      return [component, ...simpleTypesOf(component)];
    default:
      return [component];
  }
}

/**
 * The origins of a property's elements. Their types count only for a single
 * element, since a property for many mostly changes when elements come or go.
 */
function originsOfLeaves(leaves: readonly Particle[]): Origin[] {
  return leaves.flatMap((leaf): Origin[] => {
    const { term } = leaf;
    if (term.kind !== "element") return [leaf, term];
    const types = leaves.length === 1 ? simpleTypesOf(term.type) : [];
    return [leaf, ...substitutionGroupOf(term), ...types];
  });
}

/**
 * The type of a type's text and all that it is built on, apart from built-in
 * types.
 */
function simpleTypesOf(type: TypeDefinition): TypeDefinition[] {
  const text = textTypeOf(type);
  const found = new Set(text?.node ? [text] : []);
  for (const { base, itemType, memberTypes = [] } of found) {
    for (const part of [base, itemType, ...memberTypes]) {
      if (part?.kind === "simpleType" && part.node) found.add(part);
    }
  }
  return [...found];
}
