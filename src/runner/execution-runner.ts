/**
 * Runs the executions (the config's pieces of work) that were found stale, in
 * three stages: `prepare` starts them, `perform` waits for a result, and
 * `conclude` writes it. An execution's step is its kind, such as xjc. Its stamp
 * records what it read and wrote, for the next run to compare. Its pins are the
 * entries of jaxb.lock for the remote schemas that it used.
 */
import { hasErrors } from "../diagnostics/diagnostic.ts";
import type { Execution } from "./execution.ts";
import { describeMissingInput } from "./missing-inputs.ts";
import { Committer } from "./outputs/commit.ts";
import type { DriftChecker } from "./outputs/drift.ts";
import type { ExecutionResult } from "./report.ts";
import { completeResult } from "./result.ts";
import type { Session } from "./session.ts";
import { hashIn } from "./stamps/compare.ts";
import type { Stamp } from "./stamps/stamp.ts";
import { JobDispatcher, type Work } from "./jobs/dispatch.ts";
import { EMPTY_RESULT, type StepResult } from "./jobs/job.ts";
import type { Staleness } from "./staleness.ts";
import { stepOf } from "./steps/mod.ts";

export interface ExecutionRunnerOptions {
  /**
   * `check` compares the output with the disk instead of writing it. `dry-run`
   * only says what is stale.
   */
  readonly mode?: "write" | "check" | "dry-run";
  readonly jobs?: number;
}

/** Does the work of stale executions, and puts its results on disk. */
export class ExecutionRunner {
  readonly #dispatcher: JobDispatcher;
  readonly #committer: Committer;
  /** True under `--check`. */
  readonly #checks: boolean;
  /** Finds where the files on disk differ from the output, for `--check`. */
  #drift?: DriftChecker;
  #results = new Map<Execution, () => Promise<StepResult>>();

