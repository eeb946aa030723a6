/** The default of a property's element or attribute. */
import type { JavaOptions } from "../options.ts";
import { literalOf } from "./literals.ts";
import type { BeanProperty, Literal } from "./model.ts";

/** The property's default or fixed value, if Java can express it. */
export function defaultOf(
  property: BeanProperty,
  options: JavaOptions,
): Literal | undefined {
  if (property.kind === "attribute") return property.literal;
  if (property.kind !== "element" || property.elements.length > 1) {
    return undefined;
  }
  const { declaration: { valueConstraint }, value } = property.elements[0];
  return valueConstraint && literalOf(value, valueConstraint, options);
}

/** The property's default as written. A fixed value does not count. */
export function defaultTextOf(property: BeanProperty): string | undefined {
  if (property.kind === "value") return undefined;
  const constraint = property.kind === "attribute"
    ? property.component.valueConstraint
    : property.elements.length === 1
    ? property.elements[0].declaration.valueConstraint
    : undefined;
  return constraint?.kind === "default" ? constraint.value : undefined;
}
