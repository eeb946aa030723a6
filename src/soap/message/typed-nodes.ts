import type { AnyElement } from "../../runtime/data.ts";
import { childrenOf } from "./nodes.ts";
import type { PortSchema } from "./schema.ts";

/** Visits each element of valid XML with its type, a parent before its children. */
export function visitTyped(
  node: AnyElement,
  declared: number,
  schema: PortSchema,
  visit: (node: AnyElement, type: number) => void,
): void {
  const type = schema.typeNamedBy(node) ?? declared;
  const children = childrenOf(node);
  visit(node, type);
  for (const child of children) {
    visitTyped(child, schema.typeOfChild(type, child), schema, visit);
  }
}
