/**
 * Runs Java's xjc or schemagen ("the real tool") in place of ours, for an
 * execution of the config that sets `external`. Its files are returned like
 * ours, and written later.
 */
import { episodesIn } from "../../../api/episodes.ts";
import { EPISODE_PATH } from "../../../binding/episode-path.ts";
import { fail, hasErrors } from "../../../diagnostics/diagnostic.ts";
import type { GeneratedFile } from "../../../diagnostics/generated.ts";
import { environmentVariable } from "../../../io/environment.ts";
import {
  makeFolder,
  makeScratchFolder,
  readBytes,
  removeTree,
  statusOf,
} from "../../../io/files.ts";
import {
  fromFileUrl,
  isArchive,
  isUrl,
  resolvePath,
  toFileUrl,
} from "../../../io/locations.ts";
import { PATH_DELIMITER } from "../../../io/path-delimiter.ts";
import { dirname, join } from "../../../io/paths.ts";
import { walk } from "../../../io/walk.ts";
import { sameBytes } from "../../../io/write-generated.ts";
import { optionsOf } from "../../config/check.ts";
import type { JobContext } from "../../jobs/context.ts";
import type { Job, StepResult } from "../../jobs/job.ts";
import { applyOutputOptions } from "../extras.ts";
import type { XjcExecution } from "../xjc.ts";
import { externalFlagsOf } from "./flags.ts";
import { followReferences, namedFiles } from "./inputs.ts";
import { diagnosticsIn } from "./messages.ts";

/** How one of the real tools differs from the other. */
export interface ExternalTool {
  /** The arguments that the tool is always given. */
  readonly arguments?: readonly string[];
  /**
   * Matches the files that the tool writes but that are not part of the output.
   */
  readonly scratchFiles?: RegExp;
}

/** The options of xjc include all that schemagen's command line needs. */
type ExternalJob = Job<
  Omit<XjcExecution, "step"> & { readonly step: "xjc" | "schemagen" }
>;

const DOCUMENT = /\.(xsd|xjb|wsdl|dtd|rn[gc])$/i;

/** Runs the real tool into a scratch folder, whose files then are the step's output. */
export async function runExternal(
  job: ExternalJob,
  context: JobContext,
  tool: ExternalTool,
): Promise<Partial<StepResult>> {
  const { external = [], arguments: more = [], classpath } = job.options;
  refuseUrls(job);
  const entries = classpath ? await context.loader.classpath() : [];
  const joined = entries.map(fromFileUrl).join(PATH_DELIMITER);
  const start = [
    ...external,
    ...tool.arguments ?? [],
    ...joined ? ["-classpath", joined] : [],
  ];
  const words = [...start, ...more];
  const named = namedFiles(words, job.root);
  const episodes = await episodePathsOf(job, context);
  const others = [
    ...[...named.keys()].filter((path) => DOCUMENT.test(path)).map(toFileUrl),
    ...context.urlsOf("xjbSources"),
    ...episodes.map((path) => context.loader.urlOf(path)),
  ];
  // The tool does not read through our loader, which records the inputs that
  // decide when to run again. So we read the same documents ourselves.
  await followReferences(others, context);
  const schemas = await followReferences(context.urlsOf("sources"), context);
  const scratch = makeScratchFolder();
  try {
    const diagnostics = await execute(
      [...start, ...argumentsOf(job, episodes, scratch)],
      job,
      context,
    );
    for (const [path, bytes] of named) {
      // A file that the command changed, such as its log, is not an input.
      const now = readBytes(path);
      if (now && sameBytes(now, bytes)) context.noteRead(path, bytes);
    }
    if (hasErrors(diagnostics)) return { diagnostics };
    const files = await applyOutputOptions(
      collect(scratch, tool),
      job,
      context,
      schemas,
    );
    return { files, diagnostics };
  } finally {
    removeTree(scratch);
  }
}

/**
 * The episode paths to give the tool. A jar is passed as it is, since xjc looks
 * inside it. A folder is replaced by the episode files that it holds.
 */
