/**
 * Turns the facets of a simple type into Bean Validation annotations for a Java
 * value, or into Java tests where no annotation will do. To "take" a facet is
 * to read it and mark it as checked.
 */
import { normalize } from "../../../datatypes/white-space.ts";
import {
  type Annotation,
  boxed,
  classType,
  type Code,
  java,
  type JavaType,
  type SchemaComponent,
  stringLiteral,
  typeName,
} from "../../plugin.ts";
import { EffectiveFacets } from "./effective-facets.ts";
import { javaRegexOf, literalRegexOf } from "./java-regex.ts";

export interface ValueConstraints {
  readonly annotations: Annotation[];
  /** What no annotation can say: expressions that hold for a valid `value`. */
  readonly tests: Code[];
  /** The facets that neither can check. */
  readonly unchecked: SchemaComponent[];
}

export interface ConstraintStyle {
  /** An annotation of the package `constraints`. */
  constraint(name: string, values?: Annotation["values"]): Annotation;
  /** Whether to repeat `@Pattern`, and not to group several in `@Pattern.List`. */
  readonly repeatsPatterns: boolean;
  /** Whether to write also the bounds that the Java type keeps by itself. */
  readonly statesAllBounds: boolean;
  /** The expression for a `DatatypeFactory`. */
  datatypes(): Code;
}

const DECIMAL = classType("java.math.BigDecimal");
const ORDER = classType("javax.xml.datatype.DatatypeConstants");
/** The bits of each integer class, without the sign. */
const BITS: Readonly<Record<string, bigint>> = {
  Byte: 7n,
  Short: 15n,
  Integer: 31n,
  Long: 63n,
};
const NUMBER =
  /^java\.(math\.Big\w+|lang\.(Byte|Short|Integer|Long|Float|Double))$/;
const FINITE = /^[+-]?[\d.]+(e[+-]?\d+)?$/i;

/** `declaration` is the element or attribute use, which may fix the value. */
export function constraintsOf(
  type: SchemaComponent,
  javaType: JavaType,
  declaration: SchemaComponent | undefined,
  style: ConstraintStyle,
): ValueConstraints {
  const constraint = declaration?.valueConstraint;
  const fixed = constraint?.kind === "fixed" ? constraint.value : undefined;
  const facets = new EffectiveFacets(type, fixed);
  const found: ValueConstraints = { annotations: [], tests: [], unchecked: [] };
  const held = boxed(javaType);
  const name = held.kind === "class"
    ? `${held.packageName}.${held.name}`
    : typeName(held);
  const isText = name === "java.lang.String";
  const isList = name === "java.util.List" ||
    held.kind === "array" && name !== "byte[]";
  if (facets.isList ? isList : isText || name === "byte[]") {
    addSize(facets, found, style);
  }
  if (isText) addPatterns(facets, found, style);
  if (NUMBER.test(name)) addNumberRules(facets, name, found, style);
  else if (name.startsWith("javax.xml.datatype.")) {
    addDateRules(facets, name, found, style);
  } else if (name === "java.lang.Boolean" && fixed !== undefined) {
    facets.takeValues();
    found.annotations.push(
      style.constraint(/true|1/.test(fixed) ? "AssertTrue" : "AssertFalse"),
    );
  }
  found.unchecked.push(...facets.rest());
  if (declaration && fixed !== undefined && !facets.checksFixedValue) {
    found.unchecked.push(declaration);
  }
  return found;
}

function addSize(
  facets: EffectiveFacets,
  found: ValueConstraints,
  style: ConstraintStyle,
): void {
  const [length, min, max] = ["length", "minLength", "maxLength"]
    .map((name) => facets.takeNearest(name));
  const size = sizeOf(
    Number(length ?? min ?? 0),
    Number(length ?? max ?? Infinity),
    style,
  );
  found.annotations.push(...size);
}

/** A `@Size` annotation, or none if any size is allowed. */
export function sizeOf(
  min: number,
  max: number,
  style: ConstraintStyle,
): Annotation[] {
  const values = {
    min: min || undefined,
    max: max < 2 ** 31 ? max : undefined,
  };
  return min > 0 || values.max !== undefined
    ? [style.constraint("Size", values)]
    : [];
}

