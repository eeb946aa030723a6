import { DiagnosticError, error, fail } from "../../diagnostics/diagnostic.ts";
import type { GeneratedFile } from "../../diagnostics/generated.ts";
import { realPath, statusOf } from "../../io/files.ts";
import { sha256 } from "../../io/hash.ts";
import { nameOf } from "../../io/locations.ts";
import {
  bytesOf,
  checkDestinations,
  writeGenerated,
} from "../../io/write-generated.ts";
import { kindOf } from "../execution.ts";
import { childOf, type Project } from "../project.ts";
import type { Session } from "../session.ts";
import type { Stamp } from "../stamps/stamp.ts";
import { Claims, outputsOf } from "./claims.ts";
import { type Removal, removeOutputs } from "./remove.ts";
import { rescueUnknownFiles } from "./rescue.ts";

const MOST_CONFLICTS = 5;

export interface Committed extends Removal {
  readonly written: string[];
}

/** Puts steps' output on disk, one execution at a time. */
export class Committer {
  #claims?: Claims;

  /** `stands` tells whether an execution's last output is still what it would write. */
  constructor(
    readonly session: Session,
    readonly stands: (id: string) => Promise<boolean>,
  ) {}

  /**
   * Whenever this is killed, the stamp on disk lists every file of ours and does
   * not read as fresh: old files go before it changes, new ones come after.
   */
  async commit(
    record: Omit<Stamp, "outputs">,
    generated: readonly GeneratedFile[],
    readOnly: boolean,
  ): Promise<Committed> {
    const { project, stamps } = this.session;
    const { id, outputDirectory = "" } = record;
    const folder = project.absolute(outputDirectory);
    checkDestinations(folder, generated);
    const files = generated.map(({ path, content }) => ({
      path,
      content: bytesOf(content),
    }));
    const hashes = await Promise.all(files.map((file) => sha256(file.content)));
    const outputs = Object.fromEntries(
      files.map(({ path }, i) => [path, hashes[i]]),
    );
    const stamp = { ...record, outputs };
    const claims = this.#claims ??= await Claims.read(this.session);
    refuseOverwritingInput(project, stamp);
    await this.#refuseConflicts(stamp, claims);

    // A folder that is not there yet holds nothing to lose.
    const unknown = statusOf(folder)
      ? outputsOf(stamp).filter(([path]) => !claims.isClaimed(path))
      : [];
    const rescued = await rescueUnknownFiles(this.session, unknown);
    const old = await stamps.readSound(id);
    if (old) claims.withdraw(old);
    claims.add(stamp);
    const removal = old
      ? await removeOutputs(this.session, old, (path) => claims.isClaimed(path))
      : { removed: [], diagnostics: [] };
    if (files.length > 0) await stamps.write({ ...stamp, unfinished: true });
    const written = writeGenerated(folder, files, { readOnly });
    await stamps.write(stamp);
    return {
      removed: removal.removed,
      diagnostics: [...rescued, ...removal.diagnostics],
      written: written.map((path) => childOf(outputDirectory, path)),
    };
  }

  /** Removes the files of executions that have left the config. */
  async retire(stamps: readonly Stamp[]): Promise<void> {
    const { session } = this;
    const claims = this.#claims ??= await Claims.read(session);
    for (const stamp of stamps) {
      const removal = await removeOutputs(session, stamp, (path) => {
        return claims.isClaimed(path);
      });
      session.stamps.remove(stamp.id);
      session.emit({ type: "retired", id: stamp.id, ...removal });
    }
  }

  async #refuseConflicts(stamp: Stamp, claims: Claims): Promise<void> {
    const conflicts = [];
    for (const [file, hash] of outputsOf(stamp)) {
      for (const rival of claims.rivalsFor(stamp.id, file, hash)) {
        if (!await this.stands(rival)) continue;
        conflicts.push(conflict(stamp.id, rival, file));
        break;
      }
      if (conflicts.length === MOST_CONFLICTS) break;
    }
    if (conflicts.length > 0) throw new DiagnosticError(conflicts);
  }
}

/** By real paths, since a link may join the output folder to the sources. */
function refuseOverwritingInput(project: Project, stamp: Stamp): void {
  const { id, reads, outputDirectory = "" } = stamp;
  // What is in a folder that is not there cannot have been read.
  if (!statusOf(project.absolute(outputDirectory))) return;
  const realOf = (file: string) => realPath(project.absolute(file));
  const inputs = new Set(
    Object.keys(reads).flatMap((file) => realOf(file) ?? []),
  );
  // Spares resolving each of thousands of classes.
  const names = new Set([...inputs, ...Object.keys(reads)].map(nameOf));
  const [file] =
    outputsOf(stamp).find(([file]) =>
      names.has(nameOf(file)) && inputs.has(realOf(file)!)
    ) ?? [];
  if (file === undefined) return;
  fail("output-is-input", `"${id}" would write over a file that it reads`, {
    file,
  }, {
    hint: "Give it an outputDirectory apart from its sources.",
  });
}

function conflict(id: string, rival: string, file: string) {
  const otherWay = kindOf(file) === "episode"
    ? "set episode: false"
    : file.endsWith(".java")
    ? "let one reuse the other's classes through episodes"
    : "let them generate different files";
  return error(
    "output-conflict",
    `The executions "${rival}" and "${id}" write different bytes to ${file}`,
    { file },
    { hint: `Give each its own outputDirectory, or ${otherWay}.` },
  );
}
