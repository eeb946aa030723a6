import { hasErrors } from "../diagnostics/diagnostic.ts";
import { type Execution, hasSources } from "./execution.ts";
import type { GenerateOptions } from "./generate.ts";
import { lacksSchemas, missingInputs } from "./missing-inputs.ts";
import type { Verdict } from "./outcome.ts";
import { Committer } from "./outputs/commit.ts";
import type { DriftChecker } from "./outputs/drift.ts";
import type { Session } from "./session.ts";
import { hashIn } from "./stamps/compare.ts";
import type { Stamp } from "./stamps/stamp.ts";
import { Dispatcher, type Work } from "./steps/dispatch.ts";
import type { JobResult } from "./steps/job.ts";

const NOTHING: JobResult = {
  files: [],
  diagnostics: [],
  documents: [],
  reads: {},
  pins: {},
};

/** Does the work of stale executions, and puts its results on disk. */
export class Performer {
  readonly #dispatcher: Dispatcher;
  readonly #committer: Committer;
  readonly #checks: boolean;
  #drift?: DriftChecker;
  #results = new Map<Execution, () => Promise<JobResult>>();

  constructor(
    readonly session: Session,
    { jobs, mode }: GenerateOptions,
    stands: (execution: Execution) => Promise<boolean>,
  ) {
    const byId = new Map(session.config.executions.map((one) => [one.id, one]));
    this.#dispatcher = new Dispatcher(session, jobs);
    this.#committer = new Committer(session, (id) => stands(byId.get(id)!));
    this.#checks = mode === "check";
  }

  [Symbol.dispose](): void {
    this.#dispatcher[Symbol.dispose]();
  }

  /** Announces work that may be done side by side, before `perform` asks for it. */
  prepare(works: readonly Work[]): void {
    this.#results = this.#dispatcher.dispatch(works.filter(needsEngine));
  }

  async perform(work: Work): Promise<JobResult> {
    const { execution, assessment: { reasons, discovery } } = work;
    this.session.emit({ type: "start", id: execution.id, reasons });
    const result = await this.#results.get(execution)?.() ?? NOTHING;
    this.#results.delete(execution);
    const lack = missingInputs(this.session.project, execution, discovery);
    return {
      ...result,
      diagnostics: [...lack, ...result.diagnostics],
    };
  }

  async conclude(work: Work, result: JobResult): Promise<Verdict> {
    const { execution } = work;
    if (hasErrors(result.diagnostics)) {
      return { status: "failed", diagnostics: result.diagnostics };
    }
    if (Object.keys(result.pins).length > 0) {
      (await this.session.remote()).save();
    }
    const verdict = execution.step === "validate"
      ? await this.#recordDocuments(work, result)
      : this.#checks
      ? await this.#compareOutputs(work, result)
      : await this.#commitOutputs(work, result);
    if (execution.verbose) this.#logFiles(execution, result, verdict);
    return {
      ...verdict,
      diagnostics: [...result.diagnostics, ...verdict.diagnostics ?? []],
    };
  }

  retire(stamps: readonly Stamp[]): Promise<void> {
    return this.#committer.retire(stamps);
  }

  async #commitOutputs(
    { execution, assessment }: Work,
    { files, reads, pins }: JobResult,
  ): Promise<Verdict> {
    const record = { ...assessment.premises, reads, pins, documents: {} };
    const readOnly = execution.options.readOnly === true;
    const committed = await this.#committer.commit(record, files, readOnly);
    const verdict = { ...committed, outputCount: files.length };
    if (
      needsEngine({ execution, assessment }) || committed.removed.length > 0
    ) {
      return { ...verdict, status: "ran" };
    }
    return { ...verdict, status: "skipped", reasons: ["it has no sources"] };
  }

  async #compareOutputs(
    { execution }: Work,
    { files }: JobResult,
  ): Promise<Verdict> {
    const { DriftChecker } = await import("./outputs/drift.ts");
    this.#drift ??= new DriftChecker(this.session);
    const diagnostics = await this.#drift.check(execution, files);
    const outputCount = files.length;
    return diagnostics.length === 0
      ? { status: "fresh", reasons: [], outputCount }
      : { status: "failed", reasons: ["its output has drifted"], diagnostics };
  }

  async #recordDocuments(
    { assessment }: Work,
    result: JobResult,
  ): Promise<Verdict> {
    const { premises, discovery, stampHolds, documents } = assessment;
    const old = stampHolds ? assessment.stamp : undefined;
    const checked = new Map(result.documents.map((each) => [each.file, each]));
    // Another shard's documents keep their entries.
    const entries = (discovery.inputs.sources ?? []).flatMap((file) => {
      const now = checked.get(file);
      if (now) return [[file, hasErrors(now.diagnostics) ? null : now.hash]];
      const before = old && hashIn(old.documents, file);
      return before ? [[file, before]] : [];
    });
    const record = {
      ...premises,
      reads: { ...result.reads, ...old?.reads },
      pins: { ...result.pins, ...old?.pins },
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

  #logFiles({ id }: Execution, { reads }: JobResult, verdict: Verdict): void {
    const lines = [
      ...Object.keys(reads).filter((file) => reads[file]).map((f) =>
        `read ${f}`
      ),
      ...verdict.written?.map((file) => `wrote ${file}`) ?? [],
      ...verdict.removed?.map((file) => `removed ${file}`) ?? [],
    ];
    for (const message of lines) {
      this.session.emit({ type: "log", id, message });
    }
  }
}

function needsEngine({ execution, assessment }: Work): boolean {
  const { premises: { inputs }, stampHolds, staleDocuments } = assessment;
  if (execution.step !== "validate") return hasSources(execution, inputs);
  return !lacksSchemas(execution, inputs) &&
    (!stampHolds || staleDocuments.length > 0);
}
