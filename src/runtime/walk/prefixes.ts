/** Chooses prefixes, and keeps track of those in scope while a document is written. */
import { cached } from "../../collections/cached.ts";
import type { EventSource } from "../../validator/contract.ts";
import {
  type QName,
  XML_NAMESPACE,
  XSD_NAMESPACE,
  XSI_NAMESPACE,
} from "../../xml/names.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import type { Descriptor, NamespaceRule } from "../descriptor.ts";
import { namespaceDeclarationsOf } from "../dtd.ts";
import { declarationProblem } from "../name-problems.ts";
import type { Speller } from "../values/codec.ts";
import type { MarshalOptions } from "./options.ts";

const WELL_KNOWN = new Map([[XSI_NAMESPACE, "xsi"], [XSD_NAMESPACE, "xs"]]);

type PrefixDeclarations = ReadonlyMap<string, string>;

let scopeCount = 0;

/** A scope, and the prefixes chosen in it. Names cache their tags under its `id`. */
export class PrefixLayer {
  readonly id = scopeCount++;
  readonly forElements = new Map<string, string>();
  readonly forAttributes = new Map<string, string>();
  readonly defaultNamespace: string;

  constructor(readonly scope: NamespaceScope) {
    this.defaultNamespace = scope.lookup("")!;
  }
}

/**
 * The prefixes of one document. This also tells the validator the current scope
 * and position. The line and column are always 0, since a value has no text.
 */
export class Prefixes implements Speller, EventSource {
  readonly line = 0;
  readonly column = 0;
  skipBlankText = false;
  /**
   * Namespaces that were needed where no element declared them, by prefix. They
   * are added to the root's start tag.
   */
  readonly hoisted = new Map<string, string>();
  /** The scope of the current element. */
  layer = new PrefixLayer(
    new NamespaceScope(NamespaceScope.ROOT, this.hoisted),
  );
  /** The layer around the element whose start tag is being written. */
  #outer = this.layer;
  /** The caller's choices, from prefix to namespace. */
  readonly #chosen: ReadonlyMap<string, string>;
  /** The compiled schemas, which suggest a prefix for each namespace. */
  readonly #descriptor: Descriptor;
  /** The prefixes of each namespace, for each set of declarations that was searched. */
  readonly #indexes = new WeakMap<PrefixDeclarations, Map<string, string[]>>();
  /** The number of the last prefix that was made up. */
  #invented = 0;

  constructor(descriptor: Descriptor, options: MarshalOptions) {
    const chosen = new Map(Object.entries(options.prefixes ?? {}));
    if (options.defaultNamespace !== undefined) {
      chosen.set("", options.defaultNamespace);
    }
    for (const [prefix, uri] of chosen) {
      const problem = declarationProblem(prefix, uri);
      if (problem) throw new TypeError(`In the options of marshal: ${problem}`);
    }
    this.#chosen = chosen;
    this.#descriptor = descriptor;
  }

  get scope(): NamespaceScope {
    return this.layer.scope;
  }

  /** The declarations of the current start tag. */
  get declarations(): ReadonlyMap<string, string> | undefined {
    return this.layer === this.#outer ? undefined : this.scope.declarations;
  }

  /** Begins an element. To end it, set `layer` to what this returns. */
  begin(): PrefixLayer {
    this.#outer = this.layer;
    return this.#outer;
  }

