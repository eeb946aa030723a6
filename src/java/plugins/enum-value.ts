import {
  allClasses,
  boxed,
  classType,
  java,
  type JavaPlugin,
  method,
} from "../plugin.ts";
import { isIgnored, jaxbToolsNamespaces } from "./customisations.ts";
import { addInterfaces, overriding } from "./model-queries.ts";
import { StrategyLibrary } from "./object-methods/strategy-library.ts";
import type { PluginSettings } from "./table.ts";

/**
 * Makes each enum an `EnumValue`, an interface of the runtime library of
 * jaxb-plugins or JAXB2 Basics.
 */
export default function enumValue({ runtime }: PluginSettings): JavaPlugin {
  const namespaces = [
    ...jaxbToolsNamespaces("enumValue"),
    ...jaxbToolsNamespaces(),
  ];
  return {
    name: "enumValue",
    namespaces,
    localNames: ["ignored"],
    run(model, { target }) {
      const { root } = new StrategyLibrary(runtime, target);
      for (const declared of allClasses(model)) {
        if (declared.role !== "enum" || isIgnored(declared, namespaces)) {
          continue;
        }
        const value = declared.methods.find(({ name }) => name === "value");
        if (!value?.returns) continue;
        const type = boxed(value.returns);
        addInterfaces(declared, classType(`${root}.lang.EnumValue`, type));
        declared.methods.push(
          overriding(method("enumValue", type, [], java`return value();`)),
        );
      }
    },
  };
}
