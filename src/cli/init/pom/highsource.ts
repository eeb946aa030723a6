/**
 * Translates the goals of jaxb-maven-plugin (by highsource, formerly
 * maven-jaxb2-plugin) and its forks into executions of our config, for
 * `jaxb init`. An "obstacle" is a reason why the goal cannot be moved to
 * Bindery.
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

async function generate(
  parameters: PluginParameters,
): Promise<ExecutionDraft[]> {
  const home = parameters.text("schemaDirectory") ??
    `src/${parameters.run.goal.scope}/resources`;
  const schemas = await inputs(parameters, "schema", home, "xsd");
  const bindingFolder = parameters.text("bindingDirectory") ?? home;
  const bindings = await inputs(parameters, "binding", bindingFolder, "xjb");
  const catalog = parameters.text("catalog");
  const catalogFolder = parameters.text("catalogDirectory") ?? home;
  const catalogs = [
    ...catalog ? [parameters.path(catalog)] : [],
    ...(await inputs(parameters, "catalog", catalogFolder, "cat")).paths,
  ];
  const test = parameters.isTest ? "test-" : "";
  const outputDirectory = parameters.path(
    parameters.text("generateDirectory") ??
      `\${project.build.directory}/generated-${test}sources/xjc`,
  );
  const options = parameters.declaredOptions(optionsOf("xjc"));
  const episodeFile = options.episode !== false &&
    parameters.text("episodeFile");
  const episodes = parameters.listOfElements("episodes")
    .map((element) => parameters.artifactUrl(coordinatesOf(element)));
  const specVersion = parameters.text("specVersion");
  // From release 4, the plugin can be told to write for JAXB 2.3 (javax).
  const isTargeted = specVersion === "2.3" && !parameters.isBefore("4");
  refuseJavaCode(parameters, options);
  wire(parameters);
  return [{
    id: parameters.run.execution?.id ?? `${test}xjc`,
    step: "xjc",
    scope: parameters.isTest ? "test" : undefined,
    skip: skipOf(parameters),
    sources: listed(schemas.paths) ??
      antGlobs(parameters.path(home), ["*.xsd"]),
    sourceType: sourceTypeOf(parameters.text("schemaLanguage"), parameters),
    sourceExcludeFilters: listed(schemas.filters),
    xjbSources: listed(bindings.paths),
    xjbExcludeFilters: listed(bindings.filters),
    catalogs: listed([...new Set(catalogs)]),
    episodes: listed(episodes),
    outputDirectory,
    target: flavourOf(isTargeted ? specVersion : undefined, parameters),
    encoding: encodingOf(parameters),
    ...options,
    ...episodeFile &&
      episodeAt(parameters.path(episodeFile), outputDirectory, parameters),
    ...await argumentOptions(
      parameters.list("args") ?? [],
      outputDirectory,
      parameters,
    ),
  }];
}

/**
 * Records what the plugin did around xjc: which source roots it added, what it
 * deleted first, and which files it put into the jar.
 */
function wire(parameters: PluginParameters): void {
  parameters.wiring.sourceScopes = [
    ...parameters.flag("addCompileSourceRoot") ?? !parameters.isTest
      ? ["main" as const]
      : [],
    ...parameters.flag("addTestCompileSourceRoot") ?? parameters.isTest
      ? ["test" as const]
      : [],
  ];
  if (parameters.flag("cleanPackageDirectories") ?? true) {
    parameters.wiring.clears = "packages";
  }
  if (parameters.flag("removeOldOutput")) parameters.wiring.clears = "folder";
  parameters.wiring.resources.push("META-INF/**", "**/jaxb.properties");
}

/**
 * Refuses the parameters that need Java code, or that we have no match for.
 */
