/**
 * Converts a typed value to plain JSON data. A "generic node" is an element
 * held as untyped data, as for a wildcard. Its `$xmlns` maps every prefix in
 * scope to its URI.
 */
import type { Handle } from "../context.ts";
import { isData } from "../objects.ts";
import { checkValue } from "../walk/check.ts";
import type { Prepared } from "../walk/instances.ts";
import type { ValidateOptions } from "../walk/options.ts";
import { Copier, type NodeScope, TYPE_ROOT } from "./copier.ts";
import { PrefixScope } from "./prefix-scope.ts";
import { type Json, simpleToJson } from "./simple-values.ts";

export function jsonOf(
  target: Handle,
  value: unknown,
  { beforeMarshal }: ValidateOptions,
): Json {
  // Walking the value first rejects anything that the copy would silently lose. The
  // walk also records in `prepared` the plain data of each class instance.
  const prepared: Prepared = new Map();
  const options = { name: TYPE_ROOT, validate: false, beforeMarshal };
  checkValue(target, value, options, prepared);
  return new Copier(target, {
    simple: simpleToJson,
    dataOf: (given) => prepared.get(given) ?? given,
    objectFor: (copy) => copy,
    nodeScope,
  }).copy(withEntry(target, value)) as Json;
}

/**
 * A context expects a `{ name, value }` entry. An instance of a decorated class
 * knows its root element, so it is wrapped in one here.
 */
function withEntry({ kind, model }: Handle, value: unknown): unknown {
  const type = kind === "context" && isData(value) &&
    model.typeOfInstance(value);
  return type ? { name: type.class?.element, value } : value;
}

/**
 * Decides what `$xmlns` a generic node has in JSON, and which prefixes its children
 * inherit. One that only repeats the ancestors' is left out. Since a missing
 * `$xmlns` therefore means "inherited", a node that really has none gets `null`.
 */
function nodeScope(given: unknown, around: PrefixScope): NodeScope {
  if (!isData(given)) {
    return { $xmlns: around.all ? null : undefined, scope: new PrefixScope() };
  }
  return around.equals(given)
    ? { $xmlns: undefined, scope: around }
    : { $xmlns: { ...given }, scope: new PrefixScope(given) };
}
