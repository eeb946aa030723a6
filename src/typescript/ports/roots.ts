/**
 * The option `roots` limits generated code to the listed elements and what they
 * need. For a WSDL, a root that names an operation, or its request element,
 * keeps all the message parts of that operation.
 */
import type { WsdlOperation, WsdlPart } from "../../wsdl/components.ts";
import { readPorts } from "../../wsdl/read.ts";
import { draftElement } from "../../xsd/build/drafts.ts";
import type { ElementDeclaration, SchemaSet } from "../../xsd/components.ts";

export function partsOfOperation(
  { input, output, faults }: WsdlOperation,
): WsdlPart[] {
  return [input, ...output ? [output] : []]
    .flatMap(({ parts, headers }) => [...parts, ...headers])
    .concat(faults.map(({ part }) => part));
}

/**
 * Resolves the roots that name operations. `elements` are the declarations that
 * their parts need, and `others` are the roots still to be looked up as
 * elements.
 */
export function operationRoots(
  roots: readonly string[],
  schemas: SchemaSet,
): { elements: ElementDeclaration[]; others: readonly string[] } {
  if (!schemas.wsdls) return { elements: [], others: roots };
  const isRoot = ({ content: { kind, name } }: WsdlPart) =>
    kind === "element" && (roots.includes(name.localName) ||
      roots.includes(`{${name.namespace}}${name.localName}`));
  const chosen = readPorts(schemas).ports
    .flatMap(({ binding }) => binding.operations)
    .filter(({ name, input }) =>
      roots.includes(name) || input.parts.some(isRoot)
    );
  const elements = chosen.flatMap(partsOfOperation).flatMap(
    ({ name, content }) => {
      if (content.kind === "element") return [content];
      const { node, document } = content;
      if (!node || !document) return [];
      // Only elements can be roots, so a part's type gets a stand-in element.
      return [{ ...draftElement(node, document, name), type: content }];
    },
  );
  const elementNames = new Set(
    [...schemas.elements.values()].map(({ name }) => name.localName),
  );
  const others = roots.filter((root) =>
    elementNames.has(root) || !chosen.some(({ name }) => name === root)
  );
  return { elements, others };
}
