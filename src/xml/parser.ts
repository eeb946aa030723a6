import { fail } from "../diagnostics/diagnostic.ts";
import { chunksOf, isWhole, piecesOf } from "./chunks.ts";
import {
  decodeXml,
  normalizeLineEnds,
  withoutBom,
  XmlDecoder,
} from "./decode.ts";
import type { ExternalId, ExternalText } from "./dtd/dtd.ts";
import type { XmlHandler } from "./handler.ts";
import { MAX_ELEMENT_DEPTH, MAX_TOKEN_LENGTH } from "./limits.ts";
import type { Content, Loader, StreamedContent } from "./loader.ts";
import { loadOrFail } from "./locate.ts";
import { Input } from "./scanning/input.ts";
import { Scanner } from "./scanning/scanner.ts";
import type { NamespaceScope } from "./scope.ts";

export interface ParserOptions {
  /** The name that diagnostics show. */
  readonly file?: string;
  readonly maxDepth?: number;
}

/** Where `read` asks for external entities. Only `loader.resolve` can supply one. */
export interface EntitySource {
  readonly loader: Loader;
  /** The document's URL. */
  readonly base: string;
}

/** Scanning a cut-off token again is cheap up to this length. */
const SHORT_TOKEN = 4096;

/**
 * A streaming, namespace-aware parser that checks well-formedness. It throws a
 * `DiagnosticError` at the first fault, after which it must not be used.
 */
export class XmlParser {
  readonly #decoder: XmlDecoder;
  readonly #input: Input;
  readonly #scanner: Scanner;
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
    this.#scanner = new Scanner(this.#input, handler, maxDepth);
  }

  /** The line on which the current token starts. */
  get line(): number {
    return this.#scanner.line;
  }

  /** With `skipBlankText`, text starts at its first character that is not blank. */
  get column(): number {
    return this.#scanner.column;
  }

  /** The prefixes in scope at the current element. */
  get scope(): NamespaceScope {
    return this.#scanner.scope;
  }

  get unparsedEntities(): Set<string> {
    return this.#scanner.dtd.unparsedEntities;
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
  }

  /** Parses a whole document. */
  async read(content: StreamedContent, source?: EntitySource): Promise<void> {
    if (source?.loader.resolve) await this.#writeResolving(content, source);
    else if (isWhole(content)) this.write(content);
    else for await (const chunk of chunksOf(content)) this.write(chunk);
    this.end();
  }

  async #writeResolving(
    content: StreamedContent,
    source: EntitySource,
  ): Promise<void> {
    const { dtd } = this.#scanner;
    const supplyWanted = async (): Promise<void> => {
      while (dtd.wanted) {
        dtd.supply(await this.#fetchExternal(dtd.wanted, source));
        this.#scan();
      }
    };
    dtd.asksForExternals = true;
    for await (const chunk of chunksOf(content)) {
      this.write(chunk);
      await supplyWanted();
    }
    this.#flush();
    await supplyWanted();
  }

  async #fetchExternal(
    { systemId: location, publicId, base }: ExternalId,
    { loader, base: documentUrl }: EntitySource,
  ): Promise<ExternalText | undefined> {
    base ??= documentUrl;
    const url = await loader.resolve!({
      kind: "entity",
      location,
      publicId,
      base,
    });
    if (url === undefined) return undefined;
    const place = this.#input.placeAt(this.#input.position);
    const found = await loadOrFail(url, loader, place);
    const text = normalizeLineEnds(decodeXml(found.content, found.file));
    return { url: found.url, text: text.replace(/^<\?xml\s.*?\?>/s, "") };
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

    // Waiting until a long token has doubled keeps the rescanning linear.
    const input = this.#input;
    const unread = input.end - input.position;
    if (last || unread <= SHORT_TOKEN || this.#waiting.length >= unread) {
      this.#scan(!isText && this.#waiting === text ? decoder.utf8 : undefined);
    } else if (unread + this.#waiting.length > MAX_TOKEN_LENGTH) {
      this.#scan();
      if (input.position === 0) this.#failTooLong();
    }
    if (decoder.malformed) {
      decoder.failMalformed(input.placeAt(input.end));
    }
  }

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
      this.#input.placeAt(this.#input.position),
    );
  }
}
