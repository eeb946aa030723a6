/** Which methods `ObjectFactory` has, and what follows `create` in their names. */
import type { NameRules } from "../../binding/names/rules.ts";
import { type Bean, type BoundElement, nestedName } from "./model.ts";

export function isInstantiable({ type, element }: Bean): boolean {
  return !(type.kind === "complexType" && type.abstract) && !element?.abstract;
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
  if (elementClass) return nestedName(elementClass, "");
  return (scope ? nestedName(scope, "") : "") +
    names.className(declaration.name.localName);
}
