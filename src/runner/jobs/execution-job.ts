import type { Execution } from "../execution.ts";
import type { Inputs } from "../inputs.ts";
import type { Session } from "../session.ts";
import type { ExecutionConfig } from "../steps/mod.ts";
import type { Job } from "./job.ts";

/** A job of any kind: xjc, schemagen, validate or diff. */
export type ExecutionJob = Job<ExecutionConfig>;

/**
 * The work of one of the config's executions as plain data, which can be sent
 * to a worker. `hidden` names files on disk that the job must treat as missing:
 * generated ones that a clean build would not have.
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
