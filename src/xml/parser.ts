import {
  DiagnosticError,
  fail,
  type Place,
  related,
} from "../diagnostics/diagnostic.ts";
import { chunksOf, isWhole, piecesOf } from "./chunks.ts";
import { withoutBom, XmlDecoder } from "./decode.ts";
import type { AttributeType, SubsetChooser } from "./dtd/declarations.ts";
import { Dtd } from "./dtd/dtd.ts";
import type { EntitySource } from "./dtd/external.ts";
import type { ValidityObserver } from "./dtd/observer.ts";
import type { XmlHandler } from "./handler.ts";
import { MAX_ELEMENT_DEPTH, MAX_TOKEN_LENGTH } from "./limits.ts";
import type { Content, StreamedContent } from "./loader.ts";
import { Input } from "./scanning/input.ts";
import { ScannedNameTable } from "./scanning/scanned-name.ts";
import { Scanner } from "./scanning/scanner.ts";
import type { NamespaceScope } from "./scope.ts";

export interface ParserOptions {
  /** The name that diagnostics show. */
  readonly file?: string;
  readonly maxDepth?: number;
  /**
   * The compiled schema that the handler works from, used only as a key.
   * Parsers with the same one reuse the name objects of earlier ones, and so
   * also what their handlers cached in each name's `slot`.
   */
  readonly grammar?: object;
  /**
   * Receives what validation against a DTD needs beyond the handler's events.
   */
  readonly observer?: ValidityObserver;
  /** Gives a DTD to use in place of the document's external subset. */
  readonly chooseSubset?: SubsetChooser;
}

export type { EntitySource };

/** Scanning a cut-off token again is cheap up to this length. */
const SHORT_TOKEN = 4096;

/**
 * A streaming, namespace-aware parser that checks well-formedness. It throws a
 * `DiagnosticError` at the first fault, after which it must not be used.
 */
export class XmlParser {
  readonly dtd: Dtd;
  readonly #decoder: XmlDecoder;
  readonly #input: Input;
  readonly #scanner: Scanner;
  readonly #grammar: object | undefined;
  /** Text that has not been given to the scanner yet. */
  #waiting = "";
  /** A high surrogate, whose other half is in the next chunk. */
  #held = "";
  #atStart = true;
  #readsBytes = false;

  constructor(handler: XmlHandler, options: ParserOptions = {}) {
    const { file, maxDepth = MAX_ELEMENT_DEPTH } = options;
    this.#decoder = new XmlDecoder(file);
    this.#input = new Input(file);
    this.dtd = new Dtd(this.#input, options.observer, options.chooseSubset);
    this.#grammar = options.grammar;
    const names = ScannedNameTable.take(options.grammar);
    this.#scanner = new Scanner(
      this.#input,
      handler,
      maxDepth,
      this.dtd,
      names,
    );
  }

  /**
   * The name of the file being read: the document's, or with an observer that
   * of the current external entity.
   */
  get file(): string | undefined {
    return this.#scanner.file;
  }

  /** Where the document's own current token starts, also while an entity is read. */
  get placeInDocument(): Place {
    return this.#input.placeAt(this.#input.position);
  }

  /** The line on which the current token starts. */
  get line(): number {
    return this.#scanner.line;
  }

  /**
   * The column at which the current token starts. With `skipBlankText`, text
   * starts at its first character that is not blank.
   */
  get column(): number {
    return this.#scanner.column;
  }

  /** The prefixes in scope at the current element. */
  get scope(): NamespaceScope {
    return this.#scanner.scope;
  }

  get unparsedEntities(): ReadonlySet<string> {
    return this.dtd.declarations.unparsedEntities;
  }

  /** The type that the DTD gives an attribute. Both names are as written. */
  declaredAttributeType(
    element: string,
    attribute: string,
  ): AttributeType | undefined {
    const declared = this.dtd.declarations.attributes.get(element);
    return declared?.byName.get(attribute)?.type;
  }

  /** While true, text that is all white space is not reported. */
  get skipBlankText(): boolean {
    return this.#scanner.skipBlankText;
  }

