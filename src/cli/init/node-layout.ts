/** Where generated TypeScript and the config go in a Node project, so that its build works as it is. */
import { listFolder, statusOf } from "../../io/files.ts";
import {
  isWithinFolder,
  relativePath,
  resolvePath,
} from "../../io/locations.ts";
import { JsonFile } from "./json-file.ts";
import { readTsconfig, type Tsconfig } from "./tsconfig.ts";

export interface NodeLayout {
  /** Relative to the project's root. */
  readonly outputDirectory: string;
  /** The ending with which generated modules import each other. */
  readonly importExtension: ".ts" | ".js" | "";
  /** Whether a jaxb.config.ts would break tsc's build, or move its output. */
  readonly needsJavaScriptConfig: boolean;
}

export function packageFileOf(root: string): JsonFile {
  return new JsonFile(resolvePath("package.json", root), "package.json", [
    "scripts",
  ]);
}

export function nodeLayoutOf(folder: string): NodeLayout {
  const root = resolvePath(folder);
  const tsconfig = readTsconfig(root);
  const isEsModule = packageFileOf(root).members.type === "module";
  const parent = compiledFolderOf(root, tsconfig);
  return {
    outputDirectory: relativePath(root, resolvePath("generated", parent)),
    // With no tsc, a bundler or Node itself reads the files as they are named.
    importExtension: tsconfig ? importExtensionOf(tsconfig, isEsModule) : ".ts",
    needsJavaScriptConfig: tsconfig !== undefined &&
      isHarmedByTopFile(root, tsconfig),
  };
}

function importExtensionOf(
  { options }: Tsconfig,
  isEsModule: boolean,
): NodeLayout["importExtension"] {
  if (
    options.allowImportingTsExtensions ||
    options.rewriteRelativeImportExtensions
  ) {
    return ".ts";
  }
  const moduleKind = String(options.module).toLowerCase();
  const followsNode = /^node(\d\d|next)$/.test(moduleKind);
  const isBundled = options.noEmit || options.emitDeclarationOnly;
  // Node's ES modules need the extension, but Jest and webpack cannot resolve
  // "./a.js" to a.ts.
  const needsEnding = isEsModule && moduleKind !== "commonjs" &&
    (followsNode || !isBundled);
  return needsEnding ? ".js" : "";
}

/** A folder of the project whose new subfolders tsc compiles: `src`, if that is one. */
function compiledFolderOf(
  root: string,
  tsconfig: Tsconfig | undefined,
): string {
  const source = resolvePath("src", root);
  const included = tsconfig?.include?.flatMap(folderCoveredBy) ?? [root];
  const rootDir = tsconfig?.rootDir ?? root;
  const candidates = [
    ...statusOf(source) ? [source] : [],
    rootDir,
    ...included,
  ];
  const isIn = (outer: string, inner: string) =>
    isWithinFolder(outer, `${inner}/`);
  return candidates.find((candidate) =>
    isIn(root, candidate) && isIn(rootDir, candidate) &&
    included.some((each) => isIn(each, candidate))
  ) ?? (statusOf(source) ? source : root);
}

/** The folder of which a pattern takes all TypeScript files, at any depth. */
function folderCoveredBy(pattern: string): string[] {
  const folder = pattern.replace(/\/\*\*\/\*(\.ts)?$/, "");
  const isFolder = !/[*?]|\.\w+$/.test(folder.slice(folder.lastIndexOf("/"))) ||
    statusOf(folder)?.kind === "folder";
  return isFolder && !folder.includes("*") ? [folder] : [];
}

/**
 * Whether a new .ts file in the project's root would harm the build. tsc
 * refuses a file outside `rootDir`. With no `rootDir`, the first file in the
 * root moves dist/main.js to dist/src/main.js.
 */
function isHarmedByTopFile(root: string, tsconfig: Tsconfig): boolean {
  const { options, include, files, rootDir } = tsconfig;
  const takesTop = include
    ? include.flatMap(folderCoveredBy).includes(root) ||
      include.includes(`${root}/*.ts`)
    : files === undefined;
  if (!takesTop) return false;
  if (rootDir !== undefined) return !isWithinFolder(rootDir, `${root}/`);
  const hasTopFile = listFolder(root).some(({ name }) =>
    /(?<!\.d)\.ts$/.test(name)
  );
  return Boolean(options.outDir) && !options.noEmit && !hasTopFile;
}
