import type { SimpleType } from "../../xsd/components.ts";
import { type Code, java } from "../code/code.ts";
import { classType } from "../code/types.ts";
import type { Binder } from "./binder.ts";
import { constantName, inheritedValues } from "./enums.ts";
import { literalOf } from "./literals.ts";
import type { BoundValue, ExistingClass } from "./model.ts";
import { namespaceOf } from "./placement.ts";

/**
 * Binds a simple type to the existing Java enum that a customisation's `ref`
 * names. The result can write the constant for a value, as a default needs.
 *
 * If an earlier run of ours made the enum, it recorded the constants' names as
 * "facts". If xjc made it, its namespace is unmapped, and we call `fromValue`.
 * Of an enum that a user wrote we know neither the names nor the methods, so no
 * constant can be written.
 */
export function existingEnum(
  binder: Binder,
  type: SimpleType,
  ref: string,
  bindBase: () => BoundValue,
): ExistingClass {
  const existing = classType(ref);
  const constantOf = (text: string): Code | undefined => {
    const { node } =
      inheritedValues(type).find(({ value }) => value === text) ?? {};
    if (!node) return undefined;
    const facts = binder.earlier.factsOf(existing);
    if (facts) {
      const [, name = constantName(binder, text)] =
        facts.constants?.find(([value]) => value === text) ?? [];
      return java`${existing}.${name}`;
    }
    if (binder.generatesClassesFor(namespaceOf(type))) return undefined;
    const written = { value: text, scope: node.scope };
    const value = literalOf(
      { target: bindBase().target },
      written,
      binder.options,
    );
    return value?.kind === "code"
      ? java`${existing}.fromValue(${value})`
      : undefined;
  };
  return { kind: "existing", type: existing, constantOf };
}
