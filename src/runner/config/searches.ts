import { statusOf } from "../../io/files.ts";
import { isGlob } from "../../io/glob.ts";
import { isUrl } from "../../io/locations.ts";
import {
  episodeNameOf,
  type FileKind,
  type InputSearch,
  type Role,
} from "../execution.ts";
import { standardFilters } from "../filters/standard.ts";
import type { Filter } from "../filters/types.ts";
import { childOf, type Project } from "../project.ts";
import type { ExecutionConfig, XjcExecution } from "./types.ts";

/** `addedBindings` come from `-b`, and do not replace the default folder. */
export type Expanded = ExecutionConfig & {
  readonly addedBindings?: readonly string[];
};

/** Where an execution looks for its files. `episodeOf` knows another's episode. */
export function searchesOf(
  config: Expanded,
  project: Project,
  episodeOf: (id: string) => string,
): InputSearch[] {
  const search = (
    role: Role,
    written: readonly string[] | undefined,
    filters: readonly Filter[],
    kinds: readonly FileKind[],
    folder?: string,
  ): InputSearch => {
    // As in the Maven plugin, an empty list means the default.
    const isDefault = !written?.length && folder !== undefined;
    const entries = isDefault
      ? [`src/${config.scope ?? "main"}/${folder}`]
      : (written ?? []).map((entry) => project.locate(entry));
    return { role, entries, isDefault, filters, kinds };
  };
  const sources = (
    standard: readonly Filter[],
    kinds: FileKind[],
    folder?: string,
  ) =>
    search(
      "sources",
      config.sources,
      config.sourceExcludeFilters ?? standard,
      kinds,
      folder,
    );
  const { schemas, bindings, classes, documents } = standardFilters;
  if (config.step === "schemagen") {
    return [sources(classes, ["java", "typescript"], "java")];
  }
  const catalogs = search("catalogs", config.catalogs, [], []);
  if (config.step === "validate") {
    return [
      sources(documents, []),
      search("schemas", config.schemas, schemas, ["schema"], "xsd"),
      catalogs,
    ];
  }
  const episodes = config.episodes?.map((entry) =>
    typeof entry === "string"
      ? episodeIn(project.locate(entry), config, project)
      : episodeOf(entry.execution)
  );
  const xjbFilters = config.xjbExcludeFilters ?? bindings;
  return [
    sources(schemas, ["schema"], "xsd"),
    search("xjbSources", config.xjbSources, xjbFilters, [], "xjb"),
    search("xjbSources", config.addedBindings, bindings, []),
    catalogs,
    search("episodes", episodes, [], ["episode"]),
  ];
}

/** A folder is another run's output, and stands for the episode in it. */
function episodeIn(
  entry: string,
  config: XjcExecution,
  project: Project,
): string {
  if (isUrl(entry) || isGlob(entry)) return entry;
  const kind = statusOf(project.absolute(entry))?.kind;
  const isFolder = kind ? kind === "folder" : !/\.\w+$/.test(entry);
  const { language } = config;
  return isFolder ? childOf(entry, episodeNameOf({ language })) : entry;
}
