import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { type QName, XML_NAMESPACE, XSD_NAMESPACE } from "../../xml/names.ts";
import type { OutputElement } from "../../xml/writer.ts";
import type { Form, MappedType, NamespaceSettings } from "../model.ts";
import type { JaxbFaults } from "./faults.ts";
import type { GlobalsByNamespace } from "./globals.ts";

export const SWA_NAMESPACE = "http://ws-i.org/profiles/basic/1.1/xsd";
export const MIME_NAMESPACE = "http://www.w3.org/2005/05/xmlmime";

const USUAL_PREFIXES = new Map([
  [XSD_NAMESPACE, "xs"],
  [SWA_NAMESPACE, "swaRef"],
  [MIME_NAMESPACE, "xmime"],
]);

/**
 * The state of writing one namespace's schema from annotated classes: its
 * prefixes and imports, with helpers that make its XML elements.
 */
export class OutputSchema {
  /** The other namespaces whose components it refers to. */
  readonly imports = new Set<string>();
  /** The anonymous types being written, to catch one that contains itself. */
  readonly open = new Set<MappedType>();
  /** By namespace, the prefixes that have been used, and must be declared. */
  readonly #prefixes = new Map<string, string>();
  /**
   * The prefix reserved for each namespace, whether or not it gets used. No two
   * are the same.
   */
  readonly #wanted = new Map<string, string>();

  constructor(
    readonly namespace: string,
    readonly settings: NamespaceSettings,
    readonly globals: GlobalsByNamespace,
    chosenPrefixes: ReadonlyMap<string, string>,
  ) {
    const own = [[namespace, "tns"]];
    const declared = settings.prefixes ?? [];
    for (const wishes of [chosenPrefixes, declared, USUAL_PREFIXES, own]) {
      for (const [uri, prefix] of wishes) {
        if (this.#wanted.has(uri) || this.#isTaken(prefix)) continue;
        this.#wanted.set(uri, prefix);
      }
    }
    // Using a prefix declares it, and these are declared even if nothing else
    // uses them.
    for (const uri of [XSD_NAMESPACE, namespace]) this.prefixed(uri, "");
    for (const [uri] of declared) this.prefixed(uri, "");
  }

  /** Says which of JAXB's own mistakes to copy, and holds the diagnostics. */
  get faults(): JaxbFaults {
    return this.globals.faults;
  }

  report(diagnostic: Diagnostic): void {
    this.faults.diagnostics.push(diagnostic);
  }

  /** An element of the schema language. */
  xs(
    localName: string,
    attributes?: OutputElement["attributes"],
    ...content: (OutputElement | string | undefined | OutputElement[])[]
  ): OutputElement {
    const children = content.flat().filter((child) => child !== undefined);
    const name = this.prefixed(XSD_NAMESPACE, localName);
    return { name, attributes, children };
  }

  annotation(documentation: string | undefined): OutputElement | undefined {
    if (!documentation) return undefined;
    const text = this.xs("documentation", {}, documentation);
    return this.xs("annotation", {}, text);
  }

  /** The prefixed name of a component. Its namespace is noted for import. */
  refer({ namespace, localName }: QName): string {
    if (namespace !== this.namespace && namespace !== XSD_NAMESPACE) {
      this.imports.add(namespace);
    }
    return this.prefixed(namespace, localName);
  }

  prefixed(namespace: string, localName: string): string {
    if (namespace === "") return localName;
    if (namespace === XML_NAMESPACE) return `xml:${localName}`;
    let prefix = this.#prefixes.get(namespace);
    if (prefix === undefined) {
      prefix = this.#wanted.get(namespace) ?? this.#inventPrefix(namespace);
      this.#prefixes.set(namespace, prefix);
    }
    return `${prefix}:${localName}`;
  }

  /** The `form` of a local declaration, where the schema's default will not do. */
  formOf(name: QName, byDefault: Form = "unqualified"): Form | undefined {
    const form = name.namespace === "" ? "unqualified" : "qualified";
    return form === byDefault ? undefined : form;
  }

  /** The `xmlns` attributes for every prefix used so far. */
  declarations(): Record<string, string> {
    return Object.fromEntries(
      [...this.#prefixes].map(([uri, prefix]) => [`xmlns:${prefix}`, uri]),
    );
  }

  #isTaken(prefix: string): boolean {
    return [...this.#wanted.values()].includes(prefix);
  }

  #inventPrefix(namespace: string): string {
    let number = 1;
    while (this.#isTaken(`ns${number}`)) number++;
    this.#wanted.set(namespace, `ns${number}`);
    return `ns${number}`;
  }
}
