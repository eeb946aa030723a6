/** Constraints on type alternatives (Structures 1.1 §3.3.6.1 and §3.8.6.3). */
import { related } from "../../diagnostics/diagnostic.ts";
import { typeTableOf } from "../alternatives.ts";
import type { ElementDeclaration } from "../components.ts";
import { isErrorType } from "../content.ts";
import { isDerivedFrom } from "../derivation.ts";
import { describe } from "../describe.ts";
import type { SchemaReport } from "../report.ts";

/** e-props-correct.7. */
export function checkAlternatives(
  element: ElementDeclaration,
  report: SchemaReport,
): void {
  const declared = element.type;
  const blocked = new Set([
    ...element.block,
    ...declared.kind === "complexType" ? declared.block : [],
  ]);
  for (const { type, node } of element.alternatives ?? []) {
    if (isErrorType(type) || isDerivedFrom(type, declared, blocked)) continue;
    const reason = isDerivedFrom(type, declared)
      ? "is blocked from standing for"
      : "is not derived from";
    report.violation(
      "invalid-alternative",
      `An alternative of ${describe(element)} has ${describe(type)}, ` +
        `which ${reason} ${describe(declared)}`,
      node,
      {
        hint:
          "Derive each alternative from the element's own type, or give the element none.",
        related: [related("The element is declared here", element.node)],
      },
    );
  }
}

/** Whether two declarations have equivalent type tables. */
export function haveSameAlternatives(
  a: ElementDeclaration,
  b: ElementDeclaration,
): boolean {
  const [own, other] = [a, b].map(typeTableOf);
  return own.length === other.length &&
    own.every(({ test, type }, index) =>
      type === other[index].type &&
      JSON.stringify(test) === JSON.stringify(other[index].test)
    );
}
