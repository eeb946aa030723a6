/**
 * Gives each component the properties that it takes from others, such as a
 * type's inherited attributes. A draft is a component that has been read from
 * its own XML, with its references resolved, and is still writable.
 */
import { ANY_TYPE } from "../builtins.ts";
import type {
  ComplexType,
  ElementDeclaration,
  GroupDefinition,
  ModelGroup,
  SimpleType,
} from "../components.ts";
import { headsOf } from "../substitution.ts";
import {
  attributeGroupsIn,
  completeAttributeGroup,
  flattenCircularGroups,
} from "./complete-attributes.ts";
import { completeComplexType } from "./complete-complex-types.ts";
import { completeSimpleType } from "./complete-simple-types.ts";
import type { Build } from "./build.ts";
import { type Draft, EMPTY_LIST } from "./drafts.ts";
import { SizeLimits } from "./limits.ts";
import { dependenciesFirst } from "./order.ts";

/**
 * Completes the components in dependency order. Returns false if errors prevent
 * that.
 */
export function completeComponents(build: Build): boolean {
  const { drafts, report } = build;
  const derived = "is derived from";
  const simpleTypes = dependenciesFirst(
    drafts.simpleTypes,
    partsOf,
    derived,
    report,
  );
  const complexTypes = dependenciesFirst(
    drafts.complexTypes.keys(),
    complexBaseOf,
    derived,
    report,
  );
  const groups = dependenciesFirst(
    drafts.groups,
    ({ group }) => groupsIn(group, []),
    "contains",
    report,
  );
  if (report.version === "1.1") flattenCircularGroups(drafts.attributeGroups);
  const attributeGroups = dependenciesFirst(
    drafts.attributeGroups,
    attributeGroupsIn,
    "contains",
    report,
  );
  const members = dependenciesFirst(
    drafts.elements.filter((e) => e.substitutionHead),
    headsOf,
    "substitutes for",
    report,
  );
  if (report.failed) return false;

  const limits = new SizeLimits(report);
  if (!groups.every((group) => limits.admitGroup(group))) return false;
  if (!simpleTypes.every((type) => limits.admitUnion(type))) return false;
  for (const type of simpleTypes) completeSimpleType(type, build);
  for (const use of drafts.attributeReferences) {
    use.valueConstraint ??= use.declaration.valueConstraint;
    if (use.declaration.inheritable) use.inheritable ??= true;
  }
  for (const group of attributeGroups) completeAttributeGroup(group, report);
  for (const type of complexTypes) {
    completeComplexType(type, build);
    if (!limits.admitType(type)) return false;
  }
  members.forEach(inheritType);
  drafts.elements.forEach(joinHeads);
  return true;
}

function partsOf({ base, itemType, memberTypes }: SimpleType) {
  return memberTypes ?? [itemType ?? base as SimpleType];
}

function complexBaseOf({ base }: ComplexType): readonly ComplexType[] {
  return base.kind === "complexType" ? [base] : EMPTY_LIST;
}

function groupsIn({ particles }: ModelGroup, found: GroupDefinition[]) {
  for (const { term } of particles) {
    if (term.kind === "group") found.push(term);
    else if (term.kind === "modelGroup") groupsIn(term, found);
  }
  return found;
}

/**
 * An element that names no type takes that of its substitution head (§3.3.2).
 */
function inheritType(element: Draft<ElementDeclaration>): void {
  if (element.type !== ANY_TYPE || element.node!.attribute("type")) return;
  element.type = element.substitutionHead?.type ?? ANY_TYPE;
}

/** Lists an element among the members of each of its substitution heads. */
function joinHeads(element: ElementDeclaration): void {
  if (!element.substitutionHead) return;
  for (const head of headsOf(element)) joinHead(element, head);
}

function joinHead(
  element: ElementDeclaration,
  head: Draft<ElementDeclaration>,
): void {
  // All drafts share `EMPTY_LIST`, so it must stay empty.
  if (head.substitutionMembers === EMPTY_LIST) {
    head.substitutionMembers = [element];
  } else (head.substitutionMembers as ElementDeclaration[]).push(element);
}
