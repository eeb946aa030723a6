/**
 * Support for the plugins that users direct with elements in a binding file or
 * in `xs:appinfo`, such as `<inheritance:implements>`.
 */
import { warning } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import type { SchemaElement } from "../code/schema.ts";
import { tagOf } from "../../xsd/syntax/values.ts";
import {
  allClasses,
  type JavaClass,
  type JavaConstant,
  type JavaPackage,
  type JavaPlugin,
  type JavaProperty,
  type PluginContext,
  type SchemaBound,
} from "../plugin.ts";

/** Where an element is attached: the innermost part, and those around it. */
export interface CustomisationSite {
  readonly javaPackage: JavaPackage;
  readonly javaClass?: JavaClass;
  readonly property?: JavaProperty;
  readonly constant?: JavaConstant;
}

/** Returns false when the element means nothing at this site. */
export type Handler = (
  element: SchemaElement,
  site: CustomisationSite,
  context: PluginContext,
) => boolean;

/**
 * The namespaces of a plugin's elements in jaxb-tools, a suite of plugins for
 * xjc, and in its forerunner, JAXB2 Basics. Without `plugin`, it gives those
 * that all their plugins share.
 */
export function jaxbToolsNamespaces(plugin?: string): string[] {
  return [
    ["urn:jaxb.jvnet.org:plugin", plugin].filter(Boolean).join(":"),
    ["http://jaxb2-commons.dev.java.net/basic", plugin].filter(Boolean)
      .join("/"),
  ];
}

/** Whether an `ignored` element tells a plugin to leave this part out. */
export function isIgnored(
  { customisations = [] }: SchemaBound,
  namespaces: readonly string[],
): boolean {
  return customisations.some(({ namespace, localName }) =>
    localName === "ignored" && namespaces.includes(namespace)
  );
}

/**
 * Makes a plugin that only acts on its binding elements, with a handler for
 * each local name. `sibling` is another plugin with the same namespaces. If it
 * is in the run, the elements whose names start with its `prefix` are left to
 * it.
 */
export function drivenByElements(
  name: string,
  namespaces: readonly string[],
  handlers: Readonly<Record<string, Handler>>,
  sibling?: { readonly plugin: string; readonly prefix: string },
): JavaPlugin {
  const known = new Map(Object.entries(handlers));
  return {
    name,
    namespaces,
    run({ packages }, context) {
      const used = new Map<SchemaElement, boolean>();
      for (const site of packages.flatMap(sitesIn)) {
        for (const element of elementsAt(site)) {
          if (!namespaces.includes(element.namespace)) continue;
          const isSiblings = sibling &&
            context.plugins.includes(sibling.plugin) &&
            element.localName.startsWith(sibling.prefix);
          if (isSiblings) continue;
          const handled = known.get(element.localName)?.(
            element,
            site,
            context,
          );
          used.set(element, handled || (used.get(element) ?? false));
        }
      }
      for (const [element, handled] of used) {
        if (handled) continue;
        const hint = known.has(element.localName)
          ? "Attach it to the component whose Java it is meant for."
          : didYouMean(element.localName, known.keys()) ??
            `The plugin reads: ${[...known.keys()].join(", ")}.`;
        const message = `The plugin ${name} has no use for ${
          tagOf(element)
        } here`;
        context.report(
          warning("unused-customisation", message, element, { hint }),
        );
      }
    },
  };
}

function sitesIn(javaPackage: JavaPackage): CustomisationSite[] {
  return [
    { javaPackage },
    ...allClasses({ packages: [javaPackage] }).flatMap((javaClass) => [
      { javaPackage, javaClass },
      ...javaClass.properties.map((property) => (
        { javaPackage, javaClass, property }
      )),
      ...javaClass.constants.map((constant) => (
        { javaPackage, javaClass, constant }
      )),
    ]),
  ];
}

function elementsAt(site: CustomisationSite): readonly SchemaElement[] {
  const { javaPackage, javaClass, property, constant } = site;
  return (constant ?? property ?? javaClass ?? javaPackage).customisations ??
    [];
}

/** The class, when the element is attached to it and not to one of its members. */
export function classAt(site: CustomisationSite): JavaClass | undefined {
  return site.property || site.constant ? undefined : site.javaClass;
}
