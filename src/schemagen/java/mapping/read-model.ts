import {
  type Diagnostic,
  diagnosticsOf,
  error,
  fail,
} from "../../../diagnostics/diagnostic.ts";
import {
  ANY_TYPE,
  type ClassModel,
  type ClassType,
  lineageOf,
  type Property,
  type TypeUse,
} from "../../model.ts";
import type { SchemagenOptions } from "../../options.ts";
import { applyPropOrder, compareText } from "../../order.ts";
import {
  type Annotation,
  annotationsOf,
  named,
} from "../semantics/annotations.ts";
import type { ClassPath } from "../semantics/class-path.ts";
import type { JavaClass } from "../semantics/scopes.ts";
import {
  inherits,
  type JavaType,
  referenceTo,
  superclassOf,
} from "../semantics/types.ts";
import { adaptByClass, XML_ADAPTER } from "./adapters.ts";
import { builtinFor } from "./builtins.ts";
import { findMembers } from "./members.ts";
import { namespaceSettings } from "./packages.ts";
import { type Owner, PropertyReader } from "./properties.ts";
import { ReferenceResolver } from "./references.ts";
import { ElementRegistry, isRegistry } from "./registries.ts";
import { TypeTable } from "./type-table.ts";
import { failUnknownType, isInner, isInterface } from "./unmappable.ts";

/** Maps the given classes, those nested in them, and all that they lead to. */
export function readModel(
  roots: readonly JavaClass[],
  classPath: ClassPath,
  options: SchemagenOptions,
  diagnostics: Diagnostic[],
): ClassModel {
  return new ModelReader(new TypeTable(classPath, options, diagnostics))
    .read(roots);
}

class ModelReader {
  readonly #registry: ElementRegistry;
  readonly #registries = new Set<JavaClass>();
  readonly #pending: Pick<Owner, "references" | "idReferences"> = {
    references: [],
    idReferences: [],
  };

  constructor(readonly table: TypeTable) {
    this.#registry = new ElementRegistry(table);
  }

  read(roots: readonly JavaClass[]): ClassModel {
    const { table } = this;
    for (const root of roots.flatMap(withNested).filter(isCandidate)) {
      this.#attempt(() => this.#add(referenceTo(root), root.declaration));
    }
    // The table grows while it is walked, so no chain of classes is too long.
    for (const [target, type] of table.classes) {
      this.#attempt(() => this.#seeAlso(target));
      if (type.kind === "class") this.#attempt(() => this.#fill(target, type));
    }
    this.#link();
    return {
      types: table.types,
      elements: this.#registry.elements,
      namespaces: namespaceSettings(table.packages.values()),
    };
  }

  #attempt(step: () => void): void {
    try {
      step();
    } catch (thrown) {
      this.table.diagnostics.push(...diagnosticsOf(thrown));
    }
  }

  #add(type: JavaType, { place }: Pick<Annotation, "place">): void {
    if (type.kind === "class" && isRegistry(type.target)) {
      this.#addRegistry(type.target);
    } else this.table.typeOf(adaptByClass(type) ?? type, place);
  }

  #addRegistry(registry: JavaClass): void {
    if (this.#registries.has(registry)) return;
    this.#registries.add(registry);
    this.table.packageOf(registry);
    for (const method of registry.declaration.methods) {
      this.#attempt(() => this.#registry.addMethod(method, registry));
    }
  }

  #seeAlso(target: JavaClass): void {
    const seeAlso = named(annotationsOn(target), "XmlSeeAlso");
    for (const type of seeAlso?.types("value") ?? []) this.#add(type, seeAlso!);
  }

  #fill(target: JavaClass, type: ClassType): void {
    const { table } = this;
    const chain = superclassChain(target);
    const baseIndex = chain.findIndex((each, i) => i > 0 && !isTransient(each));
    const bases = baseIndex < 0 ? [] : chain.splice(baseIndex);
    if (bases.length > 0 && !builtinFor(bases[0], false)) {
      type.base = table.typeOf(referenceTo(bases[0]), type.place) as ClassType;
    }
    const setting = (name: string) =>
      named(
        [
          ...[...chain, ...bases].flatMap(annotationsOn),
          ...table.packageOf(target).annotations,
        ],
        name,
      )?.constants("value")[0];
    const access = setting("XmlAccessorType") ?? "PUBLIC_MEMBER";
    const isAlphabetical = setting("XmlAccessorOrder") === "ALPHABETICAL";
    const owner = { target, type, table, ...this.#pending };
    const { diagnostics } = table;
    const errorsBefore = diagnostics.filter(isError).length;
    for (
      const member of findMembers(
        chain.toReversed(),
        bases,
        access,
        diagnostics,
      )
    ) {
      this.#attempt(() => {
        const property = new PropertyReader(member, owner).read();
        if (property) type.properties.push(property);
      });
    }
    if (type.properties.some(({ kind }) => kind === "references")) {
      this.#addObjectFactory(target);
    }
    // With a property lost to an error, propOrder would seem wrong too.
    if (diagnostics.filter(isError).length > errorsBefore) return;
    this.#sort(target, type.properties, isAlphabetical);
  }

  #addObjectFactory({ packageName }: JavaClass): void {
    const factory = this.table.classPath.find(packageName, "ObjectFactory");
    if (factory && isRegistry(factory)) this.#addRegistry(factory);
  }

  #sort(target: JavaClass, properties: Property[], isAlphabetical: boolean) {
    const xmlType = named(annotationsOn(target), "XmlType");
    const propOrder = xmlType?.texts("propOrder") ?? [];
    if (propOrder[0]) {
      const faults = applyPropOrder(properties, propOrder, xmlType!.place);
      this.table.diagnostics.push(...faults);
    } else if (isAlphabetical) {
      properties.sort((a, b) => compareText(a.sourceName, b.sourceName));
    }
  }

  #link(): void {
    const { table } = this;
    for (const element of this.#registry.elements) {
      this.#attempt(() => this.#registry.joinHead(element));
    }
    const resolver = new ReferenceResolver(table, this.#registry);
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

function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

function annotationsOn({ declaration, header }: JavaClass): Annotation[] {
  return annotationsOf(declaration, header);
}

function withNested(target: JavaClass): JavaClass[] {
  return [target, ...target.nested.flatMap(withNested)];
}

function isTransient(target: JavaClass): boolean {
  return named(annotationsOn(target), "XmlTransient") !== undefined;
}

/** False for what is never data, though it stands among the sources. */
function isCandidate(target: JavaClass): boolean {
  return !isInterface(target) && !isInner(target) && !isTransient(target) &&
    !inherits(referenceTo(target), XML_ADAPTER);
}

/** A class and the classes that it extends, up to but not including `Object`. */
function superclassChain(target: JavaClass): JavaClass[] {
  const chain = [target];
  for (let above; (above = superclassOf(chain.at(-1)!));) {
    const { name, place } = chain.at(-1)!.declaration;
    if (above.kind === "unknown") failUnknownType(above.name, place);
    if (
      above.kind !== "class" || chain.includes(above.target) ||
      above.target.declaration.kind !== "class"
    ) {
      fail("java-inheritance", `${name} cannot extend what it does`, place);
    }
    chain.push(above.target);
  }
  return chain;
}

function hasId(type: ClassType): boolean {
  return lineageOf(type).flatMap(({ properties }) => properties)
    .flatMap<TypeUse>((p) =>
      p.kind === "elements" ? p.alternatives : "type" in p ? p : []
    )
    .some(({ schemaType }) => schemaType?.localName === "ID");
}
