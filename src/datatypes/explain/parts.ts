/** Says why a text is no value of a list or a union. */
import type { Checker, ValueContext, ValueProblem } from "../datatype.ts";
import { splitList } from "../white-space.ts";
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

export function explainUnion(
  members: readonly Checker[],
  text: string,
  context: ValueContext,
): ValueProblem {
  const problems = members.map((member) => member.check(text, context)!);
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
