/** Puts off building the members of classes until they are needed. */
import type { JavaClass } from "../code/model.ts";

/**
 * Fields and methods are most of the class model, and only plugins need all of
 * them at once. Otherwise each class gets its members just before it is printed
 * and loses them just after. They are then garbage while still young, and the
 * collector never has to copy them.
 */
export class DeferredMembers {
  readonly #builders = new Map<JavaClass, () => void>();

  defer(owner: JavaClass, build: () => void): void {
    this.#builders.set(owner, build);
  }

  /**
   * Builds what printing a class looks at: its members, and those of its nested
   * classes and superclasses, whose fields can hide the name of a type.
   */
  buildFor(declared: JavaClass): void {
    for (let at: JavaClass | undefined = declared; at; at = at.base) {
      this.build(at);
    }
    for (const nested of declared.nested) this.buildFor(nested);
  }

  /** Builds the members of one class, unless it has them already. */
  build(owner: JavaClass): void {
    const build = this.#builders.get(owner);
    this.#builders.delete(owner);
    build?.();
  }

  buildAll(): void {
    for (const owner of this.#builders.keys()) this.build(owner);
  }
}

/** Drops the members of a printed class. A superclass keeps its fields for its subclasses. */
export function dropMembers(
  printed: JavaClass,
  superclasses: ReadonlySet<JavaClass | undefined>,
): void {
  printed.methods.length = 0;
  printed.properties.length = 0;
  printed.constants.length = 0;
  if (!superclasses.has(printed)) printed.fields.length = 0;
  for (const nested of printed.nested) dropMembers(nested, superclasses);
}
