import {
  type Diagnostic,
  diagnosticsOf,
  warning,
} from "../diagnostics/diagnostic.ts";
import { readChunks, statusOf } from "../io/files.ts";
import type { FileLoader } from "../io/loader.ts";
import { fromFileUrl } from "../io/locations.ts";
import { isInMemory, type Source } from "../io/source.ts";
import type { Grammar } from "../validator/grammar.ts";
import { validateDocument } from "../validator/validate-document.ts";
import type { Catalog } from "../xml/catalog.ts";
import { chunksOf, wholeOf } from "../xml/chunks.ts";
import type { Content, StreamedContent } from "../xml/loader.ts";
import { loadOrFail, locate } from "../xml/locate.ts";
import { compileGrammar } from "../xsd/grammar/compile.ts";
import { loadSchemaSet } from "../xsd/load.ts";
import { catalogOf, urlsOf } from "./sources.ts";
import type { LoadOptions, ValidationSettings } from "./validation-options.ts";

/** Checked schemas, ready for any number of documents. */
export interface Schemas {
  /** The target namespaces; the empty string stands for none. */
  readonly namespaces: readonly string[];
  /** The warnings that loading them gave. */
  readonly diagnostics: readonly Diagnostic[];
}

/** What stands behind a `Schemas`. */
interface Loaded {
  readonly grammar: Grammar;
  readonly urls: readonly string[];
  readonly loader: FileLoader;
  readonly catalog: Catalog | undefined;
  readonly lax: boolean | undefined;
  /** These schemas with those that hints name, by the hinted URLs. */
  readonly widened: Map<string, Promise<Outcome>>;
}

interface Outcome {
  /** Missing when any diagnostic is an error. */
  readonly schemas?: Schemas;
  readonly diagnostics: readonly Diagnostic[];
}

interface Document {
  readonly file: string;
  readonly base: string;
  open(): StreamedContent;
}

const LOADED = new WeakMap<Schemas, Loaded>();

export async function loadGrammar(
  sources: readonly Source[],
  { catalogs, laxSchemaValidation: lax }: LoadOptions,
  loader: FileLoader,
): Promise<Outcome> {
  try {
    const urls = await urlsOf(sources, loader, /\.xsd$/i);
    const catalog = await catalogOf(catalogs, loader);
    return await compile(urls, { loader, catalog, lax });
  } catch (thrown) {
    return { diagnostics: diagnosticsOf(thrown) };
  }
}

/** Streams one document through the validator. An unreadable one is a diagnostic too. */
export async function checkDocument(
  schemas: Schemas,
  source: Source,
  { maxErrors, followSchemaLocations }: ValidationSettings,
  loader: FileLoader,
  onProgress?: (bytesRead: number) => void,
): Promise<Diagnostic[]> {
  if (!LOADED.has(schemas)) {
    throw new TypeError("Expected the schemas that `await loadSchemas()` gave");
  }
  try {
    const document = await documentOf(source, loader, followSchemaLocations);
    const chosen: Outcome = followSchemaLocations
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

async function compile(
  urls: readonly string[],
  options: Pick<Loaded, "loader" | "catalog" | "lax">,
): Promise<Outcome> {
  const { schemas: set, diagnostics } = await loadSchemaSet(urls, options);
  if (!set) return { diagnostics };
  const namespaces = set.documents.filter(({ builtIn }) => !builtIn)
    .map(({ targetNamespace }) => targetNamespace);
  const schemas = { namespaces: [...new Set(namespaces)], diagnostics };
  const grammar = compileGrammar(set);
  LOADED.set(schemas, { ...options, grammar, urls, widened: new Map() });
  return { schemas, diagnostics };
}

async function documentOf(
  source: Source,
  loader: FileLoader,
  readTwice = false,
): Promise<Document> {
  const base = loader.urlOf(source);
  if (isInMemory(source)) {
    const content = readTwice ? await wholeOf(source.content) : source.content;
    return { file: source.systemId, base, open: () => content };
  }
  const path = fromFileUrl(base);
  if (path !== undefined && statusOf(path)?.kind === "file") {
    return { file: path, base, open: () => readChunks(path) };
  }
  const { file, content } = await loadOrFail(base, loader);
  return { file, base, open: () => content };
}

/** Adds the schemas that a document hints at, for namespaces that have none. */
async function withHinted(
  schemas: Schemas,
  { file, base, open }: Document,
  documentLoader: FileLoader,
): Promise<Outcome> {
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
    compile([...loaded.urls, ...urls], {
      ...loaded,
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
  loader: FileLoader,
): Promise<string | undefined> {
  try {
    await loadOrFail(url, loader.offline());
  } catch (thrown) {
    return diagnosticsOf(thrown)[0].message;
  }
}
