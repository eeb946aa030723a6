/**
 * Writes the files that an execution (a piece of work in the config) has
 * generated, and removes those that it no longer generates. Its stamp records
 * what it read and wrote, with hashes. `Ownership` gathers the stamps of all
 * executions, and so knows which of them claim a file.
 */
import {
  type Diagnostic,
  DiagnosticError,
  error,
  fail,
  warning,
} from "../../diagnostics/diagnostic.ts";
import type { GeneratedFile } from "../../diagnostics/generated.ts";
import { isLink, realPath, statusOf } from "../../io/files.ts";
import { sha256 } from "../../io/hash.ts";
import { nameOf } from "../../io/locations.ts";
import { checkDestinations, writeGenerated } from "../../io/write-generated.ts";
import { kindOf } from "../products.ts";
import { childOf, type Project } from "../project.ts";
import type { Session } from "../session.ts";
import type { Stamp } from "../stamps/stamp.ts";
import { Ownership } from "./ownership.ts";
import { listsOutput, outputsOf, type RecordedOutput } from "./recorded.ts";
import { type Removal, removeOutputs } from "./remove.ts";
import { rescueUnknownFiles } from "./rescue.ts";

const MOST_CONFLICTS = 5;

export interface Committed extends Removal {
  readonly written: string[];
}

/** Puts steps' output on disk, one execution at a time. */
export class Committer {
  #ownership?: Ownership;

  /**
   * `isOutputCurrent` tells whether an execution's last output is still what it
   * would write.
   */
  constructor(
    readonly session: Session,
    readonly isOutputCurrent: (id: string) => Promise<boolean>,
  ) {}

  /**
   * Writes an execution's files and its stamp. The order makes it safe to kill:
   * obsolete files are removed while the old stamp still lists them, and new
   * files are written only once a stamp marked `unfinished` lists them. So the
   * stamp on disk always names every file of ours, and never looks fresh too
   * early.
   */
  async commit(
    record: Omit<Stamp, "outputs">,
    files: readonly GeneratedFile[],
    readOnly: boolean,
  ): Promise<Committed> {
    const { project, stamps, options } = this.session;
    const { id, outputDirectory = "" } = record;
    const folder = project.absolute(outputDirectory);
    checkDestinations(folder, files);
    const hashes = await (options.memory?.hashOutputs(id, files) ??
      Promise.all(files.map(({ content }) => sha256(content))));
    const outputs = Object.fromEntries(
      files.map(({ path }, i) => [path, hashes[i]]),
    );
    const stamp = { ...record, outputs };
    this.#ownership ??= await Ownership.read(this.session);
    const ownership = this.#ownership;
    refuseOverwritingInput(project, stamp);
    await this.#refuseConflicts(stamp, ownership);

    // A folder that is not there yet holds nothing to lose.
    const onDisk = statusOf(folder) ? await this.#filesOnDisk(stamp) : [];
    const changing = onDisk.filter(({ hash, found }) => found !== hash);
    const warnings = [
      ...otherConfigConflicts(id, changing, ownership),
      ...rescueUnknownFiles(
        project,
        ownership,
        changing.map(({ path, found }) => [path, found]),
      ),
    ];
    const previous = Object.fromEntries(
      changing.filter(({ path, found }) => ownership.hasWritten(path, found))
        .map(({ name, found }) => [name, found]),
    );
    const old = await stamps.readUndamaged(id);
    if (old) ownership.withdraw(old);
    const isStillGenerated = (path: string) =>
      listsOutput(project, stamp, path);
    const removal = old &&
      await removeOutputs(this.session, old, ownership, isStillGenerated);
    ownership.add(stamp);
    if (files.length > 0) {
      await stamps.write({ ...stamp, unfinished: true, previous });
    }
    // A file with the right bytes may still need its read-only flag changed,
    // unless a finished run with the same option has set it.
    const mayChangeFlags = readOnly || !old || old.unfinished ||
      old.options.readOnly !== stamp.options.readOnly;
    const unsettled = mayChangeFlags
      ? files
      : withoutThoseInPlace(files, onDisk, removal?.removed);
    const written = writeGenerated(folder, unsettled, { readOnly });
    await stamps.write(stamp);
    (await this.session.abandoned()).adopt(stamp);
    return {
      removed: removal?.removed ?? [],
      diagnostics: [...warnings, ...removal?.diagnostics ?? []],
      written: written.map((path) => childOf(outputDirectory, path)),
    };
  }

  /** Removes the files of executions that have left the config. */
  async retire(stamps: readonly Stamp[]): Promise<void> {
    const { session } = this;
    this.#ownership ??= await Ownership.read(session);
    const ownership = this.#ownership;
    for (const stamp of stamps) {
      const removal = await removeOutputs(session, stamp, ownership);
      session.stamps.remove(stamp.id);
      session.emit({ type: "retired", id: stamp.id, ...removal });
    }
  }

