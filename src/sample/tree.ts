/**
 * A sample document that is being generated from a schema. Its parts know their
 * declarations, so that a later "repair" can change them until it is valid. A
 * document that is made to show one schema change marks what must stay.
 */
import type { Datatype } from "../datatypes/datatype.ts";
import type { QName } from "../xml/names.ts";
import type { ElementDeclaration, TypeDefinition } from "../xsd/components.ts";

export interface SampleValue {
  text: string;
  readonly datatype: Datatype;
  /** The local name of the element or attribute that holds the value. */
  readonly holderName: string;
  /**
   * Whether a repair must leave the text alone, because the schema fixes it or
   * the document exists to show it.
   */
  isFixed: boolean;
}

export interface SampleAttribute {
  readonly name: QName;
  readonly value: SampleValue;
  readonly isOptional: boolean;
}

export interface SampleElement {
  readonly declaration: ElementDeclaration;
  parent?: SampleElement;
  type: TypeDefinition;
  hasXsiType: boolean;
  isNil: boolean;
  attributes: SampleAttribute[];
  children: SampleElement[];
  /** Simple content, or the text before the children of mixed content. */
  value?: SampleValue;
  /** Whether the parent's content model holds without it. */
  isOptional: boolean;
  /**
   * What a repair must not change, because the document exists to show it: the
   * list of children or, with "structure", the attributes as well.
   */
  kept?: "children" | "structure";
}

/** The element and its descendants, in document order. */
export function elementsIn(root: SampleElement): SampleElement[] {
  const found: SampleElement[] = [];
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    found.push(next);
    const { children } = next;
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
  return found;
}

export function valuesOf({ attributes, value }: SampleElement): SampleValue[] {
  const values = attributes.map((attribute) => attribute.value);
  return value ? [...values, value] : values;
}

export function setChildren(
  parent: SampleElement,
  children: SampleElement[],
): void {
  parent.children = children;
  for (const child of children) child.parent = parent;
}

export function detach(element: SampleElement): void {
  const { parent } = element;
  if (parent) parent.children = parent.children.filter((it) => it !== element);
}

/**
 * Removes the attribute that has this value, if it is optional. Says whether it
 * did.
 */
export function dropValue(element: SampleElement, value: SampleValue): boolean {
  const { attributes, kept } = element;
  const attribute = attributes.find((it) => it.value === value);
  if (!attribute?.isOptional || kept === "structure") return false;
  element.attributes = attributes.filter((it) => it !== attribute);
  return true;
}
