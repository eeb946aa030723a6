/** The lexical spaces of the built-in types, as patterns (Datatypes §3). */
import { BUILTINS } from "../../datatypes/builtins.ts";
import type { BuiltinName } from "../../datatypes/datatype.ts";

/**
 * Which way a language errs where it cannot be exact: a superset has too many
 * texts, and a subset too few.
 */
export type Approximation = "superset" | "subset";

const NC_NAME = String.raw`[\i-[:]][\c-[:]]*`;
const DECIMAL = String.raw`[+\-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)`;
const DOUBLE = String.raw`${DECIMAL}([eE][+\-]?[0-9]+)?|-?INF|NaN`;
const YEAR = "-?([1-9][0-9]{3,}|0[1-9][0-9]{2}|00[1-9][0-9]|000[1-9])";
const MONTH = "(0[1-9]|1[0-2])";
const MONTH_DAY = `(${MONTH}-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|` +
  "(0[13578]|1[02])-31)";
// A leap year is a multiple of 4 that does not end in 00, or a multiple of 400.
const LEAP_YEAR = "-?([1-9][0-9]+|0[0-9])(0[48]|[2468][048]|[13579][26])|" +
  "-?(([1-9][0-9]*)?(0[48]|[2468][048]|[13579][26])|[1-9][0-9]*00)00";
const DATE = `(${YEAR}-${MONTH_DAY}|(${LEAP_YEAR})-02-29)`;
const TIME = String
  .raw`(([01][0-9]|2[0-3])(:[0-5][0-9]){2}(\.[0-9]+)?|24:00:00(\.0+)?)`;
const ZONE = String.raw`(Z|[+\-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))?`;
const SECONDS = String.raw`([0-9]+|[0-9]*\.[0-9]+)S`;
const CLOCK =
  `T([0-9]+H([0-9]+M)?(${SECONDS})?|[0-9]+M(${SECONDS})?|${SECONDS})`;
const YEARS_MONTHS = "([0-9]+Y([0-9]+M)?|[0-9]+M)";
const DAYS_CLOCK = `([0-9]+D(${CLOCK})?|${CLOCK})`;
const BASE64 = "[A-Za-z0-9+/] ?";

/** A type that is not listed has its base's form. */
const FORMS: Readonly<Record<string, string>> = {
  language: "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*",
  NMTOKEN: String.raw`\c+`,
  Name: String.raw`\i\c*`,
  NCName: NC_NAME,
  boolean: "true|false|1|0",
  decimal: DECIMAL,
  integer: String.raw`[+\-]?[0-9]+`,
  float: DOUBLE,
  double: DOUBLE,
  duration: `-?P(${YEARS_MONTHS}${DAYS_CLOCK}?|${DAYS_CLOCK})`,
  yearMonthDuration: `-?P${YEARS_MONTHS}`,
  dayTimeDuration: `-?P${DAYS_CLOCK}`,
  dateTime: `${DATE}T${TIME}${ZONE}`,
  dateTimeStamp: `${DATE}T${TIME}${ZONE.slice(0, -1)}`,
  time: TIME + ZONE,
  date: DATE + ZONE,
  gYearMonth: `${YEAR}-${MONTH}${ZONE}`,
  gYear: YEAR + ZONE,
  gMonthDay: `--(${MONTH_DAY}|02-29)${ZONE}`,
  gDay: `---(0[1-9]|[12][0-9]|3[01])${ZONE}`,
  gMonth: `--${MONTH}${ZONE}`,
  hexBinary: "([0-9a-fA-F]{2})*",
  // Before padding, only the characters whose unused bits are zero may stand.
  base64Binary: `((${BASE64}){4})*((${BASE64}){2}[AEIMQUYcgkosw048] ?=|` +
    `${BASE64}[AQgw] ?= ?=)?`,
};

/** The forms that depend on the document, or that no short pattern gives. */
const APPROXIMATE_FORMS: Readonly<
  Record<string, Record<Approximation, string>>
> = {
  anyURI: {
    superset: ".*",
    subset: String
      .raw`([a-z]+:(//)?[A-Za-z0-9][^%#\[\]]*|[^/%#\[\]:][^%#\[\]:]*)?(#[^%#]*)?`,
  },
  QName: { superset: `${NC_NAME}(:${NC_NAME})?`, subset: NC_NAME },
  NOTATION: { superset: `${NC_NAME}(:${NC_NAME})?`, subset: NC_NAME },
};

/**
 * The pattern for a built-in type's texts, or undefined if it accepts any text.
 */
export function formOf(
  name: BuiltinName,
  approximation: Approximation,
): string | undefined {
  const { base } = BUILTINS[name];
  return FORMS[name] ?? APPROXIMATE_FORMS[name]?.[approximation] ??
    (base && formOf(base, approximation));
}
