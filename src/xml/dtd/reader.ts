import { fail, type Place } from "../../diagnostics/diagnostic.ts";
import { isName, isNCName, isNmtoken } from "../names.ts";
import type { Entity } from "./declarations.ts";
import type { Dtd } from "./dtd.ts";
import { LineCounter, type TextPosition } from "./line-counter.ts";

/**
 * Syntax that only SGML allows: a comment inside a declaration, or the `- O`
 * marks for tags that may be left out.
 */
const SGML_SYNTAX = /^(--|[-O]\s+[-O]\s)/;
const SGML_HINT = "This is SGML's syntax, as in the DTDs of HTML 4, and XML " +
  "does not allow it. Use the XML edition of this DTD.";

/** The DOCTYPE's own text, or that of an entity which is being read. */
export interface EntityLayer {
  readonly text: string;
  at: number;
  /** The text that holds the reference to this one. */
  readonly outer?: EntityLayer;
  /** Missing for an internal entity, which has the place of its reference. */
  readonly lines?: LineCounter;
  /** The URL of the innermost external text. */
  readonly base?: string;
  /** Set for an entity between declarations, which must hold whole ones. */
  readonly holdsDeclarations?: boolean;
  readonly entity?: Entity;
  /** Where the last reference in this text starts. */
  referenceAt: number;
}

const WORD = /[\w:.\-\u0080-\uffff]+/y;
const PARAMETER_REFERENCE = /%[\w:.\-\u0080-\uffff]+;/y;

/**
 * Reads the tokens of a DTD. A reference to a parameter entity pushes the
 * entity's text on a stack of layers, and reading goes on there until that text
 * ends. The § numbers are those of XML 1.0, unless another is named.
 */
export class DtdReader {
  /** The top of the stack: the text that is being read. */
  layer: EntityLayer;
  /** Whether some declarations were not read, so that entities may be unknown. */
  skippedExternals = false;

  constructor(text: string, start: TextPosition, readonly dtd: Dtd) {
    const lines = new LineCounter(text, start);
    this.layer = { text, at: 0, lines, referenceAt: 0 };
  }

  /** True in the DOCTYPE's own text, outside any entity. */
  get inDocument(): boolean {
    return this.layer.outer === undefined;
  }

  get atEnd(): boolean {
    return this.layer.at >= this.layer.text.length;
  }

  readonly place = (): Place => this.placeAt(this.layer.at);

  /** The place of an offset in the current text. */
  placeAt(offset: number): Place {
    let layer = this.layer;
    while (!layer.lines && layer.outer) {
      layer = layer.outer;
      offset = layer.referenceAt;
    }
    return layer.lines?.placeAt(offset) ?? {};
  }

  /** Continues reading in an entity's text, until `leave`. */
  include(entity: Entity, holdsDeclarations: boolean): void {
    const { text, source, failure } = entity;
    if (failure) throw failure;
    if (text === undefined) {
      this.skippedExternals = true;
      return;
    }
    const outer = this.layer;
    this.dtd.entities.enter(entity, () => this.placeAt(outer.referenceAt));
    this.layer = {
      text,
      at: 0,
      outer,
      lines: source && new LineCounter(text, source),
      base: source?.url ?? outer.base,
      holdsDeclarations,
      entity,
      referenceAt: 0,
    };
  }

  leave(): void {
    this.layer = this.layer.outer ?? this.layer;
    this.dtd.entities.leave();
  }

  /**
   * Looks up a parameter entity. An undeclared one gives undefined if it may be
   * declared in a part that was not read, or if `dtd.observer`, the DTD
   * validator, takes it as a validity error. Otherwise it is a fatal error.
   */
  parameterEntity(reference: string, place: () => Place): Entity | undefined {
    const { dtd } = this;
    dtd.hasExternalMarkup = true;
    const entity = dtd.declarations.entities.get(reference);
    if (entity || this.skippedExternals) return entity;
    if (!isName(reference.slice(1, -1))) {
      fail("malformed-xml", `${reference} is no valid reference`, place());
    }
    if (!dtd.observer || (dtd.isStandalone && this.inDocument)) {
      const message = `The parameter entity ${reference} is not declared`;
      const hint = "Declare it before this use.";
      fail("malformed-xml", message, place(), { hint });
    }
    dtd.observer.undeclaredEntity(reference, place());
  }

  /** Passes white space within the current text. Says whether there was any. */
  skipPlainSpace(): boolean {
    const { layer } = this;
    const from = layer.at;
    for (;; layer.at++) {
      const code = layer.text.charCodeAt(layer.at);
      if (code !== 0x20 && code !== 0x0a && code !== 0x09 && code !== 0x0d) {
        return layer.at > from;
      }
    }
  }

