import type { RemoteStore } from "../../io/remote/store.ts";
import { explain } from "../explain.ts";
import { JobContext } from "./context.ts";
import type { Job, JobNews, JobResult, StepResult } from "./job.ts";

export interface PerformOptions {
  readonly tell: (news: JobNews) => void;
  readonly remote?: RemoteStore;
  readonly signal?: AbortSignal;
}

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
