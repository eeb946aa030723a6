/** Which methods `ObjectFactory` has, and what follows `create` in their names. */
import type { NameRules } from "../../binding/names/rules.ts";
import {
  type Bean,
  type BoundElement,
  type Container,
  extendsOwnType,
  nestedName,
} from "./model.ts";

export function isInstantiable(bean: Bean): boolean {
  const { type, element } = bean;
  if (element?.abstract) return false;
  return type.kind !== "complexType" || !type.abstract || extendsOwnType(bean);
}

export function classFactoryName(bean: Bean): string {
  return bean.factoryName ?? nestedName(bean, "");
}

export function elementFactoryName(
  names: NameRules,
  element: BoundElement,
): string {
  const { factoryName, elementClass, scope, declaration } = element;
  if (factoryName !== undefined) return factoryName;
  const own = elementClass?.name ?? names.className(declaration.name.localName);
  const outer = elementClass ? elementClass.outer : scope;
  return (outer ? containerName(outer) : "") + own;
}

/** A customised name passes to the elements of a class, but not to the classes in it. */
function containerName(container: Container): string {
  return container.kind === "bean"
    ? classFactoryName(container)
    : nestedName(container, "");
}
