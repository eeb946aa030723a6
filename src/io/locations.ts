// URLs, and "slashed" paths: those written with "/" on every system. These are
// kept apart from paths.ts because loading node:path would take a fifth of the
// time of a run that has nothing to do.
import { currentFolder } from "./files.ts";

const onWindows = Deno.build.os === "windows";

/** Where the records of earlier runs are kept, beside the config. */
export const STATE_FOLDER = ".jaxb";

/** The path written with `/`, as records, filters and reports have it. */
export function slashed(path: string): string {
  return onWindows ? path.replaceAll("\\", "/") : path;
}

/** The last part of a path. */
export function nameOf(path: string): string {
  return path.slice(slashed(path).lastIndexOf("/") + 1);
}

/** The folder that holds a path. */
export function folderOf(path: string): string {
  return resolvePath("..", path);
}

/** An absolute, slashed path. `base` is by default the current folder. */
export function resolvePath(path: string, base: string = "."): string {
  const folder = slashed(base);
  return follow(
    isRooted(folder) ? folder : follow(slashed(currentFolder()), folder),
    slashed(path),
  );
}

/**
 * The relative path, written with `/`, from a folder to a path. Both are
 * absolute.
 */
export function relativePath(from: string, to: string): string {
  return wayBetween(slashed(from), slashed(to));
}

/** Whether a path lies under a folder; both are absolute and slashed. */
export function isWithinFolder(folder: string, path: string): boolean {
  return path.startsWith(folder.replace(/\/?$/, "/"));
}

export interface SlashedPaths {
  isRooted(path: string): boolean;
  /** Where a path leads from an absolute folder, without `.` and `..`. */
  follow(folder: string, path: string): string;
  /**
   * The relative path between two absolute ones, or `to` itself if it is on
   * another drive.
   */
  wayBetween(from: string, to: string): string;
}

/** An empty name, `.` or `..`, which `follow` takes out of a path. */
const NEEDLESS_PART = /\/\.{0,2}(\/|$)/;

export function slashedPaths(windows: boolean): SlashedPaths {
  // On Windows an absolute path starts with a drive, a share or a bare slash.
  const start = windows ? /^(([a-z]:|\/\/[^/]+\/[^/]+)(\/|$)|\/)/i : /^\//;
  const fold = (name?: string) => windows ? name?.toLowerCase() : name;

  /**
   * Splits a path into its root, such as `/` or `C:/`, and the names below it.
   */
  function partsOf(path: string): string[] {
    const [top] = start.exec(path)!;
    const names: string[] = [];
    for (const name of path.slice(top.length).split("/")) {
      if (name === "..") names.pop();
      else if (name !== "" && name !== ".") names.push(name);
    }
    return [top.endsWith("/") ? top : `${top}/`, ...names];
  }

  return {
    isRooted: (path) => start.test(path),
    follow(folder, path) {
      const whole = start.test(path) ? path : `${folder}/${path}`;
      if (!windows && !NEEDLESS_PART.test(whole)) return whole;
      const [top, ...names] = partsOf(whole);
      return (top === "/" ? partsOf(folder)[0] : top) + names.join("/");
    },
    wayBetween(from, to) {
      const [here, there] = [partsOf(from), partsOf(to)];
      let shared = 0;
      while (
        shared < here.length && fold(here[shared]) === fold(there[shared])
      ) shared++;
      if (shared === 0) return to;
      return [...here.slice(shared).fill(".."), ...there.slice(shared)].join(
        "/",
      );
    },
  };
}

export const { isRooted, follow, wayBetween } = slashedPaths(onWindows);

/** True for `https://…`, `file:…` or `jar:…`; false for `C:\…` and `a:b.xsd`. */
export function isUrl(location: string): boolean {
  return /^([a-z][a-z0-9+.-]+:\/|(file|jar|urn|maven|classpath):)/i
    .test(location);
}

/** Whether a location names a whole jar, zip file or Maven artifact. */
export function isArchive(location: string): boolean {
  return /\.(jar|zip)$|^maven:[^!]*$/i.test(location);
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
  const parsed = url.startsWith("file:") && URL.parse(url);
  if (!parsed) return undefined;
  const { hostname, pathname } = parsed;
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
