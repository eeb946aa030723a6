/**
 * A route is the chain of elements from a root down to one whose schema has
 * changed. An example document for the change is built along it.
 */
import type { ElementDeclaration, TypeDefinition } from "../xsd/components.ts";
import type { Child } from "./content/children.ts";

/** An element on the way from a root. */
export interface RouteStep {
  readonly declaration: ElementDeclaration;
  readonly type: TypeDefinition;
  /**
   * Makes a valid list of children for the parent, in which this element occurs
   * `count` times.
   */
  readonly siblings?: (count: number) => Siblings | undefined;
}

export interface Siblings {
  readonly children: readonly Child[];
  /** The positions in `children` at which the route's element stands. */
  readonly indexes: readonly number[];
}
