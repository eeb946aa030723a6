/**
 * Reads DTD files apart from any document, with their modules: the external
 * entities that they load.
 */
import {
  type Diagnostic,
  diagnosticsOf,
  error,
  hasErrors,
} from "../diagnostics/diagnostic.ts";
import type { DtdDeclarations } from "../xml/dtd/declarations.ts";
import { Dtd } from "../xml/dtd/dtd.ts";
import { externalTextOf } from "../xml/dtd/external.ts";
import { readExternalSubset } from "../xml/dtd/subsets.ts";
import type { LoadedDocument } from "../xml/loader.ts";
import { loadOrFail } from "../xml/locate.ts";
import { checkDeclarations, readingObserver } from "./constraints.ts";
import { type EntityAccess, EntityLoader } from "./entity-loader.ts";

/** A DTD that the user named. */
export interface DtdFile extends Omit<LoadedDocument, "content"> {
  readonly declarations: DtdDeclarations;
  /** The external entities that it declares and that could be read. */
  readonly moduleUrls: readonly string[];
}

export interface DtdOptions extends Omit<EntityAccess, "mayRead"> {
  /** How to report a broken validity constraint. The default is "error". */
  readonly violations?: Diagnostic["severity"] | "ignored";
}

export interface DtdResult {
  /** Undefined when any diagnostic is an error. */
  readonly dtds: readonly DtdFile[] | undefined;
  readonly diagnostics: Diagnostic[];
}

/** A DTD file, read as the external subset of a document would be. */
export interface Subset {
  readonly declarations: DtdDeclarations;
  /** What the reader found invalid. The declarations are not checked yet. */
  readonly faults: readonly Diagnostic[];
}

interface ReadAttempt {
  readonly dtd?: DtdFile;
  readonly diagnostics: readonly Diagnostic[];
  /** Equal for all URLs that lead to the file. Missing if it did not load. */
  readonly identity?: string;
  /** The URL of each module that was loaded, by its identity. */
  readonly modules: ReadonlyMap<string, string>;
}

/** What the DTD reader is told of the document, when there is none. */
const NO_DOCUMENT = {
  charactersRead: 0,
  declaresXml11: false,
  declaresStandalone: false,
};

/** Rejects with a `DiagnosticError` when the DTD is malformed. */
export async function readSubset(
  file: LoadedDocument,
  entities: EntityLoader,
): Promise<Subset> {
  const faults: Diagnostic[] = [];
  const dtd = new Dtd(NO_DOCUMENT, readingObserver((one) => faults.push(one)));
  const { access: { loader }, base, load } = entities;
  dtd.source = { loader, base, load };
  dtd.read(readExternalSubset(externalTextOf(file, false), dtd));
  // The reader pauses when it must load a module, and `resume` finishes it.
  await dtd.resume?.();
  return { declarations: dtd.declarations, faults };
}

/**
 * Reads each DTD. A file that another one reads as a module is left out, so
 * that the user can name a whole folder.
 */
export async function readDtds(
  urls: readonly string[],
  options: DtdOptions,
): Promise<DtdResult> {
  const attempts: ReadAttempt[] = [];
  for (const url of urls) {
    const attempt = await readDtd(url, options);
    const { identity } = attempt;
    if (identity && attempts.some((one) => one.identity === identity)) continue;
    attempts.push(attempt);
  }
  const outermost = attempts.filter(({ identity = "" }) =>
    !attempts.some(({ modules }) => modules.has(identity))
  );
  const kept = outermost.length > 0 ? outermost : attempts;
  const diagnostics = kept.flatMap((attempt) => attempt.diagnostics);
  const dtds = kept.flatMap(({ dtd }) => dtd ?? []);
  if (hasErrors(diagnostics)) return { dtds: undefined, diagnostics };
  const useful = dtds.filter(({ declarations }) =>
    declarations.elements.length
  );
  if (useful.length > 0) return { dtds: useful, diagnostics };
  const empty = error("not-a-schema", "This DTD declares no element", dtds[0], {
    hint: "Name the DTD that a document's DOCTYPE refers to.",
  });
  return { dtds: undefined, diagnostics: [...diagnostics, empty] };
}

async function readDtd(url: string, options: DtdOptions): Promise<ReadAttempt> {
  const { violations = "error" } = options;
  const entities = new EntityLoader(options, url);
  const modules = entities.loaded;
  let identity: string | undefined;
  try {
    const loaded = await loadOrFail(url, options.loader);
    identity = loaded.identity;
    const { declarations, faults } = await readSubset(loaded, entities);
    const diagnostics = [...faults, ...checkDeclarations(declarations)]
      .flatMap((fault) => {
        // This always stays an error: without the entity, the DTD is
        // incomplete.
        if (fault.code === "undeclared-entity") return fault;
        return violations === "ignored"
          ? []
          : { ...fault, severity: violations };
      });
    const dtd = {
      url: loaded.url,
      file: loaded.file,
      identity,
      declarations,
      moduleUrls: [...modules.values()],
    };
    return { dtd, diagnostics, identity, modules };
  } catch (thrown) {
    return { diagnostics: diagnosticsOf(thrown), identity, modules };
  }
}
