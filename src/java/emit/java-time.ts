/** How the adapters of `dateTime: "java.time"` read and write each built-in type. */
import { block, type Code, java, type Statement } from "../code/code.ts";
import { classType, type JavaType } from "../code/types.ts";
import { ILLEGAL_ARGUMENT, STRING } from "./jdk.ts";

/** The bodies of `unmarshal(value)` and `marshal(value)`. */
export interface Conversion {
  readonly documentation: string;
  readonly parse: Statement[];
  readonly print: Statement[];
}

const FACTORY = classType("javax.xml.datatype.DatatypeFactory");
const CONSTANTS = classType("javax.xml.datatype.DatatypeConstants");
const CALENDAR = classType("javax.xml.datatype.XMLGregorianCalendar");
const XML_DURATION = classType("javax.xml.datatype.Duration");
const OFFSET = classType("java.time.ZoneOffset");
const FORMATTER = classType("java.time.format.DateTimeFormatter");
const LOCALE = classType("java.util.Locale");

const DATE = "parsed.getYear(), parsed.getMonth(), parsed.getDay()";
const TIME =
  "parsed.getHour(), parsed.getMinute(), parsed.getSecond(), nanos, offset";

/**
 * For each built-in type, the arguments for the `of` method of its `java.time`
 * class, and the formatter that writes it.
 */
const CALENDAR_TYPES: Readonly<Record<string, readonly [string, Code]>> = {
  dateTime: [`${DATE}, ${TIME}`, formatted("ISO_OFFSET_DATE_TIME")],
  time: [TIME, formatted("ISO_OFFSET_TIME")],
  date: [DATE, formatted("ISO_LOCAL_DATE")],
  gYear: ["parsed.getYear()", patterned("uuuu")],
  gYearMonth: ["parsed.getYear(), parsed.getMonth()", patterned("uuuu-MM")],
  gMonth: ["parsed.getMonth()", patterned("--MM")],
  gMonthDay: ["parsed.getMonth(), parsed.getDay()", patterned("--MM-dd")],
};

export function javaTimeConversion(
  builtin: string,
  bound: JavaType,
): Conversion {
  if (builtin === "duration") return durationConversion(bound);
  const [fields, formatter] = CALENDAR_TYPES[builtin];
  const hasTime = fields.endsWith(TIME);
  return {
    documentation: `Converts xs:${builtin}. ` +
      (hasTime
        ? "A value without a time zone is taken as UTC."
        : "A time zone is dropped."),
    parse: [
      java`${CALENDAR} parsed = ${FACTORY}.newDefaultInstance().newXMLGregorianCalendar(value.trim());`,
      ...hasTime ? timeVariables() : [],
      java`return ${bound}.of(${fields});`,
    ],
    print: [
      java`${STRING} text = ${formatter}.format(value);`,
      java`// XML writes no plus sign before a year of more than four digits.`,
      java`return text.startsWith("+") ? text.substring(1) : text;`,
    ],
  };
}

function timeVariables(): Statement[] {
  return [
    java`int nanos = parsed.getFractionalSecond() == null ? 0 : parsed.getFractionalSecond().movePointRight(9).intValue();`,
    java`int minutes = parsed.getTimezone() == ${CONSTANTS}.FIELD_UNDEFINED ? 0 : parsed.getTimezone();`,
    java`${OFFSET} offset = ${OFFSET}.ofTotalSeconds(minutes * 60);`,
  ];
}

function durationConversion(bound: JavaType): Conversion {
  return {
    documentation:
      "Converts xs:duration. Years and months have no fixed length, and are refused.",
    parse: [
      java`${XML_DURATION} parsed = ${FACTORY}.newDefaultInstance().newDuration(value.trim());`,
      block(
        java`if (parsed.getYears() != 0 || parsed.getMonths() != 0)`,
        java`throw new ${ILLEGAL_ARGUMENT}("A duration of years or months has no fixed length: " + value);`,
      ),
      java`${STRING} text = value.trim().replaceFirst("P(0+Y)?(0+M)?", "P").replaceFirst("([.][0-9]{9})[0-9]+", "$1");`,
      java`return text.endsWith("P") ? ${bound}.ZERO : ${bound}.parse(text);`,
    ],
    print: [
      java`return value.isNegative() ? "-" + value.negated() : value.toString();`,
    ],
  };
}

function formatted(constant: string): Code {
  return java`${FORMATTER}.${constant}`;
}

function patterned(pattern: string): Code {
  return java`${FORMATTER}.ofPattern("${pattern}", ${LOCALE}.ROOT)`;
}
