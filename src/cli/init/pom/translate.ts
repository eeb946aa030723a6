// Translates one Maven module's JAXB plugins into executions of our config, for
// `jaxb init`. A "run" is one goal of one execution of such a plugin. It
// becomes `drafts`, the executions to write, and `wiring`, what Maven must do
// with their output. The last passes mend what runs do to each other's files.
import { warning } from "../../../diagnostics/diagnostic.ts";
import { readBytes, statusOf } from "../../../io/files.ts";
import { isUrl, relativePath } from "../../../io/locations.ts";
import { FileSearch } from "../../../io/search/file-search.ts";
import { ANY_FILES } from "../../../io/search/file-types.ts";
import { coordinatesOf, parseCoordinates } from "../../../maven/coordinates.ts";
import { compareVersions } from "../../../maven/versions.ts";
import { type ExecutionDraft, withUniqueIds } from "../plan.ts";
import { calledIdsOf } from "./call-elements.ts";
import type { Module } from "./module.ts";
import { PluginParameters } from "./parameters.ts";
import { runsOf, translatorOf } from "./runs.ts";
import type { Translation } from "./translation.ts";

const INPUT_OPTIONS = ["sources", "xjbSources", "catalogs", "episodes"];
/** Jars that serve xjc itself, and so hold no schema of the user's. */
const XJC_LIBRARIES =
  /^(org\.(glassfish|jvnet|apache\.cxf|slf4j)|com\.sun|jakarta|javax|xerces|xalan)/;

export async function translateModule(module: Module): Promise<Translation[]> {
  const translations: Translation[] = [];
  for (const run of runsOf(module.project)) {
    const parameters = new PluginParameters(run, module);
    const drafts: ExecutionDraft[] = [];
    for (const draft of await translatorOf(run).translate(parameters)) {
      if (!await isIdle(draft, parameters)) {
        drafts.push(await completed(draft, parameters));
      }
    }
    if (!parameters.xjcVersion) {
      parameters.note(
        `the version of ${run.plugin.artifactId} is unknown, so jakarta is assumed`,
        'Set target: "javax" if your code imports javax.xml.bind.',
      );
    }
    parameters.drop("plugins", "extensions", "clearOutputDir");
    parameters.finish();
    const { wiring, notes, obstacles } = parameters;
    const isEmpty = drafts.length === 0;
    translations.push({
      run,
      drafts,
      wiring,
      notes: isEmpty ? [] : notes,
      obstacles,
    });
  }
  // The ids that the POM already calls, after an earlier `init`, are taken.
  const called = calledIdsOf(module.project)
    .map((id): ExecutionDraft => ({ id, step: "xjc" }));
  const unique = withUniqueIds([
    ...called,
    ...translations.flatMap(({ drafts }) => drafts),
  ]).slice(called.length);
  for (const each of translations) {
    each.drafts = unique.splice(0, each.drafts.length);
  }
  followMovedEpisodes(translations);
  dropWipedOutput(translations);
  leaveEpisodeToLast(translations.flatMap(({ drafts }) => drafts));
  return translations;
}

/** The entries of an option that is a list of strings. */
export function entriesOf(
  draft: ExecutionDraft,
  ...options: string[]
): string[] {
  return options.flatMap((name) => draft[name] ?? [])
    .filter((entry) => typeof entry === "string");
}

/**
 * Whether a run has nothing to do in this module. A parent often declares the
 * plugin for all its modules, although most have no schema.
 */
async function isIdle(
  draft: ExecutionDraft,
  parameters: PluginParameters,
): Promise<boolean> {
  const { project } = parameters.module;
  const isInherited = parameters.run.plugin.declarations
    .every(({ origin }) => origin?.file !== project.file);
  const isParent = project.property("project.packaging") === "pom";
  const sources = entriesOf(draft, "sources");
  if (!isInherited && !isParent) return false;
  if (sources.some((entry) => isUrl(entry) || parameters.isBuilt(entry))) {
    return false;
  }
  return (await filesOf(sources, parameters)).length === 0;
}

/**
 * Adds the options that no parameter states, but that the run's inputs call
 * for, such as `classpath` when a file has a `maven:` URL.
 */
