// The only wrapper of Deno's file APIs. Calls are synchronous, since a promise
// costs more than the system call behind it. A failure of the file system is a
// DiagnosticError, but a missing Deno permission passes through as it is. On
// Node, tools/package/node/deno.ts stands in for the calls that read.
import { fail } from "../diagnostics/diagnostic.ts";

export type FileKind = "file" | "folder" | "other";

export interface FileStatus {
  readonly kind: FileKind;
  readonly size: number;
  /** Milliseconds since 1970; undefined where the system does not say. */
  readonly modified: number | undefined;
  /** When content or metadata last changed (ctime), which no tool can set. */
  readonly changed: number | undefined;
  readonly inode: number | undefined;
  readonly readOnly: boolean;
}

export interface FolderEntry {
  readonly name: string;
  /** For a link, the kind of its target. */
  readonly kind: FileKind;
  readonly isLink: boolean;
}

const CHUNK_BYTES = 256 * 1024;
const WRITE_BITS = 0o222;
const encoder = new TextEncoder();

export function currentFolder(): string {
  return Deno.cwd();
}

/** Follows links. Undefined when nothing is there. */
export function statusOf(path: string): FileStatus | undefined {
  const info = unlessMissing("read", path, Deno.statSync);
  return info && {
    kind: kindOf(info),
    size: info.size,
    modified: info.mtime?.getTime(),
    changed: info.ctime?.getTime(),
    inode: info.ino ?? undefined,
    readOnly: info.mode !== null && (info.mode & WRITE_BITS) === 0,
  };
}

export function isLink(path: string): boolean {
  return unlessMissing("read", path, Deno.lstatSync)?.isSymlink ?? false;
}

/** The path with every link resolved. Undefined when nothing is there. */
export function realPath(path: string): string | undefined {
  return unlessMissing("read", path, Deno.realPathSync);
}

/** Undefined when nothing is there. */
export function readBytes(path: string): Uint8Array | undefined {
  return unlessMissing("read", path, Deno.readFileSync);
}

/** For our own UTF-8 files. Undefined when nothing is there. */
export function readText(path: string): string | undefined {
  return unlessMissing("read", path, Deno.readTextFileSync);
}

/** A file of any size in pieces. Each piece overwrites the one before it. */
export function* readChunks(path: string): Generator<Uint8Array> {
  const file = attempt("read", path, Deno.openSync);
  // Not `using`: under Jest on Node 20 there is no Symbol.dispose.
  try {
    const buffer = new Uint8Array(CHUNK_BYTES);
    while (true) {
      const count = attempt("read", path, () => file.readSync(buffer));
      if (count === null) return;
      yield buffer.subarray(0, count);
    }
  } finally {
    file.close();
  }
}

/** Sorted by name, in code units. Empty when the folder is not there. */
export function listFolder(folder: string): FolderEntry[] {
  const entries = unlessMissing("list", folder, (path) => [
    ...Deno.readDirSync(path),
  ]);
  return (entries ?? [])
    .map((entry) => ({
      name: entry.name,
      kind: entry.isSymlink
        ? statusOf(`${folder}/${entry.name}`)?.kind ?? "other"
        : kindOf(entry),
      isLink: entry.isSymlink,
    }))
    .sort((a, b) => a.name < b.name ? -1 : 1);
}

/** Makes the folder and its parents, unless they are there. */
export function makeFolder(path: string): void {
  attempt("create", path, () => Deno.mkdirSync(path, { recursive: true }));
}

/** The folder must exist. Text is written as UTF-8. */
export function writeFile(path: string, content: string | Uint8Array): void {
  attempt("write", path, () => {
    if (typeof content === "string") Deno.writeTextFileSync(path, content);
    else Deno.writeFileSync(path, content);
  });
}

/**
 * Replaces a file atomically: a reader sees all of the old content or all of
 * the new, even if the disk fills. A link and the file's permissions are kept.
 * Two writers must not replace one file at once, since they would share the
 * temporary name.
 */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const target = realPath(path) ?? path;
  const temporary = `${target}.jaxb-tmp`;
  const mode = unlessMissing("read", target, Deno.statSync)?.mode;
  removeTree(temporary);
  try {
    attempt("write", path, () => {
      Deno.writeFileSync(temporary, bytesOf(content));
      if (mode) Deno.chmodSync(temporary, mode & 0o777);
      Deno.renameSync(temporary, target);
    });
  } catch (thrown) {
    removeFile(temporary);
    throw thrown;
  }
}

