/**
 * Turns tree-sitter's nodes for Java types, annotations and expressions into
 * plain data. The nodes' offsets count in the `Outline`, which is the source
 * without its comments and method bodies.
 */
import type { Node } from "@vscode/tree-sitter-wasm";
import type {
  AnnotationSyntax,
  ExpressionSyntax,
  TypeSyntax,
} from "./declarations.ts";
import type { Outline } from "./outline.ts";

const OBJECT: TypeSyntax = {
  name: "java.lang.Object",
  arguments: [],
  dimensions: 0,
};
const PLAIN_NAME = /^[\w$.]+$/;

export function childrenOf(node: Node): Node[] {
  return node.namedChildren as Node[];
}

/**
 * A node's text, sliced from the outline. `Node.text` would go through the
 * parser's input, where characters beyond ASCII are replaced.
 */
export function textOf(node: Node, outline: Outline): string {
  return outline.text.slice(node.startIndex, node.endIndex);
}

export function nameOf(node: Node, outline: Outline): string {
  return textOf(node, outline).replace(/\s+/g, "");
}

export function isAnnotation(nodeType: string): boolean {
  return nodeType === "annotation" || nodeType === "marker_annotation";
}

export function readType(node: Node, outline: Outline): TypeSyntax {
  const name = textOf(node, outline);
  if (PLAIN_NAME.test(name)) return { name, arguments: [], dimensions: 0 };
  const parts = childrenOf(node).filter((part) => !isAnnotation(part.type));
  const read = (part: Node) => readType(part, outline);
  switch (node.type) {
    case "generic_type":
      return { ...read(parts[0]), arguments: childrenOf(parts[1]).map(read) };
    case "array_type":
      return withDimensions(read(parts[0]), parts[1], outline);
    case "scoped_type_identifier":
      return { ...OBJECT, name: parts.map((p) => read(p).name).join(".") };
    case "annotated_type":
      return read(parts[0]);
    // Only `? extends T` has one part. `?` and `? super T` count as `Object`.
    case "wildcard":
      return parts.length === 1 ? read(parts[0]) : OBJECT;
    default:
      return { ...OBJECT, name };
  }
}

export function withDimensions(
  type: TypeSyntax,
  brackets: Node,
  outline: Outline,
): TypeSyntax {
  const added = textOf(brackets, outline).split("[").length - 1;
  return { ...type, dimensions: type.dimensions + added };
}

export function readAnnotation(node: Node, outline: Outline): AnnotationSyntax {
  const [name, list] = childrenOf(node);
  const elements = new Map<string, ExpressionSyntax>();
  for (const element of list ? childrenOf(list) : []) {
    if (element.type === "element_value_pair") {
      const [key, value] = childrenOf(element);
      elements.set(textOf(key, outline), readExpression(value, outline));
    } else elements.set("value", readExpression(element, outline));
  }
  return {
    kind: "annotation",
    name: nameOf(name, outline),
    elements,
    place: outline.placeAt(node.startIndex),
  };
}

export function readExpression(node: Node, outline: Outline): ExpressionSyntax {
  const { type } = node;
  const read = (part: Node) => readExpression(part, outline);
  switch (type) {
    case "identifier":
    case "field_access":
      return { kind: "name", name: nameOf(node, outline) };
    case "class_literal":
      return { kind: "class", type: readType(childrenOf(node)[0], outline) };
    case "element_value_array_initializer":
      return { kind: "array", items: childrenOf(node).map(read) };
    case "annotation":
    case "marker_annotation":
      return readAnnotation(node, outline);
    case "parenthesized_expression":
      return read(childrenOf(node)[0]);
    case "cast_expression":
      return {
        kind: "cast",
        type: readType(node.childForFieldName("type")!, outline),
        operand: read(node.childForFieldName("value")!),
      };
    case "unary_expression":
    case "binary_expression":
    case "ternary_expression":
      return {
        kind: "operation",
        operator: node.childForFieldName("operator")?.type ?? "?",
        operands: childrenOf(node).map(read),
      };
    default:
      return type.endsWith("_literal") || type === "true" || type === "false"
        ? { kind: "literal", text: textOf(node, outline) }
        : { kind: "not-constant" };
  }
}
