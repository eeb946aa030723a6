import { statusOf } from "../../io/files.ts";
import { isUrl } from "../../io/locations.ts";
import type { Staleness } from "../staleness.ts";
import type { Execution } from "../execution.ts";
import type { Session } from "../session.ts";
import { holdsCode } from "../stamps/option-hashes.ts";
import { stepOf } from "../steps/mod.ts";
import { type ExecutionJob, jobOf } from "./execution-job.ts";
import type { JobEvent, StepResult } from "./job.ts";
import { WorkerPool } from "./pool.ts";

// A worker must start, load the engine and warm it up, which takes time. These
// rough rates, in bytes per millisecond and milliseconds per document, only
// have to show whether the work is long enough to repay that.
const SOURCE_BYTES_A_MS = 5_000;
const DOCUMENT_BYTES_A_MS = 80_000;
const MS_A_DOCUMENT = 0.1;
const LEAST_MS_TO_SAVE = 500;

/** An execution of the config that must run, with what is known of why. */
export interface Work {
  readonly execution: Execution;
  readonly staleness: Staleness;
}

interface WeightedJob {
  readonly job: ExecutionJob;
  /** Its estimated time, in milliseconds. */
  readonly cost: number;
}

/**
 * Decides which thread does which job. A job is an execution's work as plain
 * data, and a validation may be split into several. Their times are estimated
 * from file sizes, and workers are used only if they would save enough. Jobs of
 * 900, 400 and 300 ms on two cores take 900 ms at best, which saves 700.
 */
export class JobDispatcher {
  readonly #pool: WorkerPool;
  /** The milliseconds that workers must save to be worth starting. */
  readonly #threshold: number;

  /**
   * `jobs` is the number of threads that the user asked for. Without it, the
   * cores are used only for work that is long enough.
   */
  constructor(readonly session: Session, jobs: number | undefined) {
    const size = jobs ?? navigator.hardwareConcurrency;
    this.#pool = new WorkerPool(size, session.options.signal);
    this.#threshold = jobs === undefined ? LEAST_MS_TO_SAVE : 0;
  }

  [Symbol.dispose](): void {
    this.#pool[Symbol.dispose]();
  }

  /**
   * For each of these independent pieces of work, a function that waits for its
   * result. Work sent to workers starts at once. Work for this thread starts
   * when its function is called. The jobs treat the `hidden` files as missing.
   */
  dispatch(
    works: readonly Work[],
    hidden: readonly string[],
  ): Map<Execution, () => Promise<StepResult>> {
    const jobs = works.map((work) =>
      jobOf(this.session, work.execution, inputsOf(work), hidden)
    );
    const parts = works.map((work, i) => this.#partsOf(work, jobs[i]));
    const costs = parts.flat().map(({ cost }) => cost);
    const total = costs.reduce((sum, cost) => sum + cost, 0);
    const longest = costs.reduce((a, b) => Math.max(a, b), 0);
    const saving = total - Math.max(longest, total / this.#pool.size);
    return new Map(works.map((work, i) => {
      const tell = this.#listenerFor(work);
      if (saving <= this.#threshold || !this.#canGoToWorker(work)) {
        return [work.execution, () => this.#performHere(work, jobs[i], tell)];
      }
      const results = Promise.all(
        parts[i].map(({ job }) =>
          this.#pool.perform(job, tell, importsModules(job))
        ),
      );
      // It may fail before it is awaited, which must not count as an unhandled
      // rejection.
      results.catch(() => {});
      return [work.execution, async () => merge(await results)];
    }));
  }

  /**
   * Does a job in this thread, unless it imports the user's modules, which
   * needs a new worker.
   */
  async #performHere(
    { execution }: Work,
    job: ExecutionJob,
    tell: (event: JobEvent) => void,
  ): Promise<StepResult> {
    const { session } = this;
    if (importsModules(job)) {
      return await this.#pool.perform(withoutCode(job), tell, true);
    }
    const { perform } = await import("./perform.ts");
    const remote = session.config.remote && await session.remote();
    const { signal, memory } = session.options;
    const kept = memory?.inputsFor(execution.id);
    return perform(job, { tell, remote, signal, kept });
  }

  /**
   * Whether the work may go to a worker. Functions cannot be sent to one, and
   * only this thread may add remote documents to jaxb.lock. External commands
   * stay here too.
   */
  #canGoToWorker({ execution }: Work): boolean {
    return !this.session.config.remote && !holdsCode(execution.options) &&
      !execution.options.external;
  }

  #partsOf(work: Work, job: ExecutionJob): WeightedJob[] {
    if (this.#pool.size === 1 || !this.#canGoToWorker(work)) {
      return [{ job, cost: 0 }];
    }
    const { fingerprint, stamp, staleDocuments } = work.staleness;
    const sources = new Set([
      ...Object.values(fingerprint.inputs).flatMap((files = []) => files),
      ...Object.keys(stamp?.reads ?? {}),
    ]);
    const bytes = [...sources].reduce(
      (sum, path) => sum + this.#sizeOf(path),
      0,
    );
    const cost = bytes / SOURCE_BYTES_A_MS;
    return staleDocuments.length > 1
      ? this.#batches(job, staleDocuments, cost)
      : [{ job, cost }];
  }

