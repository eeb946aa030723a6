/**
 * An element taken out of a stream loses the declarations around it. This finds
 * those that its text may depend on, as a path such as `p:a/p:b` does.
 */
import type { Attributes } from "../../xml/handler.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import type { Namespaces } from "../data.ts";
import { isData, isPlain, setOwn } from "../objects.ts";

export class OuterPrefixes {
  #scope = NamespaceScope.ROOT;
  #declarations: (readonly [prefix: string, uri: string])[] = [];
  #used: Namespaces | undefined;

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
      if (text.includes(`${prefix}:`)) setOwn(this.#used ??= {}, prefix, uri);
    }
  }

  addTo(value: unknown): void {
    if (!this.#used || !isData(value)) return;
    const $xmlns = { ...this.#used, ...value.$xmlns as Namespaces };
    setOwn(value, "$xmlns", $xmlns, isPlain(value));
  }
}
