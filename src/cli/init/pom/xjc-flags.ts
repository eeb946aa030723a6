// Translates what the three JAXB Maven plugins share into options of our
// config, for `jaxb init`: xjc's own arguments, its version and its schema
// languages. An "obstacle" is a reason why the goal cannot be moved to Bindery.
import { targetOf } from "../../../api/options/java.ts";
import { flagsOf } from "../../../api/options/option.ts";
import { XJC } from "../../../api/xjc-arguments.ts";
import { diagnosticsOf } from "../../../diagnostics/diagnostic.ts";
import { isWithinFolder } from "../../../io/locations.ts";
import {
  isBuiltInPlugin,
  resolvePlugins,
  withPluginPath,
} from "../../../java/plugins/mod.ts";
import { withArguments } from "../../../runner/steps/xjc-arguments.ts";
import type { ExecutionDraft } from "../plan.ts";
import type { Flavour } from "./known-plugin.ts";
import type { PluginParameters } from "./parameters.ts";

/** Flags that cannot change the classes, with the number of values that each takes. */
const WITHOUT_EFFECT: Readonly<Record<string, number>> = {
  "-disableXmlSecurity": 0,
  "-httpproxy": 1,
  "-httpproxyfile": 1,
  "-host": 1,
  "-port": 1,
};

/** The options for xjc's own arguments, with their paths made relative to the config. */
export async function argumentOptions(
  args: readonly string[],
  outputDirectory: string,
  parameters: PluginParameters,
): Promise<Partial<ExecutionDraft>> {
  const kept: string[] = [];
  let episode: Partial<ExecutionDraft> = {};
  const pathOf = (written: string) => parameters.path(written);
  const rest = args.filter(Boolean).values();
  let followsUnknownPlugin = false;
  for (const flag of rest) {
    // An xjc plugin that we lack may take values. It is reported by
    // `checkPlugins`, and its values are dropped.
    if (followsUnknownPlugin && !flag.startsWith("-")) continue;
    if (Object.hasOwn(WITHOUT_EFFECT, flag)) {
      if (WITHOUT_EFFECT[flag] > 0) rest.next();
      continue;
    }
    const takes = flagsOf(XJC.options).find(({ names }) => names.includes(flag))
      ?.value;
    const value = takes ? rest.next().value : undefined;
    followsUnknownPlugin = flag.startsWith("-X") && !isBuiltInPlugin(flag) &&
      !flagsOf(XJC.options).some(({ names }) => names.includes(flag));
    if (flag === "-episode" && value) {
      episode = episodeAt(parameters.path(value), outputDirectory, parameters);
      continue;
    }
    const isPath = /^(path|file|folder)$/.test(takes ?? "");
    const words = value === undefined
      ? [flag.startsWith("-") ? withPluginPath(flag, pathOf) : pathOf(flag)]
      : [flag, isPath ? pathOf(value) : value];
    try {
      // This only tests the flag: it throws if we do not support it.
      withArguments(
        { id: flag, step: "xjc", arguments: words },
        parameters.module.root,
      );
      kept.push(...words);
    } catch (thrown) {
      const [{ message, hint }] = diagnosticsOf(thrown);
      parameters.addObstacle(
        `the argument ${flag} is left out. ${message}`,
        hint,
      );
    }
  }
  kept.push(...impliedArguments(kept, parameters));
  await checkPlugins(kept, parameters);
  return { ...episode, arguments: kept.length > 0 ? kept : undefined };
}

/**
 * The libraries that code from `-Xequals` and its kin may call, and that a
 * project's own code may rely on. Each row is a group id, an artifact id, and
 * the value of our `-Xstrategies-runtime`.
 */
const STRATEGY_RUNTIMES = [
  ["org.jvnet.jaxb", "jaxb-plugins-runtime", "jaxb-plugins"],
  ["org.jvnet.jaxb2_commons", "jaxb2-basics-runtime", "jaxb2-basics"],
];

/**
 * The extra arguments that make our plugins write what their namesakes for xjc
 * write by default.
 */
