/**
 * The names of the methods of JAXB's `ObjectFactory`, without their `create`.
 * The class `Order.Line` gives `OrderLine`, and the element `note` within the
 * class `Order` gives `OrderNote`.
 */
import type { NameRules } from "../../binding/names/rules.ts";
import {
  type Bean,
  type BoundElement,
  type Container,
  nestedName,
} from "./model.ts";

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

/**
 * The prefix for the factory methods of a class's elements. A customised
 * factory name applies to those, but not to the methods for its nested classes.
 */
function containerName(container: Container): string {
  return container.kind === "bean"
    ? classFactoryName(container)
    : nestedName(container, "");
}
