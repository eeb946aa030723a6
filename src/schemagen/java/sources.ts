import {
  type Diagnostic,
  DiagnosticError,
  diagnosticsOf,
} from "../../diagnostics/diagnostic.ts";
import { decodeText } from "../../xml/decode.ts";
import type { LoadedDocument } from "../../xml/loader.ts";
import { loadOrFail } from "../../xml/locate.ts";
import type { SchemagenSettings } from "../options.ts";
import type { ConfigFiles } from "./lombok/config-files.ts";
import { type ListingLoader, SearchPath } from "./search-path.ts";
import type { CompilationUnit } from "./syntax/declarations.ts";
import { loadParser, mentionsLombok, parseJava } from "./syntax/parser.ts";

/** `sourcePath` and `classpath` hold URLs here. */
export interface JavaReadOptions extends SchemagenSettings {
  /** Jars and folders with the sources or class files of what the sources refer to. */
  readonly classpath?: readonly string[];
}

/** The codes of the diagnostics that say that a class was not found. */
const NOT_FOUND = new Set([
  "unknown-type",
  "unknown-constant",
  "lombok-delegate",
]);

type Parse = (source: string, file?: string) => CompilationUnit;

/**
 * The parsed Java files that schemas are derived from. A class that they refer
 * to is loaded on demand from the search paths, `sourcePath` and `classpath`.
 */
export class JavaSources {
  /** The files that the user named. */
  readonly units: CompilationUnit[] = [];
  /** The sources and class files that were found on the search paths. */
  readonly lookedUp: CompilationUnit[] = [];
  readonly warnings: Diagnostic[] = [];
  /** The names of the classes that have been looked for. */
  readonly #tried = new Set<string>();
  /** The files parsed so far, so that one reached by two URLs counts once. */
  readonly #identities = new Set<string>();
  readonly #sourcePath: SearchPath;
  readonly #classpath: SearchPath;
  #configFiles: ConfigFiles | undefined;

  private constructor(
    readonly parse: Parse,
    readonly loader: ListingLoader,
    readonly options: JavaReadOptions,
  ) {
    this.#sourcePath = new SearchPath(options.sourcePath ?? [], loader);
    this.#classpath = new SearchPath(options.classpath ?? [], loader);
  }

  /** Loads and parses the sources. Throws the errors of all files together. */
  static async read(
    urls: readonly string[],
    loader: ListingLoader,
    options: JavaReadOptions,
  ): Promise<JavaSources> {
    const [parser, documents] = await Promise.all([
      loadParser(),
      Promise.all(urls.map((url) => loadOrFail(url, loader))),
    ]);
    const parse: Parse = (source, file) => parseJava(parser, source, file);
    const sources = new JavaSources(parse, loader, options);
    await sources.#parseAll(documents, sources.units);
    return sources;
  }

  /** Looks for classes on the search paths. True when one was found. */
  async lookUp(classNames: Iterable<string>): Promise<boolean> {
    const before = this.lookedUp.length;
    const found: LoadedDocument[] = [];
    for (const name of classNames) {
      if (this.#tried.has(name)) continue;
      this.#tried.add(name);
      const path = name.replaceAll(".", "/");
      // A source wins, since it has the Javadoc and is never out of date.
      const source = await this.#sourcePath.find(`${path}.java`) ??
        await this.#classpath.find(`${path}.java`);
      if (source) found.push(source);
      else await this.#lookUpCompiled(path);
    }
    await this.#parseAll(found, this.lookedUp);
    return this.lookedUp.length > before;
  }

  /**
   * Where a class was not found, adds a hint that lists the entries of the
   * search paths that are missing or empty, since they are a likely cause.
   */
  async withMissingRoots(diagnostics: Diagnostic[]): Promise<Diagnostic[]> {
    if (!diagnostics.some(({ code }) => NOT_FOUND.has(code))) {
      return diagnostics;
    }
    const missing = [
      ...await this.#sourcePath.emptyRoots(),
      ...await this.#classpath.emptyRoots(),
    ].map((url) =>
      decodeURIComponent(url.replace(/^file:\/\/(\/(?=\w:))?/, ""))
    );
    if (missing.length === 0) return diagnostics;
    const note = `It was looked for in these, which are missing or empty: ${
      missing.join(", ")
    }.`;
    return diagnostics.map((one) =>
      NOT_FOUND.has(one.code) ? { ...one, hint: `${note} ${one.hint}` } : one
    );
  }

  async #lookUpCompiled(name: string): Promise<void> {
    if (this.#classpath.roots.length === 0) return;
    const { loadCompiledUnit } = await import("./compiled/load-unit.ts");
    const find = (path: string) => this.#classpath.find(path);
    const unit = await loadCompiledUnit(name, find);
    if (unit) this.lookedUp.push(unit);
  }

  async #parseAll(
    documents: LoadedDocument[],
    units: CompilationUnit[],
  ): Promise<void> {
    const faults: Diagnostic[] = [];
    for (const document of documents) {
      if (this.#identities.has(document.identity)) continue;
      this.#identities.add(document.identity);
      try {
        units.push(await this.#parse(document));
      } catch (thrown) {
        faults.push(...diagnosticsOf(thrown));
      }
    }
    if (faults.length > 0) throw new DiagnosticError(faults);
  }

  async #parse(
    { content, file, url }: LoadedDocument,
  ): Promise<CompilationUnit> {
    const text = decodeText(
      content,
      file,
      this.options.encoding,
      "Save the file as UTF-8, or name its real encoding in the `encoding` option.",
    );
    const unit = this.parse(text, file);
    // No setting changes what JAXB sees of a class that does not use Lombok.
    if (!mentionsLombok(text)) return unit;
    const { expandLombok } = await import("./lombok/expand.ts");
    const { ConfigFiles } = await import("./lombok/config-files.ts");
    this.#configFiles ??= new ConfigFiles(this.loader, this.warnings);
    return expandLombok(unit, await this.#configFiles.configFor(url));
  }
}
