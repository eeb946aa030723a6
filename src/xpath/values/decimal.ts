/** Exact decimal arithmetic. */
import { LIMIT_EXCEEDED, raise } from "../error.ts";
import { MAX_NUMBER_BITS } from "../limits.ts";

/** How a value between two others is settled. `half-up` goes towards positive infinity. */
export type Rounding =
  | "floor"
  | "ceiling"
  | "truncate"
  | "half-up"
  | "half-even"
  | "half-towards-zero";

/** The digits that a quotient gets beyond its operands'. The spec asks for 18 in all. */
const QUOTIENT_DIGITS = 18;

const POWERS = Array.from({ length: 48 }, (_, n) => 10n ** BigInt(n));

function tenTo(exponent: number): bigint {
  return exponent < POWERS.length ? POWERS[exponent] : 10n ** BigInt(exponent);
}

/** The number `digits` / 10^`scale`, where `scale` is never negative. */
export class Decimal {
  constructor(readonly digits: bigint, readonly scale: number = 0) {}

  /** The text is a decimal, with or without an exponent. */
  static parse(text: string): Decimal {
    const mark = text.indexOf("e");
    const exponent = mark < 0 ? 0 : Number(text.slice(mark + 1));
    if (mark >= 0) text = text.slice(0, mark);
    const point = text.indexOf(".");
    const scale = (point < 0 ? 0 : text.length - point - 1) - exponent;
    const whole = point < 0
      ? text
      : text.slice(0, point) + text.slice(point + 1);
    const digits = BigInt(whole.length < 16 ? Number(whole) : whole);
    return scale < 0
      ? new Decimal(digits * tenTo(-scale))
      : new Decimal(digits, scale);
  }

  /** The exact value of a finite double, so 0.1 gets 55 digits. */
  static exactly(value: number): Decimal {
    let scale = 0;
    for (; !Number.isInteger(value); scale++) value *= 2;
    return new Decimal(BigInt(value) * 5n ** BigInt(scale), scale);
  }

  /** The digits of this number at a scale that is no smaller than its own. */
  #at(scale: number): bigint {
    return scale === this.scale
      ? this.digits
      : this.digits * tenTo(scale - this.scale);
  }

  plus(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.#at(scale) + other.#at(scale), scale);
  }

  minus(other: Decimal): Decimal {
    return this.plus(other.negated());
  }

  negated(): Decimal {
    return new Decimal(-this.digits, this.scale);
  }

  times(other: Decimal): Decimal {
    const scale = this.scale + other.scale;
    if (scale > MAX_NUMBER_BITS) failTooLarge();
    return new Decimal(multiply(this.digits, other.digits), scale);
  }

  /** The divisor is not zero. */
  dividedBy(other: Decimal): Decimal {
    const own = this.#trimmed();
    const divisor = other.#trimmed();
    // Each trailing zero of a whole divisor shifts the quotient one place to
    // the right, so the scale grows to keep its precision.
    const zeros = /0*$/.exec(`${divisor.digits}`.slice(-400))?.[0].length ?? 0;
    const scale = QUOTIENT_DIGITS +
      Math.max(0, own.scale - divisor.scale + zeros);
    const dividend = own.#at(scale + divisor.scale);
    const digits = divide(dividend, divisor.digits, "half-towards-zero");
    return new Decimal(digits, scale).#trimmed();
  }

  /** The divisor is not zero. */
  wholeQuotient(other: Decimal, rounding: Rounding = "truncate"): bigint {
    const scale = Math.max(this.scale, other.scale);
    return divide(this.#at(scale), other.#at(scale), rounding);
  }

  /** The divisor is not zero. */
  remainder(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.#at(scale) % other.#at(scale), scale);
  }

  compare(other: Decimal): number {
    const scale = Math.max(this.scale, other.scale);
    const a = this.#at(scale);
    const b = other.#at(scale);
    return a === b ? 0 : a < b ? -1 : 1;
  }

  /**
   * Rounds to `places` digits after the point. A negative `places` rounds to
   * tens, hundreds and so on.
   */
  rounded(rounding: Rounding, places = 0): Decimal {
    if (places >= this.scale) return this;
    if (places < 0 && -places > `${this.digits}`.length) return new Decimal(0n);
    const digits = divide(this.digits, tenTo(this.scale - places), rounding);
    return places < 0
      ? new Decimal(digits * tenTo(-places))
      : new Decimal(digits, places);
  }

  toNumber(): number {
    return this.scale === 0
      ? Number(this.digits)
      : Number(`${this.digits}e-${this.scale}`);
  }

  /** The canonical form. */
  toString(): string {
    const { digits, scale } = this;
    if (scale === 0) return `${digits}`;
    const text = `${digits < 0n ? -digits : digits}`.padStart(scale + 1, "0");
    const point = text.length - scale;
    let end = text.length;
    while (end > point && text[end - 1] === "0") end--;
    return (digits < 0n ? "-" : "") + text.slice(0, point) +
      (end > point ? `.${text.slice(point, end)}` : "");
  }

  #trimmed(): Decimal {
    if (this.scale === 0 || this.digits % 10n !== 0n) return this;
    return Decimal.parse(this.toString());
  }
}

/** Products up to this size skip the exact check of their length. */
const COMMON_SIZE = 1n << 256n;

/**
 * Multiplies with a limit on the product's size, since repeated squaring would
 * otherwise exhaust time and memory.
 */
export function multiply(a: bigint, b: bigint): bigint {
  const product = a * b;
  const size = product < 0n ? -product : product;
  if (size > COMMON_SIZE && size >> MAX_NUMBER_BITS > 0n) failTooLarge();
  return product;
}

function failTooLarge(): never {
  raise(LIMIT_EXCEEDED, `A product is longer than ${MAX_NUMBER_BITS} bits`);
}

function divide(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  if (divisor < 0n) return divide(-dividend, -divisor, rounding);
  const truncated = dividend / divisor;
  const rest = dividend % divisor;
  if (rest === 0n || rounding === "truncate") return truncated;
  const isNegative = rest < 0n;
  const away = truncated + (isNegative ? -1n : 1n);
  if (rounding === "floor") return isNegative ? away : truncated;
  if (rounding === "ceiling") return isNegative ? truncated : away;
  const twice = (isNegative ? -rest : rest) * 2n;
  if (twice !== divisor) return twice > divisor ? away : truncated;
  if (rounding === "half-up") return isNegative ? truncated : away;
  return rounding === "half-even" && truncated % 2n !== 0n ? away : truncated;
}
