/**
 * The part of `jaxb init` for a project that runs jaxb through an npm script,
 * and not through a Deno task.
 */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.ts";
import { environmentVariable } from "../../io/environment.ts";
import { statusOf } from "../../io/files.ts";
import { resolvePath } from "../../io/locations.ts";
import { LAUNCHER_VARIABLE } from "../../io/permissions.ts";
import { nodeLayoutOf, packageFileOf } from "./node-layout.ts";
import {
  ownFolder,
  PACKAGE,
  type RunnerSetUp,
  TASK_NAMES,
} from "./project-files.ts";
import { findInstalled } from "./tsconfig.ts";

const SCRIPT = "jaxb generate";
/** Maven and Gradle call us as a Deno task, whatever else is in the folder. */
const JAVA_BUILDS = ["pom.xml", "build.gradle", "build.gradle.kts"];
/** The package manager that each lock file points to. */
const MANAGERS = {
  "pnpm-lock.yaml": "pnpm",
  "yarn.lock": "yarn",
  "bun.lock": "bun",
};

/**
 * True for a folder with a package.json and no Java build. If it also has a
 * deno.json, jaxb must have been started through npm's launcher.
 */
export function isNodeProject(root: string): boolean {
  const has = (name: string) => statusOf(resolvePath(name, root)) !== undefined;
  if (!has("package.json") || JAVA_BUILDS.some(has)) return false;
  return environmentVariable(LAUNCHER_VARIABLE) !== undefined ||
    !["deno.json", "deno.jsonc"].some(has);
}

/**
 * Adds the npm script that runs us. Undefined if this is not a Node project.
 */
export function nodeRunner(root: string): RunnerSetUp | undefined {
  if (!isNodeProject(root)) return undefined;
  const file = packageFileOf(root);
  const { path } = file;
  const scripts = file.section("scripts");
  const isOurs = (name: string) => String(scripts[name]).includes(SCRIPT);
  const script = TASK_NAMES.find((name) =>
    !Object.hasOwn(scripts, name) || isOurs(name)
  );
  const isNew = script !== undefined && !isOurs(script);
  if (isNew) file.set(["scripts", script], SCRIPT);
  const [, manager = "npm"] = Object.entries(MANAGERS)
    .find(([lock]) => statusOf(resolvePath(lock, root))) ?? [];
  const taken = warning(
    "init",
    "The script generate is taken, and stays as it is",
    { file: path },
  );
  const { needsJavaScriptConfig } = nodeLayoutOf(root);
  return {
    configName: needsJavaScriptConfig ? "jaxb.config.mjs" : undefined,
    change: isNew
      ? { path, text: file.text, summary: `the script ${script}` }
      : undefined,
    command: script ? `${manager} run ${script}` : `npx ${SCRIPT}`,
    notes: [
      ...script === TASK_NAMES[0] ? [] : [taken],
      ...installNotes(root, path),
    ],
  };
}

/** A warning that says how to install our package, if the project lacks it. */
function installNotes(root: string, file: string): Diagnostic[] {
  if (findInstalled(`${PACKAGE}/package.json`, root)) return [];
  const here = ownFolder();
  const isClone = here !== undefined &&
    statusOf(resolvePath("deno.json", here));
  const hint = isClone
    ? `Run "deno task package jaxb.tgz" in ${here}, and give that file to "npm install" here.`
    : "Give npm install the package's tarball, here in the project.";
  const message =
    `The script and the generated code need ${PACKAGE}, which is not in node_modules`;
  return [warning("init", message, { file }, { hint })];
}
