/** Adds to a project's deno.json and .gitignore, keeping all that is there. */
import { applyEdits, modify, parse, type ParseError } from "jsonc-parser";
import {
  type Diagnostic,
  fail,
  warning,
} from "../../diagnostics/diagnostic.ts";
import { readBytes, statusOf } from "../../io/files.ts";
import { fromFileUrl, relativePath } from "../../io/locations.ts";
import { join } from "../../io/paths.ts";
import { VERSION } from "../../runner/version.ts";
import { decodeText } from "../../xml/decode.ts";

const PACKAGE = "@bindery/jaxb";
const IGNORED = ".jaxb/";

export interface Change {
  readonly path: string;
  readonly text: string;
  /** What the change does, for the summary. */
  readonly summary: string;
}

export interface DenoChange {
  readonly change?: Change;
  /** The task that runs us; undefined when every name for it is taken. */
  readonly task?: string;
  readonly notes: readonly Diagnostic[];
}

interface Manifest {
  readonly tasks?: Record<string, unknown>;
  readonly imports?: Record<string, unknown>;
  readonly links?: unknown;
}

/** The `generate` task, and whatever makes the package's name resolve. */
export function denoChange(
  root: string,
  flags: readonly string[],
): DenoChange {
  const path = ["deno.json", "deno.jsonc"].map((name) => join(root, name))
    .find((candidate) => statusOf(candidate)) ?? join(root, "deno.json");
  const before = textOf(path) ?? "";
  let text = before.trim() === "" ? "{}\n" : before;
  const { tasks = {}, imports = {}, links } = manifestOf(text, path);
  const added: string[] = [];
  const set = (
    what: string,
    key: (string | number)[],
    value: unknown,
  ): void => {
    const formattingOptions = { insertSpaces: !/^\t/m.test(text), tabSize: 2 };
    text = applyEdits(text, modify(text, key, value, { formattingOptions }));
    added.push(what);
  };

  const { entry, link, specifier } = installation(root);
  const linked = Array.isArray(links) ? links : [];
  if (!Object.hasOwn(imports, PACKAGE)) {
    if (specifier) set("the import", ["imports", PACKAGE], specifier);
    if (link && !linked.includes(link)) {
      set(`a link to ${link}`, ["links"], [...linked, link]);
    }
  }
  const isOurs = (name: string): boolean =>
    JSON.stringify(tasks[name] ?? "").includes(PACKAGE);
  const task = ["generate", "generate:jaxb"]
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
  const summary = added.join(" and ");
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

/** How a project reaches the copy of the package that is now running. */
function installation(
  root: string,
): { entry: string; link?: string; specifier?: string } {
  const here = ownFolder();
  const entry = `${PACKAGE}/cli`;
  if (here === undefined) {
    return { entry, specifier: `jsr:${PACKAGE}@^${VERSION}` };
  }
  if (/[\\/]node_modules[\\/]/.test(here)) return { entry: `npm:${entry}` };
  const link = relativePath(root, here);
  return { entry, link: link.startsWith(".") ? link : link && `./${link}` };
}

function textOf(path: string): string | undefined {
  const bytes = readBytes(path);
  return bytes && decodeText(bytes, path);
}

function manifestOf(text: string, file: string): Manifest {
  const faults: ParseError[] = [];
  const manifest = parse(text, faults, { allowTrailingComma: true });
  const parts = [manifest, manifest?.tasks ?? {}, manifest?.imports ?? {}];
  const isObject = (part: unknown): boolean =>
    typeof part === "object" && part !== null && !Array.isArray(part);
  if (faults.length === 0 && parts.every(isObject)) return manifest;
  const lines = text.slice(0, faults[0]?.offset ?? 0).split("\n");
  const place = { file, line: lines.length, column: lines.at(-1)!.length + 1 };
  fail(
    "init",
    "This is not a valid Deno config, so nothing was written",
    place,
    {
      hint: "Mend it, and run jaxb init again.",
    },
  );
}
