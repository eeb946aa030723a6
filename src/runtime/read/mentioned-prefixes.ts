/**
 * Finds the namespace prefixes that texts mention. A string such as the path
 * `p:a/p:b` depends on the declaration of `p`, though the schema does not say
 * so. Unmarshalling with the option `plain` drops declarations, except those
 * that are mentioned in this way.
 */
import { NC_NAME_PART } from "../../xml/names.ts";
import type { Namespaces } from "../data.ts";
import { setOwn } from "../objects.ts";

let nameBeforeColon: RegExp | undefined;

/** The names that stand before a colon. For `1-p:a` it gives both `1-p` and `p`. */
export function prefixesIn(text: string): string[] {
  if (!text.includes(":")) return [];
  const part = `[${NC_NAME_PART}]`;
  nameBeforeColon ??= new RegExp(`(?<!${part})${part}+(?=:)`, "gu");
  return (text.match(nameBeforeColon) ?? [])
    .flatMap((name) => [name, name.replace(/^[\d.-]+/, "")]);
}

export class MentionedPrefixes {
  readonly #prefixes = new Set<string>();
  /** Times and URLs have colons too, so texts are searched only once a prefix is asked for. */
  readonly #unsearched: string[] = [];

  see(text: string): void {
    if (text.includes(":")) this.#unsearched.push(text);
  }

  clear(): void {
    this.#prefixes.clear();
    this.#unsearched.length = 0;
  }

  /** Undefined when none of the declarations was mentioned. */
  among(
    declarations: Iterable<readonly [string, string]>,
  ): Namespaces | undefined {
    let found: Namespaces | undefined;
    for (const [prefix, uri] of declarations) {
      if (prefix === "" || !this.#has(prefix)) continue;
      found ??= {};
      setOwn(found, prefix, uri);
    }
    return found;
  }

  #has(prefix: string): boolean {
    for (const text of this.#unsearched.splice(0)) {
      for (const name of prefixesIn(text)) this.#prefixes.add(name);
    }
    return this.#prefixes.has(prefix);
  }
}
