/** The schema's default, fixed and enumerated values as Java expressions. */
import { collapse, normalize } from "../../datatypes/white-space.ts";
import { splitQName } from "../../xml/names.ts";
import type { ValueConstraint } from "../../xsd/components.ts";
import { type Code, java, stringLiteral } from "../code/code.ts";
import { boxed, classType, type JavaType, typeName } from "../code/types.ts";
import type { JavaOptions } from "../options.ts";
import { apiRoot } from "./builtin-types.ts";
import type { BoundValue, Literal } from "./model.ts";

type WrittenValue = Pick<ValueConstraint, "value" | "scope">;

/**
 * The Java expression for a value written in the schema. Undefined for lists,
 * dates, durations and IDREFs, for which xjc writes none either.
 */
export function literalOf(
  { target, list, adapter }: BoundValue,
  written: WrittenValue,
  options: JavaOptions,
): Literal | undefined {
  const text = written.value;
  if (list || adapter?.kind === "attachment") return undefined;
  if (adapter?.kind === "whiteSpace") {
    const collapses = adapter.type.name === "CollapsedStringAdapter";
    return java`${
      stringLiteral(normalize(text, collapses ? "collapse" : "replace"))
    }`;
  }
  if (adapter) return { kind: "adapted", adapter, text };
  if (target.kind === "leaf") return leafLiteral(target.type, written, options);
  if (target.kind === "existing") return target.constantOf?.(text);
  if (target.kind !== "enum") return undefined;
  const constant = target.constants.find(({ component }) =>
    component.value === text
  );
  return constant && { kind: "constant", of: target, constant };
}

/** The expression for a value of a JDK type, which the model calls a leaf. */
function leafLiteral(
  type: JavaType,
  { value, scope }: WrittenValue,
  options: JavaOptions,
): Code | undefined {
  const text = collapse(value);
  const name = typeName(type);
  switch (name) {
    case "java.lang.String":
      return java`${stringLiteral(value)}`;
    case "boolean":
      return java`${String(text === "true" || text === "1")}`;
    case "byte":
    case "short":
    case "int":
    case "long":
      return integerLiteral(name, text);
    case "float":
    case "double":
      return floatingLiteral(type, text);
    case "java.math.BigInteger":
    case "java.math.BigDecimal":
      return java`new ${type}(${stringLiteral(text)})`;
    case "byte[]": {
      const converter = `${apiRoot(options)}.xml.bind.DatatypeConverter`;
      return java`${classType(converter)}.parseBase64Binary(${
        stringLiteral(text)
      })`;
    }
    case "javax.xml.namespace.QName": {
      const resolved = scope.resolve(text);
      if (!resolved) return undefined;
      const parts = [
        resolved.namespace,
        resolved.localName,
        splitQName(text)!.prefix,
      ];
      return java`new ${type}(${parts.map(stringLiteral).join(", ")})`;
    }
  }
}

function integerLiteral(type: string, text: string): Code | undefined {
  if (!/^[+-]?\d+$/.test(text)) return undefined;
  const digits = String(BigInt(text));
  if (type === "long") return java`${digits}L`;
  return type === "int" ? java`${digits}` : java`(${type}) ${digits}`;
}

/**
 * The expression for a float or double. A value that rounds to zero or to
 * infinity is written as that, since javac refuses the original literal.
 */
function floatingLiteral(type: JavaType, text: string): Code {
  const isFloat = typeName(type) === "float";
  const exact = Number(text.replace("INF", "Infinity"));
  const number = isFloat ? Math.fround(exact) : exact;
  if (Number.isNaN(number)) return java`${boxed(type)}.NaN`;
  if (!Number.isFinite(number)) {
    return java`${boxed(type)}.${
      number > 0 ? "POSITIVE" : "NEGATIVE"
    }_INFINITY`;
  }
  const digits = number !== 0 ? text : Object.is(number, 0) ? "0" : "-0";
  return java`${digits}${isFloat ? "F" : "D"}`;
}
