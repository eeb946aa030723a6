/**
 * XPath's dates, times and durations, with their text and their place on the
 * "timeline", which counts seconds from 1 March of year zero. `startOfMonth`
 * gives that place for a month, counted from January of year zero.
 */
import { parseDuration } from "../../datatypes/values/duration.ts";
import { startOfMonth } from "../../datatypes/values/timeline.ts";
import { raise } from "../error.ts";
import { Decimal } from "./decimal.ts";
import type { CastingType } from "./types.ts";

/**
 * The offset, in minutes, of values that have no time zone. It is always UTC,
 * so that a result does not depend on where it is computed.
 */
export const IMPLICIT_TIMEZONE = 0;

export const ZERO: Decimal = new Decimal(0n);
export const MINUTE: Decimal = new Decimal(60n);
export const HOUR: Decimal = new Decimal(3600n);
export const DAY: Decimal = new Decimal(86400n);

const MAX_YEAR = 2 ** 31 - 1;

/** The parts that each type writes. */
const LAYOUTS: Partial<Record<CastingType, string>> = {
  dateTime: "YMDT",
  date: "YMD",
  time: "T",
  gYearMonth: "YM",
  gYear: "Y",
  gMonthDay: "MD",
  gDay: "D",
  gMonth: "M",
};

export function isCalendarType(type: CastingType): boolean {
  return type in LAYOUTS;
}

export class XPathDuration {
  /** `months` and `seconds` never have opposite signs. */
  constructor(readonly months: bigint, readonly seconds: Decimal) {}
}

/**
 * A value of one of the eight calendar types. Parts that it lacks are those of
 * 1972-01-01, since a leap year lets `--02-29` exist.
 */
export class CalendarValue {
  constructor(
    readonly year: number,
    readonly month: number,
    readonly day: number,
    /** Since midnight. */
    readonly seconds: Decimal,
    /** The offset from UTC, in minutes. */
    readonly timezone: number | undefined,
  ) {
    if (Math.abs(year) > MAX_YEAR) raise("FODT0001", "The year is too large");
  }

  /** Seconds on the timeline, as if the time zone were UTC. */
  get local(): Decimal {
    const start = startOfMonth(BigInt(this.year * 12 + this.month - 1));
    return this.seconds.plus(
      new Decimal(start + BigInt(this.day - 1) * 86400n),
    );
  }

  get instant(): Decimal {
    const minutes = this.timezone ?? IMPLICIT_TIMEZONE;
    return this.local.minus(new Decimal(BigInt(minutes * 60)));
  }

  /** Keeps only the parts that the type has. */
  as(type: CastingType): CalendarValue {
    const has = (part: string) => LAYOUTS[type]?.includes(part);
    return new CalendarValue(
      has("Y") ? this.year : 1972,
      has("M") ? this.month : 1,
      has("D") ? this.day : 1,
      has("T") ? this.seconds : ZERO,
      this.timezone,
    );
  }

  plus({ months, seconds }: XPathDuration): CalendarValue {
    const count = this.year * 12 + this.month - 1 + Number(months);
    const year = Math.floor(count / 12);
    const month = count - year * 12 + 1;
    const first = new CalendarValue(year, month, 1, ZERO, undefined).local;
    const next = startOfMonth(BigInt(count + 1));
    const length = (next - first.digits) / 86400n;
    const day = BigInt(Math.min(this.day, Number(length)) - 1);
    const time = this.seconds.plus(new Decimal(day * 86400n)).plus(seconds);
    return fromLocal(first.plus(time), this.timezone);
  }
}

/** The date and time at these seconds on the timeline, read as local time. */
export function fromLocal(
  local: Decimal,
  timezone: number | undefined,
): CalendarValue {
  const days = local.wholeQuotient(DAY, "floor");
  const midnight = days * 86400n;
  // Estimate the month, then correct it. The timeline starts in March, and a
  // month has 30.436875 days on average.
  let count = days * 1_000_000n / 30_436_875n + 2n;
  while (startOfMonth(count) > midnight) count--;
  while (startOfMonth(count + 1n) <= midnight) count++;
  const year = Math.floor(Number(count) / 12);
  return new CalendarValue(
    year,
    Number(count) - year * 12 + 1,
    Number((midnight - startOfMonth(count)) / 86400n) + 1,
    local.minus(new Decimal(midnight)),
    timezone,
  );
}

