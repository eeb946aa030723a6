// The options and inputs that several steps (kinds of work, such as xjc) have.
// An input's role is the option that names its files. The option `external`
// runs the Java tool in place of ours, and `external: noArguments` marks an
// option that adds no flag to its command line.
import {
  list,
  noArguments,
  type Option,
  type OptionTable,
  string,
} from "../../api/options/option.ts";
import { OUTPUT_DIRECTORY, READ_ONLY } from "../../api/options/output.ts";
import {
  innerPath,
  listOf,
  matching,
  nonEmptyStrings,
  text,
} from "../../api/option-rules.ts";
import { ANY_FILES, SCHEMA_FILES } from "../../io/search/file-types.ts";
import type { CommonOptions, OutputOptions } from "../config/types.ts";
import type { StepInput } from "../inputs.ts";

export const OUTPUT_OPTIONS: OptionTable<OutputOptions> = {
  outputDirectory: OUTPUT_DIRECTORY,
  episodeFileName: string({
    rule: matching(/^[^\\/:\0]+$/, "a name without a folder"),
    external: noArguments,
    maven: { mojohaus: ["episodeFileName"] },
  }),
  episodeFile: string({ rule: innerPath, external: noArguments }),
  outputExcludes: list({ external: noArguments }),
  readOnly: READ_ONLY,
  external: list({
    rule: {
      ...nonEmptyStrings,
      expected: "a list of a command and its arguments",
      fits: (value) => Array.isArray(value) && value.length > 0,
    },
    external: noArguments,
  }),
};

export const ARGUMENTS: Option<readonly string[]> = list({
  rule: listOf(text),
  external: noArguments,
});

/** The `sources` of an execution, under its `sourceExcludeFilters`. */
export function sourcesInput(
  config: CommonOptions & { readonly sources?: readonly string[] },
): Pick<StepInput, "role" | "entries" | "filters"> {
  return {
    role: "sources",
    entries: config.sources,
    filters: {
      name: "sourceExcludeFilters",
      list: config.sourceExcludeFilters,
    },
  };
}

export function schemasInput(
  role: string,
  entries: readonly string[] | undefined,
): StepInput {
  return { role, entries, type: SCHEMA_FILES, consumedKinds: ["schema"] };
}

export function catalogsInput(
  entries: readonly string[] | undefined,
): StepInput {
  const role = "catalogs";
  return { role, entries, type: ANY_FILES, isOrdered: true, isRequired: true };
}

export function hintOfExternal(step: string): string {
  return `To run the real tool, set external: ["${step}"].`;
}
