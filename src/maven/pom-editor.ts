// Edits a POM as text, so that its comments and layout stay.
import type { ElementOffsets, MavenFile, PomElement } from "./element.ts";

/** An element to write: its tag, which may have attributes, and its text or children. */
export type NewElement = readonly [
  tag: string,
  content?: string | readonly (NewElement | undefined | false)[],
];

interface PomEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Collects edits to the elements of one file, which must not overlap. */
export class PomEditor {
  readonly #edits: PomEdit[] = [];
  readonly #lineEnd: string;
  /** One level of indentation. */
  readonly #step: string;

  constructor(readonly pom: MavenFile) {
    this.#lineEnd = pom.text.includes("\r\n") ? "\r\n" : "\n";
    const [first] = pom.root.children;
    this.#step = (first && this.#marginOf(first)) || "  ";
  }

  /** Removes an element, and its lines too if nothing else is on them. */
  remove(element: PomElement): void {
    const { text } = this.pom;
    const { start, end } = originOf(element);
    const before = /\r?\n[ \t]*$/.exec(text.slice(0, start))?.[0] ?? "";
    const endsLine = /^[ \t]*\r?\n/.test(text.slice(end));
    const from = endsLine ? start - before.length : start;
    this.#edits.push({ start: from, end, text: "" });
  }

  /** `added` are new elements, or the text of ones that are moved. */
  insertBeside(
    sibling: PomElement,
    side: "before" | "after",
    added: readonly (NewElement | string)[],
  ): void {
    const { start, end } = originOf(sibling);
    const margin = this.#marginOf(sibling) ?? this.#lineMarginAt(start);
    const text = added.map((each) =>
      this.#lineEnd + margin + this.#print(each, margin)
    ).join("");
    const gap = /\r?\n[ \t]*$/.exec(this.pom.text.slice(0, start))?.[0] ?? "";
    const at = side === "before" ? start - gap.length : end;
    this.#edits.push({ start: at, end: at, text });
  }

  /** Adds children at a path below an element, and makes what is missing of that path. */
  append(
    parent: PomElement,
    path: readonly string[],
    added: readonly NewElement[],
  ): void {
    const [name, ...rest] = path;
    const child = name === undefined ? undefined : parent.find(name);
    if (child) return this.append(child, rest, added);
    const nested = path.reduceRight<readonly NewElement[]>(
      (children, tag) => [[tag, children]],
      added,
    );
    const last = parent.children.at(-1);
    if (last) return this.insertBeside(last, "after", nested);
    const { start, endTag, end } = originOf(parent);
    const margin = this.#lineMarginAt(start);
    const inner = margin + this.#step;
    const text =
      nested.map((each) => this.#lineEnd + inner + this.#print(each, inner))
        .join("") + this.#lineEnd + margin;
    if (endTag === undefined) {
      this.#edits.push({
        start: end - 2,
        end,
        text: `>${text}</${parent.name}>`,
      });
      return;
    }
    const blank = /\s*$/.exec(this.pom.text.slice(0, endTag))?.[0] ?? "";
    this.#edits.push({ start: endTag - blank.length, end: endTag, text });
  }

  /** The text of an element as it stands in the file. */
  textOf(element: PomElement): string {
    const { start, end } = originOf(element);
    return this.pom.text.slice(start, end);
  }

  result(): string {
    let text = "";
    let done = 0;
    const edits = this.#edits.toSorted((a, b) =>
      a.start - b.start || a.end - b.end
    );
    for (const { start, end, text: replacement } of edits) {
      text += this.pom.text.slice(done, Math.max(done, start)) + replacement;
      done = Math.max(done, end);
    }
    return text + this.pom.text.slice(done);
  }

  /** The element's indentation, or undefined if it does not start its line. */
  #marginOf(element: PomElement): string | undefined {
    const before = this.pom.text.slice(0, originOf(element).start);
    return /\n([ \t]*)$/.exec(before)?.[1];
  }

  #lineMarginAt(offset: number): string {
    const lineStart = this.pom.text.lastIndexOf("\n", offset) + 1;
    return /^[ \t]*/.exec(this.pom.text.slice(lineStart))?.[0] ?? "";
  }

  #print(element: NewElement | string, margin: string): string {
    if (typeof element === "string") return element;
    const [tag, content = ""] = element;
    const [name] = tag.split(" ");
    if (typeof content === "string") {
      // With character references, the text fits any encoding.
      const escaped = content.replace(
        /[&<>]|[^ -~]/gu,
        (character) => `&#${character.codePointAt(0)};`,
      );
      return `<${tag}>${escaped}</${name}>`;
    }
    const inner = margin + this.#step;
    const lines = content.flatMap((child) =>
      child ? this.#lineEnd + inner + this.#print(child, inner) : []
    );
    return `<${tag}>${lines.join("")}${this.#lineEnd}${margin}</${name}>`;
  }
}

/**
 * An edited text in the encoding of the file's old bytes. Undefined for the few
 * encodings in which a character's bytes cannot be told from the old file alone.
 */
export function encodeLike(
  text: string,
  oldText: string,
  oldBytes: Uint8Array,
): Uint8Array | undefined {
  const [first, second] = oldBytes;
  // UTF-16 starts with a byte order mark, FF FE or FE FF, or has a zero byte in
  // its first character. EF starts the mark of UTF-8.
  const isMarked = first + second === 0xff + 0xfe;
  if (isMarked || first === 0 || second === 0) {
    const units = (isMarked ? "\ufeff" : "") + text;
    const view = new DataView(new ArrayBuffer(2 * units.length));
    const isLittleEndian = first === 0xff || second === 0;
    for (let i = 0; i < units.length; i++) {
      view.setUint16(2 * i, units.charCodeAt(i), isLittleEndian);
    }
    return new Uint8Array(view.buffer);
  }
  const encoder = new TextEncoder();
  const mark = first === 0xef ? "\ufeff" : "";
  if (encoder.encode(mark + oldText).length === oldBytes.length) {
    return encoder.encode(mark + text);
  }
  // Otherwise only a single-byte encoding can be written. The old file shows
  // each character's byte, and the text that we add is ASCII.
  if (oldText.length !== oldBytes.length) return undefined;
  const bytes = new Map(
    [...oldText].map((character, i) => [character, oldBytes[i]]),
  );
  return Uint8Array.from(text, (each) => bytes.get(each) ?? each.charCodeAt(0));
}

function originOf({ name, origin }: PomElement): ElementOffsets {
  if (!origin) throw new Error(`<${name}> is not from a file`);
  return origin;
}
