/** Which children the assertions of a type can see, so that no others are kept. */
import { type Expression, forEachPart } from "../../xpath/mod.ts";

/** These go from any node to the rest of its tree. */
const ROAMING_FUNCTIONS = ["root", "id", "idref", "element-with-id"];

/**
 * The local names of those children, or undefined when they may see any. Tests
 * that only step down by name, as `@n = count(item/part)`, see no child but
 * `item` (and, for all that this tells, `part`).
 */
export function childrenSeenBy(
  tests: readonly Expression[],
): ReadonlySet<string> | undefined {
  const names = new Set<string>();
  let seesAll = false;
  const visit = (part: Expression) => {
    if (part.kind === "context" || part.kind === "root") seesAll = true;
    else if (part.kind === "call") {
      seesAll ||= ROAMING_FUNCTIONS.includes(part.name);
    } else if (part.kind === "step" && part.axis !== "attribute") {
      const { localName } = part.test;
      if (part.axis === "child" && localName !== undefined) {
        names.add(localName);
      } else seesAll = true;
    }
  };
  for (const test of tests) forEachPart(test, visit);
  return seesAll ? undefined : names;
}
