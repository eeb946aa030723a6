/**
 * Reports bindings that match nothing in the DTD, and warns of content that
 * xjc's way of binding loses.
 */
import {
  childrenOf,
  type DtdBindings,
  nameOf,
} from "../../binding/dtd/read.ts";
import {
  type Diagnostic,
  error,
  warning,
} from "../../diagnostics/diagnostic.ts";
import { nearest } from "../../diagnostics/nearest.ts";
import type { ElementDeclaration } from "../../xsd/components.ts";
import { contentOf, usesOf } from "./element-groups.ts";

/** Checks a binding file's `<element>`s against `known`, the DTD's elements. */
export function checkBindings(
  bindings: DtdBindings,
  known: readonly ElementDeclaration[],
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const byName = new Map(
    known.map((element) => [element.name.localName, element]),
  );
  const hintFor = (name: string, names: string[]) => {
    const guess = nearest(name, names);
    return guess ? { hint: `Did you mean ${guess}?` } : undefined;
  };
  for (const [name, node] of bindings.elements) {
    const element = byName.get(name);
    if (!element) {
      const message = `The DTD has no element <${name}>`;
      diagnostics.push(
        error(
          "invalid-binding",
          message,
          node,
          hintFor(name, [...byName.keys()]),
        ),
      );
      continue;
    }
    if (node.attribute("convert") && contentOf(element) !== "text") {
      const message = `<${name}> holds no text to convert`;
      diagnostics.push(warning("unused-customisation", message, node));
    }
    const declared = usesOf(element).map((use) =>
      use.declaration.name.localName
    );
    for (const child of childrenOf(node, "attribute")) {
      if (declared.includes(nameOf(child))) continue;
      const message = `<${name}> has no attribute "${nameOf(child)}"`;
      diagnostics.push(
        warning(
          "unused-customisation",
          message,
          child,
          hintFor(nameOf(child), declared),
        ),
      );
    }
  }
  return diagnostics;
}

export function warnOfMixed(
  known: readonly ElementDeclaration[],
): Diagnostic[] {
  const [first, ...others] = known.filter((element) =>
    contentOf(element) === "text" && element.type.kind === "complexType" &&
    element.type.contentKind === "mixed"
  );
  if (!first) return [];
  const more = others.length > 0 ? ` and ${others.length} more` : "";
  return [warning(
    "mixed-content-as-text",
    `The mixed content of <${first.name.localName}>${more} is bound to a ` +
      "String, as in xjc, so JAXB drops the elements in it",
    first.node,
    {
      hint:
        "To keep them, generate from an XML Schema, or generate TypeScript.",
    },
  )];
}