  /**
   * Within a declaration, passes white space and the edges of entities, which
   * count as spaces (§4.4.8). Says whether there was any.
   */
  skipSpace(): boolean {
    for (let skipped = false;; skipped = true) {
      if (this.skipPlainSpace()) skipped = true;
      if (this.atEnd && !this.inDocument && !this.layer.holdsDeclarations) {
        this.leave();
      } else if (!this.takeReference(false)) return skipped;
    }
  }

  /** Enters the parameter entity that is referred to here, if one is. */
  takeReference(betweenDeclarations: boolean): boolean {
    if (!this.sees("%")) return false;
    const { layer } = this;
    layer.referenceAt = layer.at;
    const reference = this.#match(PARAMETER_REFERENCE);
    if (!reference) return false;
    const place = (): Place => this.placeAt(layer.referenceAt);
    if (!betweenDeclarations) this.refuseInInternalSubset(reference, place);
    const entity = this.parameterEntity(reference, place);
    if (entity) this.include(entity, betweenDeclarations);
    return true;
  }

  /**
   * In the internal subset, a parameter entity may be referred to only between
   * declarations (§2.8, "PEs in Internal Subset").
   */
  refuseInInternalSubset(reference: string, place: () => Place): void {
    if (this.layer.base !== undefined) return;
    fail(
      "malformed-xml",
      `Inside the DOCTYPE, ${reference} may stand only between declarations`,
      place(),
      { hint: "Write its text here, or move the declaration to a DTD file." },
    );
  }

  requireSpace(): void {
    if (!this.skipSpace()) this.expected("a space");
  }

  sees(literal: string): boolean {
    return this.layer.text.startsWith(literal, this.layer.at);
  }

  take(literal: string): boolean {
    const found = this.sees(literal);
    if (found) this.layer.at += literal.length;
    return found;
  }

  require(literal: string, hint?: string): void {
    if (!this.take(literal)) this.expected(`'${literal}'`, hint);
  }

  /** Takes one of some keywords, if it stands here as a whole word. */
  keyword<Word extends string>(words: readonly Word[]): Word | undefined {
    const { at } = this.layer;
    const word = this.#match(WORD);
    const found = words.find((keyword) => keyword === word);
    if (!found) this.layer.at = at;
    return found;
  }

  name(): string {
    return this.#word(isName, "a name");
  }

  /** Namespaces in XML §7: the names of entities, notations and PIs have no colon. */
  nameWithoutColon(): string {
    return this.#word(isNCName, "a name without a colon");
  }

  nameToken(): string {
    return this.#word(isNmtoken, "a name token");
  }

  seesLiteral(): boolean {
    return this.sees('"') || this.sees("'");
  }

  literal(): string {
    if (!this.seesLiteral()) this.expected("a quoted value");
    return this.through(this.layer.text[this.layer.at++]);
  }

  /** The text up to a closing delimiter, which is passed. */
  through(closer: string): string {
    const { layer } = this;
    const end = layer.text.indexOf(closer, layer.at);
    if (end < 0) this.fail(`Expected a closing ${closer}`);
    const text = layer.text.slice(layer.at, end);
    layer.at = end + closer.length;
    return text;
  }

  expected(what: string, hint?: string): never {
    const { text, at, lines, entity } = this.layer;
    const next = /^[\w#:.-]+|^[^]/u.exec(text.slice(at, at + 40))?.[0];
    const end = `the end of ${entity && !lines ? "the entity" : "the file"}`;
    const found = next === undefined
      ? end
      : next.trim()
      ? `'${next}'`
      : "a space";
    const isSgml = SGML_SYNTAX.test(text.slice(at, at + 40));
    this.fail(
      `Expected ${what}, but found ${found}`,
      isSgml ? SGML_HINT : hint,
    );
  }

  fail(message: string, hint?: string, offset = this.layer.at): never {
    const { entity, lines } = this.layer;
    const where = entity && !lines ? ` (in the text of ${entity.name})` : "";
    const details = hint === undefined ? undefined : { hint };
    fail("malformed-xml", message + where, this.placeAt(offset), details);
  }

  #word(isRight: (word: string) => boolean, what: string): string {
    const word = this.#match(WORD);
    if (isRight(word)) return word;
    this.layer.at -= word.length;
    this.expected(what);
  }

  #match(pattern: RegExp): string {
    const { layer } = this;
    const from = layer.at;
    pattern.lastIndex = from;
    if (pattern.test(layer.text)) layer.at = pattern.lastIndex;
    return layer.text.slice(from, layer.at);
  }
}
