/**
 * Every generated name that could clash is checked here, before any Java is
 * written. To "settle" names is to reserve them in their scope, and to rename
 * or report those that are taken. A bean is the class of a complex type.
 */
import type { NameRules } from "../../binding/names/rules.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Binder } from "../bind/binder.ts";
import { reservedNamesOf } from "../bind/existing-base.ts";
import { classFactoryName, elementFactoryName } from "../bind/factories.ts";
import {
  type Bean,
  type BeanProperty,
  type BoundElement,
  type EnumClass,
  type EnumConstant,
  type GeneratedClass,
  nestedName,
  soleValueOf,
} from "../bind/model.ts";
import { fieldNameOf } from "../bind/properties.ts";
import { settleClassNames } from "./class-names.ts";
import {
  type Claimant,
  type NameKind,
  NameScope,
  type Resolution,
} from "./name-scope.ts";
import { checkPackageNames } from "./package-names.ts";

/** Renames what clashes under `autoNameResolution`; otherwise each clash is an error. */
export function resolveClashes(binder: Binder): Diagnostic[] {
  const { model, customisations, options } = binder;
  const resolution: Resolution = {
    automatic: options.autoNameResolution ?? false,
    diagnostics: checkPackageNames(binder),
  };
  const stillClashing = settleClassNames(model, resolution);
  const beans = model.classes.filter((one) => one.kind === "bean");
  settleProperties(beans, binder, resolution);
  for (const one of model.classes) {
    if (one.kind === "enum") settleConstants(one, resolution);
  }
  // A class whose name clashes would be reported again through its factory
  // method.
  const isNamed = (one?: GeneratedClass): boolean =>
    !one || !stillClashing.has(one) && isNamed(one.outer);
  const { names } = customisations;
  settleFactories(
    beans.filter((bean) => !bean.abstract && isNamed(bean)),
    names,
    resolution,
  );
  settleFactories(
    model.elements.filter((one) => isNamed(one.elementClass ?? one.scope)),
    names,
    resolution,
  );
  return resolution.diagnostics;
}

function settleProperties(
  beans: readonly Bean[],
  binder: Binder,
  resolution: Resolution,
): void {
  const { names, global } = binder.customisations;
  const kind = propertyKind(names);
  const scopes = new Map<Bean, NameScope>();
  // `getOtherAttributes` is reserved in each class with an attribute wildcard,
  // and in its superclasses, where a property would clash with it too.
  const wildcarded = new Set(
    beans.filter(({ otherAttributes }) => otherAttributes),
  );
  for (const { base } of wildcarded) {
    if (base?.kind === "bean") wildcarded.add(base);
  }
  // The loop appends subclasses, so each comes after its superclass.
  const downwards = beans.filter(({ base }) => base?.kind !== "bean");
  for (const bean of downwards) {
    const { base, properties } = bean;
    const parent = base?.kind === "bean" ? scopes.get(base) : undefined;
    const scope = new NameScope(
      resolution,
      `class ${nestedName(bean, ".")}`,
      parent,
    );
    if (!parent) scope.reserve(["getClass"], "Object.getClass()");
    for (const name of parent ? [] : reservedNamesOf(binder, bean)) {
      scope.reserve(
        [`get${name}`, `.${fieldNameOf(names, name)}`],
        `the inherited property ${name}`,
      );
    }
    if (global.serializable) {
      scope.reserve([".serialVersionUID"], "the field serialVersionUID");
    }
    if (wildcarded.has(bean)) {
      scope.reserve(
        ["getOtherAttributes"],
        "the map of the attribute wildcard",
      );
    }
    scope.settle(kind, properties);
    if (bean.subclasses.length > 0) scopes.set(bean, scope);
    for (const subclass of bean.subclasses) downwards.push(subclass);
  }
}

function propertyKind(names: NameRules): NameKind<BeanProperty> {
  const isConstant = (one: BeanProperty) =>
    one.kind === "attribute" && one.constant;
  const fieldOf = (one: BeanProperty, name: string) =>
    name === one.name
      ? one.fieldName
      : isConstant(one)
      ? name
      : fieldNameOf(names, name);
  return {
    noun: "property",
    keysOf(property, name) {
      // A key with a leading dot is a field, and any other is a method.
      const keys = [`get${name}`, `.${fieldOf(property, name)}`];
      // The method isSetX would clash with the getter of a boolean named SetX.
      if (property.isSet) keys.push(`isSet${name}`);
      if (name.startsWith("Set") && isFlag(property)) keys.push(`is${name}`);
      if (property.collection && property.collectionType === "indexed") {
        keys.push(`get${name}Length`);
      }
      return keys;
    },
    customisationOf: () => "property",
    alternativeOf: (one) =>
      one.kind === "attribute" && !one.constant
        ? `${one.name}Attribute`
        : undefined,
    rename(property, name) {
      property.fieldName = fieldOf(property, name);
      property.name = name;
    },
  };
}

function isFlag(property: BeanProperty): boolean {
  const target = soleValueOf(property)?.target;
  return !property.collection && target?.kind === "leaf" &&
    target.schemaType === "boolean";
}

const CONSTANT: NameKind<EnumConstant> = {
  noun: "enum constant",
  keysOf: (_, name) => [name],
  customisationOf: () => "typesafeEnumMember",
  rename: (constant, name) => constant.name = name,
};

function settleConstants(bound: EnumClass, resolution: Resolution): void {
  const scope = new NameScope(resolution, `enum ${nestedName(bound, ".")}`);
  scope.reserve(["value"], "the field that holds its value");
  scope.settle(CONSTANT, bound.constants);
}

interface FactoryMethod extends Claimant {
  readonly creates: Bean | BoundElement;
}

const FACTORY: NameKind<FactoryMethod> = {
  noun: "factory method name",
  keysOf: (_, name) => [name],
  customisationOf: () => "factoryMethod",
  rename: ({ creates }, name) => creates.factoryName = name,
};

/**
 * Settles the names of factory methods. It is called separately for classes and
 * for elements: only an element's method takes an argument, so the two kinds
 * overload each other and never clash.
 */
function settleFactories(
  all: readonly (Bean | BoundElement)[],
  names: NameRules,
  resolution: Resolution,
): void {
  for (
    const [packageName, members] of Map.groupBy(all, (one) => one.packageName)
  ) {
    const factories = members.map((creates): FactoryMethod => ({
      creates,
      name: creates.kind === "bean"
        ? classFactoryName(creates)
        : elementFactoryName(names, creates),
      customName: creates.factoryName !== undefined,
      component: creates.kind === "bean"
        ? creates.component
        : creates.declaration,
    }));
    new NameScope(resolution, `the ObjectFactory of package ${packageName}`)
      .settle(FACTORY, factories);
  }
}
