import type { Draft } from "../plan.ts";
import type { Parameters } from "./parameters.ts";

export type Flavour = "jakarta" | "javax";

/** How one Maven plugin's goals become executions. */
export interface Dialect {
  readonly artifactIds: RegExp;
  /** The goal of a plugin that declares no execution. */
  readonly mainGoal: string;
  readonly goals: Readonly<
    Record<string, (p: Parameters, flavour: Flavour) => Draft | Promise<Draft>>
  >;
  /** The way round, for parameters that are not translated. */
  readonly advice: Readonly<Record<string, string>>;
}
