// Joins the two checks of a document: against schemas, and against Schematron
// rules. The code for each is imported only when it is needed.
import {
  type Diagnostic,
  diagnosticsOf,
  fail,
} from "../diagnostics/diagnostic.ts";
import type { MemoryLoader, StreamedDocument } from "../io/memory-loader.ts";
import type { Source } from "../io/source.ts";
import type { RuleTrace } from "../schematron/rules.ts";
import { chunksOf } from "../xml/chunks.ts";
import type { Content, StreamedContent } from "../xml/loader.ts";
import type { LoadOptions, ValidationSettings } from "./options/validation.ts";
import type { RuleCheck } from "./rule-check.ts";
import type { SchemaCheck } from "./schema-check.ts";

/** Checked schemas and rules, ready for any number of documents. */
export interface Schemas {
  /** The target namespaces; the empty string stands for none. */
  readonly namespaces: readonly string[];
  /** The warnings that loading them gave. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The loaded checks behind a `Schemas`, kept out of the public type. */
interface Checks {
  /** Loads the schema check on the first call, and reuses it afterwards. */
  ofSchemas(): Promise<SchemaCheck>;
  readonly hasSchemas: boolean;
  readonly ofRules?: RuleCheck;
}

interface SchemaCompilation {
  /** Missing when any diagnostic is an error. */
  readonly schemas?: Schemas;
  readonly diagnostics: readonly Diagnostic[];
}

export interface CheckListeners {
  onProgress?(bytesRead: number): void;
  /** Called with the Schematron rules that fired. */
  onTraces?(traces: readonly RuleTrace[]): void;
}

const LOADED = new WeakMap<Schemas, Checks>();

/**
 * Loads the schemas and the Schematron rules. Bad input gives diagnostics and
 * no `schemas`. With rules alone, the schema check is not loaded unless a
 * document's DOCTYPE or `xsi:schemaLocation` is to be followed.
 */
export async function loadChecks(
  sources: readonly Source[],
  options: LoadOptions,
  loader: MemoryLoader,
): Promise<SchemaCompilation> {
  let loading: Promise<SchemaCheck> | undefined;
  const ofSchemas = (): Promise<SchemaCheck> =>
    loading ??= import("./schema-check.ts")
      .then(({ loadSchemaCheck }) => loadSchemaCheck(sources, options, loader));
  const hasSchemas = sources.length > 0;
  const faults: Diagnostic[] = [];
  const note = (thrown: unknown) => void faults.push(...diagnosticsOf(thrown));
  const check = hasSchemas || !options.rules?.length
    ? await ofSchemas().catch(note)
    : undefined;
  const ofRules = await loadRulesOf(options, loader).catch(note);
  const diagnostics = [
    ...check?.diagnostics ?? [],
    ...ofRules?.rules.warnings ?? [],
    ...faults,
  ];
  if (faults.length > 0) return { diagnostics };
  const schemas = { namespaces: check?.namespaces ?? [], diagnostics };
  LOADED.set(schemas, { ofSchemas, hasSchemas, ofRules });
  return { schemas, diagnostics };
}

async function loadRulesOf(
  options: LoadOptions,
  loader: MemoryLoader,
): Promise<RuleCheck | undefined> {
  if (options.rules?.length) {
    const { loadRuleCheck } = await import("./rule-check.ts");
    return await loadRuleCheck(options.rules, options, loader);
  }
  if (options.phase === undefined) return undefined;
  fail(
    "unknown-phase",
    `The phase "${options.phase}" is given, but no rules`,
    undefined,
    {
      hint: "Name the Schematron files, or leave the phase out.",
    },
  );
}

export function checksOf(schemas: Schemas): Checks {
  const checks = LOADED.get(schemas);
  if (checks) return checks;
  throw new TypeError("Expected the schemas that `await loadSchemas()` gave");
}

/** Checks one document in one parse. An unreadable one is a diagnostic too. */
export async function checkDocument(
  schemas: Schemas,
  source: Source,
  settings: ValidationSettings,
  loader: MemoryLoader,
  { onProgress, onTraces }: CheckListeners = {},
): Promise<Diagnostic[]> {
  const checks = checksOf(schemas);
  const { ofSchemas, hasSchemas, ofRules } = checks;
  try {
    const document = await loader.stream(
      source,
      settings.followSchemaLocations,
    );
    const reading = onProgress ? withProgress(document, onProgress) : document;
    if (!ofRules) {
      return await (await ofSchemas()).check(reading, settings, loader);
    }
    const validator =
      hasSchemas || settings.followSchemaLocations || settings.doctype
        ? await ofSchemas()
        : undefined;
    return await ofRules.check(reading, settings, loader, validator, onTraces);
  } catch (thrown) {
    return [...diagnosticsOf(thrown)];
  }
}

function withProgress(
  document: StreamedDocument,
  onProgress: (bytesRead: number) => void,
): StreamedDocument {
  async function* counted(content: StreamedContent): AsyncGenerator<Content> {
    let read = 0;
    for await (const chunk of chunksOf(content)) {
      yield chunk;
      read += chunk.length;
      onProgress(read);
    }
  }
  return { ...document, open: () => counted(document.open()) };
}
