/**
 * An element taken out of a stream loses the declarations around it. This finds
 * those that its text may depend on, as a path such as `p:a/p:b` does.
 */
import type { Attributes } from "../../xml/handler.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import type { Entry, Namespaces } from "../data.ts";
import { isData, isPlain, setOwn } from "../objects.ts";
import { NODE, OBJECT } from "../plans.ts";
import type { MentionedPrefixes } from "./mentioned-prefixes.ts";

export class OuterPrefixes {
  #scope = NamespaceScope.ROOT;
  #declarations: (readonly [prefix: string, uri: string])[] = [];
  /** The outer declarations whose prefixes the element's texts have used. */
  #used: Namespaces | undefined;

  /** Starts on an element. `scope` is the namespace scope around it. */
  begin(scope: NamespaceScope): void {
    this.#used = undefined;
    if (scope === this.#scope) return;
    this.#scope = scope;
    this.#declarations = [...scope.inScope()].filter(([prefix]) => prefix);
  }

  seeAttributes({ count, values }: Attributes): void {
    for (let i = 0; i < count; i++) this.see(values[i]);
  }

  see(text: string): void {
    if (this.#declarations.length === 0 || !text.includes(":")) return;
    for (const [prefix, uri] of this.#declarations) {
      if (!text.includes(`${prefix}:`)) continue;
      this.#used ??= {};
      setOwn(this.#used, prefix, uri);
    }
  }

  /**
   * Adds the outer declarations that the element mentions to its `$xmlns`. That
   * is on the value if it is an object, and otherwise in the entry's `$markup`.
   * `form` says how the element's type is held: an untyped `NODE` has all its
   * prefixes already. With the option `plain`, the reader tracks mentions
   * itself, and `mentioned` replaces the calls of `see`.
   */
  addTo(
    entry: Entry<string, unknown>,
    form: number | undefined,
    mentioned?: MentionedPrefixes,
  ): void {
    const used = mentioned ? mentioned.among(this.#declarations) : this.#used;
    if (!used || form === NODE) return;
    const tag = form === OBJECT && isData(entry.value)
      ? entry.value
      : (entry.$markup ??= {}).value ??= {};
    const $xmlns = { ...used, ...tag.$xmlns as Namespaces };
    setOwn(tag, "$xmlns", $xmlns, isPlain(tag));
  }
}
