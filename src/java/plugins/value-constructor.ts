import { warning } from "../../diagnostics/diagnostic.ts";
import {
  java,
  type JavaClass,
  type JavaMethod,
  type JavaParameter,
  type JavaPlugin,
  javaType,
  type PluginContext,
  typeName,
} from "../plugin.ts";
import {
  addNote,
  beansDownwards,
  instancePropertiesOf,
  noteOnSuperclass,
} from "./model-queries.ts";

/** The JVM's limit, less one for `this` (JVMS §4.3.3). */
const MAX_PARAMETER_SLOTS = 254;

/**
 * The plugin `-Xvalue-constructor`. It gives each generated Java class a
 * constructor without parameters, and one that takes every property. It leaves
 * the parameters in a "note" on the class, for subclasses in any run.
 */
export default function valueConstructor(): JavaPlugin {
  return {
    name: "value-constructor",
    run(model, context) {
      for (const bean of beansDownwards(model)) {
        const full = fullConstructor(bean, inheritedParameters(bean, context));
        const note = full.parameters.map((
          { name, type },
        ) => [name, typeName(type)]);
        addNote(bean, "value-constructor", note);
        const slots = full.parameters.reduce((sum, p) => sum + slotsOf(p), 0);
        if (slots > MAX_PARAMETER_SLOTS) {
          context.report(warning(
            "too-many-parameters",
            `${typeName(bean.type)} gets no value constructor, since Java ` +
              `allows too few parameters for its ${full.parameters.length} properties`,
            bean.component?.node,
          ));
        } else if (slots > 0) bean.methods.unshift(full);
        bean.methods.unshift({
          name: bean.name,
          modifiers: "public",
          body: [],
        });
      }
    },
  };
}

function fullConstructor(
  bean: JavaClass,
  ofSuperclass: readonly JavaParameter[],
): JavaMethod & { parameters: JavaParameter[] } {
  const own = instancePropertiesOf(bean).map(({ field }) => field);
  const taken = new Set<string>();
  const parameters = [...ofSuperclass, ...own].map((field) => {
    let { name } = field;
    while (taken.has(name)) name += "_";
    taken.add(name);
    return { name, type: field.type };
  });
  const names = [...taken];
  const inherited = names.splice(0, names.length - own.length);
  const body = own.map(({ name }, at) => java`this.${name} = ${names[at]};`);
  if (inherited.length > 0) body.unshift(java`super(${inherited.join(", ")});`);
  return { name: bean.name, modifiers: "public", parameters, body };
}

/**
 * The parameters of the superclass's value constructor, whether this run or an
 * earlier one generated it.
 */
function inheritedParameters(
  bean: JavaClass,
  context: PluginContext,
): JavaParameter[] {
  const { base, superclass } = bean;
  // Another plugin may have put a class of the user's in between.
  if (base && superclass && typeName(superclass) !== typeName(base.type)) {
    return [];
  }
  const note = noteOnSuperclass(bean, "value-constructor", context) ?? [];
  return (note as [name: string, type: string][]).map(([name, type]) => (
    { name, type: javaType(type) }
  ));
}

/** How many of the JVM's parameter slots it takes. */
function slotsOf({ type }: JavaParameter): number {
  return ["long", "double"].includes(typeName(type)) ? 2 : 1;
}
