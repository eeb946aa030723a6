import { runSchemagen } from "../../api/schemagen.ts";
import type { SchemagenOptions } from "../../schemagen/options.ts";
import type { JobContext } from "./context.ts";
import { withExtras } from "./extras.ts";
import { importsModules, type Job, type StepResult } from "./job.ts";

export async function runStep(
  job: Job,
  context: JobContext,
): Promise<StepResult> {
  const { project, loader } = context;
  if (importsModules(job)) {
    // Before the import, so that an edit in between leaves the step stale.
    const { hashModules } = await import("../stamps/module-graph.ts");
    const modules = job.inputs.sources!.map((path) => project.absolute(path));
    context.noteHashes(await hashModules(project, modules));
  }
  const { files, diagnostics } = await runSchemagen({
    ...job.options as SchemagenOptions,
    sources: context.urlsOf("sources"),
  }, loader);
  return { files: await withExtras(files, context), diagnostics };
}
