/**
 * Checks the shape of a user's config: its keys, and the types of their values.
 * A config lists executions, which are pieces of work. Each has a `step`, its
 * kind (such as xjc or validate), which decides its options.
 */
import type { AnyOptionTable, Option } from "../../api/options/option.ts";
import { OUTPUT_DIRECTORY } from "../../api/options/output.ts";
import { ALLOWED_HOSTS } from "../../api/options/remote.ts";
import {
  either,
  faultsOf,
  listOf,
  oneOf,
  type OptionFault,
  type OptionRule,
  shape,
  when,
  wholeNumber,
} from "../../api/option-rules.ts";
import type { RemoteOptions } from "../../io/remote/options.ts";
import { type StepName, stepOf, STEPS } from "../steps/mod.ts";
import { COMMON_OPTIONS } from "./common-options.ts";
import type { Config } from "./config.ts";

export const STEP_NAMES = Object.keys(STEPS) as StepName[];

const STEP: Option<StepName> = { rule: oneOf(...STEP_NAMES), isStamped: false };

const TABLES = Object.fromEntries(STEP_NAMES.map((step) => [
  step,
  { ...COMMON_OPTIONS, step: STEP, ...stepOf({ step }).options },
]));

/** Every option that an execution of this step may have. */
export function optionsOf(step: StepName): AnyOptionTable {
  return TABLES[step];
}

function shapeOf(table: AnyOptionTable, ...required: string[]): OptionRule {
  const rules = Object.entries(table).map(([key, { rule }]) => [key, rule]);
  return shape<Record<string, unknown>>(
    Object.fromEntries(rules),
    "id",
    ...required,
  );
}

const execution: OptionRule = either(
  "an object with id and step",
  ...STEP_NAMES.map((name) =>
    when(
      ({ step }) => step === name,
      shapeOf(optionsOf(name), ...STEPS[name].required ?? []),
    )
  ),
  // Without a valid step, an option is wrong only if no step has it.
  shapeOf(Object.assign({}, ...STEP_NAMES.map(optionsOf)), "step"),
);

const remote = shape<RemoteOptions>({
  allowedHosts: ALLOWED_HOSTS.rule,
  directory: OUTPUT_DIRECTORY.rule,
  timeoutSeconds: {
    expected: "a number of seconds, at most a day",
    fits: (value) => typeof value === "number" && value > 0 && value <= 86_400,
  },
  retries: wholeNumber(0),
  maxBytes: wholeNumber(1),
}, "allowedHosts");

/** Where a value departs from the type {@link Config}. */
export function checkConfig(value: unknown): OptionFault[] {
  const executions = listOf(execution);
  return faultsOf(
    shape<Config>({ executions, remote }, "executions"),
    value,
    [],
  );
}
