/**
 * Finds the Java declaration that a binding element such as `annox:annotate` is
 * meant for. Its "site" is the package, class, property or enum constant that
 * was generated from the schema component to which it is attached.
 */
import { suggest } from "../../../binding/hints.ts";
import { fail } from "../../../diagnostics/diagnostic.ts";
import { tagOf } from "../../../xsd/syntax/values.ts";
import type { Declaration, JavaMethod, SchemaElement } from "../../plugin.ts";
import { classAt, type CustomisationSite } from "../customisations.ts";

export type Annotatable = Pick<Declaration, "annotations">;

/** How to find the declaration for each value of the attribute `target`. */
const TARGETS = new Map<
  string,
  (site: CustomisationSite) => Annotatable | undefined
>([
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

/**
 * Finds the declaration to annotate. The `target` attribute decides, or else
 * `implied`, the target that the element's name gives, or else the site.
 */
export function targetOf(
  element: SchemaElement,
  site: CustomisationSite,
  propertyTarget: string,
  implied?: string,
): Annotatable | undefined {
  const name = element.get("target") ?? implied ??
    (site.property ? propertyTarget : ownTarget(site));
  return (TARGETS.get(name) ?? refuseTarget(element, name))(site);
}

function ownTarget({ constant, javaClass }: CustomisationSite): string {
  return constant ? "enum-constant" : javaClass ? "class" : "package";
}

/**
 * Finds the setter by its name, since the plugin `setters` may have added it.
 */
function setterAt(site: CustomisationSite): JavaMethod | undefined {
  return site.property && methodAt(site, `set${site.property.name}`);
}

function methodAt(
  { javaClass }: CustomisationSite,
  wanted: string,
): JavaMethod | undefined {
  return javaClass?.methods.find(({ name }) => name === wanted);
}

function refuseTarget(element: SchemaElement, name: string): never {
  const message = `${tagOf(element)} has no target "${name}"`;
  fail("bad-binding", message, element.attribute("target"), {
    hint: suggest(name, [...TARGETS.keys()]),
  });
}
