import type { SimpleType } from "../../xsd/components.ts";
import { type Code, java } from "../code/code.ts";
import { classType } from "../code/types.ts";
import type { Binder } from "./binder.ts";
import { constantName, inheritedValues } from "./enums.ts";
import { literalOf } from "./literals.ts";
import type { BoundValue, ExistingClass } from "./model.ts";
import { namespaceOf } from "./placement.ts";

/**
 * The existing enum that a `ref` names, with a way to write its constants, as a
 * default value needs. Our episodes record the constants' names. An enum that
 * xjc made is asked through `fromValue`. For one that a user wrote we know
 * neither, so no constant can be written.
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
    if (binder.isMapped(namespaceOf(type))) return undefined;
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
