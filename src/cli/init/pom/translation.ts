import type { Diagnostic } from "../../../diagnostics/diagnostic.ts";
import type { ExecutionDraft } from "../plan.ts";
import type { GoalRun } from "./known-plugin.ts";
import type { Wiring } from "./parameters.ts";

/**
 * What `jaxb init` makes of a "run": one goal of one execution of an old JAXB
 * Maven plugin.
 */
export interface Translation {
  readonly run: GoalRun;
  /**
   * The executions of our config that replace the run. Empty when it has
   * nothing to do in this module.
   */
  drafts: ExecutionDraft[];
  /** What Maven must do with their output, such as add it as a source root. */
  readonly wiring: Wiring;
  /** What the user should know, although the run can be moved. */
  readonly notes: Diagnostic[];
  /**
   * Why the run cannot be moved. While there is any obstacle, the old plugin
   * keeps the run, and `generate` refuses its executions.
   */
  readonly obstacles: Diagnostic[];
}
