/**
 * What a generated Java class is called, and which package or outer class it
 * goes into (JAXB §6.7, §7.6, §7.7).
 */
import type { NameTransformTarget } from "../../binding/declarations.ts";
import type { QName } from "../../xml/names.ts";
import type {
  Component,
  ElementDeclaration,
  TypeDefinition,
} from "../../xsd/components.ts";
import { classType } from "../code/types.ts";
import type { Binder } from "./binder.ts";
import type { ClassPlacement, Container, ExistingClass } from "./model.ts";

interface Request {
  readonly component: Component;
  /** The name that the class has unless `custom` gives one. */
  readonly name: string;
  /** A class with the name of a type goes into the package of that type. */
  readonly typeName?: QName;
  /** The user's `class` customisation. */
  readonly custom?: { readonly name?: string; readonly javadoc?: string };
  /** The class that an anonymous or local component is used in. */
  readonly outer?: Container;
}

export function place(binder: Binder, request: Request): ClassPlacement {
  const { component, custom, outer } = request;
  const { options, customisations } = binder;
  const packageName = outer?.packageName ??
    binder.packageOf(request.typeName?.namespace ?? namespaceOf(component));
  const holder = holderOf(binder, request);
  const name = custom?.name === undefined
    ? request.name
    : customisations.global.enableJavaNamingConventions
    ? binder.names.className(custom.name)
    : custom.name;
  return {
    name: holder
      ? name
      : options.classNameAllocator?.(packageName, name) ?? name,
    customName: custom?.name !== undefined,
    component,
    javadoc: custom?.javadoc,
    packageName,
    outer: holder,
  };
}

/**
 * The class that this one is nested in, if any. Even with
 * `localScoping="toplevel"`, an element class holds its `Type` class and all
 * the classes within that.
 */
function holderOf(
  { customisations }: Binder,
  { outer, custom }: Request,
): Container | undefined {
  if (customisations.global.localScoping === "nested") return outer;
  if (outer?.kind === "bean") return outer.outer;
  return custom ? undefined : outer;
}

/** The class name of an XML name, with the affixes of `nameXmlTransform`. */
export function derivedName(
  binder: Binder,
  named: ElementDeclaration | TypeDefinition,
  transform: NameTransformTarget,
  xmlName = named.name!.localName,
): string {
  const name = binder.names.className(xmlName);
  const affixes = binder.customisations.schemaBindings.get(namespaceOf(named))
    ?.nameTransforms[transform];
  return affixes ? affixes.prefix + name + affixes.suffix : name;
}

export function existingClass(name: string): ExistingClass {
  return { kind: "existing", type: classType(name) };
}

/** The target namespace of the schema that a component is written in. */
export function namespaceOf(component: Component): string {
  if (component.document) return component.document.targetNamespace;
  const isType = component.kind === "simpleType";
  return (isType && component.name?.namespace) || "";
}
