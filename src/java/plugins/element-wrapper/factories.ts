/**
 * Keeps the `ObjectFactory` of each Java package in step with the plugin
 * `-Xxew`, which moves and removes "wrapper" classes: those that hold nothing
 * but one list. The scope of a factory method is the class in which its local
 * element is declared.
 */
import { warning } from "../../../diagnostics/diagnostic.ts";
import {
  annotation,
  classesNamedIn,
  type ClassType,
  erased,
  type JavaClass,
  type JavaMethod,
  type JavaModel,
  type JavaType,
  type PluginContext,
  typeName,
} from "../../plugin.ts";
import { annotationOf } from "../model-queries.ts";
import { scopeOf } from "./wrappers.ts";

export class Factories {
  readonly #all: JavaClass[];

  constructor({ packages }: JavaModel) {
    this.#all = packages.flatMap(({ classes }) => classes)
      .filter(({ role }) => role === "objectFactory");
  }

  /** The methods for the local elements of a class. */
  scopedTo(type: ClassType): JavaMethod[] {
    return this.#methods().filter((one) => isSame(scopeOf(one), type));
  }

  /**
   * Copies the factory method of a wrapper's local element, with `owner` as its
   * scope. JAXB looks for a local element in the scope of the class whose
   * property holds it.
   */
  addScoped(
    owner: JavaClass,
    original: JavaMethod,
    { report }: PluginContext,
  ): void {
    const before = scopeOf(original);
    const declaration = annotationOf(original, "XmlElementDecl");
    const factory = this.#all.find(({ type }) =>
      type.packageName === owner.type.packageName
    );
    if (!before || !declaration || !factory) return;
    const { name, namespace } = declaration.values;
    // `owner` may already have a method for an element of this name.
    const twin = this.scopedTo(owner.type).find((one) => {
      const { values } = annotationOf(one, "XmlElementDecl") ?? declaration;
      return values.name === name && values.namespace === namespace;
    });
    if (twin) {
      if (isSame(twin.returns, original.returns)) return;
      report(warning(
        "shared-element",
        `${owner.name} now has two elements ${name} of different types, and JAXB reads both as one of them`,
        owner.component?.node,
        {
          hint: `Add ${typeName(before)}=exclude to the control file of -Xxew.`,
        },
      ));
      return;
    }
    const rescoped = (part: string | JavaType) =>
      typeof part !== "string" && isSame(part, before) ? owner.type : part;
    factory.methods.push({
      ...original,
      name: original.name.replace(prefixOf(before), () => prefixOf(owner.type)),
      annotations: original.annotations?.map((one) =>
        one === declaration
          ? annotation(one.type, { ...one.values, scope: owner.type })
          : one
      ),
      body: original.body?.map((line) =>
        line.kind === "code"
          ? { ...line, parts: line.parts.map(rescoped) }
          : line
      ),
    });
  }

  /**
   * Keeps the names of factory methods in step with their classes. Call this
   * before the classes move, and call the returned function afterwards.
   * Customised names are left alone.
   */
  followMoves(): () => void {
    const named = this.#methods().flatMap((one) => {
      const type = one.parameters?.length ? scopeOf(one) : one.returns;
      if (type?.kind !== "class" || !one.name.startsWith(prefixOf(type))) {
        return [];
      }
      return [{ one, type, rest: one.name.slice(prefixOf(type).length) }];
    });
    return () => {
      for (const { one, type, rest } of named) one.name = prefixOf(type) + rest;
    };
  }

  /**
   * The classes held by the `JAXBElement`s that are still needed: the global
   * ones named in `elements`, and the local ones whose scope is not in `gone`.
   */
  classesHeldBy(
    elements: ReadonlySet<string>,
    gone: ReadonlySet<string>,
  ): string[] {
    return this.#methods().flatMap((one) => {
      const values = annotationOf(one, "XmlElementDecl")?.values;
      if (!values) return [];
      const scope = scopeOf(one);
      const isNeeded = scope
        ? !gone.has(typeName(scope))
        : elements.has(`{${values.namespace}}${values.name}`);
      return isNeeded ? [...classesNamedIn(one.parameters ?? [])] : [];
    });
  }

  /** Removes each method that names one of these classes. */
  forget(gone: ReadonlySet<string>): void {
    for (const { methods } of this.#all) {
      const kept = methods.splice(0).filter((one) =>
        ![...classesNamedIn(one)].some((name) => gone.has(name))
      );
      for (const one of kept) methods.push(one);
    }
  }

  #methods(): JavaMethod[] {
    return this.#all.flatMap(({ methods }) => methods);
  }
}

function prefixOf(type: JavaType): string {
  const raw = erased(type);
  return `create${raw.kind === "class" ? raw.name.replaceAll(".", "") : ""}`;
}

function isSame(a: JavaType | undefined, b: JavaType | undefined): boolean {
  return a !== undefined && b !== undefined && typeName(a) === typeName(b);
}
