// Implements the public `diffSchemas`: checks the call, loads both versions and
// compares them.
import type { Source } from "../../io/source.ts";
import { checkCall, checkedResolver, SCHEMA_RULES, sources } from "../calls.ts";
import { createLoader, type LoaderOptions } from "../file-loader.ts";
import { DIFF_SETTINGS, type DiffOptions } from "../options/diff.ts";
import { rulesOf } from "../options/option.ts";
import { shape } from "../option-rules.ts";
import { loadWithArchives } from "../schemas-in-archives.ts";
import type { SchemaDiff } from "./changes.ts";
import { compareLoaded } from "./compare.ts";

const DIFF_SCHEMAS = {
  before: sources,
  after: sources,
  options: shape<DiffOptions>({ ...SCHEMA_RULES, ...rulesOf(DIFF_SETTINGS) }),
};

export async function callDiffSchemas(
  old: readonly Source[] | Source,
  fresh: readonly Source[] | Source,
  options: DiffOptions,
): Promise<SchemaDiff> {
  const [before, after] = [[old].flat(), [fresh].flat()];
  const diagnostics = checkCall("diffSchemas", DIFF_SCHEMAS, {
    before,
    after,
    options,
  });
  if (diagnostics.length > 0) return { ok: false, changes: [], diagnostics };
  const resolver = checkedResolver(options.resolver);
  return await compareSources(before, after, { ...options, resolver });
}

/** Each version has its own loader, so that two sources in memory may share a name. */
export async function compareSources(
  before: readonly Source[],
  after: readonly Source[],
  options: DiffOptions & LoaderOptions,
): Promise<SchemaDiff> {
  const load = (given: readonly Source[]) =>
    loadWithArchives(given, options, createLoader(options));
  return await compareLoaded(await load(before), await load(after), options);
}
