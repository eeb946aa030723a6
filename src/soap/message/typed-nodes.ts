import type { AnyElement } from "../../runtime/data.ts";
import { childrenOf } from "./nodes.ts";
import type { PortSchema } from "./schema.ts";

/**
 * Visits each element of valid XML with its type, a parent before its children.
 * A type is an index into the schema's types. `declared` is that of `node`,
 * unless its `xsi:type` names another.
 */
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
