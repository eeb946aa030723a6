import type { ExecutionResult } from "../../runner/report.ts";
import type { RuleTrace } from "../../schematron/rules.ts";
import { svrlReport } from "../../schematron/svrl.ts";

/** Which rules fired, by the document's name. */
export type RuleTraces = ReadonlyMap<string, readonly RuleTrace[]>;

/** The results of validations in SVRL, Schematron's report language. */
export function svrlOfResults(
  results: readonly ExecutionResult[],
  traces: RuleTraces | undefined,
): string {
  return svrlReport(results.flatMap(({ diagnostics, documents = [] }) => {
    // A result lists its own diagnostics, such as faults in the schemas, and
    // then those of all its documents. Only the former are wanted here.
    const ofDocuments = documents.flatMap((each) => each.diagnostics).length;
    return [
      { diagnostics: diagnostics.slice(0, diagnostics.length - ofDocuments) },
      ...documents.map((each) => ({ ...each, traces: traces?.get(each.file) })),
    ];
  }));
}
