/** What `xsi:type` may name in the place of an element's type. */
import { cached } from "../collections/cached.ts";
import type {
  ElementDeclaration,
  SchemaSet,
  TypeDefinition,
} from "../xsd/components.ts";
import { isDerivedFrom } from "../xsd/derivation.ts";

export class Subtypes {
  readonly #children = new Map<TypeDefinition, TypeDefinition[]>();

  constructor({ types }: SchemaSet) {
    const linked = new Set<TypeDefinition>();
    for (const type of types.values()) {
      for (let at = type; at.node && !linked.has(at); at = at.base) {
        linked.add(at);
        cached(this.#children, at.base, () => []).push(at);
      }
    }
  }

  /**
   * The schemas' named types that `xsi:type` may give the element. A built-in
   * type counts as having no subtypes.
   */
  of({ type, block, alternatives = [] }: ElementDeclaration): TypeDefinition[] {
    const family = new Set(
      [type, ...alternatives.map((it) => it.type)].filter((it) => it.node),
    );
    for (const member of family) {
      const parts = member.kind === "simpleType" && member.memberTypes || [];
      for (const next of [...parts, ...this.#children.get(member) ?? []]) {
        if (next.node) family.add(next);
      }
    }
    const own = type.kind === "complexType" ? type.block : [];
    const blocked = new Set([...block, ...own]);
    return [...family].filter((it) =>
      it.name && isDerivedFrom(it, type, blocked)
    );
  }
}
