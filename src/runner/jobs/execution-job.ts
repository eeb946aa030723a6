import type { Execution } from "../execution.ts";
import type { Inputs } from "../inputs.ts";
import type { Session } from "../session.ts";
import type { ExecutionConfig } from "../steps/mod.ts";
import type { Job } from "./job.ts";

/** The job of any of the steps in `STEPS`. */
export type ExecutionJob = Job<ExecutionConfig>;

/**
 * An execution's work as plain data, which can be sent to a worker. `hidden`
 * identifies files on disk that the job must treat as missing.
 */
export function jobOf(
  { project: { root }, options: { buildTool } }: Session,
  { step, scope, options, outputDirectory }: Execution,
  inputs: Inputs,
  hidden: readonly string[],
): ExecutionJob {
  return {
    step,
    root,
    scope,
    options,
    inputs,
    outputDirectory,
    hidden,
    buildTool,
  };
}
