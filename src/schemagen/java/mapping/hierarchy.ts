import { fail } from "../../../diagnostics/diagnostic.ts";
import { cached } from "../../../collections/cached.ts";
import {
  annotationsOf,
  named,
  type SourceAnnotation,
} from "../semantics/annotations.ts";
import type { SourceClass } from "../semantics/scopes.ts";
import { superclassOf } from "../semantics/types.ts";
import type { SourcePackage } from "./packages.ts";
import { failUnknownType } from "./unmappable.ts";

/**
 * A cache, since every property whose type is a class asks for that class's
 * annotations again.
 */
const CLASS_ANNOTATIONS = new WeakMap<SourceClass, SourceAnnotation[]>();

/**
 * A Java class's chain of superclasses, split at the nearest one that has an
 * XML type. A superclass marked `@XmlTransient` has none, so JAXB maps its
 * members as the subclass's own. If `C` extends a transient `B` that extends
 * `A`, then `owners` is `[B, C]` and `bases` is `[A]`.
 */
export class ClassLineage {
  /** The class and the transient bases whose members it takes over, topmost first. */
  readonly owners: readonly SourceClass[];
  /** The classes above those, nearest first. */
  readonly bases: readonly SourceClass[];
  readonly #inherited: readonly SourceAnnotation[];

  constructor(target: SourceClass, readonly javaPackage: SourcePackage) {
    const chain = superclassChain(target);
    this.#inherited = chain.flatMap(annotationsOn);
    const base = chain.findIndex((each, i) => i > 0 && !isTransient(each));
    this.bases = base < 0 ? [] : chain.splice(base);
    this.owners = chain.reverse();
  }

  /**
   * The enum values of an annotation such as `@XmlAccessorType`: first the one
   * that the class has or inherits, and then its package's.
   */
  settings(name: string): string[] {
    return [this.#inherited, this.javaPackage.annotations]
      .flatMap((annotations) =>
        named(annotations, name)?.constants("value") ?? []
      );
  }
}

export function annotationsOn(target: SourceClass): SourceAnnotation[] {
  return cached(
    CLASS_ANNOTATIONS,
    target,
    () => annotationsOf(target.declaration, target.header),
  );
}

export function isTransient(target: SourceClass): boolean {
  return named(annotationsOn(target), "XmlTransient") !== undefined;
}

/** A class and the classes that it extends, up to but not including `Object`. */
function superclassChain(target: SourceClass): SourceClass[] {
  const chain = [target];
  for (let above; (above = superclassOf(chain.at(-1)!));) {
    const { name, place } = chain.at(-1)!.declaration;
    if (above.kind === "unknown") failUnknownType(above.name, place);
    if (
      above.kind !== "class" || chain.includes(above.target) ||
      above.target.declaration.kind !== "class"
    ) {
      fail(
        "java-inheritance",
        `${name} extends itself, or something that is not a class`,
        place,
      );
    }
    chain.push(above.target);
  }
  return chain;
}
