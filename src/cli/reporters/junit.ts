/**
 * Prints results as JUnit XML, for CI servers. An execution is one piece of
 * work in the config, such as generating code or validating documents.
 */
import { stringify } from "@lowlighter/xml/stringify";
import { type Diagnostic, hasErrors } from "../../diagnostics/diagnostic.ts";
import type { ExecutionResult } from "../../runner/report.ts";
import { renderAll } from "../print-diagnostics.ts";

interface TestCase {
  readonly name: string;
  readonly file?: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly skipped?: string;
  readonly milliseconds?: number;
}

/**
 * Writes a test suite for each execution, with a case for each document. An
 * execution without documents is a single case.
 */
export function junitReport(
  results: readonly ExecutionResult[],
  root: string,
): string {
  const suites = results.map((result) => ({ result, cases: casesOf(result) }));
  const total = results.reduce((sum, each) => sum + each.milliseconds, 0);
  return stringify({
    "@version": "1.0",
    "@encoding": "UTF-8",
    testsuites: {
      ...summary("jaxb", suites.flatMap(({ cases }) => cases), total),
      testsuite: suites.map(({ result: { id, milliseconds }, cases }) => ({
        ...summary(id, cases, milliseconds),
        "@skipped": cases.filter(({ skipped }) => skipped !== undefined).length,
        testcase: cases.map((each) => elementOf(each, id, root)),
      })),
    },
  }, {
    format: { indent: "  ", breakline: Infinity },
    replace: { entities: true, custom: writable },
  });
}

function casesOf(result: ExecutionResult): TestCase[] {
  const { id, status, reasons, documents = [], milliseconds } = result;
  // The execution's list holds its own diagnostics, and then those of all its
  // documents. Those are cut off here, since each document is a case.
  const ofDocuments = documents.reduce(
    (sum, each) => sum + each.diagnostics.length,
    0,
  );
  const diagnostics = result.diagnostics.slice(
    0,
    result.diagnostics.length - ofDocuments,
  );
  const isLeftOut = status === "skipped" || status === "blocked";
  const skipped = isLeftOut ? reasons.join(", ") : undefined;
  const own = { name: id, diagnostics, skipped, milliseconds };
  if (isLeftOut || documents.length === 0) return [own];
  return [
    ...diagnostics.length > 0 ? [own] : [],
    // `jaxb diff` passes its changes as documents, each with a `name` that
    // overrides the file name here.
    ...documents.map((document) => ({ name: document.file, ...document })),
  ];
}

function summary(
  name: string,
  cases: readonly TestCase[],
  milliseconds: number,
) {
  return {
    "@name": name,
    "@tests": cases.length,
    "@failures":
      cases.filter(({ diagnostics }) => hasErrors(diagnostics)).length,
    "@errors": 0,
    "@time": seconds(milliseconds),
  };
}

/**
 * A `<testcase>`. GitLab shows `classname` as the suite, and ignores the
 * message of a failure or a skip, so the element's text repeats it.
 */
function elementOf(testCase: TestCase, id: string, root: string) {
  const { name, file, diagnostics, skipped, milliseconds = 0 } = testCase;
  const first = diagnostics.find(({ severity }) => severity === "error");
  const text = renderAll(diagnostics, root).join("\n");
  return {
    "@classname": id,
    "@name": name,
    ...(file !== undefined && { "@file": file }),
    "@time": seconds(milliseconds),
    ...(skipped !== undefined &&
      { skipped: { "@message": skipped, "#text": skipped } }),
    ...(first
      ? {
        failure: {
          "@message": first.message,
          "@type": first.code,
          "#text": text,
        },
      }
      : text && { "system-out": text }),
  };
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}

/**
 * Does the escaping that the XML library omits. It replaces characters that XML
 * cannot hold, and escapes tabs and line breaks in attributes.
 */
function writable(
  { key, value }: { key: string | null; value: string | null },
) {
  if (value === null) return value;
  const legal = value.toWellFormed().replace(
    /[[\p{Cc}\ufffe\uffff]--[\t\n]]/gv,
    "\ufffd",
  );
  return key?.startsWith("@")
    ? legal.replace(/[\t\n]/g, (blank) => `&#${blank.charCodeAt(0)};`)
    : legal;
}
