import {
  type Diagnostic,
  diagnosticsOf,
  warning,
} from "../diagnostics/diagnostic.ts";
import type { MemoryLoader, StreamedDocument } from "../io/memory-loader.ts";
import type { Source } from "../io/source.ts";
import type { Grammar } from "../validator/grammar.ts";
import { validateDocument } from "../validator/validate-document.ts";
import { chunksOf } from "../xml/chunks.ts";
import type { Content, StreamedContent } from "../xml/loader.ts";
import { loadOrFail, locate } from "../xml/locate.ts";
import { compileGrammar } from "../xsd/grammar/compile.ts";
import type { LoadOptions, ValidationSettings } from "./options/validation.ts";
import { findSchemas, loadFound, type SchemaSources } from "./schema-set.ts";

/** Checked schemas, ready for any number of documents. */
export interface Schemas {
  /** The target namespaces; the empty string stands for none. */
  readonly namespaces: readonly string[];
  /** The warnings that loading them gave. */
  readonly diagnostics: readonly Diagnostic[];
}

/** What stands behind a `Schemas`. */
interface Loaded extends SchemaSources {
  readonly grammar: Grammar;
  /** These schemas with those that hints name, by the hinted URLs. */
  readonly widened: Map<string, Promise<Compiled>>;
}

interface Compiled {
  /** Missing when any diagnostic is an error. */
  readonly schemas?: Schemas;
  readonly diagnostics: readonly Diagnostic[];
}

const LOADED = new WeakMap<Schemas, Loaded>();

export async function loadGrammar(
  sources: readonly Source[],
  options: LoadOptions,
  loader: MemoryLoader,
): Promise<Compiled> {
  try {
    return await compile(await findSchemas(sources, options, loader));
  } catch (thrown) {
    return { diagnostics: diagnosticsOf(thrown) };
  }
}

/** Streams one document through the validator. An unreadable one is a diagnostic too. */
export async function checkDocument(
  schemas: Schemas,
  source: Source,
  { maxErrors, followSchemaLocations }: ValidationSettings,
  loader: MemoryLoader,
  onProgress?: (bytesRead: number) => void,
): Promise<Diagnostic[]> {
  if (!LOADED.has(schemas)) {
    throw new TypeError("Expected the schemas that `await loadSchemas()` gave");
  }
  try {
    const document = await loader.stream(source, followSchemaLocations);
    const chosen: Compiled = followSchemaLocations
      ? await withHinted(schemas, document, loader)
      : { schemas, diagnostics: [] };
    if (!chosen.schemas) return [...chosen.diagnostics];
    const { file, base } = document;
    const found = await validateDocument(
      LOADED.get(chosen.schemas)!.grammar,
      onProgress ? withProgress(document.open(), onProgress) : document.open(),
      { file, base, loader, maxErrors },
    );
    return [...chosen.diagnostics, ...found];
  } catch (thrown) {
    return [...diagnosticsOf(thrown)];
  }
}

async function* withProgress(
  content: StreamedContent,
  onProgress: (bytesRead: number) => void,
): AsyncGenerator<Content> {
  let read = 0;
  for await (const chunk of chunksOf(content)) {
    yield chunk;
    onProgress(read += chunk.length);
  }
}

async function compile(sources: SchemaSources): Promise<Compiled> {
  const { schemas: set, diagnostics } = await loadFound(sources);
  if (!set) return { diagnostics };
  const namespaces = set.documents.filter(({ builtIn }) => !builtIn)
    .map(({ targetNamespace }) => targetNamespace);
  const schemas = { namespaces: [...new Set(namespaces)], diagnostics };
  const grammar = compileGrammar(set);
  LOADED.set(schemas, { ...sources, grammar, widened: new Map() });
  return { schemas, diagnostics };
}

/** Adds the schemas that a document hints at, for namespaces that have none. */
async function withHinted(
  schemas: Schemas,
  { file, base, open }: StreamedDocument,
  documentLoader: MemoryLoader,
): Promise<Compiled> {
  const loaded = LOADED.get(schemas)!;
  const { readSchemaHints } = await import("../validator/hints.ts");
  const hints = await readSchemaHints(open(), {
    file,
    base,
    loader: documentLoader,
  });
  const urls = new Set<string>();
  const unfollowed: Diagnostic[] = [];
  for (const { namespace, location, line, column } of hints) {
    if (schemas.namespaces.includes(namespace)) continue;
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
  if (urls.size === 0) return { schemas, diagnostics: unfollowed };
  const key = [...urls].join("\n");
  const widening = loaded.widened.get(key) ??
    compile({
      ...loaded,
      urls: [...loaded.urls, ...urls],
      loader: loaded.loader.offline(),
    });
  loaded.widened.set(key, widening);
  const { schemas: widened, diagnostics } = await widening;
  return {
    schemas: widened,
    diagnostics: widened ? unfollowed : [...unfollowed, ...diagnostics],
  };
}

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
