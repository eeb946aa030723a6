/** Gives the names of a DTD the namespaces that its `xmlns` attributes imply. */
import {
  type Diagnostic,
  type Place,
  warning,
} from "../diagnostics/diagnostic.ts";
import type {
  ContentParticle,
  DtdDeclarations,
} from "../xml/dtd/declarations.ts";
import {
  describeNamespace,
  type QName,
  splitQName,
  XML_NAMESPACE,
} from "../xml/names.ts";
import { declaredPrefixOf } from "./written-names.ts";

/** How the names that a DTD writes become the names of components. */
export interface Naming {
  /** Maps prefixes to namespaces. The key "" holds the default namespace. */
  readonly prefixes: ReadonlyMap<string, string>;
  /** Undefined when the DTD does not tell the namespace. */
  elementName(written: string, place: Place): QName | undefined;
  /**
   * Like `elementName`, but returns `"implied"` for an attribute that needs no
   * declaration, such as `xmlns`.
   */
  attributeName(
    element: string,
    written: string,
    place: Place,
  ): QName | "implied" | undefined;
}

const asWritten = (localName: string): QName => ({ namespace: "", localName });

/**
 * Names as XML 1.0 and xjc see them: a colon is an ordinary character, and
 * `xmlns` is an ordinary attribute.
 */
export const LITERAL_NAMING: Naming = {
  prefixes: new Map(),
  elementName: asWritten,
  attributeName: (_, written) => asWritten(written),
};

/** The `xsi:` attributes, which XML Schema allows on every element. */
const XSI_NAME = /^(type|nil|schemaLocation|noNamespaceSchemaLocation)$/;

/**
 * An element takes each namespace from its own `xmlns` attributes that have a
 * fixed or default value. Otherwise it takes the default namespace of the
 * elements that can hold it, and a prefix from anywhere in the DTD.
 */
export class NamespaceNaming implements Naming {
  readonly prefixes: Map<string, string> = new Map([["xml", XML_NAMESPACE]]);
  readonly diagnostics: Diagnostic[] = [];
  /** The default namespace of each element, by its name in the DTD. */
  readonly #defaults = new Map<string, string>();
  readonly #reported = new Set<string>();

  constructor(readonly declarations: DtdDeclarations) {
    for (const [element, { defaulted }] of declarations.attributes) {
      for (const { name, defaultValue = "" } of defaulted) {
        const prefix = declaredPrefixOf(name);
        if (prefix === "") this.#defaults.set(element, defaultValue);
        if (prefix === undefined || this.prefixes.has(prefix)) continue;
        if (defaultValue !== "") this.prefixes.set(prefix, defaultValue);
      }
    }
    this.#inheritDefaults();
  }

  elementName(written: string, place: Place): QName | undefined {
    if (written.includes(":")) return this.#prefixed(written, written, place);
    return { namespace: this.#defaults.get(written) ?? "", localName: written };
  }

  attributeName(
    element: string,
    written: string,
    place: Place,
  ): QName | "implied" | undefined {
    if (declaredPrefixOf(written) !== undefined) return "implied";
    if (!written.includes(":")) return asWritten(written);
    const isXsi = written.startsWith("xsi:") &&
      XSI_NAME.test(written.slice("xsi:".length));
    return isXsi ? "implied" : this.#prefixed(element, written, place);
  }

  #prefixed(element: string, written: string, place: Place): QName | undefined {
    const { prefix = written, localName = "" } = splitQName(written) ?? {};
    const own = this.declarations.attributes.get(element)?.byName;
    const namespace = own?.get(`xmlns:${prefix}`)?.defaultValue ||
      this.prefixes.get(prefix);
    if (namespace) return { namespace, localName };
    this.#warnOnce(
      `The DTD gives the prefix ${prefix} no namespace, so any name in a ` +
        "namespace is taken where that prefix stands",
      place,
      `To type them, declare xmlns:${prefix} CDATA #FIXED "..." on the root.`,
    );
    return undefined;
  }

  /**
   * Passes each default namespace down from the elements that declare it. The map
   * grows while it is iterated, which makes this breadth first.
   */
  #inheritDefaults(): void {
    const types = new Map(this.declarations.elements.map((e) => [e.name, e]));
    const declaring = new Set(this.#defaults.keys());
    for (const [parent, namespace] of this.#defaults) {
      const group = types.get(parent)?.group;
      for (const { name, place } of group ? elementsIn(group) : []) {
        const known = this.#defaults.get(name);
        if (known === undefined) this.#defaults.set(name, namespace);
        else if (
          known !== namespace && !declaring.has(name) && !name.includes(":")
        ) {
          this.#warnOnce(
            `<${name}> can stand in two default namespaces, and is taken to ` +
              `be in ${describeNamespace(known)}`,
            place,
            "Give it an xmlns attribute with a fixed value.",
          );
        }
      }
    }
  }

  #warnOnce(message: string, place: Place, hint: string): void {
    if (this.#reported.has(message)) return;
    this.#reported.add(message);
    this.diagnostics.push(
      warning("unknown-namespace", message, place, { hint }),
    );
  }
}

function elementsIn(
  particle: ContentParticle,
): { name: string; place: Place }[] {
  return "name" in particle
    ? [particle]
    : particle.particles.flatMap(elementsIn);
}
