/** Defines the config's `diff` step: its options, its inputs and its work. */
import { DIFF_SETTINGS, type DiffSettings } from "../../api/options/diff.ts";
import { inputs } from "../../api/options/option.ts";
import {
  CATALOGS,
  SCHEMA_SETTINGS,
  type SchemaSettings,
} from "../../api/options/schemas.ts";
import type { CommonOptions } from "../config/types.ts";
import type { JobContext } from "../jobs/context.ts";
import type { Job } from "../jobs/job.ts";
import { catalogsInput, schemasInput } from "./shared.ts";
import type { Step } from "./step.ts";

/** Compares schemas with an earlier version, and fails on a breaking change. */
export interface DiffExecution
  extends CommonOptions, DiffSettings, SchemaSettings {
  /** The kind of work. */
  readonly step: "diff";
  /** The old version: files, folders, globs, jars, `maven:` artifacts or URLs. */
  readonly baseline: readonly string[];
  /** The new version, named in the same ways. The default is `src/main/xsd`. */
  readonly schemas?: readonly string[];
  /** OASIS XML or TR9401 catalogs, which map URLs and namespaces to files. */
  readonly catalogs?: readonly string[];
}

export const diff: Step<DiffExecution> = {
  options: {
    baseline: inputs(),
    schemas: inputs(),
    catalogs: CATALOGS,
    ...DIFF_SETTINGS,
    ...SCHEMA_SETTINGS,
  },
  required: ["baseline"],

  inputs: (config) => [
    schemasInput("baseline", config.baseline),
    { ...schemasInput("schemas", config.schemas), defaultFolder: "xsd" },
    catalogsInput(config.catalogs),
  ],

  missingInput(_, inputs) {
    const role = ["baseline", "schemas"].find((name) => !inputs[name]);
    return role ? { role, noun: "schemas", isError: true } : undefined;
  },

  loadSchemas: loadVersions,

  async run(job, context) {
    const { compareLoaded } = await import("../../api/diff/compare.ts");
    const { diagnosticsOfChange } = await import("../../api/diff/changes.ts");
    const [before, after] = await loadVersions(job, context);
    const { changes, diagnostics } = await compareLoaded(
      before,
      after,
      job.options,
    );
    for (const { path, message } of changes) {
      context.options.tell({ type: "detail", message: `${path}: ${message}` });
    }
    return {
      diagnostics: [...diagnostics, ...changes.flatMap(diagnosticsOfChange)],
    };
  },
};

async function loadVersions(job: Job<DiffExecution>, context: JobContext) {
  const { loadWithArchives } = await import("../../api/schemas-in-archives.ts");
  const options = { ...job.options, catalogs: context.urlsOf("catalogs") };
  const load = (role: string) =>
    loadWithArchives(context.urlsOf(role), options, context.loader);
  return [await load("baseline"), await load("schemas")];
}
