/** Writes the XML schemas of annotated classes, as JAXB's schemagen does. */
import { type Diagnostic, hasErrors } from "../../diagnostics/diagnostic.ts";
import { XSD_NAMESPACE } from "../../xml/names.ts";
import { writeXml } from "../../xml/writer.ts";
import { checkModel } from "../check.ts";
import type { ClassModel } from "../model.ts";
import type { SchemagenSettings } from "../options.ts";
import { compareText } from "../order.ts";
import { OutputSchema, SWA_NAMESPACE } from "./document.ts";
import { JaxbFaults, type Repairs } from "./faults.ts";
import { GlobalsByNamespace } from "./globals.ts";
import { layOut, relativeLocation } from "./layout.ts";
import { TypeWriter } from "./types.ts";

/** WS-I's schema for `swaRef`, the type of a reference to a SOAP attachment. */
const SWA_LOCATION = "http://ws-i.org/profiles/basic/1.1/swaref.xsd";

export interface WrittenSchema {
  readonly namespace: string;
  readonly path: string;
  readonly content: string;
}

/**
 * Writes one schema for each namespace, or none if `diagnostics` has or gains
 * an error.
 */
export function writeSchemas(
  model: ClassModel,
  { transformSchemas = [], fixJaxbFaults }: SchemagenSettings,
  diagnostics: Diagnostic[],
): WrittenSchema[] {
  diagnostics.push(...checkModel(model));
  if (hasErrors(diagnostics)) return [];
  const faults = new JaxbFaults(repairsFor(model, fixJaxbFaults), diagnostics);
  const globals = new GlobalsByNamespace(model, faults);
  const locations = new Map([[XSD_NAMESPACE, ""], [
    SWA_NAMESPACE,
    SWA_LOCATION,
  ]]);
  for (const [namespace, { location }] of model.namespaces) {
    if (location !== undefined) locations.set(namespace, location);
  }
  const { files, prefixes } = layOut(
    [...globals.all.keys()].filter((namespace) => !locations.has(namespace)),
    [...locations.keys()],
    transformSchemas,
    diagnostics,
  );
  const schemas = [...files].map(([namespace, path]) => {
    const settings = model.namespaces.get(namespace) ?? {};
    const content = writeSchema(
      new OutputSchema(namespace, settings, globals, prefixes),
      (imported) => {
        const file = files.get(imported);
        return file ? relativeLocation(path, file) : locations.get(imported);
      },
    );
    return { namespace, path, content };
  });
  return hasErrors(diagnostics) ? [] : schemas;
}

/**
 * Which of the mistakes in JAXB's own schemas to correct. `misfits` are those
 * by which the schema does not fit the XML. Classes that xjc generated get no
 * corrections by default: they have a schema already, so the user wants what
 * JAXB would give.
 */
function repairsFor(model: ClassModel, fixJaxbFaults?: boolean): Repairs {
  if (fixJaxbFaults) return "all";
  return fixJaxbFaults === false || model.isGenerated ? "none" : "misfits";
}

function writeSchema(
  schema: OutputSchema,
  locationOf: (namespace: string) => string | undefined,
): string {
  const { elements, types, attributes } = schema.globals.of(schema.namespace);
  const writer = new TypeWriter(schema);
  const components = [
    ...sorted(elements).map(([, e]) => writer.globalElement(e)),
    ...sorted(types).map(([, type]) => writer.definition(type)),
    ...sorted(attributes).map(([name, a]) => writer.globalAttribute(name, a)),
    ...writer.textTypes,
  ];
  const imports = [...schema.imports].sort().map((namespace) =>
    schema.xs("import", {
      namespace: namespace || undefined,
      schemaLocation: locationOf(namespace) || undefined,
    })
  );
  const header = {
    ...schema.declarations(),
    targetNamespace: schema.namespace || undefined,
    elementFormDefault: schema.settings.elementForm,
    attributeFormDefault: schema.settings.attributeForm,
    version: "1.0",
  };
  return writeXml(schema.xs("schema", header, imports, components));
}

/**
 * Sorts by name, so that moving a class in the sources does not change the
 * schema.
 */
function sorted<T>(components: ReadonlyMap<string, T>): [string, T][] {
  return [...components].sort(([a], [b]) => compareText(a, b));
}