/** The text must be valid for the type. */
export function readCalendar(text: string, type: CastingType): CalendarValue {
  const layout = LAYOUTS[type] ?? "";
  const zone = /(?:Z|([+-])(\d\d):(\d\d))$/.exec(text);
  const minutes = Number(zone?.[2] ?? 0) * 60 + Number(zone?.[3] ?? 0);
  const timezone = zone?.[1] === "-" ? 0 - minutes : zone ? minutes : undefined;
  const fields = text.slice(0, zone?.index).match(/[\d.]+/g) ?? [];
  const next = (part: string, absent: number) =>
    layout.includes(part) ? Number(fields.shift()) : absent;
  const isNegative = layout.includes("Y") && text.startsWith("-");
  const year = isNegative ? 0 - next("Y", 0) : next("Y", 1972);
  const month = next("M", 1);
  const day = next("D", 1);
  const start = next("T", 0) * 3600 + next("T", 0) * 60;
  const seconds = Decimal.parse(fields[0] ?? "0").plus(
    new Decimal(BigInt(start)),
  );
  const value = new CalendarValue(year, month, day, seconds, timezone);
  // 24:00:00 is the start of the next day.
  return start < 86400 ? value : fromLocal(value.local, timezone).as(type);
}

function padded(value: number | bigint, width = 2): string {
  return `${value}`.padStart(width, "0");
}

export function writeCalendar(value: CalendarValue, type: CastingType): string {
  const layout = LAYOUTS[type] ?? "";
  const { year, month, day, seconds, timezone } = value;
  let text = layout === "T" ? "" : "-";
  if (layout.includes("Y")) {
    text = (year < 0 ? "-" : "") + padded(Math.abs(year), 4);
  }
  if (layout.includes("M")) text += `-${padded(month)}`;
  else if (layout === "D") text += "-";
  if (layout.includes("D")) text += `-${padded(day)}`;
  if (layout.includes("T")) {
    const rest = seconds.remainder(MINUTE);
    text += (text && "T") + padded(seconds.wholeQuotient(HOUR)) + ":" +
      padded(seconds.wholeQuotient(MINUTE) % 60n) + ":" +
      (rest.compare(new Decimal(10n)) < 0 ? "0" : "") + rest;
  }
  if (timezone === undefined) return text;
  if (timezone === 0) return `${text}Z`;
  const minutes = Math.abs(timezone);
  return text + (timezone < 0 ? "-" : "+") +
    `${padded(Math.floor(minutes / 60))}:${padded(minutes % 60)}`;
}

/** The text is a valid duration. */
export function readDuration(text: string): XPathDuration {
  const { sign, months, seconds: { whole, fraction } } = parseDuration(text);
  const seconds = Decimal.parse(`${whole}.${fraction}`);
  return sign < 0
    ? new XPathDuration(-months, seconds.negated())
    : new XPathDuration(months, seconds);
}

export function writeDuration(value: XPathDuration, type: CastingType): string {
  const isNegative = value.months < 0n || value.seconds.digits < 0n;
  const months = isNegative ? -value.months : value.months;
  const seconds = isNegative ? value.seconds.negated() : value.seconds;
  const part = (amount: bigint | Decimal, unit: string) =>
    `${amount}` === "0" ? "" : `${amount}${unit}`;
  const date = part(months / 12n, "Y") + part(months % 12n, "M") +
    part(seconds.wholeQuotient(DAY), "D");
  const time = part(seconds.wholeQuotient(HOUR) % 24n, "H") +
    part(seconds.wholeQuotient(MINUTE) % 60n, "M") +
    part(seconds.remainder(MINUTE), "S");
  if (!date && !time) return type === "yearMonthDuration" ? "P0M" : "PT0S";
  return `${isNegative ? "-" : ""}P${date}${time && `T${time}`}`;
}
