/**
 * Translates the goals of jaxb2-maven-plugin (by MojoHaus) into executions of
 * our config, for `jaxb init`. Its version 2 renamed most parameters.
 *
 * `p` reads the plugin's parameters. `p.wiring` records what the plugin did
 * around the tool, such as adding resources to the jar. `p.obstruct` records
 * why the goal cannot be moved to Bindery.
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

async function xjc(p: PluginParameters): Promise<ExecutionDraft[]> {
  const { scope } = p.run.goal;
  const own = (main: string, ofTests: string) => p.isTest ? ofTests : main;
  const language = p.text("sourceType") ??
    OLD_LANGUAGES.filter((name) => p.flag(name)).at(-1);
  const isOld = p.isBefore("2");
  const schemas = isOld
    ? oldSearch(p, "schema", `src/${scope}/xsd`, oldEndingOf(language))
    : await searchOf(p, "schemas", {
      paths: own("sources", "testSources"),
      filters: own("xjcSourceExcludeFilters", "testSourceExcludeFilters"),
      defaultFolder: `src/${scope}/xsd`,
    });
  const bindings = isOld
    ? oldSearch(p, "binding", `src/${scope}/xjb`, "xjb")
    : await searchOf(p, "bindings", {
      paths: own("xjbSources", "testXjbSources"),
      filters: own("xjbExcludeFilters", "testXjbExcludeFilters"),
      defaultFolder: `src/${scope}/xjb`,
    });
  const catalog = p.text("catalog");
  const outputDirectory = outputOf(p, "sources/jaxb");
  const copies = p.text("xsdPathWithinArtifact", "includeSchemasOutputPath")
    ?.replace(/^[\\/]+|[\\/]+$/g, "");
  if (copies) p.wiring.resources.push(`${copies}/**`);
  if (copies && isNested(schemas.paths ?? [], p)) {
    p.note(
      `the schemas under ${copies} in the jar keep their folders, which the plugin flattened`,
    );
  }
  if (p.flag("clearOutputDir") ?? true) p.wiring.clears = "folder";
  return [{
    id: p.run.execution?.id ?? own("xjc", "test-xjc"),
    step: "xjc",
    scope: p.isTest ? "test" : undefined,
    skip: p.skip(own("skipXjc", "skipTestXjc")),
    sources: schemas.paths ?? [p.path(`src/${scope}/xsd`)],
    sourceType: sourceTypeOf(language, p),
    sourceExcludeFilters: schemas.filters,
    xjbSources: bindings.paths,
    xjbExcludeFilters: bindings.filters,
    catalogs: catalog && [p.path(catalog)],
    outputDirectory,
    target: flavourOf(p.text("target"), p),
    encoding: encodingOf(p),
    ...optionsWithEpisode(p, "xjc"),
    xsdPathWithinArtifact: copies,
    ...await argumentOptions(
      [
        ...(p.list("plugins") ?? []).map((name) => `-X${name}`),
        ...argumentsOf(p),
      ],
      outputDirectory,
      p,
    ),
  }];
}

async function schemagen(p: PluginParameters): Promise<ExecutionDraft[]> {
  const main = "${project.build.sourceDirectory}";
  const folder = p.isTest ? "${project.build.testSourceDirectory}" : main;
  const includes = p.list("includes");
  const excludes = p.list("excludes");
  const classes = await searchOf(p, "classes", {
    paths: p.isTest ? "testSources" : "sources",
    filters: p.isTest
      ? "testSchemaSourceExcludeFilters"
      : "schemaSourceExcludeFilters",
    defaultFolder: folder,
  });
  p.wiring.sourceScopes = [];
  return [{
    id: p.run.execution?.id ?? (p.isTest ? "test-schemagen" : "schemagen"),
    step: "schemagen",
    scope: p.isTest ? "test" : undefined,
    sources: includes
      ? antGlobs(p.path(folder), includes)
      : classes.paths ?? [p.path(folder)],
    sourceExcludeFilters: classes.filters ??
      (excludes && [antFilter(p.path(folder), excludes)]),
    // The plugin puts these on the class path, where javac finds sources too.
    sourcePath: [...new Set([folder, main])].map((path) => p.path(path))
      .filter((path) => p.kindOf(path)),
    outputDirectory: outputOf(p, "resources/schemagen"),
    target: p.flavour,
    encoding: encodingOf(p),
    ...p.isBefore("2") && { createJavaDocAnnotations: false },
    ...optionsWithEpisode(p, "schemagen"),
    javaDocRenderer: rendererOf(p),
    transformSchemas: p.element("transformSchemas")?.children.map((entry) => ({
      uri: entry.textAt("uri") ?? "",
      toPrefix: entry.textAt("toPrefix"),
      toFile: entry.textAt("toFile"),
    })),
  }];
}

/** Whether the files at these paths lie in more than one folder. */
function isNested(paths: readonly string[], p: PluginParameters): boolean {
  const folders = paths.flatMap((path) =>
    p.kindOf(path) === "folder" ? walk(p.absolute(path)) : p.absolute(path)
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
  p: PluginParameters,
  kind: "schema" | "binding",
  defaultFolder: string,
  ending: string,
): { paths?: string[]; filters?: undefined } {
  const named = p.text(`${kind}Directory`);
  const files = p.list(`${kind}Files`);
  const folder = p.path(named ?? defaultFolder);
  const isUsed = kind === "schema" || named || files || p.kindOf(folder);
  return isUsed ? { paths: antGlobs(folder, files ?? [`*.${ending}`]) } : {};
}

function outputOf(p: PluginParameters, tail: string): string {
  const generated = p.isTest ? "generated-test" : "generated";
  return p.path(
    p.text("outputDirectory") ??
      `\${project.build.directory}/${generated}-${tail}`,
  );
}

/**
 * The options that match a parameter one to one, with those for the episode.
 * Version 1 of the plugin writes no episode. From 2.4, the episode is named
 * after its execution.
 */
function optionsWithEpisode(
  p: PluginParameters,
  step: "xjc" | "schemagen",
): Partial<ExecutionDraft> {
  const { episodeFileName, ...options } = p.declaredOptions(optionsOf(step));
  if (p.isBefore("2") || options.episode === false) {
    return { ...options, episode: false };
  }
  p.wiring.resources.push("META-INF/**");
  if (p.isBefore("2.4")) return options;
  const id = p.run.execution?.id ?? "default";
  return {
    ...options,
    episodeFileName: episodeFileName ?? `episode_${id.replace(/[\\/:]/g, "_")}`,
  };
}

/** Version 1 took one string of all the arguments. */
function argumentsOf(p: PluginParameters): string[] {
  const element = p.element("arguments");
  if (element?.children.length) return element.items();
  return element?.text.split(p.isBefore("2") ? /\s+/ : /[\s,]+/) ?? [];
}

function rendererOf(p: PluginParameters): string | undefined {
  p.drop("javaDocRenderer");
  const element = p.run.configuration.find("javaDocRenderer");
  const name = element?.attributes.implementation ?? element?.text;
  if (!name) return undefined;
  if (PLUGIN_PACKAGE.test(name)) {
    return name.endsWith(".NoAuthorJavaDocRenderer") ? "noAuthor" : undefined;
  }
  const hint = "Give javaDocRenderer a function.";
  p.obstruct(`the renderer ${name} is Java code`, hint, element);
  return undefined;
}
