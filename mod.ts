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
