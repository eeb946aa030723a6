/**
 * An execution is a piece of work in the config. Its stamp records the files
 * that it last wrote, with their hashes. Comparing the stamps with the config
 * shows which generated files have been left behind.
 */
import type { ResolvedConfig } from "../config/resolve.ts";
import type { Execution } from "../execution.ts";
import { kindOf, type Product } from "../products.ts";
import { isWithin, type Project } from "../project.ts";
import type { FileHashes } from "../stamps/file-hashes.ts";
import type { Stamp, StampStore } from "../stamps/stamp.ts";
import {
  holdsOurBytes,
  listsOutput,
  outputsOf,
  type RecordedOutput,
} from "./recorded.ts";

/**
 * The generated files that no execution owns any more, because their execution
 * was removed, renamed or given another folder. A clean build would not have
 * them, so they are hidden from every step. They are not deleted at once: after
 * a failure they are the last good output, and a renamed execution may take
 * them over unchanged.
 */
export class AbandonedOutputs {
  /** The abandoned files' paths, with links among their folders resolved. */
  readonly #identities = new Set<string>();

  /** `retired` are the stamps of the executions that have left the config. */
  private constructor(
    readonly project: Project,
    readonly retired: readonly Stamp[],
  ) {}

  static async find(
    { project, executions }: ResolvedConfig,
    stamps: StampStore,
    files: FileHashes,
  ): Promise<AbandonedOutputs> {
    // Without a config file, no stamp counts as retired: several calls of `run`
    // may share a root, each with executions of its own.
    const retired = project.configFile
      ? await stamps.readOthers(executions.map(({ id }) => id))
      : [];
    const candidates = retired.flatMap(outputsOf);
    // The stamps that still match the config. A file that one of them lists is
    // not abandoned, and neither is a file that the user has edited.
    const settled: Stamp[] = [];
    const current = await Promise.all(
      executions.map(({ id }) => stamps.readUndamaged(id)),
    );
    for (const [i, execution] of executions.entries()) {
      const stamp = current[i];
      if (!stamp) continue;
      const left = execution.skip ? [] : outputsLeftBy(execution, stamp);
      if (left.length === 0) settled.push(stamp);
      for (const output of left) candidates.push(output);
    }
    const abandoned = new AbandonedOutputs(project, retired);
    const hashes = await files.of(candidates.map(({ path }) => path));
    for (const [i, output] of candidates.entries()) {
      const isAbandoned = holdsOurBytes(output, hashes[i]) &&
        !settled.some((stamp) => listsOutput(project, stamp, output.path));
      if (!isAbandoned) continue;
      abandoned.#identities.add(project.identityOf(output.path));
    }
    return abandoned;
  }

  /** `path` is relative to the project's root. */
  has(path: string): boolean {
    return this.#identities.size > 0 &&
      this.#identities.has(this.project.identityOf(path));
  }

  identities(): string[] {
    return [...this.#identities];
  }

  /**
   * Stops hiding the files that an execution has just written or taken over.
   */
  adopt(stamp: Stamp): void {
    if (this.#identities.size === 0) return;
    for (const { path } of outputsOf(stamp)) {
      this.#identities.delete(this.project.identityOf(path));
    }
  }
}

/**
 * The stamp's outputs that lie in a folder, or are of a kind, that the
 * execution no longer writes.
 */
function outputsLeftBy(
  execution: Execution,
  stamp: Stamp,
): readonly RecordedOutput[] {
  if (stamp.outputDirectory !== execution.outputDirectory) {
    return outputsOf(stamp);
  }
  const isKept = ({ kind, folder }: Product) =>
    execution.products.some((now) =>
      now.kind === kind && now.folder === folder
    );
  const lost = stamp.products?.filter((product) => !isKept(product)) ?? [];
  if (lost.length === 0) return [];
  return outputsOf(stamp).filter(({ path }) =>
    lost.some(({ kind, folder }) =>
      kindOf(path) === kind && isWithin(folder, path)
    )
  );
}
