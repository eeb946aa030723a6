import { related } from "../../diagnostics/diagnostic.ts";
import type { Derivation, TypeDefinition } from "../components.ts";
import { describe } from "../describe.ts";
import type { SchemaReport } from "../report.ts";

/** Refuses a derivation that the `final` of its source forbids. */
export function checkFinal(
  type: TypeDefinition,
  source: TypeDefinition,
  method: Derivation,
  report: SchemaReport,
): void {
  if (!source.final.has(method)) return;
  const isOwn = source.node!.attribute("final") !== undefined;
  const attribute = isOwn ? "final" : "finalDefault";
  const bearer = isOwn ? source.node! : source.document!.node;
  report.violation(
    "final-type",
    `Cannot derive ${describe(type)} by ${method}: ` +
      `${describe(source)} is final for it`,
    type.node,
    {
      hint: `Use another type, or take "${method}" out of "${attribute}".`,
      related: [related("It is made final here", bearer.attribute(attribute))],
    },
  );
}
