// Builds the elements that `jaxb init` adds to a POM in place of an old JAXB
// plugin. A "run" is one goal of one execution of that plugin. Its Translation
// holds `drafts`, the executions of our config that replace it, and `wiring`,
// what Maven must do with their output. A "call" is the execution of
// exec-maven-plugin that runs those drafts through a Deno task.
import {
  isWithinFolder,
  relativePath,
  resolvePath,
} from "../../../io/locations.ts";
import {
  type Coordinates,
  printCoordinates,
} from "../../../maven/coordinates.ts";
import type { PomElement } from "../../../maven/element.ts";
import type { NewElement } from "../../../maven/pom-editor.ts";
import type { MavenProject } from "../../../maven/project.ts";
import type { Module } from "./module.ts";
import type { Translation } from "./translation.ts";

/** A plugin of Maven's that we add executions to. */
export interface Addition {
  readonly artifactId: string;
  readonly version: string;
  readonly executions: readonly NewElement[];
  readonly dependencies: readonly NewElement[];
}

export const EXEC_PLUGIN = "exec-maven-plugin";

export function callIdOf({ drafts: [{ id }] }: Translation): string {
  return `jaxb-${id}`;
}

/** exec-maven-plugin runs the task, and adds the source root. */
export function callsOf(
  translations: readonly Translation[],
  module: Module,
  task: string,
): Addition {
  const artifacts = new Map(
    translations.flatMap(({ wiring }) => wiring.artifacts)
      .map((artifact) => [printCoordinates(artifact), artifact]),
  );
  return {
    artifactId: EXEC_PLUGIN,
    version: "3.5.0",
    executions: translations.map((each) => callOf(each, module, task)),
    dependencies: [...artifacts.values()]
      .map((artifact) => dependencyOf(followingRelease(artifact, module))),
  };
}

/**
 * build-helper-maven-plugin puts generated resources, such as the JAXB episode,
 * into the jar.
 */
export function resourcesOf(
  translations: readonly Translation[],
  module: Module,
): Addition {
  const executions = translations.flatMap((translation) => {
    const { run, wiring: { resources, sourceScopes } } = translation;
    if (resources.length === 0) return [];
    const isTest = (sourceScopes[0] ?? run.goal.scope) === "test";
    const includes = [...new Set(resources)]
      .map((pattern): NewElement => ["include", pattern]);
    return [executionOf(
      `${callIdOf(translation)}-resources`,
      translation,
      module,
      [
        "build-helper-maven-plugin",
        isTest ? "add-test-resource" : "add-resource",
      ],
      [["resources", [["resource", [
        ["directory", outputFolderOf(translation, module)],
        ["includes", includes],
      ]]]]],
    )];
  });
  return {
    artifactId: "build-helper-maven-plugin",
    version: "3.6.0",
    executions,
    dependencies: [],
  };
}

function callOf(
  translation: Translation,
  module: Module,
  task: string,
): NewElement {
  const { run, drafts, wiring: { sourceScopes, skip } } = translation;
  const needsClasspath = drafts.some(({ classpath }) => classpath);
  const words = ["task", task, ...drafts.map(({ id }) => id)];
  if (needsClasspath) {
    words.push("--classpath", "%classpath");
    words.push("--local-repository", '"${settings.localRepository}"');
  }
  const folder = outputFolderOf(translation, module);
  const { root, project } = module;
  // A project may set `exec.*` properties for its own use of the plugin. Our
  // call then sets the parameter itself, so that they do not affect it.
  const isSet = (property: string) =>
    sectionsOf(project).some((each) => each.find(`properties/${property}`));
  return executionOf(
    callIdOf(translation),
    translation,
    module,
    [EXEC_PLUGIN, "exec"],
    [
      ["executable", "deno"],
      ["commandlineArgs", words.join(" ")],
      (root !== project.folder || isSet("exec.workingdir")) &&
      ["workingDirectory", expressionOf(root, module)],
      needsClasspath &&
      ["classpathScope", run.goal.scope === "test" ? "test" : "compile"],
      sourceScopes.includes("main") && ["sourceRoot", folder],
      sourceScopes.includes("test") && ["testSourceRoot", folder],
      (skip !== undefined || isSet("exec.skip")) && ["skip", skip ?? "false"],
    ],
  );
}

function executionOf(
  id: string,
  { run }: Translation,
  { project }: Module,
  [artifactId, goal]: [string, string],
  configuration: readonly (NewElement | false)[],
): NewElement {
  // The project's own configuration of this plugin must not be merged into
  // ours.
  const isConfigured = sectionsOf(project).flatMap((section) => [
    ...section.listAt("build/plugins"),
    ...section.listAt("build/pluginManagement/plugins"),
  ]).some((plugin) =>
    plugin.textAt("artifactId") === artifactId && plugin.find("configuration")
  );
  const override = isConfigured ? ' combine.self="override"' : "";
  const isParent = project.property("project.packaging") === "pom";
  return ["execution", [
    ["id", id],
    ["phase", run.phase],
    ["goals", [["goal", goal]]],
    isParent && ["inherited", "false"],
    [`configuration${override}`, configuration],
  ]];
}

/**
 * The root elements of a project's POM and its parents, and all their profiles,
 * since any may be turned on later.
 */
function sectionsOf({ lineage }: MavenProject): PomElement[] {
  return lineage.flatMap((
    { pom: { root } },
  ) => [root, ...root.listAt("profiles")]);
}

/**
 * Writes `${project.version}` for a sibling module that has the project's
 * version, so that the two stay in step at the next release.
 */
function followingRelease(artifact: Coordinates, module: Module): Coordinates {
  const isInStep = module.siblingOf(artifact) !== undefined &&
    artifact.version === module.project.coordinates.version;
  return isInStep ? { ...artifact, version: "${project.version}" } : artifact;
}

/** The ids of the executions that a POM calls already, under any profile. */
export function calledIdsOf({ pom: { root } }: MavenProject): string[] {
  return [root, ...root.listAt("profiles")]
    .flatMap((section) => section.listAt("build/plugins"))
    .flatMap((plugin) => plugin.listAt("executions"))
    .filter((execution) => execution.textAt("id")?.startsWith("jaxb-"))
    .flatMap((execution) => {
      const words = execution.textAt("configuration/commandlineArgs") ?? "";
      return /^task \S+ (.+?)(?: --.*)?$/.exec(words)?.[1].split(" ") ?? [];
    });
}

/**
 * Declares an artifact as a dependency of the plugin, which makes Maven fetch
 * it or build it first.
 */
function dependencyOf(artifact: Coordinates): NewElement {
  const parts = [
    "groupId",
    "artifactId",
    "version",
    "type",
    "classifier",
  ] as const;
  return ["dependency", [
    ...parts.map((name): NewElement | false =>
      artifact[name] !== undefined && [name, artifact[name]]
    ),
    ["exclusions", [["exclusion", [["groupId", "*"], ["artifactId", "*"]]]]],
  ]];
}

function outputFolderOf({ drafts }: Translation, module: Module): string {
  const folder = resolvePath(String(drafts[0].outputDirectory), module.root);
  return expressionOf(folder, module);
}

/** A folder as a POM names it, starting from one of Maven's own properties. */
function expressionOf(folder: string, { project }: Module): string {
  const build = project.pathOf("${project.build.directory}");
  return isWithinFolder(build, folder)
    ? `\${project.build.directory}/${relativePath(build, folder)}`
    : `\${project.basedir}/${relativePath(project.folder, folder)}`;
}
