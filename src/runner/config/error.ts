import { DiagnosticError } from "../../diagnostics/diagnostic.ts";

/** The config, or the choice among its executions, is wrong: nothing has run. */
export class ConfigError extends DiagnosticError {}