  /**
   * `isOutputCurrent` tells whether an execution's files on disk are what it
   * would write now.
   */
  constructor(
    readonly session: Session,
    { jobs, mode }: ExecutionRunnerOptions,
    isOutputCurrent: (execution: Execution) => Promise<boolean>,
  ) {
    const byId = new Map(session.config.executions.map((one) => [one.id, one]));
    this.#dispatcher = new JobDispatcher(session, jobs);
    this.#committer = new Committer(
      session,
      (id) => isOutputCurrent(byId.get(id)!),
    );
    this.#checks = mode === "check";
  }

  [Symbol.dispose](): void {
    this.#dispatcher[Symbol.dispose]();
  }

  /**
   * Hands a batch of work to the dispatcher ahead of `perform`, so that it can
   * run in parallel.
   */
  async prepare(works: readonly Work[]): Promise<void> {
    const hidden = (await this.session.abandoned()).identities();
    this.#results = this.#dispatcher.dispatch(
      works.filter(needsEngine),
      hidden,
    );
  }

  /** Gets the step's result for prepared work. No output is written yet. */
  async perform(work: Work): Promise<StepResult> {
    const { execution, staleness: { reasons, discovery, missingInput } } = work;
    this.session.emit({ type: "start", id: execution.id, reasons });
    const result = await this.#results.get(execution)?.() ?? EMPTY_RESULT;
    this.#results.delete(execution);
    if (!missingInput) return result;
    const { project } = this.session;
    const diagnostics = [
      describeMissingInput(project, execution, discovery, missingInput),
      ...result.diagnostics,
    ];
    return { ...result, diagnostics };
  }

  /**
   * Acts on a step's result: writes its files and its stamp or, in `check`
   * mode, compares the files with the disk. A result with errors writes
   * nothing.
   */
  async conclude(
    work: Work,
    result: StepResult,
  ): Promise<Partial<ExecutionResult>> {
    const { execution } = work;
    if (hasErrors(result.diagnostics)) {
      return { status: "failed", diagnostics: result.diagnostics };
    }
    if (Object.keys(result.pins).length > 0) {
      (await this.session.remote()).save();
    }
    const { documentRole } = stepOf(execution);
    const known = documentRole
      ? await this.#recordDocuments(work, result, documentRole)
      : this.#checks
      ? await this.#compareOutputs(work, result)
      : await this.#commitOutputs(work, result);
    if (execution.verbose) this.#logFiles(execution, result, known);
    return {
      ...known,
      diagnostics: [...result.diagnostics, ...known.diagnostics ?? []],
    };
  }

  /** Removes the files of executions that have left the config. */
  retire(stamps: readonly Stamp[]): Promise<void> {
    return this.#committer.retire(stamps);
  }

  async checkRetired(stamps: readonly Stamp[]): Promise<ExecutionResult[]> {
    const results: ExecutionResult[] = [];
    for (const stamp of stamps) {
      const diagnostics = await (await this.#loadDrift()).checkRetired(stamp);
      if (diagnostics.length === 0) continue;
      results.push(completeResult(
        this.session.project,
        { id: stamp.id, quiet: false },
        { status: "failed", reasons: ["it has left the config"], diagnostics },
      ));
    }
    return results;
  }

  async #loadDrift(): Promise<DriftChecker> {
    const { DriftChecker } = await import("./outputs/drift.ts");
    return this.#drift ??= new DriftChecker(this.session);
  }

  async #commitOutputs(
    { execution, staleness }: Work,
    result: StepResult,
  ): Promise<Partial<ExecutionResult>> {
    const { missingInput } = staleness;
    const record = {
      ...await this.#recordOf(staleness, result),
      documents: {},
    };
    const { readOnly = false } = execution.options;
    const committed = await this.#committer.commit(
      record,
      result.files,
      readOnly,
    );
    const writesFiles = execution.outputDirectory !== undefined;
    const outputCount = writesFiles ? result.files.length : undefined;
    const known = { ...committed, outputCount };
    if (!missingInput || committed.removed.length > 0) {
      return { ...known, status: "ran" };
    }
    return { ...known, status: "skipped", reasons: ["it has no sources"] };
  }

  /**
   * The stamp's record of this run. The reads and pins of the `old` stamp are
   * kept, since the documents that were not checked again still depend on them.
   */
  async #recordOf(
    { fingerprint }: Staleness,
    { reads, pins, usesClasspath }: StepResult,
    old?: Stamp,
  ): Promise<Omit<Stamp, "outputs" | "documents">> {
    return {
      ...fingerprint,
      reads: { ...reads, ...old?.reads },
      pins: { ...pins, ...old?.pins },
      buildTool: usesClasspath
        ? await this.session.hashBuildTool()
        : old?.buildTool,
    };
  }

  async #compareOutputs(
    { execution }: Work,
    { files }: StepResult,
  ): Promise<Partial<ExecutionResult>> {
    if (execution.outputDirectory === undefined) return { status: "ran" };
    const diagnostics = await (await this.#loadDrift()).check(execution, files);
    const outputCount = files.length;
    return diagnostics.length === 0
      ? { status: "fresh", reasons: [], outputCount }
      : { status: "failed", reasons: ["its output has drifted"], diagnostics };
  }

  /**
   * Stamps a step that works a document at a time. A failed document is
   * recorded as null, so that the next run checks it again.
   */
  async #recordDocuments(
    { staleness }: Work,
    result: StepResult,
    documentRole: string,
  ): Promise<Partial<ExecutionResult>> {
    const { discovery, stampHolds, documents } = staleness;
    const old = stampHolds ? staleness.stamp : undefined;
    const checked = new Map(result.documents.map((each) => [each.file, each]));
    // Another shard's documents keep their entries.
    const entries = (discovery.inputs[documentRole] ?? []).flatMap((file) => {
      const now = checked.get(file);
      if (now) return [[file, hasErrors(now.diagnostics) ? null : now.hash]];
      const before = old && hashIn(old.documents, file);
      return before ? [[file, before]] : [];
    });
    const record = {
      ...await this.#recordOf(staleness, result, old),
      documents: Object.fromEntries(entries),
    };
    if (!this.#checks) await this.#committer.commit(record, [], false);
    const failed = result.documents.some((each) => hasErrors(each.diagnostics));
    return {
      status: failed ? "failed" : documents.length > 0 ? "ran" : "skipped",
      ...(documents.length === 0 && { reasons: ["it has no documents"] }),
      seen: {
        ...record.reads,
        ...record.documents,
        ...Object.fromEntries(result.documents.map((d) => [d.file, d.hash])),
      },
      documents: documents.map((file) => ({
        file,
        diagnostics: checked.get(file)?.diagnostics ?? [],
        unchanged: !checked.has(file),
      })),
    };
  }

  #logFiles(
    { id }: Execution,
    { reads }: StepResult,
    known: Partial<ExecutionResult>,
  ): void {
    const lines = [
      ...Object.keys(reads).filter((file) => reads[file]).map((f) =>
        `read ${f}`
      ),
      ...known.written?.map((file) => `wrote ${file}`) ?? [],
      ...known.removed?.map((file) => `removed ${file}`) ?? [],
    ];
    for (const message of lines) {
      this.session.emit({ type: "log", id, message });
    }
  }
}

/**
 * Whether the step has to be run. It need not be if it has no input, or if the
 * only change is that documents were removed.
 */
function needsEngine({ execution, staleness }: Work): boolean {
  const { missingInput, stampHolds, staleDocuments } = staleness;
  const { documentRole } = stepOf(execution);
  // The step runs even with no documents, so that faults in the schemas are
  // reported.
  if (missingInput) return missingInput.role === documentRole;
  return !stampHolds || staleDocuments.length > 0;
}
