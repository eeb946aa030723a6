/**
 * Declares the options that every execution (a piece of work in the config)
 * has, whatever its kind.
 *
 * `isStamped: false` leaves an option out of the hashes that decide whether the
 * execution must run again. `external: noArguments` means that the option adds
 * no flag when a Java xjc or schemagen is run in place of ours.
 */
import {
  choice,
  list,
  noArguments,
  type Option,
  type OptionTable,
  string,
  toggle,
} from "../../api/options/option.ts";
import { QUIET, VERBOSE } from "../../api/options/output.ts";
import { CLASSPATH } from "../../api/options/schemas.ts";
import {
  anyFunction,
  either,
  listOf,
  nonEmptyStrings,
  shape,
  text,
  trueOrFalse,
  when,
} from "../../api/option-rules.ts";
import type {
  Filter,
  NameFilter,
  PatternFilter,
} from "../../io/filters/types.ts";
import type { CommonOptions } from "./types.ts";

const filters = listOf(either(
  "a filter: { patterns }, a function, or an object with accept()",
  anyFunction,
  when(({ accept }) => typeof accept === "function"),
  when(
    (members) => "fileNames" in members,
    shape<NameFilter>({
      fileNames: nonEmptyStrings,
      folderNames: nonEmptyStrings,
    }, "fileNames"),
  ),
  when(
    // A bare RegExp is not a filter. It is left to fail with the message above,
    // which lists the forms.
    (members) => !(members instanceof RegExp),
    shape<PatternFilter>({
      patterns: listOf(text),
      patternPrefix: text,
      acceptCandidateOnPatternMatch: trueOrFalse,
      converter: anyFunction,
    }, "patterns"),
  ),
));

export const FILTERS: Option<readonly Filter[]> = {
  rule: filters,
  isStamped: false,
};

export const COMMON_OPTIONS: OptionTable<CommonOptions> = {
  id: string({ isStamped: false }),
  skip: toggle({ isStamped: false }),
  dependsOn: list({ isStamped: false }),
  scope: choice(["main", "test"], { default: "main", isStamped: false }),
  sourceExcludeFilters: FILTERS,
  classpath: { ...CLASSPATH, external: noArguments },
  untranslated: list({ external: noArguments }),
  quiet: QUIET,
  verbose: VERBOSE,
};
