/**
 * Translates the goals of jaxb2-maven-plugin (by MojoHaus) into executions of
 * our config, for `jaxb init`. Its version 2 renamed most parameters.
 *
 * `parameters.wiring` records what the plugin did around the tool, such as
 * adding resources to the jar. An "obstacle" is a reason why the goal cannot be
 * moved to Bindery.
 */
import { folderOf } from "../../../io/locations.ts";
import { walk } from "../../../io/walk.ts";
import { compareVersions } from "../../../maven/versions.ts";
import { optionsOf } from "../../../runner/config/check.ts";
import type { ExecutionDraft } from "../plan.ts";
import { antFilter, antGlobs } from "./ant.ts";
import { searchOf } from "./mojohaus-filters.ts";
import type { PluginParameters } from "./parameters.ts";
import type { PluginTranslator } from "./translator.ts";
import {
  argumentOptions,
  encodingOf,
  flavourOf,
  sourceTypeOf,
} from "./xjc-flags.ts";

const PLUGIN_PACKAGE = /^(org\.codehaus\.mojo|com\.evolvedbinary\.\w+)\./;
const OLD_LANGUAGES = ["xmlschema", "wsdl", "dtd", "relaxng", "relaxngCompact"];

/** The parameters that version 2 dropped. */
const ONLY_IN_VERSION_1 = [
  ...OLD_LANGUAGES,
  ...["schemaDirectory", "schemaFiles", "schemaListFileName"],
  ...["bindingDirectory", "bindingFiles", "includeSchemasOutputPath"],
  ...["npa", "nv", "explicitAnnotation", "generatedResourcesDirectory"],
  ...["includes", "excludes"],
];

/** The first release of each parameter that version 1 lacks. */
const SINCE = new Map([
  ...[
    ...["sources", "testSources", "xjbSources", "testXjbSources", "sourceType"],
    ...["xjcSourceExcludeFilters", "testSourceExcludeFilters"],
    ...["xjbExcludeFilters", "testXjbExcludeFilters", "generateEpisode"],
    ...["schemaSourceExcludeFilters", "testSchemaSourceExcludeFilters"],
    ...["skipXjc", "skipTestXjc", "laxSchemaValidation", "extraFacets"],
    ...["addGeneratedAnnotation", "noGeneratedHeaderComments"],
    ...["noPackageLevelAnnotations", "xsdPathWithinArtifact"],
    ...["createJavaDocAnnotations", "javaDocRenderer"],
  ].map((name) => [name, "2"] as const),
  ["episodeFileName", "2.4"],
  ["plugins", "3.3"],
]);

/** The Maven property that can set each of these parameters. */
const PROPERTIES = new Map([
  ["arguments", "xjc.arguments"],
  ["plugins", "xjc.plugins"],
  ["skipXjc", "xjc.skip"],
  ["skipTestXjc", "xjc.test.skip"],
]);

/**
 * Pairs of a plugin release and the xjc that it runs from then on, the latest
 * first.
 */
const XJC_VERSIONS = [["4", "4.0.6"], ["3", "3.0.0"], ["0", "2.3.2"]];

export const MOJOHAUS: PluginTranslator = {
  name: "mojohaus",
  artifactIds: /^jaxb2?-maven-plugin$/,
  goals: {
    xjc: { phase: "generate-sources", scope: "main", translate: xjc },
    testXjc: { phase: "generate-test-sources", scope: "test", translate: xjc },
    schemagen: {
      phase: "generate-resources",
      scope: "main",
      translate: schemagen,
    },
    testSchemagen: {
      phase: "generate-test-resources",
      scope: "test",
      translate: schemagen,
    },
  },
  newest: "4.1.0",
  xjcVersionOf: ({ version = "" }) =>
    XJC_VERSIONS.find(([first]) =>
      /^\d/.test(version) && compareVersions(version, first) >= 0
    )?.[1],
  has: (name, version) =>
    ONLY_IN_VERSION_1.includes(name)
      ? compareVersions(version, "2") < 0
      : compareVersions(version, SINCE.get(name) ?? "0") >= 0,
  propertyOf: (name) => PROPERTIES.get(name),
  obsolete: [
    ...["staleFile", "staleFileDirectory", "staleMillis", "locale"],
    ...["workDirectory", "testWorkDirectory", "httpproxy"],
    // Neither has an effect: the plugin always passes -extension, and we always
    // read a DTD's external entities.
    ...["extension", "externalEntityProcessing"],
  ],
  advice: {
    extraFacets: "They are Java objects; do their work in the config itself.",
    schemaListFileName: "List the file's entries in `sources`.",
    generatedResourcesDirectory: "Add `outputDirectory` as a resource.",
  },
};

