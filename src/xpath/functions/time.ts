/**
 * Functions on dates, times and durations (Functions and Operators §5.2, §10,
 * §16).
 *
 * `define` takes the parameters' types, the form of the result, the body, and a
 * default for the last argument. Parameters after `|` are optional, and
 * "context" is supplied without an argument.
 */
import { raise } from "../error.ts";
import { callOf } from "../syntax/expression.ts";
import { type Atomic, typed } from "../values/atomic.ts";
import { Decimal } from "../values/decimal.ts";
import {
  CalendarValue,
  DAY,
  fromLocal,
  HOUR,
  IMPLICIT_TIMEZONE,
  MINUTE,
  XPathDuration,
} from "../values/temporal.ts";
import {
  define,
  type FunctionCallContext,
  type FunctionDefinition,
} from "./definition.ts";

/**
 * The milliseconds from the timeline's start, in March of year zero, to 1970.
 */
const UNIX_EPOCH = 719_468n * 86_400_000n;

function offsetOf(minutes: number): Atomic {
  return typed(
    "dayTimeDuration",
    new XPathDuration(0n, new Decimal(BigInt(minutes * 60))),
  );
}

/**
 * Moves a value to another time zone. A value without one keeps its clock time,
 * as does any value when `offset` is missing and its zone is removed.
 */
function adjusted(value: CalendarValue, offset?: XPathDuration): CalendarValue {
  if (!offset) return fromLocal(value.local, undefined);
  const minutes = Number(offset.seconds.wholeQuotient(MINUTE));
  if (
    Math.abs(minutes) > 840 || offset.seconds.remainder(MINUTE).digits !== 0n
  ) {
    raise("FODT0003", "A time zone is whole minutes, from -PT14H to PT14H");
  }
  const local = value.timezone === undefined
    ? value.local
    : value.instant.plus(offset.seconds);
  return fromLocal(local, minutes);
}

function dateTime(
  date?: CalendarValue,
  time?: CalendarValue,
): Atomic | undefined {
  if (!date || !time) return undefined;
  const timezone = date.timezone ?? time.timezone;
  if (timezone !== (time.timezone ?? timezone)) {
    raise("FORG0008", "The date and the time have different time zones");
  }
  const { year, month, day } = date;
  return typed(
    "dateTime",
    new CalendarValue(year, month, day, time.seconds, timezone),
  );
}

type ComponentGetters<Value> = Record<
  string,
  (value: Value) => Atomic | undefined
>;

const DATE_PARTS: ComponentGetters<CalendarValue> = {
  year: ({ year }) => BigInt(year),
  month: ({ month }) => BigInt(month),
  day: ({ day }) => BigInt(day),
};

const TIME_PARTS: ComponentGetters<CalendarValue | XPathDuration> = {
  hours: ({ seconds }) => seconds.wholeQuotient(HOUR) % 24n,
  minutes: ({ seconds }) => seconds.wholeQuotient(MINUTE) % 60n,
  seconds: ({ seconds }) => seconds.remainder(MINUTE),
};

const DURATION_PARTS: ComponentGetters<XPathDuration> = {
  years: ({ months }) => months / 12n,
  months: ({ months }) => months % 12n,
  days: ({ seconds }) => seconds.wholeQuotient(DAY),
  ...TIME_PARTS,
};

export const TIME_FUNCTIONS: Record<string, FunctionDefinition> = {
  dateTime: define("date? time?", "item", dateTime),
  "implicit-timezone": define("", "item", () => offsetOf(IMPLICIT_TIMEZONE)),
};

/** Defines functions such as `year-from-date`, one for each part. */
function addParts<Value>(type: string, parts: ComponentGetters<Value>): void {
  for (const [name, part] of Object.entries(parts)) {
    TIME_FUNCTIONS[`${name}-from-${type}`] = define(
      `${type}?`,
      "item",
      (value?: Value) => value === undefined ? undefined : part(value),
    );
  }
}

addParts("duration", DURATION_PARTS);
for (const type of ["dateTime", "date", "time"] as const) {
  addParts<CalendarValue>(type, {
    ...(type !== "time" && DATE_PARTS),
    ...(type !== "date" && TIME_PARTS),
    timezone: ({ timezone }) =>
      timezone === undefined ? timezone : offsetOf(timezone),
  });
  TIME_FUNCTIONS[`adjust-${type}-to-timezone`] = define(
    `${type}? | dayTimeDuration?`,
    "item",
    (value?: CalendarValue, offset?: XPathDuration) =>
      value && typed(type, adjusted(value, offset).as(type)),
    callOf("implicit-timezone"),
  );
  TIME_FUNCTIONS[`current-${type}`] = define(
    "context",
    "item",
    ({ environment }: FunctionCallContext) => {
      const now = new Decimal(BigInt(environment.now) + UNIX_EPOCH, 3);
      return typed(type, fromLocal(now, IMPLICIT_TIMEZONE).as(type));
    },
  );
}
