import { fail } from "../../../diagnostics/diagnostic.ts";
import { cached } from "../../../collections/cached.ts";
import { clark } from "../../../xml/names.ts";
import type { ReferencedElement } from "../../model.ts";
import type { SourceAnnotation } from "../semantics/annotations.ts";
import type { SourceClass } from "../semantics/scopes.ts";
import {
  describeType,
  inherits,
  type SourceJavaType,
} from "../semantics/types.ts";
import { type ElementRegistry, JAXB_ELEMENT } from "./registries.ts";
import type { TypeTable } from "./type-table.ts";
import { failUnknownType } from "./unmappable.ts";

/** One `@XmlElementRef`, which can be resolved only when every class is known. */
export interface PendingReference {
  readonly annotation: SourceAnnotation;
  readonly type: SourceJavaType;
  readonly owner: SourceClass;
  /** The list to add the elements to. */
  readonly alternatives: ReferencedElement[];
}

/**
 * Finds the elements that each `@XmlElementRef` of a Java property stands for.
 * For a `JAXBElement`, those are the element that an `@XmlElementDecl` declares
 * and its substitutes. For another class, they are the `@XmlRootElement` of
 * that class and of its subclasses.
 */
export class ElementRefResolver {
  /** For each class, its own root element and those of its subclasses. */
  readonly #roots = new Map<SourceClass, ReferencedElement[]>();

  constructor(table: TypeTable, readonly registry: ElementRegistry) {
    for (const [target, type] of table.classes) {
      if (!type.element || type.kind !== "class") continue;
      const root = { name: type.element, type, isScoped: false };
      for (const above of target.ancestry()) {
        cached(this.#roots, above, () => []).push(root);
      }
    }
  }

  resolve(reference: PendingReference): void {
    const { alternatives, type } = reference;
    const found = inherits(type, JAXB_ELEMENT)
      ? this.#declared(reference)
      : this.#rootsBelow(reference);
    const known = new Set(alternatives);
    for (const each of found) if (!known.has(each)) alternatives.push(each);
  }

  #declared({ annotation, owner }: PendingReference): ReferencedElement[] {
    const name = {
      namespace: annotation.text("namespace") ?? "",
      localName: annotation.text("name") ?? "##default",
    };
    const found = this.registry.find(name, owner.ancestry());
    return found.length > 0 ? found : fail(
      "unknown-element",
      `No @XmlElementDecl declares the element "${clark(name)}"`,
      annotation.place,
      {
        hint:
          "Check its name and namespace, and that its ObjectFactory is among the sources.",
      },
    );
  }

  #rootsBelow({ annotation, type }: PendingReference): ReferencedElement[] {
    if (type.kind === "unknown") failUnknownType(type.name, annotation.place);
    const found = type.kind === "class" && this.#roots.get(type.target);
    return found || fail(
      "unknown-element",
      `Neither ${describeType(type)} nor a subclass has @XmlRootElement`,
      annotation.place,
      { hint: "Add it to one, or use @XmlElement here." },
    );
  }
}
