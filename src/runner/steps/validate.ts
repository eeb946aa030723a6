import { inputs } from "../../api/options/option.ts";
import {
  CATALOGS,
  SCHEMA_SETTINGS,
  type SchemaSettings,
} from "../../api/options/schemas.ts";
import {
  VALIDATION_SETTINGS,
  type ValidationSettings,
} from "../../api/options/validation.ts";
import { DOCUMENT_FILES } from "../../io/search/file-types.ts";
import type { CommonOptions } from "../config/types.ts";
import { catalogsInput, schemasInput, sourcesInput } from "./shared.ts";
import type { Step } from "./step.ts";

/** Checks documents against schemas. Only those that changed are checked again. */
export interface ValidateExecution
  extends CommonOptions, ValidationSettings, SchemaSettings {
  /** The kind of work. */
  readonly step: "validate";
  /** The documents: files, folders, globs or URLs. */
  readonly sources: readonly string[];
  /** Schemas and WSDLs: files, folders, globs or URLs. Default `src/main/xsd`. */
  readonly schemas?: readonly string[];
  /** OASIS XML or TR9401 catalogs, which map URLs and namespaces to files. */
  readonly catalogs?: readonly string[];
}

export const validate: Step<ValidateExecution> = {
  options: {
    sources: inputs(),
    schemas: inputs(),
    catalogs: CATALOGS,
    ...SCHEMA_SETTINGS,
    ...VALIDATION_SETTINGS,
  },
  required: ["sources"],
  documentRole: "sources",

  inputs: (config) => [
    { ...sourcesInput(config), type: DOCUMENT_FILES },
    { ...schemasInput("schemas", config.schemas), defaultFolder: "xsd" },
    catalogsInput(config.catalogs),
  ],

  missingInput({ followSchemaLocations }, { schemas, sources }) {
    if (!schemas && !followSchemaLocations) {
      return { role: "schemas", noun: "schemas", isError: true };
    }
    if (!sources) return { role: "sources", noun: "documents", isError: false };
  },

  async loadSchemas({ inputs }, context) {
    if (!inputs.schemas) return [];
    return [await context.loadSchemas(context.urlsOf("schemas"))];
  },

  async run(job, context) {
    const { checkDocuments } = await import("./check-documents.ts");
    return await checkDocuments(job, context);
  },
};
