/**
 * The texts that a datatype accepts, as a regular language. It is exact for
 * strings, decimals and binary data with any facets, and for lists and unions
 * of those. The bounds and enumerations of other types are not worth turning
 * into automata, so they are approximated: a superset ignores them, and a
 * subset has only the values as written.
 *
 * The language is the intersection of small automata, one for the lexical form
 * and one for each facet. A search of it finds sample values, and texts that
 * one type accepts and another refuses.
 */
import { primitiveOf } from "../../datatypes/builtins.ts";
import type {
  BuiltinName,
  Datatype,
  FacetsInForce,
  WhiteSpace,
} from "../../datatypes/datatype.ts";
import {
  builtinOf,
  facetsOf,
  itemOf,
  membersOf,
} from "../../datatypes/properties.ts";
import { BOUND_FACETS } from "../../datatypes/rules.ts";
import { comparedWith, withinDigits } from "./decimals.ts";
import { type Approximation, formOf } from "./forms.ts";
import {
  intersection,
  languageOf,
  matching,
  oneOf,
  type RegularLanguage,
  setsOf,
  union,
} from "./language.ts";

const SPACE = 0x20;
const BLANKS = setsOf(" \t\n\r");

/**
 * How a value may compare with each bound: -1 is less, 0 equal and 1 greater.
 */
const ALLOWED_ORDERS = {
  minInclusive: [0, 1],
  minExclusive: [1],
  maxInclusive: [-1, 0],
  maxExclusive: [-1],
};

/** The fields of a datatype that do not constrain its texts. */
const NOT_CONSTRAINTS = [
  "base",
  "item",
  "members",
  "whiteSpace",
  "fixed",
  "enumerationKeys",
  "xsd11",
];

/** The facets that an automaton can express. */
const REGULAR_FACETS = [
  ...BOUND_FACETS,
  "length",
  "minLength",
  "maxLength",
  "totalDigits",
  "fractionDigits",
  "pattern",
  "enumeration",
];

/** The names of the facets that rule texts out. */
export function constraintsIn(facets: FacetsInForce): string[] {
  return Object.keys(facets).filter((name) => !NOT_CONSTRAINTS.includes(name));
}

/** The language of a datatype. `facets`, if given, replace its own. */
export function textsOf(
  datatype: Datatype,
  approximation: Approximation,
  facets: FacetsInForce = facetsOf(datatype),
): RegularLanguage {
  const constraints = constraintsIn(facets);
  const members = membersOf(datatype);
  const isOpaque = constraints.some((name) =>
    members || !REGULAR_FACETS.includes(name)
  );
  if (isOpaque && approximation === "subset") return oneOf([]);
  if (members) return union(members.map((m) => textsOf(m, approximation)));
  const item = itemOf(datatype);
  const builtin = builtinOf(datatype) ?? "anySimpleType";
  const parts = item
    ? [listOf(textsOf(item, approximation), facets)]
    : atomicParts(builtin, facets, approximation);
  for (const step of facets.pattern ?? []) parts.push(matching(step.join("|")));
  const primitive = item ? "list" : primitiveOf(builtin) ?? "string";
  parts.push(...valueParts(primitive, facets, approximation));
  return normalized(intersection(parts), facets.whiteSpace ?? "preserve");
}

function atomicParts(
  builtin: BuiltinName,
  facets: FacetsInForce,
  approximation: Approximation,
): RegularLanguage[] {
  const form = formOf(builtin, approximation);
  const parts = form === undefined ? [] : [matching(form)];
  const [min, max] = lengthRangeOf(facets);
  if (builtin === "QName" || builtin === "NOTATION") return parts;
  if (min === 0 && max === Infinity) return parts;
  if (builtin === "hexBinary") return [...parts, counted(2 * min, 2 * max)];
  if (builtin !== "base64Binary") return [...parts, counted(min, max)];
  // Base64 takes four characters for three bytes, not counting its padding.
  const digits = (bytes: number): number => Math.ceil(bytes * 4 / 3);
  return [...parts, counted(digits(min), digits(max), " =")];
}

