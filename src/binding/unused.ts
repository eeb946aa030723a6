import {
  type Diagnostic,
  related,
  warning,
} from "../diagnostics/diagnostic.ts";
import type { XmlElement } from "../xml/tree.ts";
import type { Declaration } from "./declarations.ts";

export function describeUnused(
  declaration: Declaration,
  target: XmlElement,
): Diagnostic {
  return describeUnusedForeign(declaration.node, target);
}

export function describeUnusedForeign(
  element: XmlElement,
  target: XmlElement,
): Diagnostic {
  return warning(
    "unused-customisation",
    `The ${element.localName} customisation has no effect`,
    element,
    { related: [related("It is attached here", target)] },
  );
}
