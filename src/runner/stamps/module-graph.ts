import { readBytes, statusOf } from "../../io/files.ts";
import { sha256 } from "../../io/hash.ts";
import { fromFileUrl, toFileUrl } from "../../io/locations.ts";
import type { Project } from "../project.ts";
import type { Hashes } from "./stamp.ts";

/**
 * Also matches in comments and strings. That can only add a file to the graph,
 * and so at worst causes a run too many.
 */
const IMPORT =
  /\b(?:from|import)(?:\s|\(|\/\*.*?\*\/|\/\/.*\n)*(["'`])((?:(?!\1).)+)\1/g;
/** Where the meaning of a package's name is written down. */
const MANIFESTS = [
  "deno.json",
  "deno.jsonc",
  "deno.lock",
  "package.json",
  "package-lock.json",
];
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
    const isFile = statusOf(file)?.kind === "file";
    const bytes = isFile ? readBytes(file) : undefined;
    hashes.push([project.relative(file), bytes ? await sha256(bytes) : null]);
    if (!bytes || !/\.[cm]?[jt]sx?$/.test(file)) continue;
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
  const isPath = /^(\.{0,2}\/|file:)/.test(specifier);
  const url = isPath
    ? URL.parse(specifier, toFileUrl(importer))?.href
    : resolveName(specifier);
  if (!url || url === OUR_ENTRY || url.startsWith(OUR_SOURCES)) return [];
  const path = fromFileUrl(url);
  const manifests = isPath
    ? []
    : MANIFESTS.map((name) => project.absolute(name));
  const isInstalled = !isPath && /\/(node_modules|npm)\//.test(url);
  return path && !isInstalled ? [path, ...manifests] : manifests;
}

/** By the import map of this process, which is the one that the user's modules see. */
function resolveName(specifier: string): string | undefined {
  try {
    return import.meta.resolve(specifier);
  } catch {
    return undefined;
  }
}
