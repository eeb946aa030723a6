/**
 * Turns the Bean Validation constraints of a Java property into occurrence
 * bounds and facets: `@Size(max = 5)` on a string gives `maxLength` 5.
 */
import { isBuiltinName } from "../../../datatypes/builtins.ts";
import { facetsOf } from "../../../datatypes/properties.ts";
import { type Diagnostic, warning } from "../../../diagnostics/diagnostic.ts";
import type { MappedFacet, OccurrenceRange, TypeUse } from "../../model.ts";
import {
  annotationsOf,
  type SourceAnnotation,
} from "../semantics/annotations.ts";
import { describeType } from "../semantics/types.ts";
import type { FieldOrMethod } from "./members.ts";
import { translatePattern } from "./patterns.ts";

// These four sort XSD's built-in types by name, as different facets fit each.
const TEXT =
  /^(string|normalizedString|token|anyURI|language|(NC)?Name|NMTOKEN|ID(REF)?)$/;
const BINARY = /Binary$/;
const INTEGER = /^(byte|short|int|long|integer|unsigned.*|.*Integer)$/;
const NUMBER = /^(decimal|float|double)$/;
/**
 * Matches the default group. The package is optional, since a missing class
 * under a wildcard import is known only by its simple name.
 */
const DEFAULT_GROUP = /^((javax|jakarta)\.validation\.groups\.)?Default$/;

/** The constraints that compare with zero, and the facet that each becomes. */
const SIGNS: Record<string, string | undefined> = {
  Positive: "minExclusive",
  PositiveOrZero: "minInclusive",
  Negative: "maxExclusive",
  NegativeOrZero: "maxInclusive",
};

/**
 * The constraints of one property. Those outside the default group are ignored,
 * since they do not always apply.
 */
export class Constraints {
  readonly #all: SourceAnnotation[];

  constructor(
    parts: readonly FieldOrMethod[],
    readonly diagnostics: Diagnostic[],
  ) {
    this.#all = parts
      .flatMap((part) =>
        annotationsOf(part.declaration, part.owner, "validation")
      )
      // Lombok may copy a field's constraints to its getter.
      .filter(({ syntax }, i, all) =>
        all.findIndex((each) => each.syntax === syntax) === i
      )
      .flatMap((each) =>
        each.name.endsWith(".List") ? each.annotations() : each
      )
      .filter((each) => {
        const groups = each.types("groups");
        return groups.length === 0 ||
          groups.some((g) => DEFAULT_GROUP.test(describeType(g)));
      });
  }

  /** Whether there is a `@NotNull`, `@NotEmpty` or `@NotBlank`. */
  get required(): boolean {
    return this.#all.some(({ name }) => name.startsWith("Not"));
  }

  /** The bounds of a string's length, or of a collection's size. */
  get size(): OccurrenceRange {
    let [min, max] = [0, Infinity];
    for (const each of this.#all) {
      if (/^Not(Empty|Blank)$/.test(each.name)) min = Math.max(min, 1);
      if (each.name !== "Size") continue;
      min = Math.max(min, Number(each.text("min") ?? 0));
      max = Math.min(max, Number(each.text("max") ?? Infinity));
    }
    // `Integer.MAX_VALUE` is the default of `@Size`, and means no limit.
    return { min, max: max === 2 ** 31 - 1 ? Infinity : max };
  }

  /**
   * Warns of each constraint but `@NotNull`, for a property whose schema can
   * only say whether it is required.
   */
  reportLimits(): void {
    for (const each of this.#all) {
      if (each.name !== "NotNull") {
        this.#reportUnused(each, "it is not mapped for maps and lists in text");
      }
    }
  }

  /** The facets for a single value. */
  facets({ type, schemaType }: TypeUse): MappedFacet[] {
    const name = type.kind === "builtin" ? schemaType ?? type.name : undefined;
    const base = name?.localName ?? "";
    const facets = new Map<string, string>();
    for (const each of this.#all) {
      if (each.name === "NotNull") continue;
      const found = this.#facetsOf(each, base);
      if (!found) {
        this.#reportUnused(each, "XSD has no such facet for this type");
      }
      for (const [facet, value] of found ?? []) {
        if (makeRoomForFacet(facet, value, facets)) facets.set(facet, value);
        else if (facet === "pattern") {
          this.#reportUnused(each, "a type takes one pattern");
        }
      }
    }
    return [...facets].map(([name, value]) => ({ name, value }));
  }

