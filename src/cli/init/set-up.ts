// The files that `jaxb init` writes for a plan (the content of a new config):
// the config itself, a Deno task or npm script that runs it, and .gitignore.
import { type Diagnostic, fail } from "../../diagnostics/diagnostic.ts";
import {
  currentFolder,
  isLink,
  makeFolder,
  readText,
  replaceFile,
  statusOf,
} from "../../io/files.ts";
import { folderOf, relativePath, resolvePath } from "../../io/locations.ts";
import { CONFIG_NAMES } from "../../runner/project.ts";
import type { Terminal } from "../terminal.ts";
import { configText } from "./config-text.ts";
import { nodeRunner } from "./node-project.ts";
import type { Plan } from "./plan.ts";
import {
  type Change,
  denoChange,
  ignoreChange,
  type RunnerSetUp,
} from "./project-files.ts";

/**
 * A Deno flag that shortens start-up. See "Starting quickly" in
 * docs/reference/command.md.
 */
const QUICK_START = ["--unstable-lazy-dynamic-imports"];
/** Where Maven keeps its settings and its local repository. */
const MAVEN_VARIABLES = "HOME,USERPROFILE,MAVEN_HOME,MAVEN_OPTS,JAVA_HOME";

export interface SetUp {
  readonly changes: readonly Change[];
  readonly notes: readonly Diagnostic[];
  /** The command that runs the config. */
  readonly command: string;
  /** The Deno task in that command, if it is one. */
  readonly task?: string;
}

/**
 * The changes that set a folder up for a plan. Throws a DiagnosticError if the
 * folder has a different config, unless `holdsOld` says that the plan includes
 * all of it.
 */
export function setUpOf(root: string, plan: Plan, holdsOld = false): SetUp {
  const text = configText(plan, root);
  const existing = configIn(root);
  const isWritten = existing !== undefined && readText(existing) === text;
  if (existing && !isWritten && !holdsOld) refuseConfig(existing);
  const runner = nodeRunner(root) ?? denoRunner(root, plan);
  const summary = plan.executions.map(({ id }) => id).join(", ");
  const path = existing ??
    resolvePath(runner.configName ?? CONFIG_NAMES[0], root);
  const config = isWritten ? undefined : { path, text, summary };
  return {
    changes: [config, runner.change, ignoreChange(root)]
      .filter((change) => change !== undefined),
    notes: [...plan.notes, ...runner.notes],
    command: runner.command,
    task: runner.task,
  };
}

function denoRunner(root: string, plan: Plan): RunnerSetUp {
  const hosts = plan.hosts.join(",");
  const usesMaven = plan.executions.some(({ classpath }) => classpath);
  const deno = denoChange(root, [
    ...QUICK_START,
    "--allow-read",
    "--allow-write",
    ...(usesMaven ? [`--allow-env=${MAVEN_VARIABLES}`] : []),
    ...(hosts ? [`--allow-net=${hosts}`] : []),
  ]);
  const command = deno.task ? `deno task ${deno.task}` : "jaxb generate";
  return { ...deno, command };
}

export function configIn(root: string): string | undefined {
  return CONFIG_NAMES.map((name) => resolvePath(name, root))
    .find((each) => statusOf(each) || isLink(each));
}

export function refuseConfig(file: string): never {
  fail("init", "There is a config already, so nothing was written", { file }, {
    hint: "Move it away to start afresh.",
  });
}

export function writeChanges(
  changes: readonly Change[],
  terminal: Terminal,
): void {
  for (const { path, text, summary } of changes) {
    write(path, text, statusOf(path) ? "Added to" : "Wrote", summary, terminal);
  }
}

export function write(
  path: string,
  content: string | Uint8Array,
  verb: string,
  summary: string,
  terminal: Terminal,
): void {
  makeFolder(folderOf(path));
  replaceFile(path, content);
  const name = terminal.out.paint("bold", relativePath(currentFolder(), path));
  terminal.print(`${verb} ${name}: ${summary}`);
}
