/**
 * Reads the JAXB annotations of Java classes into a `ClassModel`: the XML
 * types, properties and global elements from which schemas are then written. A
 * "registry" is an `@XmlRegistry` class, usually `ObjectFactory`, whose methods
 * declare elements.
 */
import {
  type Diagnostic,
  error,
  hasErrors,
} from "../../../diagnostics/diagnostic.ts";
import { attempt } from "../../attempt.ts";
import {
  ANY_TYPE,
  type ClassModel,
  type MappedClass,
  type MappedType,
  mergeSettings,
  propertiesOf,
  type TypeUse,
} from "../../model.ts";
import type { SchemagenSettings } from "../../options.ts";
import { applyPropOrder, compareText } from "../../order.ts";
import { unknownAnnotations } from "../lombok/annotations.ts";
import { named, type SourceAnnotation } from "../semantics/annotations.ts";
import type { ClassPath } from "../semantics/class-path.ts";
import type { SourceClass } from "../semantics/scopes.ts";
import {
  inherits,
  referenceTo,
  type SourceJavaType,
} from "../semantics/types.ts";
import { XML_ADAPTER } from "./adapters.ts";
import { builtinFor } from "./builtins.ts";
import { annotationsOn, ClassLineage, isTransient } from "./hierarchy.ts";
import { MemberView, type OwningClass } from "./member-view.ts";
import { findMembers } from "./members.ts";
import { PropertyReader } from "./properties.ts";
import { ElementRefResolver } from "./references.ts";
import { ElementRegistry, isRegistry, JAXB_ELEMENT } from "./registries.ts";
import { TypeTable } from "./type-table.ts";
import { isInner, isInterface, requireInstantiable } from "./unmappable.ts";

/** Maps the given classes, those nested in them, and all that they lead to. */
export function readModel(
  roots: readonly SourceClass[],
  classPath: ClassPath,
  options: SchemagenSettings,
  diagnostics: Diagnostic[],
): ClassModel {
  return new ModelReader(new TypeTable(classPath, options, diagnostics))
    .read(roots);
}

