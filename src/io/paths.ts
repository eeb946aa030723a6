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
  sep,
} from "node:path";
import { currentFolder } from "./files.ts";

export { basename, delimiter, dirname, extname, isAbsolute, join };

const onWindows = sep === "\\";

/** An absolute, normalised path. `base` is by default the current folder. */
export function resolvePath(path: string, base: string = "."): string {
  // Left to itself, node:path would load all of node:process to learn the folder.
  return isAbsolute(path) || isAbsolute(base)
    ? resolve(base, path)
    : resolve(currentFolder(), base, path);
}

/** The path written with `/`, as stamps, filters and reports have it. */
export function slashed(path: string): string {
  return onWindows ? path.replaceAll("\\", "/") : path;
}

/** The slashed way from a folder to a path, both absolute. */
export function relativePath(from: string, to: string): string {
  return slashed(relative(from, to));
}

/** True for `https://…`, `file:…` or `jar:…`; false for `C:\…` and `a:b.xsd`. */
export function isUrl(location: string): boolean {
  return /^([a-z][a-z0-9+.-]+:\/|(file|jar|urn|maven|classpath):)/i
    .test(location);
}

/** The `file:` URL of an absolute path. */
export function toFileUrl(path: string): string {
  const escaped = slashed(path).replace(/[%#?\\\s]/g, encodeURIComponent);
  const isShare = onWindows && escaped.startsWith("//");
  return new URL(`file:${isShare ? "" : onWindows ? "///" : "//"}${escaped}`)
    .href;
}

/** Undefined when the URL names no file of this system. */
export function fromFileUrl(url: string): string | undefined {
  if (!url.startsWith("file:") || !URL.canParse(url)) return undefined;
  const { hostname, pathname } = new URL(url);
  const path = percentDecoded(pathname);
  if (!onWindows) return hostname === "" ? path : undefined;
  const native = hostname ? `//${hostname}${path}` : path.slice(1);
  return native.replaceAll("/", "\\");
}

/** A `%` that starts no valid escape stands for itself, as people write it. */
export function percentDecoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}
