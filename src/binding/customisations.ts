/**
 * Looks up JAXB customisations: the declarations, such as `<jaxb:class>`, with
 * which users change the code that a schema becomes. It tracks which ones were
 * used, so that the others can be warned of.
 */
import type { Diagnostic, Place } from "../diagnostics/diagnostic.ts";
import type { XmlElement } from "../xml/tree.ts";
import type { Origin } from "../xsd/components.ts";
import {
  type BindingDeclaration,
  type BindingDeclarations,
  DEFAULT_GLOBAL_BINDINGS,
  type GlobalBindings,
  type SchemaBindings,
} from "./declarations.ts";
import { NameRules } from "./names/rules.ts";
import { describeUnused, describeUnusedForeign } from "./unused.ts";

/** What is attached to one element of a schema. */
export interface Attached {
  readonly declarations: BindingDeclaration[];
  /** Elements of other namespaces, which are meant for plugins. */
  readonly foreign: XmlElement[];
}

/** A component, or `{ node }` for any element of a schema. */
export type CustomisationTarget = Pick<Origin, "node"> | undefined;

const NOTHING: readonly never[] = [];

/**
 * Every customisation of a schema set, whether inline, from a binding file or
 * from an episode (the binding file that lists an earlier run's classes). They
 * are keyed by the schema's XML elements, so a local element and its particle,
 * or a local attribute and its use, have the same ones.
 */
export class Customisations {
  /** The identifier rules that the global bindings select. */
  readonly names: NameRules;
  readonly #used = new Set<BindingDeclaration | Place>();

  /** With no arguments, the result describes the default binding. */
  constructor(
    readonly global: GlobalBindings = DEFAULT_GLOBAL_BINDINGS,
    /** By target namespace. */
    readonly schemaBindings: ReadonlyMap<string, SchemaBindings> = new Map(),
    /** By the element of the schema that they customise. */
    readonly attached: ReadonlyMap<XmlElement, Attached> = new Map(),
  ) {
    this.names = new NameRules(global.underscoreBinding);
  }

  /**
   * Finds the customisation of this kind on the target itself, without marking
   * it as used.
   */
  find<Kind extends keyof BindingDeclarations>(
    kind: Kind,
    target: CustomisationTarget,
  ): BindingDeclarations[Kind] | undefined {
    if (this.attached.size === 0) return undefined;
    const attached = target?.node && this.attached.get(target.node);
    if (!attached) return undefined;
    for (const declaration of attached.declarations) {
      if (declaration.kind === kind) {
        return declaration as BindingDeclarations[Kind];
      }
    }
    return undefined;
  }

  /** Like `find`, but marks the result as used, so `unused` omits it. */
  use<Kind extends keyof BindingDeclarations>(
    kind: Kind,
    target: CustomisationTarget,
  ): BindingDeclarations[Kind] | undefined {
    const found = this.find(kind, target);
    if (found) this.#used.add(found);
    return found;
  }

  /**
   * The plugins' elements on a target. To get those written in
   * `globalBindings`, pass `global` as the target.
   */
  foreign(target: CustomisationTarget): readonly XmlElement[] {
    return (target?.node && this.attached.get(target.node)?.foreign) ?? NOTHING;
  }

  markUsed(customisation: BindingDeclaration | Place): void {
    this.#used.add(customisation);
  }

  /** A diagnostic for each customisation that binding had no use for. */
  unused(): Diagnostic[] {
    const found: Diagnostic[] = [];
    for (const [target, { declarations, foreign }] of this.attached) {
      for (const declaration of declarations) {
        if (this.#used.has(declaration)) continue;
        found.push(describeUnused(declaration, target));
      }
      for (const element of foreign) {
        if (this.#used.has(element)) continue;
        found.push(describeUnusedForeign(element, target));
      }
    }
    return found;
  }
}
