/** The goals of jaxb-maven-plugin, formerly maven-jaxb2-plugin. */
import { listFolder } from "../../../io/files.ts";
import { resolvePath } from "../../../io/locations.ts";
import type { Draft, Value } from "../plan.ts";
import { antFilter, antGlobs } from "./ant.ts";
import type { Dialect, Flavour } from "./dialect.ts";
import type { Parameters } from "./parameters.ts";
import { flavourOf, noteLanguage, supportedArguments } from "./xjc-flags.ts";

const FROM_ARTIFACTS = "We resolve no Maven artifacts: ";
const PROXY = "Remote schemas are fetched through the proxy in HTTPS_PROXY.";

export const HIGHSOURCE: Dialect = {
  artifactIds: /^(jaxb(\d\d)?-maven-plugin|maven-jaxb[23]\d?-plugin)$/,
  mainGoal: "generate",
  goals: {
    generate: (p, flavour) => generate(p, flavour, "main"),
    "generate-test": (p, flavour) => generate(p, flavour, "test"),
  },
  advice: {
    episodes: `${FROM_ARTIFACTS}list the jars in \`episodes\`.`,
    useDependenciesAsEpisodes:
      `${FROM_ARTIFACTS}list the jars in \`episodes\`.`,
    scanDependenciesForBindings:
      `${FROM_ARTIFACTS}use jar: URLs in \`xjbSources\`.`,
    catalogResolver:
      "It is Java code: use catalog entries, which may be jar: URLs.",
    episodeFile:
      "The episode is META-INF/sun-jaxb.episode in the output folder.",
    locale: "Our output is the same in every locale.",
    proxyHost: PROXY,
    proxyPort: PROXY,
    useActiveProxyAsHttpproxy: PROXY,
  },
};

/** Stamps and ownership of files do their work, or we need no such switch. */
const OBSOLETE = [
  "forceRegenerate",
  "removeOldOutput",
  "cleanPackageDirectories",
  "produces",
  "otherDependsIncludes",
  "otherDependsExcludes",
  "addIfExistsToEpisodeSchemaBindings",
  "noFileHeaderDate",
  "disableXmlSecurity",
  "accessExternalSchema",
  "accessExternalDTD",
  "debug",
];

async function generate(
  p: Parameters,
  own: Flavour,
  scope: "main" | "test",
): Promise<Draft> {
  p.drop(...OBSOLETE);
  noteLanguage(p.text("schemaLanguage"), p);
  // Its jars matter only through their flags, and each flag is checked.
  p.drop("plugins");
  const home = p.text("schemaDirectory") ?? `src/${scope}/resources`;
  const schemas = inputs(p, "schema", home, "xsd");
  const bindings = inputs(
    p,
    "binding",
    p.text("bindingDirectory") ?? home,
    "xjb",
  );
  const catalog = p.text("catalog");
  const catalogs = catalog
    ? [p.path(catalog)]
    : inputs(p, "catalog", p.text("catalogDirectory") ?? home, "cat").paths;
  const test = scope === "test" ? "test-" : "";
  return {
    id: p.run.id ?? `${test}xjc`,
    step: "xjc",
    scope: test ? "test" : undefined,
    skip: p.flag("skip") || undefined,
    sources: schemas.paths ?? antGlobs(p.path(home), ["*.xsd"]),
    sourceExcludeFilters: schemas.filters,
    xjbSources: bindings.paths,
    xjbExcludeFilters: bindings.filters,
    catalogs,
    outputDirectory: p.path(
      p.text("generateDirectory") ??
        `\${project.build.directory}/generated-${test}sources/xjc`,
    ),
    target: flavourOf(p.text("target", "specVersion"), own, p),
    packageName: p.text("generatePackage"),
    encoding: p.text("encoding"),
    episode: p.flag("episode") === false ? false : undefined,
    extension: p.flag("extension") === false ? false : undefined,
    laxSchemaValidation: p.flag("strict") === false || undefined,
    noPackageLevelAnnotations: p.flag("packageLevelAnnotations") === false ||
      undefined,
    noGeneratedHeaderComments: p.flag("noFileHeader") || undefined,
    addGeneratedAnnotation: p.flag("markGenerated") || undefined,
    ...p.switches(
      "enableIntrospection",
      "contentForWildcard",
      "readOnly",
      "verbose",
    ),
    arguments: await supportedArguments(
      p.listOfElements("args").map(({ text }) => text),
      p,
    ),
  };
}

/** The files of one kind: a folder with patterns, and a list of further entries. */
function inputs(
  p: Parameters,
  kind: "schema" | "binding" | "catalog",
  directory: string,
  ending: string,
): { paths?: string[]; filters?: Value[] } {
  const folder = p.path(directory);
  const paths: string[] = [];
  const filters: Value[] = [];
  const add = (base: string, includes: string[], excludes?: string[]): void => {
    paths.push(...antGlobs(base, includes));
    if (excludes?.length) filters.push(antFilter(base, excludes));
  };
  const holdsAny = listFolder(resolvePath(folder, p.root))
    .some(({ name }) => name.endsWith(`.${ending}`));
  add(
    folder,
    p.list(`${kind}Includes`) ?? (holdsAny ? [`*.${ending}`] : []),
    kind === "catalog" ? undefined : p.list(`${kind}Excludes`),
  );
  for (const entry of p.listOfElements(`${kind}s`)) {
    const url = entry.textAt("url");
    const fileset = entry.find("fileset");
    if (url) paths.push(url);
    else if (fileset) {
      add(
        p.path(fileset.textAt("directory") ?? directory),
        fileset.find("includes")?.items() ?? [`*.${ending}`],
        fileset.find("excludes")?.items(),
      );
    } else {
      const hint =
        `${FROM_ARTIFACTS}write it as jar:file:///path/to.jar!/entry.`;
      p.note(`an entry of <${kind}s> lies in a dependency`, hint);
    }
  }
  return {
    paths: paths.length > 0 ? paths : undefined,
    filters: filters.length > 0 ? filters : undefined,
  };
}
