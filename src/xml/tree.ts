/**
 * Parses a small document, such as a schema or a catalog, into a tree whose
 * elements and attributes know their file, line and column.
 */
import type { Attributes, XmlHandler, XmlName } from "./handler.ts";
import type { Content, LoadedDocument, Loader } from "./loader.ts";
import type { QName } from "./names.ts";
import { XmlParser } from "./parser.ts";
import type { NamespaceScope } from "./scope.ts";

export interface XmlAttribute extends QName {
  readonly prefix: string;
  readonly value: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const NONE: readonly never[] = [];

/** An element of a small document. It and its attributes serve as a `Place`. */
export class XmlElement implements QName {
  readonly namespace: string;
  readonly localName: string;
  readonly prefix: string;
  /** The child elements. */
  readonly elements: readonly XmlElement[] = NONE;
  /** The child elements and the text between them. */
  readonly content: readonly (XmlElement | string)[] = NONE;

  constructor(
    name: XmlName,
    readonly attributes: readonly XmlAttribute[],
    readonly parent: XmlElement | undefined,
    readonly scope: NamespaceScope,
    readonly file: string,
    readonly line: number,
    readonly column: number,
  ) {
    this.namespace = name.namespace;
    this.localName = name.localName;
    this.prefix = name.prefix;
  }

  attribute(localName: string, namespace = ""): XmlAttribute | undefined {
    for (let i = 0; i < this.attributes.length; i++) {
      const found = this.attributes[i];
      if (found.localName === localName && found.namespace === namespace) {
        return found;
      }
    }
    return undefined;
  }

  /** The value of an attribute. */
  get(localName: string, namespace = ""): string | undefined {
    return this.attribute(localName, namespace)?.value;
  }

  /** Changes the children of a finished tree, which then counts as edited. */
  replaceChildren(
    elements: XmlElement["elements"],
    content: XmlElement["content"] = this.content,
  ): void {
    Object.assign(this, { elements, content });
    editedRoots.add(rootOf(this));
  }

  /** The text of this element and its descendants. */
  text(): string {
    let text = "";
    for (let i = 0; i < this.content.length; i++) {
      const part = this.content[i];
      text += typeof part === "string" ? part : part.text();
    }
    return text;
  }
}

const editedRoots = new WeakSet<XmlElement>();

/** Whether a tree may differ from the document that it was parsed from. */
export function isEdited(root: XmlElement): boolean {
  return editedRoots.has(root);
}

function rootOf(element: XmlElement): XmlElement {
  return element.parent ? rootOf(element.parent) : element;
}

/** Supplies the trees of documents, and may spare parsing one again. */
export interface TreeStore {
  treeOf(
    document: LoadedDocument,
    parse: () => Promise<XmlElement>,
  ): Promise<XmlElement>;
}

/** Trees are walked by recursion, so they may not nest as deep as streams. */
const MAX_TREE_DEPTH = 500;

/** Throws a `DiagnosticError` when the document is malformed. */
export function parseTree(content: Content, file: string): XmlElement {
  const builder = new TreeBuilder(file);
  builder.parser.write(content);
  builder.parser.end();
  return builder.root!;
}

/**
 * As {@link parseTree}, with external entities from the loader's resolver. If
 * `holdsProse` is given, text that is all white space is dropped, except inside
 * the elements for which it returns true.
 */
export async function readTree(
  document: LoadedDocument,
  loader: Loader,
  holdsProse?: (element: XmlElement) => boolean,
): Promise<XmlElement> {
  const builder = new TreeBuilder(document.file, holdsProse);
  await builder.parser.read(document.content, { loader, base: document.url });
  return builder.root!;
}

/** An element whose end tag is still to come, so that its children are not set. */
type UnfinishedElement = {
  -readonly [Key in keyof XmlElement]: XmlElement[Key];
};

class TreeBuilder implements XmlHandler {
  readonly parser: XmlParser;
  root: XmlElement | undefined;
  #current: XmlElement | undefined;
  /**
   * Stacks of the children of all open elements. `#starts` holds the index in
   * each stack at which an element's children begin.
   */
  readonly #elements: XmlElement[] = [];
  readonly #content: (XmlElement | string)[] = [];
  readonly #starts: number[] = [];

  /** The outermost open element that holds prose. */
  #prose: XmlElement | undefined;

  constructor(
    readonly file: string,
    readonly holdsProse: (element: XmlElement) => boolean = () => true,
  ) {
    this.parser = new XmlParser(this, { file, maxDepth: MAX_TREE_DEPTH });
  }

  startElement(name: XmlName, found: Attributes): void {
    const { file, parser } = this;
    const element = new XmlElement(
      name,
      found.count === 0 ? NONE : copyOf(found, file),
      this.#current,
      parser.scope,
      file,
      parser.line,
      parser.column,
    );
    this.#starts.push(
      this.#elements.push(element),
      this.#content.push(element),
    );
    this.root ??= element;
    this.#current = element;
    if (!this.#prose && this.holdsProse(element)) this.#prose = element;
    parser.skipBlankText = !this.#prose;
  }

  endElement(): void {
    const element: UnfinishedElement = this.#current!;
    const contentStart = this.#starts.pop()!;
    const elementsStart = this.#starts.pop()!;
    element.elements = takeFrom(this.#elements, elementsStart);
    if (this.#content.length - contentStart > element.elements.length) {
      element.content = takeFrom(this.#content, contentStart);
    } else {
      // Without text, one array serves as both.
      element.content = element.elements;
      this.#content.length = contentStart;
    }
    this.#current = element.parent;
    if (element === this.#prose) this.#prose = undefined;
    this.parser.skipBlankText = !this.#prose;
  }

  text(value: string): void {
    const content = this.#content;
    const last = content.length - 1;
    if (last >= 0 && typeof content[last] === "string") content[last] += value;
    else content.push(value);
  }
}

/**
 * Takes the top of a stack as an array of the exact size. An array grown by
 * `push` would be mostly spare room.
 */
function takeFrom<T>(stack: T[], start: number): readonly T[] {
  return start === stack.length ? NONE : stack.splice(start);
}

function copyOf(found: Attributes, file: string): XmlAttribute[] {
  const attributes = new Array<XmlAttribute>(found.count);
  for (let i = 0; i < found.count; i++) {
    const { namespace, localName, prefix } = found.names[i];
    attributes[i] = {
      namespace,
      localName,
      prefix,
      value: found.values[i],
      file,
      line: found.lines[i],
      column: found.columns[i],
    };
  }
  return attributes;
}