async function xjc(parameters: PluginParameters): Promise<ExecutionDraft[]> {
  const { scope } = parameters.run.goal;
  const own = (main: string, ofTests: string) =>
    parameters.isTest ? ofTests : main;
  const language = parameters.text("sourceType") ??
    OLD_LANGUAGES.filter((name) => parameters.flag(name)).at(-1);
  const isOld = parameters.isBefore("2");
  const schemas = isOld
    ? oldSearch(parameters, "schema", `src/${scope}/xsd`, oldEndingOf(language))
    : await searchOf(parameters, "schemas", {
      paths: own("sources", "testSources"),
      filters: own("xjcSourceExcludeFilters", "testSourceExcludeFilters"),
      defaultFolder: `src/${scope}/xsd`,
    });
  const bindings = isOld
    ? oldSearch(parameters, "binding", `src/${scope}/xjb`, "xjb")
    : await searchOf(parameters, "bindings", {
      paths: own("xjbSources", "testXjbSources"),
      filters: own("xjbExcludeFilters", "testXjbExcludeFilters"),
      defaultFolder: `src/${scope}/xjb`,
    });
  const catalog = parameters.text("catalog");
  const outputDirectory = outputOf(parameters, "sources/jaxb");
  const copies = parameters.text(
    "xsdPathWithinArtifact",
    "includeSchemasOutputPath",
  )
    ?.replace(/^[\\/]+|[\\/]+$/g, "");
  if (copies) parameters.wiring.resources.push(`${copies}/**`);
  if (copies && isNested(schemas.paths ?? [], parameters)) {
    parameters.note(
      `the schemas under ${copies} in the jar keep their folders, which the plugin flattened`,
    );
  }
  if (parameters.flag("clearOutputDir") ?? true) {
    parameters.wiring.clears = "folder";
  }
  return [{
    id: parameters.run.execution?.id ?? own("xjc", "test-xjc"),
    step: "xjc",
    scope: parameters.isTest ? "test" : undefined,
    skip: parameters.skip(own("skipXjc", "skipTestXjc")),
    sources: schemas.paths ?? [parameters.path(`src/${scope}/xsd`)],
    sourceType: sourceTypeOf(language, parameters),
    sourceExcludeFilters: schemas.filters,
    xjbSources: bindings.paths,
    xjbExcludeFilters: bindings.filters,
    catalogs: catalog && [parameters.path(catalog)],
    outputDirectory,
    target: flavourOf(parameters.text("target"), parameters),
    encoding: encodingOf(parameters),
    ...optionsWithEpisode(parameters, "xjc"),
    xsdPathWithinArtifact: copies,
    ...await argumentOptions(
      [
        ...(parameters.list("plugins") ?? []).map((name) => `-X${name}`),
        ...argumentsOf(parameters),
      ],
      outputDirectory,
      parameters,
    ),
  }];
}

