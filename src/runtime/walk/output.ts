/**
 * Takes the tags and text of a walk, gives the names their prefixes, and sends
 * the validator its events. It prints nothing: a subclass does.
 *
 * A "walk" visits a JavaScript value in document order, to check it or to write
 * it as XML. Its `trail` holds the open elements and the faults. A "step" is a
 * part of an object path, such as `.price` or `[2]`. A `Name` caches its
 * prefixed form, which holds for the namespace scope `scopeId`.
 */
import { Validator } from "../../validator/validator.ts";
import { codePointName, findIllegalCharacter } from "../../xml/escape.ts";
import type { Attributes } from "../../xml/handler.ts";
import { clark } from "../../xml/names.ts";
import type { Handle } from "../context.ts";
import { type Name, Piece } from "../name.ts";
import type { MarshalOptions } from "./options.ts";
import type { Prefixes } from "./prefixes.ts";
import type { WalkStack } from "./trail.ts";

/** What a walker shares with its output. */
export interface WalkContext {
  readonly target: Handle;
  readonly trail: WalkStack;
  readonly prefixes: Prefixes;
  readonly options: MarshalOptions;
}

/** The attributes of the current start tag. */
export class OutputAttributes implements Attributes {
  count = 0;
  readonly names: Name[] = [];
  readonly values: string[] = [];
  /**
   * For each attribute, the object path from the element's value to the attribute's.
   */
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

export class WalkOutput {
  readonly attributes = new OutputAttributes();
  readonly validator: Validator | undefined;
  protected readonly trail: WalkStack;
  protected readonly prefixes: Prefixes;

  constructor({ target, trail, prefixes, options }: WalkContext) {
    // Methods are bound here because V8 puts arrow functions in fields in its
    // old generation, where they would keep every small walk alive until a full
    // collection.
    const report = trail.report.bind(trail);
    const path = trail.path.bind(trail);
    const { fragment, validate = true } = options;
    const settings = { report, path, fragment, root: target.root };
    this.trail = trail;
    this.prefixes = prefixes;
    this.validator = validate
      ? new Validator(target.model.grammar, prefixes, settings)
      : undefined;
    trail.attributeSteps = this.attributes.steps;
  }

  /** Whether the walk should pause, so that what was printed can be taken. */
  get isFull(): boolean {
    return false;
  }

  get indents(): boolean {
    return false;
  }

  breakLine(_depth: number): void {}

  /** After the root's end tag. */
  finish(): void {}

  /**
   * The fast path for an element below the root that has only text and needs no
   * namespace declaration.
   */
  leaf(name: Name, text: string): void {
    if (name.scopeId !== this.prefixes.layer.id) this.#spell(name);
    const { validator } = this;
    this.attributes.count = 0;
    if (validator && !validator.leaf(name, this.attributes, text)) {
      validator.startElement(name, this.attributes);
      if (text !== "") validator.text(text);
      validator.endElement();
    }
    this.printLeaf(name, text);
  }

  /**
   * Writes a start tag with `attributes`, and returns the end tag to pass to
   * `endTag`. `spelled` is the name with its prefix, if the caller chose that.
   */
  startTag(name: Name, isEmpty: boolean, spelled?: string): Piece {
    if (spelled !== undefined) this.#setSpelling(name, spelled, -1);
    else if (name.scopeId !== this.prefixes.layer.id) this.#spell(name);
    if (this.attributes.count > 0) this.#spellAttributes();
    this.printStartTag(name, isEmpty);
    this.validator?.startElement(name, this.attributes);
    return isEmpty ? Piece.EMPTY : name.endTag;
  }

  /** `step` is the object path from the current value to the text. */
  text(text: string, step: string): void {
    if (text === "") return;
    this.validator?.text(text);
    this.printText(text, step);
  }

  endTag(tag: Piece): void {
    this.printEndTag(tag);
    this.validator?.endElement();
  }

  protected printLeaf(_name: Name, text: string): void {
    this.checkCharacters(text, "");
  }

  protected printStartTag(_name: Name, _isEmpty: boolean): void {
    const { count, values, steps } = this.attributes;
    for (let i = 0; i < count; i++) this.checkCharacters(values[i], steps[i]);
  }

  protected printText(text: string, step: string): void {
    this.checkCharacters(text, step);
  }

  protected printEndTag(_tag: Piece): void {}

  /** Called with each name once it has its prefix, for a subclass to check. */
  protected checkName(_spelled: string): void {}

  /** Reports a fault and returns false if XML cannot hold the text. */
  protected checkCharacters(text: string, step: string): boolean {
    const at = findIllegalCharacter(text);
    if (at < 0) return true;
    const character = codePointName(text.charCodeAt(at));
    this.trail.fault(
      "illegal-character",
      `XML cannot hold the character ${character} at index ${at}, even as a reference.`,
      step,
    );
    return false;
  }

  #spellAttributes(): void {
    const { prefixes, attributes: { count, names } } = this;
    for (let i = 0; i < count; i++) {
      const name = names[i];
      if (name.scopeId === prefixes.layer.id) continue;
      const spelled = prefixes.attributeName(name);
      this.checkName(spelled);
      name.scopeId = prefixes.layer.id;
      name.spellAttribute(spelled);
    }
  }

  #spell(name: Name): void {
    const { prefixes } = this;
    this.#setSpelling(name, prefixes.elementName(name), prefixes.layer.id);
  }

  #setSpelling(name: Name, spelled: string, scopeId: number): void {
    this.checkName(spelled);
    name.scopeId = scopeId;
    name.spellElement(spelled);
  }
}
