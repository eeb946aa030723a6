import type { JavaPlugin, PropertyChange, SchemaElement } from "../plugin.ts";
import { jaxbToolsNamespaces } from "./customisations.ts";
import type { PluginSettings } from "./table.ts";

const NAMESPACES = jaxbToolsNamespaces("simplify");
const SPLITS = new Map<string, PropertyChange["split"]>([
  ["as-element-property", "values"],
  ["as-reference-property", "references"],
]);

/**
 * The plugin `-Xsimplify`. It splits a Java list such as `aOrB` into a property
 * for each element. A binding element asks for that: on the property's
 * particle, on an element in it (`members`), or on the type, by field name.
 */
export default function simplify(
  { usePluralForm }: PluginSettings,
): JavaPlugin {
  const isOurs = ({ namespace }: SchemaElement) =>
    NAMESPACES.includes(namespace);
  return {
    name: "simplify",
    bindProperty(site) {
      if (!site.isCompound) return undefined;
      const { property, members, type } = site.customisations;
      const byName = type.filter((one) =>
        one.localName === "property" && one.get("name") === site.fieldName
      );
      // As in jaxb-plugins, the members count only in a list of references.
      const candidates = [...property, ...site.holdsReferences ? members : []]
        .filter(({ localName }) => SPLITS.has(localName));
      const requests = [...byName, ...candidates].filter(isOurs);
      const split = requests.flatMap((one) => [one, ...one.elements])
        .map(({ localName }) => SPLITS.get(localName)).find(Boolean);
      if (!split) return undefined;
      requests.forEach(site.markUsed);
      return { split, plural: usePluralForm === "true" };
    },
    run() {},
  };
}
