// Lists the public classes and members that xjc gives with its default
// settings. This "surface" is what `diff` compares between two versions of a
// schema set.
import type { Customisations } from "../../binding/customisations.ts";
import { DiagnosticError, hasErrors } from "../../diagnostics/diagnostic.ts";
import { bind } from "../../java/bind/bind.ts";
import { resolveClashes } from "../../java/clashes/resolve.ts";
import { allClasses, type JavaClass } from "../../java/code/model.ts";
import type { SchemaComponent } from "../../java/code/schema.ts";
import { type JavaType, typeName } from "../../java/code/types.ts";
import { emit } from "../../java/emit/emit.ts";
import { Emitter } from "../../java/emit/emitter.ts";
import type { Component, SchemaSet } from "../../xsd/components.ts";
import { bindAsDtd } from "./dtd-binding.ts";
import type { SurfaceMember, SurfaceType } from "./surface.ts";

/** Throws a DiagnosticError if the schemas cannot be bound to Java. */
export function javaSurface(
  schemas: SchemaSet,
  customisations: Customisations,
): SurfaceType[] {
  const dtd = bindAsDtd(schemas, customisations);
  const binder = dtd?.binder ?? bind(schemas, customisations, {});
  const diagnostics = binder.diagnostics.concat(resolveClashes(binder));
  if (hasErrors(diagnostics)) throw new DiagnosticError(diagnostics);
  const packages = emit(
    new Emitter(customisations, {}, binder.earlier),
    binder,
  );
  const types = allClasses({ packages }).filter(({ role }) =>
    role !== "support"
  )
    .map((javaClass) => ({
      name: javaClass.type.name,
      packageName: javaClass.type.packageName,
      component: componentOf(javaClass),
      members: new Map(
        javaClass.role === "objectFactory"
          ? elementFactories(javaClass, schemas)
          : membersOf(javaClass),
      ),
    }));
  return dtd ? types.map(dtd.withComparedComponents) : types;
}

/**
 * The schema component behind a class or property. The cast is safe because
 * `SchemaComponent` is only the plugins' narrower view of the same object.
 */
function componentOf(
  { component }: { component?: SchemaComponent },
): Component | undefined {
  return component as Component | undefined;
}

/**
 * A type's name without packages, since a change of package is reported once
 * and not at every use.
 */
function spelt(type: JavaType): string {
  return typeName(type).replace(/(?<![\w$.])(?:[a-z_][\w$]*\.)+/g, "");
}

function membersOf(javaClass: JavaClass): [string, SurfaceMember][] {
  const { superclass, properties, constants } = javaClass;
  const members: [string, SurfaceMember][] = [];
  if (superclass) {
    const types = [`a subclass of ${spelt(superclass)}`];
    // The member named "" stands for the class itself.
    members.push(["", { types, component: componentOf(javaClass) }]);
  }
  for (const property of properties) {
    const { getter, field } = property;
    members.push([getter ? `${getter.name}()` : field.name, {
      types: [spelt(getter?.returns ?? field.type)],
      component: componentOf(property),
    }]);
  }
  for (const { name } of constants) {
    members.push([name, { types: [], component: componentOf(javaClass) }]);
  }
  return members;
}

/**
 * The factory methods for global elements. The other factory methods change
 * only with their classes and properties, which are compared already.
 */
function elementFactories(
  { methods }: JavaClass,
  schemas: SchemaSet,
): [string, SurfaceMember][] {
  const plain = (name: string) =>
    name.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
  const elements = new Map(
    [...schemas.elements.values()]
      .map((element) => [plain(`create${element.name.localName}`), element]),
  );
  return methods.flatMap(({ name, parameters }) => {
    const component = elements.get(plain(name));
    if (!component || parameters?.length !== 1) return [];
    return [[`${name}()`, { types: [spelt(parameters[0].type)], component }]];
  });
}
