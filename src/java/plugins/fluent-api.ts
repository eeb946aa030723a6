import { SUPPRESS_WARNINGS } from "../emit/jdk.ts";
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
  type JavaType,
  javaType,
  method,
  type Statement,
  typeName,
} from "../plugin.ts";
import {
  addAnnotation,
  addNote,
  beansDownwards,
  noteOnSuperclass,
  overriding,
} from "./model-queries.ts";

const COLLECTIONS = classType("java.util.Collections");

/** What a subclass must know of a method to override it, in this run or a later one. */
type FluentSignature = [name: string, type: string, parameter: string];

/**
 * The plugin `-Xfluent-api`. It gives each generated class `withX` methods,
 * which set a property and return `this`. A subclass overrides those that it
 * inherits, so that they return its own type. It learns of them from a "note"
 * on its superclass, which also reaches later runs.
 */
export default function fluentApi(): JavaPlugin {
  return {
    name: "fluent-api",
    run(model, context) {
      for (const bean of beansDownwards(model)) {
        const note = noteOnSuperclass(bean, "fluent-api", context) ?? [];
        const inherited = (note as FluentSignature[]).map((signature) =>
          inheritedMethod(signature, bean)
        );
        // A property may be declared again in a subclass.
        const distinct = new Map<string, JavaMethod>();
        for (const one of [...ownMethods(bean), ...inherited]) {
          if (!distinct.has(overloadOf(one))) {
            distinct.set(overloadOf(one), one);
          }
        }
        bean.methods.push(...distinct.values());
        addNote(bean, "fluent-api", [...distinct.values()].map(signatureOf));
      }
    },
  };
}

function signatureOf({ name, parameters = [] }: JavaMethod): FluentSignature {
  const [{ name: parameter, type, varargs }] = parameters;
  return [name, typeName(type) + (varargs ? "..." : ""), parameter];
}

/** A key that is equal for two methods which Java cannot tell apart. */
function overloadOf({ name, parameters = [] }: JavaMethod): string {
  return `${name} ${typeName(erased(parameters[0].type))}`;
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

/** The two `withX` methods of a list, which take items or a collection. */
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
  allowGenericVarargs(ofItems, itemType);
  const ofCollection = fluent(
    { name: "values", type: classType("java.util.Collection", itemType) },
    given(java`${getter.name}().addAll(values);`),
  );
  return [ofItems, ofCollection];
}

function inheritedMethod(
  [name, written, parameter]: FluentSignature,
  subclass: JavaClass,
): JavaMethod {
  const varargs = written.endsWith("...");
  const type = javaType(varargs ? written.slice(0, -3) : written);
  const inherited = method(
    name,
    subclass.type,
    [{ name: parameter, type, varargs }],
    java`super.${name}(${parameter});`,
    java`return this;`,
  );
  if (varargs) allowGenericVarargs(inherited, type);
  return overriding(inherited);
}

function allowGenericVarargs(target: JavaMethod, itemType: JavaType): void {
  if (typeName(erased(itemType)) === typeName(itemType)) return;
  const value = ["unchecked", "varargs"];
  addAnnotation(target, annotation(SUPPRESS_WARNINGS, { value }));
}
