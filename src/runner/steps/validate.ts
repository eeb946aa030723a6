/** Defines the config's `validate` step: its options, inputs and work. */
import { inputs } from "../../api/options/option.ts";
import {
  CATALOGS,
  SCHEMA_SETTINGS,
  type SchemaSettings,
} from "../../api/options/schemas.ts";
import {
  RULE_SETTINGS,
  RULES,
  type RuleSettings,
  VALIDATION_SETTINGS,
  type ValidationSettings,
} from "../../api/options/validation.ts";
import { DOCUMENT_FILES, RULE_FILES } from "../../io/search/file-types.ts";
import type { CommonOptions } from "../config/types.ts";
import { catalogsInput, schemasInput, sourcesInput } from "./shared.ts";
import type { Step } from "./step.ts";

/** Checks documents against schemas and rules. Only those that changed are checked again. */
export interface ValidateExecution
  extends CommonOptions, ValidationSettings, SchemaSettings, RuleSettings {
  /** The kind of work. */
  readonly step: "validate";
  /** The documents: files, folders, globs or URLs. */
  readonly sources: readonly string[];
  /**
   * The schemas, WSDLs and DTDs, as files, folders, globs or URLs. The default
   * is `src/main/xsd`, unless `rules` or `doctype` is set.
   */
  readonly schemas?: readonly string[];
  /** Schematron files, or XSDs with rules in their annotations. */
  readonly rules?: readonly string[];
  /** OASIS XML or TR9401 catalogs, which map URLs and namespaces to files. */
  readonly catalogs?: readonly string[];
}

export const validate: Step<ValidateExecution> = {
  options: {
    sources: inputs(),
    schemas: inputs(),
    rules: RULES,
    catalogs: CATALOGS,
    ...RULE_SETTINGS,
    ...SCHEMA_SETTINGS,
    ...VALIDATION_SETTINGS,
  },
  required: ["sources"],
  // The files of this option are checked, and skipped, one at a time.
  documentRole: "sources",

  inputs: (config) => [
    { ...sourcesInput(config), type: DOCUMENT_FILES },
    {
      ...schemasInput("schemas", config.schemas),
      defaultFolder: config.rules?.length || config.doctype ? undefined : "xsd",
    },
    {
      role: "rules",
      entries: config.rules,
      type: RULE_FILES,
      consumedKinds: ["schema"],
      isRequired: true,
    },
    catalogsInput(config.catalogs),
  ],

  check({ rules, phase }, report) {
    if (phase !== undefined && !rules?.length) {
      report(
        ["phase"],
        "has no effect without rules",
        "Name the Schematron files in rules.",
      );
    }
  },

  missingInput(
    { followSchemaLocations },
    { schemas, rules, sources },
    searches,
  ) {
    const isSought = (name: string) =>
      searches.some(({ role, entries }) => role === name && entries.length > 0);
    if (!rules && isSought("rules")) {
      return { role: "rules", noun: "rules", isError: true };
    }
    if (!schemas && isSought("schemas") && !followSchemaLocations) {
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
