/**
 * Builds the Java property that holds a set of elements and wildcards (JAXB
 * §6.12.5 to §6.12.7). An "element" property holds plain values. A "reference"
 * property holds objects that know their element's name, such as `JAXBElement`s
 * and DOM elements. `bean` is the class that gets the property.
 */
import { clark } from "../../xml/names.ts";
import type {
  ElementDeclaration,
  Particle,
  Term,
} from "../../xsd/components.ts";
import { modelGroupOf } from "../../xsd/particles.ts";
import { typeName } from "../code/types.ts";
import { substitutesByOtherHeads } from "./alternatives.ts";
import type { Binder } from "./binder.ts";
import { convertedValue } from "./conversions.ts";
import { bindElement, elementValue, scopedElement } from "./elements.ts";
import type {
  Bean,
  BeanProperty,
  BoundElement,
  BoundValue,
  ExistingClass,
  ReferenceProperty,
} from "./model.ts";
import type { Occurrence } from "./occurrence.ts";
import {
  propertyBase,
  propertyBindingOf,
  type PropertyRequest,
  setting,
} from "./properties.ts";
import { hasSubstitutes } from "./root-elements.ts";

interface ElementMember {
  readonly declaration: ElementDeclaration;
  /**
   * The element's class or `JAXBElement`; missing for an ordinary local one.
   */
  readonly bound?: BoundElement | Bean | ExistingClass;
  readonly value: BoundValue;
}

/** The elements and wildcard that some particles match, each name once. */
export interface ElementMembers {
  readonly elements: ElementMember[];
  /**
   * `lax` gives the classes of known elements, and `skip` only DOM elements.
   */
  wildcard?: "lax" | "skip";
}

export function membersOf(
  binder: Binder,
  bean: Bean,
  particles: readonly Particle[],
): ElementMembers {
  const members: ElementMembers = { elements: [] };
  for (const particle of distinctLeavesOf(binder, particles)) {
    const { term } = particle;
    if (term.kind === "element" && !isDom(binder, particle)) {
      members.elements.push(memberOf(binder, bean, particle, term));
      for (const other of substitutesByOtherHeads(term)) {
        if (members.elements.some(({ declaration }) => declaration === other)) {
          continue;
        }
        members.elements.push(memberOf(binder, bean, particle, other));
      }
    } else {
      members.wildcard = givesObjects(binder, particle) ? "lax" : "skip";
    }
  }
  return members;
}

/**
 * The particles of elements, wildcards and DOM content within these. Only the
 * first particle with each element name is kept.
 */
export function distinctLeavesOf(
  binder: Binder,
  particles: readonly Particle[],
): readonly Particle[] {
  if (particles.length === 1 && !modelGroupOf(particles[0].term)) {
    return particles;
  }
  const leaves: Particle[] = [];
  const seen = new Set<Term | string>();
  const visit = (particle: Particle) => {
    const { term } = particle;
    const key = term.kind === "element" ? clark(term.name) : term;
    if (seen.has(key)) return;
    seen.add(key);
    const group = isDom(binder, particle) ? undefined : modelGroupOf(term);
    if (group) group.particles.forEach(visit);
    else leaves.push(particle);
  };
  particles.forEach(visit);
  return leaves;
}

/**
 * Whether a wildcard unmarshals known elements to their classes instead of DOM.
 * The wildcard of `xs:anyType`, recognised by having no node, does not.
 */
function givesObjects(binder: Binder, particle: Particle): boolean {
  const { term } = particle;
  if (term.kind !== "wildcard" || !term.node || isDom(binder, particle)) {
    return false;
  }
  return term.processContents !== "skip";
}

/** Whether a `dom` customisation is on the particle, its term or the type of that. */
export function isDom({ customisations }: Binder, particle: Particle): boolean {
  if (customisations.attached.size === 0) return false;
  const { term } = particle;
  return !!(customisations.use("dom", particle) ??
    customisations.use("dom", term) ??
    (term.kind === "element" && customisations.use("dom", term.type)));
}

