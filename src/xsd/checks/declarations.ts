/** Constraints on element and attribute declarations (§3.2.6, §3.3.6, §3.5.6). */
import { builtinOf, facetsOf } from "../../datatypes/properties.ts";
import { related } from "../../diagnostics/diagnostic.ts";
import { XSI_NAMESPACE } from "../../xml/names.ts";
import type { Build } from "../build/build.ts";
import type {
  AttributeDeclaration,
  AttributeUse,
  ElementDeclaration,
} from "../components.ts";
import { isDerivedFrom } from "../derivation.ts";
import { describe } from "../describe.ts";
import type { SchemaReport } from "../report.ts";
import { headsOf } from "../substitution.ts";
import { checkAlternatives } from "./alternatives.ts";
import { checkValueConstraint, keepsFixedValue } from "./values.ts";

export function checkElement(element: ElementDeclaration, build: Build): void {
  // Its type has an invalid base, so a fault here might only follow from that.
  if (build.faulty.has(element.type)) return;
  checkValueConstraint(element, element.type, build);
  checkNotationType(element, build.report);
  if (element.alternatives) checkAlternatives(element, build.report);
  if (!element.substitutionHead) return;
  for (const head of headsOf(element)) {
    if (isDerivedFrom(element.type, head.type, head.final)) continue;
    refuseMember(element, head, build.report);
  }
}

export function checkAttribute(
  attribute: AttributeDeclaration,
  build: Build,
): void {
  const { name, type, node, document } = attribute;
  checkValueConstraint(attribute, type, build);
  checkNotationType(attribute, build.report);
  const isReserved = name.localName === "xmlns" ||
    (name.namespace === XSI_NAMESPACE && !document?.builtIn);
  if (!isReserved) return;
  build.report.violation(
    "reserved-attribute",
    `The ${describe(attribute)} cannot be declared: ` +
      '"xmlns" and the xsi: namespace are reserved',
    node,
    { hint: "Remove it: every element may have these attributes." },
  );
}

/**
 * Checks the default or fixed value of an `xs:attribute` with a `ref`. It must
 * keep a value that the declaration fixes (au-props-correct.2).
 */
export function checkAttributeReference(use: AttributeUse, build: Build): void {
  const { declaration, valueConstraint } = use;
  const declared = declaration.valueConstraint;
  if (!valueConstraint || valueConstraint === declared) return;
  if (!checkValueConstraint(use, declaration.type, build)) return;
  const { type } = declaration;
  if (!declared || keepsFixedValue({ type, valueConstraint }, declaration)) {
    return;
  }
  build.report.violation(
    "invalid-value-constraint",
    `The ${describe(use)} is fixed to "${declared.value}", ` +
      `so a reference cannot give it the ${valueConstraint.kind} value ` +
      `"${valueConstraint.value}"`,
    use.node?.attribute(valueConstraint.kind),
    {
      hint: "Remove the value from the reference.",
      related: [related("It is fixed here", declaration.node)],
    },
  );
}

/** e-props-correct.4. */
function refuseMember(
  member: ElementDeclaration,
  head: ElementDeclaration,
  report: SchemaReport,
): void {
  const isFinal = isDerivedFrom(member.type, head.type);
  const reason = isFinal
    ? `the head is final for ${[...head.final].join(" and ")}`
    : `${describe(member.type)} is not derived from ${describe(head.type)}`;
  report.violation(
    "invalid-substitution",
    `The ${describe(member)} cannot substitute for ${
      describe(head)
    }: ${reason}`,
    member.node?.attribute("substitutionGroup"),
    {
      hint: isFinal
        ? `Give it the head's own type, or change the head's "final".`
        : "Give it the head's type, or one derived from that.",
      related: [related("The head is here", head.node)],
    },
  );
}

/** enumeration-required-notation (Datatypes §3.2.19). */
function checkNotationType(
  declaration: ElementDeclaration | AttributeDeclaration,
  report: SchemaReport,
): void {
  const { type } = declaration;
  if (type.kind !== "simpleType" || builtinOf(type.datatype) !== "NOTATION") {
    return;
  }
  // XSD 1.1 allows the built-in xs:NOTATION itself, which has no `node`. It
  // refuses only a restriction that enumerates nothing.
  if (report.version === "1.1" && !type.node) return;
  if (facetsOf(type.datatype).enumeration) return;
  report.violation(
    "notation-without-enumeration",
    `The ${describe(declaration)} uses xs:NOTATION without an enumeration`,
    declaration.node,
    { hint: "Restrict xs:NOTATION to the names of declared notations." },
  );
}
