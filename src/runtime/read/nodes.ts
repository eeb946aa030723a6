/**
 * Builds generic nodes from a parser's events. A generic node is an element
 * held as untyped data, as for a wildcard or `xs:anyType`.
 */
import { cached } from "../../collections/cached.ts";
import type { Attributes, XmlHandler, XmlName } from "../../xml/handler.ts";
import type { Content } from "../../xml/loader.ts";
import { clark } from "../../xml/names.ts";
import { XmlParser } from "../../xml/parser.ts";
import type { NamespaceScope } from "../../xml/scope.ts";
import type { AnyElement, Namespaces } from "../data.ts";
import { setOwn } from "../objects.ts";
import { prefixesIn } from "./mentioned-prefixes.ts";

export class AnyElementBuilder {
  readonly #open: AnyElement[] = [];
  /** The scope of each open node; kept only when `plain`. */
  readonly #openScopes: NamespaceScope[] = [];
  readonly #scopes = new WeakMap<NamespaceScope, Namespaces>();

  /**
   * A node's `$xmlns` lists every prefix in scope. With `plain`, it has only
   * the default namespace and the prefixes that the node's texts use.
   */
  constructor(private readonly plain = false) {}

  /** The innermost open node. */
  get current(): AnyElement | undefined {
    return this.#open.at(-1);
  }

  start(name: XmlName, attributes: Attributes, scope: NamespaceScope): void {
    const { namespace, localName, prefix } = name;
    const node: AnyElement = { namespace, localName };
    if (prefix !== "") node.prefix = prefix;
    for (let i = 0; i < attributes.count; i++) {
      const { names, values } = attributes;
      node.attributes ??= {};
      setOwn(node.attributes, clark(names[i]), values[i]);
    }
    if (this.plain) this.#openScopes.push(scope);
    else {
      const all = () => Object.fromEntries(scope.inScope());
      node.$xmlns = cached(this.#scopes, scope, all);
    }
    const parent = this.#open.at(-1);
    if (parent) {
      parent.content ??= [];
      parent.content.push(node);
    }
    this.#open.push(node);
  }

  text(value: string): void {
    if (value !== "") appendText(this.#open.at(-1)!.content ??= [], value);
  }

  /** Closes the current node, and returns it if it is the outermost. */
  end(): AnyElement | undefined {
    const node = this.#open.pop();
    const scope = this.#openScopes.pop();
    if (node && scope) node.$xmlns = declarationsFor(node, scope);
    return this.#open.length === 0 ? node : undefined;
  }
}

function declarationsFor(node: AnyElement, scope: NamespaceScope): Namespaces {
  const texts = [...Object.values(node.attributes ?? {}), ...node.content ?? []]
    .filter((it) => typeof it === "string");
  const declarations: Namespaces = {};
  for (const prefix of ["", ...texts.flatMap(prefixesIn)]) {
    const uri = prefix !== "xml" && scope.lookup(prefix);
    if (uri) setOwn(declarations, prefix, uri);
  }
  return declarations;
}

/** Text that a comment or CDATA section split becomes one string. */
export function appendText(content: unknown[], text: string): void {
  const last = content.length - 1;
  if (last >= 0 && typeof content[last] === "string") content[last] += text;
  else content.push(text);
}

export function parseNode(xml: Content): AnyElement {
  const builder = new AnyElementBuilder();
  let root: AnyElement | undefined;
  const handler: XmlHandler = {
    startElement: (name, found) => builder.start(name, found, parser.scope),
    text: (value) => builder.text(value),
    endElement: () => {
      root = builder.end();
    },
  };
  const parser = new XmlParser(handler, {});
  parser.write(xml);
  parser.end();
  return root!;
}
