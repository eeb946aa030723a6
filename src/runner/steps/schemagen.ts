/**
 * Defines the config's `schemagen` step: its options, inputs and work. With
 * `external`, Java's own schemagen is run in place of ours.
 */
import { inputs } from "../../api/options/option.ts";
import { SCHEMAGEN_SETTINGS } from "../../api/options/schemagen.ts";
import { CLASS_FILES } from "../../io/search/file-types.ts";
import type { SchemagenSettings } from "../../schemagen/options.ts";
import type { CommonOptions, OutputOptions } from "../config/types.ts";
import type { Job } from "../jobs/job.ts";
import {
  ARGUMENTS,
  hintOfExternal,
  OUTPUT_OPTIONS,
  sourcesInput,
} from "./shared.ts";
import type { Step } from "./step.ts";

/** Derives schemas from annotated Java sources or decorated TypeScript classes. */
export interface SchemagenExecution
  extends CommonOptions, OutputOptions, SchemagenSettings {
  /** The kind of work. */
  readonly step: "schemagen";
  /**
   * The classes to map, as files, folders or globs. They are either Java files
   * and source jars, or TypeScript modules. The default is `src/main/java`.
   */
  readonly sources?: readonly string[];
  /**
   * Further arguments for the `external` command, such as the names of compiled
   * classes.
   */
  readonly arguments?: readonly string[];
}

export const schemagen: Step<SchemagenExecution> = {
  options: {
    ...OUTPUT_OPTIONS,
    sources: inputs(),
    arguments: ARGUMENTS,
    ...SCHEMAGEN_SETTINGS,
  },

  check(config, report) {
    if (config.external || !config.arguments?.length) return;
    const problem = "our schemagen takes options, not flags";
    report(["arguments"], problem, hintOfExternal("schemagen"));
  },

  inputs: (config) => [{
    ...sourcesInput(config),
    defaultFolder: "java",
    type: CLASS_FILES,
    consumedKinds: ["java", "typescript"],
  }],

  output: () => ({
    defaultFolder: "resources/schemagen",
    kind: "schema",
    episode: "java",
  }),

  // The real schemagen can be given compiled classes by name.
  missingInput: (options, { sources }) =>
    sources || options.arguments
      ? undefined
      : { role: "sources", noun: "sources", isError: false },

  importsModules,

  async run(job, context) {
    if (job.options.external) {
      const { runExternal } = await import("./external/run.ts");
      // The real schemagen also writes class files, which we do not keep.
      return await runExternal(job, context, { scratchFiles: /\.class$/ });
    }
    if (importsModules(job)) {
      // The modules are hashed before they are imported, so that an edit in
      // between leaves the execution stale.
      await context.noteModules(job.inputs.sources ?? []);
    }
    const { runSchemagen } = await import("../../api/schemagen.ts");
    const { applyOutputOptions } = await import("./extras.ts");
    const { files, diagnostics } = await runSchemagen(
      { ...job.options, sources: context.urlsOf("sources") },
      context.loader,
    );
    return {
      files: await applyOutputOptions(files, job, context),
      diagnostics,
    };
  },
};

/** TypeScript classes are read by importing their modules. */
function importsModules(
  { inputs: { sources = [] }, options }: Job<SchemagenExecution>,
): boolean {
  return !options.external &&
    sources.some((source) => /\.[cm]?[jt]sx?$/.test(source));
}
