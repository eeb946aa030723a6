import { type Diagnostic, error, warning } from "../diagnostics/diagnostic.ts";
import type { Discovery } from "./discovery.ts";
import type { Execution } from "./execution.ts";
import type { Project } from "./project.ts";
import type { MissingInput } from "./steps/step.ts";

/**
 * What to say of an execution (a piece of work in the config) that has found
 * nothing to work on. `role` is the option that led to no files, such as
 * `sources`, and `dropped` are the files that filters left out.
 */
export function describeMissingInput(
  project: Project,
  { id, searches }: Execution,
  { dropped }: Discovery,
  { role, noun, isError, otherWay }: MissingInput,
): Diagnostic {
  const entries = searches.find((each) => each.role === role)?.entries ?? [];
  const places = entries.map((entry) => entry || ".").join(", ") || role;
  const hint = dropped.length > 0
    ? `"jaxb list ${id}" shows which filter dropped which file.`
    : `Name the files or folders in ${role}${
      otherWay ? `, or ${otherWay}` : ""
    }.`;
  const message = `"${id}" found no ${noun} in ${places}`;
  const report = isError ? error : warning;
  return report(`no-${noun}`, message, { file: project.configFile }, { hint });
}
