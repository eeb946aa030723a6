import type { KeyPath, OptionFault } from "../../api/option-rules.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import type { Filter, PatternFilter } from "../../io/filters/types.ts";
import { type ExecutionConfig, stepOf } from "../steps/mod.ts";
import type { ReportFault } from "../steps/step.ts";
import { optionsOf } from "./check.ts";
import { writerOf } from "./writer.ts";

/**
 * Finds the faults that involve several options or executions, such as a
 * repeated id. The config must already have passed `checkConfig`.
 */
export async function checkConsistency(
  executions: readonly ExecutionConfig[],
): Promise<OptionFault[]> {
  const faults: OptionFault[] = [];
  const byId = new Map(executions.toReversed().map((each) => [each.id, each]));
  for (const [index, execution] of executions.entries()) {
    const report: ReportFault = (path, problem, hint) =>
      faults.push({ path: ["executions", index, ...path], problem, hint });
    if (byId.get(execution.id) !== execution) {
      report(["id"], "an earlier execution has this id", "Rename one of them.");
    }
    checkLinks(execution, byId, report);
    await checkPatterns(execution, report);
    stepOf(execution).check?.(execution, report);
    await checkOutput(execution, report);
  }
  return faults;
}

/**
 * Checks the options for the JAXB episode file. With `external`, which runs the
 * Java tool in place of ours, it also checks that each option has a flag.
 */
async function checkOutput(
  execution: ExecutionConfig,
  report: ReportFault,
): Promise<void> {
  const writer = writerOf(execution);
  for (const key of ["episodeFileName", "episodeFile"] as const) {
    if (!writer?.[key] || writer.episodeLanguage === "java") continue;
    report([key], "no Java episode is written", "Remove it.");
  }
  if (writer?.episodeFile && writer.episodeFileName) {
    report(
      ["episodeFile"],
      "episodeFileName is set too",
      "Remove one of them.",
    );
  }
  if (!writer?.external) return;
  const { unsupportedOptions } = await import("../steps/external/flags.ts");
  for (const key of unsupportedOptions(optionsOf(execution.step), execution)) {
    report(
      [key],
      "the real tool has no flag for it",
      "Remove it, or remove external to use our engine.",
    );
  }
}

/**
 * Checks the references to other executions: `dependsOn`, and inputs of the
 * form `{ execution: id }`, which stand for that execution's episode.
 */
function checkLinks(
  execution: ExecutionConfig,
  byId: ReadonlyMap<string, ExecutionConfig>,
  report: ReportFault,
): void {
  const find = (id: string, path: KeyPath) => {
    if (byId.has(id)) return byId.get(id);
    const hint = didYouMean(id, byId.keys());
    report(path, `no execution has the id "${id}"`, hint);
  };
  execution.dependsOn?.forEach((id, i) => find(id, ["dependsOn", i]));
  const step = stepOf(execution);
  for (const { role, entries = [] } of step.inputs(execution)) {
    entries.forEach((entry, i) => {
      const path = [role, i];
      const other = typeof entry === "object" && find(entry.execution, path);
      if (!other) return;
      const writer = writerOf(other);
      if (!writer) {
        report(path, `"${other.id}" writes no files, and so no episode`);
      } else if (!writer.episodeLanguage) {
        const hint = "Remove its episode: false.";
        report(path, `"${other.id}" writes no episode`, hint);
      } else if (writer.episodeLanguage !== step.output?.(execution).episode) {
        report(path, `"${other.id}" is for another language`);
      }
    });
  }
}

/**
 * Checks that each pattern of an exclude filter is a Java regular expression.
 */
async function checkPatterns(
  execution: ExecutionConfig,
  report: ReportFault,
): Promise<void> {
  for (const { filters } of stepOf(execution).inputs(execution)) {
    const { name: key, list = [] } = filters ?? { name: "" };
    for (const [i, filter] of list.entries()) {
      if (!hasPatterns(filter)) continue;
      const java = await import("../../io/filters/java-regex.ts");
      filter.patterns.forEach((pattern, j) => {
        try {
          const prefix = filter.patternPrefix ?? java.ANY_CHARACTERS;
          java.compileJavaRegex(prefix + pattern);
        } catch (thrown) {
          report(
            [key, i, "patterns", j],
            `${pattern} is no Java regular expression: ${
              (thrown as Error).message
            }`,
            /(^|\/)\*/.test(pattern)
              ? 'It looks like a glob. For "*.xsd", write "\\\\.xsd".'
              : undefined,
          );
        }
      });
    }
  }
}

function hasPatterns(filter: Filter): filter is PatternFilter {
  return typeof filter === "object" && !("accept" in filter) &&
    "patterns" in filter;
}
