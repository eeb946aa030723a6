/** Default and fixed values (Structures §3.2.6 and §3.3.6). */
import { checkerOf } from "../../datatypes/checker.ts";
import type { Build } from "../build/context.ts";
import type {
  AttributeDeclaration,
  AttributeUse,
  ElementDeclaration,
  TypeDefinition,
  ValueConstraint,
} from "../components.ts";
import { isEmptiableMixed, isId, textTypeOf } from "../content.ts";
import { describe } from "../describe.ts";

type Holder = ElementDeclaration | AttributeDeclaration | AttributeUse;

/** e-props-correct.2 and 5, a-props-correct.2 and 3. False after a report. */
export function checkValueConstraint(
  holder: Holder,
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

/** Whether `derived` is fixed, and to the value that `base` is fixed to. */
export function keepsFixedValue(
  derived: ValueConstraint | undefined,
  base: ValueConstraint | undefined,
  baseType: TypeDefinition,
): boolean {
  if (base?.kind !== "fixed") return true;
  if (derived?.kind !== "fixed") return false;
  const checker = checkerOf(textTypeOf(baseType)?.datatype ?? "string");
  const [a, b] = [derived, base].map((constraint) =>
    checker.accepts(constraint.value, constraint)
      ? checker.key(constraint.value, constraint)
      : constraint.value
  );
  return a === b;
}

function faultOf(
  { value, scope }: ValueConstraint,
  type: TypeDefinition,
  { symbols }: Build,
): { message: string; hint?: string } | undefined {
  const textType = textTypeOf(type);
  if (textType && isId(textType)) {
    return { message: "an xs:ID must be unique", hint: "Remove the value." };
  }
  if (textType) {
    const { notations } = symbols.tables;
    return checkerOf(textType.datatype).check(value, { scope, notations });
  }
  return isEmptiableMixed(type) ? undefined : {
    message: `${describe(type)} does not accept text alone`,
    hint: "Remove the value, or use a type with simple content.",
  };
}
