/** `duration` and its partial order (Datatypes §3.2.6). */
import {
  compareSeconds,
  type Seconds,
  secondsOf,
  startOfMonth,
} from "./timeline.ts";

const FORM =
  /^-?P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(?=\.?\d)(\d*)(?:\.(\d+))?S)?)?$/;

/**
 * The years and months to which two durations are added to compare them.
 * §3.2.6.2 chose them because the lengths that follow differ the most.
 */
const REFERENCE_MONTHS = [[1696, 9], [1697, 2], [1903, 3], [1903, 7]];

export interface Duration {
  readonly sign: -1 | 0 | 1;
  readonly months: bigint;
  readonly seconds: Seconds;
}

export function isDuration(text: string): boolean {
  return FORM.test(text);
}

export function parseDuration(text: string): Duration {
  const parts = FORM.exec(text)!;
  const [years, months, days, hours, minutes, seconds] = parts.slice(1, 7)
    .map((digits) => BigInt(digits ?? 0));
  const whole = ((days * 24n + hours) * 60n + minutes) * 60n + seconds;
  return {
    sign: !/[1-9]/.test(text) ? 0 : text.startsWith("-") ? -1 : 1,
    months: years * 12n + months,
    seconds: secondsOf(whole, parts[7]),
  };
}

/** A text that is the same for equal durations, such as P1Y and P12M. */
export function durationKey({ sign, months, seconds }: Duration): string {
  return `${sign} ${months} ${seconds.whole}.${seconds.fraction}`;
}

/** NaN when the order depends on the month, as for P1M and P30D. */
export function compareDurations(a: Duration, b: Duration): number {
  if (a.sign !== b.sign) return Math.sign(a.sign - b.sign);
  if (a.sign === 0) return 0;
  const sign = BigInt(a.sign);
  const orders = REFERENCE_MONTHS.map(([year, month]) => {
    const start = BigInt(year * 12 + month - 1);
    const shift = startOfMonth(start + sign * a.months) -
      startOfMonth(start + sign * b.months);
    return compareSeconds(a.seconds, b.seconds, sign * shift);
  });
  if (orders.some((order) => order !== orders[0])) return NaN;
  return orders[0] && a.sign * orders[0];
}
