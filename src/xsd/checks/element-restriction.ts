/** What a restriction may change in an element (rcase-NameAndTypeOK). */
import type { ElementDeclaration } from "../components.ts";
import { isDerivedFrom } from "../derivation.ts";
import { describe } from "../describe.ts";
import type { Fault } from "./fault.ts";
import { keepsFixedValue } from "./values.ts";

const BY_EXTENSION = new Set(["extension"]);

export function haveSameName(
  { name: a }: ElementDeclaration,
  { name: b }: ElementDeclaration,
): boolean {
  return a.localName === b.localName && a.namespace === b.namespace;
}

/** For two declarations of one name. */
export function elementFault(
  derived: ElementDeclaration,
  base: ElementDeclaration,
): Fault | undefined {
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
  const added = derived.identityConstraints
    .find((constraint) => !base.identityConstraints.includes(constraint));
  if (added) {
    return fault(`adds ${describe(added)}`, "Move it to an enclosing element.");
  }
  if (!derived.block.isSupersetOf(base.block)) {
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
