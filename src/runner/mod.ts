import type { Config } from "./config/config.ts";
import type { Report, RunEvent } from "./report.ts";

/** The options of {@link run}. */
export interface RunOptions {
  /** The folder that the config's paths start from. Default: the current one. */
  readonly root?: string | URL;
  /** Runs only these executions and those that they need. */
  readonly ids?: readonly string[];
  /** Runs them even when they are fresh. */
  readonly force?: boolean;
  /** Ends the run between two steps or documents; `run` then rejects with its reason. */
  readonly signal?: AbortSignal;
  /** Hears of the run as it goes. */
  readonly onEvent?: (event: RunEvent) => void;
}

/**
 * Gives a config its type, for the editor. It returns the config as it is.
 *
 * ```ts
 * import { defineConfig } from "@bindery/jaxb";
 *
 * export default defineConfig({
 *   executions: [{ id: "orders", step: "xjc", sources: ["schemas"] }],
 * });
 * ```
 */
export function defineConfig(config: Config): Config {
  return config;
}

/**
 * Does what `jaxb generate` does, and prints nothing. A failed execution is in
 * the report, and is not thrown.
 *
 * ```ts
 * import { run } from "@bindery/jaxb";
 *
 * const root = await Deno.makeTempDir();
 * await Deno.writeTextFile(
 *   `${root}/ping.xsd`,
 *   '<schema xmlns="http://www.w3.org/2001/XMLSchema"><complexType name="Ping"/></schema>',
 * );
 * const report = await run({
 *   executions: [{ id: "ping", step: "xjc", sources: ["ping.xsd"] }],
 * }, { root });
 * console.log(report.ok, report.executions[0].written);
 * ```
 *
 * @throws {DiagnosticError} When the config, an option or one of the ids is wrong.
 */
export async function run(
  config: Config,
  options: RunOptions = {},
): Promise<Report> {
  return (await import("./run-config.ts")).runConfig(config, options);
}
