// The entry of a worker: it does one job at a time, for a WorkerPool.
import { portOf } from "../../io/workers.ts";
import type { Job, JobNews, JobResult } from "./job.ts";

export type WorkerMessage =
  | JobNews
  | { readonly type: "result"; readonly result: JobResult };

export const JOB_WORKER: string = import.meta.url;

const port = portOf<Job, WorkerMessage>(JOB_WORKER);
if (port) {
  port.onmessage = async ({ data: job }) => {
    const { perform } = await import("./perform.ts");
    const result = await perform(job, {
      tell: (news) => port.postMessage(news),
    });
    port.postMessage({ type: "result", result });
  };
}
