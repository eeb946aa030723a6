import type { ExecutionResult } from "../../runner/report.ts";
import type { RuleTrace } from "../../schematron/rules.ts";
import { svrlReport } from "../../schematron/svrl.ts";

/** Which rules fired, by the document's name. */
export type RuleTraces = ReadonlyMap<string, readonly RuleTrace[]>;

export function svrlOfResults(
  results: readonly ExecutionResult[],
  traces: RuleTraces | undefined,
): string {
  return svrlReport(results.flatMap(({ diagnostics, documents = [] }) => {
    // The documents' diagnostics come last in the execution's.
    const ofDocuments = documents.flatMap((each) => each.diagnostics).length;
    return [
      { diagnostics: diagnostics.slice(0, diagnostics.length - ofDocuments) },
      ...documents.map((each) => ({ ...each, traces: traces?.get(each.file) })),
    ];
  }));
}
