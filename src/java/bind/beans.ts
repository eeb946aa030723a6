/**
 * Decides which Java class stands for a complex type (JAXB §6.3, §6.7.3): a
 * `Bean`, which this run generates, or an existing class. That may be one which
 * an episode lists: the binding file that an earlier run wrote.
 */
import type { ClassCustomisation } from "../../binding/declarations.ts";
import { error } from "../../diagnostics/diagnostic.ts";
import { clark, type QName } from "../../xml/names.ts";
import type {
  ComplexType,
  ElementDeclaration,
  SimpleType,
} from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import { classType } from "../code/types.ts";
import type { Binder } from "./binder.ts";
import {
  type Bean,
  type Container,
  type ExistingClass,
  extendsOwnType,
  nestedName,
} from "./model.ts";
import { derivedName, existingClass, namespaceOf, place } from "./placement.ts";
import { rootElementOf } from "./root-elements.ts";

interface BeanRequest {
  readonly type: ComplexType | SimpleType;
  /** What the class is named after: the type, or its element. */
  readonly component: ComplexType | SimpleType | ElementDeclaration;
  readonly name: string;
  /** The name for `@XmlType`. */
  readonly typeName?: QName;
  readonly custom?: ClassCustomisation;
  readonly outer?: Container;
  /** The global element that shares the class. */
  readonly element?: ElementDeclaration;
}

/**
 * The class for a complex type, created on first use. `outer` is the class that
 * an anonymous type is used in. The type must not be `xs:anyType`.
 */
export function bindComplexType(
  binder: Binder,
  type: ComplexType,
  outer?: Container,
): Bean | ExistingClass {
  let bound = binder.complexTypes.get(type);
  if (!bound) {
    bound = classOf(binder, type, type.name ? undefined : outer);
    binder.complexTypes.set(type, bound);
  }
  return bound;
}

/**
 * Creates a class with no superclass or properties yet. The binder fills it
 * later.
 */
export function createBean(binder: Binder, request: BeanRequest): Bean {
  const { type, component, element, custom } = request;
  const { customisations } = binder;
  const { name, customName, javadoc, packageName, outer } = place(
    binder,
    request,
  );
  const bean: Bean = {
    kind: "bean",
    name,
    customName,
    component,
    javadoc,
    packageName,
    outer,
    type,
    typeName: request.typeName,
    element,
    // xjc writes no @XmlRootElement when the class customisation is on the
    // type.
    rootElement: !!element &&
      !(custom && custom === customisations.find("class", type)),
    abstract: isAbstract(binder, request),
    implClass: custom?.implClass ? classType(custom.implClass) : undefined,
    factoryName: (customisations.use(
      "factoryMethod",
      extendsOwnType(request) ? undefined : type,
    ) ??
      customisations.use("factoryMethod", component))?.name,
    base: undefined,
    subclasses: [],
    properties: [],
    scoped: undefined,
    ordered: true,
    catchAll: false,
    otherAttributes: undefined,
  };
  binder.add(bean);
  return bean;
}

/**
 * Whether the class is abstract. Where an element and its type have separate
 * classes, each class follows only its own component.
 */
function isAbstract({ customisations }: Binder, request: BeanRequest): boolean {
  const { type, element } = request;
  if (extendsOwnType(request)) return element!.abstract;
  if (type.kind === "complexType" && type.abstract) return true;
  return !!element?.abstract &&
    !(type.name && customisations.find("class", element));
}

function classOf(
  binder: Binder,
  type: ComplexType,
  outer: Container | undefined,
): Bean | ExistingClass {
  const { customisations } = binder;
  const element = rootElementOf(binder, type);
  const custom = customisations.use("class", type) ??
    (type.name ? undefined : customisations.use("class", element));
  if (custom?.ref !== undefined) return existingClass(custom.ref);
  const name = element
    ? derivedName(binder, element, "elementName")
    : typeClassName(binder, type, outer);
  const component = element ?? type;
  const typeName = binder.isReplaced(type) ? undefined : type.name;
  const request = { type, typeName, component, name, custom, outer, element };
  const isLocal = type.owner?.owner !== undefined;
  if (isLocal || binder.generatesClassesFor(namespaceOf(type))) {
    return createBean(binder, request);
  }
  if (type.name || element) reportUnmapped(binder, component);
  // An earlier run generated this class, but episodes omit the anonymous type
  // of an element held in a JAXBElement. So its name is derived again.
  const placed = place(binder, request);
  return {
    kind: "existing",
    type: {
      kind: "class",
      packageName: placed.packageName,
      name: nestedName(placed, "."),
    },
  };
}

function typeClassName(
  binder: Binder,
  type: ComplexType,
  outer: Container | undefined,
): string {
  if (!type.name) {
    return outer?.kind === "elementClass"
      ? "Type"
      : derivedName(binder, type.owner!, "anonymousTypeName");
  }
  // Each definition that xs:redefine replaced keeps a class, as a superclass.
  let prefix = "";
  let newer = binder.schemas.types.get(clark(type.name));
  for (; newer && newer !== type; newer = newer.redefines) prefix += "Original";
  return prefix + derivedName(binder, type, "typeName");
}

/**
 * Reports a class that is needed in a namespace where none may be generated.
 */
function reportUnmapped(
  binder: Binder,
  component: ComplexType | ElementDeclaration,
): void {
  const { namespace } = component.name!;
  binder.diagnostics.push(error(
    "unmapped-class",
    `A class is needed for ${describe(component)}, but its namespace ` +
      `"${namespace}" has map="false" and no binding names an existing class`,
    component.node,
    {
      hint: "Make the episode again from this version of the schema, or " +
        'attach <jaxb:class ref="..."/> here.',
    },
  ));
}
