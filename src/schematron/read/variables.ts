/**
 * Collects the variables of a Schematron schema in one flat table. Each gets a
 * unique key, such as `total 3` for a `$total`. Parsed expressions refer to the
 * key, so that no scopes are needed when the rules run.
 */
import { fail, related } from "../../diagnostics/diagnostic.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { Variable } from "../rule-set.ts";
import { valueOfVariable } from "../xslt/instructions.ts";
import type { SchematronScope } from "./scope.ts";
import { kindOf } from "./vocabulary.ts";

export function isVariable(element: XmlElement): boolean {
  const kind = kindOf(element);
  return kind === "let" || kind === "xsl:variable" || kind === "xsl:param";
}

export interface DeclaredVariable {
  readonly name: string;
  readonly key: string;
  readonly element: XmlElement;
}

/** Pairs of name and key, to add to a scope. */
export function bindingsOf(
  declared: readonly DeclaredVariable[],
): [string, string][] {
  return declared.map(({ name, key }) => [name, key]);
}

export class VariableTable {
  readonly variables: Record<string, Variable> = {};
  #count = 0;

  /**
   * Gives a key to each variable among `children`. Two variables of one parent may
   * not share a name.
   */
  declare(
    children: readonly XmlElement[],
    scope: SchematronScope,
  ): DeclaredVariable[] {
    const declared: DeclaredVariable[] = [];
    const latest = new Map<string, XmlElement>();
    for (const element of children.filter(isVariable)) {
      const name = scope.name(element);
      const other = latest.get(name);
      if (other && other !== element && other.parent === element.parent) {
        fail("bad-rules", `The variable $${name} is declared twice`, element, {
          related: [related("It is also declared here", other)],
        });
      }
      latest.set(name, element);
      declared.push({ name, element, key: `${name} ${this.#count++}` });
    }
    return declared;
  }

  /**
   * Compiles the value of a declared variable, and stores it under its key.
   * With `isOfRule` it is computed for each node that its rule fires for, and
   * otherwise once for the document.
   */
  define(
    { name, key, element }: DeclaredVariable,
    scope: SchematronScope,
    isOfRule = false,
  ): void {
    const at = element.attribute("value") ?? element;
    const value = scope.query(valueOfVariable(element, scope), at);
    this.variables[key] = { name, isOfRule, value };
  }
}
