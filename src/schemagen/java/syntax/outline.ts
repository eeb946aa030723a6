import type { Place } from "../../../diagnostics/diagnostic.ts";
import type { Import } from "./declarations.ts";

/**
 * What the scan stops at: the start of a comment or literal, a bracket, `;`,
 * `=`, a Unicode escape, or a keyword that declares a type.
 */
const LANDMARK =
  /\/[/*]|["'{}();=]|\\u+[\da-fA-F]{4}|(?<![\w$.])(?:(?:class|interface|enum)(?![\w$])|record(?=\s+[^\s(<;,=]+\s*[(<]))/g;
/** Inside a code block, only braces and what can hide a brace matter. */
const BODY_LANDMARK = /\/[/*]|["'{}]/g;
/** A comment or a literal. One that is not closed does not match. */
const OPAQUE =
  /\/\/.*|\/\*[^]*?\*\/|"""(?:\\[^]|[^\\])*?"""|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'(?:\\.|[^'\\\n])*'/y;
const SPACE = /\s*/y;
const IMPORT = /\s*import\s+(static\s+)?([\w$.]+?)(\.\*)?;/y;
/**
 * Matches a getter or setter without annotations, from its Javadoc to the brace
 * that opens its body.
 */
const PLAIN_ACCESSOR =
  /\s*(?:\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/\s*)?public [\w.<>?,[\] ]+ (?:get|set|is)\w+\([\w.<>?,[\] ]*\)\s*\{/y;

/**
 * A Java source without its comments and the insides of its code blocks. Those
 * are most of a file and hold no declaration that matters, so the parser is
 * spared them, along with any syntax in them that it does not know.
 *
 * For example, `int size() { return n; }` becomes `int size() {}`. One scan
 * with regular expressions makes the cuts. Each cut is recorded, so that an
 * offset in the outline still leads to its line and column in the source.
 */
export class Outline {
  text = "";
  /**
   * The imports that a regular expression can read. They are many, so they are
   * taken out of the text and the parser never sees them.
   */
  readonly imports: Import[] = [];
  /** Pairs of an offset in the outline and the offset in the source that it stands for. */
  readonly #anchors: number[] = [0, 0];
  /**
   * Javadoc comments, keyed by the outline offset of the code that follows
   * each.
   */
  readonly #javaDocs = new Map<number, string>();
  /** The offset in the source up to which the outline has been built. */
  #copied = 0;

  /** `abridged` also leaves out the accessors that have no annotation. */
  constructor(
    readonly source: string,
    readonly file: string | undefined,
    readonly abridged = false,
  ) {
    this.#scan();
    this.text += source.slice(this.#copied);
  }

  javaDocAt(offset: number): string | undefined {
    return this.#javaDocs.get(offset);
  }

  placeAt(offset: number): Place {
    return new LazyPlace(this, offset);
  }

  /** The source's lines up to an offset in the outline. */
  linesBefore(offset: number): string[] {
    const anchors = this.#anchors;
    let i = anchors.length - 2;
    while (anchors[i] > offset) i -= 2;
    return this.source.slice(0, anchors[i + 1] + offset - anchors[i])
      .split(/\r\n?|\n/);
  }

  #scan(): void {
    const { source } = this;
    let parentheses = 0;
    let within: "member" | "type header" | "initializer" = "member";
    LANDMARK.lastIndex = 0;
    for (let found; (found = LANDMARK.exec(source));) {
      const start = found.index;
      switch (source[start]) {
        case "/":
          LANDMARK.lastIndex = this.#dropComment(start);
          break;
        case '"':
        case "'":
          LANDMARK.lastIndex = endOfOpaque(source, start);
          break;
        case "\\":
          this.#replace(start, LANDMARK.lastIndex, decodeEscapes(found[0]));
          break;
        case "(":
          parentheses++;
          break;
        case ")":
          parentheses--;
          break;
        case "=":
          if (parentheses === 0) within = "initializer";
          break;
        // Method bodies and blocks in initializers are dropped. The body of a
        // type and an array in an annotation are kept.
        case "{":
          if (within === "initializer") this.#dropBlock(start);
          else if (parentheses > 0) break;
          else if (within === "member") this.#dropBlock(start);
          else within = "member";
          break;
        case ";":
        case "}":
          if (parentheses !== 0) break;
          within = "member";
          this.#dropPlain(start + 1);
          break;
        default:
          if (parentheses === 0 && within === "member") within = "type header";
      }
    }
  }

  /**
   * Replaces a comment by a space, notes any Javadoc, and returns the source
   * offset at which to go on.
   */
  #dropComment(start: number): number {
    const { source } = this;
    const end = endOfOpaque(source, start);
    if (end === start + 1) return end;
    SPACE.lastIndex = end;
    SPACE.test(source);
    const earlier = this.#javaDocs.get(this.#outlineOffset(start));
    const isJavaDoc = source.startsWith("/**", start) && end > start + 4;
    const javaDoc = isJavaDoc ? source.slice(start, end) : earlier;
    this.#replace(start, SPACE.lastIndex, " ");
    if (javaDoc) this.#javaDocs.set(this.text.length, javaDoc);
    return this.#copied;
  }

  /** Drops the imports or plain accessors that start here. */
  #dropPlain(start: number): void {
    let end = start;
    let next = this.#endOfPlain(end);
    while (next > end) {
      end = next;
      next = this.#endOfPlain(end);
    }
    if (end === start) return;
    this.#replace(start, end, "");
    LANDMARK.lastIndex = end;
  }

  /**
   * The end of the import or plain accessor at `start`, or at most `start` if
   * there is none. An import is also added to `imports`.
   */
  #endOfPlain(start: number): number {
    const { source } = this;
    IMPORT.lastIndex = start;
    PLAIN_ACCESSOR.lastIndex = start;
    const found = IMPORT.exec(source);
    if (found) {
      this.imports.push({
        name: found[2],
        isStatic: !!found[1],
        onDemand: !!found[3],
      });
      return IMPORT.lastIndex;
    }
    return this.abridged && PLAIN_ACCESSOR.test(source)
      ? closingBrace(source, PLAIN_ACCESSOR.lastIndex - 1) + 1
      : start;
  }

  #dropBlock(open: number): void {
    const close = closingBrace(this.source, open);
    if (close < 0) return;
    this.#replace(open + 1, close, "");
    LANDMARK.lastIndex = close + 1;
  }

  #outlineOffset(sourceOffset: number): number {
    return this.text.length + sourceOffset - this.#copied;
  }

  #replace(start: number, end: number, replacement: string): void {
    this.text += this.source.slice(this.#copied, start) + replacement;
    this.#copied = end;
    this.#anchors.push(this.text.length, end);
  }
}

