import type { Diagnostic } from "../../../diagnostics/diagnostic.ts";
import type { ExecutionDraft } from "../plan.ts";
import type { GoalRun } from "./dialect.ts";
import type { Wiring } from "./parameters.ts";

/** What one run of an old Maven plugin becomes in the config. */
export interface Translation {
  readonly run: GoalRun;
  /** Empty when the run has nothing to do in this module. */
  drafts: ExecutionDraft[];
  readonly wiring: Wiring;
  readonly notes: Diagnostic[];
  /**
   * Why the run cannot be moved. While there is any obstacle, the old plugin
   * keeps the run, and `generate` refuses its executions.
   */
  readonly obstacles: Diagnostic[];
}
