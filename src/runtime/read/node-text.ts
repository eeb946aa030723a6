/**
 * Prints a generic node as XML text, so that the ordinary reader can unmarshal
 * it. The writer is not used for this, so that a bundle which only reads need
 * not include it.
 *
 * A "generic node" is an element held as untyped data, as for a wildcard. Its
 * `$xmlns` maps every prefix in scope to its URI.
 */
import { fail } from "../../diagnostics/diagnostic.ts";
import { escapeAttribute, escapeText } from "../../xml/escape.ts";
import { MAX_ELEMENT_DEPTH } from "../../xml/limits.ts";
import { XML_NAMESPACE } from "../../xml/names.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import {
  declarationProblem,
  nameProblem,
  splitClark,
} from "../name-problems.ts";
import { type Data, isData, show } from "../objects.ts";

/** An element whose content is being written. */
interface OpenNode {
  readonly $xmlns: unknown;
  readonly scope: NamespaceScope;
  readonly endTag: string;
  readonly content: Iterator<unknown>;
}

export function nodeText(root: Data): string {
  const open: OpenNode[] = [];
  let text = start({ ...root, namespace: root.namespace ?? "" }, open);
  for (let node = open.at(-1); node; node = open.at(-1)) {
    const { done, value } = node.content.next();
    if (done) {
      text += node.endTag;
      open.pop();
    } else if (typeof value === "string") text += escapeText(value);
    else text += start(value, open);
  }
  return text;
}

/** Opens a node, and gives its start tag. */
function start(node: unknown, open: OpenNode[]): string {
  if (!isData(node)) {
    refuse(`Expected a generic node, but found ${show(node)}.`);
  }
  if (open.length >= MAX_ELEMENT_DEPTH) {
    refuse("The node contains itself, or nests too deep.");
  }
  const { $xmlns, attributes = {}, content = [] } = node;
  if (!isData(attributes) || !Array.isArray(content)) {
    refuse("A node's `attributes` are an object, and its `content` an array.");
  }
  const parent = open.at(-1);
  const tag = new StartTag(parent?.scope ?? NamespaceScope.ROOT);
  if (isData($xmlns) && $xmlns !== parent?.$xmlns) tag.declareAll($xmlns);
  const name = tag.elementName(node);
  let rest = "";
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    if (typeof value !== "string") {
      refuse(`Expected a string as ${key}, but found ${show(value)}.`);
    }
    rest += ` ${tag.attributeName(key)}="${escapeAttribute(value)}"`;
  }
  const { scope } = tag;
  open.push({ $xmlns, scope, endTag: `</${name}>`, content: content.values() });
  return `<${name}${tag.declarationsText()}${rest}>`;
}

class StartTag {
  readonly #declared = new Map<string, string>();
  readonly scope: NamespaceScope;

  constructor(around: NamespaceScope) {
    this.scope = new NamespaceScope(around, this.#declared);
  }

  declareAll($xmlns: Data): void {
    for (const [prefix, uri] of Object.entries({ "": "", ...$xmlns })) {
      if (this.scope.lookup(prefix) !== uri) this.#declare(prefix, uri);
    }
  }

  elementName({ namespace, localName, prefix, $xmlns }: Data): string {
    const problem = nameProblem(namespace, localName);
    if (problem) refuse(problem);
    const uri = `${namespace}`;
    if (uri !== "" && typeof prefix === "string" && prefix !== "") {
      if (this.scope.lookup(prefix) === undefined) this.#declare(prefix, uri);
      if (this.scope.lookup(prefix) === uri) return `${prefix}:${localName}`;
    }
    // Text may depend on the default namespace that `$xmlns` gave.
    const isFree = $xmlns === undefined && !this.scope.parent?.parent;
    const isDefault = this.scope.lookup("") === uri;
    if (!isDefault && (uri === "" || isFree)) this.#declare("", uri);
    else if (!isDefault) return `${this.#prefixFor(uri)}:${localName}`;
    return `${localName}`;
  }

  attributeName(key: string): string {
    const { namespace, localName } = splitClark(key);
    const problem = key === "xmlns"
      ? "Namespaces are declared in $xmlns."
      : nameProblem(namespace, localName);
    if (problem) refuse(problem);
    return namespace ? `${this.#prefixFor(namespace)}:${localName}` : localName;
  }

  declarationsText(): string {
    return Array.from(
      this.#declared,
      ([prefix, uri]) =>
        ` xmlns${prefix && ":"}${prefix}="${escapeAttribute(uri)}"`,
    ).join("");
  }

  #prefixFor(namespace: string): string {
    if (namespace === XML_NAMESPACE) return "xml";
    for (const [prefix, uri] of this.scope.inScope()) {
      if (uri === namespace && prefix !== "") return prefix;
    }
    let number = 1;
    while (this.scope.lookup(`ns${number}`) !== undefined) number++;
    this.#declare(`ns${number}`, namespace);
    return `ns${number}`;
  }

  #declare(prefix: string, uri: unknown): void {
    const problem = declarationProblem(prefix, uri);
    if (problem) refuse(problem);
    this.#declared.set(prefix, `${uri}`);
  }
}

function refuse(message: string): never {
  fail("invalid-node", message);
}
