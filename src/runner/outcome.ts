import type { Diagnostic, Place } from "../diagnostics/diagnostic.ts";
import { isRooted, slashed } from "../io/locations.ts";
import type { Discovery } from "./discovery.ts";
import type { Execution } from "./execution.ts";
import type { Project } from "./project.ts";
import type { ExecutionResult } from "./report.ts";
import type { Hashes } from "./stamps/stamp.ts";

/** An execution's result, with what `list` and `--watch` need to know of it. */
export interface Outcome extends ExecutionResult {
  readonly discovery?: Discovery;
  /** Each file that its status rests on, as it was when it was read. */
  readonly seen?: Hashes;
}

export type Verdict = Pick<Outcome, "status"> & Partial<Outcome>;

/** Fills in a verdict, and names files as a report does: from the root. */
export function toOutcome(
  project: Project,
  { id, quiet }: Execution,
  verdict: Verdict,
): Outcome {
  const present = (diagnostics: readonly Diagnostic[] = []) =>
    diagnostics.filter(({ severity }) => !quiet || severity === "error")
      .map((diagnostic) => fromRoot(project, diagnostic));
  const documents = verdict.documents?.map((document) => ({
    ...document,
    diagnostics: present(document.diagnostics),
  }));
  return {
    id,
    reasons: [],
    written: [],
    removed: [],
    milliseconds: 0,
    ...verdict,
    documents,
    diagnostics: [
      ...present(verdict.discovery?.diagnostics),
      ...present(verdict.diagnostics),
      ...documents?.flatMap(({ diagnostics }) => diagnostics) ?? [],
    ],
  };
}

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
