/** The elements of xjc's binding files for DTDs, and a check of a file against them. */
import {
  type Diagnostic,
  error,
  warning,
} from "../../diagnostics/diagnostic.ts";
import { nearest } from "../../diagnostics/nearest.ts";
import type { XmlElement } from "../../xml/tree.ts";
import { XJC_NAMESPACE } from "../namespaces.ts";

interface BindingElementSyntax {
  /**
   * The allowed attributes. A key ends in `!` if the attribute is required. Its
   * value lists what the attribute may be, or is null if any text will do.
   */
  readonly attributes?: Readonly<Record<string, readonly string[] | null>>;
  readonly children?: readonly string[];
  /**
   * Set for an element that has no effect, here or in xjc, and gives the
   * reason. The content of such an element is not checked.
   */
  readonly ignored?: string;
}

export const ROOT = "xml-java-binding-schema";

const JAXB_1_ONLY = { ignored: "it was meant for JAXB 1" };

const RULES: Readonly<Record<string, BindingElementSyntax>> = {
  [ROOT]: {
    attributes: { version: ["1.0ea2"] },
    children: [
      "options",
      "element",
      "interface",
      "conversion",
      "enumeration",
      "xjc:serializable",
      "xjc:superClass",
      "xjc:noMarshaller",
      "xjc:noUnmarshaller",
      "xjc:noValidator",
      "xjc:noValidatingUnmarshaller",
    ],
  },
  options: { attributes: { package: null } },
  element: {
    attributes: {
      "name!": null,
      "type!": ["class", "value"],
      class: null,
      root: ["true", "false"],
      convert: null,
    },
    children: [
      "attribute",
      "constructor",
      "content",
      "conversion",
      "enumeration",
    ],
  },
  attribute: {
    attributes: {
      "name!": null,
      property: null,
      collection: ["list", "set", "vector"],
      convert: null,
    },
  },
  "constructor": { attributes: { "properties!": null } },
  content: { ignored: "the content model alone decides the properties" },
  interface: { attributes: { "name!": null, "members!": null } },
  conversion: {
    attributes: {
      "name!": null,
      type: null,
      parse: null,
      print: null,
      whitespace: ["preserve", "replace", "collapse"],
    },
  },
  enumeration: { attributes: { "name!": null, "members!": null } },
  "xjc:serializable": { attributes: { uid: null } },
  "xjc:superClass": { attributes: { "name!": null } },
  "xjc:noMarshaller": JAXB_1_ONLY,
  "xjc:noUnmarshaller": JAXB_1_ONLY,
  "xjc:noValidator": JAXB_1_ONLY,
  "xjc:noValidatingUnmarshaller": JAXB_1_ONLY,
};

/**
 * The attributes that xjc accepts but ignores, each with the one value that
 * describes what xjc does anyway. Any other value gets a warning.
 */
const IGNORED_ATTRIBUTES = new Map([
  ["root", "true"],
  ["collection", "list"],
  ["whitespace", "preserve"],
]);

/** The name of an element as `RULES` has it. */
export function keywordOf({ namespace, localName }: XmlElement): string {
  if (namespace === XJC_NAMESPACE) return `xjc:${localName}`;
  return namespace === "" ? localName : `{${namespace}}${localName}`;
}

/** Checks `node`, which must be an element of `RULES`, and its descendants. */
export function checkVocabulary(node: XmlElement): Diagnostic[] {
  const keyword = keywordOf(node);
  const { attributes = {}, children = [], ignored } = RULES[keyword];
  if (ignored) {
    const message = `<${keyword}> has no effect, as in xjc: ${ignored}`;
    return [warning("unused-customisation", message, node)];
  }
  return [
    ...checkAttributes(node, attributes),
    ...node.elements.flatMap((child) =>
      children.includes(keywordOf(child)) ? checkVocabulary(child) : unexpected(
        `<${keywordOf(child)}> is not allowed in <${keyword}>`,
        child,
        keywordOf(child),
        children,
      )
    ),
  ];
}

function checkAttributes(
  node: XmlElement,
  rules: NonNullable<BindingElementSyntax["attributes"]>,
): Diagnostic[] {
  const tag = `<${keywordOf(node)}>`;
  const names = Object.keys(rules).map((key) => key.replace("!", ""));
  const found = names
    .filter((name) => `${name}!` in rules && !node.get(name)?.trim())
    .map((name) =>
      error(
        "invalid-binding",
        `${tag} is missing the attribute "${name}"`,
        node,
      )
    );
  for (const attribute of node.attributes) {
    const { namespace, localName: name, value } = attribute;
    if (namespace !== "") continue;
    const values = rules[name] ?? rules[`${name}!`];
    if (!names.includes(name)) {
      found.push(
        unexpected(`${tag} has no attribute "${name}"`, attribute, name, names),
      );
    } else if (values && !values.includes(value.trim())) {
      found.push(
        unexpected(`"${name}" cannot be "${value}"`, attribute, value, values),
      );
    } else if ((IGNORED_ATTRIBUTES.get(name) ?? value) !== value) {
      const message = `${name}="${value}" has no effect, as in xjc`;
      found.push(warning("unused-customisation", message, attribute));
    }
  }
  return found;
}

function unexpected(
  fault: string,
  place: XmlElement | XmlElement["attributes"][number],
  found: string,
  allowed: readonly string[],
): Diagnostic {
  const guess = nearest(found, allowed);
  const hint = guess
    ? `Did you mean ${guess}?`
    : allowed.length > 0
    ? `Expected ${allowed.join(", ")}.`
    : "Remove it.";
  return error("invalid-binding", fault, place, { hint });
}
