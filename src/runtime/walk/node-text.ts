/** A generic node as text for the parser, so that reading needs none of `write/`. */
import { escapeAttribute, escapeText } from "../../xml/escape.ts";
import type { Name } from "../name.ts";
import { Output } from "./output.ts";

export class NodeText extends Output {
  /** The root's name and declarations, kept apart for the hoisted ones. */
  #head = "";
  #rest = "";
  readonly #endTags: string[] = [];

  override toString(): string {
    return this.#head + this.textOf(this.prefixes.hoisted) + this.#rest;
  }

  protected override printStartTag(name: Name, isEmpty: boolean): void {
    super.printStartTag(name, isEmpty);
    const start = `<${name.spelled}${this.textOf(this.prefixes.declarations)}`;
    if (this.trail.depth === 0) this.#head = start;
    else this.#rest += start;
    const { count, names, values } = this.attributes;
    for (let i = 0; i < count; i++) {
      this.#rest += ` ${names[i].spelled}="${escapeAttribute(values[i])}"`;
    }
    this.#rest += isEmpty ? "/>" : ">";
    this.#endTags.push(isEmpty ? "" : `</${name.spelled}>`);
  }

  protected override printText(text: string, step: string): void {
    if (this.checkCharacters(text, step)) this.#rest += escapeText(text);
  }

  protected override printEndTag(): void {
    this.#rest += this.#endTags.pop();
  }
}
