import { fail, type Place } from "../../diagnostics/diagnostic.ts";
import {
  type AttributeDefinition,
  normalizeTokens,
} from "../dtd/declarations.ts";
import type { Dtd } from "../dtd/dtd.ts";
import type { Attributes, XmlName } from "../handler.ts";
import { intern, XML_NAMESPACE, XMLNS_NAMESPACE } from "../names.ts";
import { NamespaceScope } from "../scope.ts";
import * as characters from "./characters.ts";
import { INCOMPLETE, type Input } from "./input.ts";
import type { ScannedName, ScannedNameTable } from "./scanned-name.ts";

const { AMPERSAND, APOSTROPHE, EQUALS, LESS, QUOTE, SPACE } = characters;
const { PLAIN_IN_VALUE } = characters;

/** Up to this many attributes, comparing every pair beats building a set. */
const FEW_ATTRIBUTES = 16;

/**
 * Gathers one start tag's attributes, and resolves them once it is whole. The
 * list is reused for every tag, so only the first `count` entries of its arrays
 * are current. `dtd.observer` is set only when validating against a DTD.
 */
export class AttributeList implements Attributes {
  count = 0;
  readonly names: XmlName[] = [];
  readonly values: string[] = [];
  readonly lines: number[] = [];
  readonly columns: number[] = [];
  readonly #scannedNames: ScannedName[] = [];
  #needsNormalizing = false;
  #declaresNamespaces = false;

  constructor(
    /** Knows the file that is being read. */
    readonly source: { readonly file: string | undefined },
    readonly table: ScannedNameTable,
    readonly dtd: Dtd,
  ) {}

  clear(): void {
    this.count = 0;
    this.#needsNormalizing = false;
    this.#declaresNamespaces = false;
  }

  /**
   * Reads `name="value"`, and returns the position after it, or `INCOMPLETE` if
   * the input ends first. It first tries the name that stood at this index in
   * an earlier tag of the same element.
   */
  scan(input: Input, at: number, element: ScannedName): number {
    let scannedName = element.attributes[this.count];
    if (scannedName === undefined || !scannedName.standsAt(input, at)) {
      scannedName = this.table.scan(input, at, "an attribute, '>' or '/>'");
      if (scannedName === undefined) return INCOMPLETE;
      element.attributes[this.count] = scannedName;
    }
    const { codes, line } = input;
    const column = at - input.lineStart + 1;
    at += scannedName.length;
    if (codes[at] !== EQUALS) at = input.skipSpace(at);
    if (codes[at] !== EQUALS) {
      return input.expected(at, `'=' and a value for ${scannedName.written}`);
    }
    if (codes[++at] !== QUOTE) at = input.skipSpace(at);
    if (codes[at] !== QUOTE && codes[at] !== APOSTROPHE) {
      const hint = "Put the value in straight quotes.";
      return input.expected(at, "a quoted value", hint);
    }
    const end = this.#skipValue(input, at);
    if (end === INCOMPLETE) return INCOMPLETE;
    const value = this.#needsNormalizing
      ? input.normalized(at + 1, end)
      : input.text.slice(at + 1, end);
    this.#add(scannedName, value, line, column);
    return end + 1;
  }

  /**
   * Resolves the attributes' names, and returns the element's scope. Namespace
   * declarations leave the list, except when validating against a DTD.
   */
  resolve(
    input: Input,
    element: ScannedName,
    outer: NamespaceScope,
  ): NamespaceScope {
    const hasDeclarations = this.dtd.declaresAttributes;
    if (this.count === 0 && !hasDeclarations) return outer;
    if (input.reference !== undefined) this.#placeAllAt(input.reference);
    if (this.#needsNormalizing) this.#normalizeValues();
    if (hasDeclarations) this.#applyDeclarations(input, element, outer);
    const scope = this.#declaresNamespaces ? this.#takeScope(outer) : outer;
    for (let i = 0; i < this.count; i++) {
      const scannedName = this.#scannedNames[i];
      this.names[i] = scannedName.attributeName(scope) ??
        this.#nameOfUndeclaredPrefix(scannedName, i);
    }
    if (this.count > 1) this.#checkUnique();
    return scope;
  }

  /**
   * Handles a prefix that is not in scope. That is an error, except for
   * `xmlns`, which is never declared.
   */
  #nameOfUndeclaredPrefix(scannedName: ScannedName, index: number): XmlName {
    return scannedName.declaresNamespace
      ? scannedName.nameIn(XMLNS_NAMESPACE)
      : failUndeclaredPrefix(scannedName, this.#placeOf(index));
  }

  #skipValue(input: Input, open: number): number {
    const { codes } = input;
    const quote = codes[open];
    for (let at = open + 1;; at++) {
      let code = codes[at];
      while (PLAIN_IN_VALUE[code] === 1) code = codes[++at];
      if (code === quote) return at;
      if (at >= input.end) return INCOMPLETE;
      if (code === LESS) {
        input.fail(
          at,
          "An attribute value cannot hold '<'",
          "Write it as &lt;, or close the value's quotes before it.",
        );
      }
      if (code < SPACE) input.passControl(at);
      if (code < SPACE || code === AMPERSAND) this.#needsNormalizing = true;
    }
  }

