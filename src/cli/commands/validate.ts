/**
 * `jaxb validate`, which checks documents against schemas and Schematron rules.
 */
import { createLoader } from "../../api/file-loader.ts";
import { inputs } from "../../api/options/option.ts";
import {
  RULE_SETTINGS,
  RULES,
  VALIDATION_SETTINGS,
} from "../../api/options/validation.ts";
import { urlsOf } from "../../api/sources.ts";
import { checkDocument, loadChecks } from "../../api/validation.ts";
import { type Diagnostic, hasErrors } from "../../diagnostics/diagnostic.ts";
import { printable } from "../../diagnostics/printable.ts";
import { currentFolder } from "../../io/files.ts";
import type { FileLoader } from "../../io/loader.ts";
import { fromFileUrl } from "../../io/locations.ts";
import { DOCUMENT_FILES } from "../../io/search/file-types.ts";
import type { Source } from "../../io/source.ts";
import type { DocumentResult } from "../../runner/report.ts";
import type { RuleTrace } from "../../schematron/rules.ts";
import { type Command, UsageError } from "../command.ts";
import {
  describeFlags,
  type FlagValues,
  parseFlags,
  QUIET_FLAG,
  REPORTER_FLAG,
} from "../flags.ts";
import {
  printDiagnostics,
  printDiagnosticSummary,
  seenFrom,
  withFiles,
} from "../print-diagnostics.ts";
import type { RuleTraces } from "../reporters/svrl.ts";
import { SCHEMA_OPTIONS } from "../schema-options.ts";
import type { Terminal } from "../terminal.ts";
import { ValidationProgress } from "../validation-progress.ts";
import { counted, isUnread } from "../wording.ts";

const STANDARD_INPUT = "<stdin>";

const OPTIONS = {
  schemas: inputs({
    flag: "--schema",
    short: "s",
    meaning: "A schema, a WSDL, a DTD or a folder of them; repeat it for more",
  }),
  rules: RULES,
  ...RULE_SETTINGS,
  ...SCHEMA_OPTIONS,
  ...VALIDATION_SETTINGS,
};

const FLAGS = { ...REPORTER_FLAG, ...QUIET_FLAG } as const;

type ValidateFlags = FlagValues<typeof FLAGS>;

export const command: Command = {
  usage:
    "[--schema <schema>] [--rules <rules>] [flags] [document | folder | glob | -]...",
  description: "Validates documents once, with no config. It reads standard " +
    "input for -, or when no document is named.",
  options: () => describeFlags(FLAGS, OPTIONS),
  examples: [
    ["jaxb validate --schema order.xsd a.xml b.xml", "Two documents"],
    [
      "jaxb validate -s xsd --reporter junit samples",
      "Each XML file in a folder",
    ],
    [
      "jaxb validate -s invoice.xsd --rules en16931.sch a.xml",
      "A schema and Schematron rules",
    ],
    [
      "gunzip < big.xml.gz | jaxb validate -s order.xsd",
      "A stream of any size",
    ],
  ],

  async run(args, terminal) {
    const { flags, options, operands } = parseFlags(args, FLAGS, OPTIONS);
    const { followSchemaLocations, doctype } = options;
    if (
      !options.schemas && !options.rules && !followSchemaLocations && !doctype
    ) {
      throw new UsageError(
        "Name a schema with --schema, or Schematron rules with --rules",
        "To check each document against its own DTD, add --doctype.",
      );
    }
    // SVRL, Schematron's report format, lists every failure and each rule that
    // fired. So the limit on errors is lifted, and the rules are traced.
    const isSvrl = flags.reporter === "svrl";
    const settings = isSvrl ? { maxErrors: Infinity, ...options } : options;
    const traces = new Map<string, readonly RuleTrace[]>();
    const loader = createLoader(options);
    const sources = await documentsOf(operands, loader);
    const { schemas, diagnostics } = await loadChecks(
      options.schemas ?? [],
      options,
      loader,
    );
    const ofSchemas = present(diagnostics, flags, terminal);

    const documents: DocumentResult[] = [];
    const progress = terminal.err.isTerminal
      ? new ValidationProgress(terminal, [...sources.keys()])
      : undefined;
    for (const [file, source] of sources) {
      if (!schemas) break;
      progress?.startNext();
      const found = await checkDocument(
        schemas,
        source,
        settings,
        loader,
        {
          onProgress: progress?.hearOfBytes,
          onTraces: isSvrl ? (found) => traces.set(file, found) : undefined,
        },
      );
      documents.push({ file, diagnostics: present(found, flags, terminal) });
    }
    return await conclude(ofSchemas, documents, traces, flags, terminal)
      ? 0
      : 1;
  },
};

