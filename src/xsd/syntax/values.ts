/**
 * The types that the attributes of XSD's own elements have, and helpers that
 * read those elements' attributes and children.
 */
import { checkerOf } from "../../datatypes/checker.ts";
import { collapse, splitList } from "../../datatypes/white-space.ts";
import { isNCName, XSD_NAMESPACE } from "../../xml/names.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import type { XmlElement } from "../../xml/tree.ts";

export interface AttributeValueType {
  /** Takes the collapsed value. */
  readonly accepts: (value: string) => boolean;
  /** What a message says is expected. */
  readonly expected: string;
  /** The legal words, for suggestions. */
  readonly words?: readonly string[];
}

/** Any text, or one that is checked where it is used: a QName, a path, a facet. */
export const TEXT: AttributeValueType = {
  accepts: () => true,
  expected: "text",
};

export const NAME: AttributeValueType = {
  accepts: isNCName,
  expected: "a name with no colon or space that starts with a letter or _",
};

const WHITE_SPACE = /\s/;
const NO_CONTEXT = { scope: NamespaceScope.ROOT };

export const URI: AttributeValueType = {
  accepts: (value) => checkerOf("anyURI").accepts(value, NO_CONTEXT),
  expected: "a URI",
};

export const LANGUAGE: AttributeValueType = {
  accepts: (value) => checkerOf("language").accepts(value, NO_CONTEXT),
  expected: 'a language tag such as "en"',
};

export const BOOLEAN = oneOf("true", "false", "1", "0");

export const COUNT: AttributeValueType = {
  accepts: (value) => /^(?:\+?\d+|-0+)$/.test(value),
  expected: "a whole number from 0",
};

export const MAX_COUNT: AttributeValueType = {
  accepts: (value) => value === "unbounded" || COUNT.accepts(value),
  expected: 'a whole number from 0 or "unbounded"',
  words: ["unbounded"],
};

export const NAMESPACES: AttributeValueType = {
  accepts: (value) =>
    value === "##any" || value === "##other" ||
    splitList(value).every((item) =>
      item === "##targetNamespace" || item === "##local" || URI.accepts(item)
    ),
  expected:
    '"##any", "##other", or a list of URIs, "##targetNamespace" and "##local"',
  words: ["##any", "##other", "##targetNamespace", "##local"],
};

export function oneOf(...words: string[]): AttributeValueType {
  return {
    accepts: (value) => words.includes(value),
    expected: words.map((word) => `"${word}"`).join(" or "),
    words,
  };
}

export function allOrSome(...words: string[]): AttributeValueType {
  return {
    accepts: (value) =>
      value === "#all" || splitList(value).every((w) => words.includes(w)),
    expected: `"#all" or a list of ${words.map((w) => `"${w}"`).join(", ")}`,
    words: ["#all", ...words],
  };
}

/** An attribute's value with white space collapsed. */
export function tokenOf(node: XmlElement, name: string): string | undefined {
  const value = node.get(name);
  return value && asToken(value);
}

/**
 * Collapses white space. Hardly any value has some, and at start-up a regex
 * test is quicker than `collapse`, which V8 has not yet optimised.
 */
export function asToken(value: string): string {
  return WHITE_SPACE.test(value) ? collapse(value) : value;
}

/** A boolean attribute's value, or undefined when it is absent. */
export function flagOf(node: XmlElement, name: string): boolean | undefined {
  const value = tokenOf(node, name);
  return value === undefined ? undefined : value === "true" || value === "1";
}

/**
 * Reads an occurrence count. Only "unbounded" gives `Infinity`; a number stays
 * finite, however many digits it has.
 */
export function occursOf(
  node: XmlElement,
  name: "minOccurs" | "maxOccurs",
): number {
  const value = tokenOf(node, name);
  if (value === undefined) return 1;
  if (value === "unbounded") return Infinity;
  return Math.min(Math.abs(Number(value)), Number.MAX_VALUE);
}

export function isXsd(node: XmlElement, localName: string): boolean {
  return node.localName === localName && node.namespace === XSD_NAMESPACE;
}

/** The first child that is not an annotation. */
export function contentOf({ elements }: XmlElement): XmlElement | undefined {
  for (let i = 0; i < elements.length; i++) {
    if (elements[i].localName !== "annotation") return elements[i];
  }
  return undefined;
}

export function childOf(
  { elements }: XmlElement,
  localName: string,
): XmlElement | undefined {
  for (let i = 0; i < elements.length; i++) {
    if (elements[i].localName === localName) return elements[i];
  }
  return undefined;
}

/** The element as its author wrote it, such as `<xsd:element>`. */
export function tagOf(
  { prefix, localName }: Pick<XmlElement, "prefix" | "localName">,
): string {
  return prefix ? `<${prefix}:${localName}>` : `<${localName}>`;
}
