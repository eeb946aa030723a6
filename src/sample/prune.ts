/**
 * Makes a sample document smaller for as long as it keeps some property, such
 * as being valid. It leaves the children of an element whose `kept` is set, and
 * with "structure" its attributes too.
 */
import type { SampleElement } from "./tree.ts";

/** The most removals that are tried, since each costs a call of `holds`. */
const MAX_TRIES = 200;

/** Leaves out each optional part without which `holds` is still true. */
export async function prune(
  root: SampleElement,
  holds: () => Promise<boolean>,
): Promise<void> {
  let tries = 0;
  const pruneList = async <Part extends { isOptional: boolean }>(
    parts: Part[],
    set: (parts: Part[]) => void,
  ): Promise<void> => {
    const optional = parts.filter(({ isOptional }) => isOptional).reverse();
    const groups = optional.map((part) => [part]);
    // Most optional parts are not needed, so the first try drops them all.
    for (const group of optional.length > 1 ? [optional, ...groups] : groups) {
      const fewer = parts.filter((part) => !group.includes(part));
      if (fewer.length === parts.length || ++tries > MAX_TRIES) return;
      set(fewer);
      if (await holds()) parts = fewer;
      else set(parts);
    }
  };
  const pending = [root];
  for (const element of pending) {
    if (!element.kept) {
      await pruneList(element.children, (it) => element.children = it);
    }
    if (element.kept !== "structure") {
      await pruneList(element.attributes, (it) => element.attributes = it);
    }
    for (const child of element.children) pending.push(child);
  }
}
