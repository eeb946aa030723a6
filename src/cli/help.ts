/** Lays out the text of `jaxb --help` and `jaxb <command> --help`. */
import type { Command, HelpRow } from "./command.ts";
import { type Channel, columns } from "./terminal.ts";
import { linesOf } from "./wording.ts";

/** A longer flag gets a line to itself, and does not widen the column. */
const WIDEST_TERM = 30;
const WIDEST_PAGE = 100;

export function generalHelp(
  out: Channel,
  commands: Readonly<Record<string, { readonly summary: string }>>,
): string {
  return [
    "Bindery turns XML schemas into Java or TypeScript and classes into schemas,\nand validates documents.",
    `${out.paint("bold", "Usage:")} jaxb <command> [options]`,
    table(
      out,
      "Commands",
      Object.entries(commands).map(([name, { summary }]) => [name, summary]),
    ),
    table(out, "Options", [
      ["-h, --help", "Show this help; after a command, show that command's"],
      ["-V, --version", "Show the version"],
    ]),
    examples(out, [
      ["jaxb init", "Write a jaxb.config.ts for the schemas in this folder"],
      ["jaxb generate", "Run whatever is stale"],
      ["jaxb validate --schema order.xsd order.xml", "Check one document"],
    ]),
  ].join("\n\n");
}

export function commandHelp(
  out: Channel,
  name: string,
  command: Command,
): string {
  return [
    wrap(command.description, 0),
    `${out.paint("bold", "Usage:")} jaxb ${name} ${command.usage}`,
    table(out, "Options", [
      ...command.options(),
      ["-h, --help", "Show this help"],
    ]),
    examples(out, command.examples),
  ].join("\n\n");
}

function table(out: Channel, title: string, rows: readonly HelpRow[]): string {
  const lengths = rows.map(([term]) => term.length);
  const width = Math.max(...lengths.filter((length) => length <= WIDEST_TERM));
  const indent = width + 4;
  const lines = rows.map(([term, meaning]) => {
    const gap = term.length > width
      ? "\n" + " ".repeat(indent)
      : " ".repeat(width - term.length + 2);
    return `  ${out.paint("cyan", term)}${gap}${wrap(meaning, indent)}`;
  });
  return [out.paint("bold", `${title}:`), ...lines].join("\n");
}

function examples(out: Channel, rows: readonly HelpRow[]): string {
  const lines = rows.map(([line, meaning]) =>
    `  ${out.paint("dim", `# ${meaning}`)}\n  ${line}`
  );
  return [out.paint("bold", "Examples:"), ...lines].join("\n");
}

function wrap(text: string, indent: number): string {
  const width = Math.max(30, Math.min(columns(), WIDEST_PAGE) - indent);
  return linesOf(text, width).join("\n" + " ".repeat(indent));
}
