import type { JavaPlugin } from "../plugin.ts";
import { classAt, drivenByElements } from "./customisations.ts";

const NAMESPACES = [
  "http://jaxb.dev.java.net/plugin/code-injector",
];

/** Puts the text of `<ci:code>` at the end of a class. */
export default function injectCode(): JavaPlugin {
  return drivenByElements("inject-code", NAMESPACES, {
    code(element, site) {
      const target = classAt(site);
      target?.verbatim.push(element.text().replace(/^\s*\n/, "").trimEnd());
      return target !== undefined;
    },
  });
}
