/**
 * For `jaxb init`: adds to a project's deno.json and .gitignore, keeping all
 * that is there.
 */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.ts";
import { statusOf } from "../../io/files.ts";
import { fromFileUrl, relativePath } from "../../io/locations.ts";
import { join } from "../../io/paths.ts";
import { VERSION } from "../../runner/version.ts";
import { JsonFile, textOf } from "./json-file.ts";

export const PACKAGE = "@bindery/jaxb";
/**
 * Names for the task that runs jaxb. The first that the project has free is
 * used.
 */
export const TASK_NAMES: readonly string[] = ["generate", "generate:jaxb"];
const IGNORED = ".jaxb/";

/** A file to write, with its whole new text. */
export interface Change {
  readonly path: string;
  readonly text: string;
  /** What the change does, for the summary. */
  readonly summary: string;
}

/** What lets a project run us: a Deno task or an npm script. */
export interface RunnerSetUp {
  readonly change?: Change;
  /** The command that runs the config. */
  readonly command: string;
  /** The Deno task that runs us; undefined when every name for it is taken. */
  readonly task?: string;
  /** The config's file name, if it cannot have the usual one. */
  readonly configName?: string;
  readonly notes: readonly Diagnostic[];
}

/** How a project reaches the copy of the package that is now running. */
interface Installation {
  /** The specifier that the task gives to `deno run`. */
  readonly entry: string;
  /** The path of a clone, for `links` in deno.json. */
  readonly link?: string;
  readonly imports?: Readonly<Record<string, string>>;
}

/** The `generate` task, and whatever makes the package's name resolve. */
export function denoChange(
  root: string,
  flags: readonly string[],
): Omit<RunnerSetUp, "command"> {
  const path = ["deno.json", "deno.jsonc"].map((name) => join(root, name))
    .find((candidate) => statusOf(candidate)) ?? join(root, "deno.json");
  const file = new JsonFile(path, "Deno config", ["tasks", "imports"]);
  const tasks = file.section("tasks");
  const added = new Set<string>();
  const set = (what: string, key: string[], value: unknown): void => {
    file.set(key, value);
    added.add(what);
  };

  const { entry, link, imports = {} } = installation(root);
  const { links } = file.members;
  const linked = Array.isArray(links) ? links : [];
  if (!Object.hasOwn(file.section("imports"), PACKAGE)) {
    for (const [name, target] of Object.entries(imports)) {
      set("the import", ["imports", name], target);
    }
    if (link && !linked.includes(link)) {
      set(`a link to ${link}`, ["links"], [...linked, link]);
    }
  }
  const isOurs = (name: string): boolean =>
    JSON.stringify(tasks[name] ?? "").includes(PACKAGE);
  const task = TASK_NAMES
    .find((name) => !Object.hasOwn(tasks, name) || isOurs(name));
  if (task && !isOurs(task)) {
    const command = `deno run ${flags.join(" ")} ${entry} generate`;
    set(`the task ${task}`, ["tasks", task], command);
  }
  const notes = task === "generate" ? [] : [
    warning("init", "The task generate is taken, and stays as it is", {
      file: path,
    }),
  ];
  const summary = [...added].join(" and ");
  const { text } = file;
  return { task, notes, change: summary ? { path, text, summary } : undefined };
}

export function ignoreChange(root: string): Change | undefined {
  const path = join(root, ".gitignore");
  const before = textOf(path) ?? "";
  if (/^\/?\.jaxb\/?\s*$/m.test(before)) return undefined;
  const end = before.includes("\r\n") ? "\r\n" : "\n";
  const gap = before === "" || before.endsWith("\n") ? "" : end;
  return { path, text: before + gap + IGNORED + end, summary: IGNORED };
}

/** The top of the package that is now running, if it is on disk. */
export function ownFolder(): string | undefined {
  return fromFileUrl(new URL("../../../", import.meta.url).href);
}

function installation(root: string): Installation {
  const here = ownFolder();
  const entry = `${PACKAGE}/cli`;
  if (here === undefined) {
    return { entry, imports: { [PACKAGE]: `jsr:${PACKAGE}@^${VERSION}` } };
  }
  const way = relativePath(root, here);
  const link = /^\.\.?(\/|$)/.test(way) ? way : way && `./${way}`;
  if (statusOf(join(here, "deno.json"))) return { entry, link };
  const isDependency = statusOf(join(root, "package.json")) &&
    statusOf(join(root, "node_modules", PACKAGE));
  if (isDependency) return { entry: `npm:${entry}` };
  return { entry, imports: importsOfNpmPackage(here, link) };
}

/**
 * Import map entries for an npm package that lies outside the project, as after
 * `npm install --global`.
 */
function importsOfNpmPackage(
  folder: string,
  way: string,
): Record<string, string> {
  const file = new JsonFile(join(folder, "package.json"), "package.json", [
    "exports",
  ]);
  return Object.fromEntries(
    Object.entries(file.section("exports")).flatMap(([subpath, conditions]) => {
      const target = Object(conditions).import?.deno;
      if (typeof target !== "string") return [];
      const url = way.replace(/[%#?]/g, encodeURIComponent) + target.slice(1);
      return [[PACKAGE + subpath.slice(1), url]];
    }),
  );
}
