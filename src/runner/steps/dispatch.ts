import { statusOf } from "../../io/files.ts";
import { isUrl } from "../../io/locations.ts";
import type { Assessment } from "../assess.ts";
import type { Execution } from "../execution.ts";
import type { Session } from "../session.ts";
import { holdsCode } from "../stamps/option-hashes.ts";
import {
  importsModules,
  type Job,
  type JobNews,
  type JobResult,
} from "./job.ts";
import { WorkerPool } from "./pool.ts";

// A worker must start, load the engine and warm it up on its own. These rough
// rates only have to tell work that repays this from work that does not.
const SOURCE_BYTES_A_MS = 5_000;
const DOCUMENT_BYTES_A_MS = 80_000;
const MS_A_DOCUMENT = 0.1;
const LEAST_MS_TO_SAVE = 500;

export interface Work {
  readonly execution: Execution;
  readonly assessment: Assessment;
}

interface Part {
  readonly job: Job;
  /** Its estimated time, in milliseconds. */
  readonly cost: number;
}

/** Decides which thread does which job. */
export class Dispatcher {
  readonly #pool: WorkerPool;
  readonly #threshold: number;

  /** Without `jobs`, the cores are used only for work that is long enough. */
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
   * result. Workers begin at once; this thread only when it is called.
   */
  dispatch(works: readonly Work[]): Map<Execution, () => Promise<JobResult>> {
    const parts = works.map((work) => this.#partsOf(work));
    const costs = parts.flat().map(({ cost }) => cost);
    const total = costs.reduce((sum, cost) => sum + cost, 0);
    const longest = costs.reduce((a, b) => Math.max(a, b), 0);
    const saving = total - Math.max(longest, total / this.#pool.size);
    return new Map(works.map((work, i) => {
      const tell = this.#listenerFor(work);
      if (saving <= this.#threshold || !this.#canTravel(work)) {
        const whole = jobOf(this.session, work);
        return [work.execution, () => this.#performHere(whole, tell)];
      }
      const results = Promise.all(
        parts[i].map(({ job }) =>
          this.#pool.perform(job, tell, importsModules(job))
        ),
      );
      // It is awaited in its turn, which may come after it has failed.
      results.catch(() => {});
      return [work.execution, async () => merge(await results)];
    }));
  }

  /** In this thread, unless the job needs a worker of its own. */
  async #performHere(
    job: Job,
    tell: (news: JobNews) => void,
  ): Promise<JobResult> {
    const { session } = this;
    if (importsModules(job)) {
      return await this.#pool.perform(withoutCode(job), tell, true);
    }
    const { perform } = await import("./perform.ts");
    const remote = session.config.remote && await session.remote();
    return perform(job, { tell, remote, signal: session.options.signal });
  }

  /** Functions cannot be sent to a worker, and only this thread may pin. */
  #canTravel({ execution }: Work): boolean {
    return !this.session.config.remote && !holdsCode(execution.options) &&
      !execution.options.external;
  }

  #partsOf(work: Work): Part[] {
    const job = jobOf(this.session, work);
    if (this.#pool.size === 1 || !this.#canTravel(work)) {
      return [{ job, cost: 0 }];
    }
    const { premises, stamp, staleDocuments } = work.assessment;
    const sources = new Set([
      ...Object.values(premises.inputs).flat(),
      ...Object.keys(stamp?.reads ?? {}),
    ]);
    const bytes = [...sources].reduce(
      (sum, path) => sum + this.#sizeOf(path),
      0,
    );
    const cost = bytes / SOURCE_BYTES_A_MS;
    return staleDocuments.length > 1
      ? this.#batches(job, cost)
      : [{ job, cost }];
  }

  /** Runs of documents of about equal cost, one for each worker. */
  #batches(job: Job, schemaCost: number): Part[] {
    const documents = job.inputs.sources!;
    const costs = documents.map((path) =>
      MS_A_DOCUMENT + this.#sizeOf(path) / DOCUMENT_BYTES_A_MS
    );
    const total = costs.reduce((sum, cost) => sum + cost, 0);
    // Each batch loads the schemas again.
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
        inputs: { ...job.inputs, sources: batch.map((i) => documents[i]) },
      },
      cost: batch.reduce((sum, i) => sum + costs[i], 0),
    }));
  }

  #sizeOf(path: string): number {
    if (isUrl(path)) return 0;
    return statusOf(this.session.project.absolute(path))?.size ?? 0;
  }

  #listenerFor(
    { execution: { id, verbose }, assessment }: Work,
  ): (news: JobNews) => void {
    const total = assessment.staleDocuments.length;
    let done = 0;
    return (news) => {
      if (news.type === "detail") {
        if (verbose) {
          this.session.emit({ type: "log", id, message: news.message });
        }
        return;
      }
      const now = news.type === "document" ? ++done : done + news.share;
      this.session.emit({ type: "progress", id, done: now, total });
    };
  }
}

function jobOf(session: Session, { execution, assessment }: Work): Job {
  const { step, options, outputDirectory } = execution;
  const { premises, staleDocuments } = assessment;
  const inputs = step === "validate"
    ? { ...premises.inputs, sources: staleDocuments }
    : premises.inputs;
  return { step, root: session.project.root, options, inputs, outputDirectory };
}

/** The one function that schemagen takes renders Javadoc, which modules lack. */
function withoutCode(job: Job): Job {
  return { ...job, options: { ...job.options, javaDocRenderer: undefined } };
}

/** Every batch has loaded the same schemas, and so says the same of them. */
function merge(results: readonly JobResult[]): JobResult {
  const reads = results.flatMap(({ reads }) => Object.entries(reads));
  const { diagnostics } = results.reduce((a, b) =>
    b.diagnostics.length > a.diagnostics.length ? b : a
  );
  return {
    ...results[0],
    diagnostics,
    documents: results.flatMap(({ documents }) => documents),
    reads: Object.fromEntries(reads.sort(([a], [b]) => a < b ? -1 : 1)),
  };
}
