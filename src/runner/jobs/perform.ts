import { explain } from "../explain.ts";
import { stepOf } from "../steps/mod.ts";
import { JobContext, type PerformOptions } from "./context.ts";
import type { ExecutionJob } from "./execution-job.ts";
import { EMPTY_RESULT, type StepResult } from "./job.ts";

/**
 * Does one piece of the config's work in this thread, with the code of its step
 * (xjc, validate and so on). The result holds the generated files, still
 * unwritten, and a record of all that was read. A failure is a diagnostic.
 */
export async function perform(
  job: ExecutionJob,
  options: PerformOptions,
): Promise<StepResult> {
  const context = new JobContext(job, options);
  let result: Partial<StepResult>;
  try {
    result = await stepOf(job).run(job, context);
  } catch (thrown) {
    options.signal?.throwIfAborted();
    result = { diagnostics: explain(thrown) };
  }
  return { ...EMPTY_RESULT, ...result, ...await context.record() };
}