  /**
   * Splits the documents into consecutive batches of about equal cost, one for
   * each worker.
   */
  #batches(
    job: ExecutionJob,
    documents: readonly string[],
    schemaCost: number,
  ): WeightedJob[] {
    const { documentRole = "" } = stepOf(job);
    const costs = documents.map((path) =>
      MS_A_DOCUMENT + this.#sizeOf(path) / DOCUMENT_BYTES_A_MS
    );
    const total = costs.reduce((sum, cost) => sum + cost, 0);
    // Each batch loads the schemas again, so little work is not worth
    // splitting.
    if (total <= this.#threshold) return [{ job, cost: schemaCost + total }];
    const share = total / this.#pool.size;
    let done = 0;
    const batches = Map.groupBy(documents.keys(), (i) => {
      done += costs[i];
      return Math.floor((done - costs[i] / 2) / share);
    });
    return [...batches.values()].map((batch) => ({
      job: {
        ...job,
        inputs: {
          ...job.inputs,
          [documentRole]: batch.map((i) => documents[i]),
        },
      },
      cost: batch.reduce((sum, i) => sum + costs[i], 0),
    }));
  }

  #sizeOf(path: string): number {
    if (isUrl(path)) return 0;
    return statusOf(this.session.project.absolute(path))?.size ?? 0;
  }

  #listenerFor(
    { execution: { id, verbose }, staleness }: Work,
  ): (event: JobEvent) => void {
    const total = staleness.staleDocuments.length;
    let done = 0;
    return (event) => {
      if (event.type === "detail") {
        if (verbose) {
          this.session.emit({ type: "log", id, message: event.message });
        }
        return;
      }
      const now = event.type === "document" ? ++done : done + event.share;
      this.session.emit({ type: "progress", id, done: now, total });
    };
  }
}

/** A job's inputs, in which the documents are only the stale ones. */
function inputsOf({ execution, staleness }: Work): ExecutionJob["inputs"] {
  const { documentRole } = stepOf(execution);
  const { fingerprint: { inputs }, staleDocuments } = staleness;
  return documentRole ? { ...inputs, [documentRole]: staleDocuments } : inputs;
}

function importsModules(job: ExecutionJob): boolean {
  return stepOf(job).importsModules?.(job) ?? false;
}

/**
 * Drops the options that are functions, which cannot be sent to a worker. They
 * apply only to Java sources, so a job that imports modules does not need them.
 */
function withoutCode(job: ExecutionJob): ExecutionJob {
  const data = Object.entries(job.options)
    .filter(([, value]) => typeof value !== "function");
  return { ...job, options: Object.fromEntries(data) };
}

/**
 * Joins the results of batches. All loaded the same schemas, so the longest
 * list of diagnostics stands for them all.
 */
function merge(results: readonly StepResult[]): StepResult {
  const reads = results.flatMap(({ reads }) => Object.entries(reads));
  const { diagnostics } = results.reduce((a, b) =>
    b.diagnostics.length > a.diagnostics.length ? b : a
  );
  return {
    ...results[0],
    diagnostics,
    usesClasspath: results.some((each) => each.usesClasspath),
    documents: results.flatMap(({ documents }) => documents),
    reads: Object.fromEntries(reads.sort(([a], [b]) => a < b ? -1 : 1)),
  };
}
