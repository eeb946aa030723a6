import { didYouMean } from "../../diagnostics/nearest.ts";
import { listOf, oneOf } from "../option-rules.ts";
import { list, option, type OptionTable, refuseFlag } from "./option.ts";
import type { SchemaOptions } from "./schemas.ts";

/** An effect that can fail a comparison. */
export type FailingEffect =
  | "documents"
  | "readers"
  | "java"
  | "typescript"
  | "undecided";

/** Which changes fail a comparison. */
export interface DiffSettings {
  /**
   * The effects that make a change count as breaking. The default is
   * `["documents"]`, which means that an old document becomes invalid.
   * `readers` means that a new document is invalid for the old schemas. `java`
   * and `typescript` mean that code which uses the generated code may stop
   * compiling. `undecided` also fails when the effect on documents, or another
   * listed effect, could not be decided.
   */
  readonly failOn?: readonly FailingEffect[];
  /** The ids of known changes, which never fail. `*` stands for any text. */
  readonly accept?: readonly string[];
}

/** The options of `diffSchemas`. */
export interface DiffOptions extends SchemaOptions, DiffSettings {}

const FAILING_EFFECTS: readonly FailingEffect[] = [
  "documents",
  "readers",
  "java",
  "typescript",
  "undecided",
];

export const DIFF_SETTINGS: OptionTable<DiffSettings> = {
  failOn: option<readonly FailingEffect[]>({
    rule: listOf(oneOf(...FAILING_EFFECTS)),
    flag: "--fail-on",
    value: "effects",
    meaning: "What exits with 1, with commas between: documents (the " +
      "default), readers, java, typescript, undecided, or none",
  }, (text, flag, earlier = []) => [...earlier, ...effectsIn(text, flag)]),
  accept: list({
    flag: "--accept",
    value: "id",
    meaning: "A known change, which does not fail; * stands for any text",
  }),
};

function effectsIn(text: string, flag: string): FailingEffect[] {
  const names = text.split(",").map((name) => name.trim());
  return names.filter((name) => name !== "none").map((name) =>
    FAILING_EFFECTS.find((effect) => effect === name) ?? refuseFlag(
      `${flag} takes ${FAILING_EFFECTS.join(", ")} or none, not "${name}"`,
      didYouMean(name, FAILING_EFFECTS),
    )
  );
}
