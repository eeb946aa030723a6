/** Resolves the names that one schema document uses (src-resolve). */
import { splitList } from "../../datatypes/white-space.ts";
import { related } from "../../diagnostics/diagnostic.ts";
import {
  type QName,
  splitQName,
  XML_NAMESPACE,
  XSD_NAMESPACE,
  XSI_NAMESPACE,
} from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import { ANY_SIMPLE_TYPE } from "../builtins.ts";
import type { SchemaDocument, SimpleType } from "../components.ts";
import { describe } from "../describe.ts";
import { importedNamespace } from "../documents/source.ts";
import type { SchemaReport } from "../report.ts";
import { tokenOf } from "../syntax/values.ts";
import type { Build } from "./build.ts";
import { type Drafts, EMPTY_SET } from "./drafts.ts";
import type { Global, Space, Spaces } from "./symbols.ts";
import {
  refuseMissingImport,
  refuseName,
  refuseUnresolved,
  type Usage,
} from "./unresolved.ts";

/**
 * What is needed to read the components of one schema document: its namespaces
 * and defaults, and the state of the whole set's build. A `Space` is a symbol
 * space, such as "types" or "elements".
 */
export class DocumentContext {
  readonly drafts: Drafts;
  readonly report: SchemaReport;
  readonly isXsd11: boolean;
  /**
   * Set while a group in `xs:redefine` is read. There, a reference to `group`
   * means `original`, and `uses` collects such references.
   */
  redefinition?: { group: Global; original: Global; uses: XmlElement[] };
  /** The namespaces whose components this document may refer to. */
  readonly #visible: Set<string>;
  /**
   * Whether the document has no target namespace of its own. Its references to
   * no namespace then mean the namespace of the schema that includes it.
   */
  readonly #isChameleon: boolean;
  readonly #defaults: Record<"block" | "final", string | undefined>;

  constructor(readonly document: SchemaDocument, readonly build: Build) {
    const { node, references, targetNamespace } = document;
    this.drafts = build.drafts;
    this.report = build.report;
    this.isXsd11 = build.report.version === "1.1";
    this.#visible = new Set([targetNamespace, XSD_NAMESPACE, XML_NAMESPACE]);
    for (const { kind, node } of references) {
      if (kind === "import") this.#visible.add(importedNamespace(node));
    }
    this.#isChameleon = !tokenOf(node, "targetNamespace");
    this.#defaults = {
      block: tokenOf(node, "blockDefault"),
      final: tokenOf(node, "finalDefault"),
    };
  }

  /**
   * Finds the component that an attribute names. Undefined when the attribute is
   * absent, or when the name is unknown, which is reported.
   */
  resolve<S extends Space>(
    space: S,
    node: XmlElement,
    attribute: string,
    text = tokenOf(node, attribute),
  ): Spaces[S] | undefined {
    if (text === undefined) return undefined;
    const name = this.expand(text, node);
    const found = name && this.build.symbols.find(space, name);
    if (!found || !this.#sees(name.namespace, node)) {
      const usage = { space, node, attribute, text, document: this.document };
      this.#refuse(usage, name, found);
    }
    if (!found || found !== this.redefinition?.group) return found;
    this.redefinition.uses.push(node);
    return this.redefinition.original as Spaces[S];
  }

  /** As `resolve`, but falls back on `anySimpleType`. */
  resolveSimpleType(
    node: XmlElement,
    attribute: string,
    text?: string,
  ): SimpleType {
    const type = this.resolve("types", node, attribute, text);
    if (type?.kind !== "complexType") return type ?? ANY_SIMPLE_TYPE;
    this.report.error(
      "simple-type-expected",
      `"${attribute}" must name a simple type here, ` +
        `but ${describe(type)} is complex`,
      node.attribute(attribute),
      {
        hint:
          "Name a simple type. To derive from a complex one, write a complexType.",
        ...(type.node &&
          { related: [related("It is defined here", type.node)] }),
      },
    );
    return ANY_SIMPLE_TYPE;
  }

  /**
   * The derivation methods, out of `words`, that `block` or `final` lists. Without
   * the attribute, the schema's default applies.
   */
  methods<Word extends string>(
    node: XmlElement,
    attribute: "block" | "final",
    words: readonly Word[],
  ): ReadonlySet<Word> {
    const value = tokenOf(node, attribute) ?? this.#defaults[attribute];
    if (!value) return EMPTY_SET;
    const listed = value === "#all" ? words : splitList(value);
    return new Set(words.filter((word) => listed.includes(word)));
  }

  /** The name of a local element or attribute. */
  localName(node: XmlElement, qualifiedByDefault: boolean): QName {
    const form = tokenOf(node, "form");
    const qualified = form ? form === "qualified" : qualifiedByDefault;
    return {
      namespace:
        (this.isXsd11 ? tokenOf(node, "targetNamespace") : undefined) ??
          (qualified ? this.document.targetNamespace : ""),
      localName: tokenOf(node, "name")!,
    };
  }

  /**
   * Whether this document may refer to a namespace. A schema in a WSDL sees them
   * all, since tools write those without imports and xjc accepts them.
   */
  #sees(namespace: string, node: XmlElement): boolean {
    const isInWsdl = this.document.node.parent !== undefined;
    return isInWsdl || this.#visible.has(namespace) ||
      (this.isXsd11 &&
        (namespace === XSI_NAMESPACE || isImportedAt(node, namespace)));
  }

  /**
   * Resolves the prefix of a QName. The local name is not validated, since a
   * malformed one matches no component. Only a leading "{" is refused, because
   * it could pass for a key in Clark notation.
   */
  expand(text: string, { scope }: XmlElement): QName | undefined {
    const colon = text.indexOf(":");
    if (colon === 0) return undefined;
    let namespace = scope.lookup(colon < 0 ? "" : text.slice(0, colon));
    if (namespace === undefined) return undefined;
    if (this.#isChameleon) namespace ||= this.document.targetNamespace;
    const localName = text.slice(colon + 1);
    return localName.startsWith("{") ? undefined : { namespace, localName };
  }

  #refuse(usage: Usage, name: QName | undefined, found: Global | undefined) {
    if (!name || !splitQName(usage.text)) refuseName(usage, this.report);
    else if (found) refuseMissingImport(usage, found, this.report);
    else refuseUnresolved(usage, name, this.build);
  }
}

/** A declaration in `xs:override` also sees what its own file imports. */
function isImportedAt(node: XmlElement, namespace: string): boolean {
  if (node.parent) return isImportedAt(node.parent, namespace);
  return node.elements.some((child) =>
    child.localName === "import" && importedNamespace(child) === namespace
  );
}
