/**
 * Turns tree-sitter's syntax tree of a Java file into plain declarations of its
 * classes and their members. The tree's offsets count in the `Outline`, which
 * is the source without its comments and method bodies.
 */
import type { Node } from "@vscode/tree-sitter-wasm";
import type {
  AnnotationSyntax,
  CompilationUnit,
  ConstructorDeclaration,
  DeclarationSyntax,
  FieldDeclaration,
  Import,
  MethodDeclaration,
  TypeDeclaration,
  TypeParameter,
  TypeSyntax,
} from "./declarations.ts";
import type { Outline } from "./outline.ts";
import {
  childrenOf,
  isAnnotation,
  nameOf,
  readAnnotation,
  readExpression,
  readType,
  textOf,
  withDimensions,
} from "./read-expressions.ts";

const TYPE_KINDS: Record<string, TypeDeclaration["kind"] | undefined> = {
  class_declaration: "class",
  interface_declaration: "interface",
  enum_declaration: "enum",
  record_declaration: "record",
  annotation_type_declaration: "annotation",
};

interface ClassBodyMembers {
  constants: DeclarationSyntax[];
  fields: FieldDeclaration[];
  methods: MethodDeclaration[];
  constructors: ConstructorDeclaration[];
  types: TypeDeclaration[];
}

export function readUnit(root: Node, outline: Outline): CompilationUnit {
  let packageName = "";
  const annotations: AnnotationSyntax[] = [];
  const { imports } = outline;
  const types: TypeDeclaration[] = [];
  for (const node of childrenOf(root)) {
    const { type } = node;
    const kind = TYPE_KINDS[type];
    if (kind) types.push(readTypeDeclaration(node, kind, outline));
    else if (type === "import_declaration") {
      imports.push(readImport(textOf(node, outline)));
    } else if (type === "package_declaration") {
      const parts = childrenOf(node);
      packageName = nameOf(parts[parts.length - 1], outline);
      annotations.push(
        ...parts.slice(0, -1).map((part) => readAnnotation(part, outline)),
      );
    } else if (type === "local_variable_declaration") {
      // The grammar can take `@A @B package p;` for a variable of the type `package`.
      const head = readHead(node, outline);
      if (textOf(head.parts[0], outline) !== "package") continue;
      packageName = textOf(head.parts[1], outline);
      annotations.push(...head.annotations);
    }
  }
  return { packageName, annotations, imports, types };
}

function readImport(text: string): Import {
  const written = text.slice("import".length).split(";")[0].trimStart();
  const isStatic = /^static\s/.test(written);
  const name = written.slice(isStatic ? "static".length : 0).replace(
    /\s+/g,
    "",
  );
  const onDemand = name.endsWith("*");
  return {
    name: onDemand ? name.slice(0, -2) : name,
    isStatic,
    onDemand,
  };
}

/**
 * Splits a declaration into its modifiers and annotations, and the remaining
 * child nodes, `parts`. Given the node of a name, `declare` makes a declaration
 * with those modifiers and the Javadoc.
 */
function readHead(node: Node, outline: Outline) {
  const children = childrenOf(node);
  const hasModifiers = children[0].type === "modifiers";
  const parts = hasModifiers ? children.slice(1) : children;
  const modifiers: string[] = [];
  const annotations: AnnotationSyntax[] = [];
  for (const modifier of hasModifiers ? children[0].children as Node[] : []) {
    if (outline.text[modifier.startIndex] !== "@") {
      modifiers.push(modifier.type);
    } else annotations.push(readAnnotation(modifier, outline));
  }
  const javaDoc = outline.javaDocAt(node.startIndex);
  const declare = (name: Node): DeclarationSyntax => ({
    name: textOf(name, outline),
    modifiers,
    annotations,
    javaDoc,
    place: outline.placeAt(name.startIndex),
  });
  return { parts, annotations, declare };
}

function readTypeDeclaration(
  node: Node,
  kind: TypeDeclaration["kind"],
  outline: Outline,
): TypeDeclaration {
  const { parts, declare } = readHead(node, outline);
  const members: ClassBodyMembers = {
    constants: [],
    fields: [],
    methods: [],
    constructors: [],
    types: [],
  };
  readMembers(parts[parts.length - 1], members, outline);
  let typeParameters: TypeParameter[] = [];
  let superclass: TypeSyntax | undefined;
  let interfaces: TypeSyntax[] = [];
  for (const part of parts.slice(1, -1)) {
    switch (part.type) {
      case "type_parameters":
        typeParameters = readTypeParameters(part, outline);
        break;
      case "superclass":
        superclass = readType(childrenOf(part)[0], outline);
        break;
      case "super_interfaces":
      case "extends_interfaces":
        interfaces = childrenOf(childrenOf(part)[0])
          .map((item) => readType(item, outline));
        break;
      case "formal_parameters":
        readComponents(part, members, outline);
    }
  }
  const header = { kind, typeParameters, superclass, interfaces };
  return Object.assign(declare(parts[0]), header, members);
}

