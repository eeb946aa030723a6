/** The built-in simple types of XSD 1.0 and 1.1 (Datatypes §3). */
import type {
  BuiltinName,
  FacetsInForce,
  PrimitiveName,
  Xsd11BuiltinName,
  XsdVersion,
} from "./datatype.ts";

export interface Builtin {
  /** Missing for `anySimpleType`. */
  readonly base?: BuiltinName;
  /** The item type, which only the three list types have. */
  readonly item?: BuiltinName;
  /**
   * The facets that this type adds to its base's. The patterns of §3.3 are left
   * out, because `values/value-space.ts` checks those forms in code.
   */
  readonly facets?: FacetsInForce;
}

/** A primitive whose white space is always collapsed: any but `string`. */
const COLLAPSED: Builtin = {
  base: "anySimpleType",
  facets: { whiteSpace: "collapse", fixed: ["whiteSpace"] },
};

function list(item: BuiltinName): Builtin {
  return { ...COLLAPSED, item, facets: { ...COLLAPSED.facets, minLength: 1 } };
}

function signed(base: BuiltinName, bits: bigint): Builtin {
  const limit = 1n << (bits - 1n);
  const facets = { minInclusive: `${-limit}`, maxInclusive: `${limit - 1n}` };
  return { base, facets };
}

function unsigned(base: BuiltinName, bits: bigint): Builtin {
  return { base, facets: { maxInclusive: `${(1n << bits) - 1n}` } };
}

/** The primitives keep `anySimpleType` as their base here, as in XSD 1.0. */
const XSD_11_BUILTINS: Readonly<Record<Xsd11BuiltinName, Builtin>> = {
  anyAtomicType: { base: "anySimpleType" },
  dateTimeStamp: {
    base: "dateTime",
    facets: { explicitTimezone: "required", fixed: ["explicitTimezone"] },
  },
  dayTimeDuration: { base: "duration" },
  yearMonthDuration: { base: "duration" },
  error: { base: "anySimpleType" },
};

/** Each type stands after its base and its item type. */
export const BUILTINS: Readonly<Record<BuiltinName, Builtin>> = {
  anySimpleType: {},
  string: { base: "anySimpleType", facets: { whiteSpace: "preserve" } },
  boolean: COLLAPSED,
  decimal: COLLAPSED,
  float: COLLAPSED,
  double: COLLAPSED,
  duration: COLLAPSED,
  dateTime: COLLAPSED,
  time: COLLAPSED,
  date: COLLAPSED,
  gYearMonth: COLLAPSED,
  gYear: COLLAPSED,
  gMonthDay: COLLAPSED,
  gDay: COLLAPSED,
  gMonth: COLLAPSED,
  hexBinary: COLLAPSED,
  base64Binary: COLLAPSED,
  anyURI: COLLAPSED,
  QName: COLLAPSED,
  NOTATION: COLLAPSED,
  normalizedString: { base: "string", facets: { whiteSpace: "replace" } },
  token: { base: "normalizedString", facets: { whiteSpace: "collapse" } },
  language: { base: "token" },
  NMTOKEN: { base: "token" },
  NMTOKENS: list("NMTOKEN"),
  Name: { base: "token" },
  NCName: { base: "Name" },
  ID: { base: "NCName" },
  IDREF: { base: "NCName" },
  IDREFS: list("IDREF"),
  ENTITY: { base: "NCName" },
  ENTITIES: list("ENTITY"),
  integer: {
    base: "decimal",
    facets: { fractionDigits: 0, fixed: ["fractionDigits"] },
  },
  nonPositiveInteger: { base: "integer", facets: { maxInclusive: "0" } },
  negativeInteger: {
    base: "nonPositiveInteger",
    facets: { maxInclusive: "-1" },
  },
  long: signed("integer", 64n),
  int: signed("long", 32n),
  short: signed("int", 16n),
  byte: signed("short", 8n),
  nonNegativeInteger: { base: "integer", facets: { minInclusive: "0" } },
  unsignedLong: unsigned("nonNegativeInteger", 64n),
  unsignedInt: unsigned("unsignedLong", 32n),
  unsignedShort: unsigned("unsignedInt", 16n),
  unsignedByte: unsigned("unsignedShort", 8n),
  positiveInteger: {
    base: "nonNegativeInteger",
    facets: { minInclusive: "1" },
  },
  ...XSD_11_BUILTINS,
};

export function isXsd11Builtin(name: string): boolean {
  return Object.hasOwn(XSD_11_BUILTINS, name);
}

/** The names of the simple types that a version has. */
export function builtinNames(version: XsdVersion): BuiltinName[] {
  return Object.keys(BUILTINS).filter(isBuiltinName)
    .filter((name) => version === "1.1" || !isXsd11Builtin(name));
}

export function isBuiltinName(name: string): name is BuiltinName {
  return Object.hasOwn(BUILTINS, name);
}

/** Whether `name` is `ancestor` or a restriction of it. */
export function derivesFrom(name: BuiltinName, ancestor: BuiltinName): boolean {
  const { base } = BUILTINS[name];
  return name === ancestor || (!!base && derivesFrom(base, ancestor));
}

/** Undefined for `anySimpleType`, `anyAtomicType`, `error` and the list types. */
export function primitiveOf(name: BuiltinName): PrimitiveName | undefined {
  const { base, item } = BUILTINS[name];
  if (!base || item || name === "anyAtomicType" || name === "error") {
    return undefined;
  }
  return base === "anySimpleType" ? name as PrimitiveName : primitiveOf(base);
}
