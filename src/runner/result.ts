import type { Diagnostic, Place } from "../diagnostics/diagnostic.ts";
import { isRooted, slashed } from "../io/locations.ts";
import type { Execution } from "./execution.ts";
import type { Project } from "./project.ts";
import type { ExecutionResult } from "./report.ts";

/**
 * Makes the whole result of one of the config's executions from the `known`
 * part. It fills in defaults, gathers all diagnostics into one list, and names
 * files relative to the project's root.
 */
export function completeResult(
  project: Project,
  { id, quiet }: Pick<Execution, "id" | "quiet">,
  known: Partial<ExecutionResult>,
): ExecutionResult {
  const present = (diagnostics: readonly Diagnostic[] = []) =>
    diagnostics.filter(({ severity }) => !quiet || severity === "error")
      .map((diagnostic) => fromRoot(project, diagnostic));
  const documents = known.documents?.map((document) => ({
    ...document,
    diagnostics: present(document.diagnostics),
  }));
  return {
    id,
    status: "ran",
    reasons: [],
    written: [],
    removed: [],
    milliseconds: 0,
    ...known,
    documents,
    diagnostics: [
      ...present(known.discovery?.diagnostics),
      ...present(known.diagnostics),
      ...documents?.flatMap(({ diagnostics }) => diagnostics) ?? [],
    ],
  };
}

/** Makes a diagnostic's paths relative to the root, also those in its text. */
function fromRoot(project: Project, diagnostic: Diagnostic): Diagnostic {
  const root = RegExp.escape(slashed(project.root));
  const inText = new RegExp(`(?<![^\\s"'(])${root}/`, "g");
  const shorten = <T extends Place & { message: string }>(place: T): T => ({
    ...place,
    message: place.message.replace(inText, ""),
    ...(place.file && isRooted(slashed(place.file)) &&
      { file: project.relative(place.file) }),
  });
  const { related } = diagnostic;
  return {
    ...shorten(diagnostic),
    ...(related && { related: related.map(shorten) }),
  };
}
