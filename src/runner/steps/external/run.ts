import { EPISODE_PATH } from "../../../binding/episode-path.ts";
import { isArchive } from "../../../api/sources.ts";
import { fail, hasErrors } from "../../../diagnostics/diagnostic.ts";
import type { GeneratedFile } from "../../../diagnostics/generated.ts";
import {
  makeFolder,
  makeScratchFolder,
  readBytes,
  removeTree,
} from "../../../io/files.ts";
import { isUrl, resolvePath, toFileUrl } from "../../../io/locations.ts";
import { dirname, join } from "../../../io/paths.ts";
import { walk } from "../../../io/walk.ts";
import { sameBytes } from "../../../io/write-generated.ts";
import type { XjcExecution } from "../../config/types.ts";
import type { JobContext } from "../context.ts";
import { withExtras } from "../extras.ts";
import type { Job, StepResult } from "../job.ts";
import { flagsOf } from "./flags.ts";
import { followReferences, namedFiles } from "./inputs.ts";
import { diagnosticsIn } from "./messages.ts";

type Options = Partial<XjcExecution> & { readonly external: readonly string[] };

const DOCUMENT = /\.(xsd|xjb|wsdl|dtd|rn[gc])$/i;

/** Runs the real tool into a scratch folder, whose files then are the step's output. */
export async function runStep(
  job: Job,
  context: JobContext,
): Promise<StepResult> {
  const options = job.options as Options;
  refuseUrls(job);
  const words = [...options.external, ...options.arguments ?? []];
  const named = namedFiles(words, job.root);
  const others = [
    ...[...named.keys()].filter((path) => DOCUMENT.test(path)).map(toFileUrl),
    ...context.urlsOf("xjbSources"),
    ...context.urlsOf("episodes"),
  ];
  await followReferences(others, context);
  const schemas = await followReferences(context.urlsOf("sources"), context);
  const scratch = makeScratchFolder();
  try {
    const diagnostics = await execute(commandLine(job, scratch), context);
    for (const [path, bytes] of named) {
      // One that the command changes, such as its log, is no input.
      const now = readBytes(path);
      if (now && sameBytes(now, bytes)) context.noteRead(path, bytes);
    }
    if (hasErrors(diagnostics)) return { diagnostics };
    const files = await withExtras(collect(scratch, job), context, schemas);
    return { files, diagnostics };
  } finally {
    removeTree(scratch);
  }
}

function refuseUrls({ inputs }: Job): void {
  const url = Object.values(inputs).flat().find((input) =>
    /^https?:/.test(input)
  );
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

/** In the Maven plugin's order. Paths are from the root, where the command runs. */
function commandLine({ step, inputs, ...job }: Job, scratch: string): string[] {
  const options = job.options as Options;
  const { sources = [], xjbSources = [], catalogs = [], episodes = [] } =
    inputs;
  const operand = (path: string) =>
    /^[-@]/.test(path) && !isUrl(path) ? `./${path}` : path;
  const each = (flag: string, paths: readonly string[]) =>
    paths.flatMap((path) => [flag, operand(path)]);
  const episode = join(scratch, EPISODE_PATH);
  makeFolder(dirname(episode));
  return [
    ...options.external,
    ...step === "xjc" ? ["-no-header"] : [],
    ...step === "xjc" && options.extension !== false ? ["-extension"] : [],
    ...flagsOf(step, options),
    ...["-d", scratch],
    ...options.episode === false ? [] : ["-episode", episode],
    ...each("-catalog", catalogs),
    ...options.arguments ?? [],
    ...each("-b", [...xjbSources, ...episodes.filter((e) => !isArchive(e))]),
    ...[...sources, ...episodes.filter(isArchive)].map(operand),
  ];
}

async function execute([program, ...args]: string[], context: JobContext) {
  const { job: { root, options }, options: { signal, tell } } = context;
  const properties = "-DenableExternalEntityProcessing=true";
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

/** schemagen compiles as it goes; its class files are no output. */
function collect(scratch: string, { step }: Job): GeneratedFile[] {
  return walk(scratch)
    .filter((path) => step === "xjc" || !path.endsWith(".class"))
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
