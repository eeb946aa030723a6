/** The way from a root to the element that shows a change. */
import type { ElementDeclaration, TypeDefinition } from "../xsd/components.ts";
import type { Child } from "./content/children.ts";

/** An element on the way from a root. */
export interface RouteStep {
  readonly declaration: ElementDeclaration;
  readonly type: TypeDefinition;
  /** Children for its parent, of which `count` are this element, at the given indexes. */
  readonly siblings?: (count: number) => Siblings | undefined;
}

export interface Siblings {
  readonly children: readonly Child[];
  readonly indexes: readonly number[];
}
