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
  // This walk refuses what the copy would lose, and turns instances into data.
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

/** For a context, the instance of a decorated class stands for its root element. */
function withEntry({ kind, model }: Handle, value: unknown): unknown {
  const type = kind === "context" && isData(value) &&
    model.typeOfInstance(value);
  return type ? { name: type.class?.element, value } : value;
}

/** `null` says that a node has no `$xmlns`, where a missing one would be inherited. */
function nodeScope(given: unknown, around: PrefixScope): NodeScope {
  if (!isData(given)) {
    return { $xmlns: around.all ? null : undefined, scope: new PrefixScope() };
  }
  return around.equals(given)
    ? { $xmlns: undefined, scope: around }
    : { $xmlns: { ...given }, scope: new PrefixScope(given) };
}
