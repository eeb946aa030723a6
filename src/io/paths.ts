// The one file over node:path. Paths are native, except where a name says "slashed".
import {
  basename,
  delimiter,
  dirname,
  extname,
  isAbsolute,
  join,
  relative,
  resolve,
} from "node:path";
import { currentFolder } from "./files.ts";
import { slashed } from "./locations.ts";

export { basename, delimiter, dirname, extname, isAbsolute, join };
export {
  fromFileUrl,
  isUrl,
  percentDecoded,
  slashed,
  toFileUrl,
} from "./locations.ts";

/** An absolute, normalised path. `base` is by default the current folder. */
export function resolvePath(path: string, base: string = "."): string {
  // Left to itself, node:path would load all of node:process to learn the folder.
  return isAbsolute(path) || isAbsolute(base)
    ? resolve(base, path)
    : resolve(currentFolder(), base, path);
}

/** The slashed way from a folder to a path, both absolute. */
export function relativePath(from: string, to: string): string {
  return slashed(relative(from, to));
}
