/**
 * Reads JAXB's `@XmlRegistry` classes, such as the `ObjectFactory` that xjc
 * writes. Their methods declare the elements that have no class of their own.
 */
import { fail, related } from "../../../diagnostics/diagnostic.ts";
import { clark, type QName } from "../../../xml/names.ts";
import type { DeclaredElement } from "../../model.ts";
import {
  annotationsOf,
  named,
  type SourceAnnotation,
} from "../semantics/annotations.ts";
import { GenericScope, type SourceClass } from "../semantics/scopes.ts";
import {
  argumentsAs,
  describeType,
  javaLang,
  resolveType,
  type SourceJavaType,
} from "../semantics/types.ts";
import type { MethodDeclaration } from "../syntax/declarations.ts";
import { valueTypeOf } from "./adapters.ts";
import { annotationsOn } from "./hierarchy.ts";
import type { TypeTable } from "./type-table.ts";

export const JAXB_ELEMENT = "jakarta.xml.bind.JAXBElement";

interface RegistryEntry extends DeclaredElement {
  /** The head of the substitution group that the element belongs to. */
  readonly head?: QName;
  readonly substitutes: RegistryEntry[];
}

export function isRegistry(target: SourceClass): boolean {
  return named(annotationsOn(target), "XmlRegistry") !== undefined;
}

/** The elements that `@XmlElementDecl` methods declare. */
export class ElementRegistry {
  readonly #entries = new Map<string, RegistryEntry>();

  constructor(readonly table: TypeTable) {}

  get elements(): DeclaredElement[] {
    return [...this.#entries.values()];
  }

  /**
   * Reads a method of an `@XmlRegistry`. It records the element that the method
   * declares, or maps the class that a `create` method returns.
   */
  addMethod(method: MethodDeclaration, registry: SourceClass): void {
    const annotations = annotationsOf(method, registry);
    const scope = new GenericScope(method.typeParameters, registry);
    const result = resolveType(method.type, scope);
    if (named(annotations, "XmlElementDecl")) {
      const [content] = argumentsAs(result, JAXB_ELEMENT) ??
        fail(
          "element-declaration",
          `${method.name}() has @XmlElementDecl, so it must return a JAXBElement`,
          method.place,
        );
      const [parameter] = method.parameters;
      const type = parameter ? resolveType(parameter, scope) : content;
      this.#declare(method, type, annotations, registry);
    } else if (
      method.name.startsWith("create") && method.type.name !== "void"
    ) {
      this.table.typeOf(result, method.place);
    }
  }

  /**
   * Adds an element to the substitution group of its head. Call it only once
   * all elements are known.
   */
  joinHead(element: DeclaredElement): void {
    const { head, place } = element as RegistryEntry;
    if (!head) return;
    const found = this.#entries.get(keyOf(head)) ?? fail(
      "unknown-element",
      `No @XmlElementDecl declares the substitution head "${clark(head)}"`,
      place,
    );
    found.substitutes.push(element as RegistryEntry);
  }

  /**
   * Finds an element and all its substitutes. A declaration that is scoped to
   * one of `scopes` wins over a global one.
   */
  find(name: QName, scopes: readonly SourceClass[]): DeclaredElement[] {
    const keys = [...scopes.map((s) => keyOf(name, s.name)), keyOf(name)];
    const head = keys.map((key) => this.#entries.get(key)).find(Boolean);
    const group = new Set(head ? [head] : []);
    for (const { substitutes } of group) {
      for (const each of substitutes) group.add(each);
    }
    return [...group];
  }

  #declare(
    { name: sourceName, place }: MethodDeclaration,
    content: SourceJavaType,
    annotations: SourceAnnotation[],
    registry: SourceClass,
  ): void {
    const { table } = this;
    const declaration = named(annotations, "XmlElementDecl")!;
    const javaPackage = table.packageOf(registry);
    const nameIn = (local: string, namespace: string): QName => ({
      namespace: declaration.chosen(namespace) ?? javaPackage.namespace,
      localName: declaration.text(local) ?? "",
    });
    const [item] = argumentsAs(content, "java.util.List") ?? [];
    const adapter = named(annotations, "XmlJavaTypeAdapter");
    const type = named(annotations, "XmlAttachmentRef")
      ? javaLang("String", registry)
      : adapter
      ? valueTypeOf(adapter)
      : item ?? content;
    const scope = declaration.type("scope");
    if (scope) table.typeOf(scope, place);
    const head = nameIn("substitutionHeadName", "substitutionHeadNamespace");
    this.#add(scope && describeType(scope), {
      name: nameIn("name", "namespace"),
      type: table.typeOf(type, place),
      nillable: named(annotations, "XmlElement")?.flag("nillable") ?? false,
      defaultValue: defaultValueIn(declaration),
      isList: item !== undefined,
      isScoped: scope !== undefined,
      head: head.localName === "" ? undefined : head,
      substitutes: [],
      sourceName,
      place,
    });
  }

  /** `scope` names the class that a local element is confined to. */
  #add(scope: string | undefined, entry: RegistryEntry): void {
    const key = keyOf(entry.name, scope);
    const known = this.#entries.get(key);
    if (known) {
      fail(
        "duplicate-element",
        `The element "${clark(entry.name)}" is declared twice`,
        entry.place,
        { related: [related("also declared here", known.place)] },
      );
    }
    this.#entries.set(key, entry);
  }
}

/**
 * An annotation's `defaultValue`. JAXB uses U+0000 to mean that there is none.
 */
export function defaultValueIn(
  annotation?: SourceAnnotation,
): string | undefined {
  const text = annotation?.text("defaultValue");
  return text === "\0" ? undefined : text;
}

function keyOf(name: QName, scope = ""): string {
  return `${scope} ${clark(name)}`;
}