/** Each document, by the name to show. */
async function documentsOf(
  operands: readonly string[],
  loader: FileLoader,
): Promise<Map<string, Source>> {
  if (operands.length === 0 && Deno.stdin.isTerminal()) {
    throw new UsageError("Name a document, or pipe one in");
  }
  const documents = new Map<string, Source>();
  for (const operand of operands.length > 0 ? operands : ["-"]) {
    if (operand === "-") {
      const source = { systemId: STANDARD_INPUT, content: Deno.stdin.readable };
      documents.set(STANDARD_INPUT, source);
      continue;
    }
    const urls = await urlsOf([operand], loader, DOCUMENT_FILES);
    if (urls.length === 0) {
      throw new UsageError(`There is no XML document in ${operand}`);
    }
    for (const url of urls) documents.set(shown(fromFileUrl(url) ?? url), url);
  }
  return documents;
}

/**
 * Filters the diagnostics and shortens their file names for the report. With
 * the pretty reporter, it also prints them at once.
 */
function present(
  diagnostics: readonly Diagnostic[],
  { reporter = "pretty", quiet }: ValidateFlags,
  terminal: Terminal,
): Diagnostic[] {
  const wanted = diagnostics.filter((d) => !quiet || d.severity === "error");
  if (reporter === "pretty") printDiagnostics(terminal, wanted);
  return wanted.map((d) => withFiles(d, shown));
}

/**
 * Prints the summary or the report, and says whether all is valid. `ofSchemas`
 * are the diagnostics from loading the schemas.
 */
async function conclude(
  ofSchemas: readonly Diagnostic[],
  documents: readonly DocumentResult[],
  traces: RuleTraces,
  { reporter = "pretty", quiet }: ValidateFlags,
  terminal: Terminal,
): Promise<boolean> {
  const ok = !hasErrors(ofSchemas) &&
    !documents.some(({ diagnostics }) => hasErrors(diagnostics));
  printDiagnosticSummary(terminal);
  if (reporter !== "pretty") {
    const { printReport } = await import("../reporters/mod.ts");
    await printReport(terminal, reporter, currentFolder(), [{
      id: "validate",
      status: ok ? "ran" : "failed",
      reasons: [],
      written: [],
      removed: [],
      diagnostics: [...ofSchemas, ...documents.flatMap((d) => d.diagnostics)],
      documents,
      milliseconds: performance.now(),
    }], traces);
  } else if (!quiet && documents.length > 0) {
    const summary = summaryOf(documents);
    terminal.print(terminal.out.paint(ok ? "green" : "red", summary));
  }
  return ok;
}

function summaryOf(documents: readonly DocumentResult[]): string {
  const unread = documents.filter(isUnread).length;
  const invalid = documents.filter((each) => hasErrors(each.diagnostics))
    .length - unread;
  if (documents.length === 1) {
    const verdict = unread
      ? "could not be read"
      : invalid
      ? "is not valid"
      : "is valid";
    return `${printable(documents[0].file)} ${verdict}`;
  }
  const all = counted(documents.length, "document");
  if (invalid + unread === 0) return `All ${all} are valid`;
  if (invalid === 0) return `${unread} of ${all} could not be read`;
  return `${invalid} of ${all} ${invalid === 1 ? "is" : "are"} not valid` +
    (unread > 0 ? `, and ${unread} could not be read` : "");
}

function shown(file: string): string {
  return seenFrom(currentFolder(), file);
}