/** The patterns of one step are alternatives, and every step must match. */
function addPatterns(
  facets: EffectiveFacets,
  found: ValueConstraints,
  style: ConstraintStyle,
): void {
  const space = facets.takeNearest("whiteSpace");
  const values = facets.takeValues()?.map((value) =>
    space === "collapse" || space === "replace"
      ? normalize(value, space)
      : value
  );
  const patterns = facets.builtInPatterns().map(javaRegexOf);
  for (const step of facets.take("pattern").reverse()) {
    const regexp = step.map(javaRegexOf).join("|");
    if (fitsClassFile(regexp)) patterns.push(regexp);
    else facets.leavePatternsUnchecked(step);
  }
  if (values) {
    const regexp = values.map(literalRegexOf).join("|");
    if (fitsClassFile(regexp)) patterns.push(regexp);
    else {
      const all = values.map(stringLiteral).join(", ");
      found.tests.push(
        java`${classType("java.util.Arrays")}.asList(${all}).contains(value)`,
      );
    }
  }
  const each = patterns.map((regexp) =>
    style.constraint("Pattern", { regexp })
  );
  if (each.length < 2 || style.repeatsPatterns) {
    found.annotations.push(...each);
  } else {
    found.annotations.push(style.constraint("Pattern.List", { value: each }));
  }
}

/**
 * A class file holds a string of at most 65,535 bytes (JVMS §4.4.7). Its
 * encoding can be longer than UTF-8, so we keep a margin.
 */
function fitsClassFile(text: string): boolean {
  return new TextEncoder().encode(text).length < 60_000;
}

function addNumberRules(
  facets: EffectiveFacets,
  className: string,
  found: ValueConstraints,
  style: ConstraintStyle,
): void {
  const bits = BITS[className.replace("java.lang.", "")];
  for (const side of ["min", "max"] as const) {
    const bound = facets.takeBound(side);
    if (!bound || !FINITE.test(bound.value)) continue;
    const natural = bits &&
      String(side === "min" ? -(2n ** bits) : 2n ** bits - 1n);
    if (bound.inclusive && bound.value === natural && !style.statesAllBounds) {
      continue;
    }
    found.annotations.push(
      style.constraint(side === "min" ? "DecimalMin" : "DecimalMax", {
        value: bound.value,
        inclusive: bound.inclusive && undefined,
      }),
    );
  }
  const [total, fraction] = ["totalDigits", "fractionDigits"].map((name) =>
    facets.takeNearest(name)
  );
  const isDecimal = className === "java.math.BigDecimal";
  if (total !== undefined || isDecimal && fraction !== undefined) {
    found.annotations.push(style.constraint("Digits", {
      integer: Number(total ?? 2 ** 31 - 1),
      fraction: Number(fraction ?? total),
    }));
  }
  // @Digits limits each side of the point separately, so the total needs a
  // test.
  if (isDecimal && total !== undefined && fraction !== "0") {
    found.tests.push(
      java`value.stripTrailingZeros().precision() <= ${Number(total)}`,
    );
  }
  const values = facets.takeValues()?.map((value) => value.trim());
  if (!values) return;
  const isFloating = /Float|Double/.test(className);
  found.tests.push(
    anyOf(
      values.map((value) =>
        isFloating
          ? java`value.equals(${classType(className)}.valueOf(${
            stringLiteral(value.replace("INF", "Infinity"))
          }))`
          : java`new ${DECIMAL}(value.toString()).compareTo(new ${DECIMAL}(${
            stringLiteral(value)
          })) == 0`
      ),
    ),
  );
}

function addDateRules(
  facets: EffectiveFacets,
  className: string,
  found: ValueConstraints,
  style: ConstraintStyle,
): void {
  const is = (order: string, text: string) =>
    java`value.compare(${style.datatypes()}.new${classType(className).name}(${
      stringLiteral(text.trim())
    })) == ${ORDER}.${order}`;
  for (
    const [side, order] of [["min", "GREATER"], ["max", "LESSER"]] as const
  ) {
    const bound = facets.takeBound(side);
    if (!bound) continue;
    const orders = bound.inclusive ? [order, "EQUAL"] : [order];
    found.tests.push(anyOf(orders.map((one) => is(one, bound.value))));
  }
  const values = facets.takeValues();
  if (values) {
    found.tests.push(anyOf(values.map((value) => is("EQUAL", value))));
  }
}

function anyOf(tests: readonly Code[]): Code {
  const parts = tests.flatMap((
    test,
    index,
  ) => [index ? " || " : "(", ...test.parts]);
  return { kind: "code", parts: [...parts, ")"] };
}
