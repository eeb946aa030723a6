import {
  block,
  java,
  type JavaClass,
  type JavaPlugin,
  type JavaProperty,
  javaType,
  method,
  type PluginContext,
  typeName,
} from "../plugin.ts";
import {
  defaultExpression,
  reportUnsetDefault,
} from "./default-expressions.ts";
import {
  basesOf,
  beansOf,
  instancePropertiesOf,
  mappingOf,
} from "./model-queries.ts";
import type { PluginSettings } from "./table.ts";

/** The types whose attributes CXF's own plugin gives an `unsetX`. */
const UNSETTABLE = /^(java\.lang\.String|java\.math\.\w+|byte\[\])$/;

/**
 * The plugin `-Xdv`, after Apache CXF's. It makes Java getters return the
 * defaults of elements, and starts each required child of a complex type as a
 * new object. With `optional`, it creates optional children too.
 */
export default function cxfDefaultValue(
  { optional }: PluginSettings,
): JavaPlugin {
  return {
    name: "dv",
    runsFirst: true,
    run(model, context) {
      const beans = beansOf(model);
      const byName = new Map(beans.map((bean) => [typeName(bean.type), bean]));
      // The class that each property's initializer constructs.
      const created = new Map<JavaProperty, JavaClass>();
      for (const bean of beans) {
        for (const property of instancePropertiesOf(bean)) {
          if (property.defaultText !== undefined) {
            returnDefault(bean, property, context);
          }
          const { field, required, component } = property;
          const isWanted = required || optional && component?.min === 0;
          const type = component?.term?.type;
          if (!isWanted || property.shape !== "single" || !type) continue;
          const child = byName.get(typeName(field.type));
          const isCreatable = child
            ? !child.modifiers.includes("abstract") &&
              !creates(child, bean, created)
            : type.kind === "complexType" && type.node && !type.abstract &&
              mappingOf(property, "XmlElementRef") === undefined;
          if (!isCreatable) continue;
          field.initializer ??= java`new ${field.type}()`;
          if (child) created.set(property, child);
        }
      }
    },
  };
}

/**
 * Makes the getter return the default. An attribute's getter may do so already,
 * and then at most an `unsetX` is added.
 */
function returnDefault(
  bean: JavaClass,
  property: JavaProperty,
  context: PluginContext,
): void {
  const { name, field, getter, defaultValue } = property;
  const type = typeName(field.type);
  if (mappingOf(property, "XmlAttribute") && defaultValue) {
    const lacks = !bean.methods.some((one) => one.name === `unset${name}`);
    if (!lacks || !UNSETTABLE.test(type)) return;
    const clear = java`this.${field.name} = null;`;
    bean.methods.push(method(`unset${name}`, javaType("void"), [], clear));
    return;
  }
  // CXF's plugin sets no default for a date or a primitive, so callers expect
  // null or zero there.
  const isLeft = field.type.kind === "primitive" ||
    type.endsWith(".XMLGregorianCalendar");
  const value = isLeft ? undefined : defaultExpression(bean, property);
  if (!value) return reportUnsetDefault("dv", bean, property, context);
  getter?.body?.unshift(
    block(java`if (${field.name} == null)`, java`return ${value};`),
  );
}

/**
 * Whether constructing `start` also constructs a `wanted`. If so, `wanted` must
 * not construct a `start`, or the two would recurse forever.
 */
function creates(
  start: JavaClass,
  wanted: JavaClass,
  created: ReadonlyMap<JavaProperty, JavaClass>,
): boolean {
  const reached = new Set([start]);
  for (const bean of reached) {
    const children = bean.properties.flatMap((one) => created.get(one) ?? []);
    for (const next of [...basesOf(bean), ...children]) reached.add(next);
  }
  return reached.has(wanted);
}