  #add(
    scannedName: ScannedName,
    value: string,
    line: number,
    column: number,
  ): void {
    const index = this.count++;
    this.#scannedNames[index] = scannedName;
    this.values[index] = value;
    this.lines[index] = line;
    this.columns[index] = column;
    if (scannedName.declaresNamespace) this.#declaresNamespaces = true;
  }

  #placeAllAt({ line, column }: Place): void {
    this.lines.fill(line!, 0, this.count);
    this.columns.fill(column!, 0, this.count);
  }

  #normalizeValues(): void {
    const { values, dtd } = this;
    for (let i = 0; i < this.count; i++) {
      values[i] = dtd.entities.attributeValue(values[i], this.#placeOf(i));
    }
  }

  /** Supplies the DTD's defaults, and collapses the values of its token types. */
  #applyDeclarations(
    input: Input,
    element: ScannedName,
    outer: NamespaceScope,
  ): void {
    const declared = this.dtd.declarations.attributes.get(element.written);
    if (declared === undefined) return;
    const { count, values } = this;
    for (let i = 0; i < count; i++) {
      const definition = declared.byName.get(this.#scannedNames[i].written);
      if (!definition || definition.type === "CDATA") continue;
      const value = normalizeTokens(values[i]);
      if (value !== values[i]) this.#noteChange(definition, "normalization", i);
      values[i] = value;
    }
    if (declared.defaulted.length === 0) return;
    const given = new Set<string>();
    for (let i = 0; i < count; i++) given.add(this.#scannedNames[i].written);
    const place = input.placeAt(input.position);
    for (const definition of declared.defaulted) {
      const { name, defaultValue = "" } = definition;
      if (given.has(name)) continue;
      const scannedName = this.table.get(name) ??
        fail("malformed-xml", `'${name}' is not a valid XML name`, place);
      // A DTD often repeats a namespace on each element that uses it.
      const isRedundant = scannedName.declaresNamespace && !this.dtd.observer &&
        outer.lookup(scannedName.prefix && scannedName.localName) ===
          defaultValue;
      if (isRedundant) continue;
      this.#add(scannedName, defaultValue, place.line ?? 1, place.column ?? 1);
      this.#noteChange(definition, "default", this.count - 1);
    }
  }

  #noteChange(
    definition: AttributeDefinition,
    change: "default" | "normalization",
    index: number,
  ): void {
    const { observer, isStandalone } = this.dtd;
    if (!isStandalone || !definition.isExternalMarkup) return;
    observer?.changedAttribute?.(definition, change, this.#placeOf(index));
  }

  /** Makes a scope of the namespace declarations, which only DTD validation keeps in the list. */
  #takeScope(outer: NamespaceScope): NamespaceScope {
    const declarations = new Map<string, string>();
    const { count, values, lines, columns, dtd } = this;
    let undeclares = false;
    this.count = 0;
    for (let i = 0; i < count; i++) {
      const scannedName = this.#scannedNames[i];
      if (!scannedName.declaresNamespace || dtd.observer) {
        this.#add(scannedName, values[i], lines[i], columns[i]);
      }
      if (!scannedName.declaresNamespace) continue;
      const prefix = scannedName.prefix === "" ? "" : scannedName.localName;
      if (declarations.has(prefix)) this.#failRepeated(i);
      const fault = bindingFault(prefix, values[i], dtd.document.declaresXml11);
      if (fault) fail("malformed-xml", fault, this.#placeOf(i));
      declarations.set(prefix, intern(values[i]));
      if (prefix !== "" && values[i] === "") undeclares = true;
    }
    const scope = new NamespaceScope(outer, declarations);
    return undeclares ? withoutUndeclared(scope) : scope;
  }

  #checkUnique(): void {
    const { count, names } = this;
    if (count > FEW_ATTRIBUTES) return this.#checkManyUnique();
    for (let i = 1; i < count; i++) {
      const { localName, namespace } = names[i];
      for (let j = 0; j < i; j++) {
        if (names[j].localName !== localName) continue;
        if (names[j].namespace === namespace) this.#failRepeated(i);
      }
    }
  }

  #checkManyUnique(): void {
    const seen = new Set<string>();
    for (let i = 0; i < this.count; i++) {
      seen.add(`${this.names[i].localName} ${this.names[i].namespace}`);
      if (seen.size === i) this.#failRepeated(i);
    }
  }

  #failRepeated(index: number): never {
    fail(
      "malformed-xml",
      `The attribute ${this.#scannedNames[index].written} is given twice`,
      this.#placeOf(index),
      { hint: "Remove one of the two." },
    );
  }

  #placeOf(index: number): Place {
    const { lines, columns } = this;
    return {
      file: this.source.file,
      line: lines[index],
      column: columns[index],
    };
  }
}

/** Namespaces in XML 1.0 §3, "Reserved Prefixes" and "No Prefix Undeclaring". */
function bindingFault(
  prefix: string,
  namespace: string,
  isXml11: boolean,
): string | undefined {
  if (prefix === "xmlns" || namespace === XMLNS_NAMESPACE) {
    return "The prefix xmlns and its namespace cannot be declared";
  }
  if ((prefix === "xml") !== (namespace === XML_NAMESPACE)) {
    return `The prefix xml and ${XML_NAMESPACE} go only with each other`;
  }
  if (prefix !== "" && namespace === "" && !isXml11) {
    return `The prefix ${prefix} cannot be bound to an empty namespace`;
  }
  return undefined;
}

/**
 * Namespaces in XML 1.1 §6.1: an empty value undeclares a prefix. The scope then
 * starts afresh with the others, so that nobody meets a prefix without a namespace.
 */
function withoutUndeclared(scope: NamespaceScope): NamespaceScope {
  const kept = [...scope.inScope()].filter(([prefix, uri]) => uri || !prefix);
  return new NamespaceScope(NamespaceScope.ROOT, new Map(kept));
}

export function failUndeclaredPrefix(name: ScannedName, place: Place): never {
  fail(
    "malformed-xml",
    `The prefix ${name.prefix} of ${name.written} is not declared`,
    place,
    { hint: `Add xmlns:${name.prefix}="..." here or on an enclosing element.` },
  );
}
