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
  /** The project's. Without one, the current folder and the document's own count. */
  readonly root: string | undefined;
  /** The DTDs that the user named. */
  readonly dtdUrls: readonly string[];
  readonly documentUrl: string | undefined;
}

/** A link counts as the file that it leads to. */
export function isConfinedTo(
  url: string,
  { root, dtdUrls, documentUrl }: Confinement,
): boolean {
  const isBesideDtd = (dtd: string) =>
    url.startsWith(dtd.replace(/[^/]*$/, ""));
  // The loader refuses these itself, and says how to map them.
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
  // What is outside by its name is not even looked at.
  return [...folders, ...realFolders].some(holds(resolvePath(path))) &&
    realFolders.some(holds(resolved(resolvePath(path))));
}

/** With its links followed, as far as it exists. */
function resolved(path: string): string {
  const real = realPath(path);
  if (real !== undefined) return resolvePath(real);
  const folder = folderOf(path);
  return folder === path ? path : resolvePath(nameOf(path), resolved(folder));
}
