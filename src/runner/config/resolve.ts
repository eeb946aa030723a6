import { diagnosticsOf } from "../../diagnostics/diagnostic.ts";
import type { RemoteOptions } from "../../io/remote/options.ts";
import {
  episodeNameOf,
  type Execution,
  type FileKind,
  type InputSearch,
} from "../execution.ts";
import { childOf, type Project } from "../project.ts";
import type { Hashes } from "../stamps/stamp.ts";
import { checkConfig } from "./check.ts";
import { checkConsistency } from "./consistency.ts";
import type { Fault } from "../../api/rules.ts";
import { type Expanded, searchesOf } from "./searches.ts";
import type {
  Config,
  ExecutionConfig,
  SchemagenExecution,
  XjcExecution,
} from "./types.ts";

export interface ResolvedConfig {
  readonly project: Project;
  readonly executions: readonly Execution[];
  readonly remote?: RemoteOptions;
  /** The config's modules as they were when it was imported, if they were hashed. */
  readonly modules?: Hashes;
}

type Generator = XjcExecution | SchemagenExecution;

/** These act through the runner. What they lead to is in the stamp, they are not. */
const RUNNER_KEYS = new Set([
  ...["id", "step", "skip", "dependsOn", "scope", "quiet", "verbose"],
  ...["sources", "xjbSources", "addedBindings", "schemas", "catalogs"],
  ...["episodes", "sourceExcludeFilters", "xjbExcludeFilters"],
  ...["outputDirectory"],
]);

/** Any other switch is off by default. */
const DEFAULTS: Readonly<Record<string, unknown>> = {
  language: "java",
  episode: true,
  extension: true,
  xmlSeeAlso: true,
  createJavaDocAnnotations: true,
  failOnNoSchemas: true,
  // Unset, it means neither true nor false.
  fixJaxbFaults: "unset",
};

/** Checks a config and fills in its defaults. Throws a ConfigError. */
export async function resolveConfig(
  value: unknown,
  project: Project,
): Promise<ResolvedConfig> {
  const refuse = async (faults: readonly Fault[]): Promise<void> => {
    if (faults.length === 0) return;
    const { configErrorOf } = await import("./describe-faults.ts");
    throw configErrorOf(faults, value, project.configFile);
  };
  await refuse(checkConfig(value));
  const config = value as Config;
  const faults: Fault[] = [];
  const executions = await expandArguments(config.executions, project, faults);
  await refuse([...faults, ...await checkConsistency(executions)]);
  const byId = new Map(executions.map((each) => [each.id, each]));
  const episodeOf = (id: string) => {
    const writer = byId.get(id) as Generator;
    return childOf(outputDirectoryOf(writer, project), episodeNameOf(writer));
  };
  return {
    project,
    executions: executions.map((each) => resolve(each, project, episodeOf)),
    remote: config.remote,
  };
}

async function expandArguments(
  executions: readonly ExecutionConfig[],
  { root }: Project,
  faults: Fault[],
): Promise<readonly Expanded[]> {
  const hasArguments = (each: ExecutionConfig): each is XjcExecution =>
    each.step === "xjc" && !each.external && Boolean(each.arguments?.length);
  if (!executions.some(hasArguments)) return executions;
  const { withArguments } = await import("./arguments.ts");
  return executions.map((each, index) => {
    try {
      return hasArguments(each) ? withArguments(each, root) : each;
    } catch (thrown) {
      const [{ message: problem, hint }] = diagnosticsOf(thrown);
      faults.push({ path: ["executions", index, "arguments"], problem, hint });
      return each;
    }
  });
}

function resolve(
  config: Expanded,
  project: Project,
  episodeOf: (id: string) => string,
): Execution {
  const { id, step, skip = false, quiet = false, verbose = false } = config;
  const episodes = step === "xjc" ? config.episodes ?? [] : [];
  const writers = episodes.filter((entry) => typeof entry !== "string");
  const searches = searchesOf(config, project, episodeOf);
  const outputDirectory = step === "validate"
    ? undefined
    : outputDirectoryOf(config, project);
  return {
    id,
    step,
    skip,
    quiet,
    verbose,
    dependsOn: [
      ...config.dependsOn ?? [],
      ...writers.map(({ execution }) => execution),
    ],
    searches,
    outputDirectory,
    products: step === "validate" ? [] : productsOf(config, outputDirectory!),
    options: optionsOf(config, project, searches),
  };
}

function outputDirectoryOf(config: Generator, project: Project): string {
  const generated = config.scope === "test" ? "generated-test" : "generated";
  const rest = config.step === "xjc" ? "sources/jaxb" : "resources/schemagen";
  return project.locate(
    config.outputDirectory ?? `target/${generated}-${rest}`,
  );
}

function productsOf(config: Generator, folder: string): Execution["products"] {
  const kind: FileKind = config.step === "schemagen"
    ? "schema"
    : config.language ?? "java";
  const copies = config.step === "xjc" && config.xsdPathWithinArtifact;
  return [
    { kind, folder },
    ...config.episode === false ? [] : [{ kind: "episode" as const, folder }],
    ...copies
      ? [{ kind: "schema" as const, folder: childOf(folder, tidy(copies)) }]
      : [],
  ];
}

function optionsOf(
  config: Expanded,
  project: Project,
  searches: readonly InputSearch[],
): Execution["options"] {
  const options = Object.fromEntries(
    Object.entries(config).filter(([key, value]) =>
      !RUNNER_KEYS.has(key) && value !== undefined &&
      value !== (DEFAULTS[key] ?? false) &&
      !(Array.isArray(value) && value.length === 0)
    ),
  );
  if (config.step === "schemagen" && options.sourcePath) {
    options.sourcePath = config.sourcePath!.map((path) => project.locate(path));
  }
  if (config.step === "xjc" && config.xsdPathWithinArtifact) {
    options.xsdPathWithinArtifact = tidy(config.xsdPathWithinArtifact);
    // The copies keep their way from the folders that are named here.
    options.sources = searches.find(({ role }) => role === "sources")!.entries;
  }
  return options;
}

function tidy(path: string): string {
  return path.split(/[\\/]/).filter((part) => !/^\.?$/.test(part)).join("/");
}
