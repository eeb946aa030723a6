import { printable } from "../../diagnostics/printable.ts";
import { nameOf } from "../../io/locations.ts";
import { linesOf } from "../wording.ts";
import type { ConfigValue, Plan } from "./plan.ts";

const WIDTH = 80;

/**
 * The text of `jaxb.config.ts`, laid out as `deno fmt` would. The plan's notes,
 * which the user must still see to, become TODO comments.
 */
export function configText(
  { executions, hosts, notes }: Plan,
  root: string,
): string {
  const config = {
    remote: hosts.length > 0 ? { allowedHosts: hosts } : undefined,
    executions,
  };
  const comments = notes.map(({ file, message, hint }) =>
    comment(
      `${nameOf(file ?? root)}: ${message}.${hint ? ` ${hint}` : ""}`
        .replaceAll(`${root}/`, ""),
    )
  );
  return 'import { defineConfig } from "@bindery/jaxb";\n\n' +
    comments.join("") +
    `export default defineConfig(${literal(config, "", 0)});\n`;
}

function comment(text: string): string {
  const oneLine = printable(text.replace(/\s+/g, " "));
  const lines = linesOf(`TODO ${oneLine}`, WIDTH - "// ".length);
  return lines.map((line) => `// ${line}\n`).join("");
}

/**
 * The value as TypeScript source. `margin` is the indentation of its line, and
 * `used` is how much more of the line the key and the comma take.
 */
function literal(value: ConfigValue, margin: string, used: number): string {
  if (typeof value !== "object") return JSON.stringify(value);
  const inner = `${margin}  `;
  if (isList(value)) {
    const flat = `[${value.map((item) => literal(item, inner, 1)).join(", ")}]`;
    const fits = margin.length + used + flat.length <= WIDTH;
    if (fits && !flat.includes("\n")) return flat;
    const rows = value.map((item) => `${inner}${literal(item, inner, 1)},\n`);
    return `[\n${rows.join("")}${margin}]`;
  }
  const rows = Object.entries(value).map(([key, item]) =>
    item === undefined
      ? ""
      : `${inner}${key}: ${literal(item, inner, key.length + 3)},\n`
  );
  return `{\n${rows.join("")}${margin}}`;
}

function isList(value: ConfigValue): value is readonly ConfigValue[] {
  return Array.isArray(value);
}
