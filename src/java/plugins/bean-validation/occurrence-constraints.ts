/**
 * Adds the Bean Validation constraints for a content model to a Java class:
 * `@NotNull`, `@Size` on lists, and a test method for choices and optional
 * groups. What they cannot check goes into `unchecked`, to be warned of.
 *
 * A property is `wrapped` if `@XmlElementWrapper` has replaced a class by the
 * one list in it. Content "is countable" if each of its particles has a
 * property to itself, so that their counts apply to the properties.
 */
import { java, type JavaField, type JavaProperty } from "../../plugin.ts";
import {
  addAnnotation,
  instancePropertiesOf,
  mappingOf,
} from "../model-queries.ts";
import { sizeOf } from "./facet-constraints.ts";
import {
  groupTestsOf,
  hasInnerOrder,
  isBoundOneToOne,
  rangeOf,
} from "./occurrences.ts";
import { type ClassConstraints, holdsListItems } from "./class-constraints.ts";

export function addOccurrenceConstraints(owner: ClassConstraints): void {
  const { component } = owner.bean;
  const properties = instancePropertiesOf(owner.bean).filter(({ shape }) =>
    shape !== "map"
  );
  const content = properties.length > 0 ? component?.ownParticle : undefined;
  const isCountable = content !== undefined &&
    isBoundOneToOne(content, properties);
  for (const property of properties) {
    addOccurrence(owner, property, isCountable);
  }
  // A restriction only inherits properties, so its tighter rules go unchecked.
  const restricts = component?.derivation === "restriction" &&
    component.base?.node;
  if (
    component?.kind === "complexType" && restricts && properties.length === 0
  ) {
    owner.run.unchecked.add(component);
  }
  if (
    !content ||
    properties.some((one) => mappingOf(one, "XmlMixed") && !one.wrapped)
  ) return;
  if (!isCountable) owner.run.unchecked.add(content);
  const tests = isCountable ? groupTestsOf(content, properties) : [];
  if (tests.length === 0) return;
  owner.addTest(
    `${owner.bean.name}Content`,
    "must have the elements that its choices and groups ask for",
    java`return ${tests.join("\n                && ")};`,
  );
}

function addOccurrence(
  owner: ClassConstraints,
  property: JavaProperty,
  isCountable: boolean,
): void {
  const { field, component, required, shape, wrapped } = property;
  const isNillable = component?.term?.nillable &&
    !mappingOf(property, "XmlElementRef");
  const isMixed = mappingOf(property, "XmlMixed");
  const mayBeNull = isMixed && !wrapped ||
    isNillable && (shape === "single" || wrapped) ||
    // JAXB may leave the list of an empty text unset.
    mappingOf(property, "XmlValue") && shape !== "single";
  if (
    required && !mayBeNull &&
    owner.run.settings.generateNotNullAnnotations !== "false"
  ) {
    addAnnotation(
      field,
      owner.constraint("NotNull", { message: messageFor(owner, field) }),
    );
  }
  const particle = (wrapped ?? property).component;
  if (particle?.kind !== "particle") {
    const content = particle?.particle;
    if (
      isMixed && content &&
      (hasInnerOrder(content) || rangeOf(content)[0] > 0)
    ) {
      owner.run.unchecked.add(content);
    }
    return;
  }
  if (hasInnerOrder(particle) && shape !== "single") {
    owner.run.unchecked.add(particle);
  }
  if (shape === "single" || holdsListItems(property)) return;
  if (!isCountable && !wrapped) return;
  const [min, max] = rangeOf(particle);
  const isAlwaysThere = wrapped ? required && !isNillable : required;
  for (const size of sizeOf(isAlwaysThere ? min : 0, max, owner)) {
    addAnnotation(field, size);
  }
}

/** The message of `@NotNull`, as the plugin's option asks for it. */
function messageFor(
  owner: ClassConstraints,
  { name }: JavaField,
): string | undefined {
  const custom = owner.run.settings.notNullAnnotationsCustomMessages ??
    "false";
  const standard = `{${owner.run.root}.constraints.NotNull.message}`;
  if (custom === "false") return undefined;
  if (custom === "true") return standard;
  if (custom === "FieldName") return `${name} ${standard}`;
  if (custom === "ClassName") return `${owner.bean.name}.${name} ${standard}`;
  return custom.split("{ClassName}").join(owner.bean.name).split("{FieldName}")
    .join(name);
}
