/** Reads a project's JSON files, and adds to them with their comments and layout kept. */
import { applyEdits, modify, parse, type ParseError } from "jsonc-parser";
import { fail } from "../../diagnostics/diagnostic.ts";
import { readBytes } from "../../io/files.ts";
import { decodeText } from "../../xml/decode.ts";

export type JsonObject = Readonly<Record<string, unknown>>;

export class JsonFile {
  /** As it was read. A file that is missing or empty has no members. */
  readonly members: JsonObject;
  #text: string;

  /**
   * @param kind What it is, for a message.
   * @param sections The members that must be objects, if they are there.
   */
  constructor(
    readonly path: string,
    kind: string,
    sections: readonly string[],
  ) {
    const before = textOf(path) ?? "";
    this.#text = before.trim() === "" ? "{}\n" : before;
    const faults: ParseError[] = [];
    // A tsconfig.json may hold comments alone.
    const options = { allowTrailingComma: true, allowEmptyContent: true };
    this.members = parse(this.#text, faults, options) ?? {};
    const parts = [this.members, ...sections.map((name) => this.section(name))];
    if (faults.length === 0 && parts.every(isObject)) return;
    const lines = this.#text.slice(0, faults[0]?.offset ?? 0).split("\n");
    const column = lines[lines.length - 1].length + 1;
    fail(
      "init",
      `This is not a valid ${kind}, so nothing was written`,
      { file: path, line: lines.length, column },
      { hint: "Mend it, and run jaxb init again." },
    );
  }

  get text(): string {
    return this.#text;
  }

  section(name: string): JsonObject {
    return (this.members[name] ?? {}) as JsonObject;
  }

  set(key: string[], value: unknown): void {
    const indent = /^[ \t]+(?=")/m.exec(this.#text)?.[0] ?? "  ";
    const formattingOptions = indent.includes("\t")
      ? { insertSpaces: false }
      : { insertSpaces: true, tabSize: indent.length };
    const edits = modify(this.#text, key, value, { formattingOptions });
    this.#text = applyEdits(this.#text, edits);
  }
}

export function textOf(path: string): string | undefined {
  const bytes = readBytes(path);
  return bytes && decodeText(bytes, path);
}

function isObject(part: unknown): boolean {
  return typeof part === "object" && part !== null && !Array.isArray(part);
}
