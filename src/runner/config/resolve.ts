/**
 * Turns the config that a user wrote into the executions (pieces of work) that
 * the runner schedules, each with its searches for input files and the kinds of
 * file that it writes. An episode is the JAXB file that lets one execution
 * reuse the classes of another.
 */
import type { OptionFault } from "../../api/option-rules.ts";
import { EPISODE_PATH } from "../../binding/episode-path.ts";
import { diagnosticsOf } from "../../diagnostics/diagnostic.ts";
import type { RemoteOptions } from "../../io/remote/options.ts";
import type { Execution } from "../execution.ts";
import type { InputSearch, StepInput } from "../inputs.ts";
import type { Product } from "../products.ts";
import { childOf, type Project } from "../project.ts";
import type { Hashes } from "../stamps/stamp.ts";
import { type ExecutionConfig, stepOf } from "../steps/mod.ts";
import { checkConfig, optionsOf } from "./check.ts";
import type { Config } from "./config.ts";
import { checkConsistency } from "./consistency.ts";
import { episodePathOf, type ExecutionWriter, writerOf } from "./writer.ts";

export interface ResolvedConfig {
  readonly project: Project;
  readonly executions: readonly Execution[];
  readonly remote?: RemoteOptions;
  /** The config's modules as they were when it was imported, if they were hashed. */
  readonly modules?: Hashes;
}

/** Checks a config and fills in its defaults. Throws a ConfigError. */
export async function resolveConfig(
  value: unknown,
  project: Project,
): Promise<ResolvedConfig> {
  const refuse = async (faults: readonly OptionFault[]): Promise<void> => {
    if (faults.length === 0) return;
    const { configErrorOf } = await import("./describe-faults.ts");
    throw configErrorOf(faults, value, project.configFile);
  };
  await refuse(checkConfig(value));
  const config = value as Config;
  const faults: OptionFault[] = [];
  const expanded = await expandArguments(config.executions, project, faults);
  await refuse([...faults, ...await checkConsistency(expanded)]);
  const executions = withDistinctEpisodes(expanded, project);
  const episodes = new Map(executions.flatMap((each) => {
    const writer = writerOf(each);
    if (!writer) return [];
    const folder = project.locate(writer.outputDirectory);
    return [[each.id, childOf(folder, episodePathOf(writer))]];
  }));
  return {
    project,
    executions: executions.map((each) => resolve(each, project, episodes)),
    remote: config.remote,
  };
}

/** Turns the xjc flags in each execution's `arguments` into options. */
async function expandArguments(
  executions: readonly ExecutionConfig[],
  { root }: Project,
  faults: OptionFault[],
): Promise<ExecutionConfig[]> {
  const expanded: ExecutionConfig[] = [];
  for (const [index, each] of executions.entries()) {
    try {
      expanded.push(await stepOf(each).expand?.(each, root) ?? each);
    } catch (thrown) {
      const [{ message: problem, hint }] = diagnosticsOf(thrown);
      faults.push({ path: ["executions", index, "arguments"], problem, hint });
      expanded.push(each);
    }
  }
  return expanded;
}

/** In a shared folder, each Java episode but the first is named after its execution. */
function withDistinctEpisodes(
  executions: readonly ExecutionConfig[],
  project: Project,
): ExecutionConfig[] {
  const taken = new Set<string>();
  return executions.map((each) => {
    const writer = writerOf(each);
    if (
      writer?.episodeLanguage !== "java" ||
      episodePathOf(writer) !== EPISODE_PATH
    ) {
      return each;
    }
    const folder = project.identityOfFolder(
      project.locate(writer.outputDirectory),
    );
    if (!taken.has(folder)) {
      taken.add(folder);
      return each;
    }
    const name = each.id.replace(/[^\p{L}\p{N}_.-]/gu, "_");
    return { ...each, episodeFileName: `episode_${name}` };
  });
}

/** `episodes` has the path of each execution's episode, by id. */
function resolve(
  config: ExecutionConfig,
  project: Project,
  episodes: ReadonlyMap<string, string>,
): Execution {
  const { id, step, skip = false, quiet = false, verbose = false } = config;
  const inputs = stepOf(config).inputs(config);
  const named = inputs.flatMap(({ entries = [] }) => entries)
    .flatMap((entry) => typeof entry === "string" ? [] : entry.execution);
  const searches = inputs.map((input) =>
    searchOf(input, config, project, episodes)
  );
  const writer = writerOf(config);
  // Copies of schemas keep their paths relative to the named folders, so those
  // folders affect the output and belong in the stamped options.
  const copiedFrom = writer?.schemaCopies && { sources: searches[0].entries };
  return {
    id,
    step,
    skip,
    scope: config.scope ?? "main",
    quiet,
    verbose,
    dependsOn: [...config.dependsOn ?? [], ...named],
    searches,
    outputDirectory: writer && project.locate(writer.outputDirectory),
    products: writer ? productsOf(writer, project) : [],
    options: { ...stampedOptionsOf(config), ...copiedFrom },
  };
}

function searchOf(
  input: StepInput,
  { scope = "main" }: ExecutionConfig,
  project: Project,
  episodes: ReadonlyMap<string, string>,
): InputSearch {
  const { entries = [], defaultFolder } = input;
  // As in the Maven plugin, an empty list means the default.
  const isDefault = entries.length === 0 && defaultFolder !== undefined;
  return {
    ...input,
    isDefault,
    entries: isDefault
      ? [`src/${scope}/${defaultFolder}`]
      : entries.flatMap((entry) =>
        typeof entry === "string"
          ? project.locate(entry)
          : episodes.get(entry.execution) ?? []
      ),
  };
}

function productsOf(writer: ExecutionWriter, project: Project): Product[] {
  const { kind, episodeLanguage, schemaCopies, outputDirectory } = writer;
  const folder = project.locate(outputDirectory);
  const products: Product[] = [{ kind, folder }];
  if (episodeLanguage) products.push({ kind: "episode", folder });
  if (schemaCopies) {
    const copies = project.locate(childOf(folder, schemaCopies));
    products.push({ kind: "schema", folder: copies });
  }
  return products;
}

/**
 * The options that go into the stamp, the record that decides whether to run
 * again: those that affect the output and differ from their defaults.
 */
function stampedOptionsOf(config: ExecutionConfig): Execution["options"] {
  const table = optionsOf(config.step);
  return Object.fromEntries(
    Object.entries(config).filter(([key, value]) =>
      Object.hasOwn(table, key) && table[key].isStamped !== false &&
      value !== undefined && value !== table[key].default &&
      !(Array.isArray(value) && value.length === 0)
    ),
  );
}
