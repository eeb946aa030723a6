/**
 * Adapters to `Temporal`. XML Schema lets any date or time carry an offset, and
 * one that does becomes a `ZonedDateTime`, so that it is not lost.
 */
import type { Adapter } from "../data.ts";

/**
 * An instance of a `Temporal` class. It is `unknown` in a project without
 * typings for `Temporal`, so that such a project still compiles.
 */
export type TemporalValue<Class extends string> = Class extends unknown
  ? typeof globalThis extends
    { Temporal: Record<Class, { prototype: infer Value }> } ? Value : unknown
  : never;

/**
 * The adapters that `adapters: ["temporal"]` applies, by the built-in type's name.
 *
 * @internal
 */
interface TemporalAdapters {
  /** `xs:dateTime`. */
  readonly dateTime: Adapter<TemporalValue<"PlainDateTime" | "ZonedDateTime">>;
  /** `xs:date`; with an offset, the start of that day. */
  readonly date: Adapter<TemporalValue<"PlainDate" | "ZonedDateTime">>;
  /** `xs:time`; with an offset, that time on 1 January 1972. */
  readonly time: Adapter<TemporalValue<"PlainTime" | "ZonedDateTime">>;
  /** `xs:gYearMonth`; with an offset, the start of that month. */
  readonly gYearMonth: Adapter<
    TemporalValue<"PlainYearMonth" | "ZonedDateTime">
  >;
  /** `xs:gMonthDay`; with an offset, the start of that day in 1972. */
  readonly gMonthDay: Adapter<TemporalValue<"PlainMonthDay" | "ZonedDateTime">>;
  /** `xs:duration`. */
  readonly duration: Adapter<TemporalValue<"Duration">>;
}

/**
 * How a date or time type maps to and from a whole `xs:dateTime`: `complete`
 * pads its text to one, and `narrow` takes its own part back out.
 */
interface DateTimePart<Plain> {
  readonly className: string;
  complete(text: string): string;
  narrow(moment: Temporal.PlainDateTime): Plain;
  /** Turns the ISO 8601 text of the plain value into XML Schema's form. */
  cut(iso: string): string;
}

const ZONE = /(?:Z|[+-]\d\d:\d\d)$/;

function adapterOf<Plain extends object>(
  part: DateTimePart<Plain>,
): Adapter<Plain | Temporal.ZonedDateTime> {
  return {
    parse(text) {
      const zone = ZONE.exec(text)?.[0] ?? "";
      const local = text.slice(0, text.length - zone.length);
      const moment = parseMoment(part.complete(local));
      if (zone === "") return part.narrow(moment);
      return moment.toZonedDateTime(zone === "Z" ? "UTC" : zone);
    },
    print(value) {
      if (value instanceof Temporal.ZonedDateTime) {
        const zone = value.timeZoneId === "UTC" ? "Z" : value.offset;
        const moment = value.withCalendar("iso8601").toPlainDateTime();
        return part.cut(`${part.narrow(moment)}`) + zone;
      }
      if (classOf(value) === `Temporal.${part.className}`) {
        return part.cut(`${value}`.replace(/\[.*/, ""));
      }
      throw new TypeError(
        `expected a Temporal.${part.className} or ZonedDateTime`,
      );
    },
  };
}

function classOf(value: object): unknown {
  return Reflect.get(Object(value), Symbol.toStringTag);
}

/**
 * Parses an `xs:dateTime` with no zone. The text is adjusted first, since
 * Temporal wants a year of four digits, or a sign and six, and has no hour 24.
 */
function parseMoment(text: string): Temporal.PlainDateTime {
  const iso = withoutSurplusZeros(text).replace(
    /^(-?)(\d+)/,
    (_, sign, year) => (sign || "+") + year.padStart(6, "0"),
  );
  const moment = Temporal.PlainDateTime.from(iso.replace("T24", "T00"));
  return iso.includes("T24") ? moment.add({ days: 1 }) : moment;
}

/**
 * Temporal refuses more than nine fractional digits, even if they are zeros.
 */
function withoutSurplusZeros(text: string): string {
  return text.replace(/(\.\d{9})0+(?!\d)/, "$1");
}

function withSchemaYear(iso: string): string {
  return iso.replace(/^(?:\+|(-))0{0,2}/, "$1");
}

/** Adapters to `Temporal`, which must be there as a global when they are used. */
export const temporal: TemporalAdapters = {
  dateTime: /* @__PURE__ */ adapterOf({
    className: "PlainDateTime",
    complete: (text) => text,
    narrow: (moment) => moment,
    cut: withSchemaYear,
  }),
  date: /* @__PURE__ */ adapterOf({
    className: "PlainDate",
    complete: (text) => text,
    narrow: (moment) => moment.toPlainDate(),
    cut: withSchemaYear,
  }),
  time: /* @__PURE__ */ adapterOf({
    className: "PlainTime",
    complete: (text) => `1972-01-01T${text}`,
    narrow: (moment) => moment.toPlainTime(),
    cut: (iso) => iso,
  }),
  gYearMonth: /* @__PURE__ */ adapterOf({
    className: "PlainYearMonth",
    complete: (text) => `${text}-01`,
    narrow: (moment) => moment.toPlainDate().toPlainYearMonth(),
    cut: withSchemaYear,
  }),
  gMonthDay: /* @__PURE__ */ adapterOf({
    className: "PlainMonthDay",
    complete: (text) => `1972${text.slice(1)}`,
    narrow: (moment) => moment.toPlainDate().toPlainMonthDay(),
    cut: (iso) => `--${iso}`,
  }),
  duration: {
    parse: (text) => Temporal.Duration.from(withoutSurplusZeros(text)),
    print(value) {
      if (!(value instanceof Temporal.Duration)) {
        throw new TypeError("expected a Temporal.Duration");
      }
      // XML Schema has no weeks.
      return `${value.with({ weeks: 0, days: value.days + 7 * value.weeks })}`;
    },
  },
};
