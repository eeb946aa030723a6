/** The eight date and time types and their partial order (Datatypes §3.2.7 to §3.2.14). */
import { isDigit, skipDigits } from "./decimal.ts";
import {
  compareSeconds,
  type Seconds,
  secondsOf,
  startOfMonth,
} from "./timeline.ts";

/** The parts that a type writes. */
export interface CalendarLayout {
  readonly year: boolean;
  readonly month: boolean;
  readonly day: boolean;
  readonly time: boolean;
  /** Whether 0000 is a year, as in XSD 1.1. */
  readonly yearZero?: boolean;
}

/** A point on the timeline, in seconds. It is in UTC if it has a time zone. */
export interface Moment extends Seconds {
  readonly zoned: boolean;
}

const HYPHEN = 0x2d;
const PLUS = 0x2b;
const POINT = 0x2e;
const ZERO = 0x30;
const COLON = 0x3a;
const LETTER_T = 0x54;
const LETTER_Z = 0x5a;

/** Stands in for a missing year; it is a leap year, so that --02-29 exists. */
const ANY_YEAR = 1972;

/** The largest offset of a time zone, in seconds. */
const WIDEST_ZONE = 14n * 3600n;

/** What the last `scanMoment` found. It is shared, so that checking allocates nothing. */
const found = {
  yearEnd: 0,
  month: 1,
  day: 1,
  second: 0,
  fractionStart: 0,
  zoneStart: 0,
  zoneMinutes: 0,
};

/** Whether the text has the layout and names a day and time that exist. */
export function scanMoment(text: string, layout: CalendarLayout): boolean {
  let at = 0;
  found.month = 1;
  found.day = 1;
  found.second = 0;
  if (layout.year || layout.month || layout.day) {
    at = scanDate(text, layout);
    if (at < 0 || (layout.time && codeAt(text, at++) !== LETTER_T)) {
      return false;
    }
  }
  found.fractionStart = at;
  if (layout.time) at = scanTime(text, at);
  return at >= 0 && scanZone(text, at);
}

export function parseMoment(text: string, layout: CalendarLayout): Moment {
  scanMoment(text, layout);
  const year = BigInt(layout.year ? text.slice(0, found.yearEnd) : ANY_YEAR);
  // XSD 1.0 has no year zero, so the years before it move up by its 366 days.
  const days = found.day - 1 + (year < 0n && !layout.yearZero ? 366 : 0);
  // In an `xs:time`, 24:00:00 equals 00:00:00, since there is no next day.
  const second = layout.day ? found.second : found.second % 86400;
  const whole = startOfMonth(year * 12n + BigInt(found.month - 1)) +
    BigInt(days * 86400 + second - found.zoneMinutes * 60);
  const fraction = text.slice(found.fractionStart, found.zoneStart);
  return {
    ...secondsOf(whole, fraction),
    zoned: found.zoneStart < text.length,
  };
}

/**
 * Whether a valid date or time has a zone. Its end is enough to tell, since
 * none without a zone ends in a sign and "hh:mm".
 */
export function hasTimezone(text: string): boolean {
  return /(?:Z|[+-]\d\d:\d\d)$/.test(text);
}

export function momentKey({ whole, fraction, zoned }: Moment): string {
  return `${whole}.${fraction}${zoned ? "Z" : ""}`;
}

/** NaN when only one has a time zone and the order depends on the other's (§3.2.7.4). */
export function compareMoments(a: Moment, b: Moment): number {
  if (a.zoned === b.zoned) return compareSeconds(a, b);
  if (compareSeconds(a, b, WIDEST_ZONE) < 0) return -1;
  return compareSeconds(a, b, -WIDEST_ZONE) > 0 ? 1 : NaN;
}

/** The scanners return the index after what they read, or -1. */
function scanDate(text: string, layout: CalendarLayout): number {
  let at = 1;
  if (layout.year) {
    at = scanYear(text, layout);
    found.yearEnd = at;
  } else if (codeAt(text, 0) !== HYPHEN) return -1;
  if (at < 0) return -1;
  if (layout.month) {
    found.month = fieldAt(text, at, HYPHEN);
    if (found.month < 1 || found.month > 12) return -1;
    at += 3;
  } else if (layout.day && codeAt(text, at++) !== HYPHEN) return -1;
  if (!layout.day) return at;
  const day = fieldAt(text, at, HYPHEN);
  found.day = day;
  return day < 1 || (day > 28 && day > daysInMonth(text, layout)) ? -1 : at + 3;
}

function scanYear(text: string, { yearZero }: CalendarLayout): number {
  const start = codeAt(text, 0) === HYPHEN ? 1 : 0;
  const end = skipDigits(text, start);
  if (end - start < 4) return -1;
  if (text.charCodeAt(start) !== ZERO) return end;
  return end - start > 4 || (!yearZero && text.startsWith("0000", start))
    ? -1
    : end;
}

function daysInMonth(text: string, layout: CalendarLayout): number {
  const { month, yearEnd } = found;
  // Odd months have 31 days up to July, and even months from August.
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  if (!layout.year) return 29;
  // The last two digits decide a leap year. If they are 00, the two before do.
  const inCentury = twoDigits(text, yearEnd - 2);
  return (inCentury || twoDigits(text, yearEnd - 4)) % 4 === 0 ? 29 : 28;
}

function scanTime(text: string, at: number): number {
  const hour = twoDigits(text, at);
  const minute = fieldAt(text, at + 2, COLON);
  const second = fieldAt(text, at + 5, COLON);
  if ((hour | minute | second) < 0 || minute > 59 || second > 59) return -1;
  found.second = (hour * 60 + minute) * 60 + second;
  let end = at + 8;
  found.fractionStart = end;
  if (codeAt(text, end) === POINT) {
    end = skipDigits(text, ++found.fractionStart);
    if (end === found.fractionStart) return -1;
  }
  if (hour < 24) return end;
  return /^24:00:00(\.0+)?$/.test(text.slice(at, end)) ? end : -1;
}

function scanZone(text: string, at: number): boolean {
  found.zoneStart = at;
  found.zoneMinutes = 0;
  if (at === text.length) return true;
  const sign = text.charCodeAt(at);
  if (sign === LETTER_Z) return at + 1 === text.length;
  if ((sign !== PLUS && sign !== HYPHEN) || at + 6 !== text.length) {
    return false;
  }
  const hours = twoDigits(text, at + 1);
  const minutes = fieldAt(text, at + 3, COLON);
  const offset = hours * 60 + minutes;
  found.zoneMinutes = sign === PLUS ? offset : 0 - offset;
  return (hours | minutes) >= 0 && minutes <= 59 && offset <= 14 * 60;
}

/** Two digits after a separator, or -1. */
function fieldAt(text: string, at: number, separator: number): number {
  return codeAt(text, at) === separator ? twoDigits(text, at + 1) : -1;
}

function twoDigits(text: string, at: number): number {
  const tens = codeAt(text, at);
  const ones = codeAt(text, at + 1);
  return isDigit(tens) && isDigit(ones) ? (tens - ZERO) * 10 + ones - ZERO : -1;
}

/**
 * Gives -1 past the end of the text, since calling `charCodeAt` there would
 * make the engine drop its optimised code.
 */
function codeAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : -1;
}
