/**
 * Escapes users' text for Markdown, so that it cannot become markup, a link or
 * a mention.
 */
import { printable } from "../../diagnostics/printable.ts";

export function markdownText(text: string): string {
  return printable(text.replace(/\s+/g, " "))
    .replace(/[\\`*_[\]~|$!]/g, "\\$&")
    .replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;")
    // An empty comment keeps GitHub from reading a mention, an issue or a link.
    .replace(/@|#(?=\d)|:(?=\/\/)|www(?=\.)/g, "$&<!---->");
}

function fenceFor(text: string, least: number): string {
  const runs = text.match(/`+/g) ?? [];
  return "`".repeat(
    runs.reduce((n, run) => Math.max(n, run.length + 1), least),
  );
}

export function markdownCode(text: string): string {
  const line = printable(text);
  const fence = fenceFor(line, 1);
  return fence.length > 1 ? `${fence} ${line} ${fence}` : fence + line + fence;
}

export function markdownBlock(
  lines: readonly string[],
  language = "",
): string[] {
  const fence = fenceFor(lines.join("\n"), 3);
  return [fence + language, ...lines.map(printable), fence];
}
