import { nearest } from "../../diagnostics/nearest.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { SchemaSet } from "../../xsd/components.ts";
import { rootOf } from "./locations.ts";
import { descendantsOf, type Path } from "./plain-path.ts";

/**
 * A hint that gives the likeliest reason why a binding file's XPath selects
 * nothing in a schema. `path` is the compiled `expression`, and `contexts` are
 * the elements that it was evaluated from.
 */
export function explainNoMatch(
  expression: string,
  path: Path,
  contexts: readonly XmlElement[],
  schemas: SchemaSet,
): string | undefined {
  if (contexts.length === 0) {
    return "Name the schema that it looks in with schemaLocation.";
  }
  const elements = [...new Set(contexts.map(rootOf))].flatMap((root) =>
    descendantsOf(root, [root])
  );
  const elsewhere = schemas.documents.find(({ node }) =>
    !contexts.includes(node) && path(node, node).length > 0
  );
  return elsewhere
    ? `It matches in ${elsewhere.node.file}: name that file in schemaLocation.`
    : misspeltName(expression, elements) ?? misspeltValue(expression, elements);
}

/** Looks for a step such as `xs:elment`, or one that lacks its prefix. */
function misspeltName(
  expression: string,
  elements: readonly XmlElement[],
): string | undefined {
  const names = new Set(elements.map(({ localName }) => localName));
  const steps = expression.replace(/\[[^\]]*\]/g, "").split("/");
  for (const step of steps.map((text) => text.trim())) {
    if (names.has(step)) return `Give ${step} a prefix, as in xs:${step}.`;
    const [, name] = /^[\w.-]+:([\w.-]+)$/.exec(step) ?? [];
    const meant = name && !names.has(name) && nearest(name, names);
    if (meant) return `Did you mean "${meant}" for "${name}"?`;
  }
  return undefined;
}

/** Looks for a test such as `[@name='Ordr']` whose value no element has. */
function misspeltValue(
  expression: string,
  elements: readonly XmlElement[],
): string | undefined {
  const tests = expression.matchAll(/(\w*)\[\s*@([\w-]+)\s*=\s*(['"])(.*?)\3/g);
  for (const [, step, name, , value] of tests) {
    const values = elements
      .filter(({ localName }) => step === "" || localName === step)
      .flatMap((element) => element.get(name) ?? []);
    if (values.includes(value)) continue;
    const meant = nearest(value, values);
    return meant
      ? `Did you mean @${name}='${meant}'?`
      : `No ${step || "element"} in ${
        elements[0].file
      } has ${name}="${value}".`;
  }
  return undefined;
}
