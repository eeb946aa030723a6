/** The goals of jaxb2-maven-plugin, with the parameter names of 1.x too. */
import type { Draft, Value } from "../plan.ts";
import type { Dialect, Flavour } from "./dialect.ts";
import type { PomElement } from "./element.ts";
import { antFilter, antGlobs } from "./ant.ts";
import type { Parameters } from "./parameters.ts";
import { flavourOf, noteLanguage, supportedArguments } from "./xjc-flags.ts";

const PLUGIN_PACKAGE = "org.codehaus.mojo.jaxb2.";
const OLD_LANGUAGE_SWITCHES = [
  "xmlschema",
  "wsdl",
  "dtd",
  "relaxng",
  "relaxngCompact",
];

export const MOJOHAUS: Dialect = {
  artifactIds: /^jaxb2-maven-plugin$/,
  mainGoal: "xjc",
  goals: {
    xjc: (p, flavour) => xjc(p, flavour, false),
    testXjc: (p, flavour) => xjc(p, flavour, true),
    schemagen: (p, flavour) => schemagen(p, flavour, false),
    testSchemagen: (p, flavour) => schemagen(p, flavour, true),
  },
  advice: {
    locale: "Our output is the same in every locale.",
    extraFacets: "They are Java objects; do their work in the config itself.",
    externalEntityProcessing: "It serves DTD input, which needs `external`.",
    schemaListFileName: "List the file's entries in `sources`.",
    httpproxy: "Remote schemas are fetched through the proxy in HTTPS_PROXY.",
  },
};

async function xjc(p: Parameters, own: Flavour, test: boolean): Promise<Draft> {
  const scope = test ? "test" : "main";
  const pick = (main: string, ofTests: string): string => test ? ofTests : main;
  // The other goal's parameters come down from the shared configuration.
  p.drop(...test ? MAIN_ONLY : TEST_ONLY, ...OBSOLETE);
  const language = p.text("sourceType") ??
    OLD_LANGUAGE_SWITCHES.filter((name) => p.flag(name)).at(-1);
  noteLanguage(language, p);
  const schemas = p.text(pick("schemaDirectory", "testSchemaDirectory"));
  const bindings = p.text(pick("bindingDirectory", "testBindingDirectory"));
  const oldPattern = schemas &&
    (/wsdl/i.test(language ?? "") ? "*.wsdl" : "*.xsd");
  const xjbSources = filesIn(
    p,
    bindings ?? `src/${scope}/xjb`,
    p.list("bindingFiles"),
  );
  const catalog = p.text("catalog");
  return {
    id: p.run.id ?? pick("xjc", "test-xjc"),
    step: "xjc",
    scope: test ? "test" : undefined,
    skip: p.flag(pick("skipXjc", "skipTestXjc")) || undefined,
    sources: p.paths(pick("sources", "testSources")) ?? filesIn(
      p,
      schemas ?? `src/${scope}/xsd`,
      p.list("schemaFiles") ?? (oldPattern ? [oldPattern] : undefined),
    ),
    sourceExcludeFilters: filters(
      p,
      pick("xjcSourceExcludeFilters", "testSourceExcludeFilters"),
    ),
    xjbSources: p.paths(pick("xjbSources", "testXjbSources")) ??
      (bindings || xjbSources.some((path) => p.exists(path))
        ? xjbSources
        : undefined),
    xjbExcludeFilters: filters(
      p,
      pick("xjbExcludeFilters", "testXjbExcludeFilters"),
    ),
    catalogs: catalog && [p.path(catalog)],
    outputDirectory: outputOf(p, test, "sources/jaxb"),
    target: flavourOf(p.text("target"), own, p),
    packageName: p.text("packageName"),
    encoding: encodingOf(p),
    ...episodeOf(p),
    xsdPathWithinArtifact: p.text(
      "xsdPathWithinArtifact",
      "includeSchemasOutputPath",
    )?.replace(/^[\\/]/, "./"),
    failOnNoSchemas: p.flag("failOnNoSchemas") === false ? false : undefined,
    laxSchemaValidation: p.flag("laxSchemaValidation", "nv") || undefined,
    noPackageLevelAnnotations: p.flag("noPackageLevelAnnotations", "npa") ||
      undefined,
    ...p.switches(
      "noGeneratedHeaderComments",
      "addGeneratedAnnotation",
      "enableIntrospection",
      "explicitAnnotation",
      "readOnly",
      "quiet",
      "verbose",
    ),
    arguments: await supportedArguments([
      ...(p.list("plugins") ?? []).map((name) => `-X${name}`),
      ...argumentsOf(p.element("arguments")),
    ], p),
  };
}

