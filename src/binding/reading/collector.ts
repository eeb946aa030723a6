/**
 * Collects JAXB's binding declarations, as they are read from schemas, binding
 * files and episodes. An episode lists the classes that an earlier run
 * generated: it names each with a `ref`, and sets `map="false"` on their
 * namespaces so that nothing is generated there again.
 */
import {
  type Diagnostic,
  error,
  related,
  warning,
} from "../../diagnostics/diagnostic.ts";
import { describeNamespace } from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { SchemaSet } from "../../xsd/components.ts";
import { tagOf } from "../../xsd/syntax/values.ts";
import { type Attached, Customisations } from "../customisations.ts";
import type {
  BindingDeclaration,
  GlobalBindings,
  SchemaBindings,
} from "../declarations.ts";

/** Resolves or reports conflicts between declarations with the same target. */
export class Collector {
  #global: GlobalBindings | undefined;
  readonly #schemaBindings = new Map<string, SchemaBindings>();
  readonly #attached = new Map<XmlElement, Attached>();

  constructor(
    readonly schemas: SchemaSet,
    readonly diagnostics: Diagnostic[],
  ) {}

  /**
   * Keeps the first `globalBindings`. A later one that differs is an error, or
   * only a warning if it is inline, because xjc lets schemas of different
   * namespaces each have one.
   */
  addGlobal(bindings: GlobalBindings, inline: boolean): void {
    this.#global ??= bindings;
    const first = this.#global;
    if (sayTheSame(first, bindings)) return;
    this.#reportSecond(bindings.node!, first.node!, "a run", inline);
  }

  addSchemaBindings(namespace: string, bindings: SchemaBindings): void {
    const first = this.#schemaBindings.get(namespace);
    if (!first) this.#schemaBindings.set(namespace, bindings);
    else if (!first.map || !bindings.map) {
      // An episode sets map="false" on a namespace. That wins, but the other
      // declaration's settings, such as the package, are kept.
      const fuller = first.map ? first : bindings;
      this.#schemaBindings.set(namespace, { ...fuller, map: false });
    } else if (!sayTheSame(first, bindings)) {
      const scope = describeNamespace(namespace);
      this.#reportSecond(bindings.node, first.node, scope);
    }
  }

  /**
   * Attaches a declaration. Of two of the same kind, the one with a `ref` wins,
   * so an episode can be used together with the bindings that produced it.
   */
  addDeclaration(target: XmlElement, declaration: BindingDeclaration): void {
    const { declarations } = this.#attachedTo(target);
    const index = declarations.findIndex(({ kind }) =>
      kind === declaration.kind
    );
    const first = declarations[index];
    if (!first) declarations.push(declaration);
    else if (refers(declaration) !== refers(first)) {
      if (refers(declaration)) declarations[index] = declaration;
    } else if (!sayTheSame(first, declaration)) {
      this.#reportSecond(declaration.node, first.node, tagOf(target));
    }
  }

  /** Attaches an element that is meant for a plugin. */
  addForeign(target: XmlElement, element: XmlElement): void {
    this.#attachedTo(target).foreign.push(element);
  }

  finish(): Customisations {
    const customisations = new Customisations(
      this.#global,
      this.#schemaBindings,
      this.#attached,
    );
    const unmapped = new Set(
      this.schemas.documents.filter(({ targetNamespace }) =>
        this.#schemaBindings.get(targetNamespace)?.map === false
      ).map(({ node }) => node),
    );
    // An earlier run generated the unmapped namespaces and applied their
    // customisations, so these must not be reported as unused.
    for (const [target, { declarations, foreign }] of this.#attached) {
      if (!isWithin(target, unmapped)) continue;
      for (const one of [...declarations, ...foreign]) {
        customisations.markUsed(one);
      }
    }
    return customisations;
  }

  #attachedTo(target: XmlElement): Attached {
    const attached = this.#attached.get(target) ??
      { declarations: [], foreign: [] };
    this.#attached.set(target, attached);
    return attached;
  }

  #reportSecond(
    second: XmlElement,
    first: XmlElement,
    scope: string,
    tolerated = false,
  ): void {
    this.diagnostics.push((tolerated ? warning : error)(
      "duplicate-customisation",
      `Only one ${second.localName} counts for ${scope}, and this second one ` +
        "differs from the first",
      second,
      {
        hint: "Merge the two, or remove one.",
        related: [related("The first is here", first)],
      },
    ));
  }
}

function isWithin(element: XmlElement, schemas: Set<XmlElement>): boolean {
  return schemas.has(element) ||
    (element.parent !== undefined && isWithin(element.parent, schemas));
}

function refers(declaration: BindingDeclaration): boolean {
  return "ref" in declaration && declaration.ref !== undefined;
}

/** Whether two declarations have equal settings, wherever they are written. */
function sayTheSame(a: object, b: object): boolean {
  const settings = (key: string, value: unknown) =>
    key === "node" ? undefined : value instanceof Map ? [...value] : value;
  return a === b || JSON.stringify(a, settings) === JSON.stringify(b, settings);
}
