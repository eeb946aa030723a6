/** Where the lexical spaces of XSD 1.1 differ from those of 1.0. */
import { primitiveOf } from "./builtins.ts";
import type { BuiltinName, Datatype, XsdVersion } from "./datatype.ts";

/** 1.1 has "+INF", the year 0000 and any text as a URI, but no "PT.5S". */
const CHANGED: readonly (string | undefined)[] = [
  "float",
  "double",
  "duration",
  "dateTime",
  "date",
  "gYearMonth",
  "gYear",
  "anyURI",
];

const markedBuiltins = new Map<BuiltinName, Datatype>();

/**
 * The datatype as a version reads it. Only a built-in needs the mark: a derived
 * type has it from the built-ins that it was made of.
 */
export function inVersion(datatype: Datatype, version: XsdVersion): Datatype {
  if (version === "1.0" || typeof datatype !== "string") return datatype;
  if (!CHANGED.includes(primitiveOf(datatype))) return datatype;
  const marked = markedBuiltins.get(datatype) ??
    { base: datatype, xsd11: true };
  markedBuiltins.set(datatype, marked);
  return marked;
}

export function hasXsd11Space(datatype: Datatype): boolean {
  return typeof datatype !== "string" && "xsd11" in datatype;
}
