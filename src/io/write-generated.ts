import { fail } from "../diagnostics/diagnostic.ts";
import type { GeneratedFile } from "../diagnostics/generated.ts";
import {
  bytesOf,
  isLink,
  makeFolder,
  readBytes,
  realPath,
  removeFile,
  setReadOnly,
  statusOf,
  writeFile,
} from "./files.ts";
import { slashed } from "./locations.ts";

/** The longest name of a file or folder that the usual file systems hold. */
const MOST_NAME_BYTES = 255;

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/**
 * False for a path that could lead out of its folder on any system: one with an
 * empty, `.` or `..` segment, or with a backslash, colon or NUL.
 */
export function isContained(path: string): boolean {
  return !/(^|\/)\.{0,2}(\/|$)|[\\:\0]/.test(path);
}

/**
 * Makes a test of whether a path, relative to `folder`, leaves it through a
 * symbolic link among its parent folders.
 */
export function linkEscapes(folder: string): (path: string) => boolean {
  const real = realPath(folder);
  const known = new Map<string, boolean>();
  return function escapes(path): boolean {
    const parent = path.slice(0, Math.max(0, path.lastIndexOf("/")));
    if (parent === "" || real === undefined) return false;
    if (!known.has(parent)) {
      // A folder that is not made yet is judged by its parent.
      const target = realPath(`${folder}/${parent}`);
      known.set(
        parent,
        target === undefined
          ? escapes(parent)
          : !`${slashed(target)}/`.startsWith(
            slashed(real).replace(/\/?$/, "/"),
          ),
      );
    }
    return known.get(parent)!;
  };
}

/** Refuses files that cannot be written, or would end up outside the folder. */
export function checkDestinations(
  folder: string,
  files: readonly GeneratedFile[],
): void {
  files.forEach(refuseLongName);
  const escapes = linkEscapes(folder);
  const stray = files.find(({ path }) => !isContained(path) || escapes(path));
  if (!stray) return;
  const hint = isContained(stray.path)
    ? "One of its folders is a link to another place. Remove the link."
    : 'Use a relative path with "/" between its parts, and no "..".';
  fail(
    "output-outside-folder",
    `Cannot write "${stray.path}": it would not be inside the output folder`,
    undefined,
    { hint },
  );
}

function refuseLongName({ path }: GeneratedFile): void {
  // A UTF-16 code unit takes at most three bytes.
  if (path.length * 3 <= MOST_NAME_BYTES) return;
  const name = path.split("/")
    .find((part) => bytesOf(part).length > MOST_NAME_BYTES);
  if (name === undefined) return;
  fail(
    "name-too-long",
    `Cannot write ${
      name.slice(0, 40)
    }…: the name has over ${MOST_NAME_BYTES} bytes`,
    undefined,
    { hint: "Choose a shorter one, with packageName or in a binding file." },
  );
}

/**
 * Writes files under `folder`, leaving alone those whose bytes are the same.
 * Returns the paths, as given, of those that it wrote.
 */
export function writeGenerated(
  folder: string,
  files: readonly GeneratedFile[],
  { readOnly = false }: { readonly readOnly?: boolean } = {},
): string[] {
  checkDestinations(folder, files);
  const isNewFolder = new Map<string, boolean>();
  const written: string[] = [];
  for (const { path, content } of files) {
    const target = `${folder}/${path}`;
    const parent = target.slice(0, target.lastIndexOf("/"));
    if (!isNewFolder.has(parent)) isNewFolder.set(parent, ensureFolder(parent));
    // A folder that we have just made holds nothing to compare with.
    if (!isNewFolder.get(parent) && keepOrClear(target, content, readOnly)) {
      continue;
    }
    writeWhole(target, content);
    if (readOnly) setReadOnly(target, true);
    written.push(path);
  }
  return written;
}

/**
 * Writes a file, and removes it if that fails. Otherwise the half-written file
 * from a full disk would later be taken for the user's edit.
 */
function writeWhole(path: string, content: string | Uint8Array): void {
  try {
    writeFile(path, content);
  } catch (thrown) {
    removeFile(path);
    throw thrown;
  }
}

/** True when the folder had to be made. */
function ensureFolder(path: string): boolean {
  if (statusOf(path)?.kind === "folder") return false;
  makeFolder(path);
  return true;
}

/** True when the file can stay. Otherwise clears the way for writing it. */
function keepOrClear(
  path: string,
  content: string | Uint8Array,
  readOnly: boolean,
): boolean {
  const status = statusOf(path);
  if (status?.kind === "file") {
    const bytes = bytesOf(content);
    const old = status.size === bytes.length ? readBytes(path) : undefined;
    if (old && sameBytes(old, bytes)) {
      if (status.readOnly !== readOnly) setReadOnly(path, readOnly);
      return true;
    }
  }
  // Writing through a link would change a file outside the folder.
  if (status?.readOnly || isLink(path)) removeFile(path);
  return false;
}
