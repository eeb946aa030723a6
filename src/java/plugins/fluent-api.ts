import { method } from "../emit/accessors.ts";
import { OVERRIDE, SUPPRESS_WARNINGS } from "../emit/jdk.ts";
import {
  annotation,
  block,
  classType,
  erased,
  java,
  type JavaClass,
  type JavaMethod,
  type JavaParameter,
  type JavaPlugin,
  type JavaProperty,
  type Statement,
  typeName,
} from "../plugin.ts";
import { addAnnotation, basesOf, beansOf } from "./model-queries.ts";

const COLLECTIONS = classType("java.util.Collections");

/** Adds `withX` methods, which return `this` as the class they are called on. */
export default function fluentApi(): JavaPlugin {
  return {
    name: "fluent-api",
    run(model) {
      const beans = beansOf(model);
      const own = new Map(beans.map((bean) => [bean, ownMethods(bean)]));
      for (const bean of beans) {
        const inherited = basesOf(bean).flatMap((base) => own.get(base) ?? [])
          .map((original) => overriding(original, bean));
        const methods = [...own.get(bean)!, ...inherited];
        // A property may be declared again in a subclass.
        const distinct = Map.groupBy(methods, overloadOf).values();
        for (const [first] of distinct) bean.methods.push(first);
      }
    },
  };
}

function overloadOf({ name, parameters }: JavaMethod): string {
  return `${name} ${typeName(erased(parameters![0].type))}`;
}

function ownMethods(bean: JavaClass): JavaMethod[] {
  const setters = new Map(
    bean.methods.filter(({ parameters }) => parameters?.length === 1)
      .map(({ name, parameters }) => [name, parameters![0]]),
  );
  return bean.properties.flatMap((property) => {
    const fluent = (parameter: JavaParameter, effect: Statement) =>
      method(
        `with${property.name}`,
        bean.type,
        [parameter],
        effect,
        java`return this;`,
      );
    const methods = property.shape === "list" ? adders(property, fluent) : [];
    const set = setters.get(`set${property.name}`);
    if (!set) return methods;
    const call = java`set${property.name}(${set.name});`;
    return [...methods, fluent({ name: set.name, type: set.type }, call)];
  });
}

function adders(
  { getter, itemType }: JavaProperty,
  fluent: (parameter: JavaParameter, effect: Statement) => JavaMethod,
): JavaMethod[] {
  if (!getter || !itemType) return [];
  const given = (effect: Statement) => block(java`if (values != null)`, effect);
  const ofItems = fluent(
    { name: "values", type: itemType, varargs: true },
    given(java`${COLLECTIONS}.addAll(${getter.name}(), values);`),
  );
  if (typeName(erased(itemType)) !== typeName(itemType)) {
    const value = ["unchecked", "varargs"];
    addAnnotation(ofItems, annotation(SUPPRESS_WARNINGS, { value }));
  }
  const ofCollection = fluent(
    { name: "values", type: classType("java.util.Collection", itemType) },
    given(java`${getter.name}().addAll(values);`),
  );
  return [ofItems, ofCollection];
}

function overriding(original: JavaMethod, subclass: JavaClass): JavaMethod {
  const [{ name }] = original.parameters!;
  return {
    ...original,
    returns: subclass.type,
    annotations: [annotation(OVERRIDE), ...original.annotations ?? []],
    body: [java`super.${original.name}(${name});`, java`return this;`],
  };
}
