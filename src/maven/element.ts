import { fail, type Place } from "../diagnostics/diagnostic.ts";
import { decodeXml } from "../xml/decode.ts";
import { parseTree, type XmlElement } from "../xml/tree.ts";

/** Where an element stands in its file. The numbers are offsets into the decoded text. */
export interface ElementOffsets extends Place {
  readonly file: string;
  readonly start: number;
  /** Where its end tag starts; missing for `<empty/>`. */
  readonly endTag?: number;
  readonly end: number;
}

/** An element of a POM or of settings.xml. */
export class PomElement {
  constructor(
    readonly name: string,
    readonly text: string = "",
    readonly children: readonly PomElement[] = [],
    readonly attributes: Readonly<Record<string, string>> = {},
    /**
     * Where it was written. A merged element has the place of the prevailing
     * one.
     */
    readonly origin?: ElementOffsets,
  ) {}

  /** The first element at a path such as `build/plugins`. */
  find(path: string): PomElement | undefined {
    const [name, ...rest] = path.split("/");
    const child = this.children.find((candidate) => candidate.name === name);
    return rest.length === 0 ? child : child?.find(rest.join("/"));
  }

  textAt(path: string): string | undefined {
    return this.find(path)?.text || undefined;
  }

  listAt(path: string): readonly PomElement[] {
    return this.find(path)?.children ?? [];
  }

  /** Whether another element of the same file stands within this one. */
  contains({ origin: inner }: PomElement): boolean {
    const { origin: outer } = this;
    return outer !== undefined && inner?.file === outer.file &&
      inner.start >= outer.start && inner.end <= outer.end;
  }

  /** A list parameter: its children's texts, or its own split at commas. */
  items(): string[] {
    const texts = this.children.length > 0
      ? this.children.map(({ text }) => text)
      : this.text.split(",");
    return texts.map((text) => text.trim()).filter(Boolean);
  }

  mapText(change: (text: string) => string): PomElement {
    const { name, text, attributes, origin } = this;
    const children = this.children.map((child) => child.mapText(change));
    return new PomElement(name, change(text), children, attributes, origin);
  }

  /**
   * Maven's merging of configuration, in which this element prevails. The n-th
   * child of a name is merged with the n-th inherited one. So `<a>1</a>` over
   * `<a>2</a><a>3</a><b/>` gives `<a>1</a><b/>`.
   */
  over(inherited: PomElement | undefined): PomElement {
    const { name, text, children, attributes, origin } = this;
    if (!inherited || attributes["combine.self"] === "override") return this;
    const all = { ...inherited.attributes, ...attributes };
    const merged = all["combine.children"] === "append"
      ? [...inherited.children, ...children]
      : [
        ...children.map((child) => {
          const namesakes = ({ name }: PomElement) => name === child.name;
          const index = children.filter(namesakes).indexOf(child);
          return child.over(inherited.children.filter(namesakes)[index]);
        }),
        ...inherited.children.filter((child) => !this.find(child.name)),
      ];
    const own = text || (children.length > 0 ? "" : inherited.text);
    return new PomElement(name, own, merged, all, origin);
  }
}

/**
 * A parsed POM or settings file. The offsets of its elements count in `text`.
 */
export interface MavenFile {
  readonly file: string;
  readonly text: string;
  readonly root: PomElement;
}

/**
 * Matches tags, and also comments, CDATA and declarations, so that text inside
 * those is not taken for a tag. Only a tag sets the group, to "/" or "".
 */
const MARKUP =
  /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<![^>[]*(?:\[.*?\]\s*)?>|<(\/?)(?:[^>"']|"[^"]*"|'[^']*')*>/gs;
/**
 * Maven accepts HTML entities, as in a developer's name. We replace each with
 * as many "?" characters, so that offsets stay right.
 */
const HTML_ENTITY = /&(?!(?:amp|lt|gt|quot|apos);)[A-Za-z]\w*;/g;

/**
 * Parses a POM or a settings file. Throws a DiagnosticError if it is neither
 * well-formed nor readable by Maven's looser rules, or has the wrong root.
 */
export function readMavenFile(
  content: Uint8Array | string,
  file: string,
  rootName: "project" | "settings",
): MavenFile {
  const text = decodeXml(content, file);
  // Maven also allows white space before the XML declaration.
  const lenient = text.replace(HTML_ENTITY, (name) => "?".repeat(name.length))
    .replace(/^(\s+)(<\?xml\s.*?\?>)/s, "$2$1");
  const tree = parseTree(lenient, file);
  if (tree.localName !== rootName) {
    const what = rootName === "project" ? "POM" : "settings file";
    fail("bad-pom", `This is not a Maven ${what}`, tree, {
      hint: `Its root element must be <${rootName}>.`,
    });
  }
  return { file, text, root: elementOf(tree, spansIn(text).values()) };
}

type Span = { start: number; endTag?: number; end: number };

/** The offsets of each element of a well-formed text, in document order. */
function spansIn(text: string): Span[] {
  const spans: Span[] = [];
  const open: Span[] = [];
  for (const { 0: markup, 1: slash, index } of text.matchAll(MARKUP)) {
    if (slash === undefined) continue;
    const end = index + markup.length;
    if (slash) {
      Object.assign(open.pop() ?? {}, { endTag: index, end });
      continue;
    }
    const span = { start: index, end };
    spans.push(span);
    if (!markup.endsWith("/>")) open.push(span);
  }
  return spans;
}

function elementOf(node: XmlElement, spans: Iterator<Span>): PomElement {
  const { file, line, column } = node;
  const origin = { file, line, column, ...spans.next().value };
  const children = node.elements.map((child) => elementOf(child, spans));
  return new PomElement(
    node.localName,
    children.length === 0 ? node.text().trim() : "",
    children,
    Object.fromEntries(node.attributes.map((a) => [a.localName, a.value])),
    origin,
  );
}