  /** Adds declarations to the current start tag. */
  declare(added: readonly (readonly [string, string])[]): void {
    if (added.length === 0) return;
    const all = new Map([...this.declarations ?? [], ...added]);
    this.layer = new PrefixLayer(new NamespaceScope(this.#outer.scope, all));
  }

  /** Declares what a DTD puts on the element that has begun, where it is not yet in scope. */
  declareFromDtd(element: QName): void {
    const { dtd } = this.#descriptor;
    if (dtd === undefined) return;
    this.declare(
      namespaceDeclarationsOf(dtd, element).filter(([prefix, uri]) =>
        this.scope.lookup(prefix) !== uri
      ),
    );
  }

  /**
   * Adds the caller's prefixes to the root's own declarations. The root's namespace
   * then becomes the default one, unless it has a prefix, another default is set, or
   * the descriptor asks for a prefix.
   */
  declareAtRoot(namespace: string): void {
    const chosen = this.#chosen;
    const renamed = new Set(chosen.values());
    if (renamed.has(this.layer.defaultNamespace)) this.declare([["", ""]]);
    this.declare([...chosen]);
    const isFree = !chosen.has("") && this.layer.defaultNamespace === "" &&
      this.#declaredFor(namespace) === undefined;
    const mayBeDefault = namespace !== "" && namespace !== XML_NAMESPACE;
    if (
      isFree && mayBeDefault && (this.#ruleOf(namespace)?.unprefixed ?? true)
    ) {
      this.declare([["", namespace]]);
    }
  }

  /** A name in no namespace can be written only where there is no default one. */
  allowUnqualified(): void {
    if (this.layer.defaultNamespace !== "") this.declare([["", ""]]);
  }

  elementName({ namespace, localName }: QName): string {
    const { forElements, defaultNamespace } = this.layer;
    const prefix = cached(
      forElements,
      namespace,
      () =>
        namespace === defaultNamespace
          ? this.#chosenFor(namespace) ?? ""
          : this.#prefixFor(namespace),
    );
    return qualify(prefix, localName);
  }

  attributeName({ namespace, localName }: QName): string {
    if (namespace === "") return localName;
    return qualify(this.#prefixFor(namespace), localName);
  }

  /**
   * Writes a QName that occurs in a value. This may undeclare the default namespace.
   */
  spell(name: QName): string {
    if (name.namespace === "") this.allowUnqualified();
    const isDefault = name.namespace === this.layer.defaultNamespace &&
      this.#declaredFor(name.namespace) === undefined;
    return isDefault ? name.localName : this.attributeName(name);
  }

  #prefixFor(namespace: string): string {
    if (namespace === XML_NAMESPACE) return "xml";
    return cached(
      this.layer.forAttributes,
      namespace,
      () =>
        this.#chosenFor(namespace) || this.#declaredFor(namespace) ||
        this.#hoist(namespace),
    );
  }

  #chosenFor(namespace: string): string | undefined {
    if (this.#chosen.get("") === namespace) return undefined;
    return this.#findIn(this.#chosen, namespace);
  }

  #declaredFor(namespace: string): string | undefined {
    let found: string | undefined;
    let at: NamespaceScope | undefined = this.scope;
    for (; at && found === undefined; at = at.parent) {
      found = this.#findIn(at.declarations, namespace);
    }
    return found;
  }

  #findIn(
    declarations: PrefixDeclarations,
    namespace: string,
  ): string | undefined {
    return this.#indexOf(declarations).get(namespace)
      ?.find((prefix) => this.scope.lookup(prefix) === namespace);
  }

  #indexOf(declarations: PrefixDeclarations): Map<string, string[]> {
    return cached(this.#indexes, declarations, () => {
      const index = new Map<string, string[]>();
      for (const [prefix, uri] of declarations) {
        if (prefix !== "") cached(index, uri, () => []).push(prefix);
      }
      return index;
    });
  }

  #ruleOf(namespace: string): NamespaceRule | undefined {
    return this.#descriptor.namespaces.find(({ uri }) => uri === namespace);
  }

  /** Picks an unused prefix for a namespace, to be declared on the root. */
  #hoist(namespace: string): string {
    let prefix = this.#ruleOf(namespace)?.prefix ||
      WELL_KNOWN.get(namespace);
    while (!prefix || this.scope.lookup(prefix) !== undefined) {
      prefix = `ns${++this.#invented}`;
    }
    cached(this.#indexOf(this.hoisted), namespace, () => []).push(prefix);
    this.hoisted.set(prefix, namespace);
    return prefix;
  }
}

function qualify(prefix: string, localName: string): string {
  return prefix === "" ? localName : `${prefix}:${localName}`;
}
