import { assess, type Assessment } from "./assess.ts";
import type { ResolvedConfig } from "./config/resolve.ts";
import { type Execution, kindOf } from "./execution.ts";
import { Graph } from "./graph.ts";
import { type Outcome, toOutcome, type Verdict } from "./outcome.ts";
import type { Performer } from "./performer.ts";
import { isFailure } from "./report.ts";
import { Schedule } from "./schedule.ts";
import { select, type Selection, type Shard } from "./selection.ts";
import { Session, type SessionOptions } from "./session.ts";

export interface GenerateOptions
  extends Pick<SessionOptions, "signal" | "onEvent"> {
  readonly ids?: readonly string[];
  readonly force?: boolean;
  /** `check` compares in place of writing; `dry-run` only says what is stale. */
  readonly mode?: "write" | "check" | "dry-run";
  readonly shard?: Shard;
  readonly jobs?: number;
}

/** Runs the stale ones among the selected executions and those that they need. */
export async function generate(
  config: ResolvedConfig,
  options: GenerateOptions,
): Promise<Outcome[]> {
  const { mode = "write", ids, shard } = options;
  const graph = new Graph(config.project, config.executions);
  const selection = select(graph, ids, shard);
  const readOnly = mode !== "write";
  using session = await Session.open(config, { ...options, readOnly });
  using run = new Run(session, graph, selection, options);
  const outcomes = await run.all();
  if (readOnly) return outcomes;
  const isWhole = !ids?.length && !shard;
  // After a failure, a renamed execution's old files are the last good output.
  if (isWhole && !outcomes.some(({ status }) => isFailure(status))) {
    await run.retireOthers();
  }
  session.hashes.save(isWhole);
  return outcomes;
}

/** What the first look at an execution gives: a verdict, or work to do. */
type Finding = { verdict: Verdict } | { assessment: Assessment };

class Run {
  readonly #schedule: Schedule;
  /** Those found fresh, before they have their turn to settle. */
  readonly #fresh = new Set<Execution>();
  #performer?: Performer;

  constructor(
    readonly session: Session,
    readonly graph: Graph,
    readonly selection: Selection,
    readonly options: GenerateOptions,
  ) {
    this.#schedule = new Schedule(graph, selection.executions);
  }

  [Symbol.dispose](): void {
    this.#performer?.[Symbol.dispose]();
  }

  async all(): Promise<Outcome[]> {
    for (const wave of this.#schedule.waves()) await this.#runWave(wave);
    return this.#schedule.outcomes();
  }

  async retireOthers(): Promise<void> {
    const { stamps, project } = this.session;
    // Calls of `run` may share a root, each with executions of its own.
    if (!project.configFile) return;
    const others = await stamps.readOthers(
      this.graph.executions.map(({ id }) => id),
    );
    if (others.length > 0) await (await this.#loadPerformer()).retire(others);
  }

  async #runWave(wave: readonly Execution[]): Promise<void> {
    const findings = new Map<Execution, Finding & { milliseconds: number }>();
    for (const execution of wave) {
      const start = performance.now();
      const finding = await this.#guarded(
        () => this.#examine(execution),
        (verdict) => ({ verdict }),
      );
      const milliseconds = performance.now() - start;
      if (finding) findings.set(execution, { ...finding, milliseconds });
    }
    const works = [...findings].flatMap(([execution, finding]) =>
      "assessment" in finding ? { execution, ...finding } : []
    );
    if (works.length > 0) (await this.#loadPerformer()).prepare(works);
    for (const [execution, finding] of findings) {
      const start = performance.now() - finding.milliseconds;
      const verdict = "verdict" in finding
        ? finding.verdict
        : await this.#work(execution, finding.assessment);
      const milliseconds = performance.now() - start;
      if (verdict) this.#settle(execution, { ...verdict, milliseconds });
    }
  }

  /** Undefined when the execution has to wait for a later wave. */
  async #examine(execution: Execution): Promise<Finding | undefined> {
    const { session, graph, options } = this;
    if (execution.skip) {
      return { verdict: { status: "skipped", reasons: ["skip is set"] } };
    }
    const stamp = await session.stamps.readSound(execution.id);
    const reads = Object.keys(stamp?.reads ?? {});
    if (this.#schedule.deferIfEarly(execution, reads)) return undefined;
    // What it read last time may no longer be needed, so that cannot block it yet.
    const blocked = this.#blockedBy(
      execution,
      graph.declaredNeedsOf(execution),
    );
    if (blocked) return { verdict: blocked };
    const assessment = await assess(session, execution, {
      forcedBy: forcingOf(options),
      covers: (document) => this.selection.covers(execution, document),
    });
    if (options.mode === "dry-run") {
      return { verdict: this.#forecast(assessment, graph.needsOf(execution)) };
    }
    if (assessment.reasons.length > 0) return { assessment };
    this.#fresh.add(execution);
    const writers = graph.writersOf(execution, reads);
    const verdict = {
      ...fresh(assessment),
      ...this.#blockedBy(execution, writers),
    };
    return { verdict };
  }

  #forecast(assessment: Assessment, needs: readonly Execution[]): Verdict {
    const reasons = [
      ...assessment.reasons,
      ...needs.filter((need) =>
        this.#schedule.outcomeOf(need)?.status === "ran"
      )
        .map(({ id }) => `it needs ${id}, which is stale`),
    ];
    if (reasons.length === 0) return fresh(assessment);
    return { status: "ran", reasons, discovery: assessment.discovery };
  }

