/** The table of steps: the kinds of work that a config can ask for. */
import type { AnyOptionTable } from "../../api/options/option.ts";
import { diff, type DiffExecution } from "./diff.ts";
import { schemagen, type SchemagenExecution } from "./schemagen.ts";
import type { Step } from "./step.ts";
import { validate, type ValidateExecution } from "./validate.ts";
import { xjc, type XjcExecution } from "./xjc.ts";

/** One piece of work. `step` says which kind, and so which options it has. */
export type ExecutionConfig =
  | XjcExecution
  | SchemagenExecution
  | ValidateExecution
  | DiffExecution;

export const STEPS: {
  readonly [Config in ExecutionConfig as Config["step"]]: Step<Config>;
} = { xjc, schemagen, validate, diff };

export type StepName = ExecutionConfig["step"];

/** A step as the rest of the runner sees it. */
export type AnyStep = Omit<Step<ExecutionConfig>, "options"> & {
  readonly options: AnyOptionTable;
};

export function stepOf({ step }: { readonly step: StepName }): AnyStep {
  return STEPS[step];
}
