// Shows what `jaxb update` changes. Each execution of the config has its
// schemas loaded twice and compared: with the project's pinned copies of the
// remote documents, and with those just fetched.
import type { SchemaChange } from "../api/diff/changes.ts";
import { compareLoaded } from "../api/diff/compare.ts";
import { RemoteStore } from "../io/remote/store.ts";
import type { LoadResult } from "../xsd/load.ts";
import { JobContext } from "./jobs/context.ts";
import type { ExecutionJob } from "./jobs/execution-job.ts";
import { stepOf } from "./steps/mod.ts";

/** An execution whose schemas were loaded with the documents as they are now. */
export interface LoadedExecution {
  readonly id: string;
  readonly job: ExecutionJob;
  readonly sets: readonly LoadResult[];
}

export interface UpstreamDiff {
  /** The ids of the executions whose schemas have exactly these changes. */
  readonly ids: string[];
  /** Missing when the schemas do not load as they are pinned, as when a copy is lost. */
  readonly changes?: readonly SchemaChange[];
}

export async function upstreamDiffs(
  executions: readonly LoadedExecution[],
  { root, remote, options: { signal } }: RemoteStore,
): Promise<UpstreamDiff[]> {
  const pinned = new RemoteStore(root, remote, { readOnly: true, signal });
  const diffs = new Map<string, UpstreamDiff>();
  for (const { id, job, sets } of executions) {
    const context = new JobContext(job, { tell() {}, remote: pinned, signal });
    const before = await stepOf(job).loadSchemas?.(job, context) ?? [];
    const found: SchemaChange[] = [];
    for (const [i, old] of before.entries()) {
      found.push(...(await compareLoaded(old, sets[i], {})).changes);
    }
    const isWhole = before.every(({ schemas }) => schemas);
    const distinct = new Map(found.map((it) => [`${it.id} ${it.message}`, it]));
    // Executions with the same changes share one entry.
    const key = isWhole ? [...distinct.keys()].join("\n") : "?";
    const diff = diffs.get(key) ??
      { ids: [], changes: isWhole ? [...distinct.values()] : undefined };
    diff.ids.push(id);
    diffs.set(key, diff);
  }
  return [...diffs.values()];
}
