import type { JavaPlugin } from "../plugin.ts";
import { jaxbToolsNamespaces } from "./customisations.ts";

const NAMESPACES = jaxbToolsNamespaces("wildcard");

/** Lets `lax`, `strict` and `skip` stand in for the `processContents` of wildcards. */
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
