/**
 * A string such as the path `p:a/p:b` depends on a declaration that the schema
 * knows nothing of. A plain reading keeps just such declarations.
 */
import { NC_NAME_PART } from "../../xml/names.ts";
import type { Namespaces } from "../data.ts";
import { setOwn } from "../objects.ts";

let nameBeforeColon: RegExp | undefined;

/** The names that stand before a colon. In `1-p:a`, that may be `p` too. */
export function prefixesIn(text: string): string[] {
  if (!text.includes(":")) return [];
  const part = `[${NC_NAME_PART}]`;
  nameBeforeColon ??= new RegExp(`(?<!${part})${part}+(?=:)`, "gu");
  return (text.match(nameBeforeColon) ?? [])
    .flatMap((name) => [name, name.replace(/^[\d.-]+/, "")]);
}

export class MentionedPrefixes {
  readonly #prefixes = new Set<string>();

  see(text: string): void {
    for (const prefix of prefixesIn(text)) this.#prefixes.add(prefix);
  }

  clear(): void {
    this.#prefixes.clear();
  }

  /** Undefined when none of the declarations was mentioned. */
  among(
    declarations: Iterable<readonly [string, string]>,
  ): Namespaces | undefined {
    let found: Namespaces | undefined;
    for (const [prefix, uri] of declarations) {
      if (prefix === "" || !this.#prefixes.has(prefix)) continue;
      found ??= {};
      setOwn(found, prefix, uri);
    }
    return found;
  }
}
