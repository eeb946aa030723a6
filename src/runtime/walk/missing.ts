/**
 * Names the required properties that a value lacks, where the validator would
 * name elements. `frame` holds the object that is being written and its type,
 * and `trail` collects faults with their object paths.
 */
import { isEmptyArray } from "../objects.ts";
import type { PropertyPlan } from "../plans.ts";
import type { WalkFrame, WalkStack } from "./trail.ts";

/**
 * Reports the missing attribute properties, or the missing child properties if
 * `attributes` is false. Returns whether there were any.
 */
export function reportMissing(
  trail: WalkStack,
  frame: WalkFrame,
  attributes: boolean,
): boolean {
  const missing = missingIn(frame, attributes);
  for (const { name, step, many } of missing) {
    const wanted = many
      ? `at least one item in ${name}`
      : `the property ${name}`;
    trail.fault(
      "missing-property",
      `${frame.type!.key} needs ${wanted}.`,
      step,
    );
  }
  return missing.length > 0;
}

/**
 * The required properties that are absent. The property for simple content,
 * `type.value`, is left out, because printing it fails with a better message.
 */
export function missingIn(
  { data, type }: WalkFrame,
  attributes: boolean,
): PropertyPlan[] {
  return type!.required.filter((property) => {
    const { name, many, attribute } = property;
    if (property === type!.value || attributes !== !!attribute) return false;
    return data[name] === undefined || many && isEmptyArray(data[name]);
  });
}
