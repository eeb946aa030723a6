/** Turns tags and text into XML, and into events for the validator. */
import { Validator } from "../../validator/validator.ts";
import {
  codePointName,
  escapeAttribute,
  escapeText,
  findIllegalCharacter,
} from "../../xml/escape.ts";
import type { Attributes } from "../../xml/handler.ts";
import { clark } from "../../xml/names.ts";
import type { Handle } from "../context.ts";
import { type Name, Piece } from "../name.ts";
import { show } from "../objects.ts";
import { ByteBuffer } from "./bytes.ts";
import type { Encoder } from "./encodings.ts";
import type { MarshalOptions } from "./options.ts";
import type { Prefixes } from "./prefixes.ts";
import type { Trail } from "./trail.ts";

/** The attributes of the start tag in hand. */
export class AttributeList implements Attributes {
  count = 0;
  readonly names: Name[] = [];
  readonly values: string[] = [];
  /** From the element's value to the attribute's, for paths. */
  readonly steps: string[] = [];
  readonly lines: number[] = [];
  readonly columns: number[] = [];

  add(name: Name, value: string, step: string): void {
    this.names[this.count] = name;
    this.values[this.count] = value;
    this.steps[this.count++] = step;
  }

  /** Replaces the attribute of that name, if there is one. */
  set(name: Name, value: string, step: string): void {
    const at = this.names.findIndex((it) => clark(it) === clark(name));
    if (at >= 0 && at < this.count) this.values[at] = value;
    else this.add(name, value, step);
  }
}

const END_OF_TAG = new Piece(">");
const END_OF_EMPTY_TAG = new Piece("/>");
const QUOTE = new Piece('"');

export class Output {
  readonly bytes = new ByteBuffer();
  /** The root's start tag up to its attributes, kept back for the hoisted declarations. */
  head = "";
  readonly attributes = new AttributeList();
  readonly validator: Validator | undefined;
  readonly #unit: string;
  readonly #breaks: Piece[] = [];

  constructor(
    target: Handle,
    private readonly trail: Trail,
    private readonly prefixes: Prefixes,
    options: MarshalOptions,
    private readonly encoder: Encoder,
  ) {
    const { report, path } = trail;
    const { fragment, validate = true, indent = "" } = options;
    const settings = { report, path, fragment, root: target.root };
    this.validator = validate
      ? new Validator(target.model.grammar, prefixes, settings)
      : undefined;
    this.#unit = indentUnitOf(indent);
    trail.attributeSteps = this.attributes.steps;
  }

  get indents(): boolean {
    return this.#unit !== "";
  }

  breakLine(depth: number): void {
    this.#breaks[depth] ??= new Piece("\n" + this.#unit.repeat(depth));
    this.bytes.piece(this.#breaks[depth]);
  }

  /** An element below the root with text alone, and a name that needs no declaration. */
  leaf(name: Name, text: string): void {
    if (name.scopeId !== this.prefixes.layer.id) this.#spell(name);
    const { validator, bytes } = this;
    if (validator) {
      this.attributes.count = 0;
      validator.startElement(name, this.attributes);
      if (text !== "") validator.text(text);
      validator.endElement();
    }
    if (text === "") {
      bytes.piece(name.start);
      return bytes.piece(END_OF_EMPTY_TAG);
    }
    bytes.piece(name.startTag);
    if (!bytes.ordinaryText(text)) this.#escape(text, escapeText, "");
    bytes.piece(name.endTag);
  }

  /** Writes a start tag with `attributes`, and gives what `endTag` must be given. */
  startTag(name: Name, isEmpty: boolean, spelled?: string): Piece {
    if (spelled !== undefined) this.#setSpelling(name, spelled, -1);
    else if (name.scopeId !== this.prefixes.layer.id) this.#spell(name);
    const { attributes, bytes } = this;
    const { declarations } = this.prefixes;
    if (this.trail.depth === 0) {
      this.head = `<${name.spelled}${this.declare(declarations ?? [], true)}`;
    } else {
      bytes.piece(name.start);
      if (declarations) bytes.text(this.declare(declarations, false));
    }
    if (attributes.count > 0) this.#writeAttributes();
    bytes.piece(isEmpty ? END_OF_EMPTY_TAG : END_OF_TAG);
    this.validator?.startElement(name, attributes);
    return isEmpty ? Piece.EMPTY : name.endTag;
  }

  /** `step` leads from the value in hand to the text. */
  text(text: string, step: string): void {
    if (text === "") return;
    this.validator?.text(text);
    if (!this.bytes.ordinaryText(text)) this.#escape(text, escapeText, step);
  }

  endTag(tag: Piece): void {
    this.bytes.piece(tag);
    this.validator?.endElement();
  }

  declare(declarations: Iterable<[string, string]>, isRoot: boolean): string {
    let text = "";
    for (const [prefix, uri] of declarations) {
      if (isRoot && uri === "") continue;
      this.#checkEncodable(prefix);
      text += ` xmlns${prefix && ":"}${prefix}="${escapeAttribute(uri)}"`;
    }
    return text;
  }

  #writeAttributes(): void {
    const { bytes, prefixes, attributes: { count, names, values, steps } } =
      this;
    for (let i = 0; i < count; i++) {
      const name = names[i];
      if (name.scopeId !== prefixes.layer.id) {
        const spelled = prefixes.attributeName(name);
        this.#checkEncodable(spelled);
        name.scopeId = prefixes.layer.id;
        name.spellAttribute(spelled);
      }
      bytes.piece(name.start);
      if (!bytes.ordinaryText(values[i])) {
        this.#escape(values[i], escapeAttribute, steps[i]);
      }
      bytes.piece(QUOTE);
    }
  }

  #spell(name: Name): void {
    const { prefixes } = this;
    this.#setSpelling(name, prefixes.elementName(name), prefixes.layer.id);
  }

  #setSpelling(name: Name, spelled: string, scopeId: number): void {
    this.#checkEncodable(spelled);
    name.scopeId = scopeId;
    name.spellElement(spelled);
  }

  /** A character reference cannot stand in a name. */
  #checkEncodable(name: string): void {
    const { lacks } = this.encoder;
    if (!lacks || name.search(lacks) < 0) return;
    const message =
      `The name ${name} cannot be written in ${this.encoder.name}.`;
    this.trail.fault("unencodable-name", message, "", "Use UTF-8.");
  }

  #escape(text: string, escape: (text: string) => string, step: string): void {
    const at = findIllegalCharacter(text);
    if (at < 0) return this.bytes.text(escape(text));
    const character = codePointName(text.charCodeAt(at));
    this.trail.fault(
      "illegal-character",
      `XML cannot hold the character ${character} at index ${at}, even as a reference.`,
      step,
    );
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
