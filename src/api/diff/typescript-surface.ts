// Lists the types and properties that the TypeScript generator gives with its
// default settings. This "surface" is what `diff` compares between two versions
// of a schema set.
import type { Customisations } from "../../binding/customisations.ts";
import { TypeScriptModel } from "../../typescript/model.ts";
import { ComplexTypes } from "../../typescript/print/complex-types.ts";
import { ElementTypes } from "../../typescript/print/element-types.ts";
import { SimpleTypes } from "../../typescript/print/simple-types.ts";
import { resolveReferences } from "../../typescript/print/text.ts";
import type { ShapeProperty } from "../../typescript/shapes/shape.ts";
import type { SchemaSet, SimpleType } from "../../xsd/components.ts";
import { substitutionGroupOf } from "../../xsd/substitution.ts";
import type { SurfaceMember, SurfaceType } from "./surface.ts";

/** Throws a DiagnosticError if the schemas give no TypeScript. */
export function typescriptSurface(
  schemas: SchemaSet,
  customisations: Customisations,
): SurfaceType[] {
  const model = new TypeScriptModel(schemas, customisations, {});
  const simple = new SimpleTypes(model);
  const elements = new ElementTypes(model, simple);
  const complex = new ComplexTypes(model, simple, elements);
  const keys = new Map(
    [...model.names.types.values()].map((it) => [it.id, it.key]),
  );
  // The printers refer to a declaration by its id. `spelt` replaces each id
  // with the declared name, from `keys`, and drops the runtime's prefix `$.`.
  // Printing can declare further unions, so it first adds those to `keys`.
  let unionsKnown = 0;
  const spelt = (types: readonly string[]): string[] => {
    for (const { declared } of elements.pending.slice(unionsKnown)) {
      keys.set(declared.id, declared.key);
    }
    unionsKnown = elements.pending.length;
    return types.map((type) =>
      resolveReferences(type, (id) => keys.get(id) ?? id)
        .replaceAll("$.", "").replace(/\s+/g, " ").trim()
    );
  };
  const memberOf = (property: ShapeProperty): SurfaceMember => {
    // The substitutes are listed too, because the union type for a substitution
    // group keeps its name when its members change.
    const substitutes = property.elements
      .flatMap((element) => substitutionGroupOf(element).slice(1))
      .map(({ name }) => `<${name.localName}>`);
    return {
      types: [...spelt(complex.valuesOf(property)), ...substitutes],
      isRequired: property.required,
      isList: property.many,
      component: property.source,
    };
  };
  // A simple type has one member, named "", for what it is an alias of.
  const aliasOf = (type: SimpleType): SurfaceMember => ({
    types: spelt(simple.literals(type.datatype) ?? [simple.declare(type)]),
    component: type,
  });
  const declared = [...model.names.types].map((
    [type, { key }],
  ): SurfaceType => ({
    name: key,
    component: type,
    members: new Map(
      type.kind === "simpleType"
        ? [["", aliasOf(type)]]
        : model.shapes.get(type)?.properties.map((
          it,
        ) => [it.name, memberOf(it)]),
    ),
  }));
  // The global elements are listed as the members of one type, `elements`.
  const roots = [...model.names.elementKeys].map(([element, key]) =>
    [key, {
      types: spelt(elements.valueOf(element)),
      component: element,
    }] as const
  );
  return [...declared, { name: "elements", members: new Map(roots) }];
}
