/**
 * XML schema tooling with no JVM: a task runner, `xjc`, `schemagen` and a validator.
 *
 * ```ts
 * import { defineConfig } from "@bindery/jaxb";
 *
 * export default defineConfig({
 *   executions: [{ id: "orders", step: "xjc", sources: ["schemas"] }],
 * });
 * ```
 *
 * @module
 */

// Every config imports this module, so the engines are loaded only when called.
export { loadSchemas, schemagen, validateXml, xjc } from "./src/api/mod.ts";
export { DiagnosticError } from "./src/diagnostics/diagnostic.ts";
export { standardFilters } from "./src/runner/filters/standard.ts";
export { defineConfig, run } from "./src/runner/mod.ts";

export type { RemoteOptions } from "./src/io/remote/options.ts";
export type * from "./src/runner/config/types.ts";
export type { StandardFilters } from "./src/runner/filters/standard.ts";
export type * from "./src/runner/filters/types.ts";
export type { RunOptions } from "./src/runner/mod.ts";
export type { ExecutionReport, Report, RunEvent } from "./src/runner/report.ts";
