/**
 * Translates the goals of cxf-xjc-plugin into executions of our config, for
 * `jaxb init`. The plugin runs xjc once for each schema, so each gets an
 * execution. An "obstacle" is a reason why the goal cannot be moved to Bindery.
 */
import { listFolder } from "../../../io/files.ts";
import { nameOf, relativePath } from "../../../io/locations.ts";
import type { PomElement } from "../../../maven/element.ts";
import { compareVersions } from "../../../maven/versions.ts";
import type { ExecutionDraft } from "../plan.ts";
import { antGlobs } from "./ant.ts";
import type { PluginParameters } from "./parameters.ts";
import type { PluginTranslator } from "./translator.ts";
import { argumentOptions, encodingOf } from "./xjc-flags.ts";

/**
 * Pairs of a plugin release and the xjc that it runs from then on, the latest
 * first.
 */
const XJC_VERSIONS = [["4.1", "4.0.5"], ["4", "3.0.2"], ["0", "2.3"]];

export const CXF: PluginTranslator = {
  name: "cxf",
  artifactIds: /^cxf-xjc-plugin$/,
  goals: {
    xsdtojava: { phase: "generate-sources", scope: "main", translate },
    "xsdtojava-tests": {
      phase: "generate-test-sources",
      scope: "test",
      translate,
    },
  },
  newest: "4.1.2",
  xjcVersionOf: ({ version = "" }) =>
    XJC_VERSIONS.find(([first]) =>
      /^\d/.test(version) && compareVersions(version, first) >= 0
    )?.[1],
  obsolete: ["additionalJvmArgs", "fork", "javaExecutable", "markerDirectory"],
  advice: {},
};

async function translate(
  parameters: PluginParameters,
): Promise<ExecutionDraft[]> {
  const { scope } = parameters.run.goal;
  const outputDirectory = parameters.path(
    parameters.text(parameters.isTest ? "testSourceRoot" : "sourceRoot") ??
      `\${project.build.directory}/generated/src/${scope}/java`,
  );
  const drafts: ExecutionDraft[] = [];
  for (const option of parameters.listOfElements("xsdOptions")) {
    const pathsOf = (name: string) =>
      option.find(name)?.items().map((each) => parameters.path(each)) ?? [];
    const pathOf = (name: string) =>
      [option.textAt(name) ?? []].flat().map((each) => parameters.path(each));
    const bindings = [...pathOf("bindingFile"), ...pathsOf("bindingFiles")];
    const catalogs = pathOf("catalog");
    const deleted = pathsOf("deleteDirs").map((folder) =>
      `${
        relativePath(
          parameters.absolute(outputDirectory),
          parameters.absolute(folder),
        )
      }/**`
    );
    const args = option.listAt("extensionArgs").map(({ text }) => text);
    const shared = {
      xjbSources: bindings.length > 0 ? bindings : undefined,
      catalogs: catalogs.length > 0 ? catalogs : undefined,
      outputDirectory,
      outputExcludes: deleted.length > 0 ? deleted : undefined,
      target: parameters.flavour,
      packageName: option.textAt("packagename"),
      encoding: encodingOf(parameters),
      episode: false,
      ...await argumentOptions(args, outputDirectory, parameters),
    };
    for (const schema of schemasOf(option, parameters)) {
      const id = nameOf(schema).replace(/\.\w+$/, "");
      drafts.push({
        id,
        step: "xjc",
        scope: parameters.isTest ? "test" : undefined,
        sources: [schema],
        ...shared,
      });
    }
  }
  return drafts;
}

function schemasOf(option: PomElement, parameters: PluginParameters): string[] {
  const file = option.textAt("xsd");
  if (file) return [parameters.path(file)];
  const folder = parameters.path(option.textAt("xsdDir") ?? ".");
  const names = listFolder(parameters.absolute(folder)).map(({ name }) => name)
    .filter((name) => name.endsWith(".xsd"));
  if (names.length > 0) return names.map((name) => `${folder}/${name}`);
  parameters.addObstacle(
    `${folder} holds no schema yet, and each of its schemas needs an execution`,
    'Run "mvn generate-sources", and then init again.',
    option,
  );
  return antGlobs(folder, ["*.xsd"]);
}
