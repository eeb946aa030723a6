import type { JavaPlugin } from "../plugin.ts";
import { classAt, drivenByElements } from "./customisations.ts";

const NAMESPACES = [
  "http://jaxb.dev.java.net/plugin/code-injector",
];

/**
 * The plugin `-Xinject-code`. It copies the Java in the binding element
 * `<ci:code>` to the end of the generated class. The handler returns false if
 * the element is not attached to a class, which gives a warning.
 */
export default function injectCode(): JavaPlugin {
  return drivenByElements("inject-code", NAMESPACES, {
    code(element, site) {
      const target = classAt(site);
      target?.verbatim.push(element.text().replace(/^\s*\n/, "").trimEnd());
      return target !== undefined;
    },
  });
}
