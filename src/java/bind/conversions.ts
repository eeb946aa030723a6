/**
 * Binds the simple types whose Java values reach XML through an `XmlAdapter`:
 * those with a `javaType` customisation, dates as `java.time`, and booleans
 * that are written as 0 or 1.
 */
import type { JavaTypeBinding } from "../../binding/declarations.ts";
import { builtinOf, facetsOf } from "../../datatypes/properties.ts";
import type {
  Component,
  SimpleType,
  TypeDefinition,
} from "../../xsd/components.ts";
import { boxed, classType, javaType } from "../code/types.ts";
import type { Binder } from "./binder.ts";
import { STRING } from "./builtin-types.ts";
import type { BoundModel, BoundValue, GeneratedAdapter } from "./model.ts";

/** The `java.time` class of each built-in type that has one. */
const JAVA_TIME_TYPES: ReadonlyMap<string, string> = new Map([
  ["dateTime", "OffsetDateTime"],
  ["date", "LocalDate"],
  ["time", "OffsetTime"],
  ["duration", "Duration"],
  ["gYear", "Year"],
  ["gYearMonth", "YearMonth"],
  ["gMonth", "Month"],
  ["gMonthDay", "MonthDay"],
]);

/**
 * Binds a value through a `javaType` customisation. `packageName` is where the
 * adapter goes, if one must be generated.
 */
export function convertedValue(
  binder: Binder,
  conversion: JavaTypeBinding,
  from: TypeDefinition,
  packageName: string,
): BoundValue {
  binder.customisations.markUsed(conversion);
  const written = javaType(conversion.name);
  // xjc does not take a bare name such as `Integer` for `java.lang.Integer`,
  // and so never unboxes it.
  const isBare = written.kind === "class" && /^\w+$/.test(conversion.name);
  const bound = isBare ? { ...written, packageName: "" } : boxed(written);
  if (conversion.adapter === undefined) {
    return adapted(binder, {
      source: conversion,
      javaType: bound,
      packageName,
      xmlPrimitive: primitiveOf(from),
    });
  }
  const type = classType(conversion.adapter);
  return {
    ...STRING,
    adapter: {
      kind: "user",
      type,
      javaType: bound,
      primitive: written.kind === "primitive",
    },
  };
}

/**
 * The name of the type's built-in type, if Java has a primitive of that name.
 */
function primitiveOf(type: TypeDefinition): string | undefined {
  const builtin = type.kind === "simpleType"
    ? builtinOf(type.datatype)
    : undefined;
  return builtin && javaType(builtin).kind === "primitive"
    ? builtin
    : undefined;
}

/** Binds a built-in type to its `java.time` class. Undefined if it has none. */
export function javaTimeValue(
  binder: Binder,
  builtin: string,
  packageName: string,
): BoundValue | undefined {
  const found = JAVA_TIME_TYPES.get(builtin);
  if (!found) return undefined;
  const bound = classType(`java.time.${found}`);
  return adapted(binder, { source: builtin, javaType: bound, packageName });
}

/**
 * Binds a boolean whose pattern allows only digits. It needs an adapter, since
 * JAXB would write `true` and `false`.
 */
export function zeroOrOneValue(
  binder: Binder,
  type: SimpleType,
  referrer: Component,
): BoundValue | undefined {
  const pattern = facetsOf(type.datatype).pattern?.at(-1)?.[0];
  const isDigit = pattern === "0|1" || pattern === "1|0" || pattern === "\\d";
  if (!isDigit || referrer.kind === "simpleType") return undefined;
  return adapted(binder, {
    source: "boolean",
    javaType: classType("Boolean"),
    packageName: "",
  });
}

/**
 * Puts the single adapter for 0/1 booleans where xjc does: in `runtime` under
 * the package whose name sorts first.
 */
export function placeBooleanAdapter(
  { classes, elements, adapters }: BoundModel,
): void {
  const adapter = adapters.find(({ source }) => source === "boolean");
  if (!adapter) return;
  const [first = ""] = [...classes, ...elements].map(({ packageName }) =>
    packageName
  ).sort();
  adapter.packageName = first === "" ? "runtime" : `${first}.runtime`;
}

/**
 * A value that passes through a generated adapter, which is made on first use.
 * The adapter is named later, once the classes have their names.
 */
function adapted(
  binder: Binder,
  wanted: Omit<GeneratedAdapter, "kind" | "name">,
): BoundValue {
  const { source, packageName } = wanted;
  const key = typeof source === "string" ? `${packageName} ${source}` : source;
  let adapter = binder.adapters.get(key);
  if (!adapter) {
    adapter = { kind: "generated", name: "", ...wanted };
    binder.adapters.set(key, adapter);
    binder.model.adapters.push(adapter);
  }
  return { ...STRING, adapter };
}