async function schemagen(
  parameters: PluginParameters,
): Promise<ExecutionDraft[]> {
  const main = "${project.build.sourceDirectory}";
  const folder = parameters.isTest
    ? "${project.build.testSourceDirectory}"
    : main;
  const includes = parameters.list("includes");
  const excludes = parameters.list("excludes");
  const classes = await searchOf(parameters, "classes", {
    paths: parameters.isTest ? "testSources" : "sources",
    filters: parameters.isTest
      ? "testSchemaSourceExcludeFilters"
      : "schemaSourceExcludeFilters",
    defaultFolder: folder,
  });
  parameters.wiring.sourceScopes = [];
  return [{
    id: parameters.run.execution?.id ??
      (parameters.isTest ? "test-schemagen" : "schemagen"),
    step: "schemagen",
    scope: parameters.isTest ? "test" : undefined,
    sources: includes
      ? antGlobs(parameters.path(folder), includes)
      : classes.paths ?? [parameters.path(folder)],
    sourceExcludeFilters: classes.filters ??
      (excludes && [antFilter(parameters.path(folder), excludes)]),
    // The plugin puts these on the class path, where javac finds sources too.
    sourcePath: [...new Set([folder, main])].map((path) =>
      parameters.path(path)
    )
      .filter((path) => parameters.kindOf(path)),
    outputDirectory: outputOf(parameters, "resources/schemagen"),
    target: parameters.flavour,
    encoding: encodingOf(parameters),
    ...parameters.isBefore("2") && { createJavaDocAnnotations: false },
    ...optionsWithEpisode(parameters, "schemagen"),
    javaDocRenderer: rendererOf(parameters),
    transformSchemas: parameters.element("transformSchemas")?.children.map((
      entry,
    ) => ({
      uri: entry.textAt("uri") ?? "",
      toPrefix: entry.textAt("toPrefix"),
      toFile: entry.textAt("toFile"),
    })),
  }];
}

/** Whether the files at these paths lie in more than one folder. */
function isNested(
  paths: readonly string[],
  parameters: PluginParameters,
): boolean {
  const folders = paths.flatMap((path) =>
    parameters.kindOf(path) === "folder"
      ? walk(parameters.absolute(path))
      : parameters.absolute(path)
  ).map(folderOf);
  return new Set(folders).size > 1;
}

function oldEndingOf(language = ""): string {
  return /wsdl|dtd/i.exec(language)?.[0].toLowerCase() ?? "xsd";
}

/**
 * The search of version 1, which takes a folder and file names in it, and does
 * not look in subfolders.
 */
function oldSearch(
  parameters: PluginParameters,
  kind: "schema" | "binding",
  defaultFolder: string,
  ending: string,
): { paths?: string[]; filters?: undefined } {
  const named = parameters.text(`${kind}Directory`);
  const files = parameters.list(`${kind}Files`);
  const folder = parameters.path(named ?? defaultFolder);
  const isUsed = kind === "schema" || named || files ||
    parameters.kindOf(folder);
  return isUsed ? { paths: antGlobs(folder, files ?? [`*.${ending}`]) } : {};
}

function outputOf(parameters: PluginParameters, tail: string): string {
  const generated = parameters.isTest ? "generated-test" : "generated";
  return parameters.path(
    parameters.text("outputDirectory") ??
      `\${project.build.directory}/${generated}-${tail}`,
  );
}

/**
 * The options that match a parameter one to one, with those for the episode.
 * Version 1 of the plugin writes no episode. From 2.4, the episode is named
 * after its execution.
 */
function optionsWithEpisode(
  parameters: PluginParameters,
  step: "xjc" | "schemagen",
): Partial<ExecutionDraft> {
  const { episodeFileName, ...options } = parameters.declaredOptions(
    optionsOf(step),
  );
  if (parameters.isBefore("2") || options.episode === false) {
    return { ...options, episode: false };
  }
  parameters.wiring.resources.push("META-INF/**");
  if (parameters.isBefore("2.4")) return options;
  const id = parameters.run.execution?.id ?? "default";
  return {
    ...options,
    episodeFileName: episodeFileName ?? `episode_${id.replace(/[\\/:]/g, "_")}`,
  };
}

/** Version 1 took one string of all the arguments. */
function argumentsOf(parameters: PluginParameters): string[] {
  const element = parameters.element("arguments");
  if (element?.children.length) return element.items();
  return element?.text.split(parameters.isBefore("2") ? /\s+/ : /[\s,]+/) ?? [];
}

function rendererOf(parameters: PluginParameters): string | undefined {
  parameters.drop("javaDocRenderer");
  const element = parameters.run.configuration.find("javaDocRenderer");
  const name = element?.attributes.implementation ?? element?.text;
  if (!name) return undefined;
  if (PLUGIN_PACKAGE.test(name)) {
    return name.endsWith(".NoAuthorJavaDocRenderer") ? "noAuthor" : undefined;
  }
  const hint = "Give javaDocRenderer a function.";
  parameters.addObstacle(`the renderer ${name} is Java code`, hint, element);
  return undefined;
}
