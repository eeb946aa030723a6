/** The permissions that a call needs, beyond reading and writing files. */
import { currentFolder, readBytes, statusOf } from "../../../src/io/files.ts";
import {
  isRooted,
  relativePath,
  resolvePath,
  toFileUrl,
} from "../../../src/io/locations.ts";
import type { Permissions } from "./protocol.ts";

const COMMANDS_WITH_CONFIG = ["generate", "list", "clean", "update"];
/** What makes the loader look in Maven's repository or read a POM. */
const ARTIFACT = /\b(maven|classpath):|\bpom\.xml\b/;
/** Files of the user's own, in which such a URL may stand too. */
const POINTING_FILE = /\.(cat|xjb)$|catalog[^/\\]*\.xml$/i;

type Members = Readonly<Record<string, unknown>>;

interface Needs {
  readonly hosts: readonly string[];
  readonly programs: readonly string[];
  /** A POM or settings.xml may name any variable, so Maven needs them all. */
  readonly environment: boolean;
}

/** A wrong call or config needs nothing: the command will say what is wrong. */
export async function permissionsFor(
  [command, ...args]: readonly string[],
): Promise<Permissions> {
  const needs = [needsOfArguments(command, args)];
  if (COMMANDS_WITH_CONFIG.includes(command)) {
    needs.push(...await needsOfConfig(command, args).catch(() => []));
  }
  const net = [...new Set(needs.flatMap(({ hosts }) => hosts))].filter(isHost);
  const run = [...new Set(needs.flatMap(({ programs }) => programs))];
  const isForGitHub = valuesOf(["--reporter"], args).includes("github");
  return {
    ...net.length > 0 && { net },
    ...run.length > 0 && { run },
    ...isForGitHub && { env: ["GITHUB_WORKSPACE"] },
    ...needs.some(({ environment }) => environment) && { env: true },
  };
}

function needsOfArguments(command: string, given: readonly string[]): Needs {
  const args = given.flatMap((word) =>
    word.startsWith("@") ? textOf(word.slice(1)).split(/[\s"']+/) : word
  );
  const isInit = command === "init";
  const from = isInit ? valuesOf(["--from"], args) : [];
  const isRemote = (word: string) => /^https?:/i.test(word);
  return {
    hosts: [
      ...valuesOf(["--allow-host"], args),
      ...from.filter(isRemote).flatMap((url) => URL.parse(url)?.host ?? []),
    ],
    programs: [],
    environment: namesArtifacts(args, ".") || !from.every(isRemote) ||
      (isInit && statusOf("pom.xml") !== undefined),
  };
}

async function needsOfConfig(
  command: string,
  args: readonly string[],
): Promise<Needs[]> {
  const { findProject } = await import("../../../src/runner/config/load.ts");
  const { configFile, root } = findProject(
    valuesOf(["--config", "-c"], args).at(-1),
  );
  if (configFile === undefined) return [];
  // The command imports it next, and is given this same module.
  const config: Members = await (await import(toFileUrl(configFile))).default;
  const executions = [config.executions].flat()
    .map((execution): Members => Object(execution))
    .filter(({ skip }) => skip !== true);
  const generates = command === "generate";
  const fetches = generates || command === "update";
  return executions.map((execution) => ({
    hosts: fetches ? stringsIn(Object(config.remote).allowedHosts) : [],
    programs: stringsIn(generates && execution.external).slice(0, 1)
      .flatMap((name) => programName(name, root)),
    environment: namesArtifacts(
      Object.values(execution).flatMap(stringsIn),
      root,
    ),
  }));
}

/**
 * Deno's list cannot hold a comma, so a path is given from the current folder,
 * whose own name may have one. A program that still does is left for the user to
 * grant, as the error will say.
 */
function programName(name: string, root: string): string[] {
  const way = relativePath(currentFolder(), resolvePath(name, root));
  const written = !/[\\/]/.test(name) ? name : isRooted(way) ? way : `./${way}`;
  return /^[^,]+$/.test(written) ? [written] : [];
}

function namesArtifacts(words: readonly string[], root: string): boolean {
  return words.some((word) =>
    ARTIFACT.test(word) ||
    (POINTING_FILE.test(word) && ARTIFACT.test(textOf(resolvePath(word, root))))
  );
}

/** The values of a flag, written as `--flag value` or as `--flag=value`. */
function valuesOf(flags: readonly string[], args: readonly string[]): string[] {
  return args.flatMap((word, i) => {
    if (flags.includes(word)) return args[i + 1] ?? [];
    const flag = flags.find((each) => word.startsWith(`${each}=`));
    return flag ? word.slice(flag.length + 1) : [];
  });
}

function stringsIn(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}

/** Deno would refuse any other in its own words, before we can in ours. */
function isHost(host: string): boolean {
  return /^((\*\.)?[\p{L}\p{N}_.-]+|\[[\da-f:.]+\])(:\d{1,5})?$/iu.test(host);
}

/** Enough to search for ASCII in any encoding. Empty where there is no file. */
function textOf(path: string): string {
  try {
    return new TextDecoder().decode(readBytes(path)).replaceAll("\0", "");
  } catch {
    return "";
  }
}
