import { type FolderEntry, listFolder, realPath } from "./files.ts";

/**
 * The files under a folder, in order of name, as `folder/.../name`. Links are
 * followed unless they lead back to an ancestor. An entry that `keep` refuses
 * is left out, and a refused folder is not entered.
 */
export function walk(
  folder: string,
  keep: (path: string, entry: FolderEntry) => boolean = () => true,
): string[] {
  const files: string[] = [];
  const ancestors = new Set<string>();

  function visit(path: string, real: string | undefined): void {
    if (real === undefined || ancestors.has(real)) return;
    ancestors.add(real);
    for (const entry of listFolder(`${path}/`)) {
      const child = `${path}/${entry.name}`;
      if (entry.kind === "other" || !keep(child, entry)) continue;
      if (entry.kind === "file") files.push(child);
      else if (entry.isLink) visit(child, realPath(child));
      else visit(child, `${real}/${entry.name}`);
    }
    ancestors.delete(real);
  }

  visit(folder.replace(/[\\/]$/, ""), realPath(folder));
  return files;
}
