/**
 * Binds decorated classes to the runtime, so that it reads XML into their
 * instances and writes them back. Schemas were derived from the classes and
 * then compiled, so each class and field must be matched with the schema
 * component that it became.
 *
 * The runtime works from a "descriptor", which says what property holds each
 * attribute and child. The matches make those properties take the fields'
 * names. Each class then adds its constructor, and converters for its fields.
 */
import { getKnown } from "../collections/get-known.ts";
import { type Context, defineContext } from "../runtime/context.ts";
import { WRAPPED_ITEMS } from "../runtime/descriptor.ts";
import type { ClassBinding, Converter } from "../runtime/plans.ts";
import {
  type ContentProperty,
  isContent,
  isSimple,
  lineageOf,
  type MappedClass,
  type MappedProperty,
  propertiesOf,
  sameName,
  type Type,
} from "../schemagen/model.ts";
import { describeSchemas } from "../typescript/describe.ts";
import type { TypeScriptModel } from "../typescript/model.ts";
import type { PropertySource } from "../typescript/shapes/shape.ts";
import { clark } from "../xml/names.ts";
import type {
  ComplexType,
  ElementDeclaration,
  ModelGroup,
  Particle,
  SchemaSet,
  TypeDefinition,
} from "../xsd/components.ts";
import { converterOf, holdsEntries } from "./conversions.ts";
import type { DecoratedModel } from "./read-classes.ts";

export function bindClasses(
  model: DecoratedModel,
  schemas: SchemaSet,
): Context {
  return new ClassBinder(model, schemas).context();
}

class ClassBinder {
  /**
   * The class behind each complex type. An anonymous class has a definition for
   * each place that uses it.
   */
  readonly #classes = new Map<ComplexType, MappedClass>();
  /** The name of the property for each schema component. */
  readonly #names = new Map<PropertySource, string>();
  /**
   * The particles whose children the runtime must hold as `{ name, value }`,
   * since the field takes several kinds of child.
   */
  readonly #choices = new Set<Particle>();
  /** The declarations of the elements that each property can hold. */
  readonly #elements = new Map<MappedProperty, ElementDeclaration[]>();

  constructor(readonly model: DecoratedModel, readonly schemas: SchemaSet) {}

  context(): Context {
    const { schemas } = this;
    for (const type of this.model.classes.keys()) {
      const { name, element } = type;
      if (name) this.#recordClass(type, getKnown(schemas.types, clark(name)));
      else if (element) {
        this.#recordClass(
          type,
          getKnown(schemas.elements, clark(element)).type,
        );
      }
    }
    for (const [definition, type] of this.#classes) {
      this.#matchClass(type, definition);
    }
    const { descriptor, model: shapes } = describeSchemas(schemas, {
      nameOf: (source) => this.#names.get(source),
      isGrouped: (particle) => this.#choices.has(particle),
    });
    const classes = [...this.#classes].map(([definition, type]) => [
      shapes.names.declarationOf(definition).key,
      this.#bindingOf(type, shapes),
    ]);
    return defineContext(descriptor, { classes: Object.fromEntries(classes) });
  }

  /** Records a class's definition, unless the class became a simple type. */
  #recordClass(type: Type, definition: TypeDefinition): void {
    if (type.kind !== "class" || isSimple(type)) return;
    this.#classes.set(definition as ComplexType, type);
  }

  #matchClass(type: MappedClass, definition: ComplexType): void {
    for (const property of propertiesOf(type)) {
      const source = sourceOf(property, definition);
      if (source) this.#names.set(source, property.sourceName);
    }
    const content = type.properties.filter(isContent);
    if (content.length === 0) return;
    const own = definition.ownParticle!;
    const group = own.term as ModelGroup;
    // The schema has one particle for each property, in order. A lone choice is
    // written without a sequence around it, so it is that particle itself.
    const particles = group.compositor === "choice" ? [own] : group.particles;
    content.forEach((property, i) =>
      this.#matchContent(property, particles[i])
    );
  }

  #matchContent(property: ContentProperty, particle: Particle): void {
    this.#names.set(particle, property.sourceName);
    if (property.wrapper) {
      const wrapper = (particle.term as ElementDeclaration).type as ComplexType;
      [particle] = (wrapper.ownParticle!.term as ModelGroup).particles;
      this.#names.set(particle, WRAPPED_ITEMS);
    }
    const field = getKnown(this.model.fields, property);
    if (holdsEntries(field)) this.#choices.add(particle);
    const leaves = particle.term.kind === "modelGroup"
      ? particle.term.particles
      : [particle];
    const elements = leaves.map(({ term }) => term).filter((term) =>
      term.kind === "element"
    );
    this.#elements.set(property, elements);
    elements.forEach(({ type }, i) => {
      if (!type.name) this.#recordClass(field.values[i].type, type);
    });
  }

  #bindingOf(type: MappedClass, shapes: TypeScriptModel): ClassBinding {
    const target = getKnown(this.model.classes, type);
    const properties: Record<string, Converter> = {};
    for (const property of propertiesOf(type)) {
      const names = this.#elements.get(property)?.map((each) =>
        shapes.entryName(each)
      );
      const converter = converterOf(
        getKnown(this.model.fields, property),
        names ?? [],
        this.model,
      );
      if (converter) properties[property.sourceName] = converter;
    }
    // A subclass stands in the root element of its base, with xsi:type.
    const name = lineageOf(type).find(({ element }) => element)?.element;
    const root = name && this.schemas.elements.get(clark(name));
    return {
      create: () => Reflect.construct(target, []),
      prototype: target.prototype,
      element: root && shapes.entryName(root),
      properties,
    };
  }
}

/**
 * The schema component from which the runtime makes this property. Undefined
 * for child elements, whose particles `#matchContent` finds.
 */
function sourceOf(
  property: MappedProperty,
  definition: ComplexType,
): PropertySource | undefined {
  switch (property.kind) {
    case "attribute":
      return definition.attributeUses.find(({ declaration }) =>
        sameName(declaration.name, property.name)
      );
    case "anyAttribute":
      return definition.attributeWildcard;
    case "value":
      return definition;
    default:
      return property.kind === "references" && property.isMixed
        ? definition
        : undefined;
  }
}
