/**
 * Prints the TypeScript union for an element with XSD 1.1 type alternatives.
 * Where a test only compares an attribute with constants, the attribute narrows
 * the union. The test `@kind = 'car'` for the type `Car` gives the member
 * `Car & { kind: "car"; $alternative?: "Car" }`, and later members exclude that
 * `kind`. `$alternative` names the chosen type where the attributes do not.
 */
import { builtinOf } from "../../datatypes/properties.ts";
import {
  isTextual,
  representationOf,
} from "../../runtime/values/representation.ts";
import {
  type SimpleComparison,
  simpleComparisonOf,
} from "../../validator/simple-comparison.ts";
import { clark } from "../../xml/names.ts";
import type {
  AttributeUse,
  ElementDeclaration,
  TypeDefinition,
} from "../../xsd/components.ts";
import { isErrorType } from "../../xsd/content.ts";
import { typeTableOf } from "../../xsd/alternatives.ts";
import type { TypeScriptModel } from "../model.ts";
import { quote } from "./text.ts";

/**
 * Limits on the literals that a type may exclude, to keep the compiler fast.
 * The runtime's `OtherThan` type has some 70 members for each character, and
 * nests as deep as the longest text.
 */
const MAX_CHARACTERS = 400;
const MAX_LENGTH = 40;

/** The name under which a module imports the types that only alternatives need. */
export const XPATH_ALIAS = "$xpath";

/**
 * The members of the union. `valueOf` gives those for an element that has a
 * single type and no alternatives.
 */
export function alternativeTypesOf(
  element: ElementDeclaration,
  model: TypeScriptModel,
  valueOf: (element: ElementDeclaration) => string[],
): string[] {
  const table = typeTableOf(element);
  const comparisons = table.map(({ test }) => test && simpleComparisonOf(test));
  const members = table.flatMap(({ type }, at) => {
    if (isErrorType(type)) return [];
    const plain = valueOf({ ...element, type, alternatives: undefined });
    const key = type.kind === "complexType" && model.typeKey(type);
    if (!key) return plain;
    const own = comparisons[at];
    const narrowing = own && narrowingOf(type, own, model);
    const marks = [
      ...narrowing
        ? [
          `${narrowing.name}${narrowing.mayInherit ? "?" : ""}: ${
            narrowing.literals.join(" | ")
          }`,
        ]
        : [],
      `$alternative?: ${quote(key)}`,
    ];
    const earlier = comparisons.slice(0, at).flatMap((other) =>
      (other && narrowingOf(type, other, model)) ?? []
    )
      .filter(({ name }) => name !== narrowing?.name);
    return plain.map((member) =>
      member === "null"
        ? member
        : `(${without(earlier, member)} & { ${marks.join("; ")} })`
    );
  });
  return members.length > 0 ? [...new Set(members)] : ["never"];
}

interface Narrowing {
  /** The name of the attribute's property. */
  readonly name: string;
  readonly literals: readonly string[];
  /**
   * Whether the element may inherit the attribute from an ancestor, in which
   * case its own property may be absent.
   */
  readonly mayInherit: boolean;
}

/**
 * Excludes from a member the attribute values that select an earlier
 * alternative.
 */
function without(earlier: readonly Narrowing[], member: string): string {
  let type = member;
  for (const name of new Set(earlier.map((it) => it.name))) {
    const literals = earlier.flatMap((it) =>
      it.name === name ? it.literals : []
    );
    const isSmall = literals.join("").length <= MAX_CHARACTERS &&
      literals.every((it) => it.length <= MAX_LENGTH);
    if (isSmall) {
      type = `${XPATH_ALIAS}.Otherwise<${type}, ${quote(name)}, ${
        literals.join(" | ")
      }>`;
    }
  }
  return type;
}

/**
 * The property of `type` that a test compares, and the values that pass.
 * Undefined if TypeScript cannot express that.
 */
function narrowingOf(
  type: TypeDefinition,
  comparison: SimpleComparison,
  model: TypeScriptModel,
): Narrowing | undefined {
  const isCompared = ({ declaration }: AttributeUse) =>
    clark(declaration.name) === clark(comparison.attribute);
  const properties = type.kind === "complexType"
    ? model.shapes.get(type)?.properties
    : undefined;
  for (const { name, source } of properties ?? []) {
    if (source.kind !== "attributeUse" || !isCompared(source)) continue;
    const literals = literalsOf(source, comparison, model);
    const mayInherit = model.indexed.grammar.attributes
      .some((rule) =>
        rule.inheritable && rule.name === comparison.attribute.localName
      );
    return literals && { name, literals, mayInherit };
  }
}

/**
 * The literal types of the compared values. Undefined if the attribute's values
 * have no literal types, or if other spellings would pass the test too.
 */
function literalsOf(
  { declaration: { type } }: AttributeUse,
  { values, isNumeric }: SimpleComparison,
  { adapters, integerStrings }: TypeScriptModel,
): string[] | undefined {
  const { datatype } = type;
  if (adapters.treeOf(type) !== undefined) return undefined;
  const areWhole = values.every((value) => /^(0|[1-9]\d*)$/.test(value));
  if (!builtinOf(datatype)) {
    const isText = !isNumeric &&
      type.memberTypes?.every((it) =>
        builtinOf(it.datatype) && isTextual(it.datatype)
      );
    return isText ? values.map(quote) : undefined;
  }
  switch (representationOf(datatype, integerStrings)) {
    case "string":
      return isTextual(datatype) && !isNumeric ? values.map(quote) : undefined;
    case "integer":
      return areWhole ? [...values] : undefined;
    case "bigint":
      return areWhole ? values.map((value) => `${value}n`) : undefined;
  }
}

/** Where generated code finds `runtime/xpath.ts`, given where it finds the runtime. */
export function xpathImportOf(runtimeImport: string): string {
  const file = /(?<=^|\/)(?:mod|index)(?=\.[cm]?[jt]s$)/;
  return file.test(runtimeImport)
    ? runtimeImport.replace(file, "xpath")
    : runtimeImport.replace(/(\.[cm]?[jt]s)?$/, "/xpath$1");
}
