import { refuseForeignOptions } from "../../api/settings.ts";
import { diagnosticsOf } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import type { Filter, PatternFilter } from "../filters/types.ts";
import type { Fault, KeyPath } from "../../api/rules.ts";
import type { ExecutionConfig, XjcExecution } from "./types.ts";

type Report = (path: KeyPath, problem: string, hint?: string) => void;

/** What is wrong between the options of executions that are each well formed. */
export async function checkConsistency(
  executions: readonly ExecutionConfig[],
): Promise<Fault[]> {
  const faults: Fault[] = [];
  const byId = new Map(executions.toReversed().map((each) => [each.id, each]));
  for (const [index, execution] of executions.entries()) {
    const report: Report = (path, problem, hint) =>
      faults.push({ path: ["executions", index, ...path], problem, hint });
    if (byId.get(execution.id) !== execution) {
      report(["id"], "an earlier execution has this id", "Rename one of them.");
    }
    checkLinks(execution, byId, report);
    await checkPatterns(execution, report);
    if (execution.step === "validate") continue;
    if (execution.external) {
      (await import("../steps/external/flags.ts")).unsupportedOptions(execution)
        .forEach((key) => reportExternal(key, report));
    } else checkOwnEngine(execution, report);
    const { episodeFileName, episode } = execution;
    if (episodeFileName && (episode === false || isTypeScript(execution))) {
      report(["episodeFileName"], "no Java episode is written", "Remove it.");
    }
  }
  return faults;
}

function isTypeScript(execution: ExecutionConfig): boolean {
  return execution.step === "xjc" && execution.language === "typescript";
}

function checkLinks(
  execution: ExecutionConfig,
  byId: ReadonlyMap<string, ExecutionConfig>,
  report: Report,
): void {
  const find = (id: string, path: KeyPath) => {
    if (byId.has(id)) return byId.get(id);
    const hint = didYouMean(id, byId.keys());
    report(path, `no execution has the id "${id}"`, hint);
  };
  execution.dependsOn?.forEach((id, i) => find(id, ["dependsOn", i]));
  if (execution.step !== "xjc") return;
  execution.episodes?.forEach((entry, i) => {
    const path = ["episodes", i];
    const other = typeof entry === "object" && find(entry.execution, path);
    if (!other) return;
    if (other.step === "validate") {
      report(path, `"${other.id}" validates, and so writes no episode`);
    } else if (other.episode === false) {
      report(
        path,
        `"${other.id}" writes no episode`,
        "Remove its episode: false.",
      );
    } else if (isTypeScript(other) !== isTypeScript(execution)) {
      report(path, `"${other.id}" is for another language`);
    }
  });
}

async function checkPatterns(
  execution: ExecutionConfig,
  report: Report,
): Promise<void> {
  for (const key of ["sourceExcludeFilters", "xjbExcludeFilters"] as const) {
    const filters = (execution as XjcExecution)[key] ?? [];
    for (const [i, filter] of filters.entries()) {
      if (!hasPatterns(filter)) continue;
      const java = await import("../filters/java-regex.ts");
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

function checkOwnEngine(execution: ExecutionConfig, report: Report): void {
  const useExternal =
    `To run the real tool, set external: ["${execution.step}"].`;
  if (execution.step === "schemagen" && execution.arguments?.length) {
    report(
      ["arguments"],
      "our schemagen takes options, not flags",
      useExternal,
    );
  }
  if (execution.step !== "xjc") return;
  if (!/^(xmlschema|wsdl)$/i.test(execution.sourceType ?? "xmlschema")) {
    report(["sourceType"], "our xjc reads XML Schema and WSDL", useExternal);
  }
  if (execution.externalEntityProcessing) {
    const problem = "it is for DTD sources, which our xjc does not read";
    report(["externalEntityProcessing"], problem, useExternal);
  }
  try {
    refuseForeignOptions(execution);
  } catch (thrown) {
    for (const { message, hint } of diagnosticsOf(thrown)) {
      report([], message, hint);
    }
  }
}

function reportExternal(key: string, report: Report): void {
  report(
    [key],
    "the real tool has no flag for it",
    "Remove it, or remove external to use our engine.",
  );
}
