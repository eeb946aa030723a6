/** What a project's tsconfig.json says of its files and modules. */
import { statusOf } from "../../io/files.ts";
import { folderOf, resolvePath } from "../../io/locations.ts";
import { JsonFile, type JsonObject } from "./json-file.ts";

/** Paths are absolute, since each is relative to the file that states it. */
export interface Tsconfig {
  readonly options: JsonObject;
  readonly rootDir?: string;
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly files?: readonly string[];
}

/**
 * Reads the project's tsconfig.json, if it has one. If that only refers to
 * other configs, as Vite's does, the application's is read instead: the one
 * with ".app." in its name, or else the first.
 */
export function readTsconfig(root: string): Tsconfig | undefined {
  const path = resolvePath("tsconfig.json", root);
  if (!isFile(path)) return undefined;
  const own = withBases(path, root, []);
  if (own.include?.length || own.files?.length !== 0) return own;
  const referred = [open(path).members.references].flat()
    .flatMap((reference) => stringsIn(Object(reference).path))
    .flatMap((name) => [name, `${name}/tsconfig.json`])
    .map((name) => resolvePath(name, root))
    .filter((file) => isFile(file) && folderOf(file) === resolvePath(root));
  const application = referred.find((file) => file.includes(".app.")) ??
    referred.at(0);
  return application ? withBases(application, root, []) : own;
}

/** Looks for a file in the node_modules of a folder and of those above it. */
export function findInstalled(name: string, start: string): string | undefined {
  for (let folder = resolvePath(start);; folder = folderOf(folder)) {
    const path = resolvePath(`node_modules/${name}`, folder);
    if (isFile(path)) return path;
    if (folderOf(folder) === folder) return undefined;
  }
}

/**
 * Reads a config, merged over those that it `extends`. `trail` lists the
 * configs that led here, which stops a cycle.
 */
function withBases(
  path: string,
  root: string,
  trail: readonly string[],
): Tsconfig {
  const file = open(path);
  const folder = folderOf(path);
  const options = file.section("compilerOptions");
  const pathsIn = (value: unknown) =>
    stringsIn(value).map((each) =>
      resolvePath(each.replace("${configDir}", () => root), folder)
    );
  const lists = ["include", "exclude", "files"].filter((key) =>
    key in file.members
  )
    .map((key) => [key, pathsIn(file.members[key])]);
  const [rootDir] = pathsIn(options.rootDir);
  const own: Tsconfig = {
    options,
    ...Object.fromEntries(lists),
    ...rootDir && { rootDir },
  };
  const bases = stringsIn(file.members.extends)
    .flatMap((name) => baseNamed(name, folder) ?? [])
    .filter((base) => !trail.includes(base))
    .map((base) => withBases(base, root, [...trail, path]));
  return [...bases, own].reduce((base, next) => ({
    ...base,
    ...next,
    options: { ...base.options, ...next.options },
  }));
}

function baseNamed(name: string, folder: string): string | undefined {
  const names = [name, `${name}.json`, `${name}/tsconfig.json`];
  return /^[./]/.test(name)
    ? names.map((each) => resolvePath(each, folder)).find(isFile)
    : names.map((each) => findInstalled(each, folder)).find(Boolean);
}

function open(path: string): JsonFile {
  return new JsonFile(path, "TypeScript config", ["compilerOptions"]);
}

function stringsIn(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}

function isFile(path: string): boolean {
  return statusOf(path)?.kind === "file";
}
