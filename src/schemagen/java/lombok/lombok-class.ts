import { type Annotation, named } from "../semantics/annotations.ts";
import type { Scope } from "../semantics/scopes.ts";
import type {
  Annotated,
  FieldDeclaration,
  TypeDeclaration,
} from "../syntax/declarations.ts";
import { lombokAnnotationsOf } from "./annotations.ts";
import type { LombokConfig } from "./config.ts";

/** A class as it was written, with what steers Lombok's work on it. */
export class LombokClass {
  readonly #annotations: readonly Annotation[];

  constructor(
    readonly declaration: TypeDeclaration,
    readonly scope: Scope,
    readonly config: LombokConfig,
    readonly outer?: LombokClass,
  ) {
    this.#annotations = lombokAnnotationsOf(declaration, scope);
  }

  /** The first of these annotations that the class has. */
  find(...names: string[]): Annotation | undefined {
    return firstNamed(this.#annotations, names);
  }

  /** The first of these annotations that a member has. */
  findOn(
    member: Annotated,
    ...names: string[]
  ): Annotation | undefined {
    return firstNamed(lombokAnnotationsOf(member, this.scope), names);
  }
}

function firstNamed(
  annotations: readonly Annotation[],
  names: readonly string[],
): Annotation | undefined {
  return names.map((name) => named(annotations, name)).find(Boolean);
}

/** An annotation on the class passes over static fields and those that start with `$`. */
export function isOrdinaryField(
  { name, modifiers }: FieldDeclaration,
): boolean {
  return !modifiers.includes("static") && !name.startsWith("$");
}