/** Few places are ever shown, so lines are counted on demand. */
class LazyPlace implements Place {
  constructor(readonly outline: Outline, readonly offset: number) {}

  get file(): string | undefined {
    return this.outline.file;
  }

  get line(): number {
    return this.outline.linesBefore(this.offset).length;
  }

  get column(): number {
    return this.outline.linesBefore(this.offset).at(-1)!.length + 1;
  }
}

/** Translates Unicode escapes (JLS §3.3). */
export function decodeEscapes(text: string): string {
  return text.replace(
    /\\(?:\\|u+([\da-fA-F]{4}))/g,
    (escape, hex) => hex ? String.fromCharCode(parseInt(hex, 16)) : escape,
  );
}

/**
 * The end of the comment or literal at `start`. If it is not closed, only one
 * character is skipped, and the parser reports it.
 */
function endOfOpaque(source: string, start: number): number {
  OPAQUE.lastIndex = start;
  return OPAQUE.test(source) ? OPAQUE.lastIndex : start + 1;
}

function closingBrace(source: string, open: number): number {
  let depth = 0;
  BODY_LANDMARK.lastIndex = open;
  for (let found; (found = BODY_LANDMARK.exec(source));) {
    if (found[0] === "{") depth++;
    else if (found[0] !== "}") {
      BODY_LANDMARK.lastIndex = endOfOpaque(source, found.index);
    } else if (--depth === 0) return found.index;
  }
  return -1;
}
