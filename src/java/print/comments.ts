/** Comments that javac and javadoc accept, whatever text they hold. */
import type { Declaration } from "../code/model.ts";

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "@": "&#64;",
  "*/": "*&#47;",
  "\\u": "&#92;u",
};
/** What would end the comment, or be read as a Unicode escape (JLS §3.3). */
const UNSAFE_IN_COMMENT = /\*\/|\\u/g;
const UNSAFE_IN_JAVADOC = /[&<>@]|\*\/|\\u/g;
const LINE_BREAK = /\r\n?|\n/;

const entity = (found: string) => ENTITIES[found];

/** The Javadoc comment of a declaration, or "" if it has no text. */
export function docComment(
  { documentation, javadoc }: Declaration,
  indent: string,
): string {
  if (!documentation && !javadoc) return "";
  const prose = documentation?.replace(UNSAFE_IN_JAVADOC, entity) ?? "";
  const markup = javadoc?.trim().replace(UNSAFE_IN_COMMENT, entity) ?? "";
  const text = prose && markup
    ? `${paragraphs(prose)}\n\n${markup}`
    : markup || paragraphs(prose);
  if (!LINE_BREAK.test(text)) return `${indent}/** ${text} */\n`;
  // Splitting at a string is quicker, and few texts need more.
  const lines = text.split(text.includes("\r") ? LINE_BREAK : "\n");
  let comment = `${indent}/**\n`;
  for (let i = 0; i < lines.length; i++) {
    comment += lines[i] ? `${indent} * ${lines[i]}\n` : `${indent} *\n`;
  }
  return `${comment}${indent} */\n`;
}

export function headerComment(header: string | undefined): string {
  if (!header) return "";
  const lines = header.trimEnd().replaceAll("\\u", "\\ u").split(LINE_BREAK);
  return lines.map((line) => `// ${line}`.trimEnd() + "\n").join("") + "\n";
}

function paragraphs(text: string): string {
  return text.includes("\n\n")
    ? text.trim().replace(/\n\n+/g, "\n\n<p>")
    : text;
}
