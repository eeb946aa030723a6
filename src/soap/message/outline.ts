/**
 * Builds the outline of a SOAP envelope: its tree of elements, with the body
 * cut off below the message's parts. Headers and faults are kept whole.
 */
import { fail } from "../../diagnostics/diagnostic.ts";
import type { AnyElement } from "../../runtime/data.ts";
import { AnyElementBuilder } from "../../runtime/read/nodes.ts";
import type { Attributes, XmlName } from "../../xml/handler.ts";
import { XmlParser } from "../../xml/parser.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import { versionRulesOf } from "./versions.ts";

/**
 * The depth of an outline: Envelope, Body, a wrapper and its parts. That is
 * enough to tell the operation.
 */
const OUTLINE_DEPTH = 4;

/**
 * The nesting limit of a message. It is lower than the parser's usual limit,
 * because a message's nodes are walked by recursion.
 */
export const MAX_DEPTH = 500;

/** Throws a `DiagnosticError`. */
export function parseOutline(
  text: string,
  keepsWholeBody: boolean,
): AnyElement {
  const outline = new OutlineBuilder(text.length, keepsWholeBody);
  const parser: XmlParser = new XmlParser({
    startElement: (name, found) => outline.startElement(name, found, parser),
    text: (value) => outline.text(value),
    endElement: () => outline.endElement(),
  }, { maxDepth: MAX_DEPTH });
  parser.write(text);
  parser.end();
  return outline.root;
}

/**
 * Makes the outline from parser events.
 */
export class OutlineBuilder {
  /** It is set when the root element ends. */
  root: AnyElement = { namespace: "", localName: "" };
  /** How many elements are open. */
  depth = 0;
  readonly #builder = new AnyElementBuilder();
  readonly #declarations: DeclarationCounter;
  /** Elements that lie deeper than this are left out. */
  #keptDepth = Infinity;
  /** The depth of the open element whose content is left out. */
  #skippedFrom = Infinity;

  /** `length` is that of the envelope's text. */
  constructor(length: number, private readonly keepsWholeBody: boolean) {
    this.#declarations = new DeclarationCounter(length);
  }

  startElement(name: XmlName, attributes: Attributes, parser: XmlParser): void {
    this.#declarations.enter(parser);
    this.depth++;
    const { depth } = this;
    if (depth > this.#skippedFrom) return;
    if (depth === 2 && name.localName === "Body" && !this.keepsWholeBody) {
      this.#keptDepth = OUTLINE_DEPTH;
    }
    const isFault = depth === 3 && name.localName === "Fault";
    if (isFault && versionRulesOf(name.namespace)) this.#keptDepth = Infinity;
    if (depth > this.#keptDepth) return;
    this.#builder.start(name, attributes, parser.scope);
  }

  /** The innermost open node that is kept. */
  get current(): AnyElement | undefined {
    return this.#builder.current;
  }

  /** Whether the content of the innermost open element is kept. */
  get keepsContent(): boolean {
    return this.depth < Math.min(this.#keptDepth, this.#skippedFrom);
  }

  /** Leaves out the content of the element that has just started. */
  skipContent(): void {
    this.#skippedFrom = this.depth;
  }

  text(value: string): void {
    if (this.keepsContent) {
      this.#builder.text(value);
    }
  }

  endElement(): void {
    if (this.depth === this.#skippedFrom) this.#skippedFrom = Infinity;
    if (this.depth <= Math.min(this.#keptDepth, this.#skippedFrom)) {
      this.root = this.#builder.end() ?? this.root;
    }
    this.depth--;
    this.#declarations.leave();
  }
}

/**
 * Limits the memory that namespace declarations can take. Each node lists every
 * prefix in scope. So a thousand prefixes on the root, and one more on each of a
 * thousand children, would make a million entries from a short text.
 */
class DeclarationCounter {
  readonly #open = [{ scope: NamespaceScope.ROOT, count: 0 }];
  /**
   * How many more entries may be made. It starts at one for each character of
   * the message, plus a fixed amount that is ample for a short one.
   */
  #allowance: number;

  constructor(length: number) {
    this.#allowance = 100_000 + length;
  }

  enter(parser: XmlParser): void {
    const { scope } = parser;
    const outer = this.#open[this.#open.length - 1];
    if (scope === outer.scope) return void this.#open.push(outer);
    const count = outer.count + scope.declarations.size;
    this.#open.push({ scope, count });
    this.#allowance -= count;
    if (this.#allowance >= 0) return;
    fail("limit-exceeded", "The message declares too many prefixes.", parser);
  }

  leave(): void {
    this.#open.pop();
  }
}
