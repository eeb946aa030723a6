/** Default and fixed values (Structures §3.2.6 and §3.3.6). */
import { checkerOf } from "../../datatypes/checker.ts";
import { inVersion } from "../../datatypes/version.ts";
import type { Build } from "../build/build.ts";
import type {
  AttributeDeclaration,
  AttributeUse,
  ElementDeclaration,
  TypeDefinition,
  ValueConstraint,
} from "../components.ts";
import { isEmptiableMixed, isId, textTypeOf } from "../content.ts";
import { describe } from "../describe.ts";

type ValueConstraintHolder =
  | ElementDeclaration
  | AttributeDeclaration
  | AttributeUse;

/**
 * Checks a default or fixed value (e-props-correct.2 and 5, a-props-correct.2
 * and 3). Returns false if it reported a fault.
 */
export function checkValueConstraint(
  holder: ValueConstraintHolder,
  type: TypeDefinition,
  build: Build,
): boolean {
  const constraint = holder.valueConstraint;
  const fault = constraint && faultOf(constraint, type, build);
  if (!fault) return true;
  build.report.violation(
    "invalid-value-constraint",
    `The ${constraint.kind} value of ${describe(holder)} is not allowed: ` +
      fault.message,
    holder.node!.attribute(constraint.kind),
    fault.hint ? { hint: fault.hint } : {},
  );
  return false;
}

type Valued = Pick<ElementDeclaration, "type" | "valueConstraint">;

/** Whether `derived` is fixed to the same value, if `base` is fixed. */
export function keepsFixedValue(derived: Valued, base: Valued): boolean {
  const [own, original] = [derived.valueConstraint, base.valueConstraint];
  if (original?.kind !== "fixed") return true;
  if (own?.kind !== "fixed") return false;
  return own.value === original.value || [derived, base].some(({ type }) => {
    const checker = checkerOf(textTypeOf(type)?.datatype ?? "string");
    return [own, original].every((one) => checker.accepts(one.value, one)) &&
      checker.key(own.value, own) === checker.key(original.value, original);
  });
}

function faultOf(
  { value, scope }: ValueConstraint,
  type: TypeDefinition,
  { symbols }: Build,
): { message: string; hint?: string } | undefined {
  const textType = textTypeOf(type);
  if (textType && isId(textType) && symbols.version === "1.0") {
    return { message: "an xs:ID must be unique", hint: "Remove the value." };
  }
  if (textType) {
    const { notations } = symbols.tables;
    return checkerOf(inVersion(textType.datatype, symbols.version)).check(
      value,
      { scope, notations },
    );
  }
  return isEmptiableMixed(type) ? undefined : {
    message: `${describe(type)} does not accept text alone`,
    hint: "Remove the value, or use a type with simple content.",
  };
}
