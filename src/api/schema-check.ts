// Checks documents against schemas.
import {
  type Diagnostic,
  DiagnosticError,
  diagnosticsOf,
  warning,
} from "../diagnostics/diagnostic.ts";
import type { DtdFile } from "../dtd/read.ts";
import type { MemoryLoader, StreamedDocument } from "../io/memory-loader.ts";
import type { Source } from "../io/source.ts";
import type { Grammar } from "../validator/grammar.ts";
import {
  type DocumentValidationOptions,
  validateDocument,
} from "../validator/validate-document.ts";
import { loadOrFail, locate } from "../xml/locate.ts";
import { compileGrammar } from "../xsd/grammar/compile.ts";
import type { LoadOptions, ValidationSettings } from "./options/validation.ts";
import {
  findSchemas,
  loadXmlSchemas,
  type SchemaSources,
} from "./schema-set.ts";

/** Finds, loads and compiles the schemas and DTDs. Throws a DiagnosticError. */
export async function loadSchemaCheck(
  sources: readonly Source[],
  options: LoadOptions,
  loader: MemoryLoader,
): Promise<SchemaCheck> {
  const found = await findSchemas(sources, options, loader);
  if (found.dtdUrls.length === 0) return await compile(found);
  const { loadDtds } = await import("./dtd-sources.ts");
  const { dtds, diagnostics } = await loadDtds(found.dtdUrls, found, "error");
  if (!dtds) throw new DiagnosticError(diagnostics);
  return await compile(found, dtds);
}

async function compile(
  sources: SchemaSources,
  dtds: readonly DtdFile[] = [],
): Promise<SchemaCheck> {
  const { schemas: set, diagnostics } = await loadXmlSchemas(sources);
  if (!set) throw new DiagnosticError(diagnostics);
  const namespaces = set.documents.filter(({ builtIn }) => !builtIn)
    .map(({ targetNamespace }) => targetNamespace);
  return new SchemaCheck(
    sources,
    compileGrammar(set),
    [...new Set(namespaces)],
    diagnostics,
    dtds,
  );
}

/**
 * Loaded XML Schemas and DTDs, ready to check any number of documents.
 * `grammar` is the XML Schemas, compiled for the validator.
 */
export class SchemaCheck {
  /**
   * Caches the checks that add the schemas from a document's
   * `xsi:schemaLocation` to these. The key is the list of added URLs.
   */
  readonly widened: Map<string, Promise<SchemaCheck>> = new Map();

  constructor(
    readonly sources: SchemaSources,
    readonly grammar: Grammar,
    readonly namespaces: readonly string[],
    /** The warnings that loading gave. */
    readonly diagnostics: readonly Diagnostic[],
    readonly dtds: readonly DtdFile[],
  ) {}

  /**
   * Streams one document through the validator. `createParser` lets the caller
   * supply the parser, so that Schematron can build its tree in the same pass.
   */
  async check(
    document: StreamedDocument,
    settings: ValidationSettings,
    loader: MemoryLoader,
    createParser?: DocumentValidationOptions["createParser"],
  ): Promise<Diagnostic[]> {
    if (!settings.doctype && this.dtds.length === 0) {
      return await this.checkXsd(document, settings, loader, { createParser });
    }
    const { checkWithDtds } = await import("./dtd-check.ts");
    return await checkWithDtds(this, document, settings, loader, createParser);
  }

  async checkXsd(
    document: StreamedDocument,
    { maxErrors, followSchemaLocations }: ValidationSettings,
    loader: MemoryLoader,
    { createParser, entities }: Pick<
      DocumentValidationOptions,
      "createParser" | "entities"
    >,
  ): Promise<Diagnostic[]> {
    const { chosen, diagnostics } = followSchemaLocations
      ? await withHinted(this, document, { loader, entities })
      : { chosen: this, diagnostics: [] };
    if (!chosen) return [...diagnostics];
    const { file, base } = document;
    const options = { file, base, loader, maxErrors, createParser, entities };
    const found = await validateDocument(
      chosen.grammar,
      document.open(),
      options,
    );
    return [...diagnostics, ...found];
  }
}

/**
 * Adds the schemas that a document names in `xsi:schemaLocation`, for
 * namespaces that have none. `chosen` is the check to use, and is missing if
 * those schemas have errors.
 */
async function withHinted(
  check: SchemaCheck,
  { file, base, open }: StreamedDocument,
  reading: Pick<DocumentValidationOptions, "loader" | "entities">,
): Promise<{ chosen?: SchemaCheck; diagnostics: readonly Diagnostic[] }> {
  const loaded = check.sources;
  const { readSchemaHints } = await import("../validator/hints.ts");
  const hints = await readSchemaHints(open(), {
    file,
    base,
    ...reading,
  });
  const urls = new Set<string>();
  const unfollowed: Diagnostic[] = [];
  for (const { namespace, location, line, column } of hints) {
    if (check.namespaces.includes(namespace)) continue;
    const reference = { kind: "schema", namespace, location, base } as const;
    const url = await locate(reference, loaded.loader, loaded.catalog) ?? "";
    const fault = await faultOf(url, loaded.loader);
    if (fault === undefined) urls.add(url);
    else {
      const message = `The hint ${location} is not followed: ${fault}`;
      unfollowed.push(
        warning("unfollowed-hint", message, { file, line, column }, {
          hint: "Name a copy among the schemas, or map it in a catalog.",
        }),
      );
    }
  }
  if (urls.size === 0) return { chosen: check, diagnostics: unfollowed };
  const key = [...urls].join("\n");
  const widening = check.widened.get(key) ??
    compile({
      ...loaded,
      urls: [...loaded.urls, ...urls],
      loader: loaded.loader.offline(),
    });
  check.widened.set(key, widening);
  try {
    return { chosen: await widening, diagnostics: unfollowed };
  } catch (thrown) {
    return { diagnostics: [...unfollowed, ...diagnosticsOf(thrown)] };
  }
}

/** Why the URL cannot be read without the network, or undefined if it can. */
async function faultOf(
  url: string,
  loader: MemoryLoader,
): Promise<string | undefined> {
  try {
    await loadOrFail(url, loader.offline());
  } catch (thrown) {
    return diagnosticsOf(thrown)[0].message;
  }
}
