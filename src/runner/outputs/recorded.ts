// Reads the list of outputs in a stamp, which is the record of what one
// execution of the config last read and wrote.
import { childOf, type Project } from "../project.ts";
import { hashIn } from "../stamps/compare.ts";
import type { Stamp } from "../stamps/stamp.ts";

export interface RecordedOutput {
  /** The path relative to the output folder. */
  readonly name: string;
  /** The path relative to the project's root. */
  readonly path: string;
  readonly hash: string | null;
  /**
   * The hash of the older content, which the file may still hold if the run was
   * interrupted.
   */
  readonly previous: string | null;
}

/**
 * Caches `outputsOf`, since it is called often and a stamp may list thousands
 * of files.
 */
const listed = new WeakMap<Stamp, readonly RecordedOutput[]>();

export function outputsOf(stamp: Stamp): readonly RecordedOutput[] {
  const { outputDirectory = "", outputs, previous = {} } = stamp;
  const recorded = listed.get(stamp) ?? Object.keys(outputs).map((name) => ({
    name,
    path: childOf(outputDirectory, name),
    hash: outputs[name],
    previous: hashIn(previous, name),
  }));
  listed.set(stamp, recorded);
  return recorded;
}

/** Whether a file with this hash holds bytes that we wrote to it. */
export function holdsOurBytes(
  { hash, previous }: RecordedOutput,
  found: string | null,
): boolean {
  return found !== null && (found === hash || found === previous);
}

/** Whether a file is among a stamp's outputs, however its path is spelt. */
export function listsOutput(
  project: Project,
  { outputDirectory, outputs }: Stamp,
  path: string,
): boolean {
  if (outputDirectory === undefined) return false;
  const prefix = childOf(project.identityOfFolder(outputDirectory), "");
  const file = project.identityOf(path);
  return file.startsWith(prefix) &&
    Object.hasOwn(outputs, file.slice(prefix.length));
}
