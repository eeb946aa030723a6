/**
 * Checks the text of an attribute or element against its type and fixed value.
 * A `Checker` tests texts against one simple type, and its `key` is the same
 * for texts of equal value.
 */
import { quote } from "../datatypes/explain/wording.ts";
import type {
  Checker,
  ValueContext,
  ValueProblem,
} from "../datatypes/datatype.ts";
import { facetsOf } from "../datatypes/properties.ts";
import { ANY_TYPE, type Grammar, type GrammarRule } from "./grammar.ts";
import type { LinkedType, LinkedValue } from "./linked.ts";
import type { ValidityFault } from "./reporter.ts";

export function isValidValue(
  checker: Checker,
  text: string,
  context: ValueContext,
  constraint: LinkedValue | undefined,
): boolean {
  if (!checker.acceptsAll && !checker.accepts(text, context)) return false;
  return constraint === undefined || !constraint.fixed ||
    isFixedValue(checker, text, context, constraint);
}

/**
 * The context in which a default value is read: the schema's prefixes, and in
 * XSD 1.1 the document's unparsed entities.
 */
export function defaultContext(
  { xsd11 }: Grammar,
  { context }: LinkedValue,
  { unparsedEntities }: ValueContext,
): ValueContext {
  return xsd11 ? { scope: context.scope, unparsedEntities } : context;
}

function isFixedValue(
  checker: Checker,
  text: string,
  context: ValueContext,
  fixed: LinkedValue,
): boolean {
  // The fixed value may be invalid for a type that `xsi:type` chose.
  return checker.accepts(fixed.text, fixed.context) &&
    checker.key(text, context) === checker.key(fixed.text, fixed.context);
}

/** The element or attribute whose value is checked. */
export interface ValueSubject {
  /** How messages name it, such as `<price>`. */
  readonly label: string;
  readonly type: LinkedType;
  readonly declaration: { rule: GrammarRule; value?: LinkedValue } | undefined;
}

/** Why a text failed `isValidValue`. */
export function valueFault(
  grammar: Grammar,
  { label, type, declaration }: ValueSubject,
  text: string,
  context: ValueContext,
): ValidityFault {
  const problem = type.checker!.check(text, context);
  if (!problem) return fixedFault(label, text, declaration!);
  return {
    code: "invalid-value",
    message: `${label}: ${problem.message}`,
    hint: problem.hint,
    rule: facetRule(grammar, type.index, problem) ??
      ["The schema gives it its type here", declaration?.rule.at],
  };
}

export function fixedFault(
  label: string,
  text: string,
  { rule, value }: NonNullable<ValueSubject["declaration"]>,
): ValidityFault {
  return {
    code: "fixed-value",
    message: `${label}: expected the fixed value ${quote(value!.text)}, ` +
      `found ${quote(text)}`,
    rule: ["The value is fixed here", rule.at],
  };
}

/** Finds where the broken facet is written, by searching up the type's bases. */
function facetRule(
  { types, datatypes }: Grammar,
  type: number,
  { facet, pattern, inItem }: ValueProblem,
): ValidityFault["rule"] {
  if (!facet || inItem) return undefined;
  for (let at = type; at !== ANY_TYPE; at = types[at].base ?? ANY_TYPE) {
    const { facets, datatype } = types[at];
    if (!facets?.[facet]) continue;
    const ownPatterns = facetsOf(datatypes[datatype!]).pattern?.at(-1);
    if (pattern === undefined || ownPatterns?.[0] === pattern) {
      return [`The ${facet} facet is here`, facets[facet]];
    }
  }
  return undefined;
}
