import { readText } from "../../io/files.ts";
import { fromFileUrl, resolvePath } from "../../io/locations.ts";
import { VERSION } from "../version.ts";

let identity: string | undefined;

/**
 * Names this build of jaxb, so that output from another build is generated
 * again. It is the version, plus the commit when we run from a git clone, whose
 * code can change while the version stays. Finding the commit takes a few small
 * reads, whereas hashing the code would touch hundreds of files.
 */
export function toolIdentity(): string {
  if (identity === undefined) {
    const top = fromFileUrl(new URL("../../../", import.meta.url).href);
    const commit = top && commitOf(top);
    identity = commit ? `${VERSION}+${commit.slice(0, 12)}` : VERSION;
  }
  return identity;
}

/** The commit that a folder has checked out, if it is the top of a git work tree. */
export function commitOf(top: string): string | undefined {
  const read = (name: string, folder: string) => {
    try {
      return readText(resolvePath(name, folder))?.trim();
    } catch {
      // It is a folder, or Deno has not granted access to it.
      return undefined;
    }
  };
  let git = resolvePath(".git", top);
  let head = read("HEAD", git);
  if (head === undefined) {
    // In a submodule or a second work tree, .git is a file that names the folder.
    const named = /^gitdir: (.+)/.exec(read(".git", top) ?? "")?.[1];
    if (named === undefined) return undefined;
    git = resolvePath(named, top);
    head = read("HEAD", git);
    git = resolvePath(read("commondir", git) ?? ".", git);
  }
  const branch = /^ref: (.+)/.exec(head ?? "")?.[1];
  if (branch === undefined) return head;
  return read(branch, git) ??
    read("packed-refs", git)?.split("\n")
      .find((line) => line.endsWith(` ${branch}`))?.split(" ")[0];
}