async function episodePathsOf(
  { inputs: { episodes = [] } }: ExternalJob,
  { loader, project }: JobContext,
): Promise<string[]> {
  const paths: string[] = [];
  for (const entry of episodes) {
    const url = await loader.locateArtifact(loader.urlOf(entry));
    const isFolder = statusOf(fromFileUrl(url) ?? "")?.kind === "folder";
    for (const each of isFolder ? await episodesIn(url, loader) : [url]) {
      const path = fromFileUrl(each);
      paths.push(path ? project.relative(path) : each);
    }
  }
  return paths;
}

function refuseUrls({ inputs }: ExternalJob): void {
  const url = Object.values(inputs).flatMap((files = []) => files)
    .find((input) => /^https?:/.test(input));
  if (url === undefined) return;
  fail(
    "external",
    `An external command would fetch ${url} unpinned`,
    undefined,
    {
      hint: "Keep a copy in the project, and name that.",
    },
  );
}

/**
 * The tool's arguments, in the order that the Maven plugin gives them. Paths
 * are relative to the project's root, where the command runs.
 */
function argumentsOf(
  { step, inputs, options }: ExternalJob,
  episodes: readonly string[],
  scratch: string,
): string[] {
  const { sources = [], xjbSources = [], catalogs = [] } = inputs;
  // A leading "-" or "@" would be read as a flag or an argument file.
  const operand = (path: string) =>
    /^[-@]/.test(path) && !isUrl(path) ? `./${path}` : path;
  const each = (flag: string, paths: readonly string[]) =>
    paths.flatMap((path) => [flag, operand(path)]);
  const episode = join(scratch, EPISODE_PATH);
  makeFolder(dirname(episode));
  return [
    ...externalFlagsOf(optionsOf(step), options),
    ...["-d", scratch],
    ...options.episode === false ? [] : ["-episode", episode],
    ...each("-catalog", catalogs),
    ...options.arguments ?? [],
    ...each("-b", [...xjbSources, ...episodes.filter((e) => !isArchive(e))]),
    ...[...sources, ...episodes.filter(isArchive)].map(operand),
  ];
}

async function execute(
  [program, ...args]: string[],
  { root, options }: ExternalJob,
  { options: { signal, tell } }: JobContext,
) {
  const properties = [
    environmentVariable("JDK_JAVA_OPTIONS") ?? "",
    "-DenableExternalEntityProcessing=true",
  ].join(" ").trim();
  const command = new Deno.Command(
    /[\\/]/.test(program) ? resolvePath(program, root) : program,
    {
      args,
      cwd: root,
      env: options.externalEntityProcessing
        ? { JDK_JAVA_OPTIONS: properties }
        : {},
      stdin: "null",
      signal,
    },
  );
  let result: Deno.CommandOutput;
  try {
    result = await command.output();
  } catch (thrown) {
    const { NotFound, PermissionDenied } = Deno.errors;
    if (!(thrown instanceof NotFound || thrown instanceof PermissionDenied)) {
      throw thrown;
    }
    const why = thrown instanceof NotFound
      ? "it was not found"
      : "it is not executable";
    fail("external", `Cannot run ${program}: ${why}`, undefined, {
      hint:
        "No shell is used: give the program and each argument as items of their own.",
    });
  }
  signal?.throwIfAborted();
  const output = [result.stderr, result.stdout]
    .map((bytes) => new TextDecoder().decode(bytes)).join("\n");
  tell({ type: "detail", message: [program, ...args].join(" ") });
  for (const message of output.match(/^.*\S.*$/gm) ?? []) {
    tell({ type: "detail", message });
  }
  const ending = result.signal ?? `exit code ${result.code}`;
  const failure = result.success
    ? undefined
    : `${program} ended with ${ending}`;
  return diagnosticsIn(output, root, failure);
}

function collect(
  scratch: string,
  { scratchFiles }: ExternalTool,
): GeneratedFile[] {
  return walk(scratch)
    .filter((path) => !scratchFiles?.test(path))
    .map((file) => {
      const path = file.slice(scratch.length + 1);
      const content = readBytes(file)!;
      return {
        path,
        content: path === EPISODE_PATH ? undated(content) : content,
      };
    });
}

/** Before 4.0.7, xjc dates its episode in a comment, whatever -no-header says. */
function undated(episode: Uint8Array): string {
  return new TextDecoder().decode(episode).replace(/\s*<!--.*?-->/s, "");
}
