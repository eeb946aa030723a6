/** Explains why a text is not a valid value of a list or a union. */
import type { Checker, ValueContext, ValueProblem } from "../datatype.ts";
import { facetsOf } from "../properties.ts";
import { splitList } from "../white-space.ts";
import { explainNotAmong } from "./facet.ts";
import { quote } from "./wording.ts";

const MAX_REASONS = 5;

export function explainItem(
  item: Checker,
  text: string,
  context: ValueContext,
): ValueProblem {
  const items = splitList(text);
  const index = items.findIndex((part) => !item.accepts(part, context));
  const problem = item.check(items[index], context)!;
  const position = items.length > 1 ? ` (item ${index + 1} of the list)` : "";
  const spaced = splitList(text.replace(/[,;]/g, " "));
  const hasCommas = spaced.length > 1 &&
    spaced.every((part) => item.accepts(part, context));
  return {
    ...problem,
    message: problem.message + position,
    ...hasCommas && { hint: "Separate the items of a list by spaces alone." },
    inItem: true,
  };
}

/** To a reader, a union of enumerations is one enumeration. */
function explainCodeLists(
  members: readonly Checker[],
  text: string,
): ValueProblem {
  const values = members.flatMap((it) => facetsOf(it.datatype).enumeration!);
  const value = members[0].normalize(text);
  const [fault, hint] = explainNotAmong(values, value);
  return { message: `${quote(value)} ${fault}`, ...hint && { hint } };
}

/**
 * Drops the facet from a member's problem, so that it is not taken for a facet of
 * the union.
 */
function withoutFacet({ message, hint }: ValueProblem): ValueProblem {
  return { message, ...hint && { hint } };
}

export function explainUnion(
  members: readonly Checker[],
  text: string,
  context: ValueContext,
): ValueProblem {
  const problems = members.map((member) => member.check(text, context)!);
  if (problems.length === 1) return withoutFacet(problems[0]);
  if (
    problems.every(({ facet, inItem }) => facet === "enumeration" && !inItem)
  ) {
    return explainCodeLists(members, text);
  }
  const reasons = problems.slice(0, MAX_REASONS).map(({ message }, index) => {
    const value = `${quote(members[index].normalize(text))} `;
    return `(${index + 1}) ${message.replace(value, "it ")}`;
  });
  if (problems.length > MAX_REASONS) reasons.push("and so on");
  const hint = problems.find(({ hint }) => hint)?.hint;
  return {
    message: `${quote(text)} fits none of the types of the union: ` +
      reasons.join("; "),
    ...hint && { hint },
  };
}