function valueParts(
  primitive: string,
  facets: FacetsInForce,
  approximation: Approximation,
): RegularLanguage[] {
  const { enumeration } = facets;
  if (primitive === "decimal") return decimalParts(facets);
  if (primitive === "string" || primitive === "anyURI") {
    return enumeration ? [oneOf(enumeration)] : [];
  }
  if (approximation === "superset") return [];
  const isBounded = BOUND_FACETS.some((name) => facets[name] !== undefined);
  if (isBounded || facets.enumerationKeys) return [oneOf([])];
  return enumeration ? [oneOf(enumeration)] : [];
}

function decimalParts(facets: FacetsInForce): RegularLanguage[] {
  const { enumeration, totalDigits, fractionDigits } = facets;
  const parts = BOUND_FACETS.flatMap((name) => {
    const bound = facets[name];
    return bound === undefined ? [] : comparedWith(bound, ALLOWED_ORDERS[name]);
  });
  if (totalDigits !== undefined || fractionDigits !== undefined) {
    parts.push(withinDigits(totalDigits, fractionDigits));
  }
  if (enumeration) {
    parts.push(union(enumeration.map((value) => comparedWith(value, [0]))));
  }
  return parts;
}

export function lengthRangeOf(
  facets: FacetsInForce,
): [min: number, max: number] {
  const { length, minLength = 0, maxLength = Infinity } = facets;
  return [length ?? minLength, length ?? maxLength];
}

/**
 * The next count, or undefined beyond `max`. Without an upper limit, counting
 * stops at `min`, which keeps the number of states finite.
 */
function countUp(count: number, min: number, max: number): number | undefined {
  if (max === Infinity) return Math.min(count + 1, min);
  return count < max ? count + 1 : undefined;
}

/** The texts of `min` to `max` characters, not counting those in `ignored`. */
function counted(min: number, max: number, ignored = ""): RegularLanguage {
  return languageOf({
    start: 0,
    sets: setsOf(ignored),
    step: (count, code) =>
      ignored.includes(String.fromCodePoint(code))
        ? count
        : countUp(count, min, max),
    accepts: (count) => count >= min,
    key: (count) => count,
  });
}

/**
 * The language of a list of items. It expects white space to be collapsed
 * already.
 */
function listOf(item: RegularLanguage, facets: FacetsInForce): RegularLanguage {
  const [min, max] = lengthRangeOf(facets);
  return languageOf({
    start: { count: 0, inItem: false, state: item.start },
    sets: item.sets,
    step({ count, inItem, state }, code) {
      if (code === SPACE) {
        const between = { count, inItem: false, state: item.start };
        return state.accepting ? between : undefined;
      }
      const next = state.next(code);
      const items = inItem ? count : countUp(count, min, max);
      if (!next || items === undefined) return undefined;
      return { count: items, inItem: true, state: next };
    },
    accepts: ({ count, inItem, state }) =>
      count >= min && (!inItem || state.accepting),
    key: ({ count, inItem, state }) => `${count} ${inItem} ${state.id}`,
  });
}

/**
 * The texts that are in the language once their white space is normalised. To
 * collapse it, a run of spaces (a "gap") is passed on as one space, and only
 * when it lies between two words.
 */
function normalized(
  language: RegularLanguage,
  whiteSpace: WhiteSpace,
): RegularLanguage {
  if (whiteSpace === "preserve") return language;
  return languageOf({
    start: { state: language.start, place: "start" },
    sets: [...language.sets, ...BLANKS],
    step({ state, place }, code) {
      if (whiteSpace === "collapse" && code <= SPACE) {
        return { state, place: place === "start" ? place : "gap" };
      }
      const before = place === "gap" ? state.next(SPACE) : state;
      const next = before?.next(Math.max(code, SPACE));
      return next && { state: next, place: "word" };
    },
    accepts: ({ state }) => state.accepting,
    key: ({ state, place }) => `${state.id} ${place}`,
  });
}
