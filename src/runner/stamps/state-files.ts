// Reads and writes the files under .jaxb/. They are all ours and can be made
// again, so damage to them must not fail a run.
import { DiagnosticError, fail } from "../../diagnostics/diagnostic.ts";
import {
  isLink,
  makeFolder,
  readText,
  removeTree,
  replaceFile,
  statusOf,
} from "../../io/files.ts";
import { folderOf, nameOf, STATE_FOLDER } from "../../io/locations.ts";

/** Undefined when it is missing or cannot be read. */
export function readState(path: string): string | undefined {
  return unlessRefused(() => readText(path));
}

export function writeState(path: string, content: string | Uint8Array): void {
  clearWayTo(path);
  makeFolder(folderOf(path));
  replaceFile(path, content);
}

/**
 * Removes anything that would block writing this path: a non-file at the path
 * itself, or a non-folder on the way to it.
 */
export function clearWayTo(path: string, kind = "file"): void {
  if (nameOf(path) !== STATE_FOLDER) clearWayTo(folderOf(path), "folder");
  else if (statusOf(path)?.kind === "file") refuseFile(path);
  const found = statusOf(path)?.kind;
  const isInTheWay = isLink(path)
    ? kind === "file" || found !== kind
    : found !== undefined && found !== kind;
  if (isInTheWay) removeTree(path);
}

/**
 * A file named `.jaxb` is reported, not removed. We never write one, so it may
 * be the user's.
 */
function refuseFile(file: string): never {
  fail("file-system", "This is a file, where jaxb keeps a folder", { file }, {
    hint: "Rename or delete it.",
  });
}

/** Undefined when the file system refuses. */
export function unlessRefused<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    return undefined;
  }
}