  /**
   * The `[facet, value]` pairs for a constraint on the built-in type `base`.
   * Undefined if the constraint does not fit that type.
   */
  #facetsOf(
    constraint: SourceAnnotation,
    base: string,
  ): string[][] | undefined {
    const { name } = constraint;
    if (name === "Size" || name.startsWith("Not")) {
      if (!TEXT.test(base) && !BINARY.test(base)) return undefined;
      const { min, max } = this.size;
      return [["minLength", `${min}`], ["maxLength", `${max}`]]
        .filter(([, value]) => value !== "0" && value !== "Infinity");
    }
    if (name === "Pattern") {
      return TEXT.test(base) ? this.#pattern(constraint) : undefined;
    }
    if (name === "Digits") return digitFacets(constraint, base);
    return INTEGER.test(base) || NUMBER.test(base)
      ? boundFacet(constraint, base)
      : undefined;
  }

  #pattern(constraint: SourceAnnotation): string[][] {
    const pattern = constraint.constants("flags").length === 0
      ? translatePattern(constraint.text("regexp") ?? "")
      : undefined;
    if (pattern !== undefined) return [["pattern", pattern]];
    this.#reportUnused(constraint, "XSD's patterns cannot say the same");
    return [];
  }

  #reportUnused({ name, place }: SourceAnnotation, reason: string): void {
    const message = `The schema leaves out @${name}: ${reason}`;
    this.diagnostics.push(warning("unmapped-constraint", message, place));
  }
}

/**
 * Whether to add this facet to `facets`. If it is a stricter bound, the looser
 * one on the same side is removed.
 */
function makeRoomForFacet(
  facet: string,
  value: string,
  facets: Map<string, string>,
): boolean {
  const side = /^(min|max)(?=..clusive)/.exec(facet)?.[0];
  if (!side) return facet !== "pattern" || !facets.has(facet);
  const rival = [`${side}Inclusive`, `${side}Exclusive`].find((f) =>
    facets.has(f)
  );
  if (!rival) return true;
  const gain = (Number(value) - Number(facets.get(rival))) *
    (side === "min" ? 1 : -1);
  return (gain > 0 || (gain === 0 && facet.endsWith("Exclusive"))) &&
    facets.delete(rival);
}

function boundFacet(constraint: SourceAnnotation, base: string) {
  const { name } = constraint;
  const value = constraint.text("value") ?? "0";
  const facet = SIGNS[name] ?? (name.endsWith("Min") ? "min" : "max") +
      (constraint.flag("inclusive", true) ? "Inclusive" : "Exclusive");
  if (!INTEGER.test(base)) {
    return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(value)
      ? [[facet, value]]
      : undefined;
  }
  const whole = /^([+-]?\d+)(\.0*)?$/.exec(value)?.[1];
  if (whole === undefined) return undefined;
  return isValueOf(base, BigInt(whole)) ? [[facet, whole]] : undefined;
}

/** A bound must itself be a value of the base type (Datatypes §4.3.7). */
function isValueOf(base: string, bound: bigint): boolean {
  const { minInclusive, maxInclusive } = isBuiltinName(base)
    ? facetsOf(base)
    : {};
  return BigInt(minInclusive ?? bound) <= bound &&
    bound <= BigInt(maxInclusive ?? bound);
}

/**
 * The facets for `@Digits`. A decimal gets bounds too, since `totalDigits`
 * alone would let unused fraction digits go to the integer part.
 */
function digitFacets(constraint: SourceAnnotation, base: string) {
  const integer = Number(constraint.text("integer"));
  if (INTEGER.test(base)) return [["totalDigits", `${Math.max(integer, 1)}`]];
  if (base !== "decimal") return undefined;
  const fraction = Number(constraint.text("fraction"));
  // The cap keeps an absurd `integer` from making a huge bound.
  const limit = `1${"0".repeat(Math.min(Math.max(integer, 0), 1000))}`;
  return [
    ["totalDigits", `${Math.max(integer + fraction, 1)}`],
    ["fractionDigits", `${fraction}`],
    ["minExclusive", `-${limit}`],
    ["maxExclusive", limit],
  ];
}