  async #filesOnDisk(stamp: Stamp): Promise<FileOnDisk[]> {
    const outputs = outputsOf(stamp);
    const hashes = await this.session.hashes.of(
      outputs.map(({ path }) => path),
    );
    return outputs.flatMap((output, i) => {
      const found = hashes[i];
      return found === null ? [] : { ...output, found };
    });
  }

  /**
   * Throws if another execution of this config, whose output is still current,
   * wrote different bytes to one of these files.
   */
  async #refuseConflicts(stamp: Stamp, ownership: Ownership): Promise<void> {
    const conflicts = [];
    for (const { path, hash } of outputsOf(stamp)) {
      for (const other of ownership.claimsOn(path)) {
        const differs = !other.otherConfig && other.id !== stamp.id &&
          other.hash !== hash;
        if (!differs || !await this.isOutputCurrent(other.id)) continue;
        conflicts.push(conflict(stamp.id, other.id, path));
        break;
      }
      if (conflicts.length === MOST_CONFLICTS) break;
    }
    if (conflicts.length > 0) throw new DiagnosticError(conflicts);
  }
}

/** An output whose file is there already, with bytes that have the hash `found`. */
type FileOnDisk = RecordedOutput & { readonly found: string };

/**
 * Leaves out the files that are on disk with the right bytes, which spares
 * reading them again. Where the file system ignores case, removing the obsolete
 * `a.ts` has also removed what was found as `A.ts`.
 */
function withoutThoseInPlace(
  files: readonly GeneratedFile[],
  onDisk: readonly FileOnDisk[],
  removed: readonly string[] = [],
): GeneratedFile[] {
  const gone = new Set(removed.map((path) => path.toLowerCase()));
  const inPlace = new Set(
    onDisk.filter(({ path, hash, found }) =>
      found === hash && !gone.has(path.toLowerCase())
    ).map(({ name }) => name),
  );
  return files.filter(({ path }) => !inPlace.has(path));
}

/**
 * Warns of replacing a file that another config wrote. It is not an error,
 * because we cannot tell whether that config would still write the file, and
 * the error would persist until that config is run again.
 */
function otherConfigConflicts(
  id: string,
  changing: readonly FileOnDisk[],
  ownership: Ownership,
): Diagnostic[] {
  return changing.flatMap(({ path: file, found }) => {
    const authors = ownership.claimsOn(file)
      .filter(({ hash }) => hash === found);
    // If this config also wrote those bytes, the two configs agreed on the
    // file, and this is an ordinary update.
    if (authors.length === 0 || authors.some((each) => !each.otherConfig)) {
      return [];
    }
    const [{ id: other, otherConfig }] = authors;
    return warning(
      "output-conflict",
      `"${id}" has replaced what "${other}" of ${otherConfig} wrote to ${file}`,
      { file },
      { hint: "Give each its own outputDirectory." },
    );
  }).slice(0, MOST_CONFLICTS);
}

/**
 * Fails if an output would replace a file that the step read. Real paths are
 * compared, since a link may lead from the output folder to the sources.
 */
function refuseOverwritingInput(project: Project, stamp: Stamp): void {
  const { id, reads, outputDirectory = "" } = stamp;
  // What is in a folder that is not there cannot have been read.
  if (!statusOf(project.absolute(outputDirectory))) return;
  const realOf = (file: string) => realPath(project.absolute(file));
  // File names are compared first, since resolving thousands of paths is slow.
  const read = Object.keys(reads);
  const linkTargets = read.filter((file) => isLink(project.absolute(file)))
    .flatMap((file) => realOf(file) ?? []);
  const foldedNameOf = (path: string) => nameOf(path).toLowerCase();
  const names = new Set([...read, ...linkTargets].map(foldedNameOf));
  const namesakes = outputsOf(stamp).map(({ path }) => path)
    .filter((path) => names.has(foldedNameOf(path)));
  if (namesakes.length === 0) return;
  const inputs = new Set(read.flatMap((file) => realOf(file) ?? []));
  const file = namesakes.find((path) => inputs.has(realOf(path) ?? ""));
  if (file === undefined) return;
  fail("output-is-input", `"${id}" would write over a file that it reads`, {
    file,
  }, {
    hint: "Give it an outputDirectory apart from its sources.",
  });
}

function conflict(id: string, other: string, file: string) {
  const otherWay = kindOf(file) === "episode"
    ? "set episode: false"
    : file.endsWith(".java")
    ? "let one reuse the other's classes through episodes"
    : "let them generate different files";
  return error(
    "output-conflict",
    `The executions "${other}" and "${id}" write different bytes to ${file}`,
    { file },
    { hint: `Give each its own outputDirectory, or ${otherWay}.` },
  );
}
