/** Says why a text does not have the form of a built-in type. */
import { isNCName, splitQName } from "../../xml/names.ts";
import { BUILTINS } from "../builtins.ts";
import type { BuiltinName, ValueContext, ValueProblem } from "../datatype.ts";
import { faultOfUri } from "../values/text.ts";
import { valueSpaceOf } from "../values/value-space.ts";
import { repairsOf } from "./repairs.ts";
import { quote } from "./wording.ts";

const FLOATING = "a number such as 12.5, 1.25E3, INF, -INF or NaN";
const NAME_PARTS = 'letters, digits, ".", "-" and "_"';

/** A type that is not listed has its base's entry. */
const EXPECTED: Partial<Record<BuiltinName, string>> = {
  boolean: "true, false, 1 or 0",
  decimal: "a number such as 12.5",
  integer: "a whole number",
  float: FLOATING,
  double: FLOATING,
  duration: "a duration such as P1Y2M3D or PT1H30M",
  dayTimeDuration: "a duration without years or months, such as P3DT1H30M",
  yearMonthDuration: "a duration in years and months, such as P1Y2M",
  error: "nothing, since this type has no values",
  dateTime: "YYYY-MM-DDThh:mm:ss, as in 2024-12-31T23:59:00Z",
  time: "hh:mm:ss, as in 23:59:00",
  date: "YYYY-MM-DD, as in 2024-12-31",
  gYearMonth: "YYYY-MM, as in 2024-12",
  gYear: "YYYY, as in 2024",
  gMonthDay: "--MM-DD, as in --12-31",
  gDay: "---DD, as in ---31",
  gMonth: "--MM, as in --12",
  hexBinary: "pairs of hexadecimal digits",
  base64Binary: 'groups of four from A-Z, a-z, 0-9, "+" and "/", padded by "="',
  QName: "a name, with or without a prefix",
  NOTATION: "the name of a notation",
  language: "a language tag such as en or de-CH",
  NMTOKEN: `one word of ":", ${NAME_PARTS}`,
  Name: `a name of ":", ${NAME_PARTS}`,
  NCName: `a name of ${NAME_PARTS}`,
};

const DATE = /^(-?\d{4,})-(\d\d)-(\d\d)/;

export function explainForm(
  builtin: BuiltinName,
  text: string,
  context: ValueContext,
  isXsd11 = false,
): ValueProblem {
  const reason = reasonOf(builtin, text, context, isXsd11) ??
    `expected ${expectationOf(builtin)}`;
  const hint = hintOf(builtin, text, context);
  return {
    message: `${quote(text)} is not a valid xs:${builtin}: ${reason}`,
    ...hint && { hint },
  };
}

function expectationOf(builtin: BuiltinName): string {
  return EXPECTED[builtin] ?? expectationOf(BUILTINS[builtin].base!);
}

/**
 * Finds a specific reason for a text that looks right, such as 2023-02-30,
 * where showing the expected form would not help.
 */
function reasonOf(
  builtin: BuiltinName,
  text: string,
  context: ValueContext,
  isXsd11: boolean,
): string | undefined {
  switch (builtin) {
    case "anyURI":
      return faultOfUri(text);
    case "base64Binary":
      return faultOfEncoded(text, /[^A-Za-z0-9+/= ]/u);
    case "hexBinary":
      return faultOfEncoded(text, /[^0-9A-Fa-f]/u);
    case "ENTITY":
      return isNCName(text)
        ? "the DTD declares no unparsed entity of that name"
        : undefined;
    case "QName":
    case "NOTATION":
      if (context.scope.resolve(text)) return "no such notation is declared";
      return splitQName(text) &&
        `the prefix ${quote(splitQName(text)!.prefix)} is not declared`;
    case "date":
    case "dateTime":
    case "dateTimeStamp":
      return faultOfDate(text, context, isXsd11) ?? faultOfTime(text);
    case "time":
      return faultOfTime(text);
    case "Name":
    case "NCName":
    case "ID":
    case "IDREF":
      return isNCName(`_${text}`) && text !== ""
        ? 'a name must start with a letter or "_"'
        : undefined;
  }
}

/**
 * Names the first stray character of a binary value. Such values are long, and
 * the message quotes only their start.
 */
function faultOfEncoded(text: string, stray: RegExp): string | undefined {
  const found = stray.exec(text);
  if (!found) return undefined;
  return `character ${found.index + 1} is ${
    quote(found[0])
  }, which it cannot hold`;
}

function faultOfDate(
  text: string,
  context: ValueContext,
  isXsd11: boolean,
): string | undefined {
  const [date, year, month, day] = DATE.exec(text) ?? [];
  if (!date || valueSpaceOf("date", isXsd11).contains!(date, context)) {
    return undefined;
  }
  if (Number(year) === 0 && !isXsd11) return "there is no year 0000";
  if (/^-?0\d{4}/.test(year)) return "a long year may not start with 0";
  return Number(month) < 1 || Number(month) > 12
    ? `there is no month ${month}`
    : `${year}-${month} has no day ${day}`;
}

function faultOfTime(text: string): string | undefined {
  const [time, hour, minute, second] =
    /(?:^|T)(\d\d):(\d\d):(\d\d)/.exec(text) ?? [];
  if (!time) return undefined;
  if (Number(minute) > 59) return `there is no minute ${minute}`;
  if (Number(second) > 59) return `there is no second ${second}`;
  if (hour + minute + second > "240000") return "a day ends at 24:00:00";
  return /[+-](1[5-9]|[2-9]\d|14(?!:00)):\d\d$/.test(text)
    ? "a time zone lies between -14:00 and +14:00"
    : undefined;
}

function hintOf(
  builtin: BuiltinName,
  text: string,
  context: ValueContext,
): string | undefined {
  if (text === "" && builtin !== "error") {
    return "The value is empty. Give one, or leave out what is optional.";
  }
  const { contains } = valueSpaceOf(builtin);
  const repairs = [...new Set(repairsOf(builtin, text))]
    .filter((repair) => contains!(repair, context));
  if (repairs.length > 0) {
    return `Did you mean ${repairs.map(quote).join(" or ")}?`;
  }
  const prefix = splitQName(text)?.prefix;
  const isQualified = builtin === "QName" || builtin === "NOTATION";
  return isQualified && prefix && context.scope.lookup(prefix) === undefined
    ? `Add xmlns:${prefix}="..." to this element or to one around it.`
    : undefined;
}
