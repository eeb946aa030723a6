import { startWorker } from "../../io/workers.ts";
import type { ExecutionJob } from "./execution-job.ts";
import type { JobEvent, StepResult } from "./job.ts";
import { JOB_WORKER, type WorkerMessage } from "./worker.ts";

/**
 * Runs jobs in workers, at most `size` at a time. A worker is started when it
 * is first needed, and is reused for later jobs.
 */
export class WorkerPool {
  readonly #all = new Set<Worker>();
  readonly #idle: Worker[] = [];
  readonly #waiting: (() => void)[] = [];
  #busy = 0;

  constructor(readonly size: number, readonly signal?: AbortSignal) {}

  /**
   * `isolated` gives the job a worker that is used for nothing else, since a
   * module that has been imported once is never read again.
   */
  async perform(
    job: ExecutionJob,
    tell: (event: JobEvent) => void,
    isolated: boolean,
  ): Promise<StepResult> {
    if (this.#busy < this.size) this.#busy++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    let worker: Worker | undefined;
    try {
      this.signal?.throwIfAborted();
      worker = (isolated ? undefined : this.#idle.pop()) ?? this.#start();
      const result = await this.#ask(worker, job, tell);
      if (!isolated) this.#idle.push(worker);
      return result;
    } finally {
      if (worker && !this.#idle.includes(worker)) this.#stop(worker);
      // A waiting job takes over this job's place, so the count stays the same.
      const next = this.#waiting.shift();
      if (next) next();
      else this.#busy--;
    }
  }

  [Symbol.dispose](): void {
    this.#waiting.length = 0;
    for (const worker of this.#all) this.#stop(worker);
  }

  #start(): Worker {
    const worker = startWorker(JOB_WORKER);
    this.#all.add(worker);
    return worker;
  }

  #stop(worker: Worker): void {
    worker.terminate();
    this.#all.delete(worker);
  }

  #ask(
    worker: Worker,
    job: ExecutionJob,
    tell: (event: JobEvent) => void,
  ): Promise<StepResult> {
    const { promise, resolve, reject } = Promise.withResolvers<StepResult>();
    const abort = () => reject(this.signal!.reason);
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      if (data.type === "result") resolve(data.result);
      else tell(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(event.message));
    };
    worker.postMessage(job);
    this.signal?.addEventListener("abort", abort);
    return promise.finally(() =>
      this.signal?.removeEventListener("abort", abort)
    );
  }
}
