/** What a valid document says, with its spelling taken away. It shares no code with the runtime. */
import { checkerOf } from "../../src/datatypes/checker.ts";
import { NONE } from "../../src/validator/contract.ts";
import type { Grammar } from "../../src/validator/grammar.ts";
import { Validator } from "../../src/validator/validator.ts";
import type { Attributes, XmlHandler, XmlName } from "../../src/xml/handler.ts";
import type { Content } from "../../src/xml/loader.ts";
import { clark, XSI_NAMESPACE } from "../../src/xml/names.ts";
import { XmlParser } from "../../src/xml/parser.ts";

export interface Infoset {
  /** Tags, attributes and text in document order, typed values by their value. */
  readonly items: string[];
  readonly errors: string[];
}

export function infosetOf(grammar: Grammar, xml: Content): Infoset {
  const collector = new Collector(grammar);
  collector.parser.write(xml);
  collector.parser.end();
  return collector;
}

class Collector implements XmlHandler, Infoset {
  readonly items: string[] = [];
  readonly errors: string[] = [];
  readonly parser: XmlParser = new XmlParser(this);
  readonly #validator: Validator;
  readonly #types: number[] = [];
  #text = "";

  constructor(private readonly grammar: Grammar) {
    this.#validator = new Validator(grammar, this.parser, {
      report: ({ message }) => this.errors.push(message),
    });
  }

  startElement(name: XmlName, attributes: Attributes): void {
    this.#endText();
    this.#validator.startElement(name, attributes);
    this.#types.push(this.#validator.current.type);
    const described = attributes.names.slice(0, attributes.count)
      .map((it, at) => this.#attribute(it, attributes.values[at], at));
    this.items.push(`<${clark(name)}>`, ...described.filter(Boolean).sort());
  }

  text(value: string): void {
    this.#validator.text(value);
    this.#text += value;
  }

  endElement(): void {
    this.#endText();
    this.#validator.endElement();
    this.#types.pop();
    this.items.push("</>");
  }

  #attribute(name: XmlName, text: string, at: number): string {
    const { namespace, localName } = name;
    if (namespace === XSI_NAMESPACE && localName === "nil") {
      return /true|1/.test(text) ? "@nil" : "";
    }
    const type = namespace === XSI_NAMESPACE && localName === "type" &&
      this.parser.scope.resolve(text.trim());
    if (type) return `@type=${clark(type)}`;
    const use = this.grammar.attributes[this.#validator.attributeUses[at]];
    return `@${clark(name)}=${this.#valueOf(text, use?.type ?? NONE)}`;
  }

  #endText(): void {
    const text = this.#text;
    this.#text = "";
    const type = this.#types.at(-1) ?? NONE;
    const rule = this.grammar.types[type];
    const hasText = !rule || rule.mixed || rule.datatype !== undefined;
    if (text === "" || !hasText) return;
    const value = this.#valueOf(text, type);
    if (value !== this.#valueOf("", type)) this.items.push(value);
  }

  #valueOf(text: string, type: number): string {
    const { types, datatypes } = this.grammar;
    const datatype = datatypes[types[type]?.datatype ?? NONE];
    const checker = datatype && checkerOf(datatype);
    if (!checker || !checker.accepts(text, this.parser)) {
      return JSON.stringify(text);
    }
    return checker.key(text, this.parser);
  }
}
