import {
  DiagnosticError,
  diagnosticsOf,
  fail,
} from "../diagnostics/diagnostic.ts";
import type { Generated } from "../diagnostics/generated.ts";
import type { FileLoader } from "../io/loader.ts";
import { fromFileUrl, isArchive } from "../io/locations.ts";
import { CLASS_FILES } from "../io/search/file-types.ts";
import { describeImportFailure } from "../io/import-failure.ts";
import { isInMemory, type Source } from "../io/source.ts";
import type { SchemagenSettings as Settings } from "../schemagen/options.ts";
import { LoadError } from "../xml/loader.ts";
import { failToLoad, loadOrFail } from "../xml/locate.ts";
import { failNoSources, urlsOf } from "./sources.ts";

/** What `schemagen` reads and how. */
export interface SchemagenOptions extends Settings {
  /**
   * Java files or source jars, or else TypeScript modules, which are imported.
   * A folder stands for those in it.
   */
  readonly sources: readonly Source[];
  /** Jars, folders and `maven:` artifacts, with the other classes that the sources need. */
  readonly classpath?: readonly string[];
}

type Exports = Record<string, unknown>;

const MODULE = /\.[mc]?[tj]s$/;

/**
 * Derives XML Schemas from annotated Java or TypeScript classes, in memory. Bad
 * input gives diagnostics and no files.
 */
export async function runSchemagen(
  options: SchemagenOptions,
  loader: FileLoader,
  importModule: (url: string) => Promise<Exports> = (url) => import(url),
): Promise<Generated> {
  try {
    refuseModulesInMemory(options.sources);
    const urls = await urlsOf(options.sources, loader, CLASS_FILES);
    if (urls.length === 0) failNoSources("Java source or TypeScript module");
    const modules = urls.filter((url) => MODULE.test(url));
    if (modules.length === 0) return await fromJava(urls, options, loader);
    if (modules.length < urls.length) {
      const file = fromFileUrl(modules[0]);
      fail("mixed-sources", "This module stands among Java sources", { file }, {
        hint: "Give Java and TypeScript a run each, or filter one of them out.",
      });
    }
    const imported = [];
    for (const url of modules) {
      const { file } = await loadOrFail(url, loader);
      const exports = await importModule(url).catch((thrown) => {
        const fault = describeImportFailure(thrown, file, "bad-module");
        throw new DiagnosticError([fault]);
      });
      imported.push({ file, exports });
    }
    const { generateFromModules } = await import("../annotations/generate.ts");
    return generateFromModules(imported, options);
  } catch (thrown) {
    return { files: [], diagnostics: diagnosticsOf(thrown) };
  }
}

async function fromJava(
  urls: readonly string[],
  options: SchemagenOptions,
  loader: FileLoader,
): Promise<Generated> {
  const files: string[][] = [];
  for (const url of urls) {
    files.push(isArchive(url) ? await javaIn(url, loader) : [url]);
  }
  const sourcePath: string[] = [];
  let classpath: readonly string[];
  try {
    for (const root of options.sourcePath ?? []) {
      sourcePath.push(await loader.locateArtifact(loader.urlOf(root)));
    }
    classpath = await loader.classpath();
  } catch (thrown) {
    failToLoad(thrown, "");
  }
  const { generateFromJava } = await import("../schemagen/generate.ts");
  return await generateFromJava(files.flat(), loader, {
    ...options,
    sourcePath,
    classpath,
  });
}

async function javaIn(jar: string, loader: FileLoader): Promise<string[]> {
  const { file, url } = await loadOrFail(jar, loader);
  const entries = await loader.entriesOf(url).catch((thrown) => {
    if (!(thrown instanceof LoadError)) throw thrown;
    fail("unreadable-document", thrown.message, { file }, {
      hint: thrown.hint,
    });
  });
  const sources = entries.filter((url) => url.endsWith(".java"));
  if (sources.length > 0) return sources;
  fail("no-sources", "This jar holds no Java source", { file }, {
    hint: "Name the -sources jar, and put compiled classes on the class path.",
  });
}

function refuseModulesInMemory(sources: readonly Source[]): void {
  for (const source of sources) {
    if (!isInMemory(source) || !MODULE.test(source.systemId)) continue;
    const place = { file: source.systemId };
    fail("bad-module", "A module in memory cannot be imported", place, {
      hint: "Pass its classes to generateSchema(createContext(...classes)).",
    });
  }
}