/**
 * The property for some elements. It holds plain values if each value's type
 * tells which element it came from, and `JAXBElement`s otherwise.
 */
export function elementsProperty(
  binder: Binder,
  bean: Bean,
  members: ElementMembers,
  request: Pick<PropertyRequest, "component" | "name"> & Occurrence,
): BeanProperty {
  const { elements } = members;
  const { component, name, required, max } = request;

  const wanted = setting(binder, component, "generateElementProperty") ??
    binder.customisations.global.generateElementProperty;
  const wraps = needsNames(binder, members, request) ||
    (wanted ?? elements.some((member) => prefersWrapper(member, request)));
  // In xjc, a sole element of a list type gives a list property, even when its
  // value is wrapped in a JAXBElement.
  const sole = elements.length === 1 && !members.wildcard
    ? elements[0]
    : undefined;
  const collection = max > 1 ||
    sole?.value.list === true && !hasSubstitutes(sole.declaration);
  const shape = { component, name, required, collection };
  return wraps
    ? referenceProperty(binder, bean, members, shape)
    : Object.assign(
      propertyBase(binder, shape),
      { kind: "element", elements } as const,
    );
}

export function referenceProperty(
  binder: Binder,
  bean: Bean,
  { elements, wildcard }: ElementMembers,
  request: PropertyRequest & Partial<Pick<ReferenceProperty, "mixed">>,
): ReferenceProperty {
  return {
    kind: "reference",
    ...propertyBase(binder, request),
    elements: elements.map(({ declaration, bound }) => {
      // JAXB finds the name of such an element on its class.
      if (bound?.kind === "bean") bound.rootElement = true;
      return {
        name: declaration.name,
        declaration,
        target: bound ?? scopedElement(binder, declaration, bean),
      };
    }),
    wildcard,
    mixed: request.mixed ?? false,
  };
}

function memberOf(
  binder: Binder,
  bean: Bean,
  particle: Particle,
  declaration: ElementDeclaration,
): ElementMember {
  const bound = bindElement(binder, declaration, bean);
  if (!bound) {
    return { declaration, value: elementValue(binder, declaration, bean) };
  }
  if (bound.kind !== "element") {
    return { declaration, bound, value: { target: bound } };
  }
  const conversion = declaration.type.kind === "simpleType" &&
    propertyBindingOf(binder, particle)?.javaType;
  const value = conversion
    ? convertedValue(binder, conversion, declaration.type, bean.packageName)
    : bound.value;
  return { declaration, bound, value };
}

/**
 * Whether each value must carry its element's name, because JAXB could not
 * write the XML back from plain values. That is so for two elements of one Java
 * type, for example, or for an element that has substitutes.
 */
function needsNames(
  binder: Binder,
  { elements, wildcard }: ElementMembers,
  { max }: Occurrence,
): boolean {
  const several = elements.length > 1;
  const lossy = ({ declaration, value }: ElementMember) =>
    hasSubstitutes(declaration) ||
    binder.customisations.use("substitutable", declaration) !== undefined ||
    several && value.adapter !== undefined ||
    (several || max > 1) && (value.list || value.id !== undefined);
  if (wildcard || elements.some(lossy)) return true;
  if (!several) return false;
  const types = elements.map(({ value: { target } }) =>
    target.kind === "leaf" ? typeName(target.type) : target
  );
  const mimeTypes = elements.flatMap(({ value }) => value.mimeType ?? []);
  return new Set(types).size < types.length || new Set(mimeTypes).size > 1;
}

/**
 * Whether the element is held in a `JAXBElement` if no customisation decides.
 */
function prefersWrapper(
  { declaration, bound }: ElementMember,
  { required, max }: Occurrence,
): boolean {
  if (bound?.kind === "element") return bound.elementClass !== undefined;
  // Null alone could not tell a missing element from a nil one.
  return declaration.nillable && !required && max === 1;
}
