// The entry of a worker: it does one job at a time, for a WorkerPool.
import { portOf } from "../../io/workers.ts";
import type { ExecutionJob } from "./execution-job.ts";
import type { JobEvent, StepResult } from "./job.ts";

export type WorkerMessage =
  | JobEvent
  | { readonly type: "result"; readonly result: StepResult };

export const JOB_WORKER: string = import.meta.url;

const port = portOf<ExecutionJob, WorkerMessage>(JOB_WORKER);
if (port) {
  port.onmessage = async ({ data: job }) => {
    const { perform } = await import("./perform.ts");
    const result = await perform(job, {
      tell: (event) => port.postMessage(event),
    });
    port.postMessage({ type: "result", result });
  };
}
