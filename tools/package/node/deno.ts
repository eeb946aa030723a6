// The part of Deno's API that the libraries use, over Node's. They only read.
import * as fs from "node:fs";
import process from "node:process";

class NotFound extends Error {}
class NotADirectory extends Error {}
class FilesystemLoop extends Error {}
/** Node is never asked for a permission, so this is never thrown. */
class NotCapable extends Error {}

const ERRORS: Readonly<Record<string, ErrorConstructor | typeof NotFound>> = {
  ENOENT: NotFound,
  ENOTDIR: NotADirectory,
  ELOOP: FilesystemLoop,
};
const SYSTEMS: Readonly<Record<string, string>> = { win32: "windows" };
const PROCESSORS: Readonly<Record<string, string>> = {
  x64: "x86_64",
  arm64: "aarch64",
};

interface Kind {
  readonly isFile: boolean;
  readonly isDirectory: boolean;
  readonly isSymlink: boolean;
}

export const Deno = {
  build: {
    os: SYSTEMS[process.platform] ?? process.platform,
    arch: PROCESSORS[process.arch] ?? process.arch,
  },
  errors: { NotFound, NotADirectory, FilesystemLoop, NotCapable },
  env: { get: (variable: string) => process.env[variable] },
  permissions: { querySync: () => ({ state: "granted" }) },
  cwd: () => process.cwd(),
  statSync: withDenoErrors((path) => infoOf(fs.statSync(path))),
  lstatSync: withDenoErrors((path) => infoOf(fs.lstatSync(path))),
  realPathSync: withDenoErrors((path) => fs.realpathSync.native(path)),
  readTextFileSync: withDenoErrors((path) => fs.readFileSync(path, "utf8")),
  readFileSync: withDenoErrors((path) => {
    // Not the Buffer itself, whose `slice` does not copy.
    const { buffer, byteOffset, length } = fs.readFileSync(path);
    return new Uint8Array(buffer, byteOffset, length);
  }),
  readDirSync: withDenoErrors((path) =>
    fs.readdirSync(path, { withFileTypes: true })
      .map((entry) => ({ name: entry.name, ...kindOf(entry) }))
  ),
  openSync: withDenoErrors((path) => {
    const file = fs.openSync(path, "r");
    return {
      readSync: withDenoErrors((into: Uint8Array) =>
        fs.readSync(file, into) || null
      ),
      close: () => fs.closeSync(file),
    };
  }),
};

function infoOf(status: fs.Stats) {
  const { size, mtime, ctime, ino, mode } = status;
  return { size, mtime, ctime, ino, mode, ...kindOf(status) };
}

function kindOf(entry: fs.Stats | fs.Dirent): Kind {
  return {
    isFile: entry.isFile(),
    isDirectory: entry.isDirectory(),
    isSymlink: entry.isSymbolicLink(),
  };
}

function withDenoErrors<Result, Argument = string>(
  call: (argument: Argument) => Result,
): (argument: Argument) => Result {
  return (argument) => {
    try {
      return call(argument);
    } catch (thrown) {
      const { code = "", message } = thrown as NodeJS.ErrnoException;
      // Node writes "EACCES: permission denied, open 'a.xsd'".
      const cause = /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
      throw Object.assign(new (ERRORS[code] ?? Error)(cause), { code });
    }
  };
}
