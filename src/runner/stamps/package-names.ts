// Finds the files that a bare import, such as "lib" or "#util", may mean in a
// Node project, so that a change to them makes the work run again.
// `import.meta.resolve` cannot say: it answers for our own module, whose
// package.json is not the user's.
import { readText, realPath, statusOf } from "../../io/files.ts";
import { folderOf, resolvePath, toFileUrl } from "../../io/locations.ts";

const MANIFESTS = [
  "deno.json",
  "deno.jsonc",
  "deno.lock",
  "package.json",
  "package-lock.json",
];
/**
 * Only the nearest of these that exists is recorded. The search goes up from
 * the root, so it also finds the lock file of a workspace.
 */
const LOCK_FILES = [
  "package-lock.json",
  "npm-shrinkwrap.json",
  "pnpm-lock.yaml",
  "yarn.lock",
  "bun.lock",
];

interface Package {
  readonly file: string;
  readonly name?: unknown;
  readonly main?: unknown;
  readonly imports?: unknown;
  readonly exports?: unknown;
}

/**
 * The manifests and lock files that decide what a package's name resolves to.
 */
export function manifestsOf(root: string): string[] {
  const lock = nearest(
    root,
    (folder) =>
      LOCK_FILES.map((name) => resolvePath(name, folder)).find(statusOf),
  );
  return [
    ...MANIFESTS.map((name) => resolvePath(name, root)),
    ...lock ? [lock] : [],
  ];
}

/**
 * The URLs that a bare name may resolve to, and that of the package.json which
 * says so. The name may be an `#alias`, the importer's own package, or a
 * package of its workspace. The targets of all conditions are included, since
 * one file too many at worst causes a needless run.
 */
export function localTargetsOf(specifier: string, importer: string): string[] {
  const start = folderOf(importer);
  const own = nearest(start, packageIn);
  if (specifier.startsWith("#")) {
    if (!own) return [];
    return [
      toFileUrl(own.file),
      ...targetsIn(own.imports, specifier).flatMap((target) => {
        if (target.startsWith("./")) return urlIn(own, target);
        return target.startsWith("#") ? [] : localTargetsOf(target, own.file);
      }),
    ];
  }
  const [, name, rest = ""] =
    /^((?:@[\w.-]+\/)?[\w.-]+)(\/.*)?$/.exec(specifier) ?? [];
  if (name === undefined) return [];
  const found = own?.name === name
    ? own
    : nearest(start, (folder) => packageIn(`${folder}/node_modules/${name}`));
  if (!found) return [];
  const { exports, main } = found;
  const hasSubpaths = Object.keys(Object(exports)).some((key) =>
    key[0] === "."
  );
  const targets = exports === undefined
    ? [rest ? `.${rest}` : typeof main === "string" ? main : "."]
    : targetsIn(hasSubpaths ? exports : { ".": exports }, `.${rest}`);
  return [
    toFileUrl(found.file),
    ...targets.flatMap((each) => urlIn(found, each)),
  ];
}

/** What `imports` or `exports` maps a key to. A `*` stands for any text. */
function targetsIn(map: unknown, key: string): string[] {
  return Object.entries(Object(map)).flatMap(([pattern, target]) => {
    if (pattern === key) return stringsIn(target);
    const [before, after] = pattern.split("*");
    if (
      after === undefined || !key.startsWith(before) || !key.endsWith(after)
    ) return [];
    const matched = key.slice(before.length, key.length - after.length);
    return stringsIn(target).map((each) => each.split("*").join(matched));
  });
}

function stringsIn(target: unknown): string[] {
  if (typeof target === "string") return [target];
  return Object.values(Object(target)).flatMap(stringsIn);
}

function urlIn({ file }: Package, target: string): string[] {
  const url = URL.parse(target, toFileUrl(file));
  return url ? [url.href] : [];
}

/**
 * Reads a folder's package.json at its real path, since a workspace's package
 * is a link in node_modules.
 */
function packageIn(folder: string): Package | undefined {
  const file = realPath(`${folder}/package.json`);
  if (file === undefined) return undefined;
  try {
    return { ...JSON.parse(readText(file)?.trim() ?? ""), file };
  } catch {
    return { file };
  }
}

/**
 * Searches from a folder upwards, and stops at the first folder that Deno may
 * not read, as under `--allow-read=.`.
 */
function nearest<Found>(
  start: string,
  find: (folder: string) => Found | undefined,
): Found | undefined {
  for (let folder = start;; folder = folderOf(folder)) {
    if (!mayRead(folder)) return undefined;
    const found = find(folder);
    if (found || folderOf(folder) === folder) return found;
  }
}

function mayRead(path: string): boolean {
  return Deno.permissions.querySync({ name: "read", path }).state === "granted";
}
