/** Schema components to TypeScript types and descriptors. */
import type { Customisations } from "../binding/customisations.ts";
import { diagnosticsOf } from "../diagnostics/diagnostic.ts";
import type { Generated } from "../diagnostics/generated.ts";
import type { SchemaSet } from "../xsd/components.ts";
import { TypeScriptModel } from "./model.ts";
import type { TypeScriptSettings } from "./options.ts";
import { Modules } from "./print/modules.ts";

/** Every valid schema set succeeds; only an adapter or an episode can be at fault. */
export function generateTypeScript(
  schemas: SchemaSet,
  customisations: Customisations,
  settings: TypeScriptSettings = {},
): Generated {
  try {
    const model = new TypeScriptModel(schemas, customisations, settings);
    return { files: new Modules(model, settings).files(), diagnostics: [] };
  } catch (thrown) {
    return { files: [], diagnostics: diagnosticsOf(thrown) };
  }
}
