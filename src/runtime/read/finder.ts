/**
 * Picks the wanted elements out of a document's events, for `unmarshalEach`. A
 * `Handle` names what is wanted: an element, a type, or a context, which stands
 * for all global elements.
 */
import type { Attributes, XmlHandler, XmlName } from "../../xml/handler.ts";
import { clark, type QName } from "../../xml/names.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import type { Handle } from "../context.ts";
import type { Entry } from "../data.ts";
import { nameOption } from "../name-problems.ts";
import { Faults } from "./faults.ts";
import type { UnmarshalEachOptions } from "./options.ts";
import { OuterPrefixes } from "./outer-prefixes.ts";
import { Reader } from "./reader.ts";

/** Passes the events of the wanted elements to a reader, and drops the others. */
export class ElementFinder implements XmlHandler {
  /** The `{ name, value }` of each element read, until the caller takes it. */
  readonly found: Entry<string, unknown>[] = [];
  readonly #faults: Faults;
  readonly reader: Reader;
  readonly #match: (name: XmlName) => Handle | undefined;
  /**
   * Collects the prefixes that are declared outside the wanted element and that
   * its texts use, as in `p:a/p:b`, so that its value keeps them.
   *
   * With the option `plain`, the reader already collects the prefixes that
   * texts use, in `reader.mentioned`. The texts are then not shown to `#outer`.
   */
  readonly #outer = new OuterPrefixes();
  /** The namespace scopes of the open elements that are not wanted. */
  readonly #scopes = [NamespaceScope.ROOT];
  /** How many elements are open inside a wanted one, itself included. */
  #depth = 0;

  constructor(handles: readonly Handle[], options: UnmarshalEachOptions) {
    const model = handles[0]?.model;
    if (!model || handles.some((handle) => handle.model !== model)) {
      throw new TypeError("Expected one or more elements of one context.");
    }
    this.#faults = new Faults(options);
    this.reader = new Reader(model, this.#faults, options, true, this);
    this.#match = matcherOf(handles, options);
    this.parser.skipBlankText = true;
  }

  get parser(): Reader["parser"] {
    return this.reader.parser;
  }

  startElement(name: XmlName, attributes: Attributes): void {
    if (this.#depth === 0) {
      const target = this.#match(name);
      if (!target) return void this.#scopes.push(this.parser.scope);
      const around = this.#scopes.at(-1)!;
      this.reader.expect(target, around);
      this.#outer.begin(around);
    }
    this.#depth++;
    if (!this.reader.mentioned) this.#outer.seeAttributes(attributes);
    this.reader.startElement(name, attributes);
  }

  /**
   * The parser's shortcut for an element that holds only text. True means that
   * the element is dealt with: it was read, or it is not wanted. After false,
   * the parser sends its start tag, text and end tag as separate events.
   */
  leaf(name: XmlName, attributes: Attributes, text: string): boolean {
    if (this.#depth === 0) return this.#match(name) === undefined;
    if (!this.reader.leaf(name, attributes, text)) return false;
    if (!this.reader.mentioned) {
      this.#outer.seeAttributes(attributes);
      this.#outer.see(text);
    }
    return true;
  }

  text(value: string): void {
    if (this.#depth === 0) return;
    if (!this.reader.mentioned) this.#outer.see(value);
    this.reader.text(value);
  }

  endElement(): void {
    if (this.#depth === 0) return void this.#scopes.pop();
    this.reader.endElement();
    if (--this.#depth > 0) return;
    const entry = this.reader.take();
    if (entry) {
      this.#outer.addTo(entry, this.reader.rootForm, this.reader.mentioned);
      this.found.push(entry);
    }
    this.#faults.forget();
    this.parser.skipBlankText = true;
  }
}

function matcherOf(
  handles: readonly Handle[],
  options: UnmarshalEachOptions,
): (name: QName) => Handle | undefined {
  const [first] = handles;
  const { model } = first;
  if (first.kind === "type") {
    const { namespace, localName } = nameOption(options.name);
    const isLoose = typeof options.name === "string";
    return (name) =>
      name.localName === localName && (isLoose || name.namespace === namespace)
        ? first
        : undefined;
  }
  const byName = new Map(
    first.kind === "context"
      ? [...model.globals.values()].map((at) =>
        [clark(model.nameOf(model.grammar.elements[at])), first] as const
      )
      : handles.map((handle) => [clark(handle), handle] as const),
  );
  let last: QName | undefined, found: Handle | undefined;
  return (name) => {
    if (name !== last) {
      last = name;
      found = byName.get(clark(name));
    }
    return found;
  };
}
