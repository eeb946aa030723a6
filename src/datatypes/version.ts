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
 * Marks a built-in type with `xsd11` if its lexical space differs in that version. A
 * derived type inherits the mark from its built-ins.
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
