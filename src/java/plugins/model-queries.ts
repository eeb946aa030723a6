/**
 * Helpers that several plugins use on the model of the generated Java. A bean
 * is the class of a complex type. A note is JSON data that a plugin leaves on a
 * class. The episode, a file that lists the classes for reuse, passes notes on
 * to later runs.
 */
import {
  allClasses,
  type Annotation,
  annotation,
  type ClassType,
  classType,
  type Declaration,
  erased,
  type JavaClass,
  type JavaMethod,
  type JavaModel,
  type JavaProperty,
  type PluginContext,
  typeName,
} from "../plugin.ts";

export function beansOf(model: JavaModel): JavaClass[] {
  return allClasses(model).filter(({ role }) => role === "bean");
}

/** The class's own properties, without the constants. */
export function instancePropertiesOf(
  { properties }: JavaClass,
): JavaProperty[] {
  return properties.filter(({ shape }) => shape !== "constant");
}

/** The superclasses that this run generates, the nearest first. */
export function basesOf({ base }: JavaClass): JavaClass[] {
  const bases: JavaClass[] = [];
  for (let at = base; at; at = at.base) bases.push(at);
  return bases;
}

/** The first annotation that has one of these simple names. */
export function annotationOf(
  { annotations }: Declaration,
  ...names: string[]
): Annotation | undefined {
  return annotations?.find(({ type }) => names.includes(type.name));
}

/** Adds an annotation. The list is copied, since declarations may share one. */
export function addAnnotation(
  target: Pick<Declaration, "annotations">,
  added: Annotation,
): void {
  target.annotations = [...target.annotations ?? [], added];
}

/** The annotation of a property, which another plugin may have moved to its getter. */
export function mappingOf(
  { field, getter }: JavaProperty,
  ...names: string[]
): Annotation | undefined {
  return annotationOf(field, ...names) ??
    (getter && annotationOf(getter, ...names));
}

/**
 * Whether the superclass stands for a complex type, even one of an earlier run.
 * False for one that `xjc:superClass` supplies.
 */
export function extendsComplexType(
  { base, superclass, component }: JavaClass,
): boolean {
  const type = component?.kind === "element" ? component.type : component;
  return base !== undefined ||
    (superclass !== undefined && type?.kind === "complexType" &&
      type.base?.kind === "complexType" && type.base.node !== undefined);
}

/** What a plugin noted on the superclass, whichever run generated that. */
export function noteOnSuperclass(
  { base, superclass }: JavaClass,
  plugin: string,
  { notesOf }: PluginContext,
): unknown {
  return (base ? base.notes : superclass && notesOf(superclass))?.[plugin];
}

export function addNote(
  target: JavaClass,
  plugin: string,
  note: unknown,
): void {
  target.notes = { ...target.notes, [plugin]: note };
}

/** The beans, each after the one that it extends. */
export function beansDownwards(model: JavaModel): JavaClass[] {
  const lines = beansOf(model).flatMap((
    bean,
  ) => [...basesOf(bean).reverse(), bean]);
  return [...new Set(lines)];
}

/** Under `generateValueClass="false"`, the interfaces that declare the accessors again. */
export function interfacesOf(
  model: JavaModel,
): (bean: JavaClass) => JavaClass[] {
  const generated = new Map(
    allClasses(model).filter(({ kind }) => kind === "interface")
      .map((one) => [typeName(one.type), one]),
  );
  return ({ interfaces }) =>
    interfaces.flatMap((type) => generated.get(typeName(type)) ?? []);
}

/** Adds those of the interfaces that the class does not name yet. */
export function addInterfaces(target: JavaClass, ...types: ClassType[]): void {
  const named = target.interfaces.map((type) => typeName(erased(type)));
  target.interfaces.push(
    ...types.filter((type) => !named.includes(typeName(erased(type)))),
  );
}

/** A copy of the method with `@Override`. */
export function overriding(original: JavaMethod): JavaMethod {
  const marker = annotation(classType("java.lang.Override"));
  return { ...original, annotations: [marker, ...original.annotations ?? []] };
}
