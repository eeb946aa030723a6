/**
 * Generates TypeScript from compiled schemas: the types, and the descriptor,
 * which is the data from which the runtime reads and writes their XML.
 */
import type { Customisations } from "../binding/customisations.ts";
import { diagnosticsOf } from "../diagnostics/diagnostic.ts";
import type { Generated } from "../diagnostics/generated.ts";
import type { SchemaSet } from "../xsd/components.ts";
import { printJsonSchema } from "./json-schema/schema-file.ts";
import { TypeScriptModel } from "./model.ts";
import { clashWarnings } from "./names/clashes.ts";
import type { TypeScriptSettings } from "./options.ts";
import { Modules } from "./print/modules.ts";

/**
 * Generates the files. Any valid schema set succeeds, so an error can only come
 * from the options' roots, adapters or episodes.
 */
export function generateTypeScript(
  schemas: SchemaSet,
  customisations: Customisations,
  settings: TypeScriptSettings = {},
): Generated {
  try {
    const model = new TypeScriptModel(schemas, customisations, settings);
    const modules = new Modules(model, settings);
    const ports = modules.ports();
    const files = [...modules.files(), ...ports.files];
    if (settings.jsonSchema) {
      files.push({ path: "schema.json", content: printJsonSchema(model) });
    }
    const diagnostics = [...clashWarnings(model), ...ports.diagnostics];
    return { files, diagnostics };
  } catch (thrown) {
    return { files: [], diagnostics: diagnosticsOf(thrown) };
  }
}
