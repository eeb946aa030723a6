import { fail, type Place } from "../../diagnostics/diagnostic.ts";
import type { Entity } from "../dtd/declarations.ts";
import type { Dtd } from "../dtd/dtd.ts";
import { predefined } from "../dtd/entities.ts";
import type { XmlHandler, XmlName } from "../handler.ts";
import { NamespaceScope } from "../scope.ts";
import { scanComment, scanInstruction } from "./comments-and-instructions.ts";
import { AttributeList, failUndeclaredPrefix } from "./attribute-list.ts";
import * as characters from "./characters.ts";
import { DoctypeScanner } from "./doctype.ts";
import { failUnclosed, ScannerFrame } from "./frame.ts";
import { INCOMPLETE, Input } from "./input.ts";
import type { ScannedName, ScannedNameTable } from "./scanned-name.ts";

const { AMPERSAND, BANG, CLOSE_BRACKET, CR, GREATER, LESS } = characters;
const { PLAIN_IN_TEXT, QUESTION, SEMICOLON, SLASH, SPACE } = characters;

/** What `#offerLeaf` returns in place of a position. */
const NO_LEAF = 0;

/**
 * Turns the tokens of XML (tags, text, comments and so on) into a handler's
 * calls. A token is handled only when it is whole, so where the chunks were cut
 * can make no difference.
 *
 * Each method for a token takes its position in `input.codes`, which has one
 * byte for each code unit of the text. It returns the position after the token,
 * or `INCOMPLETE` if more input is needed. `last` says that no more will come.
 */
export class Scanner {
  /** Where the current token starts. */
  line = 1;
  column = 1;
  file: string | undefined;
  scope: NamespaceScope = NamespaceScope.ROOT;
  skipBlankText = false;
  /** Whether the handler can take an element of only text in one call. */
  readonly #offersLeaves: boolean;
  readonly #attributes: AttributeList;
  /** A frame for each depth of open elements. The first is the document's. */
  readonly #frames = [new ScannerFrame()];
  #depth = 0;
  #frame = this.#frames[0];
  /** Elements up to this depth were opened outside the entity being read. */
  #entityFloor = 0;
  #doctype: DoctypeScanner | undefined = undefined;

  constructor(
    readonly document: Input,
    readonly handler: XmlHandler,
    readonly maxDepth: number,
    readonly dtd: Dtd,
    readonly table: ScannedNameTable,
  ) {
    this.file = document.file;
    this.#offersLeaves = handler.leaf !== undefined;
    this.#attributes = new AttributeList(this, table, dtd);
  }

  /** Handles every whole token, and leaves the input at the first that is not. */
  scan(input: Input, last: boolean): void {
    const { codes, reference } = input;
    const end = last ? input.end : input.startOfCutToken();
    for (let at = input.position; at !== INCOMPLETE;) {
      if (this.skipBlankText && codes[at] <= SPACE) at = input.skipIndent(at);
      input.startToken(at);
      if (at >= end) return;
      if (reference === undefined) {
        this.line = input.tokenLine;
        this.column = input.tokenColumn;
      }
      if (codes[at] !== LESS) at = this.#text(input, at, last);
      else if (codes[at + 1] === SLASH) at = this.#endTag(input, at);
      else if (codes[at + 1] === BANG) at = this.#bangMarkup(input, at, last);
      else if (codes[at + 1] === QUESTION) {
        at = scanInstruction(input, at, this.handler);
      } else at = this.#startTag(input, at);
    }
    input.rewind();
    if (last) {
      input.fail(
        input.position,
        `The ${input.isEntity ? "entity" : "file"} ends inside this markup`,
        "Close it, or check whether the file was cut short.",
      );
    }
  }

