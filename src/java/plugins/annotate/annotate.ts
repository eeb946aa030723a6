import { type Annotation, type JavaPlugin, typeName } from "../../plugin.ts";
import { drivenByElements, type Handler } from "../customisations.ts";
import { addAnnotation } from "../model-queries.ts";
import type { PluginSettings } from "../table.ts";
import { parseAnnotations } from "./java-syntax.ts";
import { type Annotatable, targetOf } from "./targets.ts";
import { ANNOX_NAMESPACES, readXmlAnnotation } from "./xml-syntax.ts";

/**
 * The target that each element's name implies. Where it is undefined, the
 * target depends on where the element is attached.
 */
const ELEMENTS: Record<string, string | undefined> = {
  annotate: undefined,
  annotateProperty: undefined,
  annotatePackage: "package",
  annotateClass: "class",
  annotateElement: "element",
  annotateEnum: "enum",
  annotatePropertyField: "field",
  annotatePropertyGetter: "getter",
  annotatePropertySetter: "setter",
  annotatePropertySetterParameter: "setter-parameter",
  annotateEnumConstant: "enum-constant",
  annotateEnumValueMethod: "enum-value-method",
  annotateEnumFromValueMethod: "enum-fromValue-method",
};

/**
 * The plugin `-Xannotate`. It adds the Java annotations that users write in the
 * binding elements of Annox, such as
 * `<annox:annotate>@java.lang.Deprecated</annox:annotate>`.
 * `defaultFieldTarget` says which member of a property gets them by default.
 */
export default function annotate(
  { defaultFieldTarget = "getter" }: PluginSettings,
): JavaPlugin {
  const handler: Handler = (element, site) => {
    const implied = ELEMENTS[element.localName];
    const target = targetOf(element, site, defaultFieldTarget, implied);
    if (!target) return false;
    const annotations = element.elements.length > 0
      ? element.elements.map(readXmlAnnotation)
      : parseAnnotations(element);
    for (const added of annotations) merge(target, added);
    return true;
  };
  const handlers = Object.keys(ELEMENTS).map((name) => [name, handler]);
  return drivenByElements(
    "annotate",
    ANNOX_NAMESPACES,
    Object.fromEntries(handlers),
    { plugin: "removeAnnotation", prefix: "removeAnnotation" },
  );
}

/** Adds an annotation, or merges its values into one of the same type. */
function merge(target: Annotatable, added: Annotation): void {
  const existing = target.annotations?.find(({ type }) =>
    typeName(type) === typeName(added.type)
  );
  if (existing) Object.assign(existing.values, added.values);
  else addAnnotation(target, added);
}
