// Checks documents against Schematron rules.
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.ts";
import type { MemoryLoader, StreamedDocument } from "../io/memory-loader.ts";
import { RULE_FILES } from "../io/search/file-types.ts";
import type { Source } from "../io/source.ts";
import {
  loadRules,
  type RuleTrace,
  type SchematronRules,
} from "../schematron/rules.ts";
import { TreeParser } from "../schematron/tree-parser.ts";
import type { LoadOptions, ValidationSettings } from "./options/validation.ts";
import type { SchemaCheck } from "./schema-check.ts";
import { catalogOf, failNoSources, urlsOf } from "./sources.ts";

const DEFAULT_MAX_ERRORS = 100;

/** Finds and loads the Schematron files. Throws a DiagnosticError. */
export async function loadRuleCheck(
  sources: readonly Source[],
  { catalogs, phase }: LoadOptions,
  loader: MemoryLoader,
): Promise<RuleCheck> {
  const catalog = await catalogOf(catalogs, loader);
  const urls = await urlsOf(sources, loader, RULE_FILES, catalog);
  if (urls.length === 0) failNoSources("Schematron rules");
  const documentLoader = loader.offline();
  return new RuleCheck(
    await loadRules(urls, { loader, documentLoader, catalog, phase }),
  );
}

export class RuleCheck {
  constructor(readonly rules: SchematronRules) {}

  /**
   * Checks a document against the schemas, if there is a validator, and then
   * against the rules, in one parse: the validator is given a `TreeParser`,
   * which also builds the tree that the rules need. The rules run only if the
   * document was read to its end. `onTraces` is told which rules fired.
   */
  async check(
    document: StreamedDocument,
    settings: ValidationSettings,
    loader: MemoryLoader,
    validator: SchemaCheck | undefined,
    onTraces?: (traces: readonly RuleTrace[]) => void,
  ): Promise<Diagnostic[]> {
    const { file, base } = document;
    let parser: TreeParser | undefined;
    const found = await validator?.check(
      document,
      settings,
      loader,
      (handler, options) => {
        parser = new TreeParser(handler, options, base);
        return parser;
      },
    );
    if (!found) {
      parser = new TreeParser(undefined, { file }, base);
      await parser.read(document.open(), { loader, base });
    }
    if (!parser?.hasEnded) {
      if (found && hasErrors(found)) return found;
      throw new Error("The validator neither read the document nor refused it");
    }
    const limit = settings.maxErrors ?? DEFAULT_MAX_ERRORS;
    const { diagnostics, traces } = await this.rules.check(
      parser.finish(),
      limit,
    );
    onTraces?.(traces);
    return [...found ?? [], ...diagnostics];
  }
}
