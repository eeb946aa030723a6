/**
 * The main loop of `jaxb generate`.
 *
 * An execution is one piece of work in the config. Its stamp records what it
 * last read and wrote. It is fresh if all of that is unchanged, and otherwise
 * stale. Executions go in waves, each holding those whose needs (the executions
 * that they depend on) have finished. Each is examined, and the stale ones are
 * handed to the `ExecutionRunner`, which runs them and writes their files. An
 * execution that has a stamp but has left the config is "retired", and its
 * files are removed.
 */
import { DiagnosticError, error } from "../diagnostics/diagnostic.ts";
import type { ResolvedConfig } from "./config/resolve.ts";
import type { Execution } from "./execution.ts";
import { Graph } from "./graph.ts";
import type {
  ExecutionRunner,
  ExecutionRunnerOptions,
} from "./execution-runner.ts";
import { kindOf } from "./products.ts";
import { type ExecutionResult, isFailure } from "./report.ts";
import { completeResult } from "./result.ts";
import { Schedule } from "./schedule.ts";
import type { Selection, Shard } from "./selection.ts";
import { Session, type SessionOptions } from "./session.ts";
import { type Staleness, stalenessOf } from "./staleness.ts";
import { stepOf } from "./steps/mod.ts";

export interface GenerateOptions
  extends
    ExecutionRunnerOptions,
    Pick<SessionOptions, "signal" | "onEvent" | "buildTool" | "memory"> {
  readonly ids?: readonly string[];
  readonly force?: boolean;
  readonly shard?: Shard;
}

/** Runs the stale ones among the selected executions and those that they need. */
export async function generate(
  config: ResolvedConfig,
  options: GenerateOptions,
): Promise<ExecutionResult[]> {
  const { mode = "write", ids, shard } = options;
  const graph = new Graph(config.project, config.executions);
  const isWhole = !ids?.length && !shard;
  const selection = isWhole
    ? { executions: config.executions, covers: () => true }
    : (await import("./selection.ts")).select(graph, ids, shard);
  const readOnly = mode !== "write";
  using session = await Session.open(config, { ...options, readOnly });
  using run = new Run(session, graph, selection, options);
  const results = await run.all();
  if (mode === "check" && isWhole) results.push(...await run.checkRetired());
  if (readOnly) return results;
  // After a failure, a renamed execution's old files are the last good output.
  if (isWhole && !results.some(({ status }) => isFailure(status))) {
    await run.retireOthers();
  }
  session.hashes.save(isWhole);
  return results;
}

class Run {
  readonly #schedule: Schedule;
  /**
   * The executions found to be fresh. They are noted at once, because
   * `#isOutputCurrent` may be asked about one before the schedule has its
   * result.
   */
  readonly #fresh = new Set<Execution>();
  #runner?: ExecutionRunner;

  constructor(
    readonly session: Session,
    readonly graph: Graph,
    readonly selection: Selection,
    readonly options: GenerateOptions,
  ) {
    this.#schedule = new Schedule(graph, selection.executions);
  }

  [Symbol.dispose](): void {
    this.#runner?.[Symbol.dispose]();
  }

  async all(): Promise<ExecutionResult[]> {
    for (const wave of this.#schedule.waves()) await this.#runWave(wave);
    return this.#schedule.results();
  }

  async retireOthers(): Promise<void> {
    const { retired } = await this.session.abandoned();
    if (retired.length > 0) await (await this.#loadRunner()).retire(retired);
  }

  /** A failure for each execution that has left the config, and left files behind. */
  async checkRetired(): Promise<ExecutionResult[]> {
    const { retired } = await this.session.abandoned();
    if (retired.length === 0) return [];
    const results = await (await this.#loadRunner()).checkRetired(retired);
    for (const execution of results) {
      this.session.emit({ type: "finish", execution });
    }
    return results;
  }

  /**
   * Examines every execution of a wave before running any, so that their
   * workers can start together.
   */
  async #runWave(wave: readonly Execution[]): Promise<void> {
    const examined = [];
    for (const execution of wave) {
      const start = performance.now();
      const state = await this.#guarded(() => this.#examine(execution));
      const spent = performance.now() - start;
      if (state) examined.push({ execution, state, spent });
    }
    // A state with a `fingerprint` is a Staleness, and so has work to do. Any
    // other is already a result.
    const works = examined.flatMap(({ execution, state }) =>
      "fingerprint" in state ? { execution, staleness: state } : []
    );
    if (works.length > 0) await (await this.#loadRunner()).prepare(works);
    for (const { execution, state, spent } of examined) {
      const start = performance.now() - spent;
      const known = "fingerprint" in state
        ? await this.#work(execution, state)
        : state;
      const milliseconds = performance.now() - start;
      if (known) this.#settle(execution, { ...known, milliseconds });
    }
  }

  /**
   * Why an execution has work to do, or else its result. Undefined when it has
   * to wait for a later wave.
   */
  async #examine(
    execution: Execution,
  ): Promise<Staleness | Partial<ExecutionResult> | undefined> {
    const { session, graph, options } = this;
    if (execution.skip) return { status: "skipped", reasons: ["skip is set"] };
    refuseUntranslated(execution, session.project.configFile);
    const stamp = await session.stamps.readUndamaged(execution.id);
    const reads = Object.keys(stamp?.reads ?? {});
    if (this.#schedule.deferIfEarly(execution, reads)) return undefined;
    // Only the needs that the config shows can block it here. A need learnt
    // from the last run's reads may no longer exist.
    const blocked = this.#blockedBy(
      execution,
      graph.declaredNeedsOf(execution),
    );
    if (blocked) return blocked;
    const staleness = await stalenessOf(session, execution, {
      forcedBy: forcingOf(options),
      covers: (document) => this.selection.covers(execution, document),
    });
    if (options.mode === "dry-run") {
      return this.#forecast(execution, staleness);
    }
    if (staleness.reasons.length > 0) return staleness;
    this.#fresh.add(execution);
    const writers = graph.writersOf(execution, reads);
    return {
      ...fresh(execution, staleness),
      ...this.#blockedBy(execution, writers),
    };
  }

  /** The result for a dry run, in which "ran" means that it would run. */
  #forecast(
    execution: Execution,
    staleness: Staleness,
  ): Partial<ExecutionResult> {
    const reasons = [
      ...staleness.reasons,
      ...this.graph.needsOf(execution)
        .filter((need) => this.#schedule.resultOf(need)?.status === "ran")
        .map(({ id }) => `it needs ${id}, which is stale`),
    ];
    if (reasons.length === 0) return fresh(execution, staleness);
    return { status: "ran", reasons, discovery: staleness.discovery };
  }

  /**
   * Runs a stale execution. Returns undefined if the step read files that
   * another execution had yet to write, and so must run in a later wave.
   */
  async #work(
    execution: Execution,
    staleness: Staleness,
  ): Promise<Partial<ExecutionResult> | undefined> {
    const { reasons, discovery } = staleness;
    let seen: ExecutionResult["seen"];
    const known = await this.#guarded(async () => {
      const runner = await this.#loadRunner();
      const result = await runner.perform({ execution, staleness });
      this.options.signal?.throwIfAborted();
      seen = result.reads;
      const reads = Object.keys(result.reads);
      if (this.#schedule.deferIfEarly(execution, reads)) return undefined;
      const writers = this.graph.writersOf(execution, reads);
      return this.#blockedBy(execution, writers) ??
        await runner.conclude({ execution, staleness }, result);
    });
    return known && { reasons, discovery, seen, ...known };
  }

