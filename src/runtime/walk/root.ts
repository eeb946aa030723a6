/**
 * Finds the element that a value is written as. The target is a global element,
 * a type, or a context (a whole schema set). For a context the value is an
 * entry, `{ name, value }`, which names its element.
 */
import { fail } from "../../diagnostics/diagnostic.ts";
import type { Handle } from "../context.ts";
import type { Markup } from "../data.ts";
import type { ElementPlan } from "../plans.ts";
import { suggest } from "./hints.ts";
import { isData, show } from "../objects.ts";
import { nameOption } from "../name-problems.ts";
import type { ValidateOptions } from "./options.ts";

export interface RootValue {
  readonly element: ElementPlan;
  readonly value: unknown;
  /** What the document said about a primitive value, such as its `xsi:type`. */
  readonly markup?: Markup;
  /** The start of the object paths in diagnostics, as `order` in `order.id`. */
  readonly path: string;
}

export function rootOf(
  target: Handle,
  value: unknown,
  options: ValidateOptions,
): RootValue {
  const { model, kind, index } = target;
  if (kind === "context") return rootInContext(target, value);
  if (kind === "element") {
    return { element: model.element(index), value, path: model.keyOf(index) };
  }
  const name = nameOption(options.name);
  const element = model.undeclared(name, index);
  return { element, value, path: name.localName };
}

export function entryKeyProblem(key: string): string | undefined {
  if (key === "name" || key === "value" || key === "$markup") return undefined;
  return `An entry is { name, value }, with no ${show(key)}.`;
}

function rootInContext({ model }: Handle, given: unknown): RootValue {
  const type = isData(given) ? model.typeOfInstance(given) : undefined;
  const bound = type?.class?.element;
  if (type && !bound) {
    fail("unknown-element", `${type.key} has no @XmlRootElement.`, undefined, {
      hint: "Add one, or pass { name, value }.",
    });
  }
  const entry = bound ? { name: bound, value: given } : given;
  if (!isData(entry) || typeof entry.name !== "string" || !("value" in entry)) {
    const message = `Expected { name, value }, but found ${show(given)}.`;
    fail("wrong-type", message, undefined, {
      hint: "To write a value alone, pass its member of `elements`.",
    });
  }
  for (const path in entry) {
    const problem = entryKeyProblem(path);
    if (problem) fail("unknown-property", problem, undefined, { path });
  }
  const index = model.globals.get(entry.name);
  if (index === undefined) {
    const hint = suggest(entry.name, model.globals.keys());
    const message = `The schemas have no global element ${show(entry.name)}.`;
    fail("unknown-element", message, undefined, { path: "name", hint });
  }
  return {
    element: model.element(index),
    value: entry.value,
    markup: entry.$markup?.value,
    path: model.keyOf(index),
  };
}
