import type { AnyElement } from "../../runtime/data.ts";
import { ANY_TYPE } from "../../validator/grammar.ts";
import { childrenOf, isNamed } from "./nodes.ts";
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
    const { accessors } = schema.contentOf(type);
    // What no accessor names is a substitute, or matches a wildcard.
    const inner = accessors.find(({ name }) => isNamed(name, child))?.type ??
      schema.typeOfGlobal(child) ?? ANY_TYPE;
    visitTyped(child, inner, schema, visit);
  }
}