  /** Checks what can be known only at the end of the document. */
  finish(): void {
    if (this.#depth > 0) this.#failUnclosed("The file ends", this.#endPlace());
    if (this.#frames[0].lastChild === undefined) {
      const message = "The file is empty, or has no root element";
      fail("malformed-xml", message, this.#endPlace());
    }
  }

  #startTag(input: Input, start: number): number {
    const parent = this.#frame;
    // Try the name that stood here last time, before looking the name up.
    const sibling = parent.lastChild;
    let scannedName = sibling !== undefined
      ? sibling.nextSibling
      : parent.scannedName.firstChild;
    if (scannedName === undefined || !scannedName.standsAt(input, start + 1)) {
      scannedName = this.table.scan(input, start + 1, "an element name");
      if (scannedName === undefined) return INCOMPLETE;
      if (sibling) sibling.nextSibling = scannedName;
      else parent.scannedName.firstChild = scannedName;
    }
    const { codes } = input;
    const attributes = this.#attributes;
    attributes.clear();
    let at = start + 1 + scannedName.length;
    while (codes[at] !== GREATER) {
      const isOneSpace = codes[at] === SPACE && codes[at + 1] > SPACE;
      const next = isOneSpace ? at + 1 : input.skipSpace(at);
      if (codes[next] === SLASH) {
        if (codes[next + 1] !== GREATER) return input.expected(next + 1, "'>'");
        this.#open(scannedName, this.#resolve(input, scannedName, parent));
        this.#close();
        return next + 2;
      }
      if (next === at) return input.expected(at, "a space, '>' or '/>'");
      at = codes[next] === GREATER
        ? next
        : attributes.scan(input, next, scannedName);
      if (at === INCOMPLETE) return INCOMPLETE;
    }
    const name = this.#resolve(input, scannedName, parent);
    if (this.#offersLeaves && this.scope === parent.scope) {
      const end = this.#offerLeaf(input, at + 1, scannedName, name);
      if (end !== NO_LEAF) return end;
    }
    this.#open(scannedName, name);
    return at + 1;
  }

  /**
   * If one line of text and the end tag follow a start tag, and the handler takes the
   * element whole, returns the position after it. Of all references, the text may hold
   * only those to the predefined entities.
   */
  #offerLeaf(
    input: Input,
    start: number,
    scannedName: ScannedName,
    name: XmlName,
  ): number {
    const { codes } = input;
    let from = start;
    let end = input.skipPlainText(from);
    let expanded = "";
    while (codes[end] === AMPERSAND) {
      const semicolon = input.skipName(end + 1);
      const character = predefined(input.text.slice(end + 1, semicolon));
      if (character === undefined || codes[semicolon] !== SEMICOLON) {
        return NO_LEAF;
      }
      expanded += input.text.slice(from, end) + character;
      from = semicolon + 1;
      end = input.skipPlainText(from);
    }
    if (codes[end] !== LESS || codes[end + 1] !== SLASH) return NO_LEAF;
    const nameStart = end + "</".length;
    const nameEnd = nameStart + scannedName.length;
    const isClosed = scannedName.matcher.startsAt(input, nameStart) &&
      codes[nameEnd] === GREATER;
    if (!isClosed) return NO_LEAF;
    const rest = input.text.slice(from, end);
    const text = from === start ? rest : expanded + rest;
    return this.handler.leaf?.(name, this.#attributes, text)
      ? nameEnd + 1
      : NO_LEAF;
  }

  /** Resolves the names of a whole start tag, and enters the scope of its prefixes. */
  #resolve(
    input: Input,
    scannedName: ScannedName,
    parent: ScannerFrame,
  ): XmlName {
    const depth = this.#depth + 1;
    if (depth === 1 || depth === this.#frames.length) {
      this.#admit(depth, scannedName);
    }
    const scope = this.#attributes.resolve(input, scannedName, parent.scope);
    if (scope !== this.scope) this.scope = scope;
    parent.lastChild = scannedName;
    return scannedName.elementName(scope) ??
      failUndeclaredPrefix(scannedName, this.#place());
  }

  #open(scannedName: ScannedName, name: XmlName): void {
    const depth = this.#depth + 1;
    const frame = this.#frames[depth];
    frame.scannedName = scannedName;
    frame.name = name;
    frame.scope = this.scope;
    frame.lastChild = undefined;
    frame.line = this.line;
    frame.column = this.column;
    this.#depth = depth;
    this.#frame = frame;
    this.handler.startElement(name, this.#attributes);
  }

  /**
   * Makes the frame for a new depth. Fails for a second root element, or beyond the
   * depth limit.
   */
  #admit(depth: number, { written }: ScannedName): void {
    if (depth < this.#frames.length) {
      const hint = "Wrap them in one element, or give each a file of its own.";
      const message = "A document has one root element, but this is a second";
      fail("malformed-xml", message, this.#place(), { hint });
    }
    if (depth > this.maxDepth) {
      const message = `Elements nest deeper than the limit of ${this.maxDepth}`;
      fail("limit-exceeded", message, this.#place());
    }
    this.#frames.push(new ScannerFrame());
    if (depth === 1 && !this.#doctype) this.dtd.useChosenSubset(written);
  }

  #endTag(input: Input, start: number): number {
    const { scannedName } = this.#frame;
    const from = start + "</".length;
    if (
      this.#depth === this.#entityFloor || !scannedName.standsAt(input, from)
    ) {
      return this.#wrongEndTag(input, from);
    }
    let at = from + scannedName.length;
    if (input.codes[at] !== GREATER) at = input.skipSpace(at);
    if (input.codes[at] !== GREATER) return input.expected(at, "'>'");
    this.#close();
    return at + 1;
  }

  #wrongEndTag(input: Input, from: number): number {
    const end = input.skipName(from);
    if (end >= input.end) return INCOMPLETE;
    const found = `</${input.text.slice(from, end)}>`;
    if (this.#depth === this.#entityFloor) {
      input.fail(input.position, `${found} has no start tag`, "Remove it.");
    }
    this.#failUnclosed(`Found ${found}`, this.#place());
  }

  #close(): void {
    this.handler.endElement(this.#frame.name!);
    this.#depth--;
    this.#frame = this.#frames[this.#depth];
    this.scope = this.#frame.scope;
  }

  #text(input: Input, start: number, last: boolean): number {
    const { codes } = input;
    let at = start;
    let isPlain = !input.isEntity;
    if ((this.skipBlankText && codes[at] <= SPACE) || this.#depth === 0) {
      at = input.skipSpace(at);
      if (codes[at] === LESS) return at;
      if (this.#depth === 0) return this.#textOutsideRoot(input, at, last);
      if (input.reference === undefined) {
        this.line = input.line;
        this.column = at - input.lineStart + 1;
      }
      if (at > start) isPlain = false;
    }
    for (;; at++) {
      let code = codes[at];
      while (PLAIN_IN_TEXT[code] === 1) code = codes[++at];
      if (code === LESS) break;
      if (code === AMPERSAND || code === CR) isPlain = false;
      if (at >= input.end) {
        if (!last) return INCOMPLETE;
        // A document cut short gets one error, not another for its last value.
        if (!input.isEntity) return at;
        break;
      }
      if (code < SPACE) input.passControl(at);
      else if (code === GREATER && at - start >= 2) refuseCdataEnd(input, at);
    }
    if (isPlain) this.handler.text(input.text.slice(start, at));
    else this.#expandText(input, input.normalized(start, at));
    return at;
  }

  #textOutsideRoot(input: Input, at: number, last: boolean): number {
    if (last && at >= input.end) return at;
    return this.#frames[0].lastChild
      ? input.expected(at, "nothing after the root element", "Remove it.")
      : input.expected(at, "'<'", "Check that this file is XML.");
  }

