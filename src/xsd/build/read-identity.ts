/** Reads `xs:key`, `xs:keyref` and `xs:unique` (Structures §3.11). */
import { related } from "../../diagnostics/diagnostic.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type {
  ElementDeclaration,
  IdentityConstraint,
  IdentityPath,
} from "../components.ts";
import { describe } from "../describe.ts";
import { parseIdentityPath } from "../syntax/identity-path.ts";
import { childOf, tokenOf } from "../syntax/values.ts";
import type { DocumentContext } from "./context.ts";
import { type Draft, EMPTY_LIST } from "./drafts.ts";
import { xpathDefaultNamespaceOf } from "./read-tests.ts";

export function readIdentityConstraints(
  element: XmlElement,
  context: DocumentContext,
): readonly IdentityConstraint[] {
  let found: IdentityConstraint[] | undefined;
  for (let i = 0; i < element.elements.length; i++) {
    const node = element.elements[i];
    const category = node.localName;
    if (category === "key" || category === "keyref" || category === "unique") {
      if (context.isXsd11 && node.attribute("ref")) continue;
      found ??= [];
      found.push(readConstraint(node, category, context));
    }
  }
  return found ?? EMPTY_LIST;
}

/**
 * Adds the constraints that an element refers to by `ref` (XSD 1.1,
 * src-identity-constraint.5). It must run after all constraints are read.
 */
export function resolveConstraintReferences(
  element: Draft<ElementDeclaration>,
  context: DocumentContext,
): void {
  for (const node of element.node?.elements ?? EMPTY_LIST) {
    const constraint = context.resolve("identityConstraints", node, "ref");
    if (!constraint || element.identityConstraints.includes(constraint)) {
      continue;
    }
    element.identityConstraints = [...element.identityConstraints, constraint];
    if (constraint.category === node.localName) continue;
    context.report.violation(
      "invalid-constraint-reference",
      `An xs:${node.localName} cannot refer to ${describe(constraint)}`,
      node,
      {
        hint: `Write xs:${constraint.category} here too.`,
        related: [related("It refers to this", constraint.node)],
      },
    );
  }
}

/**
 * Links a keyref to its key (c-props-correct). Keys are declared inside
 * elements, so this must run after all elements are read.
 */
export function resolveKeyReference(
  keyref: Draft<IdentityConstraint>,
  context: DocumentContext,
): void {
  const key = context.resolve("identityConstraints", keyref.node!, "refer");
  if (!key) return;
  const fault = key.category === "keyref"
    ? "it must refer to a key or a unique constraint"
    : key.fields.length !== keyref.fields.length &&
      `it has ${keyref.fields.length} fields and that has ${key.fields.length}`;
  if (!fault) {
    keyref.referencedKey = key;
    return;
  }
  context.report.violation(
    "invalid-keyref",
    `The ${describe(keyref)} cannot refer to ${describe(key)}: ${fault}`,
    keyref.node,
    {
      hint:
        "Refer to a key or unique constraint with the same fields, in order.",
      related: [related("It refers to this", key.node)],
    },
  );
}

function readConstraint(
  node: XmlElement,
  category: IdentityConstraint["category"],
  context: DocumentContext,
): IdentityConstraint {
  const { document } = context;
  const localName = tokenOf(node, "name")!;
  const constraint: IdentityConstraint = {
    kind: "identityConstraint",
    node,
    document,
    name: { namespace: document.targetNamespace, localName },
    category,
    selector: readPath(childOf(node, "selector")!, context),
    fields: node.elements.filter((child) => child.localName === "field")
      .map((field) => readPath(field, context)),
    referencedKey: undefined,
  };
  context.build.symbols.enter(constraint);
  context.drafts.identityConstraints.push(constraint);
  return constraint;
}

function readPath(node: XmlElement, context: DocumentContext): IdentityPath {
  const text = tokenOf(node, "xpath")!;
  const isField = node.localName === "field";
  const alternatives = parseIdentityPath(
    text,
    node.scope,
    isField,
    xpathDefaultNamespaceOf(node, context),
  );
  if (typeof alternatives !== "string") return { text, alternatives };
  context.report.violation(
    "invalid-identity-path",
    `"${text}" is not a valid ${node.localName}: ${alternatives}`,
    node.attribute("xpath"),
    {
      hint: 'XSD allows only child steps, such as "a/p:b", ".//a" or "a|*"; ' +
        'a field may end in "@name".',
    },
  );
  return { text, alternatives: EMPTY_LIST };
}
