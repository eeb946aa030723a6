/** Exact arithmetic on the proleptic Gregorian calendar, for years of any size. */

/** A number of seconds: `whole` plus the digits after the point, with no zero at their end. */
export interface Seconds {
  readonly whole: bigint;
  readonly fraction: string;
}

export function secondsOf(whole: bigint, fraction = ""): Seconds {
  let end = fraction.length;
  while (fraction[end - 1] === "0") end--;
  return { whole, fraction: fraction.slice(0, end) };
}

/** Compares `a`, moved on by `shift` seconds, with `b`. */
export function compareSeconds(a: Seconds, b: Seconds, shift = 0n): number {
  const whole = a.whole + shift;
  if (whole !== b.whole) return whole < b.whole ? -1 : 1;
  return a.fraction === b.fraction ? 0 : a.fraction < b.fraction ? -1 : 1;
}

/**
 * The second at which a month starts. `months` counts from January of the year
 * zero, and the result from 1 March of that year.
 */
export function startOfMonth(months: bigint): bigint {
  // Count years from March, so that the leap day is the last day of its year.
  const year = floorDivide(months - 2n, 12n);
  const month = months - 2n - year * 12n;
  const leapDays = floorDivide(year, 4n) - floorDivide(year, 100n) +
    floorDivide(year, 400n);
  // From March, the months' lengths repeat 31, 30, 31, 30, 31. That is 153 days
  // in five months, so (153 * month + 2) / 5 days go before a month.
  return (year * 365n + leapDays + (153n * month + 2n) / 5n) * 86400n;
}

function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return (dividend < 0n ? dividend - divisor + 1n : dividend) / divisor;
}
