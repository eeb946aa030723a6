/** Texts that are likely to tell two datatypes apart, the most telling first. */
import type { BuiltinName, Datatype } from "../../datatypes/datatype.ts";
import {
  builtinOf,
  facetsOf,
  itemOf,
  membersOf,
} from "../../datatypes/properties.ts";
import { hintsIn } from "../../sample/conditions.ts";
import { lengthRangeOf } from "../../sample/text/datatypes.ts";
import {
  boundsOf,
  MAX_VALUE_LENGTH,
  valueOfLength,
  valuesAround,
} from "../../sample/values/bounds.ts";
import type { ValueMaker } from "../../sample/values/values.ts";

/**
 * Texts that tell built-in types apart: where one type is wider than another,
 * at least one of these fits only the wider.
 */
const ASSORTED = [
  ...["0", "-1", "1.5", "0.5", "1e3", "1e30", "-1e30", "INF", "-INF", "NaN"],
  ...["true", "a", "A", "a b", "a:b", "1a", "%", "", "-P1D", "P100Y", "PT1S"],
  ...["0001", "9999"].flatMap((year) =>
    ["", "-01", "-01-01", "-01-01T00:00:00"].map((rest) => year + rest)
  ),
  ...["00:00:00", "23:59:59", "--01", "--12", "---01", "---31"],
  ...["--01-01", "--12-31"],
];

/** How many ordinary values of a type are tried, beside those at its limits. */
const USUAL_VALUES = 6;

/**
 * Yields the texts to try. They need not be valid for either datatype, so the
 * caller checks them.
 */
export function* probesFor(
  from: Datatype,
  to: Datatype,
  values: ValueMaker,
): Generator<string> {
  const parts = partsOf(to);
  const enumerated = parts
    .reduce((sum, it) => sum + (facetsOf(it).enumeration?.length ?? 0), 0);
  const usual = [...values.enumerated(facetsOf(from))];
  yield* usual;
  yield values.one(from, "value") ?? "";
  const builtin = builtinOf(from);
  const limits = builtin ? [...parts, from] : [];
  const edges = limits.flatMap((it) => [...atLimits(builtin, it)]);
  yield* edges;
  let left = usual.length > 0 ? 0 : enumerated + USUAL_VALUES;
  for (const text of left > 0 ? values.distinct(from, "value") : []) {
    yield text;
    usual.push(text);
    if (--left === 0) break;
  }
  const item = itemOf(from);
  if (item) yield* lists(from, item, to, values);
  for (const member of membersOf(from) ?? []) {
    yield* probesFor(member, to, values);
  }
  yield* ASSORTED;
  for (const text of [...usual.slice(0, USUAL_VALUES), ...edges]) {
    yield* respellings(text);
  }
}

/** The type and the members of its unions. */
function partsOf(datatype: Datatype): Datatype[] {
  return [datatype, ...membersOf(datatype)?.flatMap(partsOf) ?? []];
}

/** Texts at and just beyond the limits that a datatype's facets set. */
function* atLimits(
  builtin: BuiltinName = "string",
  datatype: Datatype,
): Generator<string> {
  const facets = facetsOf(datatype);
  const { totalDigits, fractionDigits } = facets;
  yield* valuesAround(builtinOf(datatype) ?? builtin, boundsOf(facets));
  const [min, max] = lengthRangeOf(facets);
  for (const length of [max + 1, min - 1, max, min]) {
    const text = valueOfLength(builtin, length, "abcdefghij");
    if (text !== undefined) yield text;
  }
  if (fractionDigits !== undefined && fractionDigits < MAX_VALUE_LENGTH) {
    yield `1.${"1".padStart(fractionDigits + 1, "0")}`;
  }
  if (totalDigits !== undefined && totalDigits < MAX_VALUE_LENGTH) {
    yield "1".repeat(totalDigits + 1);
  }
  yield* hintsIn(facets.assertions ?? []);
}

/** Lists that are too long or too short for `to`, then lists of item probes. */
function* lists(
  from: Datatype,
  item: Datatype,
  to: Datatype,
  values: ValueMaker,
): Generator<string> {
  const [least] = lengthRangeOf(facetsOf(from));
  const [min, max] = lengthRangeOf(facetsOf(to));
  const repeated = (text: string, length: number): string[] =>
    length >= 0 && length * text.length < MAX_VALUE_LENGTH
      ? [Array<string>(length).fill(text).join(" ")]
      : [];
  const usual = values.one(item, "value") ?? "a";
  for (const length of [max + 1, min - 1, 2]) yield* repeated(usual, length);
  for (const text of probesFor(item, itemOf(to) ?? to, values)) {
    yield* repeated(text, Math.max(least, 1));
  }
}

/** Other texts that may have the same value, or one very near it. */
function respellings(text: string): string[] {
  const endings = [".0", "Z", "+01:00", "-01:00", ".5", "e0"];
  return [
    ...endings.map((ending) => text + ending),
    text.replace(/Z$/, ""),
    text.replace(/Z$/, "+00:00"),
    text.toLowerCase(),
    `+${text}`,
    `0${text}`,
    ` ${text}`,
  ];
}
