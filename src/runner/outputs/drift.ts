/**
 * The work of `jaxb generate --check`. "Drift" is a generated file that is
 * missing from the disk, differs there, or is left over from an earlier run. An
 * execution is a piece of work in the config, and its stamp lists the files
 * that it last wrote.
 */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.ts";
import type { GeneratedFile } from "../../diagnostics/generated.ts";
import { bytesOf, readBytes, statusOf } from "../../io/files.ts";
import { shortDiff } from "../../io/short-diff.ts";
import { walk } from "../../io/walk.ts";
import { sameBytes } from "../../io/write-generated.ts";
import type { Execution } from "../execution.ts";
import { kindOf } from "../products.ts";
import { ancestorsOf, childOf } from "../project.ts";
import type { Session } from "../session.ts";
import type { Stamp } from "../stamps/stamp.ts";
import { authorOf } from "./headers.ts";
import { Ownership } from "./ownership.ts";
import { findRemovable } from "./remove.ts";

/** Only this many of an execution's files are shown with a diff. */
const MOST_DIFFS = 10;
const MEND = 'Run "jaxb generate" and commit the result.';

/** Compares steps' output with what is on disk, and writes nothing. */
export class DriftChecker {
  /**
   * Every file that an execution of this run generates, with links resolved.
   */
  readonly #expected = new Set<string>();
  /**
   * For each folder, how many executions that are not yet checked write to it,
   * and (in the next map) how many write below it.
   */
  readonly #uncheckedAt = new Map<string, number>();
  readonly #uncheckedBelow = new Map<string, number>();
  readonly #reported = new Set<string>();
  #ownership?: Ownership;

  constructor(readonly session: Session) {
    for (const execution of session.config.executions) {
      this.#count(execution, 1);
    }
  }

  async check(
    execution: Execution,
    files: readonly GeneratedFile[],
  ): Promise<Diagnostic[]> {
    const drift: Diagnostic[] = [];
    for (const { path, content } of files) {
      const file = childOf(execution.outputDirectory!, path);
      this.#expected.add(this.session.project.identityOf(file));
      drift.push(...this.#compare(file, content, drift.length < MOST_DIFFS));
    }
    this.#count(execution, -1);
    const stamp = await this.session.stamps.readUndamaged(execution.id);
    const recorded = stamp ? await this.#recordedLeftovers(stamp) : [];
    return [
      ...drift,
      ...this.#report(recorded, MEND),
      ...this.#report(this.#foundLeftovers(execution), "Delete it."),
    ];
  }

  /** The files that an execution which has left the config still has on disk. */
  async checkRetired(stamp: Stamp): Promise<Diagnostic[]> {
    const files = await this.#recordedLeftovers(stamp);
    return this.#report(files, MEND);
  }

  #report(leftovers: readonly string[], hint: string): Diagnostic[] {
    const message = "This file was generated once, and no longer is";
    const news = leftovers.filter((file) => !this.#reported.has(file));
    for (const file of news) this.#reported.add(file);
    return news.map((file) => error("drift", message, { file }, { hint }));
  }

  #compare(
    file: string,
    content: GeneratedFile["content"],
    withDiff: boolean,
  ): Diagnostic[] {
    const path = this.session.project.absolute(file);
    const old = statusOf(path)?.kind === "file" ? readBytes(path) : undefined;
    if (old === undefined) {
      const message = "This file would be generated, and is not there";
      return [
        error("drift", message, { file }, withDiff ? { hint: MEND } : {}),
      ];
    }
    const bytes = bytesOf(content);
    if (sameBytes(old, bytes)) return [];
    const message = "This file differs from what would be generated";
    if (!withDiff) return [error("drift", message, { file })];
    const { line, text } = shortDiff(old, bytes);
    const hint = `${MEND} The first change would be:\n${text}`;
    return [error("drift", message, { file, line }, { hint })];
  }

  /** The files of this stamp that a real run would remove. */
  async #recordedLeftovers(stamp: Stamp): Promise<string[]> {
    this.#ownership ??= await Ownership.read(this.session);
    const ownership = this.#ownership;
    ownership.withdraw(stamp);
    const { removed } = await findRemovable(
      this.session,
      stamp,
      ownership,
      (path) => this.#isExpected(path),
    );
    return removed;
  }

  #isExpected(path: string): boolean {
    return this.#expected.has(this.session.project.identityOf(path));
  }

  /**
   * Finds obsolete files by their generated header, which works without a
   * stamp. A folder that is shared with an unchecked execution is skipped,
   * since that one may still generate them.
   */
  #foundLeftovers({ outputDirectory, products }: Execution): string[] {
    const folder = outputDirectory!;
    const isShared = this.#uncheckedBelow.get(folder) ||
      [folder, ...ancestorsOf(folder)].some((at) => this.#uncheckedAt.get(at));
    if (isShared) return [];
    const { project } = this.session;
    const isVisible = (_: string, { name }: { name: string }) =>
      !name.startsWith(".") && name !== "node_modules";
    return walk(project.absolute(folder), isVisible)
      .map((path) => project.relative(path))
      .filter((file) =>
        !this.#isExpected(file) &&
        products.some(({ kind }) => kind === kindOf(file)) &&
        authorOf(project.absolute(file)) === "us"
      );
  }

  /** Adds an execution to the counts of unchecked ones, or takes it out. */
  #count({ outputDirectory: folder }: Execution, change: number): void {
    if (folder === undefined) return;
    const add = (counts: Map<string, number>, at: string) =>
      counts.set(at, (counts.get(at) ?? 0) + change);
    add(this.#uncheckedAt, folder);
    for (const above of ancestorsOf(folder)) add(this.#uncheckedBelow, above);
  }
}
