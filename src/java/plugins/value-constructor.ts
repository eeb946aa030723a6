import { warning } from "../../diagnostics/diagnostic.ts";
import {
  java,
  type JavaClass,
  type JavaMethod,
  type JavaParameter,
  type JavaPlugin,
  typeName,
} from "../plugin.ts";
import { beansOf, stateOf } from "./model-queries.ts";

/** The JVM's limit, less one for `this` (JVMS §4.3.3). */
const MAX_PARAMETER_SLOTS = 254;

/** Adds a constructor without parameters, and one that takes every property. */
export default function valueConstructor(): JavaPlugin {
  return {
    name: "value-constructor",
    run(model, { report }) {
      for (const bean of beansOf(model)) {
        const full = fullConstructor(bean);
        const slots = full.parameters.reduce((sum, p) => sum + slotsOf(p), 0);
        if (slots > MAX_PARAMETER_SLOTS) {
          report(warning(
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
): JavaMethod & { parameters: JavaParameter[] } {
  const own = stateOf(bean).map(({ field }) => field);
  const taken = new Set<string>();
  const parameters = lineageOf(bean).flatMap(stateOf).map(({ field }) => {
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

/** The generated superclasses, the farthest first, and the class itself. */
function lineageOf(bean: JavaClass): JavaClass[] {
  const lineage = [bean];
  // Another plugin may have put a class of the user's in between.
  for (let at = bean; at.base && at.superclass; at = at.base) {
    if (typeName(at.superclass) !== typeName(at.base.type)) break;
    lineage.push(at.base);
  }
  return lineage.reverse();
}

function slotsOf({ type }: JavaParameter): number {
  return ["long", "double"].includes(typeName(type)) ? 2 : 1;
}
