/** The Schema Component Constraints that need finished components. */
import type { Build } from "../build/build.ts";
import { checkAllInGroup, checkAllInType } from "./all-groups.ts";
import { checkContentModel } from "./content-model.ts";
import {
  checkAttribute,
  checkAttributeReference,
  checkElement,
} from "./declarations.ts";
import { checkFinal } from "./final.ts";
import { checkRedefinedGroup, checkRestriction } from "./restriction.ts";

export function checkComponents(build: Build): void {
  const { drafts, report, faulty } = build;
  for (const element of drafts.elements) checkElement(element, build);
  for (const attribute of drafts.attributes) checkAttribute(attribute, build);
  for (const use of drafts.attributeReferences) {
    checkAttributeReference(use, build);
  }
  for (const { group } of drafts.groups) checkAllInGroup(group, report);
  for (const group of drafts.restrictingGroups) {
    checkRedefinedGroup(group, build);
  }
  for (const type of drafts.complexTypes.keys()) {
    if (faulty.has(type)) continue;
    checkFinal(type, type.base, type.derivation, report);
    checkAllInType(type, report);
    checkContentModel(type, build);
    if (type.derivation === "restriction") checkRestriction(type, build);
  }
}
