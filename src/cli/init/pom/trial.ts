// Tries the executions that `jaxb init` has translated from a POM, in memory,
// so that one that would fail is found before the build is moved to Bindery. A
// Translation pairs a `run` (one goal of the old Maven plugin) with its
// `drafts` (our executions). With any obstacle, the old plugin keeps the run.
import {
  type Diagnostic,
  DiagnosticError,
  warning,
} from "../../../diagnostics/diagnostic.ts";
import type { GeneratedFile } from "../../../diagnostics/generated.ts";
import { bytesOf } from "../../../io/files.ts";
import { sameBytes } from "../../../io/write-generated.ts";
import { resolveConfig } from "../../../runner/config/resolve.ts";
import { Graph } from "../../../runner/graph.ts";
import { jobOf } from "../../../runner/jobs/execution-job.ts";
import { perform } from "../../../runner/jobs/perform.ts";
import { ancestorsOf, childOf, Project } from "../../../runner/project.ts";
import { Session } from "../../../runner/session.ts";
import type { ExecutionDraft } from "../plan.ts";
import type { Module } from "./module.ts";
import { entriesOf } from "./translate.ts";
import type { Translation } from "./translation.ts";

/**
 * The error codes which mean that an input is not here yet. They say nothing
 * against the translation.
 */
const NOT_YET =
  /^(missing-document|unreadable-document|remote-document|no-sources)$/;
const URL_HOST = /\bhttps?:\/\/([\w.-]+(?::\d+)?)/g;

/**
 * Adds an obstacle for each run that fails, and `outputExcludes` for each file
 * that a later run overwrote. Returns the hosts of the remote imports that it met.
 */
export async function tryOut(
  module: Module,
  translations: readonly Translation[],
): Promise<string[]> {
  const owners = new Map(
    translations.flatMap((each) =>
      each.drafts.map((draft) => [draft.id, { draft, translation: each }])
    ),
  );
  const executions = [...owners.values()].map(({ draft }) => draft);
  const config = await resolveConfig({ executions }, new Project(module.root))
    .catch((thrown) => {
      if (!(thrown instanceof DiagnosticError)) throw thrown;
      for (const each of translations) addObstacle(each, thrown.diagnostics[0]);
    });
  if (!config) return [];
  const session = Session.unlocked(config);
  const graph = new Graph(config.project, config.executions);
  const hosts = new Set<string>();
  const written = new Map<string, WrittenFile>();
  for (const execution of graph.inOrder(config.executions)) {
    const owner = owners.get(execution.id);
    if (!owner || execution.skip) continue;
    const { draft, translation } = owner;
    const need = graph.needsOf(execution)
      .find(({ id }) => owners.get(id)?.translation.obstacles.length);
    if (need && translation.obstacles.length === 0) {
      addObstacle(translation, {
        message: `it needs ${need.id}, which cannot move`,
      });
    }
    if (translation.obstacles.length > 0) continue;
    const { inputs, diagnostics: absent } = await session.discover(execution);
    const { localRepository } = module.project.environment;
    const job = {
      ...jobOf(session, execution, inputs, []),
      buildTool: { localRepository },
    };
    const { files, diagnostics } = await perform(job, { tell: () => {} });
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    for (const { code, message, hint = "" } of errors) {
      if (code !== "remote-document") continue;
      for (const [, host] of `${message} ${hint}`.matchAll(URL_HOST)) {
        hosts.add(host);
      }
    }
    // A failure proves nothing if an input is absent, or comes from another
    // execution, whose files this trial does not write.
    const isIncomplete = absent.some(({ code }) => code === "missing-source") ||
      graph.needsOf(execution).length > 0 ||
      errors.some(({ code }) => NOT_YET.test(code));
    const lacking = errors.find(({ code }) => code !== "remote-document");
    if (errors.length > 0 && !isIncomplete) addObstacle(translation, errors[0]);
    else if (lacking && !mayComeLater(module, lacking)) {
      translation.notes.push(
        describe(translation, "could not be tried", lacking),
      );
    }
    if (translation.wiring.clears === "packages") {
      clearPackages(written, execution.outputDirectory ?? "", files);
    }
    for (const { path, content } of files) {
      const file = childOf(execution.outputDirectory ?? "", path);
      letLastWin(written, file, {
        path,
        bytes: bytesOf(content),
        drafts: [draft],
      });
    }
  }
  return [...hosts];
}

interface WrittenFile {
  /** From the output folder. */
  readonly path: string;
  readonly bytes: Uint8Array;
  /** The executions that write these bytes to the file. */
  readonly drafts: ExecutionDraft[];
}

/**
 * Under Maven, a later execution silently overwrites an earlier one's file. We
 * would report a conflict, so the file is excluded from the earlier one.
 */
function letLastWin(
  written: Map<string, WrittenFile>,
  file: string,
  latest: WrittenFile,
): void {
  const earlier = written.get(file);
  if (earlier && sameBytes(earlier.bytes, latest.bytes)) {
    earlier.drafts.push(...latest.drafts);
    return;
  }
  if (earlier) exclude(earlier);
  written.set(file, latest);
}

/** jaxb-maven-plugin empties the folder of each package that it writes. */
function clearPackages(
  written: Map<string, WrittenFile>,
  outputDirectory: string,
  files: readonly GeneratedFile[],
): void {
  const paths = new Set(
    files.map(({ path }) => childOf(outputDirectory, path))
      .filter((path) => path.endsWith(".java")),
  );
  const packages = new Set([...paths].map((path) => ancestorsOf(path)[0]));
  for (const [file, earlier] of written) {
    if (paths.has(file) || !packages.has(ancestorsOf(file)[0])) continue;
    exclude(earlier);
    written.delete(file);
  }
}

function exclude({ path, drafts }: WrittenFile): void {
  for (const draft of drafts) {
    draft.outputExcludes = [...entriesOf(draft, "outputExcludes"), path];
  }
}

/** Whether the error is about a file that the build itself makes. */
function mayComeLater({ project }: Module, { message }: Diagnostic): boolean {
  return message.includes(project.pathOf("${project.build.directory}")) ||
    /has not been built|sources hold no/.test(message);
}

type Cause = Pick<Diagnostic, "message" | "hint" | "file" | "line" | "column">;

function addObstacle(translation: Translation, cause: Cause): void {
  translation.obstacles.push(describe(translation, "would fail", cause));
}

function describe(
  { run }: Translation,
  fate: string,
  cause: Cause,
): Diagnostic {
  const { message, hint } = cause;
  const place = cause.line
    ? cause
    : (run.execution ?? run.plugin).declarations[0].origin;
  const text = `Execution ${
    run.execution?.id ?? "default"
  } ${fate}: ${message}`;
  return warning("not-translated", text, place, hint ? { hint } : {});
}
