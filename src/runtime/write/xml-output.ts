/**
 * Prints XML as UTF-8, from the tags and text that a walk over a value gives. A
 * `Piece` is text that is encoded once and written many times. A `step` is the
 * end of the object path at which a fault is reported, such as `.price`.
 */
import { escapeAttribute, escapeText } from "../../xml/escape.ts";
import { type Name, Piece } from "../name.ts";
import { show } from "../objects.ts";
import { type WalkContext, WalkOutput } from "../walk/output.ts";
import { ByteBuffer } from "./bytes.ts";
import { CdataElements, cdataOf } from "./cdata.ts";
import type { Chunk, Encoder } from "./utf-8.ts";

/** Bytes are handed on in chunks of about this length. */
const CHUNK_LENGTH = 65_536;

/** A character that needs escaping, may be illegal, or is more than one byte. */
const NOT_PLAIN = /[^ -%'-;=?-~]/;

const END_OF_TAG = /* @__PURE__ */ new Piece(">");
const END_OF_EMPTY_TAG = /* @__PURE__ */ new Piece("/>");
const QUOTE = /* @__PURE__ */ new Piece('"');

export class XmlOutput extends WalkOutput {
  private readonly bytes = new ByteBuffer();
  /**
   * Finished chunks that come before `bytes`. A long text, such as an attachment, is
   * queued here rather than copied into the buffer.
   */
  readonly #earlier: Chunk[] = [];
  /**
   * The root's start tag up to its attributes. It is held back until the end,
   * since the namespaces that no element declares are hoisted onto it.
   */
  head = "";
  /** One level of indentation. */
  readonly #unit: string;
  /** By depth: a line break and its indentation. */
  readonly #breaks: Piece[] = [];
  readonly #isFragment: boolean;
  readonly #cdata: CdataElements | undefined;

  constructor(walk: WalkContext, private readonly encoder: Encoder) {
    super(walk);
    const { indent = "", fragment = false, cdata } = walk.options;
    this.#unit = indentUnitOf(indent);
    this.#isFragment = fragment;
    this.#cdata = cdata === undefined ? undefined : new CdataElements(cdata);
  }

  override get isFull(): boolean {
    return this.bytes.length >= CHUNK_LENGTH || this.#earlier.length > 0;
  }

  /** What was printed since the last time. Printing more overwrites it. */
  take(): Chunk[] {
    return [...this.#earlier.splice(0), this.bytes.take()];
  }

  override get indents(): boolean {
    return this.#unit !== "";
  }

  override breakLine(depth: number): void {
    this.#breaks[depth] ??= new Piece("\n" + this.#unit.repeat(depth));
    this.bytes.piece(this.#breaks[depth]);
  }

  override finish(): void {
    this.head += this.#textOf(this.prefixes.hoisted);
    if (this.indents && !this.#isFragment) this.breakLine(0);
  }

  protected override printLeaf(name: Name, text: string): void {
    const { bytes } = this;
    if (text === "") {
      bytes.piece(name.start);
      return bytes.piece(END_OF_EMPTY_TAG);
    }
    bytes.piece(name.startTag);
    if (this.#cdata?.has(name)) this.#printCdata(text, "");
    else this.#printEscaped(text, "");
    bytes.piece(name.endTag);
  }

  protected override printStartTag(name: Name, isEmpty: boolean): void {
    const { bytes, attributes: { count, names, values, steps } } = this;
    const { declarations } = this.prefixes;
    if (this.trail.depth === 0) {
      this.head = `<${name.spelled}${this.#textOf(declarations)}`;
    } else {
      bytes.piece(name.start);
      if (declarations) bytes.text(this.#textOf(declarations));
    }
    for (let i = 0; i < count; i++) {
      bytes.piece(names[i].start);
      if (!bytes.ordinaryText(values[i])) {
        this.#escape(values[i], escapeAttribute, steps[i]);
      }
      bytes.piece(QUOTE);
    }
    bytes.piece(isEmpty ? END_OF_EMPTY_TAG : END_OF_TAG);
    this.#cdata?.enter(name);
  }

  protected override printText(text: string, step: string): void {
    if (this.#cdata?.isInside) this.#printCdata(text, step);
    else this.#printEscaped(text, step);
  }

  protected override printEndTag(tag: Piece): void {
    this.bytes.piece(tag);
    this.#cdata?.leave();
  }

  /**
   * Refuses a name that the encoding cannot hold, since names cannot use character
   * references.
   */
  protected override checkName(name: string): void {
    const { lacks } = this.encoder;
    if (!lacks || name.search(lacks) < 0) return;
    const message =
      `The name ${name} cannot be written in ${this.encoder.name}.`;
    this.trail.fault("unencodable-name", message, "", "Use UTF-8.");
  }

  /** The `xmlns` attributes, each with a space before it. */
  #textOf(declarations: Iterable<[string, string]> = []): string {
    let text = "";
    for (const [prefix, uri] of declarations) {
      if (this.trail.depth === 0 && uri === "") continue;
      this.checkName(prefix);
      text += ` xmlns${prefix && ":"}${prefix}="${escapeAttribute(uri)}"`;
    }
    return text;
  }

  #printEscaped(text: string, step: string): void {
    if (text.length >= CHUNK_LENGTH && !NOT_PLAIN.test(text)) {
      this.#earlier.push(this.bytes.take().slice(), text);
    } else if (!this.bytes.ordinaryText(text)) {
      this.#escape(text, escapeText, step);
    }
  }

  #printCdata(text: string, step: string): void {
    this.#escape(text, (it) => cdataOf(it, this.encoder.lacks), step);
  }

  #escape(text: string, escape: (text: string) => string, step: string): void {
    if (this.checkCharacters(text, step)) this.bytes.text(escape(text));
  }
}

function indentUnitOf(indent: number | string): string {
  if (typeof indent === "string" && /^[ \t]*$/.test(indent)) return indent;
  if (typeof indent === "number" && Number.isInteger(indent) && indent >= 0) {
    return " ".repeat(indent);
  }
  throw new TypeError(
    `\`indent\` must be a number of spaces, or spaces and tabs, but is ${
      show(indent)
    }.`,
  );
}
