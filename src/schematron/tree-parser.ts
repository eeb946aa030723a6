/**
 * Lets a streaming validator and Schematron rules share one parse. The
 * validator gets the events, as the `other` handler, and the rules get a tree.
 */
import type { XmlHandler } from "../xml/handler.ts";
import { type ParserOptions, XmlParser } from "../xml/parser.ts";
import { XPathTreeBuilder } from "../xpath/tree/builder.ts";
import type { XPathNode } from "../xpath/tree/node.ts";

const NOT_BLANK = /[^ \t\r\n]/;

/**
 * A parser that also builds the document's tree. A handler sets `skipBlankText`
 * to be spared texts that are only white space. The tree needs them all, so the
 * setting is applied here, for the other handler alone.
 */
export class TreeParser extends XmlParser {
  readonly #builder: XPathTreeBuilder;
  #skipsBlankText = false;
  /**
   * The leading white space of the text that is being passed to the other
   * handler. `line` and `column` skip it, as they would with `skipBlankText`.
   */
  #skipped = "";
  /** Whether the parse has reached the end. */
  hasEnded = false;

  constructor(
    other: XmlHandler | undefined,
    options: ParserOptions,
    url?: string,
  ) {
    const builder = new XPathTreeBuilder({ url, file: options.file });
    super(
      other === undefined ? builder : {
        startElement(name, attributes) {
          builder.startElement(name, attributes);
          other.startElement(name, attributes);
        },
        endElement(name) {
          builder.endElement();
          other.endElement(name);
        },
        text: (value) => {
          builder.text(value);
          this.#handOn(value, other);
        },
        comment(text) {
          builder.comment(text);
          other.comment?.(text);
        },
        processingInstruction(target, data) {
          builder.processingInstruction(target, data);
          other.processingInstruction?.(target, data);
        },
      },
      options,
    );
    builder.source = this;
    this.#builder = builder;
  }

  /** Gives the document node. */
  finish(): XPathNode {
    return this.#builder.finish();
  }

  override end(): void {
    super.end();
    this.hasEnded = true;
  }

  override get skipBlankText(): boolean {
    return this.#skipsBlankText;
  }

  override set skipBlankText(skip: boolean) {
    this.#skipsBlankText = skip;
  }

  override get line(): number {
    const skipped = this.#skipped;
    return skipped ? super.line + skipped.split("\n").length - 1 : super.line;
  }

  override get column(): number {
    const skipped = this.#skipped;
    if (!skipped) return super.column;
    const lastBreak = skipped.lastIndexOf("\n");
    return lastBreak < 0
      ? super.column + skipped.length
      : skipped.length - lastBreak;
  }

  #handOn(value: string, other: XmlHandler): void {
    if (!this.#skipsBlankText) return other.text(value);
    const start = value.search(NOT_BLANK);
    if (start < 0) return;
    this.#skipped = value.slice(0, start);
    other.text(value);
    this.#skipped = "";
  }
}
