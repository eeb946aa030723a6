/**
 * Checks that a complex type or a redefined group allows no more than the one
 * that it restricts (Derivation Valid (Restriction, Complex)). Each `...Fault`
 * function returns why it does not, or undefined if all is well.
 */
import { related } from "../../diagnostics/diagnostic.ts";
import type { Build } from "../build/build.ts";
import { ANY_TYPE } from "../builtins.ts";
import type {
  AttributeGroup,
  ComplexContent,
  ComplexType,
  GroupDefinition,
  Particle,
} from "../components.ts";
import { isDerivedFrom } from "../derivation.ts";
import { describe } from "../describe.ts";
import { isEmptiable } from "../particles.ts";
import type { SchemaReport } from "../report.ts";
import { attributeFaults } from "./attribute-restriction.ts";
import type { RestrictionFault } from "./fault.ts";
import { particleFault } from "./particle-restriction.ts";

type Restrictable = ComplexType | GroupDefinition | AttributeGroup;

export function checkRestriction(type: ComplexType, build: Build): void {
  const { base } = type;
  if (base === ANY_TYPE || base.kind !== "complexType") return;
  const faults = [
    contentFault(type, base, build),
    ...attributeFaults(type, base, build.symbols.tables.attributes),
  ];
  refuseAll(faults, type, base, build.report);
}

/** src-redefine.6.2.2 and 7.2.2. */
export function checkRedefinedGroup(
  group: GroupDefinition | AttributeGroup,
  build: Build,
): void {
  const faults = group.kind === "group"
    ? [modelFault(contentOf(group), contentOf(group.redefines!), build)]
    : attributeFaults(group, group.redefines!, build.symbols.tables.attributes);
  refuseAll(faults, group, group.redefines!, build.report);
}

function contentOf({ group, node }: GroupDefinition): ComplexContent {
  const particle: Particle = {
    kind: "particle",
    node: group.node,
    min: 1,
    max: 1,
    term: group,
  };
  return { node, particle };
}

/**
 * XSD 1.0 compares how two content models are written, and XSD 1.1 compares
 * what they allow. `build.subsumptionFault` is set only under XSD 1.1.
 */
function modelFault(
  derived: ComplexContent,
  base: ComplexContent,
  build: Build,
): RestrictionFault | undefined {
  return build.subsumptionFault
    ? build.subsumptionFault(derived, base, build)
    : particleFault(derived.particle, base.particle);
}

/** Checks the content, which is clause 5 of Derivation Valid. */
function contentFault(
  type: ComplexType,
  base: ComplexType,
  build: Build,
): RestrictionFault | undefined {
  if (type.simpleType) {
    if (!base.simpleType || isDerivedFrom(type.simpleType, base.simpleType)) {
      return undefined;
    }
    return {
      reason: `its text is not derived from ${describe(base.simpleType)}`,
      hint: "Make the inline simpleType a restriction of that type.",
    };
  }
  if (base.simpleType) {
    const hint = "Use xs:simpleContent.";
    return { reason: "the base has simple content", hint };
  }
  if (type.contentKind === "mixed" && base.contentKind !== "mixed") {
    const hint = 'Remove mixed="true".';
    return { reason: "it is mixed, but the base is not", hint };
  }
  if (!type.particle && base.particle && isEmptiable(base.particle)) return;
  return modelFault(type, base, build);
}

function refuseAll(
  faults: Iterable<RestrictionFault | undefined>,
  derived: Restrictable,
  base: Restrictable,
  report: SchemaReport,
): void {
  for (const fault of faults) {
    if (!fault) continue;
    const original = derived.redefines ? "its original" : describe(base);
    report.violation(
      "invalid-restriction",
      `Cannot derive ${describe(derived)} from ${original} by restriction: ` +
        fault.reason,
      fault.derived?.node ?? derived.node,
      {
        hint: fault.hint,
        related: [related("The base is here", fault.base?.node ?? base.node)],
      },
    );
  }
}