  /** Undefined when the step has read too early, and must be done again. */
  #work(
    execution: Execution,
    assessment: Assessment,
  ): Promise<Verdict | undefined> {
    const { reasons, discovery } = assessment;
    let known: Partial<Verdict> = { reasons, discovery };
    const complete = (verdict: Verdict) => ({ ...known, ...verdict });
    return this.#guarded(async () => {
      const performer = await this.#loadPerformer();
      const result = await performer.perform({ execution, assessment });
      this.options.signal?.throwIfAborted();
      known = { ...known, seen: result.reads };
      const reads = Object.keys(result.reads);
      if (this.#schedule.deferIfEarly(execution, reads)) return undefined;
      const writers = this.graph.writersOf(execution, reads);
      return complete(
        this.#blockedBy(execution, writers) ??
          await performer.conclude({ execution, assessment }, result),
      );
    }, complete);
  }

  #blockedBy(
    execution: Execution,
    needs: readonly Execution[],
  ): Verdict | undefined {
    const reasons = needs.flatMap((need) => {
      const outcome = this.#schedule.outcomeOf(need);
      if (!outcome || !blocks(outcome, execution)) return [];
      const fate = outcome.status === "failed" ? "failed" : "is blocked";
      return `it needs ${need.id}, which ${fate}`;
    });
    return reasons.length > 0 ? { status: "blocked", reasons } : undefined;
  }

  #settle(execution: Execution, verdict: Verdict): void {
    const outcome = toOutcome(this.session.project, execution, verdict);
    this.#schedule.settle(execution, outcome);
    this.session.emit({ type: "finish", execution: outcome });
  }

  /** A failure stays with its execution; only an abort ends the run. */
  async #guarded<T>(
    action: () => Promise<T>,
    onFailure: (verdict: Verdict) => T,
  ): Promise<T> {
    this.options.signal?.throwIfAborted();
    try {
      return await action();
    } catch (thrown) {
      this.options.signal?.throwIfAborted();
      const { explain } = await import("./explain.ts");
      return onFailure({ status: "failed", diagnostics: explain(thrown) });
    }
  }

  /** A run with nothing to do never loads the code that does things. */
  async #loadPerformer(): Promise<Performer> {
    const { Performer } = await import("./performer.ts");
    return this.#performer ??= new Performer(
      this.session,
      this.options,
      (execution) => this.#stands(execution),
    );
  }

  /** Whether an execution's files on disk are what it would write now. */
  async #stands(execution: Execution): Promise<boolean> {
    if (this.#fresh.has(execution)) return true;
    if (execution.skip || this.#schedule.isWanted(execution)) {
      return this.#schedule.outcomeOf(execution)?.status === "ran";
    }
    const { reasons } = await assess(this.session, execution);
    if (reasons.length === 0) this.#fresh.add(execution);
    return reasons.length === 0;
  }
}

function forcingOf({ mode, force }: GenerateOptions): string | undefined {
  if (mode === "check") return "--check";
  return force ? "forced" : undefined;
}

function fresh({ discovery, stamp, documents }: Assessment): Verdict {
  const verdict = { status: "fresh", discovery, seen: stamp!.reads } as const;
  if (stamp!.outputDirectory !== undefined) {
    return { ...verdict, outputCount: Object.keys(stamp!.outputs).length };
  }
  return {
    ...verdict,
    seen: { ...stamp!.reads, ...stamp!.documents },
    documents: documents.map((file) => ({
      file,
      diagnostics: [],
      unchanged: true,
    })),
  };
}

/** Drift under `--check` holds up only those that read the files concerned. */
function blocks(need: Outcome, reader: Execution): boolean {
  if (need.status !== "failed") return need.status === "blocked";
  const kinds = reader.searches.flatMap(({ kinds }) => kinds);
  return need.diagnostics.some(({ severity, code, file }) =>
    severity === "error" && (code !== "drift" || kinds.includes(kindOf(file!)))
  );
}
