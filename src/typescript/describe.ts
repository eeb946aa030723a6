/**
 * Builds the descriptor: the JSON in generated code from which the runtime
 * reads and writes XML. It holds the "grammar", which is the schemas compiled
 * into lists of rules, and a "binding" for each type, which gives its
 * TypeScript name and properties. A type's "shape" is its list of properties.
 */
import { Customisations } from "../binding/customisations.ts";
import {
  type Descriptor,
  ELEMENT_PROPERTY,
  ENTRY_PROPERTY,
  MANY,
  type PropertyRule,
  REQUIRED,
  type TypeBinding,
  WITH_TEXT,
  WITH_WILDCARD,
} from "../runtime/descriptor.ts";
import { cached } from "../collections/cached.ts";
import type {
  ElementDeclaration,
  SchemaSet,
  TypeDefinition,
} from "../xsd/components.ts";
import { describeDtds } from "./describe-dtd.ts";
import { withLowestVersion } from "./descriptor-version.ts";
import { TypeScriptModel } from "./model.ts";
import type { Namespace } from "./names/namespaces.ts";
import type { Shape, ShapeOptions, ShapeProperty } from "./shapes/shape.ts";

/** The descriptor that generated code would hold, without any code. */
export function describeSchemas(
  schemas: SchemaSet,
  options: ShapeOptions = {},
): { descriptor: Descriptor; model: TypeScriptModel } {
  const model = new TypeScriptModel(schemas, new Customisations(), options);
  return { descriptor: descriptorOf(model), model };
}

export function descriptorOf(model: TypeScriptModel): Descriptor {
  const { names, indexed: { grammar, elements, types } } = model;
  const namespaces = [...names.namespaces.values()];
  const binder = new DescriptorBinder(model, namespaces);
  const bindings: TypeBinding[] = [];
  for (const [type, index] of types) bindings[index] = binder.bind(type);
  const entryNames: Record<number, string> = {};
  for (const [element, index] of elements) {
    const name = names.entryNameOf(element);
    if (name !== element.name.localName) entryNames[index] = name;
  }
  return withLowestVersion({
    ...model.integerStrings && { integerStrings: true },
    ...describeDtds(model.schemas, elements.keys()),
    namespaces: namespaces.map(({ uri, prefix, unprefixed }) => ({
      uri,
      prefix,
      unprefixed,
    })),
    elements: [...names.elementKeys]
      .map(([it, key]) => [key, elements.get(it)!]),
    entryNames,
    types: bindings,
    properties: binder.rules,
    grammar,
  });
}

/** Makes the binding of each type. Equal properties share one of `rules`. */
class DescriptorBinder {
  readonly rules: PropertyRule[] = [];
  /** Indexes into `rules`, by the text of the rule. */
  readonly #ruleIndexes = new Map<string, number>();
  /** The same indexes by property, which saves making a rule twice. */
  readonly #indexes = new Map<ShapeProperty, number>();
  readonly #namespaceIndexes: ReadonlyMap<Namespace, number>;

  constructor(private readonly model: TypeScriptModel, all: Namespace[]) {
    this.#namespaceIndexes = new Map(all.map((it, at) => [it, at]));
  }

  bind(type: TypeDefinition): TypeBinding {
    const { names, adapters, shapes } = this.model;
    const declared = names.types.get(type);
    const tag = type.name && names.tagOf(type);
    const isComplex = type.kind === "complexType";
    const shape = isComplex ? shapes.get(type) : undefined;
    const simple = isComplex ? type.simpleType : type;
    return {
      key: declared?.key,
      ns: declared && this.#namespaceIndexes.get(declared.namespace),
      tag: tag === declared?.key ? undefined : tag,
      properties: shape?.properties.map((it) => this.#ruleIndex(it)),
      routes: shape && routesOf(shape),
      unordered: shape?.unordered || undefined,
      adapters: simple && adapters.treeOf(simple),
    };
  }

  #ruleIndex(property: ShapeProperty): number {
    return cached(this.#indexes, property, () => {
      const rule = this.#ruleOf(property);
      const add = () => this.rules.push(rule) - 1;
      return cached(this.#ruleIndexes, rule.join(), add);
    });
  }

  #ruleOf(property: ShapeProperty): PropertyRule {
    const { name, kind, source, many, required, hasWildcard } = property;
    const { elements, attributes } = this.model.indexed;
    const isMixed = kind === ENTRY_PROPERTY && source.kind === "complexType";
    const flags = (many ? MANY : 0) | (required ? REQUIRED : 0) |
      (hasWildcard ? WITH_WILDCARD : 0) | (isMixed ? WITH_TEXT : 0);
    if (source.kind === "attributeUse") {
      return [name, kind, flags, attributes.get(source)!];
    }
    const declarations = kind === ELEMENT_PROPERTY
      ? [representativeOf(property)]
      : property.elements;
    return [name, kind, flags, ...declarations.map((it) => elements.get(it)!)];
  }
}

/**
 * Picks the declaration that allows the most, where several with the same name
 * and type share a property.
 */
function representativeOf({ elements }: ShapeProperty): ElementDeclaration {
  return elements.find(({ nillable }) => nillable) ??
    elements.find(({ valueConstraint }) => !valueConstraint) ?? elements[0];
}

/**
 * For each element or wildcard particle of the content model, in order, the
 * index of the property that holds it: `(a, (b | c)*, d)` gives `[0, 1, 1, 2]`.
 * Undefined when each index equals its position.
 */
function routesOf({ properties }: Shape): number[] | undefined {
  const routes: number[] = [];
  properties.forEach(({ positions }, at) => {
    for (const position of positions) routes[position] = at;
  });
  return routes.every((at, position) => at === position) ? undefined : routes;
}