/** A record's annotations go to both its fields and its accessors (JLS §8.10.3). */
function readComponents(
  list: Node,
  members: ClassBodyMembers,
  outline: Outline,
): void {
  members.constructors.push({
    parameterCount: list.namedChildCount,
    annotations: [],
  });
  for (const node of childrenOf(list)) {
    const { parts, declare } = readHead(node, outline);
    const [type] = readParameter(node, outline);
    const component = { ...declare(parts[1]), type };
    members.fields.push(component);
    members.methods.push({ ...component, typeParameters: [], parameters: [] });
  }
}

function readMembers(
  body: Node,
  members: ClassBodyMembers,
  outline: Outline,
): void {
  for (const node of childrenOf(body)) {
    const { type } = node;
    const kind = TYPE_KINDS[type];
    if (kind) members.types.push(readTypeDeclaration(node, kind, outline));
    else if (type === "method_declaration") {
      members.methods.push(readMethod(node, outline));
    } else if (type === "field_declaration") {
      members.fields.push(...readFields(node, outline, false));
    } else if (type === "constant_declaration") {
      members.fields.push(...readFields(node, outline, true));
    } else if (type === "constructor_declaration") {
      const parameters = node.childForFieldName("parameters")!;
      members.constructors.push({
        parameterCount: parameters.namedChildCount,
        annotations: readHead(node, outline).annotations,
      });
    } else if (type === "enum_constant") {
      const { parts, declare } = readHead(node, outline);
      members.constants.push(declare(parts[0]));
    } else if (type === "enum_body_declarations") {
      readMembers(node, members, outline);
    }
  }
}

function readFields(
  node: Node,
  outline: Outline,
  inInterface: boolean,
): FieldDeclaration[] {
  const { parts, declare } = readHead(node, outline);
  const [written, ...declarators] = parts;
  const shared = readType(written, outline);
  return declarators.map((declarator) => {
    const [name, ...rest] = childrenOf(declarator);
    const field = declare(name);
    const hasDimensions = rest[0]?.type === "dimensions";
    const type = hasDimensions
      ? withDimensions(shared, rest[0], outline)
      : shared;
    const value = rest.at(hasDimensions ? 1 : 0);
    const initializer = value && readExpression(value, outline);
    const modifiers = inInterface
      ? ["public", "static", "final"]
      : field.modifiers;
    return Object.assign(field, { type, initializer, modifiers });
  });
}

function readMethod(node: Node, outline: Outline): MethodDeclaration {
  const { parts, annotations, declare } = readHead(node, outline);
  let typeParameters: TypeParameter[] = [];
  let at = 0;
  if (outline.text[parts[0].startIndex] === "<") {
    typeParameters = readTypeParameters(parts[0], outline);
    for (at = 1; isAnnotation(parts[at].type); at++) {
      annotations.push(readAnnotation(parts[at], outline));
    }
  }
  const [result, name, list, next] = parts.slice(at);
  let type = readType(result, outline);
  if (next && outline.text[next.startIndex] === "[") {
    type = withDimensions(type, next, outline);
  }
  const parameters = outline.text[list.startIndex + 1] === ")"
    ? []
    : childrenOf(list).flatMap((item) => readParameter(item, outline));
  const hasVariableArity = textOf(list, outline).includes("...") &&
    list.lastNamedChild?.type === "spread_parameter";
  return Object.assign(declare(name), {
    typeParameters,
    type,
    parameters,
    hasVariableArity,
  });
}

/** The parameter's type, or none for a receiver such as `Order this`. */
function readParameter(node: Node, outline: Outline): TypeSyntax[] {
  const kind = node.type;
  if (kind === "receiver_parameter") return [];
  const { parts: [written, , brackets] } = readHead(node, outline);
  const type = readType(written, outline);
  if (kind === "spread_parameter") {
    return [{ ...type, dimensions: type.dimensions + 1 }];
  }
  return [brackets ? withDimensions(type, brackets, outline) : type];
}

function readTypeParameters(node: Node, outline: Outline): TypeParameter[] {
  return childrenOf(node).map((parameter) => {
    const [name, bounds] = childrenOf(parameter)
      .filter((part) => !isAnnotation(part.type));
    return {
      name: textOf(name, outline),
      bound: bounds && readType(childrenOf(bounds)[0], outline),
    };
  });
}