const MAIN_ONLY = [
  "sources",
  "xjbSources",
  "xjcSourceExcludeFilters",
  "xjbExcludeFilters",
  "skipXjc",
  "schemaDirectory",
  "bindingDirectory",
];
const TEST_ONLY = [
  "testSources",
  "testXjbSources",
  "testSourceExcludeFilters",
  "testXjbExcludeFilters",
  "skipTestXjc",
  "testSchemaDirectory",
  "testBindingDirectory",
  "testOutputDirectory",
];

/** Stamps and ownership of files do their work; `extension` is always on. */
const OBSOLETE = [
  "clearOutputDir",
  "staleFile",
  "testStaleFile",
  "staleFileDirectory",
  "workDirectory",
  "testWorkDirectory",
  "extension",
];

function schemagen(p: Parameters, target: Flavour, test: boolean): Draft {
  p.drop(...OBSOLETE, ...test ? MAIN_ONLY : TEST_ONLY);
  const folder = `\${project.build.${test ? "testS" : "s"}ourceDirectory}`;
  const includes = p.list(test ? "testIncludes" : "includes");
  const excludes = p.list(test ? "testExcludes" : "excludes");
  return {
    id: p.run.id ?? (test ? "test-schemagen" : "schemagen"),
    step: "schemagen",
    scope: test ? "test" : undefined,
    sources: p.paths(test ? "testSources" : "sources") ??
      filesIn(p, folder, includes),
    sourceExcludeFilters: filters(
      p,
      test ? "testSchemaSourceExcludeFilters" : "schemaSourceExcludeFilters",
    ) ?? (excludes && [antFilter(p.path(folder), excludes)]),
    // The plugin puts these on the class path, where javac finds sources too.
    sourcePath: [...new Set([folder, "${project.build.sourceDirectory}"])]
      .map((path) => p.path(path)).filter((path) => p.exists(path)),
    outputDirectory: outputOf(p, test, "resources/schemagen"),
    target,
    encoding: encodingOf(p),
    ...episodeOf(p),
    createJavaDocAnnotations: p.flag("createJavaDocAnnotations") === false
      ? false
      : undefined,
    javaDocRenderer: rendererOf(p),
    transformSchemas: p.element("transformSchemas")?.children.map((entry) => ({
      uri: entry.textAt("uri") ?? "",
      toPrefix: entry.textAt("toPrefix"),
      toFile: entry.textAt("toFile"),
    })),
  };
}

function filesIn(
  p: Parameters,
  folder: string,
  patterns?: readonly string[],
): string[] {
  return patterns ? antGlobs(p.path(folder), patterns) : [p.path(folder)];
}

function outputOf(p: Parameters, test: boolean, tail: string): string {
  const given = test
    ? p.text("testOutputDirectory", "outputDirectory")
    : p.text("outputDirectory");
  return p.path(
    given ??
      `\${project.build.directory}/generated-${test ? "test-" : ""}${tail}`,
  );
}

function episodeOf(p: Parameters): Partial<Draft> {
  const episodeFileName = p.text("episodeFileName");
  return p.flag("generateEpisode") === false
    ? { episode: false }
    : { episodeFileName };
}

function encodingOf(p: Parameters): string | undefined {
  const name = p.text("encoding") ??
    p.project.property("project.build.sourceEncoding");
  return /^utf-?8$/i.test(name ?? "") ? undefined : name;
}

/** 1.x took one string of all the arguments. */
function argumentsOf(element: PomElement | undefined): string[] {
  if (element?.children.length) return element.items();
  return element?.text.split(/\s+/) ?? [];
}

function filters(p: Parameters, name: string): Value[] | undefined {
  return p.element(name)?.children.flatMap((filter) => {
    const { implementation = "" } = filter.attributes;
    if (
      !/\.Pattern(File|URL)Filter$/.test(implementation) ||
      filter.find("converter")
    ) {
      const hint = "Write it as a function of the path.";
      p.note(`a filter in <${name}> needs Java code, and is left out`, hint);
      return [];
    }
    const accepts = filter.textAt("acceptCandidateOnPatternMatch") !== "false";
    return {
      patterns: filter.listAt("patterns").map(({ text }) => text),
      patternPrefix: filter.textAt("patternPrefix"),
      acceptCandidateOnPatternMatch: accepts ? undefined : false,
    };
  });
}

function rendererOf(p: Parameters): string | undefined {
  p.drop("javaDocRenderer");
  const element = p.run.configuration.find("javaDocRenderer");
  const name = element?.attributes.implementation ?? element?.text;
  if (!name) return undefined;
  if (name.startsWith(PLUGIN_PACKAGE)) {
    return name.endsWith(".NoAuthorJavaDocRenderer") ? "noAuthor" : undefined;
  }
  p.note(
    `the renderer ${name} is Java code`,
    "Give javaDocRenderer a function.",
  );
  return undefined;
}
