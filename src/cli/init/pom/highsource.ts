/**
 * Translates the goals of jaxb-maven-plugin (by highsource, formerly
 * maven-jaxb2-plugin) and its forks into executions of our config, for
 * `jaxb init`. `p` reads the plugin's parameters, and `p.obstruct` records why
 * the goal cannot be moved to Bindery.
 */
import { listFolder } from "../../../io/files.ts";
import {
  ANY_FILES,
  BINDING_FILES,
  DTD_FILES,
  SCHEMA_FILES,
} from "../../../io/search/file-types.ts";
import { type Coordinates, coordinatesOf } from "../../../maven/coordinates.ts";
import { compareVersions } from "../../../maven/versions.ts";
import { optionsOf } from "../../../runner/config/check.ts";
import type { ExecutionDraft } from "../plan.ts";
import { antGlobs } from "./ant.ts";
import { type FileSelection, type FileSet, selectionOf } from "./file-sets.ts";
import type { PluginParameters } from "./parameters.ts";
import type { PluginTranslator } from "./translator.ts";
import {
  argumentOptions,
  encodingOf,
  episodeAt,
  flavourOf,
  sourceTypeOf,
} from "./xjc-flags.ts";

/** The first release of the parameters that came late. */
const SINCE = new Map([
  ["catalogDirectory", "0.15"],
  ["catalogIncludes", "0.15"],
  ["catalogExcludes", "0.15"],
  ["contentForWildcard", "0.15"],
]);

/** The parameters that have no `maven.xjc2.*` property to set them. */
const WITHOUT_PROPERTY =
  /^(args|schemas|bindings|catalogs|episodes|plugins|specVersion|contentForWildcard|artifactExcludes|\w+(In|Ex)cludes|\w+Dependencies\w+)$/;

export const HIGHSOURCE: PluginTranslator = {
  name: "highsource",
  artifactIds: /^(jaxb\d{0,2}-maven-plugin|maven-jaxb[23]\d?-plugin)$/,
  goals: {
    generate: { phase: "generate-sources", scope: "main", translate: generate },
    "generate-test": {
      phase: "generate-test-sources",
      scope: "test",
      translate: generate,
    },
  },
  newest: "4.0.12",
  xjcVersionOf,
  has: (name, version) => compareVersions(version, SINCE.get(name) ?? "0") >= 0,
  propertyOf(name, goal) {
    if (name === "encoding") return name;
    const isTestFolder = goal === "generate-test" &&
      /^(generate|schema)Directory$/.test(name);
    if (isTestFolder) return `maven.xjc2.${name.replace("D", "TestD")}`;
    return WITHOUT_PROPERTY.test(name) ? undefined : `maven.xjc2.${name}`;
  },
  obsolete: [
    ...["forceRegenerate"],
    ...[
      "produces",
      "otherDepends",
      "otherDependsIncludes",
      "otherDependsExcludes",
    ],
    ...["addIfExistsToEpisodeSchemaBindings", "noFileHeaderDate", "locale"],
    ...["disableXmlSecurity", "accessExternalSchema", "accessExternalDTD"],
    ...["enableExternalEntityProcessing", "disableDefaultExcludes", "debug"],
    ...["proxyHost", "proxyPort", "proxyUsername", "proxyPassword"],
    ...["useActiveProxyAsHttpproxy", "disableSystemIdResolution"],
    "relativeCatalogResolution",
  ],
  advice: {},
};

/** The forks carry the version of JAXB in their names, as in jaxb30-maven-plugin. */
function xjcVersionOf(
  { artifactId, version }: Coordinates,
): string | undefined {
  const [, major, minor = "0"] = /jaxb(\d)(\d)?-/.exec(artifactId) ?? [];
  if (major) return `${major}.${minor}`;
  if (!/^\d/.test(version ?? "")) return undefined;
  // The plugin's releases 4.0.0 and 4.0.1 came with xjc 4.0.3 and 4.0.4.
  return version === "4.0.0" || !version?.startsWith("4") ? version : "4.0.4";
}

async function generate(p: PluginParameters): Promise<ExecutionDraft[]> {
  const home = p.text("schemaDirectory") ?? `src/${p.run.goal.scope}/resources`;
  const schemas = await inputs(p, "schema", home, "xsd");
  const bindingFolder = p.text("bindingDirectory") ?? home;
  const bindings = await inputs(p, "binding", bindingFolder, "xjb");
  const catalog = p.text("catalog");
  const catalogFolder = p.text("catalogDirectory") ?? home;
  const catalogs = [
    ...catalog ? [p.path(catalog)] : [],
    ...(await inputs(p, "catalog", catalogFolder, "cat")).paths,
  ];
  const test = p.isTest ? "test-" : "";
  const outputDirectory = p.path(
    p.text("generateDirectory") ??
      `\${project.build.directory}/generated-${test}sources/xjc`,
  );
  const options = p.declaredOptions(optionsOf("xjc"));
  const episodeFile = options.episode !== false && p.text("episodeFile");
  const episodes = p.listOfElements("episodes")
    .map((element) => p.artifactUrl(coordinatesOf(element)));
  const specVersion = p.text("specVersion");
  // From release 4, the plugin can be told to write for JAXB 2.3 (javax).
  const isTargeted = specVersion === "2.3" && !p.isBefore("4");
  refuseJavaCode(p, options);
  wire(p);
  return [{
    id: p.run.execution?.id ?? `${test}xjc`,
    step: "xjc",
    scope: p.isTest ? "test" : undefined,
    skip: skipOf(p),
    sources: listed(schemas.paths) ?? antGlobs(p.path(home), ["*.xsd"]),
    sourceType: sourceTypeOf(p.text("schemaLanguage"), p),
    sourceExcludeFilters: listed(schemas.filters),
    xjbSources: listed(bindings.paths),
    xjbExcludeFilters: listed(bindings.filters),
    catalogs: listed([...new Set(catalogs)]),
    episodes: listed(episodes),
    outputDirectory,
    target: flavourOf(isTargeted ? specVersion : undefined, p),
    encoding: encodingOf(p),
    ...options,
    ...episodeFile && episodeAt(p.path(episodeFile), outputDirectory, p),
    ...await argumentOptions(p.list("args") ?? [], outputDirectory, p),
  }];
}

