/** What all rows share: the settings, a scratch folder and the commands that run Bindery. */
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Command } from "./process.ts";
import type { Comparison, Target } from "./report.ts";

/** Yields each table as soon as it is measured, and each target that follows from them. */
export type Row = (bench: Bench) => AsyncIterable<Comparison | Target>;

export interface Settings {
  readonly corpus: string;
  readonly quick: boolean;
  readonly only: string;
}

export const MEGABYTE = 1e6;

export class Bench {
  readonly corpus: string;
  readonly scratch: string = Deno.makeTempDirSync({ prefix: "jaxb-bench-" });
  readonly #made = new Map<string, Promise<unknown>>();

  constructor(private readonly settings: Settings) {
    this.corpus = resolve(settings.corpus);
  }

  size(full: number): number {
    return this.settings.quick ? full / 10 : full;
  }

  runs(full: number): number {
    return this.settings.quick ? 1 : full;
  }

  wants(input: string): boolean {
    return input.includes(this.settings.only);
  }

  /** A folder in the scratch folder, made if it is missing. */
  folder(...names: string[]): string {
    const path = join(this.scratch, ...names);
    Deno.mkdirSync(path, { recursive: true });
    return path;
  }

  /** Makes what several rows need only once. */
  once<Made>(key: string, make: () => Promise<Made>): Promise<Made> {
    if (!this.#made.has(key)) this.#made.set(key, make());
    return this.#made.get(key) as Promise<Made>;
  }
}

export function projectPath(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

export function benchPath(path: string): string {
  return projectPath(`tools/bench/${path}`);
}

export function denoRun(
  script: string,
  config = projectPath("deno.json"),
): Command {
  return [
    Deno.execPath(),
    "run",
    "-A",
    "--deny-net",
    "--config",
    config,
    script,
  ];
}

/** The command, from source. */
export function jaxb(...args: string[]): Command {
  return [...denoRun(projectPath("cli.ts")), ...args];
}

/** The floor for any Deno program: no config and no code. */
export function emptyRun(bench: Bench): { name: string; command: Command } {
  const script = join(bench.scratch, "empty.ts");
  Deno.writeTextFileSync(script, "");
  const command = [Deno.execPath(), "run", "--no-config", script];
  return { name: "empty deno run", command };
}

export function emptyFolder(path: string): void {
  Deno.mkdirSync(path, { recursive: true });
  Deno.removeSync(path, { recursive: true });
  Deno.mkdirSync(path);
}

export function filesIn(folder: string, ending: string): string[] {
  return [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) => {
    const path = join(folder, name);
    if (isDirectory) return filesIn(path, ending);
    return name.endsWith(ending) ? [path] : [];
  }).sort();
}

/** Writes a config, and gives the command that runs it. */
export function configure(
  folder: string,
  executions: readonly object[],
): Command {
  const config = join(folder, "jaxb.config.ts");
  Deno.writeTextFileSync(
    config,
    `export default ${JSON.stringify({ executions })};\n`,
  );
  return jaxb("generate", "--config", config);
}