  #blockedBy(
    execution: Execution,
    needs: readonly Execution[],
  ): Partial<ExecutionResult> | undefined {
    const reasons = needs.flatMap((need) => {
      const result = this.#schedule.resultOf(need);
      if (!result || !blocks(result, execution)) return [];
      const fate = result.status === "failed" ? "failed" : "is blocked";
      return `it needs ${need.id}, which ${fate}`;
    });
    return reasons.length > 0 ? { status: "blocked", reasons } : undefined;
  }

  #settle(execution: Execution, known: Partial<ExecutionResult>): void {
    const result = completeResult(this.session.project, execution, known);
    this.#schedule.settle(execution, result);
    this.session.emit({ type: "finish", execution: result });
  }

  /**
   * Turns an exception into a failed result, so that the other executions go
   * on. Only an abort ends the whole run.
   */
  async #guarded<T>(
    action: () => Promise<T>,
  ): Promise<T | Partial<ExecutionResult>> {
    this.options.signal?.throwIfAborted();
    try {
      return await action();
    } catch (thrown) {
      this.options.signal?.throwIfAborted();
      const { explain } = await import("./explain.ts");
      return { status: "failed", diagnostics: explain(thrown) };
    }
  }

  /**
   * Imports the `ExecutionRunner` on first use, so that a run in which all is
   * fresh does not pay for loading it.
   */
  async #loadRunner(): Promise<ExecutionRunner> {
    const { ExecutionRunner } = await import(
      "./execution-runner.ts"
    );
    return this.#runner ??= new ExecutionRunner(
      this.session,
      this.options,
      (execution) => this.#isOutputCurrent(execution),
    );
  }

  /** Whether an execution's files on disk are what it would write now. */
  async #isOutputCurrent(execution: Execution): Promise<boolean> {
    if (this.#fresh.has(execution)) return true;
    if (execution.skip || this.#schedule.isWanted(execution)) {
      return this.#schedule.resultOf(execution)?.status === "ran";
    }
    const { reasons } = await stalenessOf(this.session, execution);
    if (reasons.length === 0) this.#fresh.add(execution);
    return reasons.length === 0;
  }
}

/** Fails on the settings of a POM that `jaxb init` could not carry over. */
function refuseUntranslated({ id, options }: Execution, file?: string): void {
  if (!options.untranslated) return;
  const hint = "Settle it in the config, and remove it from untranslated.";
  throw new DiagnosticError(
    options.untranslated.map((point) =>
      error(
        "untranslated",
        `"${id}" differs from the POM: ${point}`,
        { file },
        {
          hint,
        },
      )
    ),
  );
}

function forcingOf({ mode, force }: GenerateOptions): string | undefined {
  if (mode === "check") return "--check";
  return force ? "forced" : undefined;
}

function fresh(
  execution: Execution,
  { discovery, stamp, documents }: Staleness,
): Partial<ExecutionResult> {
  return {
    status: "fresh",
    discovery,
    seen: { ...stamp?.reads, ...stamp?.documents },
    outputCount: execution.outputDirectory === undefined
      ? undefined
      : Object.keys(stamp?.outputs ?? {}).length,
    documents: stepOf(execution).documentRole === undefined
      ? undefined
      : documents.map((file) => ({ file, diagnostics: [], unchanged: true })),
  };
}

/**
 * Whether the result of `need` keeps `reader` from running. Drift, a file that
 * `--check` found to differ from what would be generated, blocks only a reader
 * that takes files of that kind.
 */
function blocks(need: ExecutionResult, reader: Execution): boolean {
  if (need.status !== "failed") return need.status === "blocked";
  const kinds = reader.searches.flatMap(({ consumedKinds = [] }) =>
    consumedKinds
  );
  return need.diagnostics.some(({ severity, code, file }) =>
    severity === "error" && (code !== "drift" || kinds.includes(kindOf(file!)))
  );
}
