import { type Diagnostic, error, warning } from "../diagnostics/diagnostic.ts";
import type { Discovery } from "./discovery.ts";
import {
  type Execution,
  hasSources,
  type Inputs,
  type Role,
} from "./execution.ts";
import type { Project } from "./project.ts";

interface Lack {
  readonly role: Role;
  readonly what: "schemas" | "sources" | "documents";
  readonly isError: boolean;
}

/** What to say of an execution that has found nothing to work on. */
export function missingInputs(
  project: Project,
  execution: Execution,
  { inputs, dropped }: Discovery,
): Diagnostic[] {
  const lack = lackOf(execution, inputs);
  if (!lack) return [];
  const { id, step, searches } = execution;
  const { role, what, isError } = lack;
  const { entries } = searches.find((search) => search.role === role)!;
  const places = entries.map((entry) => entry || ".").join(", ") || role;
  const otherWay = step === "xjc" && isError
    ? ", or set failOnNoSchemas: false"
    : "";
  const hint = dropped.length > 0
    ? `"jaxb list ${id}" shows which filter dropped which file.`
    : `Name the files or folders in ${role}${otherWay}.`;
  const message = `"${id}" found no ${what} in ${places}`;
  const report = isError ? error : warning;
  return [
    report(`no-${what}`, message, { file: project.configFile }, { hint }),
  ];
}

export function lacksSchemas(
  { step, options }: Execution,
  { schemas }: Inputs,
): boolean {
  return step === "validate" && !schemas && !options.followSchemaLocations;
}

function lackOf(execution: Execution, inputs: Inputs): Lack | undefined {
  if (lacksSchemas(execution, inputs)) {
    return { role: "schemas", what: "schemas", isError: true };
  }
  if (hasSources(execution, inputs)) return undefined;
  const { step, options } = execution;
  return {
    role: "sources",
    what: ({
      xjc: "schemas",
      schemagen: "sources",
      validate: "documents",
    } as const)[step],
    isError: step === "xjc" && options.failOnNoSchemas !== false,
  };
}
