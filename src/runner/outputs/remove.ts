/**
 * Deletes obsolete outputs, but never a file that a user edited or that another
 * execution owns. An execution is a piece of work in the config. Its stamp
 * lists the files that it last wrote, with their hashes, and so is its claim on
 * them.
 */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.ts";
import { removeEmptyFolder, removeFile, statusOf } from "../../io/files.ts";
import { isContained, linkEscapes } from "../../io/write-generated.ts";
import { ancestorsOf, isWithin } from "../project.ts";
import type { Session } from "../session.ts";
import type { Stamp } from "../stamps/stamp.ts";
import { unlessRefused } from "../stamps/state-files.ts";
import { startsAsOurs } from "./headers.ts";
import type { Ownership } from "./ownership.ts";
import { holdsOurBytes, outputsOf } from "./recorded.ts";
import { keepCopy } from "./rescue.ts";

export interface Removal {
  /** Paths relative to the project's root. */
  readonly removed: string[];
  readonly diagnostics: Diagnostic[];
}

/**
 * Finds which of a stamp's outputs may be deleted. Its claims must already be
 * withdrawn from `ownership`. `removed` lists the files that hold what we wrote
 * and that no other execution owns. `cutShort` lists those that look like ours,
 * left half written by an interrupted run, which are copied before deletion.
 */
export async function findRemovable(
  session: Session,
  stamp: Stamp,
  ownership: Ownership,
  isStillGenerated: (path: string) => boolean = () => false,
): Promise<Removal & { readonly cutShort: [path: string, hash: string][] }> {
  const { project, hashes } = session;
  const { id, outputDirectory: folder = "", unfinished } = stamp;
  const escapes = linkEscapes(project.absolute(folder));
  const obsolete = outputsOf(stamp).filter(({ name, path }) =>
    !isStillGenerated(path) && isContained(name) &&
    unlessRefused(() => !escapes(name))
  );
  const removed: string[] = [];
  const cutShort: [string, string][] = [];
  const diagnostics: Diagnostic[] = [];
  const leave = (file: string, why: string) =>
    diagnostics.push(
      warning("output-left", `"${id}" once wrote here, but ${why}`, { file }, {
        hint: "It was left alone. Delete it if you do not need it.",
      }),
    );
  const found = await hashes.of(obsolete.map(({ path }) => path));
  for (const [i, output] of obsolete.entries()) {
    const { path } = output;
    const hash = found[i];
    const claims = ownership.claimsOn(path);
    if (hash === null || claims.some((each) => holdsOurBytes(each, hash))) {
      continue;
    }
    const file = project.absolute(path);
    if (holdsOurBytes(output, hash)) removed.push(path);
    else if (claims.length > 0) continue;
    else if (unfinished && statusOf(file)?.size === 0) removed.push(path);
    else if (unfinished && unlessRefused(() => startsAsOurs(file))) {
      cutShort.push([path, hash]);
    } else leave(path, "the file has been edited since");
  }
  if (removed.length + cutShort.length === 0 || isOurFolder(session, folder)) {
    return { removed, cutShort, diagnostics };
  }
  leave(
    folder,
    "the folder is outside the project and no longer in the config",
  );
  return { removed: [], cutShort: [], diagnostics };
}

/** Removes what {@link findRemovable} finds, and the folders that this empties. */
export async function removeOutputs(
  session: Session,
  stamp: Stamp,
  ownership: Ownership,
  isStillGenerated?: (path: string) => boolean,
): Promise<Removal> {
  const { project, config } = session;
  const { removed, cutShort, diagnostics } = await findRemovable(
    session,
    stamp,
    ownership,
    isStillGenerated,
  );
  for (const [path, hash] of cutShort) {
    const message =
      "An interrupted run left this file, and it has been removed";
    diagnostics.push(keepCopy(project, path, hash, message));
    removed.push(path);
  }
  for (const path of removed) removeFile(project.absolute(path));
  // A folder is kept, even if empty, when an output directory is a link to it.
  const linked = config.executions.flatMap(({ outputDirectory = "" }) => {
    const identity = project.identityOfFolder(outputDirectory);
    return identity === outputDirectory ? [] : identity;
  });
  const folders = [...new Set(removed.flatMap(ancestorsOf))]
    .filter((path) =>
      path !== "" && isWithin(stamp.outputDirectory ?? "", path) &&
      !linked.includes(path)
    )
    .sort((a, b) => b.length - a.length);
  for (const path of folders) removeEmptyFolder(project.absolute(path));
  return { removed, diagnostics };
}

/**
 * Whether we may delete files in a folder. It must be inside the project, or
 * still be some execution's output folder.
 */
function isOurFolder({ project, config }: Session, folder: string): boolean {
  const identity = project.identityOfFolder(folder);
  return isWithin("", folder) ||
    config.executions.some(({ outputDirectory }) =>
      outputDirectory !== undefined &&
      project.identityOfFolder(outputDirectory) === identity
    );
}