/**
 * Records what the plugin did around xjc: which source roots it added, what it
 * deleted first, and which files it put into the jar.
 */
function wire(p: PluginParameters): void {
  p.wiring.sourceScopes = [
    ...p.flag("addCompileSourceRoot") ?? !p.isTest ? ["main" as const] : [],
    ...p.flag("addTestCompileSourceRoot") ?? p.isTest ? ["test" as const] : [],
  ];
  if (p.flag("cleanPackageDirectories") ?? true) p.wiring.clears = "packages";
  if (p.flag("removeOldOutput")) p.wiring.clears = "folder";
  p.wiring.resources.push("META-INF/**", "**/jaxb.properties");
}

/**
 * Refuses the parameters that need Java code, or that we have no match for.
 */
function refuseJavaCode(
  p: PluginParameters,
  options: Partial<ExecutionDraft>,
): void {
  const resolver = p.text("catalogResolver");
  if (resolver && !/\.(Maven|Classpath)CatalogResolver$/.test(resolver)) {
    const hint =
      "Use catalog entries, which may be maven: and classpath: URLs.";
    p.obstruct(`the catalog resolver ${resolver} is Java code`, hint);
  }
  if (p.flag("writeCode") === false) {
    p.obstruct("<writeCode> is false, so only its xjc plugins have an effect");
  }
  const readsDependencies = options.useDependenciesAsEpisodes ||
    options.scanDependenciesForBindings;
  if (p.element("artifactExcludes") && readsDependencies) {
    const hint = "Name the artifacts that count in `classpath`.";
    p.obstruct("<artifactExcludes> is not translated", hint);
  }
}

/** The files of one kind: a folder with patterns, and a list of further entries. */
async function inputs(
  p: PluginParameters,
  kind: "schema" | "binding" | "catalog",
  directory: string,
  ending: string,
): Promise<FileSelection> {
  const folder = p.path(directory);
  const single = kind === "catalog" ? p.text("catalog") : undefined;
  const named = single && p.path(single);
  const mayHoldAny = listFolder(p.absolute(folder))
    .some(({ name }) =>
      name.endsWith(`.${ending}`) && `${folder}/${name}` !== named
    ) ||
    (kind !== "catalog" && p.isBuilt(folder) && !p.kindOf(folder));
  const isScanned = kind !== "catalog" || !p.isBefore("0.15");
  const usual = [`*.${ending}`];
  // An empty element is an empty list, which selects nothing.
  const includes = p.list(`${kind}Includes`) ??
    (p.run.configuration.find(`${kind}Includes`) ? [] : undefined);
  const excludes = p.list(`${kind}Excludes`) ?? [];
  const entries: (FileSet | string)[] = [{
    folder,
    includes: includes ?? (isScanned && mayHoldAny ? usual : []),
    excludes,
  }];
  for (const entry of p.listOfElements(`${kind}s`)) {
    const url = entry.textAt("url");
    const fileset = entry.find("fileset");
    const resource = entry.find("dependencyResource");
    if (url) entries.push(p.path(url));
    if (fileset) {
      // A setting that the fileset omits is taken from the parameters above.
      const own = (name: string) => listed(fileset.find(name)?.items() ?? []);
      entries.push({
        folder: p.path(fileset.textAt("directory") ?? directory),
        includes: own("includes") ?? includes ?? usual,
        excludes: own("excludes") ?? excludes,
      });
    }
    if (resource) {
      const name = resource.textAt("resource")?.replace(/^\/+/, "");
      const artifact = p.artifactUrl(coordinatesOf(resource));
      entries.push(name ? `${artifact}!/${name}` : artifact);
    }
  }
  const isDtd = /^dtd$/i.test(
    p.run.configuration.textAt("schemaLanguage") ?? "",
  );
  const types = {
    schema: isDtd ? DTD_FILES : SCHEMA_FILES,
    binding: BINDING_FILES,
    catalog: ANY_FILES,
  };
  const selection = await selectionOf(entries, types[kind], p);
  if (kind === "catalog" && selection.filters.length > 0) {
    p.obstruct("catalogs are excluded by pattern", "Name those that count.");
  }
  return selection;
}

/**
 * Only the forks have `<skip>`. No known release of the original plugin has it,
 * so Maven ignores it there.
 */
function skipOf(p: PluginParameters): true | undefined {
  const isOriginal = p.run.plugin.groupId.startsWith("org.jvnet.") &&
    // The ".1" makes the newest known release count too.
    p.isBefore(`${HIGHSOURCE.newest}.1`);
  return isOriginal ? undefined : p.skip("skip");
}

function listed<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}
