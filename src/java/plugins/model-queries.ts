/** Questions that several plugins ask of the class model. */
import {
  allClasses,
  type Annotation,
  type Declaration,
  type JavaClass,
  type JavaModel,
  type JavaProperty,
} from "../plugin.ts";

export function beansOf(model: JavaModel): JavaClass[] {
  return allClasses(model).filter(({ role }) => role === "bean");
}

/** Its own properties, less the constants. */
export function stateOf({ properties }: JavaClass): JavaProperty[] {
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

/** Gives the declaration a list of its own, since lists may be shared. */
export function addAnnotation(
  target: Pick<Declaration, "annotations">,
  added: Annotation,
): void {
  target.annotations = [...target.annotations ?? [], added];
}
