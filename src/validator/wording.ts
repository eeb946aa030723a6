/** How messages name things: as the author of the document would write them. */
import {
  describeNamespace,
  type QName,
  XML_NAMESPACE,
  XSD_NAMESPACE,
} from "../xml/names.ts";
import type { NamespaceScope } from "../xml/scope.ts";
import type { ValidatorContext } from "./context.ts";
import type { NamedRule, TypeRule, WildcardRule } from "./grammar.ts";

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

/**
 * An element's start tag, with a prefix that is in scope, or else with the
 * `xmlns` declaration that it needs.
 */
export function spellElement(
  context: ValidatorContext,
  rule: NamedRule,
): string {
  const name = context.linked.nameOf(rule);
  const written = spell(name, context.source.scope, true);
  return `<${written ?? `${name.localName} xmlns="${name.namespace}"`}>`;
}

export function spellAttribute(
  context: ValidatorContext,
  rule: NamedRule,
): string {
  const name = context.linked.nameOf(rule);
  const { scope } = context.source;
  const written = name.namespace ? spell(name, scope, false) : name.localName;
  return written
    ? `"${written}"`
    : `"${name.localName}" of ${describeNamespace(name.namespace)}`;
}

/** A type's name as an `xsi:type` would give it. */
export function spellType(
  { linked, source }: ValidatorContext,
  rule: TypeRule,
): string {
  const name = linked.nameOf(rule);
  const prefix = name.namespace === XSD_NAMESPACE ? "xs:" : "";
  return `"${spell(name, source.scope, true) ?? prefix + name.localName}"`;
}

export function describeType(
  context: ValidatorContext,
  rule: TypeRule,
): string {
  return rule.name ? `type ${spellType(context, rule)}` : "an anonymous type";
}

/** Such as `any element in namespace "urn:a"`. */
export function describeWildcard(
  context: ValidatorContext,
  wildcard: WildcardRule,
  what: "element" | "attribute",
): string {
  const spellName = what === "element" ? spellElement : spellAttribute;
  const excluded = (wildcard.excludedNames ?? []).map((rule) =>
    spellName(context, rule)
  );
  if (wildcard.excludesDefined) excluded.push("those declared globally");
  if (wildcard.excludesSiblings) excluded.push("those that the type declares");
  const allowed = describeNamespaces(context, wildcard, what);
  return excluded.length
    ? `${allowed} (but for ${listOf(excluded, "and")})`
    : allowed;
}

function describeNamespaces(
  { linked }: ValidatorContext,
  { mode, namespaces }: WildcardRule,
  what: "element" | "attribute",
): string {
  const uris = namespaces.map((ns) => linked.grammar.namespaces[ns]);
  if (mode === "only") {
    return `any ${what} in ${listOf(uris.map(describeNamespace), "or")}`;
  }
  if (uris.length === 0) return `any ${what}`;
  const others = uris.filter(Boolean).map((uri) => `"${uri}"`);
  const but = others.length ? ` other than ${listOf(others, "and")}` : "";
  return `any ${what} in ${
    uris.includes("") ? "" : "no namespace or in "
  }a namespace${but}`;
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