function impliedArguments(
  args: readonly string[],
  parameters: PluginParameters,
): string[] {
  const has = (pattern: RegExp) => args.some((each) => pattern.test(each));
  const runtime = STRATEGY_RUNTIMES.find(([groupId, artifactId]) =>
    parameters.module.dependencyOn({ groupId, artifactId })
  )?.[2];
  const usesStrategies = has(
    /^-X(equals|hashCode|toString|copyable|mergeable|enumValue)$/,
  );
  const isOldValidation = has(/^-XJsr303Annotations$/) &&
    parameters.flavour === "jakarta" && !has(/validationAnnotations=/);
  return [
    ...runtime && usesStrategies ? [`-Xstrategies-runtime=${runtime}`] : [],
    ...isOldValidation
      ? ["-XJsr303Annotations:validationAnnotations=javax"]
      : [],
  ];
}

/** A plugin that we lack stays among the arguments, where `generate` refuses it too. */
async function checkPlugins(
  args: string[],
  parameters: PluginParameters,
): Promise<void> {
  try {
    const execution = { id: "", step: "xjc", arguments: args } as const;
    await resolvePlugins(
      withArguments(execution, parameters.module.root).plugins ?? [],
    );
  } catch (thrown) {
    const [{ message, hint }] = diagnosticsOf(thrown);
    parameters.addObstacle(message.replace(/^T/, "t"), hint);
  }
}

/**
 * The options that put the episode at a path relative to the config. We write
 * only into the output folder, so a path outside it is just recorded, and the
 * episode goes to its default place.
 */
export function episodeAt(
  path: string,
  outputDirectory: string,
  parameters: PluginParameters,
): Partial<ExecutionDraft> {
  if (
    isWithinFolder(
      parameters.absolute(outputDirectory),
      parameters.absolute(path),
    )
  ) {
    const inner = parameters.absolute(path).slice(
      parameters.absolute(outputDirectory).length + 1,
    );
    const isUsual = inner === "META-INF/sun-jaxb.episode";
    return { episode: undefined, episodeFile: isUsual ? undefined : inner };
  }
  parameters.wiring.formerEpisode = path;
  const { project } = parameters.module;
  const isPackaged = [
    project.pathOf("${project.build.outputDirectory}"),
    ...project.resourceFolders(),
  ].some((folder) => isWithinFolder(folder, parameters.absolute(path)));
  if (isPackaged) parameters.wiring.resources.push("META-INF/**");
  return { episode: undefined };
}

/**
 * "javax" or "jakarta", as a `target` parameter asks, or else as the plugin's
 * own xjc writes.
 */
export function flavourOf(
  version: string | undefined,
  parameters: PluginParameters,
): Flavour {
  // To xjc 2, an older target means only that it avoids the newer annotations.
  if (version === undefined || parameters.flavour === "javax") {
    return parameters.flavour;
  }
  try {
    return targetOf(version);
  } catch (thrown) {
    const [{ message, hint }] = diagnosticsOf(thrown);
    parameters.addObstacle(message.replace(/^T/, "t"), hint);
    return parameters.flavour;
  }
}

/**
 * The `sourceType` for a plugin's schema language. WSDL and XSD need none,
 * since we detect them. RELAX NG is an obstacle, since it needs a real xjc.
 */
export function sourceTypeOf(
  language: string | undefined,
  parameters: PluginParameters,
): "dtd" | undefined {
  if (/^(xmlschema|wsdl|autodetect|)$/i.test(language ?? "")) return undefined;
  if (/^dtd$/i.test(language ?? "")) return "dtd";
  const flag = language?.toLowerCase().replace(/_?compact/, "-compact");
  parameters.addObstacle(
    `${language} input needs a real xjc`,
    `Add external: ["xjc", "-${flag}"].`,
  );
}

/** The output encoding, or undefined if it is UTF-8, which is our default. */
export function encodingOf(parameters: PluginParameters): string | undefined {
  const name = parameters.text("encoding") ??
    parameters.module.project.property("project.build.sourceEncoding");
  return /^utf-?8$/i.test(name ?? "") ? undefined : name;
}
