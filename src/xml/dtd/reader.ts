import { fail, type Place } from "../../diagnostics/diagnostic.ts";
import { isName } from "../names.ts";
import type { Entities, Entity } from "./entities.ts";

interface Layer {
  readonly text: string;
  readonly url: string | undefined;
  at: number;
}

const SPACES = /[ \t\n\r]*/y;
const WORD = /[\w:.\-\u0080-\uffff]+/y;
const PARAMETER_REFERENCE = /%[\w:.\-\u0080-\uffff]+;/y;

/** Reads the tokens of a DTD, with parameter entities laid over its own text. */
export class DtdReader {
  readonly #layers: Layer[];
  /** Whether some declarations were not read, so that entities may be unknown. */
  skippedExternals = false;

  constructor(
    text: string,
    readonly placeAt: (offset: number) => Place,
    readonly entities: Entities,
  ) {
    this.#layers = [{ text, url: undefined, at: 0 }];
  }

  /** True in the DOCTYPE's own text, outside any entity. */
  get inDocument(): boolean {
    return this.#layers.length === 1;
  }

  /** The URL of the innermost external text. */
  get base(): string | undefined {
    return this.#layers.findLast(({ url }) => url !== undefined)?.url;
  }

  get #top(): Layer {
    return this.#layers.at(-1)!;
  }

  readonly place = (): Place => this.placeAt(this.#layers[0].at);

  /** Goes on in an entity's text, and comes back at its end. */
  include(entity: Entity): void {
    if (entity.text === undefined) {
      this.skippedExternals = true;
      return;
    }
    this.entities.enter(entity, this.place);
    this.#layers.push({ text: entity.text, url: entity.url, at: 0 });
  }

  /** Undefined for one that an unread DTD may declare. */
  parameterEntity(reference: string): Entity | undefined {
    const entity = this.entities.find(reference);
    if (entity || this.skippedExternals) return entity;
    this.fail(`The parameter entity ${reference} is not declared`);
  }

  /** Passes white space and the edges of entities; says whether there was any. */
  skipSpace(betweenDeclarations = false): boolean {
    for (let skipped = false;; skipped = true) {
      if (this.#match(SPACES)) continue;
      if (this.#top.at >= this.#top.text.length && !this.inDocument) {
        this.#layers.pop();
        this.entities.leave();
        continue;
      }
      const reference = this.#match(PARAMETER_REFERENCE);
      if (!reference) return skipped;
      if (!betweenDeclarations) this.refuseReferenceInDocument(reference);
      const entity = this.parameterEntity(reference);
      if (entity) this.include(entity);
    }
  }

  /** XML 1.0 §2.8, "PEs in Internal Subset". */
  refuseReferenceInDocument(reference: string): void {
    if (!this.inDocument) return;
    this.fail(
      `Inside the DOCTYPE, ${reference} may stand only between declarations`,
    );
  }

  requireSpace(): void {
    if (!this.skipSpace()) this.fail("Expected a space");
  }

  sees(literal: string): boolean {
    return this.#top.text.startsWith(literal, this.#top.at);
  }

  take(literal: string): boolean {
    const found = this.sees(literal);
    if (found) this.#top.at += literal.length;
    return found;
  }

  require(literal: string): void {
    if (!this.take(literal)) this.fail(`Expected '${literal}'`);
  }

  /** A name or a name token; empty when there is none. */
  word(): string {
    return this.#match(WORD);
  }

  name(): string {
    const word = this.word();
    return isName(word) ? word : this.fail("Expected a name");
  }

  seesLiteral(): boolean {
    return this.sees('"') || this.sees("'");
  }

  literal(): string {
    if (!this.seesLiteral()) this.fail("Expected a quoted value");
    return this.through(this.#top.text[this.#top.at++]);
  }

  /** The text up to a closing delimiter, which is passed. */
  through(closer: string): string {
    const layer = this.#top;
    const end = layer.text.indexOf(closer, layer.at);
    if (end < 0) this.fail(`Expected a closing ${closer}`);
    const text = layer.text.slice(layer.at, end);
    layer.at = end + closer.length;
    return text;
  }

  fail(message: string): never {
    const where = this.base === undefined ? "the DOCTYPE" : this.base;
    fail("malformed-xml", `${message} (in ${where})`, this.place());
  }

  #match(pattern: RegExp): string {
    const layer = this.#top;
    pattern.lastIndex = layer.at;
    const found = pattern.exec(layer.text)?.[0] ?? "";
    layer.at += found.length;
    return found;
  }
}
