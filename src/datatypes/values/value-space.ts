/**
 * For each built-in atomic type: which texts are valid, and how its values are
 * compared and measured. The texts have had their white space normalised.
 */
import { clark, isName, isNCName, isNmtoken } from "../../xml/names.ts";
import { BUILTINS } from "../builtins.ts";
import type { BuiltinName, ValueContext } from "../datatype.ts";
import {
  countBase64Bytes,
  isBase64Binary,
  isHexBinary,
  packBase64,
} from "./binary.ts";
import {
  compareMoments,
  momentKey,
  parseMoment,
  scanMoment,
} from "./calendar.ts";
import {
  canonicalDecimal,
  decimalComparer,
  isDecimal,
  isInteger,
} from "./decimal.ts";
import {
  compareDurations,
  durationKey,
  isDuration,
  parseDuration,
} from "./duration.ts";
import { compareDoubles, isDouble, parseDouble, parseSingle } from "./float.ts";
import { countCodePoints, faultOfUri, isLanguage } from "./text.ts";

export interface ValueSpace {
  /** Missing when every text is a value. */
  readonly contains?: (text: string, context: ValueContext) => boolean;
  /** Whether `contains` lets white space through. */
  readonly allowsWhiteSpace?: boolean;
  /**
   * Gives a text that is the same for equal values. Missing when the text
   * itself serves.
   */
  readonly canonical?: (text: string, context: ValueContext) => string;
  /**
   * Only ordered types have this. The function that it makes gives -1, 0 or 1
   * for a text against the bound, or NaN when the two have no order.
   */
  readonly comparer?: (bound: string) => (text: string) => number;
  /** What the length facets count. */
  readonly measure?: (text: string) => number;
}

function ordered<Value>(
  contains: (text: string) => boolean,
  parse: (text: string) => Value,
  keyOf: (value: Value) => string,
  compare: (a: Value, b: Value) => number,
): ValueSpace {
  return {
    contains,
    canonical: (text) => keyOf(parse(text)),
    comparer(bound) {
      const value = parse(bound);
      return (text) => compare(parse(text), value);
    },
  };
}

/** A date or time type. `parts` lists which of Year, Month, Day and Time it has. */
function calendar(parts: string, yearZero = false): ValueSpace {
  const [year, month, day, time] = [..."YMDT"].map((p) => parts.includes(p));
  const layout = { year, month, day, time, yearZero };
  return ordered(
    (text) => scanMoment(text, layout),
    (text) => parseMoment(text, layout),
    momentKey,
    compareMoments,
  );
}

function decimal(contains: (text: string) => boolean): ValueSpace {
  return { contains, canonical: canonicalDecimal, comparer: decimalComparer };
}

function duration(contains: (text: string) => boolean): ValueSpace {
  return ordered(contains, parseDuration, durationKey, compareDurations);
}

/** XSD 1.1 requires a digit before the decimal point, so it refuses `PT.5S`. */
function isXsd11Duration(text: string): boolean {
  return isDuration(text) && !/\D\./.test(text);
}

/** A string-like type, whose value is its text and whose length is in characters. */
function word(contains: ValueSpace["contains"]): ValueSpace {
  return { contains, measure: countCodePoints };
}

function expand(text: string, { scope }: ValueContext): string {
  return clark(scope.resolve(text)!);
}

function isQName(text: string, { scope }: ValueContext): boolean {
  return scope.resolve(text) !== undefined;
}

/** A type that is not listed has its base's entry. */
const VALUE_SPACES: Partial<Record<BuiltinName, ValueSpace>> = {
  anySimpleType: { allowsWhiteSpace: true, measure: countCodePoints },
  language: word(isLanguage),
  NMTOKEN: word(isNmtoken),
  Name: word(isName),
  NCName: word(isNCName),
  ENTITY: word((text, { unparsedEntities }) =>
    isNCName(text) && (unparsedEntities?.has(text) ?? true)
  ),
  anyURI: { ...word((text) => !faultOfUri(text)), allowsWhiteSpace: true },
  boolean: {
    contains: (text) =>
      text === "true" || text === "false" || text === "1" || text === "0",
    canonical: (text) => text === "true" || text === "1" ? "true" : "false",
  },
  decimal: decimal(isDecimal),
  integer: decimal(isInteger),
  float: ordered(isDouble, parseSingle, String, compareDoubles),
  double: ordered(isDouble, parseDouble, String, compareDoubles),
  duration: duration(isDuration),
  dayTimeDuration: duration((text) =>
    isXsd11Duration(text) && !/^[^T]*[YM]/.test(text)
  ),
  yearMonthDuration: duration((text) =>
    isXsd11Duration(text) && !/[DT]/.test(text)
  ),
  error: { contains: () => false },
  dateTime: calendar("YMDT"),
  time: calendar("T"),
  date: calendar("YMD"),
  gYearMonth: calendar("YM"),
  gYear: calendar("Y"),
  gMonthDay: calendar("MD"),
  gDay: calendar("D"),
  gMonth: calendar("M"),
  hexBinary: {
    contains: isHexBinary,
    canonical: (text) => text.toUpperCase(),
    measure: (text) => text.length / 2,
  },
  base64Binary: {
    contains: isBase64Binary,
    allowsWhiteSpace: true,
    canonical: packBase64,
    measure: countBase64Bytes,
  },
  // These two have no measure: any length facet holds for them (§4.3.1.3).
  QName: { contains: isQName, canonical: expand },
  NOTATION: {
    contains: (text, context) =>
      isQName(text, context) &&
      (context.notations?.has(expand(text, context)) ?? true),
    canonical: expand,
  },
};

const isXsd11Double = (text: string) => isDouble(text) || text === "+INF";

const XSD_11_SPACES: Partial<Record<BuiltinName, ValueSpace>> = {
  anyURI: { allowsWhiteSpace: true, measure: countCodePoints },
  float: ordered(isXsd11Double, parseSingle, String, compareDoubles),
  double: ordered(isXsd11Double, parseDouble, String, compareDoubles),
  duration: duration(isXsd11Duration),
  dateTime: calendar("YMDT", true),
  date: calendar("YMD", true),
  gYearMonth: calendar("YM", true),
  gYear: calendar("Y", true),
};

/** `isXsd11` asks for the space of XSD 1.1. */
export function valueSpaceOf(name: BuiltinName, isXsd11 = false): ValueSpace {
  return (isXsd11 ? XSD_11_SPACES[name] : undefined) ?? VALUE_SPACES[name] ??
    valueSpaceOf(BUILTINS[name].base!, isXsd11);
}
