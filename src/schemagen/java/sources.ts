import {
  type Diagnostic,
  DiagnosticError,
} from "../../diagnostics/diagnostic.ts";
import { decodeText } from "../../xml/decode.ts";
import {
  type LoadedDocument,
  type Loader,
  LoadError,
} from "../../xml/loader.ts";
import { loadOrFail } from "../../xml/locate.ts";
import { attempt } from "../attempt.ts";
import type { SchemagenOptions } from "../options.ts";
import type { CompilationUnit } from "./syntax/declarations.ts";
import { loadParser, parseJava } from "./syntax/parser.ts";

type Parse = (source: string, file?: string) => CompilationUnit;

/** The parsed sources of one run, to which `sourcePath` adds on demand. */
export class JavaSources {
  readonly units: CompilationUnit[] = [];
  readonly lookedUp: CompilationUnit[] = [];
  readonly #tried = new Set<string>();
  readonly #identities = new Set<string>();

  private constructor(
    readonly parse: Parse,
    readonly loader: Loader,
    readonly options: SchemagenOptions,
  ) {}

  /** Throws the faults of all files together. */
  static async read(
    urls: readonly string[],
    loader: Loader,
    options: SchemagenOptions,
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

  /** Looks for classes on `sourcePath`. True when one was found. */
  async lookUp(classNames: Iterable<string>): Promise<boolean> {
    const found: LoadedDocument[] = [];
    for (const name of classNames) {
      if (this.#tried.has(name)) continue;
      this.#tried.add(name);
      const document = await this.#find(name);
      if (document) found.push(document);
    }
    const before = this.lookedUp.length;
    this.#parseAll(found, this.lookedUp);
    return this.lookedUp.length > before;
  }

  async #find(className: string): Promise<LoadedDocument | undefined> {
    const path = className.split(".").map(encodeURIComponent).join("/");
    for (const root of this.options.sourcePath ?? []) {
      const url = `${folderUrl(root)}${path}.java`;
      const isMissing = await this.loader.load(url).then(
        () => false,
        (thrown) => thrown instanceof LoadError && thrown.reason === "missing",
      );
      if (!isMissing) return loadOrFail(url, this.loader);
    }
    return undefined;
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

function folderUrl(root: string): string {
  if (!root.startsWith("jar:") && /\.(jar|zip)$/i.test(root)) {
    return `jar:${root}!/`;
  }
  return root.endsWith("/") ? root : `${root}/`;
}
