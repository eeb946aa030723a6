/**
 * Binds element declarations to Java (JAXB §6.7). An element becomes a class
 * with properties (`Bean`), which it usually shares with its type; a class that
 * exists already; or a `JAXBElement` around its value (`BoundElement`). `scope`
 * is the class that a local element is used in.
 */
import { clark } from "../../xml/names.ts";
import { ANY_TYPE } from "../../xsd/builtins.ts";
import type { ElementDeclaration } from "../../xsd/components.ts";
import { staysDom } from "./alternatives.ts";
import { bindComplexType, createBean } from "./beans.ts";
import type { Binder } from "./binder.ts";
import { OBJECT } from "./builtin-types.ts";
import type {
  Bean,
  BoundElement,
  BoundValue,
  Container,
  ElementClass,
  ExistingClass,
} from "./model.ts";
import { derivedName, existingClass, place } from "./placement.ts";
import { rootElementOf } from "./root-elements.ts";
import { bindSimpleType } from "./simple-types.ts";

/**
 * Binds an element to its class or its `JAXBElement`. Returns undefined for an
 * ordinary local element, which is only a name in a property of `scope`.
 */
export function bindElement(
  binder: Binder,
  declaration: ElementDeclaration,
  scope?: Bean,
): BoundElement | Bean | ExistingClass | undefined {
  const { elements, customisations } = binder;
  if (declaration.owner && !customisations.find("class", declaration)) {
    return undefined;
  }
  let bound = elements.get(declaration);
  if (!bound) {
    bound = create(binder, declaration, declaration.owner && scope);
    elements.set(declaration, bound);
    // xjc builds the properties of an element's class at once, unless the class
    // is customised. The order decides where shared anonymous types are nested.
    if (bound.kind === "bean" && !customisations.find("class", declaration)) {
      binder.completeIfShallow(bound);
    }
  }
  return bound;
}

/** The `JAXBElement` in which a property of `scope` holds a local element. */
export function scopedElement(
  binder: Binder,
  declaration: ElementDeclaration,
  scope: Bean,
): BoundElement {
  const key = clark(declaration.name);
  scope.scoped ??= new Map();
  const element = scope.scoped.get(key) ??
    wrap(binder, declaration, scope, undefined);
  scope.scoped.set(key, element);
  return element;
}

/** How the content of an element is held. */
export function elementValue(
  binder: Binder,
  declaration: ElementDeclaration,
  outer: Container | undefined,
): BoundValue {
  const { type } = declaration;
  if (staysDom(binder, declaration)) return OBJECT;
  if (type.kind === "simpleType") {
    return bindSimpleType(binder, type, { referrer: declaration, outer });
  }
  if (type === ANY_TYPE) return OBJECT;
  return { target: bindComplexType(binder, type, outer) };
}

/** Links each `JAXBElement` with the head of its substitution group. */
export function linkSubstitutes({ elements }: Binder): void {
  for (const [{ substitutionHead }, member] of elements) {
    const head = substitutionHead && elements.get(substitutionHead);
    if (head?.kind === "element" && member.kind === "element") {
      head.substitutes.push(member);
      member.head = head;
    }
  }
}

function create(
  binder: Binder,
  declaration: ElementDeclaration,
  scope: Bean | undefined,
): BoundElement | Bean | ExistingClass {
  const { customisations } = binder;
  const { type } = declaration;
  const custom = customisations.use("class", declaration);
  if (custom?.ref !== undefined) return existingClass(custom.ref);
  const isOwnType = type.kind === "complexType" && type !== ANY_TYPE;
  if (isOwnType && rootElementOf(binder, type) === declaration) {
    if (!custom || !type.name) return bindComplexType(binder, type);
    const name = derivedName(binder, declaration, "elementName");
    return createBean(binder, {
      type,
      component: declaration,
      name,
      custom,
      element: declaration,
    });
  }
  const generated = scope !== undefined ||
    binder.generatesClassesFor(declaration.name.namespace);
  if (!custom && !(generated && customisations.global.generateElementClass)) {
    return wrap(binder, declaration, scope, undefined);
  }
  const elementClass: ElementClass = {
    kind: "elementClass",
    ...place(binder, {
      component: declaration,
      name: derivedName(binder, declaration, "elementName"),
      custom,
      outer: scope,
    }),
    component: declaration,
  };
  if (generated) binder.model.classes.push(elementClass);
  return wrap(binder, declaration, scope, elementClass);
}

/** Binds an element to a `JAXBElement`, or to the subclass `elementClass`. */
function wrap(
  binder: Binder,
  declaration: ElementDeclaration,
  scope: Bean | undefined,
  elementClass: ElementClass | undefined,
): BoundElement {
  const { customisations } = binder;
  const { namespace } = declaration.name;
  const element: BoundElement = {
    kind: "element",
    declaration,
    packageName: scope?.packageName ?? binder.packageOf(namespace),
    scope,
    elementClass,
    value: elementValue(
      binder,
      declaration,
      declaration.type.kind === "complexType" && elementClass || scope,
    ),
    inlineBinary: !!customisations.use("inlineBinaryData", declaration),
    substitutes: [],
    generated: scope !== undefined || binder.generatesClassesFor(namespace),
    factoryName: customisations.use("factoryMethod", declaration)?.name,
  };
  if (element.generated) binder.model.elements.push(element);
  return element;
}
