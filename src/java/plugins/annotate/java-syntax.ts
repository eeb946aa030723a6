/** Reads annotations written as in Java (JLS §9.7). Values are kept as written. */
import { isQualifiedName } from "../../../binding/names/identifiers.ts";
import { fail } from "../../../diagnostics/diagnostic.ts";
import type { SchemaElement } from "../../code/schema.ts";
import { tagOf } from "../../../xsd/syntax/values.ts";
import { type Annotation, annotation, classType, java } from "../../plugin.ts";

/** A comment, or else a literal, a name or number, or any one character. */
const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'|[\p{L}\p{N}_$.]+|\s+|[^])/gu;
const CLOSERS = new Map([["(", ")"], ["{", "}"], ["[", "]"]]);
/** Stray tokens that could break the Java into which a value is copied. */
const NEVER_IN_A_VALUE = new Set([..."\"';\\#`)}]"]);

export function parseAnnotations(element: SchemaElement): Annotation[] {
  const parser = new Parser(element);
  const annotations = [parser.annotation()];
  while (parser.peek() !== undefined) annotations.push(parser.annotation());
  return annotations;
}

class Parser {
  readonly #tokens: string[];
  #at = 0;

  constructor(readonly element: SchemaElement) {
    this.#tokens = [...element.text().matchAll(TOKEN)]
      .map(([, token = " "]) => token.trim() || " ");
  }

  peek(): string | undefined {
    while (this.#tokens[this.#at] === " ") this.#at++;
    return this.#tokens[this.#at];
  }

  annotation(): Annotation {
    if (!this.#take("@")) this.#refuse("@");
    const name = this.peek() ?? "";
    if (!isQualifiedName(name)) this.#refuse("the name of an annotation");
    this.#at++;
    const read = annotation(classType(name));
    if (!this.#take("(") || this.#take(")")) return read;
    do read.values[this.#elementName()] = java`${this.#value()}`; while (
      this.#take(",")
    );
    if (!this.#take(")")) this.#refuse(")");
    return read;
  }

  /** Reads `name =`. Without that, Java calls the element `value`. */
  #elementName(): string {
    const name = this.peek() ?? "";
    const start = this.#at++;
    if (isQualifiedName(name) && this.#take("=")) return name;
    this.#at = start;
    return "value";
  }

  /** Reads up to the next comma or closing parenthesis outside brackets. */
  #value(): string {
    const start = this.#at;
    const open: string[] = [];
    for (;; this.#at++) {
      const token = this.peek();
      if (open.length === 0 && (token === "," || token === ")")) break;
      if (token === undefined) this.#refuse(open.at(-1) ?? ")");
      if (CLOSERS.has(token)) open.push(CLOSERS.get(token)!);
      else if (token === open.at(-1)) open.pop();
      else if (NEVER_IN_A_VALUE.has(token)) this.#refuse("a value");
    }
    return this.#tokens.slice(start, this.#at).join("").trim() ||
      this.#refuse("a value");
  }

  #take(token: string): boolean {
    const found = this.peek() === token;
    if (found) this.#at++;
    return found;
  }

  #refuse(expected: string): never {
    const message = `Expected ${expected} in ${tagOf(this.element)}, but ` +
      `found ${this.peek() ?? "its end"}`;
    fail("bad-binding", message, this.element, {
      hint: 'Write Java with qualified names, such as @a.b.Label(text = "x").',
    });
  }
}
