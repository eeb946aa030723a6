/**
 * Finds a "lost" text, which a datatype accepts in one version of a schema and
 * refuses in the other, or proves that there is none.
 */
import { checkerOf } from "../../datatypes/checker.ts";
import type { Datatype, ValueContext } from "../../datatypes/datatype.ts";
import { facetsOf, itemOf, membersOf } from "../../datatypes/properties.ts";
import { constraintsIn, textsOf } from "../../sample/text/datatypes.ts";
import { difference, oneOf, union } from "../../sample/text/language.ts";
import { shortestTexts } from "../../sample/text/search.ts";
import { holdsQualifiedNames } from "../../sample/values/values.ts";
import { findIllegalCharacter } from "../../xml/escape.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import type { Version } from "../versions.ts";
import {
  type EnumerationTest,
  isIncludedByFacets,
  unmetFacets,
} from "./inclusion.ts";
import { probesFor } from "./probes.ts";

/**
 * A text that only the first datatype accepts, or "included" if it is proved
 * that there is none.
 */
export type ValueLoss = { readonly text: string } | "included" | "undecided";

/**
 * How many texts from the automata are tried. An approximate automaton can
 * yield texts that do not tell the datatypes apart.
 */
const MAX_TRIED = 300;
/**
 * A `maxLength` above this multiplies the automaton's states, so the search is
 * first tried without that facet.
 */
const LONG = 64;

/**
 * Looks for a text that `from` accepts and `to` refuses. Comparing the facets
 * decides most cases, and trying likely texts decides most others. For the
 * rest, it searches an automaton for the texts of `from` minus those of `to`.
 * If that has no text, `from` is included in `to`.
 */
export function findLostValue(
  version: Version,
  from: Datatype,
  to: Datatype,
  /** Whether a default takes the place of an empty text for `to`. */
  takesEmpty: boolean,
): ValueLoss {
  const takesEnumeration: EnumerationTest = (a, b) =>
    version.values.enumerated(facetsOf(a))
      .every((text) => acceptsAcross(version, b, text));
  if (isIncludedByFacets(from, to, takesEnumeration)) return "included";
  const isLost = (text: string): boolean =>
    !(takesEmpty && text === "") && version.values.accepts(from, text) &&
    !acceptsAcross(version, to, text) && findIllegalCharacter(text) < 0;
  for (const text of probesFor(from, to, version.values)) {
    if (isLost(text)) return { text };
  }
  const unmet = unmetFacets(from, to, takesEnumeration);
  const search = (facets = facetsOf(from)): ValueLoss => {
    const texts = shortestTexts(() => {
      const accepted = textsOf(to, "subset", unmet);
      return difference(
        textsOf(from, "superset", facets),
        takesEmpty ? union([accepted, oneOf([""])]) : accepted,
      );
    });
    for (let tried = 0; tried < MAX_TRIED; tried++) {
      const { done, value } = texts.next();
      // The final `value` says that the search saw every state.
      if (done) return value && tried === 0 ? "included" : "undecided";
      if (isLost(value)) return { text: value };
    }
    return "undecided";
  };
  const { maxLength = 0, ...unlimited } = facetsOf(from);
  const rough = maxLength > LONG ? search(unlimited) : "undecided";
  const loss = rough === "undecided" ? search() : rough;
  if (loss !== "undecided") return loss;
  return byParts(version, from, to, isLost);
}

/**
 * Compares the item types of lists, or each member of a union, on their own.
 * The automaton of a list or union is approximate whenever a part's is, but the
 * facets of that part may still decide.
 */
function byParts(
  version: Version,
  from: Datatype,
  to: Datatype,
  isLost: (text: string) => boolean,
): ValueLoss {
  const [item, otherItem] = [itemOf(from), itemOf(to)];
  const isFree = constraintsIn(facetsOf(to)).length === 0;
  const losses = item && otherItem && isFree
    ? [findLostValue(version, item, otherItem, false)]
    : membersOf(from)?.map((it) => findLostValue(version, it, to, false));
  if (losses?.every((loss) => loss === "included")) return "included";
  return losses?.find((it) => typeof it !== "string" && isLost(it.text)) ??
    "undecided";
}

/**
 * Whether the other version's datatype accepts a text of this version. The
 * prefixes of QName values are bound to the other version's names for any
 * renamed namespaces.
 */
export function acceptsAcross(
  { prefixes, renamed }: Version,
  datatype: Datatype,
  text: string,
): boolean {
  let context: ValueContext = { scope: prefixes.scope };
  if (renamed.size > 0 && holdsQualifiedNames(datatype)) {
    const declarations = [...prefixes.scope.inScope(), ["", ""]]
      .map(([prefix, it]) => [prefix, renamed.get(it) ?? it] as const);
    context = { scope: new NamespaceScope(undefined, new Map(declarations)) };
  }
  return checkerOf(datatype).accepts(text, context);
}
