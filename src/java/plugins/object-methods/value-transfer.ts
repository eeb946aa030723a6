/**
 * The Java that the plugins `copyable` and `mergeable` both generate: it
 * creates an object, and gives it values. `owner` is the Java variable that
 * holds the object.
 */
import { OBJECT, SUPPRESS_WARNINGS } from "../../emit/jdk.ts";
import {
  annotation,
  block,
  classType,
  type Code,
  java,
  type JavaClass,
  type JavaMethod,
  type JavaProperty,
  type JavaType,
  method,
  type Statement,
  typeName,
} from "../../plugin.ts";
import { addAnnotation } from "../model-queries.ts";
import { exposedType } from "./strategy-library.ts";

export const BOXED_BOOLEAN = classType("java.lang.Boolean");

/** Types whose values never change, and hold no generated object. */
const IMMUTABLE =
  /^java\.(lang\.(?!Object$|Comparable|Cloneable)\w+|math\.\w+|time\.\w+)$|\.(QName|Duration)$/;

export function isImmutable(type: JavaType): boolean {
  return type.kind === "primitive" || IMMUTABLE.test(typeName(type));
}

/**
 * Adds `createNewInstance`, unless the class has it. An abstract class gets an
 * abstract method, or none if a library's interface already declares it.
 */
export function addInstanceFactory(
  bean: JavaClass,
  hasInterface = false,
): void {
  if (bean.methods.some(({ name }) => name === "createNewInstance")) return;
  const factory = method(
    "createNewInstance",
    OBJECT,
    [],
    java`return new ${bean.type}();`,
  );
  if (!bean.modifiers.includes("abstract")) bean.methods.push(factory);
  else if (!hasInterface) {
    bean.methods.push({
      ...factory,
      modifiers: "public abstract",
      body: undefined,
    });
  }
}

export function unchecked(target: JavaMethod): JavaMethod {
  addAnnotation(target, annotation(SUPPRESS_WARNINGS, { value: "unchecked" }));
  return target;
}

/**
 * Gives the property of `owner` a collection of its own, with the items of
 * `source`. `each` is the Java expression to add for each `item`.
 */
export function assignItems(
  { field, collectionType, itemType = OBJECT }: JavaProperty,
  owner: string,
  source: Code,
  each = "item",
): Statement[] {
  const own = `${owner}.${field.name}`;
  const items = `${field.name}Items`;
  return [
    java`${field.type} ${items} = ${source};`,
    java`${own} = ${items} == null ? null : new ${
      collectionType ?? OBJECT
    }<${itemType}>();`,
    block(
      java`if (${items} != null)`,
      block(
        java`for (${itemType} item : ${items})`,
        java`${own}.add(${each});`,
      ),
    ),
  ];
}

/**
 * Assigns a property as a runtime library's strategy object decides. `verdict`
 * is the call that asks it: true sets the property of `owner` to `value`, false
 * clears it, and null leaves it.
 */
export function assignByVerdict(
  property: JavaProperty,
  owner: string,
  verdict: Code,
  value: Code,
): Statement[] {
  const { field, setter, shape } = property;
  const cast = java`(${exposedType(property)}) ${value}`;
  const own = `${owner}.${field.name}`;
  const assignment = shape === "list" ? assignItems(property, owner, cast) : [
    setter ? java`${owner}.${setter.name}(${cast});` : java`${own} = ${cast};`,
  ];
  const clearing = block(
    java`else if (${BOXED_BOOLEAN}.FALSE.equals(verdict))`,
    java`${own} = null;`,
  );
  return [
    java`verdict = ${verdict};`,
    block(java`if (${BOXED_BOOLEAN}.TRUE.equals(verdict))`, ...assignment),
    ...field.type.kind === "primitive" ? [] : [clearing],
  ];
}