async function completed(
  draft: ExecutionDraft,
  parameters: PluginParameters,
): Promise<ExecutionDraft> {
  const entries = entriesOf(draft, ...INPUT_OPTIONS, "arguments");
  const texts = (await filesOf(entriesOf(draft, ...INPUT_OPTIONS), parameters))
    .map((file) =>
      new TextDecoder().decode(readBytes(file)).replaceAll("\0", "")
    );
  const mentions = (pattern: RegExp) =>
    [...entries, ...texts].some((text) => pattern.test(text));
  const built = entries.filter((entry) =>
    !entry.startsWith("-") && !isUrl(entry) && entry.includes("/") &&
    parameters.isBuilt(entry) && !/\.episode$|JAXB\//.test(entry)
  );
  if (built.length > 0) {
    parameters.note(
      `${built.join(", ")} must come from an earlier step of the Maven build`,
      `In a clean checkout, run "mvn ${
        parameters.run.phase ?? "generate-sources"
      }" and not generate alone.`,
    );
  }
  // xjc before 4.0.4 keeps "https" in a package name that it derives from a
  // namespace, and we must then do the same. A file that is remote or not yet
  // built cannot be inspected, so we assume that it has such a namespace.
  const isUnseen = built.length > 0 || entries.some(isUrl) ||
    mentions(/(schemaLocation|location)\s*=\s*["'](\w+:|\.\.)/);
  const namesHttps = draft.step === "xjc" && draft.target === "jakarta" &&
    compareVersions(parameters.xjcVersion ?? "4.0.4", "4.0.4") < 0 &&
    !draft.packageName && (isUnseen || mentions(/amespace\s*=\s*["']https:/));
  const needsClasspath = draft.step === "schemagen" ||
    draft.useDependenciesAsEpisodes || draft.scanDependenciesForBindings ||
    mentions(/(^|["'\s])(maven|classpath):/) ||
    (built.length > 0 && draft.catalogs);
  // Without `xjbSources` we would search the default folder, which the old
  // plugin did not do in this run.
  const ignoresBindingFolder = draft.step === "xjc" && !draft.xjbSources &&
    parameters.kindOf(`src/${parameters.run.goal.scope}/xjb`) !== undefined;
  const pom = relativePath(
    parameters.module.root,
    parameters.module.project.file,
  );
  const extra = mentions(/(^|["'\s])classpath:/)
    ? pluginClasspath(parameters)
    : [];
  return {
    ...draft,
    ...ignoresBindingFolder && { xjbExcludeFilters: [{ fileNames: ["*"] }] },
    httpsInPackageNames: namesHttps || undefined,
    classpath: needsClasspath ? [...extra, pom] : undefined,
  };
}

/** The plugins look for a `classpath:` URL among their own dependencies too. */
function pluginClasspath(parameters: PluginParameters): string[] {
  const own = parameters.run.knownPlugin.name === "cxf"
    ? parameters.module.project.resourceFolders().map((folder) =>
      parameters.path(folder)
    )
    : [];
  const artifacts = [
    ...[
      ...parameters.run.plugin.dependencies,
      ...parameters.listOfElements("plugins"),
    ]
      .map(coordinatesOf),
    ...(parameters.list("extensions") ?? []).flatMap((text) =>
      parseCoordinates(text) ?? []
    ),
  ].filter(({ groupId }) => groupId && !XJC_LIBRARIES.test(groupId));
  return [
    ...own,
    ...artifacts.map((artifact) => parameters.artifactUrl(artifact)),
  ];
}

async function filesOf(
  entries: readonly string[],
  { module: { root } }: PluginParameters,
): Promise<string[]> {
  const search = new FileSearch({ root, type: ANY_FILES, ifMissing: "ignore" });
  const { files } = await search.find(entries.filter((each) => !isUrl(each)));
  return files.filter((file) => statusOf(file)?.kind === "file");
}

/** An execution that named another's episode by its old path now names the execution. */
function followMovedEpisodes(translations: readonly Translation[]): void {
  for (const { wiring: { formerEpisode }, drafts: [writer] } of translations) {
    if (!formerEpisode || !writer) continue;
    for (const reader of translations.flatMap(({ drafts }) => drafts)) {
      const args = entriesOf(reader, "arguments");
      const bindings = entriesOf(reader, "xjbSources");
      if (![...args, ...bindings].includes(formerEpisode)) continue;
      reader.arguments = args.filter((word, i) =>
        word !== formerEpisode && args[i + 1] !== formerEpisode
      );
      reader.xjbSources = bindings.filter((path) => path !== formerEpisode);
      reader.episodes = [
        ...[reader.episodes ?? []].flat(),
        { execution: writer.id },
      ];
    }
  }
}

/**
 * A run that clears its output folder also deletes what earlier ones wrote
 * there. To give the same result, those are told to write nothing.
 */
function dropWipedOutput(translations: readonly Translation[]): void {
  for (const [i, { run, drafts, notes }] of translations.entries()) {
    for (const draft of drafts) {
      const wiper = translations.slice(i + 1).find((later) =>
        later.wiring.clears === "folder" && later.run.phase === run.phase &&
        later.drafts.some((each) =>
          !each.skip && each.outputDirectory === draft.outputDirectory
        )
      );
      if (!wiper) continue;
      draft.outputExcludes = ["**"];
      notes.push(warning(
        "not-translated",
        `Execution ${
          wiper.drafts[0].id
        } clears the folder that ${draft.id} wrote to, so the build never had those classes`,
        wiper.run.execution?.declarations[0].origin,
        { hint: `To have them, remove outputExcludes from ${draft.id}.` },
      ));
    }
  }
}

/**
 * When several executions write the default episode to one folder, Maven's jar
 * gets the last one's. So the last keeps the default name, and the earlier ones
 * are renamed.
 */
function leaveEpisodeToLast(drafts: readonly ExecutionDraft[]): void {
  const writers = drafts.filter((draft) =>
    draft.episode !== false && !draft.episodeFileName && !draft.episodeFile
  );
  for (const [i, draft] of writers.entries()) {
    const isOverwritten = writers.slice(i + 1)
      .some(({ outputDirectory }) => outputDirectory === draft.outputDirectory);
    if (isOverwritten) draft.episodeFileName = `episode_${draft.id}`;
  }
}
