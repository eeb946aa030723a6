/**
 * The JSON Schema rules for what an XSD content model demands of the object
 * that holds its children. The type's "shape" lists the object's properties,
 * and its "layout" arranges them in sequences and choices, with a "slot" for
 * each use of a property. The choice `(a | b)` gives
 * `{ oneOf: [{ required: ["a"] }, { required: ["b"] }] }`.
 */
import type { Particle } from "../../xsd/components.ts";
import { modelGroupOf } from "../../xsd/particles.ts";
import {
  type ChoiceLayout,
  type PropertyLayout,
  slotsOf,
} from "../shapes/content.ts";
import type { Shape } from "../shapes/shape.ts";
import { anyOf, type JsonSchema, withRules } from "./json-schema.ts";

/** The rules that the choices of a type add to its `required`. */
export function choiceRules(shape: Shape): JsonSchema[] {
  const { layout } = shape;
  const parts = layout.kind === "sequence" ? layout.parts : [layout];
  return parts.flatMap((it) => it.kind === "choice" ? [ruleOf(it, shape)] : []);
}

function ruleOf(layout: PropertyLayout, shape: Shape): JsonSchema {
  if (layout.kind === "choice") return choiceRule(layout, shape);
  const parts = layout.kind === "sequence" ? layout.parts : [layout];
  const required = parts.flatMap((part) =>
    part.kind === "slot" && part.required ? namesIn(part, shape) : []
  );
  return withRules(
    required.length > 0 ? { required: [...new Set(required)] } : {},
    parts.flatMap((it) => it.kind === "choice" ? [choiceRule(it, shape)] : []),
  );
}

/** Some branch must hold, with no property that only other branches have. */
function choiceRule(choice: ChoiceLayout, shape: Shape): JsonSchema {
  const { branches, optional } = choice;
  const all = namesIn(choice, shape);
  const isSimple = branches.every(({ kind }) => kind === "slot") &&
    all.length === branches.length;
  if (isSimple) {
    // This form grows linearly with the number of branches, where the general
    // one below is quadratic.
    const mayBeEmpty = optional || slotsOf(choice).some((it) => !it.required);
    const present = all.map((name) => ({ required: [name] }));
    return { oneOf: mayBeEmpty ? [...present, without(all)] : present };
  }
  const rules = branches.map((branch) => {
    const own = namesIn(branch, shape);
    const others = all.filter((name) => !own.includes(name));
    const rule = ruleOf(branch, shape);
    return others.length > 0 ? withRules(rule, [without(others)]) : rule;
  });
  return anyOf(optional ? [...rules, without(all)] : rules);
}

/** The rule that an object has none of these properties. */
function without(names: readonly string[]): JsonSchema {
  return { propertyNames: { not: { enum: names } } };
}

function namesIn(layout: PropertyLayout, { children }: Shape): string[] {
  const names = slotsOf(layout).map((it) => children.get(it.property)?.name);
  return [...new Set(names)].filter((name) => name !== undefined);
}

/**
 * The least and the greatest number of children that the leaves at `positions`
 * of a content model can match together. The leaves are its element and
 * wildcard particles, numbered in order from 0.
 */
export function occurrencesOf(
  positions: readonly number[],
  content: Particle,
): { min: number; max: number } {
  const wanted = new Set(positions);
  let position = 0;
  const count = (
    { min, max, term }: Particle,
  ): { min: number; max: number } => {
    const group = modelGroupOf(term);
    if (!group) {
      return wanted.has(position++) ? { min, max } : { min: 0, max: 0 };
    }
    const parts = group.particles.filter((it) => it.max > 0).map(count);
    const isChoice = group.compositor === "choice" && parts.length > 0;
    const sum = (a: number, b: number): number => a + b;
    const [mins, maxes] = [
      parts.map((it) => it.min),
      parts.map((it) => it.max),
    ];
    const least = isChoice ? Math.min(...mins) : mins.reduce(sum, 0);
    const most = isChoice ? Math.max(...maxes) : maxes.reduce(sum, 0);
    return { min: min * least, max: most && max * most };
  };
  return count(content);
}
