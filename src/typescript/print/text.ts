/**
 * Helpers that print pieces of TypeScript source. Their widths only keep the
 * output readable, at about 80 columns.
 */
import { unicodeEscape } from "../../xml/escape.ts";

/**
 * Encloses the id of a declaration or an adapter in printed text. The id is
 * replaced by a name later, since that depends on the module that the text ends
 * up in. No XML text can hold this character.
 */
const MARK = "\0";
const REFERENCE = /\0([^\0]*)\0/g;

/** Unusual white space, which lint refuses, and the controls that reorder a line on screen. */
const UNSEEN = /[^\S\n ]|[\u0085\u180E\u200B\u202A-\u202E\u2066-\u2069]/g;

/** A placeholder for a name, which `resolveReferences` replaces. */
export function reference(id: string): string {
  return MARK + id + MARK;
}

export function referencesIn(text: string): string[] {
  return text.split(MARK).filter((_, at) => at % 2 === 1);
}

export function resolveReferences(
  text: string,
  resolve: (id: string) => string,
): string {
  return text.replace(REFERENCE, (_, id) => resolve(id));
}

export function quote(text: string): string {
  return JSON.stringify(text).replace(UNSEEN, unicodeEscape);
}

export function indent(text: string): string {
  return `  ${text.replaceAll("\n", "\n  ")}`;
}

export function block(members: readonly string[]): string {
  return `{\n${members.map(indent).join("\n")}\n}`;
}

/**
 * Prints a union on one line if it is short, or else one member to a line. The
 * result starts with a space or a line break.
 */
export function union(members: readonly string[]): string {
  const unique = [...new Set(members)];
  if (unique.length <= 1) return ` ${unique[0] ?? "never"}`;
  const line = unique.join(" | ");
  // The names are not known yet, so each counts as 20 characters.
  const width = resolveReferences(line, () => "a name of usual size").length;
  if (width <= 60 && !line.includes("\n")) return ` ${line}`;
  return unique.map((member) => `\n${indent(`| ${member}`)}`).join("");
}

/** As {@link union}, for an array of the members. */
export function arrayOf(members: readonly string[]): string {
  const inner = union(members);
  if (inner.startsWith("\n")) return ` (${inner}\n)[]`;
  return inner.includes(" | ") ? ` (${inner.slice(1)})[]` : `${inner}[]`;
}

export function paragraphs(...texts: readonly (string | undefined)[]): string {
  return texts.filter(Boolean).join("\n\n");
}

/**
 * A JSDoc comment with its line break, or "". `text` is escaped so that it can
 * neither end the comment nor start a tag.
 */
export function comment(text: string | undefined, tag?: string): string {
  const safe = text?.replace(/(?<!\w)@/g, "\\@");
  const body = paragraphs(safe, tag)
    .replaceAll("*/", "*\\/").replace(UNSEEN, " ");
  if (body === "") return "";
  if (body.length <= 72 && !body.includes("\n")) return `/** ${body} */\n`;
  const lines = body.split("\n").flatMap(wrap);
  return `/**\n${lines.map((it) => it ? ` * ${it}\n` : " *\n").join("")} */\n`;
}

/**
 * Breaks a line at spaces. One that is only a little too long is left as its
 * author wrote it.
 */
function wrap(line: string): string[] {
  if (line.length <= 90) return [line];
  return line.match(/\S.{0,74}(?!\S)|\S+/g)?.map((it) => it.trimEnd()) ?? [];
}
