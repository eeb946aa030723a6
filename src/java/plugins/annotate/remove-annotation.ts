import { fail, warning } from "../../../diagnostics/diagnostic.ts";
import { tagOf } from "../../../xsd/syntax/values.ts";
import { type JavaPlugin, typeName } from "../../plugin.ts";
import { drivenByElements, type Handler } from "../customisations.ts";
import type { PluginSettings } from "../table.ts";
import { targetOf } from "./targets.ts";
import { ANNOX_NAMESPACES } from "./xml-syntax.ts";

/**
 * The plugin `-XremoveAnnotation`. It takes from a generated class or member
 * the Java annotation that the binding element `annox:removeAnnotation` names.
 * Its handler returns false where the element has no such target.
 */
export default function removeAnnotation(
  { defaultFieldTarget = "getter" }: PluginSettings,
): JavaPlugin {
  const remove: Handler = (element, site, { report }) => {
    const name = element.get("class")?.trim().replaceAll("$", ".") ??
      fail(
        "bad-binding",
        `${tagOf(element)} needs the attribute class`,
        element,
      );
    const target = targetOf(element, site, defaultFieldTarget);
    if (!target) return false;
    const { annotations = [] } = target;
    target.annotations = annotations.filter(({ type }) =>
      typeName(type) !== name
    );
    if (target.annotations.length === annotations.length) {
      const present = annotations.map(({ type }) => typeName(type)).join(", ");
      const message = `There is no @${name} to remove here`;
      report(warning("unused-customisation", message, element, {
        hint: `The target has ${present || "no annotations"}. ` +
          'Those of JAXB are on the field: write target="field".',
      }));
    }
    return true;
  };
  return drivenByElements(
    "removeAnnotation",
    ANNOX_NAMESPACES,
    { removeAnnotation: remove, removeAnnotationFromProperty: remove },
    { plugin: "annotate", prefix: "annotate" },
  );
}
