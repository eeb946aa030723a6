import { VOID } from "../emit/jdk.ts";
import {
  block,
  java,
  type JavaMethod,
  type JavaPlugin,
  type JavaProperty,
  method,
} from "../plugin.ts";
import { isIgnored, jaxbToolsNamespaces } from "./customisations.ts";
import { beansOf } from "./model-queries.ts";
import type { PluginSettings } from "./table.ts";

/**
 * The plugin `-Xsetters`. It gives each list property of the generated Java a
 * setter, which JAXB omits. The setter copies the items, or in `direct` mode
 * keeps the list. The binding element `ignored` excludes a class or property.
 */
export default function setters({ mode }: PluginSettings): JavaPlugin {
  const namespaces = jaxbToolsNamespaces();
  return {
    name: "setters",
    namespaces,
    localNames: ["ignored"],
    run(model) {
      for (const bean of beansOf(model)) {
        if (isIgnored(bean, namespaces)) continue;
        const lists = bean.properties.filter((property) =>
          property.shape === "list" && !property.setter &&
          !isIgnored(property, namespaces)
        );
        bean.methods.push(...lists.map((list) => setterOf(list, mode)));
      }
    },
  };
}

function setterOf(
  { name, field, getter }: JavaProperty,
  mode: string | undefined,
): JavaMethod {
  const body = mode === "direct" || !getter
    ? [java`this.${field.name} = value;`]
    : [
      java`this.${field.name} = null;`,
      block(java`if (value != null)`, java`${getter.name}().addAll(value);`),
    ];
  const parameter = { name: "value", type: field.type };
  return method(`set${name}`, VOID, [parameter], ...body);
}