  #expandText(input: Input, text: string): void {
    const start = input.position;
    const rest = this.dtd.entities.content(text, {
      placeAt: (offset) => input.placeAt(start, offset),
      markup: (before, entity, place) => {
        this.#report(before);
        this.#scanEntity(entity, place);
      },
    });
    this.#report(rest);
  }

  #scanEntity({ text = "", source }: Entity, place: Place): void {
    const input = source && this.dtd.observer
      ? new Input(source.file, true)
      : new Input(place.file, true, place);
    input.append(text);
    if (source) input.startAt(source);
    const outerFloor = this.#entityFloor;
    this.#entityFloor = this.#depth;
    this.#moveTo(place);
    this.file = input.file;
    this.scan(input, true);
    if (this.#depth > this.#entityFloor) {
      this.#failUnclosed("The entity ends", input.placeAt(input.end));
    }
    this.#moveTo(place);
    this.#entityFloor = outerFloor;
  }

  #moveTo({ file, line = 1, column = 1 }: Place): void {
    this.file = file;
    this.line = line;
    this.column = column;
  }

  #report(text: string): void {
    if (this.skipBlankText ? !characters.isBlank(text) : text !== "") {
      this.handler.text(text);
    }
  }

  /** Scans a token that starts with `<!`: a comment, a CDATA section or the DOCTYPE. */
  #bangMarkup(input: Input, start: number, last: boolean): number {
    const { text } = input;
    if (text.startsWith("<!--", start)) {
      return scanComment(input, start, this.handler);
    }
    const inRoot = this.#depth > 0;
    const opener = inRoot ? "<![CDATA[" : "<!DOCTYPE";
    if (text.startsWith(opener, start)) {
      if (inRoot) return this.#cdata(input, start + opener.length);
      this.#doctype ??= new DoctypeScanner(this.dtd);
      const followsRoot = this.#frames[0].lastChild !== undefined;
      return this.#doctype.scan(input, start, followsRoot, last);
    }
    if (start + opener.length > text.length) return INCOMPLETE;
    const isHtml = /^<!doctype/i.test(text.slice(start, start + opener.length));
    input.fail(
      start,
      `Expected '<!--' or '${opener}' here`,
      isHtml && !inRoot ? "This looks like HTML rather than XML." : undefined,
    );
  }

  #cdata(input: Input, from: number): number {
    const end = input.text.indexOf("]]>", from);
    if (end < 0) return INCOMPLETE;
    input.skipCharacters(from, end);
    this.dtd.observer?.markup?.("a CDATA section");
    this.#report(input.normalized(from, end));
    return end + "]]>".length;
  }

  #failUnclosed(event: string, place: Place): never {
    failUnclosed(this.#frame, event, place);
  }

  #place(): Place {
    return { file: this.file, line: this.line, column: this.column };
  }

  #endPlace(): Place {
    return this.document.placeAt(this.document.end);
  }
}

function refuseCdataEnd(input: Input, at: number): void {
  const { codes } = input;
  if (codes[at - 1] === CLOSE_BRACKET && codes[at - 2] === CLOSE_BRACKET) {
    input.fail(at - 2, "Text cannot hold ']]>'", "Write it as ]]&gt;.");
  }
}
