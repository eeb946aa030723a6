/**
 * The functions that XSLT adds to XPath, and the internal ones that XSLT's
 * instructions are compiled to. The latter start with `#`, so no user's
 * expression can name them. Sections are those of XSLT 2.0.
 */
import type { Host } from "../../xpath/compile/environment.ts";
import {
  define,
  type FunctionCallContext,
  type FunctionDefinition,
  type FunctionLibrary,
} from "../../xpath/functions/definition.ts";
import { baseUriOf, documentAt } from "../../xpath/functions/uris.ts";
import { callOf, CONTEXT_ITEM } from "../../xpath/syntax/expression.ts";
import {
  inDocumentOrder,
  NamespaceNode,
  rootOf,
  XPathNode,
} from "../../xpath/tree/node.ts";
import type { Atomic } from "../../xpath/values/atomic.ts";
import { atomize, type Sequence, stringOf } from "../../xpath/values/items.ts";
import { Decimal } from "../../xpath/values/decimal.ts";
import { CURRENT } from "../rule-set.ts";
import { formatNumber } from "./format-number.ts";
import type { KeyIndex } from "./keys.ts";
import { newAttribute, newDocument, newElement, newText } from "./new-nodes.ts";

/** What these functions need from the code that evaluates the rules. */
export interface XsltHost extends Host {
  /** `key` is `name#arity`. */
  callFunction(key: string, values: readonly Sequence[]): Sequence;
  keyIndex(name: string, root: XPathNode): KeyIndex;
  /**
   * A number for the node's tree, which is the same in every run on the same
   * documents.
   */
  treeNumber(node: XPathNode): number;
}

function hostOf({ environment }: FunctionCallContext): XsltHost {
  return environment.host as XsltHost;
}

/**
 * Defines an XPath function that calls the `xsl:function` whose `name#arity` is
 * `key`.
 */
export function stylesheetFunction(
  key: string,
  arity: number,
): FunctionDefinition {
  return define(
    `context${" item*".repeat(arity)}`,
    "sequence",
    (context: FunctionCallContext, ...values: Sequence[]) =>
      hostOf(context).callFunction(key, values),
  );
}

/** XSLT's `key()`. Only nodes in the subtree of `top` are returned. */
function key(
  context: FunctionCallContext,
  name: string,
  values: Atomic[],
  top: XPathNode,
): Sequence {
  const nodes = hostOf(context).keyIndex(name, rootOf(top)).find(values);
  return top.parent
    ? nodes.filter(({ order }) => order >= top.order && order <= top.end)
    : nodes;
}

/**
 * XSLT's `document()` (§16.1). Unless `base` is given, a location in a node is
 * resolved against that node's base URI, and a string against the rule file's.
 */
function document(
  context: FunctionCallContext,
  locations: Sequence,
  base?: XPathNode,
): Sequence {
  return inDocumentOrder(locations.map((location) => {
    const origin = base ?? location;
    const baseUri = origin instanceof XPathNode ? baseUriOf(origin) : undefined;
    return documentAt(
      { ...context, baseUri: baseUri ?? context.baseUri },
      stringOf(location),
    );
  }));
}

/** `d<tree>e<position in document order>`, and `n<index>` for a namespace node. */
function generateId(context: FunctionCallContext, node?: XPathNode): string {
  if (!node) return "";
  const suffix = node instanceof NamespaceNode ? `n${node.position}` : "";
  return `d${hostOf(context).treeNumber(node)}e${node.order}${suffix}`;
}

/**
 * Joins items into simple content (§5.7.2). Adjacent text nodes get no separator
 * between them.
 */
function join(items: Sequence, separator: string): string {
  const isText = (index: number) => {
    const item = items[index];
    return item instanceof XPathNode && item.kind === "text";
  };
  return items.map((item, index) => {
    const isJoined = index === 0 || (isText(index) && isText(index - 1));
    return (isJoined ? "" : separator) +
      atomize([item]).map(stringOf).join(separator);
  }).join("");
}

/**
 * The first item as a string, as XPath 1.0 converts it: a number never has an
 * exponent.
 */
function firstText([item = ""]: Sequence): string {
  if (typeof item !== "number") return stringOf(item);
  return Number.isFinite(item) ? `${Decimal.parse(`${item}`)}` : `${item}`;
}

/**
 * `define` takes the parameter types, the result type, the implementation and,
 * optionally, the expression that stands in for an omitted argument. Parameters
 * after `|` are optional. `context` is a `FunctionCallContext`, which the
 * engine supplies.
 */
export const XSLT_FUNCTIONS: FunctionLibrary = new Map(Object.entries({
  // A call is replaced by the variable `CURRENT`, so this body never runs.
  current: define("", "sequence", () => [], {
    kind: "variable",
    name: CURRENT,
  }),
  key: define(
    "context string atomic* | node",
    "sequence",
    key,
    callOf("root", CONTEXT_ITEM),
  ),
  document: define("context item* | node", "sequence", document),
  "generate-id": define("context | node?", "string", generateId, CONTEXT_ITEM),
  "format-number": define("numeric? string", "string", formatNumber),
  "#join": define("item* string", "string", join),
  "#first-text": define("item*", "string", firstText),
  "#text": define("string", "item", newText),
  "#document": define("item*", "item", newDocument),
  "#element": define("string string string item*", "item", newElement),
  "#attribute": define("string string string string", "item", newAttribute),
}));
