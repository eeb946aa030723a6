import { suggest } from "../../../binding/hints.ts";
import { fail } from "../../../diagnostics/diagnostic.ts";
import type { SchemaElement } from "../../code/schema.ts";
import { tagOf } from "../../../xsd/syntax/values.ts";
import {
  type Annotation,
  type Declaration,
  type JavaMethod,
  type JavaPlugin,
  typeName,
} from "../../plugin.ts";
import {
  classAt,
  drivenByElements,
  type Handler,
  type Site,
} from "../customisations.ts";
import { addAnnotation } from "../model-queries.ts";
import { parseAnnotations } from "./java-syntax.ts";
import { ANNOX_NAMESPACES, readXmlAnnotation } from "./xml-syntax.ts";

type Annotatable = Pick<Declaration, "annotations">;

/** By the values of the attribute `target`. */
const TARGETS = new Map<string, (site: Site) => Annotatable | undefined>([
  ["package", (site) => site.javaPackage.name ? site.javaPackage : undefined],
  ["class", (site) => site.javaClass],
  ["element", classAt],
  [
    "enum",
    ({ javaClass }) => javaClass?.kind === "enum" ? javaClass : undefined,
  ],
  ["field", (site) => site.property?.field],
  ["getter", (site) => site.property?.getter],
  ["setter", setterAt],
  ["setter-parameter", (site) => setterAt(site)?.parameters?.[0]],
  ["enum-constant", (site) => site.constant],
  ["enum-value-method", (site) => methodAt(site, "value")],
  ["enum-fromValue-method", (site) => methodAt(site, "fromValue")],
]);

/** The elements that name their target; for the others the site decides. */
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

/** Adds the annotations that `annox:annotate` and its kin hold. */
export default function annotate(propertyTarget = "getter"): JavaPlugin {
  const handler: Handler = (element, site) => {
    const name = element.get("target") ?? ELEMENTS[element.localName] ??
      (site.property ? propertyTarget : ownTarget(site));
    const target = (TARGETS.get(name) ?? refuseTarget(element, name))(site);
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
  );
}

function ownTarget({ constant, javaClass }: Site): string {
  return constant ? "enum-constant" : javaClass ? "class" : "package";
}

/** By name, since the plugin `setters` may have added it. */
function setterAt(site: Site): JavaMethod | undefined {
  return site.property && methodAt(site, `set${site.property.name}`);
}

function methodAt({ javaClass }: Site, wanted: string): JavaMethod | undefined {
  return javaClass?.methods.find(({ name }) => name === wanted);
}

function refuseTarget(element: SchemaElement, name: string): never {
  const message = `${tagOf(element)} has no target "${name}"`;
  fail("bad-binding", message, element.attribute("target"), {
    hint: suggest(name, [...TARGETS.keys()]),
  });
}

/** An annotation that is there already takes the new values. */
function merge(target: Annotatable, added: Annotation): void {
  const existing = target.annotations?.find(({ type }) =>
    typeName(type) === typeName(added.type)
  );
  if (existing) Object.assign(existing.values, added.values);
  else addAnnotation(target, added);
}
