/** What a restriction may change in an element (rcase-NameAndTypeOK). */
import type { ElementDeclaration } from "../components.ts";
import { isDerivedFrom } from "../derivation.ts";
import { describe } from "../describe.ts";
import { haveSameAlternatives } from "./alternatives.ts";
import type { RestrictionFault } from "./fault.ts";
import { keepsFixedValue } from "./values.ts";

const BY_EXTENSION = new Set(["extension"]);

/**
 * Why `derived` does not restrict `base`, which has the same name. Undefined
 * when it does.
 */
export function elementFault(
  derived: ElementDeclaration,
  base: ElementDeclaration,
): RestrictionFault | undefined {
  if (derived === base) return undefined;
  const fault = (reason: string, hint: string) => (
    { reason: `${describe(derived)} ${reason}`, hint, derived, base }
  );
  if (derived.nillable && !base.nillable) {
    return fault("is not nillable in the base", 'Remove "nillable".');
  }
  if (!keepsFixedValue(derived, base)) {
    const { value } = base.valueConstraint!;
    return fault(`is fixed to "${value}" in the base`, `Set fixed="${value}".`);
  }
  // In XSD 1.0 a restriction may drop identity constraints but not add any. In
  // XSD 1.1 it may add them but not drop any.
  if (derived.document?.xsdVersion === "1.1") {
    const dropped = constraintOnlyIn(base, derived);
    if (dropped) {
      return fault(
        `drops ${describe(dropped)}`,
        `Repeat it with <xs:${dropped.category} ref="..."/>.`,
      );
    }
  } else {
    const added = constraintOnlyIn(derived, base);
    if (added) {
      return fault(
        `adds ${describe(added)}`,
        "Move it to an enclosing element.",
      );
    }
  }
  if (!haveSameAlternatives(derived, base)) {
    return fault(
      "has other type alternatives than in the base",
      "Repeat the base's, with named types.",
    );
  }
  if ([...base.block].some((method) => !derived.block.has(method))) {
    const block = [...base.block].join(" ");
    return fault("blocks less than in the base", `Set block="${block}".`);
  }
  if (!isDerivedFrom(derived.type, base.type, BY_EXTENSION)) {
    return fault(
      `has ${describe(derived.type)}, ` +
        `which is not a restriction of ${describe(base.type)}`,
      base.type.name
        ? "Use the base's type, or one derived from it by restriction alone."
        : "Give the base's type a name, and use it or a restriction of it.",
    );
  }
}

function constraintOnlyIn(one: ElementDeclaration, other: ElementDeclaration) {
  return one.identityConstraints
    .find((constraint) => !other.identityConstraints.includes(constraint));
}
