/** The declarations of a Java source or class file, with names as they were written. */
import type { Place } from "../../../diagnostics/diagnostic.ts";
import type { Constant } from "./constant.ts";

export interface CompilationUnit {
  readonly packageName: string;
  /** The annotations of the package, in a `package-info.java`. */
  readonly annotations: readonly AnnotationSyntax[];
  readonly imports: readonly Import[];
  readonly types: readonly TypeDeclaration[];
  /**
   * True if it was read from a class file, where all class names are qualified.
   */
  readonly isCompiled?: boolean;
}

export interface Import {
  /** Without the `.*` of an import on demand. */
  readonly name: string;
  readonly isStatic: boolean;
  readonly onDemand: boolean;
}

export interface Annotated {
  readonly annotations: readonly AnnotationSyntax[];
}

export interface DeclarationSyntax extends Annotated {
  readonly name: string;
  readonly modifiers: readonly string[];
  /** The Javadoc comment, delimiters included. */
  readonly javaDoc?: string;
  readonly place: Place;
}

export interface TypeDeclaration extends DeclarationSyntax {
  readonly kind: "class" | "interface" | "enum" | "record" | "annotation";
  readonly typeParameters: readonly TypeParameter[];
  readonly superclass?: TypeSyntax;
  readonly interfaces: readonly TypeSyntax[];
  readonly constants: readonly DeclarationSyntax[];
  readonly fields: readonly FieldDeclaration[];
  /** May lack getters and setters that have no annotation. */
  readonly methods: readonly MethodDeclaration[];
  /**
   * Present when `methods` may be incomplete. It parses the file again to get
   * them all.
   */
  allMethods?(): readonly MethodDeclaration[];
  readonly constructors: readonly ConstructorDeclaration[];
  readonly types: readonly TypeDeclaration[];
  /** A builder or a class of field names that Lombok writes or completes. */
  readonly isHelper?: boolean;
}

export interface TypeParameter {
  readonly name: string;
  /** The first bound, which is the erasure. */
  readonly bound?: TypeSyntax;
}

export interface FieldDeclaration extends DeclarationSyntax {
  readonly type: TypeSyntax;
  readonly initializer?: ExpressionSyntax;
}

export interface MethodDeclaration extends DeclarationSyntax {
  readonly typeParameters: readonly TypeParameter[];
  readonly type: TypeSyntax;
  readonly parameters: readonly TypeSyntax[];
  readonly hasVariableArity?: boolean;
  /** The field for which Lombok wrote this getter or setter. */
  readonly field?: FieldDeclaration;
}

export interface ConstructorDeclaration extends Annotated {
  readonly parameterCount: number;
}

/** A type as written. A wildcard is represented by its upper bound. */
export interface TypeSyntax {
  /** Simple or dotted; also a primitive type or `void`. */
  readonly name: string;
  readonly arguments: readonly TypeSyntax[];
  readonly dimensions: number;
}

/** A type that has no arguments and is no array. */
export function plainType(name: string): TypeSyntax {
  return { name, arguments: [], dimensions: 0 };
}

export interface AnnotationSyntax {
  readonly kind: "annotation";
  readonly name: string;
  readonly elements: ReadonlyMap<string, ExpressionSyntax>;
  readonly place: Place;
}

export type ExpressionSyntax =
  | AnnotationSyntax
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "constant"; readonly value: Constant }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "class"; readonly type: TypeSyntax }
  | { readonly kind: "array"; readonly items: readonly ExpressionSyntax[] }
  | {
    readonly kind: "cast";
    readonly type: TypeSyntax;
    readonly operand: ExpressionSyntax;
  }
  | {
    readonly kind: "operation";
    /** As written; `?` for the conditional operator. */
    readonly operator: string;
    readonly operands: readonly ExpressionSyntax[];
  }
  | { readonly kind: "not-constant" };
