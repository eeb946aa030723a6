/**
 * Functions on nodes and QNames (Functions and Operators §2, §11, §14, §15.5).
 *
 * `define` takes the parameters' types, the form of the result, the body, and a
 * default for the last argument. Parameters after `|` are optional. A "text" is
 * a string, with "" for the empty sequence.
 */
import { collapse, splitList } from "../../datatypes/white-space.ts";
import { isNCName, splitQName, XML_NAMESPACE } from "../../xml/names.ts";
import { quoted, raise } from "../error.ts";
import { callOf, CONTEXT_ITEM } from "../syntax/expression.ts";
import { namespacesInScope } from "../tree/axes.ts";
import { addTo } from "../../collections/add-to.ts";
import { cached } from "../../collections/cached.ts";
import {
  inDocumentOrder,
  rootOf,
  stringValueOf,
  type XPathNode,
} from "../tree/node.ts";
import {
  type Atomic,
  QNameValue,
  typed,
  TypedValue,
} from "../values/atomic.ts";
import { readQName } from "../values/cast.ts";
import { atomicType } from "../values/types.ts";
import {
  define,
  type FunctionCallContext,
  type FunctionDefinition,
} from "./definition.ts";

const CONTEXT_ROOT = callOf("root", CONTEXT_ITEM);

export function xmlAttribute(
  node: XPathNode,
  localName: string,
): string | undefined {
  return node.attributes.find(({ name }) =>
    name.localName === localName && name.namespace === XML_NAMESPACE
  )?.text;
}

function lang(wanted: string, origin: XPathNode): boolean {
  for (let node: XPathNode | undefined = origin; node; node = node.parent) {
    const language = xmlAttribute(node, "lang")?.toLowerCase();
    if (language === undefined) continue;
    return `${language}-`.startsWith(`${wanted.toLowerCase()}-`);
  }
  return false;
}

type IdIndex = Record<"ID" | "IDREF", Map<string, XPathNode[]>>;

/** Makes a tree's cache of ID indexes, which has one for each root. */
function newIdIndexes(): Map<XPathNode, IdIndex> {
  return new Map();
}

function idIndexOf(root: XPathNode): IdIndex {
  const { tree } = root;
  return cached(tree.derived(newIdIndexes), root, () => {
    const index: IdIndex = { ID: new Map(), IDREF: new Map() };
    for (let at = 0; at < tree.size; at++) {
      const kind = tree.kindAt(at);
      if (kind !== "element" && kind !== "attribute") continue;
      const node = tree.nodeAt(at);
      const isXmlId = kind === "attribute" && node.name.written === "xml:id";
      const role = isXmlId ? "ID" : node.annotation?.idRole;
      if (!role) continue;
      for (const id of splitList(stringValueOf(node))) {
        addTo(index[role], id, node);
      }
    }
    return index;
  });
}

/** Defines `id` or `idref`, from how it looks up one text. */
function byId(
  find: (index: IdIndex, text: string) => XPathNode[],
): FunctionDefinition {
  return define(
    "string* | node",
    "sequence",
    (texts: string[], node: XPathNode) => {
      const root = rootOf(node);
      if (root.kind !== "document-node") {
        raise("FODC0001", "IDs can be looked up only in a whole document");
      }
      const index = idIndexOf(root);
      return inDocumentOrder(texts.flatMap((text) => find(index, text)));
    },
    CONTEXT_ROOT,
  );
}

function qualifiedName(namespace: string, written: string): Atomic {
  const parts = splitQName(written);
  if (!parts || (parts.prefix && !namespace)) {
    raise("FOCA0002", `${quoted(written)} is no QName in this namespace`);
  }
  return typed(
    "QName",
    new QNameValue(namespace, parts.localName, parts.prefix),
  );
}

function ncName(text: string | undefined): Atomic | undefined {
  return text ? new TypedValue(atomicType("NCName"), text) : undefined;
}

export const NODE_FUNCTIONS = {
  name: define(
    "| node?",
    "string",
    (node?: XPathNode) => node?.name.written ?? "",
    CONTEXT_ITEM,
  ),
  "local-name": define(
    "| node?",
    "string",
    (node?: XPathNode) => node?.name.localName ?? "",
    CONTEXT_ITEM,
  ),
  "namespace-uri": define(
    "| node?",
    "item",
    (node?: XPathNode) => typed("anyURI", node?.name.namespace ?? ""),
    CONTEXT_ITEM,
  ),
  "node-name": define("node?", "item", (node?: XPathNode) => {
    if (!node?.name.localName) return undefined;
    const { namespace, localName, prefix } = node.name;
    return typed("QName", new QNameValue(namespace, localName, prefix));
  }),
  nilled: define(
    "node?",
    "item",
    (node?: XPathNode) =>
      node?.kind === "element" ? node.annotation?.isNilled === true : undefined,
  ),
  root: define(
    "| node?",
    "item",
    (node?: XPathNode) => node && rootOf(node),
    CONTEXT_ITEM,
  ),
  lang: define("text | node", "boolean", lang, CONTEXT_ITEM),
  id: byId(({ ID }, text) =>
    splitList(text).filter(isNCName).flatMap((id) => {
      const node = ID.get(id)?.[0];
      return (node?.kind === "attribute" ? node.parent : node) ?? [];
    })
  ),
  idref: byId(({ IDREF }, text) => IDREF.get(collapse(text)) ?? []),
  collection: define(
    "context | string?",
    "sequence",
    (_: FunctionCallContext) => raise("FODC0002", "There are no collections"),
  ),
  QName: define("text string", "item", qualifiedName),
  "resolve-QName": define(
    "string? element",
    "item",
    (text: string | undefined, { scope }: XPathNode) =>
      text === undefined ? undefined : typed(
        "QName",
        readQName(text, (prefix) => scope.lookup(prefix), "FOCA0002"),
      ),
  ),
  "prefix-from-QName": define(
    "QName?",
    "item",
    (name?: QNameValue) => ncName(name?.prefix),
  ),
  "local-name-from-QName": define(
    "QName?",
    "item",
    (name?: QNameValue) => ncName(name?.localName),
  ),
  "namespace-uri-from-QName": define(
    "QName?",
    "item",
    (name?: QNameValue) => name && typed("anyURI", name.namespace),
  ),
  "namespace-uri-for-prefix": define(
    "text element",
    "item",
    (prefix: string, { scope }: XPathNode) => {
      const namespace = scope.lookup(prefix);
      return namespace ? typed("anyURI", namespace) : undefined;
    },
  ),
  "in-scope-prefixes": define(
    "element",
    "sequence",
    (element: XPathNode) => [...namespacesInScope(element).keys()],
  ),
};
