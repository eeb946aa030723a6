import type { JavaPlugin } from "../plugin.ts";
import { jaxbToolsNamespaces } from "./customisations.ts";

const NAMESPACES = jaxbToolsNamespaces("wildcard");

/**
 * The plugin `-Xwildcard`. Its binding elements `lax`, `strict` and `skip`
 * override the `processContents` of wildcards, and the nearest one wins. JAXB
 * only tells `skip`, which gives DOM elements, from the other two.
 */
export default function wildcard(): JavaPlugin {
  return {
    name: "wildcard",
    bindProperty({ hasWildcard, customisations, markUsed }) {
      if (!hasWildcard) return undefined;
      const { property, members, type, global } = customisations;
      const nearest = [...members, ...property, ...type, ...global].find((
        one,
      ) =>
        NAMESPACES.includes(one.namespace) &&
        /^(lax|strict|skip)$/.test(one.localName)
      );
      if (!nearest) return undefined;
      markUsed(nearest);
      return { wildcard: nearest.localName === "skip" ? "skip" : "lax" };
    },
    run() {},
  };
}
