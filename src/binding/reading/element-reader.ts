import { type Diagnostic, error } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import { suggest } from "../hints.ts";
import { type QName, XSI_NAMESPACE } from "../../xml/names.ts";
import type { NamespaceScope } from "../../xml/scope.ts";
import type { XmlElement } from "../../xml/tree.ts";
import { tagOf } from "../../xsd/syntax/values.ts";
import { isQualifiedName, isTypeName } from "../names/identifiers.ts";
import { bindingName, XJC_NAMESPACE } from "../namespaces.ts";

/** What reading a declaration needs to know of its surroundings. */
export interface ReadingContext {
  readonly diagnostics: Diagnostic[];
  /**
   * Whether the element is allowed here. If it is an extension that is not,
   * this also reports why.
   */
  admits(element: XmlElement): boolean;
}

export type Read<Result> = (reader: ElementReader) => Result;

/** Reads an element, then reports whatever `read` did not ask for. */
export function readElement<Result>(
  node: XmlElement,
  context: ReadingContext,
  read: Read<Result>,
): Result {
  const reader = new ElementReader(node, context);
  const result = read(reader);
  reader.reportTheRest();
  return result;
}

/**
 * Reads one customisation element. Asking for an attribute or child marks it as
 * allowed, and `reportTheRest` reports all others. So the code that reads a
 * declaration also defines its syntax.
 */
export class ElementReader {
  readonly #attributes: string[] = [];
  readonly #children: string[] = [];
  #takesForeign = false;

  constructor(readonly node: XmlElement, readonly context: ReadingContext) {}

  /** Allows attributes that xjc accepts and ignores. */
  ignore(...names: string[]): void {
    this.#attributes.push(...names);
  }

  text(name: string): string | undefined {
    this.#attributes.push(name);
    return this.node.get(name);
  }

  required(name: string): string {
    const value = this.text(name);
    if (value === undefined) {
      const message = `${tagOf(this.node)} needs the attribute ${name}`;
      this.context.diagnostics.push(error("bad-binding", message, this.node));
    }
    return value ?? "";
  }

  boolean(name: string): boolean | undefined {
    const value = this.choice(name, ["true", "false", "1", "0"]);
    return value && (value === "true" || value === "1");
  }

  choice<Value extends string>(
    name: string,
    values: readonly Value[],
  ): Value | undefined {
    const written = this.text(name)?.trim();
    const value = values.find((value) => value === written);
    if (written !== undefined && value === undefined) {
      const expected = `one of ${values.join(", ")}`;
      this.refuse(name, expected, didYouMean(written, values));
    }
    return value;
  }

  /** A whole number that fits a Java `long`. */
  integer(name: string): bigint | undefined {
    const written = this.text(name)?.trim();
    if (written === undefined) return undefined;
    const value = /^[+-]?\d+$/.test(written) ? BigInt(written) : undefined;
    if (value !== undefined && value === BigInt.asIntN(64, value)) return value;
    return this.refuse(name, "a whole number of at most 64 bits");
  }

  /** The name of a package, class or method. */
  qualifiedName(name: string): string | undefined {
    const written = this.text(name)?.trim();
    if (written === undefined || isQualifiedName(written)) return written;
    return this.refuse(name, "Java identifiers joined by dots");
  }

  /** As `qualifiedName`, with any type arguments and array brackets. */
  javaType(name: string): string | undefined {
    const written = this.text(name)?.trim();
    if (written === undefined || isTypeName(written)) return written;
    return this.refuse(name, "the name of a Java type");
  }

  /**
   * Reads a list of QNames separated by white space. A prefix that this element
   * does not declare is looked up in the scopes `others`.
   */
  xmlNames(
    name: string,
    others: readonly NamespaceScope[],
  ): QName[] | undefined {
    const names = this.text(name)?.trim().split(/\s+/)
      .map((written) =>
        [this.node.scope, ...others].map((scope) => scope.resolve(written))
          .find(Boolean)
      );
    if (!names || names.every((found) => found !== undefined)) return names;
    return this.refuse(name, "a qualified name whose prefix is declared");
  }

  /** Reports that the attribute `name` has a wrong value. */
  refuse(name: string, expected: string, hint?: string): undefined {
    const attribute = this.node.attribute(name)!;
    const message = `The ${name} of ${tagOf(this.node)} is ` +
      `"${attribute.value}", but must be ${expected}`;
    this.context.diagnostics.push(
      error("bad-binding", message, attribute, hint ? { hint } : undefined),
    );
    return undefined;
  }

  /** The children with one of these names, in document order. */
  children<Result>(names: readonly string[], read: Read<Result>): Result[] {
    this.#children.push(...names);
    return this.node.elements
      .filter((child) => names.includes(bindingName(child) ?? ""))
      .filter((child) => this.context.admits(child))
      .map((child) => readElement(child, this.context, read));
  }

  /**
   * The child with this name. If there are several, the last counts, as in xjc.
   */
  child<Result>(name: string, read: Read<Result>): Result | undefined {
    return this.children([name], read).at(-1);
  }

  has(name: string): boolean {
    return this.child(name, () => true) ?? false;
  }

  /** The children in the namespaces of plugins. */
  foreign(): XmlElement[] {
    this.#takesForeign = true;
    return this.node.elements.filter((child) =>
      bindingName(child) === undefined && this.context.admits(child)
    );
  }

  reportTheRest(): void {
    const { node, context } = this;
    for (const attribute of node.attributes) {
      const { namespace, localName, prefix } = attribute;
      if (namespace === XSI_NAMESPACE) continue;
      const name = prefix ? `${prefix}:${localName}` : localName;
      if (
        this.#attributes.includes(
          namespace === XJC_NAMESPACE ? `xjc:${localName}` : name,
        )
      ) continue;
      const message = `${tagOf(node)} has no attribute ${name}`;
      const hint = suggest(name, this.#attributes);
      context.diagnostics.push(
        error("bad-binding", message, attribute, { hint }),
      );
    }
    for (const child of node.elements) {
      const name = bindingName(child);
      if (name ? this.#children.includes(name) : this.#takesForeign) continue;
      if (!context.admits(child)) continue;
      const message = `${tagOf(child)} may not stand in ${tagOf(node)}`;
      const hint = suggest(name ?? child.localName, this.#children);
      context.diagnostics.push(error("bad-binding", message, child, { hint }));
    }
  }
}
