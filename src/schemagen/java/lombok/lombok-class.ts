import { named, type SourceAnnotation } from "../semantics/annotations.ts";
import type { JavaScope } from "../semantics/scopes.ts";
import type {
  Annotated,
  FieldDeclaration,
  TypeDeclaration,
} from "../syntax/declarations.ts";
import { lombokAnnotationsOf } from "./annotations.ts";
import type { LombokConfig } from "./config.ts";

/** A class as it was written, with its Lombok annotations and settings. */
export class LombokClass {
  readonly #annotations: readonly SourceAnnotation[];

  constructor(
    readonly declaration: TypeDeclaration,
    readonly scope: JavaScope,
    readonly config: LombokConfig,
    /** The class in which this one is nested. */
    readonly outer?: LombokClass,
  ) {
    this.#annotations = lombokAnnotationsOf(declaration, scope);
  }

  /** The first of these annotations that the class has. */
  find(...names: string[]): SourceAnnotation | undefined {
    return firstNamed(this.#annotations, names);
  }

  /** The first of these annotations that a member has. */
  findOn(
    member: Annotated,
    ...names: string[]
  ): SourceAnnotation | undefined {
    return firstNamed(lombokAnnotationsOf(member, this.scope), names);
  }
}

function firstNamed(
  annotations: readonly SourceAnnotation[],
  names: readonly string[],
): SourceAnnotation | undefined {
  return names.map((name) => named(annotations, name)).find(Boolean);
}

/**
 * Whether a Lombok annotation on the class applies to this field. Lombok skips
 * static fields, and those whose names start with `$`.
 */
export function isOrdinaryField(
  { name, modifiers }: FieldDeclaration,
): boolean {
  return !modifiers.includes("static") && !name.startsWith("$");
}
