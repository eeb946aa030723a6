import { explain } from "../explain.ts";
import { JobContext, type PerformOptions } from "./context.ts";
import type { Job, JobResult, StepResult } from "./job.ts";

/** Does a job in this thread, loading its engine now. A failure is a diagnostic. */
export async function perform(
  job: Job,
  options: PerformOptions,
): Promise<JobResult> {
  const context = new JobContext(job, options);
  let result: StepResult;
  try {
    const { runStep } = await stepOf(job);
    result = await runStep(job, context);
  } catch (thrown) {
    options.signal?.throwIfAborted();
    result = { diagnostics: explain(thrown) };
  }
  return { files: [], documents: [], ...result, ...await context.record() };
}

function stepOf(job: Job): Promise<{
  runStep(job: Job, context: JobContext): Promise<StepResult>;
}> {
  if (job.step === "validate") return import("./validate.ts");
  if (job.options.external) return import("./external/run.ts");
  return job.step === "xjc" ? import("./xjc.ts") : import("./schemagen.ts");
}
