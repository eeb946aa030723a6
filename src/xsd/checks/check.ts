/** The Schema Component Constraints that need finished components. */
import type { Build } from "../build/build.ts";
import { ANY_TYPE } from "../builtins.ts";
import { checkAllInGroup, checkAllInType } from "./all-groups.ts";
import { checkContentModel } from "./content-model.ts";
import {
  checkAttribute,
  checkAttributeReference,
  checkElement,
} from "./declarations.ts";
import { checkFinal } from "./final.ts";
import type * as Restrictions from "./restriction.ts";

/** Whether a complex type or a redefined group restricts another. Most sets have none. */
export function hasRestrictions({ drafts }: Build): boolean {
  return drafts.restrictingGroups.length > 0 ||
    [...drafts.complexTypes.keys()].some(({ derivation, base }) =>
      derivation === "restriction" && base !== ANY_TYPE
    );
}

/**
 * Checks every component that was read; `build.drafts` lists them.
 * `restrictions` is a module that is loaded on demand, and may be undefined
 * only where {@link hasRestrictions} is false.
 */
export function checkComponents(
  build: Build,
  restrictions: typeof Restrictions | undefined,
): void {
  const { drafts, report, faulty } = build;
  for (const element of drafts.elements) checkElement(element, build);
  for (const attribute of drafts.attributes) checkAttribute(attribute, build);
  for (const use of drafts.attributeReferences) {
    checkAttributeReference(use, build);
  }
  for (const { group } of drafts.groups) checkAllInGroup(group, report);
  for (const group of drafts.restrictingGroups) {
    restrictions?.checkRedefinedGroup(group, build);
  }
  for (const type of drafts.complexTypes.keys()) {
    // Its base is invalid, so any further fault might only follow from that.
    if (faulty.has(type)) continue;
    checkFinal(type, type.base, type.derivation, report);
    checkAllInType(type, report);
    checkContentModel(type, build);
    if (type.derivation === "restriction") {
      restrictions?.checkRestriction(type, build);
    }
  }
}
