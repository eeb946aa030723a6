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
export {
  diffSchemas,
  loadSchemas,
  sampleXml,
  schemagen,
  validateXml,
  xjc,
} from "./src/api/mod.ts";
export { DiagnosticError } from "./src/diagnostics/diagnostic.ts";
export { standardFilters } from "./src/io/filters/standard.ts";
export { defineConfig, run } from "./src/runner/mod.ts";

// The types that those signatures name, and no others.
export type { RemoteOptions } from "./src/io/remote/options.ts";
export type {
  CommonOptions,
  OutputOptions,
} from "./src/runner/config/types.ts";
export type { Config } from "./src/runner/config/config.ts";
export type { DiffExecution } from "./src/runner/steps/diff.ts";
export type { ExecutionConfig } from "./src/runner/steps/mod.ts";
export type { SchemagenExecution } from "./src/runner/steps/schemagen.ts";
export type { ValidateExecution } from "./src/runner/steps/validate.ts";
export type { XjcExecution } from "./src/runner/steps/xjc.ts";
export type {
  Filter,
  FilterLog,
  FunctionFilter,
  NameFilter,
  ObjectFilter,
  PatternFilter,
} from "./src/io/filters/types.ts";
export type { RunOptions } from "./src/runner/mod.ts";
export type { ExecutionReport, Report, RunEvent } from "./src/runner/report.ts";

export type { SchemagenOptions } from "./src/api/schemagen.ts";
export type {
  LoadOptions,
  RuleSettings,
  ValidationOptions,
  ValidationSettings,
} from "./src/api/options/validation.ts";
export type { Schemas } from "./src/api/validation.ts";
export type { SampleOptions } from "./src/api/options/sample.ts";
export type {
  DiffOptions,
  DiffSettings,
  FailingEffect,
} from "./src/api/options/diff.ts";
export type {
  CodeEffect,
  SchemaChange,
  SchemaDiff,
} from "./src/api/diff/changes.ts";
export type { DocumentChange, DocumentEffect } from "./src/diff/diff.ts";
export type { ChangeCode } from "./src/diff/findings.ts";
export type { Witness } from "./src/diff/prove.ts";
export type { JavaSettings } from "./src/api/options/java.ts";
export type {
  SchemaOptions,
  SchemaSettings,
} from "./src/api/options/schemas.ts";
export type { XjcOptions, XjcSettings } from "./src/api/options/xjc.ts";
export type { XjcResult } from "./src/api/xjc.ts";
export type {
  Diagnostic,
  Place,
  RelatedPlace,
} from "./src/diagnostics/diagnostic.ts";
export type { Generated, GeneratedFile } from "./src/diagnostics/generated.ts";
export type { RuleFailure, RuleText } from "./src/diagnostics/rule-failure.ts";
export type { MemorySource, Resolver, Source } from "./src/io/source.ts";
export type { ElementMapping } from "./src/java/mappings.ts";
export type { JavaOptions } from "./src/java/options.ts";
export type { JavaPlugin } from "./src/java/plugin.ts";
export type { PluginName } from "./src/java/plugins/mod.ts";
export type {
  JavaDoc,
  JavaDocRenderer,
  SchemagenSettings,
  TransformSchema,
} from "./src/schemagen/options.ts";
export type {
  AdapterOption,
  TypeScriptOptions,
} from "./src/typescript/options.ts";
export type { Content, Reference, StreamedContent } from "./src/xml/loader.ts";
