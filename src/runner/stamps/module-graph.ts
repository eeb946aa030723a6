/**
 * Finds and hashes the user's modules that a config or a TypeScript source
 * imports, so that editing any of them makes the work run again.
 */
import { readBytes, statusOf } from "../../io/files.ts";
import { sha256 } from "../../io/hash.ts";
import { fromFileUrl, toFileUrl } from "../../io/locations.ts";
import type { Project } from "../project.ts";
import { localTargetsOf, manifestsOf } from "./package-names.ts";
import type { Hashes } from "./stamp.ts";

/**
 * Matches an import and its specifier, even inside a comment or a string. A
 * false match only adds a file to the graph, so at worst it causes a needless
 * run.
 */
const IMPORT =
  /\b(?:from|import|require)(?:\s|\(|\/\*.*?\*\/|\/\/.*\n)*(["'`])((?:(?!\1).)+)\1/g;
/**
 * Matches an installed package: in node_modules, or in Deno's cache as
 * npm/<registry>/<name>/<version>.
 */
const INSTALLED = /\/node_modules\/|\/npm\/.+\/\d+\.\d+\.\d+[^/]*\//;
const SCRIPT = /\.[cm]?[jt]sx?$/;
const SCRIPT_ENDINGS = [".ts", ".js", ".mts", ".mjs", ".tsx", ".jsx"];
const OUR_SOURCES = new URL("../../", import.meta.url).href;
const OUR_ENTRY = new URL("../mod.ts", OUR_SOURCES).href;

/**
 * The hashes of these modules and of the local ones that they import, however
 * indirectly. Our own are left out: the tool's version stands for them.
 */
export async function hashModules(
  project: Project,
  entries: readonly string[],
): Promise<Hashes> {
  const hashes: [string, string | null][] = [];
  const files = new Set(entries);
  for (const file of files) {
    const bytes = isFile(file) ? readBytes(file) : undefined;
    hashes.push([project.relative(file), bytes ? await sha256(bytes) : null]);
    if (!bytes || !SCRIPT.test(file)) continue;
    for (const match of new TextDecoder().decode(bytes).matchAll(IMPORT)) {
      for (const path of filesBehind(match[2], file, project)) files.add(path);
    }
  }
  return Object.fromEntries(hashes);
}

function filesBehind(
  specifier: string,
  importer: string,
  project: Project,
): string[] {
  if (/^(node:|@bindery\/jaxb(\/|$))/.test(specifier)) return [];
  if (/^(\.{0,2}\/|\.\.?$|file:)/.test(specifier)) {
    return filesAt(URL.parse(specifier, toFileUrl(importer))?.href);
  }
  const mapped = resolveName(specifier);
  if (mapped && isOurs(mapped)) return [];
  const urls = [mapped, ...localTargetsOf(specifier, importer)];
  // The manifests and lock files stand for what a package manager has installed.
  const local = urls.filter((url) => !INSTALLED.test(url ?? ""));
  return [...local.flatMap(filesAt), ...manifestsOf(project.root)];
}

/**
 * The file that a URL names. If that is missing, the files that a Node project
 * may mean by it are added, such as a.ts for "./a" or "./a.js".
 */
function filesAt(url: string | undefined): string[] {
  const path = url && !isOurs(url) ? fromFileUrl(url) : undefined;
  if (path === undefined) return [];
  if (isFile(path)) return [path];
  const stem = path.replace(/\.[cm]?jsx?$|[\\/]$/, "");
  const meant = [stem, `${stem}/index`]
    .flatMap((start) => SCRIPT_ENDINGS.map((ending) => start + ending));
  return [path, ...meant.filter(isFile)];
}

/**
 * Resolves a bare name with this process's import map, which is the one that
 * the user's modules see.
 */
function resolveName(specifier: string): string | undefined {
  try {
    return import.meta.resolve(specifier);
  } catch {
    return undefined;
  }
}

function isOurs(url: string): boolean {
  return url === OUR_ENTRY || url.startsWith(OUR_SOURCES);
}

function isFile(path: string): boolean {
  return statusOf(path)?.kind === "file";
}
