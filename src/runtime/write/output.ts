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
import type { Name } from "../model.ts";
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

export class Output {
  /** What has been written and not yet taken. */
  xml = "";
  /** The root's start tag up to its attributes, kept back for the hoisted declarations. */
  head = "";
  readonly attributes = new AttributeList();
  readonly validator: Validator | undefined;
  readonly #unit: string;
  readonly #breaks: string[] = [];
  readonly #lacks: RegExp | undefined;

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
    this.#unit = typeof indent === "number" ? " ".repeat(indent) : indent;
    if (!/^[ \t]*$/.test(this.#unit)) {
      throw new TypeError("`indent` must be a number, or spaces and tabs.");
    }
    this.#lacks = encoder.lacks;
    trail.attributeNames = this.attributes.names;
    trail.attributeSteps = this.attributes.steps;
  }

  get indents(): boolean {
    return this.#unit !== "";
  }

  breakLine(depth: number): void {
    this.xml += this.#breaks[depth] ??= "\n" + this.#unit.repeat(depth);
  }

  /** An element below the root with text alone, and a name that needs no declaration. */
  leaf(name: Name, text: string): void {
    if (name.scopeId !== this.prefixes.layer.id) this.#spell(name);
    const { validator } = this;
    if (validator) {
      this.attributes.count = 0;
      validator.startElement(name, this.attributes);
      if (text !== "") validator.text(text);
      validator.endElement();
    }
    this.xml += text === ""
      ? `<${name.spelled}/>`
      : name.open + this.#escape(text, escapeText, "") + name.close;
  }

  /** Writes a start tag with `attributes`, and gives what `endTag` must be given. */
  startTag(name: Name, isEmpty: boolean, spelled?: string): string {
    if (spelled !== undefined) this.#setSpelling(name, spelled, -1);
    else if (name.scopeId !== this.prefixes.layer.id) this.#spell(name);
    const { attributes } = this;
    const { declarations } = this.prefixes;
    const isRoot = this.trail.depth === 0;
    if (!isRoot && !declarations && attributes.count === 0 && !isEmpty) {
      this.xml += name.open;
    } else {
      let start = `<${name.spelled}`;
      if (declarations) start += this.declare(declarations, isRoot);
      if (isRoot) this.head = start;
      else this.xml += start;
      this.xml += this.#attributeText() + (isEmpty ? "/>" : ">");
    }
    this.validator?.startElement(name, attributes);
    return isEmpty ? "" : name.close;
  }

  /** `step` leads from the value in hand to the text. */
  text(text: string, step: string): void {
    if (text === "") return;
    this.validator?.text(text);
    this.xml += this.#escape(text, escapeText, step);
  }

  endTag(tag: string): void {
    this.xml += tag;
    this.validator?.endElement();
  }

  declare(declarations: ReadonlyMap<string, string>, isRoot: boolean): string {
    let text = "";
    for (const [prefix, uri] of declarations) {
      if (isRoot && uri === "") continue;
      this.#checkEncodable(prefix);
      text += ` xmlns${prefix && ":"}${prefix}="${escapeAttribute(uri)}"`;
    }
    return text;
  }

  #attributeText(): string {
    const { count, names, values, steps } = this.attributes;
    let text = "";
    for (let i = 0; i < count; i++) {
      const name = names[i];
      if (name.scopeId !== this.prefixes.layer.id) {
        name.spelled = this.prefixes.attributeName(name);
        name.open = ` ${name.spelled}="`;
        name.scopeId = this.prefixes.layer.id;
        this.#checkEncodable(name.spelled);
      }
      text += name.open + this.#escape(values[i], escapeAttribute, steps[i]) +
        '"';
    }
    return text;
  }

  #spell(name: Name): void {
    const { prefixes } = this;
    this.#setSpelling(name, prefixes.elementName(name), prefixes.layer.id);
  }

  #setSpelling(name: Name, spelled: string, scopeId: number): void {
    name.scopeId = scopeId;
    this.#checkEncodable(spelled);
    if (name.spelled === spelled) return;
    name.spelled = spelled;
    name.open = flat("<", spelled, ">");
    name.close = flat("</", spelled, ">");
  }

  /** A character reference cannot stand in a name. */
  #checkEncodable(name: string): void {
    if (!this.#lacks || name.search(this.#lacks) < 0) return;
    this.trail.fault(
      "unencodable-name",
      `The name ${name} cannot be written in ${this.encoder.name}.`,
      "",
      "Use UTF-8.",
    );
  }

  #escape(
    text: string,
    escape: (text: string) => string,
    step: string,
  ): string {
    if (isOrdinary(text)) return text;
    const at = findIllegalCharacter(text);
    if (at < 0) return escape(text);
    this.trail.fault(
      "illegal-character",
      `XML cannot hold the character ${
        codePointName(text.charCodeAt(at))
      } at index ${at}, even as a reference.`,
      step,
    );
    return "";
  }
}

/** Whether nothing in it can need escaping or be illegal. */
function isOrdinary(text: string): boolean {
  if (text.length > 24) return !/[^ !#-%'-;=?-\uD7FF]/.test(text);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x3e ? code >= 0xd800 : isSpecialAscii(code)) return false;
  }
  return true;
}

/** Control characters, `"`, `&`, `<` and `>`. */
function isSpecialAscii(code: number): boolean {
  return code < 0x20 || code === 0x22 || code === 0x26 || (code | 2) === 0x3e;
}

/** Unlike `+`, this gives a string in one piece, which is quick to copy many times. */
function flat(...parts: string[]): string {
  return parts.join("");
}
