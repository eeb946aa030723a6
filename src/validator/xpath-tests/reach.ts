/**
 * Works out which children a type's assertions can see, so that the others need not
 * be kept in memory.
 */
import { type Expression, forEachPart } from "../../xpath/mod.ts";

/** Functions that can reach the whole tree from any node. */
const ROAMING_FUNCTIONS = ["root", "id", "idref", "element-with-id"];

/**
 * The local names of the children that the tests can see, or undefined if they may
 * see any. The answer errs on the safe side: for `@n = count(item/part)` it is
 * `item` and `part`, though only `item` is a child.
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