function refuseJavaCode(
  parameters: PluginParameters,
  options: Partial<ExecutionDraft>,
): void {
  const resolver = parameters.text("catalogResolver");
  if (resolver && !/\.(Maven|Classpath)CatalogResolver$/.test(resolver)) {
    const hint =
      "Use catalog entries, which may be maven: and classpath: URLs.";
    parameters.addObstacle(
      `the catalog resolver ${resolver} is Java code`,
      hint,
    );
  }
  if (parameters.flag("writeCode") === false) {
    parameters.addObstacle(
      "<writeCode> is false, so only its xjc plugins have an effect",
    );
  }
  const readsDependencies = options.useDependenciesAsEpisodes ||
    options.scanDependenciesForBindings;
  if (parameters.element("artifactExcludes") && readsDependencies) {
    const hint = "Name the artifacts that count in `classpath`.";
    parameters.addObstacle("<artifactExcludes> is not translated", hint);
  }
}

/** The files of one kind: a folder with patterns, and a list of further entries. */
async function inputs(
  parameters: PluginParameters,
  kind: "schema" | "binding" | "catalog",
  directory: string,
  ending: string,
): Promise<FileSelection> {
  const folder = parameters.path(directory);
  const single = kind === "catalog" ? parameters.text("catalog") : undefined;
  const named = single && parameters.path(single);
  const mayHoldAny = listFolder(parameters.absolute(folder))
    .some(({ name }) =>
      name.endsWith(`.${ending}`) && `${folder}/${name}` !== named
    ) ||
    (kind !== "catalog" && parameters.isBuilt(folder) &&
      !parameters.kindOf(folder));
  const isScanned = kind !== "catalog" || !parameters.isBefore("0.15");
  const usual = [`*.${ending}`];
  // An empty element is an empty list, which selects nothing.
  const includes = parameters.list(`${kind}Includes`) ??
    (parameters.run.configuration.find(`${kind}Includes`) ? [] : undefined);
  const excludes = parameters.list(`${kind}Excludes`) ?? [];
  const entries: (FileSet | string)[] = [{
    folder,
    includes: includes ?? (isScanned && mayHoldAny ? usual : []),
    excludes,
  }];
  for (const entry of parameters.listOfElements(`${kind}s`)) {
    const url = entry.textAt("url");
    const fileset = entry.find("fileset");
    const resource = entry.find("dependencyResource");
    if (url) entries.push(parameters.path(url));
    if (fileset) {
      // A setting that the fileset omits is taken from the parameters above.
      const own = (name: string) => listed(fileset.find(name)?.items() ?? []);
      entries.push({
        folder: parameters.path(fileset.textAt("directory") ?? directory),
        includes: own("includes") ?? includes ?? usual,
        excludes: own("excludes") ?? excludes,
      });
    }
    if (resource) {
      const name = resource.textAt("resource")?.replace(/^\/+/, "");
      const artifact = parameters.artifactUrl(coordinatesOf(resource));
      entries.push(name ? `${artifact}!/${name}` : artifact);
    }
  }
  const isDtd = /^dtd$/i.test(
    parameters.run.configuration.textAt("schemaLanguage") ?? "",
  );
  const types = {
    schema: isDtd ? DTD_FILES : SCHEMA_FILES,
    binding: BINDING_FILES,
    catalog: ANY_FILES,
  };
  const selection = await selectionOf(entries, types[kind], parameters);
  if (kind === "catalog" && selection.filters.length > 0) {
    parameters.addObstacle(
      "catalogs are excluded by pattern",
      "Name those that count.",
    );
  }
  return selection;
}

/**
 * Only the forks have `<skip>`. No known release of the original plugin has it,
 * so Maven ignores it there.
 */
function skipOf(parameters: PluginParameters): true | undefined {
  const isOriginal = parameters.run.plugin.groupId.startsWith("org.jvnet.") &&
    // The ".1" makes the newest known release count too.
    parameters.isBefore(`${HIGHSOURCE.newest}.1`);
  return isOriginal ? undefined : parameters.skip("skip");
}

function listed<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}
