/**
 * Compiles the `xsl:function` and `xsl:key` elements of a Schematron schema.
 */
import { fail, related } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { FunctionDefinition } from "../../xpath/functions/definition.ts";
import { type Expression, forEachPart } from "../../xpath/syntax/expression.ts";
import { required } from "../read/files.ts";
import type { SchematronScope } from "../read/scope.ts";
import { kindOf } from "../read/vocabulary.ts";
import type { Key, SchematronQuery, StylesheetFunction } from "../rule-set.ts";
import { stylesheetFunction } from "./functions.ts";
import {
  checkAttributes,
  compileContent,
  converted,
  significantContent,
} from "./instructions.ts";
import { compileMatchPattern } from "./match-pattern.ts";

function parametersOf(element: XmlElement): XmlElement[] {
  const { elements } = element;
  const end = elements.findIndex((one) => kindOf(one) !== "xsl:param");
  return elements.slice(0, end < 0 ? undefined : end);
}

/**
 * Adds each function to `library` as `{namespace}name#arity`. This comes before
 * any body is read, since functions may call each other in any order.
 */
export function declareFunctions(
  elements: readonly XmlElement[],
  scope: SchematronScope,
  library: Map<string, FunctionDefinition>,
): void {
  const declared = new Map<string, XmlElement>();
  for (const element of elements) {
    const name = scope.name(element);
    const written = element.get("name");
    if (!name.startsWith("{")) {
      fail(
        "bad-rules",
        `The name of the function ${written} needs a prefix`,
        element,
      );
    }
    const arity = parametersOf(element).length;
    const key = `${name}#${arity}`;
    const other = declared.get(key);
    if (other && other !== element) {
      fail("bad-rules", `The function ${written} is declared twice`, element, {
        related: [related("It is also declared here", other)],
      });
    }
    declared.set(key, element);
    library.set(key, stylesheetFunction(key, arity));
  }
}

export function readFunction(
  element: XmlElement,
  globals: SchematronScope,
): StylesheetFunction {
  checkAttributes(element);
  const written = `${element.get("name")}()`;
  const declarations = parametersOf(element);
  const parameters = declarations.map((one) => globals.name(one));
  const scope = globals.with(parameters.map((name) => [name, name]));
  const content = significantContent(element)
    .filter((part) => typeof part === "string" || !declarations.includes(part));
  const result = converted(
    compileContent(content, scope),
    element,
    `The result of ${written}`,
    scope,
  );
  // Each parameter with an `as` is bound again, to its converted value, by a
  // `let` around the body.
  const body = declarations.reduceRight(
    (inner, declaration, index): Expression => {
      checkAttributes(declaration);
      if (!declaration.attribute("as")) return inner;
      const name = parameters[index];
      const role = `Argument ${index + 1} of ${written}`;
      const value = converted(
        { kind: "variable", name },
        declaration,
        role,
        scope,
      );
      return { kind: "let", name, operands: [value, inner] };
    },
    result,
  );
  return {
    name: globals.name(element),
    parameters,
    body: scope.query(body, element),
  };
}

export function readKey(element: XmlElement, scope: SchematronScope): Key {
  checkAttributes(element);
  const match = required(element, "match");
  const content = significantContent(element);
  return {
    name: scope.name(element),
    match: scope.query(
      compileMatchPattern(scope.expression(element, "match"), match),
      match,
    ),
    use: content.length > 0
      ? scope.query(compileContent(content, scope), element)
      : scope.attributeQuery(element, "use"),
  };
}

/** Refuses a call of `key()` with a literal name that no key has. */
export function checkKeyNames(
  queries: readonly SchematronQuery[],
  keys: readonly Key[],
): void {
  const names = keys.map(({ name }) => name);
  for (const { expression, place } of queries) {
    forEachPart(expression, (part) => {
      if (part.kind !== "call" || part.name !== "key") return;
      const [name] = part.operands;
      if (name.kind !== "string" || names.includes(name.value)) return;
      const hint = didYouMean(name.value, names) ?? "Declare it with xsl:key.";
      fail("bad-xpath", `There is no key "${name.value}" (XTDE1260)`, place, {
        hint,
      });
    });
  }
}