class ModelReader {
  /** The elements that all the registries declare. */
  readonly #elements: ElementRegistry;
  /** The registry classes that have been read. */
  readonly #readRegistries = new Set<SourceClass>();
  /** The uses of `@XmlElementRef` and `@XmlIDREF`, which wait for `#link`. */
  readonly #pending: Pick<OwningClass, "references" | "idReferences"> = {
    references: [],
    idReferences: [],
  };

  constructor(readonly table: TypeTable) {
    this.#elements = new ElementRegistry(table);
  }

  read(roots: readonly SourceClass[]): ClassModel {
    const { table } = this;
    for (const root of roots.flatMap(withNested).filter(isCandidate)) {
      this.#attempt(() => this.#add(referenceTo(root), root.declaration));
    }
    // The table grows while it is walked. That takes the place of recursion, so
    // a long chain of classes cannot overflow the stack.
    for (const [target, type] of table.classes) {
      this.#attempt(() => this.#seeAlso(target));
      if (type.kind === "class") this.#attempt(() => this.#fill(target, type));
    }
    this.#link();
    this.#reportUnknownLombok();
    return {
      types: table.types,
      elements: this.#elements.elements,
      isGenerated: this.#readRegistries.size > 0 &&
        [...table.classes].every(couldBeGenerated),
      namespaces: mergeSettings(
        [...table.packages.values()].map((
          each,
        ) => [each.namespace, each.settings]),
      ),
    };
  }

  /**
   * Reports unknown Lombok annotations in the mapped classes and their
   * supertypes, since the members of a transient superclass are mapped too.
   */
  #reportUnknownLombok(): void {
    const { classes, diagnostics } = this.table;
    const owners = new Set([...classes.keys()].flatMap((c) => c.ancestry()));
    for (const owner of owners) {
      diagnostics.push(...unknownAnnotations(owner.declaration, owner));
    }
  }

  #attempt(step: () => void): void {
    attempt(this.table.diagnostics, step);
  }

  #add(type: SourceJavaType, { place }: Pick<SourceAnnotation, "place">): void {
    if (type.kind === "class" && isRegistry(type.target)) {
      this.#addRegistry(type.target);
    } else this.table.typeOf(type, place);
  }

  #addRegistry(registry: SourceClass): void {
    if (this.#readRegistries.has(registry)) return;
    this.#readRegistries.add(registry);
    this.table.packageOf(registry);
    for (const method of registry.declaration.methods) {
      this.#attempt(() => this.#elements.addMethod(method, registry));
    }
  }

  #seeAlso(target: SourceClass): void {
    const seeAlso = named(annotationsOn(target), "XmlSeeAlso");
    for (const type of seeAlso?.types("value") ?? []) this.#add(type, seeAlso!);
  }

  /** Reads a class's base and properties into its still empty `type`. */
  #fill(target: SourceClass, type: MappedClass): void {
    const { table } = this;
    const hierarchy = new ClassLineage(target, table.packageOf(target));
    const [base] = hierarchy.bases;
    if (base && !builtinFor(base, false)) {
      type.base = table.typeOf(referenceTo(base), type.place) as MappedClass;
    }
    const isComplete = this.#readProperties({
      target,
      type,
      table,
      ...this.#pending,
    }, hierarchy);
    if (type.properties.some(({ kind }) => kind === "references")) {
      this.#addObjectFactory(target);
    }
    const xmlType = named(annotationsOn(target), "XmlType");
    // With a property lost to an error, propOrder would seem wrong too.
    if (isComplete) this.#sort(type, xmlType, hierarchy);
    requireInstantiable(target, xmlType, type.element !== undefined);
  }

  /** Returns true if every property was read without an error. */
  #readProperties(owner: OwningClass, hierarchy: ClassLineage): boolean {
    const { diagnostics } = this.table;
    const before = diagnostics.length;
    for (const member of findMembers(hierarchy, diagnostics)) {
      this.#attempt(() => {
        const property = new PropertyReader(new MemberView(member, owner))
          .read();
        if (property) owner.type.properties.push(property);
      });
    }
    return !hasErrors(diagnostics.slice(before));
  }

  #addObjectFactory({ packageName }: SourceClass): void {
    const factory = this.table.classPath.find(packageName, "ObjectFactory");
    if (factory && isRegistry(factory)) this.#addRegistry(factory);
  }

  #sort(
    type: MappedClass,
    xmlType: SourceAnnotation | undefined,
    hierarchy: ClassLineage,
  ): void {
    const orders = hierarchy.settings("XmlAccessorOrder");
    const propOrder = xmlType?.texts("propOrder") ?? [""];
    // An explicit @XmlAccessorOrder(UNDEFINED) means any order, and overrides
    // propOrder.
    type.isOrdered = propOrder.length > 0 && !orders.includes("UNDEFINED");
    if (type.isOrdered && propOrder[0]) {
      const faults = applyPropOrder(type.properties, propOrder, xmlType!.place);
      this.table.diagnostics.push(...faults);
    } else if (orders[0] === "ALPHABETICAL") {
      type.properties.sort((a, b) => compareText(a.sourceName, b.sourceName));
    }
  }

  /**
   * Resolves what needs all classes to be known: substitution groups, element
   * references and the targets of `@XmlIDREF`.
   */
  #link(): void {
    const { table } = this;
    for (const element of this.#elements.elements) {
      this.#attempt(() => this.#elements.joinHead(element));
    }
    const resolver = new ElementRefResolver(table, this.#elements);
    for (const reference of this.#pending.references) {
      this.#attempt(() => resolver.resolve(reference));
    }
    for (const { type, place } of this.#pending.idReferences) {
      if (type === ANY_TYPE || (type.kind === "class" && hasId(type))) continue;
      table.diagnostics.push(error(
        "no-id",
        "@XmlIDREF needs a class that has an @XmlID property",
        place,
        {
          hint:
            "The property holds the object that is referred to, not its id.",
        },
      ));
    }
  }
}

function withNested(target: SourceClass): SourceClass[] {
  return [target, ...target.nested.flatMap(withNested)];
}

/**
 * False for a class among the sources that is never data, such as an interface
 * or an adapter.
 */
function isCandidate(target: SourceClass): boolean {
  return !isInterface(target) && !isInner(target) && !isTransient(target) &&
    !target.declaration.isHelper && !inherits(referenceTo(target), XML_ADAPTER);
}

/**
 * Whether xjc could have written the class. It puts `@XmlAccessorType` and
 * `@XmlType` on every bean, which people mostly leave out.
 */
function couldBeGenerated([target, type]: [SourceClass, MappedType]): boolean {
  const isBean = target.origin !== "jdk" && type.kind === "class" &&
    type.properties.length > 0 &&
    !inherits(referenceTo(target), JAXB_ELEMENT);
  return !isBean || ["XmlAccessorType", "XmlType"]
    .every((name) => named(annotationsOn(target), name));
}

function hasId(type: MappedClass): boolean {
  return propertiesOf(type)
    .flatMap<TypeUse>((p) =>
      p.kind === "elements" ? p.alternatives : "type" in p ? p : []
    )
    .some(({ schemaType }) => schemaType?.localName === "ID");
}
