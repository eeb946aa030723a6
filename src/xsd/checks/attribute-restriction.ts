/**
 * Checks that a restriction's attributes and attribute wildcard allow no more
 * than its base's (Derivation Valid (Restriction, Complex), clauses 2 to 4).
 */
import { ANY_ELEMENT } from "../builtins.ts";
import type {
  AttributeGroup,
  AttributeUse,
  ComplexType,
  SchemaSet,
  Wildcard,
} from "../components.ts";
import { keyOfUse } from "../content.ts";
import { isDerivedFrom } from "../derivation.ts";
import { describe, describeNamespaces } from "../describe.ts";
import {
  allowsName,
  isWildcardSubset,
  keepsExclusions,
  processesLess,
} from "../wildcards.ts";
import type { RestrictionFault } from "./fault.ts";
import { keepsFixedValue } from "./values.ts";

type RestrictedOwner = ComplexType | AttributeGroup;
type GlobalAttributes = SchemaSet["attributes"];

export function* attributeFaults(
  derived: RestrictedOwner,
  base: RestrictedOwner,
  globals: GlobalAttributes,
): Iterable<RestrictionFault> {
  if (derived.attributeUses !== base.attributeUses) {
    yield* useFaults(derived, base, globals);
  }
  const own = derived.attributeWildcard;
  const fault = own && wildcardFault(own, base.attributeWildcard);
  if (fault) yield fault;
}

/**
 * Why a wildcard does not restrict the base's, if it does not. The rule is the
 * same for attribute and element wildcards (rcase-NSSubset).
 */
export function wildcardFault(
  derived: Wildcard,
  base: Wildcard | undefined,
): RestrictionFault | undefined {
  const fault = (reason: string, hint: string) => (
    { reason, hint, derived, base }
  );
  if (!base) {
    return fault("the base has no such wildcard", "Remove the wildcard.");
  }
  if (!isWildcardSubset(derived, base)) {
    return fault(
      `its wildcard allows ${describeNamespaces(derived)}, ` +
        `but the base's only ${describeNamespaces(base)}`,
      'Narrow its "namespace".',
    );
  }
  if (!keepsExclusions(derived, base)) {
    return fault(
      "its wildcard allows a name that the base's excludes",
      `Repeat the base's "notQName".`,
    );
  }
  // The spec exempts the wildcard in the content of xs:anyType.
  if (base !== ANY_ELEMENT && processesLess(derived, base)) {
    return fault(
      `its wildcard is ${derived.processContents}, ` +
        `but the base's is ${base.processContents}`,
      `Set processContents="${base.processContents}".`,
    );
  }
}

function* useFaults(
  derived: RestrictedOwner,
  base: RestrictedOwner,
  globals: GlobalAttributes,
): Iterable<RestrictionFault> {
  const unmatched = new Map(
    base.attributeUses.map((use) => [keyOfUse(use), use]),
  );
  for (const use of derived.attributeUses) {
    const key = keyOfUse(use);
    const original = unmatched.get(key);
    unmatched.delete(key);
    const fault = original
      ? changeFault(use, original)
      : newFault(use, base, globals);
    if (fault) yield fault;
  }
  for (const use of unmatched.values()) {
    if (!use.required) continue;
    yield {
      reason: `it drops ${describe(use)}, which the base requires`,
      hint: "Keep the attribute, or make it optional in the base.",
      base: use,
    };
  }
}

/**
 * An attribute that the base does not declare must match the base's wildcard.
 */
function newFault(
  use: AttributeUse,
  base: RestrictedOwner,
  globals: GlobalAttributes,
): RestrictionFault | undefined {
  const wildcard = base.attributeWildcard;
  const { name } = use.declaration;
  const isExcluded = wildcard?.excludesDefined && globals.has(keyOfUse(use));
  if (wildcard && allowsName(wildcard, name) && !isExcluded) return undefined;
  return {
    reason: `the base does not allow ${describe(use)}`,
    hint: "Check its name and namespace. Only an extension can add attributes.",
    derived: use,
  };
}

function changeFault(
  derived: AttributeUse,
  base: AttributeUse,
): RestrictionFault | undefined {
  if (derived === base) return undefined;
  const fault = (reason: string, hint: string) => (
    { reason: `${describe(derived)} ${reason}`, hint, derived, base }
  );
  if (base.required && !derived.required) {
    return fault("is required in the base", 'Add use="required".');
  }
  if (!base.inheritable !== !derived.inheritable) {
    const value = base.inheritable ?? false;
    return fault(
      `has inheritable="${value}" in the base`,
      `Set inheritable="${value}".`,
    );
  }
  const [type, baseType] = [derived, base].map((use) => use.declaration.type);
  if (!isDerivedFrom(type, baseType)) {
    return fault(
      `has ${describe(type)}, which is not derived from ${describe(baseType)}`,
      "Use the base's type, or a restriction of it.",
    );
  }
  if (!keepsFixedValue({ ...derived, type }, { ...base, type: baseType })) {
    const { value } = base.valueConstraint!;
    return fault(`is fixed to "${value}" in the base`, `Set fixed="${value}".`);
  }
}
