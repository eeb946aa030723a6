import {
  type Diagnostic,
  DiagnosticError,
} from "../../diagnostics/diagnostic.ts";
import { decodeText } from "../../xml/decode.ts";
import type { LoadedDocument } from "../../xml/loader.ts";
import { loadOrFail } from "../../xml/locate.ts";
import { attempt } from "../attempt.ts";
import type { SchemagenOptions } from "../options.ts";
import { type ListingLoader, SearchPath } from "./search-path.ts";
import type { CompilationUnit } from "./syntax/declarations.ts";
import { loadParser, parseJava } from "./syntax/parser.ts";

/** `sourcePath` and `classpath` hold URLs here. */
export interface JavaReadOptions extends SchemagenOptions {
  /** Jars and folders with the sources or class files of what the sources refer to. */
  readonly classpath?: readonly string[];
}

type Parse = (source: string, file?: string) => CompilationUnit;

/** The parsed sources of one run, to which `sourcePath` and `classpath` add on demand. */
export class JavaSources {
  readonly units: CompilationUnit[] = [];
  readonly lookedUp: CompilationUnit[] = [];
  readonly #tried = new Set<string>();
  readonly #identities = new Set<string>();
  readonly #sourcePath: SearchPath;
  readonly #classpath: SearchPath;

  private constructor(
    readonly parse: Parse,
    loader: ListingLoader,
    readonly options: JavaReadOptions,
  ) {
    this.#sourcePath = new SearchPath(options.sourcePath ?? [], loader);
    this.#classpath = new SearchPath(options.classpath ?? [], loader);
  }

  /** Throws the faults of all files together. */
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
    sources.#parseAll(documents, sources.units);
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
    this.#parseAll(found, this.lookedUp);
    return this.lookedUp.length > before;
  }

  async #lookUpCompiled(name: string): Promise<void> {
    if (this.#classpath.roots.length === 0) return;
    const { loadCompiledUnit } = await import("./compiled/load-unit.ts");
    const find = (path: string) => this.#classpath.find(path);
    const unit = await loadCompiledUnit(name, find);
    if (unit) this.lookedUp.push(unit);
  }

  #parseAll(documents: LoadedDocument[], units: CompilationUnit[]): void {
    const faults: Diagnostic[] = [];
    for (const { content, file, identity } of documents) {
      if (this.#identities.has(identity)) continue;
      this.#identities.add(identity);
      attempt(
        faults,
        () =>
          units.push(
            this.parse(decodeText(content, file, this.options.encoding), file),
          ),
      );
    }
    if (faults.length > 0) throw new DiagnosticError(faults);
  }
}