export function bytesOf(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? encoder.encode(content) : content;
}

export function setReadOnly(path: string, readOnly: boolean): void {
  attempt("write", path, () => {
    const mode = (Deno.statSync(path).mode ?? 0o644) & 0o777;
    Deno.chmodSync(path, readOnly ? mode & ~WRITE_BITS : mode | 0o200);
  });
}

/** Removes a file or a link, never a link's target. False when none was there. */
export function removeFile(path: string): boolean {
  const info = unlessMissing("remove", path, Deno.lstatSync);
  if (!info || info.isDirectory) return false;
  // Windows refuses to delete a read-only file.
  if (Deno.build.os === "windows" && info.isFile) setReadOnly(path, false);
  unlessMissing("remove", path, Deno.removeSync);
  return true;
}

/** False when the folder holds anything, is a link or is not there. */
export function removeEmptyFolder(path: string): boolean {
  if (!unlessMissing("remove", path, Deno.lstatSync)?.isDirectory) return false;
  const holdsAnything = unlessMissing("list", path, () => {
    const [first] = Deno.readDirSync(path);
    return first !== undefined;
  });
  if (holdsAnything) return false;
  unlessMissing("remove", path, Deno.removeSync);
  return true;
}

/** Removes a path recursively. Use it only on paths that we created. */
export function removeTree(path: string): void {
  unlessMissing("remove", path, () => {
    Deno.removeSync(path, { recursive: true });
  });
}

/** A new, empty folder among the system's temporary files. */
export function makeScratchFolder(): string {
  return attempt(
    "create",
    "a temporary folder",
    () => Deno.makeTempDirSync({ prefix: "jaxb-" }),
  );
}

/** Undefined when the file is not there and is not to be created. */
export function openLockFile(
  path: string,
  create: boolean,
): Deno.FsFile | undefined {
  const open = () => Deno.openSync(path, { read: true, write: create, create });
  const file = unlessMissing(create ? "write" : "read", path, open);
  if (file || !create) return file;
  makeFolder(path.slice(0, path.lastIndexOf("/")));
  return attempt("write", path, open);
}

/** False when another process holds the lock. */
export function tryLock(
  file: Deno.FsFile,
  path: string,
  exclusive: boolean,
): boolean {
  return attempt("lock", path, () => file.tryLockSync(exclusive));
}

/** Reports changes to the entries of these folders, but not of those below. */
export function watchFolders(folders: readonly string[]): Deno.FsWatcher {
  return attempt(
    "watch",
    folders[0],
    () => Deno.watchFs([...folders], { recursive: false }),
  );
}

function kindOf(entry: { isFile: boolean; isDirectory: boolean }): FileKind {
  return entry.isFile ? "file" : entry.isDirectory ? "folder" : "other";
}

type Action =
  | "read"
  | "list"
  | "create"
  | "write"
  | "remove"
  | "lock"
  | "watch";

function attempt<T>(
  action: Action,
  path: string,
  call: (path: string) => T,
): T {
  try {
    return call(path);
  } catch (thrown) {
    refuse(action, path, thrown);
  }
}

function unlessMissing<T>(
  action: Action,
  path: string,
  call: (path: string) => T,
): T | undefined {
  try {
    return call(path);
  } catch (thrown) {
    const { NotFound, NotADirectory, FilesystemLoop } = Deno.errors;
    const missing = [NotFound, NotADirectory, FilesystemLoop];
    if (missing.some((kind) => thrown instanceof kind)) return undefined;
    // No file can have such a name.
    if (Object(thrown).code === "ENAMETOOLONG") return undefined;
    refuse(action, path, thrown);
  }
}

function refuse(action: Action, path: string, thrown: unknown): never {
  if (thrown instanceof Deno.errors.NotCapable) throw thrown;
  if (!(thrown instanceof Error)) throw thrown;
  // Deno appends the error number, its own operation and the path.
  const cause = thrown.message.replace(/ \(os error \d+\).*/s, "");
  fail("file-system", `Cannot ${action} this path: ${cause}`, { file: path });
}
