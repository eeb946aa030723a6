/**
 * The checks that a content model's counts, choices and optional groups place
 * on the properties of a Java class, for Bean Validation.
 */
import type { JavaProperty, SchemaComponent } from "../../plugin.ts";

function childrenOf(
  { term }: SchemaComponent,
): readonly SchemaComponent[] | undefined {
  return (term?.group ?? term)?.particles;
}

function isChoice({ term }: SchemaComponent): boolean {
  return (term?.group ?? term)?.compositor === "choice";
}

/** The fewest and the most elements that a particle matches (Structures §3.8.6). */
export function rangeOf(particle: SchemaComponent): [min: number, max: number] {
  const { min = 1, max = 1 } = particle;
  const ranges = childrenOf(particle)?.map(rangeOf);
  if (!ranges) return [min, max];
  if (ranges.length === 0) return [0, 0];
  const sum = (...counts: number[]) => counts.reduce((a, b) => a + b);
  const [least, most] = isChoice(particle) ? [Math.min, Math.max] : [sum, sum];
  const greatest = most(...ranges.map(([, high]) => high));
  return [
    min * least(...ranges.map(([low]) => low)),
    // Zero is tested first, since 0 * Infinity is NaN.
    max && greatest && max * greatest,
  ];
}

/**
 * Whether a group that is bound to one list constrains more than the number of
 * its items, as a sequence does.
 */
export function hasInnerOrder(particle: SchemaComponent): boolean {
  const children = childrenOf(particle) ?? [];
  const repeats = (particle.max ?? 1) > 1;
  return children.length > 1 && !(isChoice(particle) && repeats) ||
    children.some(hasInnerOrder);
}

/**
 * Whether each part of the content has a property to itself. It is not so where
 * `xjc:simple` or a plugin has split a repeated group, or joined two particles.
 */
export function isBoundOneToOne(
  content: SchemaComponent,
  properties: readonly JavaProperty[],
): boolean {
  const unmatched = new Set(properties.map(({ component }) => component));
  const visit = (particle: SchemaComponent): boolean =>
    unmatched.delete(particle) || particle.max === 0 ||
    particle.max === 1 && (childrenOf(particle)?.every(visit) ?? false);
  return visit(content);
}

/** Java expressions about a part of a content model. */
interface Conditions {
  /** One of these holds when any of its elements is there. */
  readonly present: readonly string[];
  /** All of these hold when it is as the schema wants. */
  readonly valid: readonly string[];
  readonly mayBeEmpty: boolean;
}

/**
 * The tests for choices and optional groups, which no annotation on one field can make.
 * For `choice(a, sequence(b, c))` they say: just one of `a` and `b || c` is set,
 * and if `b || c` is, both are.
 */
export function groupTestsOf(
  content: SchemaComponent,
  properties: readonly JavaProperty[],
): readonly string[] {
  const byParticle = new Map(properties.map((one) => [one.component, one]));
  const visit = (particle: SchemaComponent): Conditions => {
    const property = byParticle.get(particle);
    if (property) return conditionsOf(property, particle);
    const parts = childrenOf(particle)?.map(visit) ?? [];
    const present = parts.flatMap((part) => part.present);
    const whole = isChoice(particle) ? choiceOf(parts) : {
      valid: parts.flatMap(({ valid }) => valid),
      mayBeEmpty: parts.every(({ mayBeEmpty }) => mayBeEmpty),
    };
    return particle.min === 0
      ? { present, valid: ifPresent({ ...whole, present }), mayBeEmpty: true }
      : { ...whole, present };
  };
  return visit(content).valid;
}

function conditionsOf(
  property: JavaProperty,
  particle: SchemaComponent,
): Conditions {
  const { field, shape, required, wrapped } = property;
  const own = `this.${field.name}`;
  const size = shape === "array" ? `${own}.length` : `${own}.size()`;
  const atLeast = (count: number) =>
    shape === "single"
      ? `${own} != null`
      : `${own} != null && ${size} >= ${count}`;
  const [min] = rangeOf(particle);
  // The field may look unset though its element is present: null may mean nil,
  // and an empty list may be an empty wrapper or an empty list-typed value.
  const isUnknown = wrapped !== undefined ||
    (shape === "single"
      ? particle.term?.nillable === true
      : particle.max === 1 && !childrenOf(particle));
  const mayBeEmpty = min === 0 || isUnknown;
  if (field.type.kind === "primitive") {
    return { present: ["true"], valid: [], mayBeEmpty };
  }
  return {
    present: [atLeast(1)],
    // A property that is always required is checked by its own annotations.
    valid: mayBeEmpty || required ? [] : [atLeast(min)],
    mayBeEmpty,
  };
}

/** At most one branch is present, and exactly one unless it may be empty. */
function choiceOf(
  branches: readonly Conditions[],
): Omit<Conditions, "present"> {
  const mayBeEmpty = branches.length === 0 ||
    branches.some((one) => one.mayBeEmpty);
  const counts = branches.filter(({ present }) => present.length > 0)
    .map(({ present }) => `(${present.join(" || ")} ? 1 : 0)`);
  const isChecked = counts.length > 1 || counts.length === 1 && !mayBeEmpty;
  const count = isChecked
    ? [`${counts.join(" + ")} ${mayBeEmpty ? "<=" : "=="} 1`]
    : [];
  return { valid: [...count, ...branches.flatMap(ifPresent)], mayBeEmpty };
}

/** The test that an optional part is valid if any of it is there. */
function ifPresent({ present, valid }: Conditions): string[] {
  const needed = valid.filter((test) =>
    present.length > 1 || test !== present[0]
  );
  if (needed.length === 0) return [];
  return [`(!(${present.join(" || ")}) || ${needed.join(" && ")})`];
}
