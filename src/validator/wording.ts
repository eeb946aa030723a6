/** How messages name things: as the author of the document would write them. */
import {
  describeNamespace,
  type QName,
  XML_NAMESPACE,
  XSD_NAMESPACE,
} from "../xml/names.ts";
import type { NamespaceScope } from "../xml/scope.ts";
import type { TypeRule, WildcardRule } from "./grammar.ts";
import type { LinkedGrammar } from "./linked.ts";

const MAX_LISTED = 8;

/** `a, b or c`. A long list keeps its last item, which is often the required one. */
export function listOf(
  items: readonly string[],
  conjunction: "and" | "or",
): string {
  const head = [...new Set(items)];
  const last = head.pop() ?? "nothing";
  if (head.length > MAX_LISTED) {
    const hidden = head.splice(MAX_LISTED - 1).length;
    head.push(`${hidden} others`);
  }
  return head.length ? `${head.join(", ")} ${conjunction} ${last}` : last;
}

export function tag({ written }: { readonly written: string }): string {
  return `<${written}>`;
}

/** With a prefix that is in scope, or else with the declaration that it needs. */
export function spellElement(name: QName, scope: NamespaceScope): string {
  const written = spell(name, scope, true);
  return `<${written ?? `${name.localName} xmlns="${name.namespace}"`}>`;
}

export function spellAttribute(name: QName, scope: NamespaceScope): string {
  const written = name.namespace ? spell(name, scope, false) : name.localName;
  return written
    ? `"${written}"`
    : `"${name.localName}" of ${describeNamespace(name.namespace)}`;
}

/** A type's name as an `xsi:type` would give it. */
export function spellType(name: QName, scope: NamespaceScope): string {
  const prefix = name.namespace === XSD_NAMESPACE ? "xs:" : "";
  return `"${spell(name, scope, true) ?? prefix + name.localName}"`;
}

export function describeType(
  linked: LinkedGrammar,
  rule: TypeRule,
  scope: NamespaceScope,
): string {
  if (!rule.name) return "an anonymous type";
  return `type ${spellType(linked.nameOf(rule), scope)}`;
}

/** Such as `any element in namespace "urn:a"`. */
export function describeWildcard(
  { grammar }: LinkedGrammar,
  { mode, namespaces }: WildcardRule,
  what: "element" | "attribute",
): string {
  const uris = namespaces.map((ns) => grammar.namespaces[ns]);
  if (mode === "only") {
    return `any ${what} in ${listOf(uris.map(describeNamespace), "or")}`;
  }
  if (uris.length === 0) return `any ${what}`;
  const others = uris.filter(Boolean).map((uri) => `"${uri}"`);
  const but = others.length ? ` other than ${listOf(others, "and")}` : "";
  return `any ${what} in a namespace${but}`;
}

/** How to move an element into the namespace that it belongs in. */
export function namespaceHint(right: QName, scope: NamespaceScope): string {
  if (right.namespace === "" && scope.lookup("") !== "") {
    return `Write ${
      spellElement(right, scope)
    }, or give the outer elements a prefix in place of the default namespace.`;
  }
  return `Write ${spellElement(right, scope)}.`;
}

function spell(
  { namespace, localName }: QName,
  scope: NamespaceScope,
  mayUseDefault: boolean,
): string | undefined {
  if (mayUseDefault && scope.lookup("") === namespace) return localName;
  if (namespace === XML_NAMESPACE) return `xml:${localName}`;
  for (const [prefix, uri] of scope.inScope()) {
    if (prefix && uri === namespace) return `${prefix}:${localName}`;
  }
  return undefined;
}