  set skipBlankText(skip: boolean) {
    this.#scanner.skipBlankText = skip;
  }

  /** Parses the next part of the document, which may be cut anywhere. */
  write(chunk: Content): void {
    for (const piece of piecesOf(chunk)) this.#accept(piece, false);
  }

  end(): void {
    this.#flush();
    this.#scanner.scan(this.#input, true);
    this.#scanner.finish();
    if (!this.#grammar) return;
    this.#scanner.table.handOn(this.#grammar, this.#input.charactersRead);
  }

  /** Parses a whole document. */
  async read(content: StreamedContent, source?: EntitySource): Promise<void> {
    if (source?.load || source?.loader.resolve) {
      return await this.#readResolving(content, source);
    }
    if (isWhole(content)) this.write(content);
    else for await (const chunk of chunksOf(content)) this.write(chunk);
    this.end();
  }

  async #readResolving(
    content: StreamedContent,
    source: EntitySource,
  ): Promise<void> {
    this.dtd.source = source;
    this.dtd.chooseSubset ??= source.chooseSubset;
    try {
      for await (const chunk of chunksOf(content)) {
        this.write(chunk);
        await this.#finishDoctype();
      }
      this.#flush();
      await this.#finishDoctype();
      this.end();
    } catch (thrown) {
      throw thrown instanceof DiagnosticError
        ? this.#withReferringDocument(thrown)
        : thrown;
    }
  }

  async #finishDoctype(): Promise<void> {
    if (!this.dtd.resume) return;
    await this.dtd.resume();
    this.#scan();
  }

  /** A fault inside a DTD or an entity also names the document that read it. */
  #withReferringDocument(thrown: DiagnosticError): DiagnosticError {
    const place = this.placeInDocument;
    const [first, ...others] = thrown.diagnostics;
    if (first.file === place.file) return thrown;
    const places = [
      ...first.related ?? [],
      related("It is read from here", place),
    ];
    return new DiagnosticError([{ ...first, related: places }, ...others]);
  }

  #flush(): void {
    this.#accept(this.#readsBytes ? new Uint8Array() : "", true);
    this.#readsBytes = false;
  }

  #accept(piece: Content, last: boolean): void {
    const decoder = this.#decoder;
    const isText = typeof piece === "string";
    this.#readsBytes ||= !isText;
    const text = isText ? piece : decoder.decode(piece, last);
    last ||= decoder.malformed;
    this.#waiting += this.#wholeCharacters(text, last);

    // A cut-off token is scanned again from its start. So a long one is retried
    // only when its text has doubled, which keeps the total time linear.
    const input = this.#input;
    const unread = input.end - input.position;
    if (unread + this.#waiting.length > MAX_TOKEN_LENGTH) {
      this.#scan();
      if (input.position === 0) this.#failTooLong();
    } else if (
      last || unread <= SHORT_TOKEN || this.#waiting.length >= unread
    ) {
      this.#scan(!isText && this.#waiting === text ? decoder.utf8 : undefined);
    }
    if (decoder.malformed) {
      decoder.failMalformed(input.placeAt(input.end));
    }
  }

  /** Drops a leading byte-order mark, and holds back half a surrogate pair. */
  #wholeCharacters(more: string, last: boolean): string {
    let text = this.#held + more;
    if (text === "") return text;
    if (this.#atStart) text = withoutBom(text);
    this.#atStart = false;
    const final = text.charCodeAt(text.length - 1);
    const holds = !last && (final & 0xfc00) === 0xd800;
    this.#held = holds ? text.slice(-1) : "";
    return holds ? text.slice(0, -1) : text;
  }

  #scan(utf8?: Uint8Array): void {
    this.#input.append(this.#waiting, utf8);
    this.#waiting = "";
    this.#scanner.scan(this.#input, false);
  }

  #failTooLong(): never {
    fail(
      "limit-exceeded",
      `This tag or text is longer than the limit of ${MAX_TOKEN_LENGTH} characters`,
      this.placeInDocument,
    );
  }
}
