import { type Diagnostic, warning } from "../../diagnostics/diagnostic.ts";
import { removeEmptyFolder, removeFile } from "../../io/files.ts";
import { isContained, linkEscapes } from "../../io/write-generated.ts";
import { ancestorsOf, childOf, isWithin } from "../project.ts";
import type { Session } from "../session.ts";
import type { Stamp } from "../stamps/stamp.ts";

export interface Removal {
  /** Paths from the root. */
  readonly removed: string[];
  readonly diagnostics: Diagnostic[];
}

/**
 * The stamp's outputs that are not to be kept and still hold what we wrote, and
 * a warning for each that does not. Nothing else may ever be deleted.
 */
export async function findRemovable(
  session: Session,
  stamp: Stamp,
  keep: (path: string) => boolean,
): Promise<Removal> {
  const { project, config, hashes } = session;
  const { id, outputDirectory: folder = "", outputs, unfinished } = stamp;
  const escapes = linkEscapes(project.absolute(folder));
  const names = Object.keys(outputs).filter((name) =>
    !keep(childOf(folder, name)) && isContained(name) && !escapes(name)
  );
  const removal: Removal = { removed: [], diagnostics: [] };
  const leave = (file: string, why: string) =>
    removal.diagnostics.push(
      warning("output-left", `"${id}" once wrote here, but ${why}`, { file }, {
        hint: "It was left alone. Delete it if you do not need it.",
      }),
    );
  if (names.length === 0) return removal;
  const isOurFolder = isWithin("", folder) ||
    config.executions.some((each) => each.outputDirectory === folder);
  if (!isOurFolder) {
    leave(
      folder,
      "the folder is outside the project and no longer in the config",
    );
    return removal;
  }
  const paths = names.map((name) => childOf(folder, name));
  for (const [i, hash] of (await hashes.of(paths)).entries()) {
    if (hash === null) continue;
    if (unfinished || hash === outputs[names[i]]) {
      removal.removed.push(paths[i]);
    } else leave(paths[i], "the file has been edited since");
  }
  return removal;
}

/** Removes what {@link findRemovable} finds, and the folders that this empties. */
export async function removeOutputs(
  session: Session,
  stamp: Stamp,
  keep: (path: string) => boolean,
): Promise<Removal> {
  const { project } = session;
  const removal = await findRemovable(session, stamp, keep);
  for (const path of removal.removed) removeFile(project.absolute(path));
  const folders = [...new Set(removal.removed.flatMap(ancestorsOf))]
    .filter((path) => path !== "" && isWithin(stamp.outputDirectory!, path))
    .sort((a, b) => b.length - a.length);
  for (const path of folders) removeEmptyFolder(project.absolute(path));
  return removal;
}
