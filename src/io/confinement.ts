/** Which files a document may read by naming them in its DOCTYPE. */
import { realPath, statusOf } from "./files.ts";
import {
  folderOf,
  fromFileUrl,
  isWithinFolder,
  nameOf,
  resolvePath,
} from "./locations.ts";

export interface Confinement {
  /**
   * The project's root folder. Without one, the current folder and the
   * document's own folder are allowed instead.
   */
  readonly root: string | undefined;
  /** The DTDs that the user named. Their folders are allowed too. */
  readonly dtdUrls: readonly string[];
  readonly documentUrl: string | undefined;
}

/**
 * Whether the URL lies in an allowed folder. A symbolic link counts as the file
 * that it leads to, so a link cannot be used to leave those folders.
 */
export function isConfinedTo(
  url: string,
  { root, dtdUrls, documentUrl }: Confinement,
): boolean {
  const isBesideDtd = (dtd: string) =>
    url.startsWith(dtd.replace(/[^/]*$/, ""));
  // Remote URLs pass here because the loader refuses them itself, with a hint
  // on how to map them.
  if (/^(jar:)*https?:/.test(url)) return true;
  if (url.startsWith("jar:") && dtdUrls.some(isBesideDtd)) return true;
  const path = fromFileUrl(url.replace(/^(?:jar:)+(.*?)!\/.*$/, "$1"));
  if (path === undefined) return false;
  const document = root === undefined
    ? fromFileUrl(documentUrl ?? "")
    : undefined;
  const neighbours = dtdUrls.flatMap((dtd) => fromFileUrl(dtd) ?? []);
  if (document && statusOf(document)) neighbours.push(document);
  const folders = [root ?? ".", ...neighbours.map(folderOf)].map((one) =>
    resolvePath(one)
  );
  const realFolders = folders.map(resolved);
  const holds = (file: string) => (folder: string) =>
    isWithinFolder(folder, file);
  // The path is first checked as written, so that the file system is never
  // asked about a path that is plainly outside.
  return [...folders, ...realFolders].some(holds(resolvePath(path))) &&
    realFolders.some(holds(resolved(resolvePath(path))));
}

/** Follows the symbolic links in the part of the path that exists. */
function resolved(path: string): string {
  const real = realPath(path);
  if (real !== undefined) return resolvePath(real);
  const folder = folderOf(path);
  return folder === path ? path : resolvePath(nameOf(path), resolved(folder));
}
