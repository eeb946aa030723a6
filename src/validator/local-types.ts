/**
 * An element that a wildcard lets in must still suit the type that its parent's
 * type declares for that name (Structures 1.1 §3.4.4.2, clause 5).
 */
import type { ValidatorContext } from "./context.ts";
import { NONE } from "./contract.ts";
import { blockedSteps } from "./derivation.ts";
import type { ValidationFrame } from "./frame.ts";
import { ANY_TYPE } from "./grammar.ts";
import type { LinkedElement, LinkedGrammar, LinkedType } from "./linked.ts";
import { describeType, tag } from "./wording.ts";

export function checkLocallyDeclaredType(
  context: ValidatorContext,
  frame: ValidationFrame,
  type: LinkedType,
): void {
  const { linked, reporter } = context;
  // An element with no declaration and no `xsi:type` is assessed laxly, and has no
  // governing type to check.
  if (!frame.declaration && !frame.retyped) return;
  const local = localDeclaration(
    linked,
    frame.parent?.actualType,
    frame.name.slot,
  );
  if (
    !local ||
    blockedSteps(linked.grammar.types, type.index, local.type.index, 0) === 0
  ) return;
  reporter.report({
    code: "inconsistent-element",
    message: `${tag(frame.name)} matches a wildcard here and has ` +
      `${describeType(context, type.rule)}, but its parent's type gives that ` +
      `name ${describeType(context, local.type.rule)}`,
    hint: "Check its place among its siblings, and how often it occurs.",
    rule: ["The parent's type declares it here", local.rule.at],
  }, frame);
}

/**
 * Finds the declaration of a name in a type's content model, or else in those of its
 * bases.
 */
function localDeclaration(
  linked: LinkedGrammar,
  type: LinkedType | undefined,
  slot: number,
): LinkedElement | undefined {
  for (
    let at = type;
    at && at.index !== ANY_TYPE;
    at = linked.type(at.rule.base ?? ANY_TYPE)
  ) {
    const [first] = at.model.matches(slot);
    if (first?.wildcard === NONE) return linked.declarationOf(first);
  }
  return undefined;
}
