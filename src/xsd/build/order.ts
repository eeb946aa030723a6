import { related } from "../../diagnostics/diagnostic.ts";
import type { Component } from "../components.ts";
import { describe } from "../describe.ts";
import type { SchemaReport } from "../report.ts";

/** The most steps of a cycle that its error lists. */
const MAX_SHOWN = 8;

/**
 * Sorts components so that each comes after those it depends on, leaving out
 * built-in types. A cycle is reported as "X <verb> itself". It does not recurse, so
 * a chain of any length is safe.
 */
export function dependenciesFirst<T extends Component>(
  components: Iterable<T>,
  dependenciesOf: (component: T) => readonly T[],
  verb: string,
  report: SchemaReport,
): T[] {
  const ordered: T[] = [];
  // A depth-first walk. `path` holds the components being visited, for which
  // `isDone` is false, so meeting one of them again closes a cycle. `pending`
  // holds what is left of the input, then of each one's dependencies.
  const isDone = new Map<T, boolean>();
  const path: T[] = [];
  const pending: Iterator<T, undefined>[] = [components[Symbol.iterator]()];
  while (pending.length > 0) {
    const next = pending[pending.length - 1].next().value;
    if (!next) {
      pending.pop();
      const finished = path.pop();
      if (!finished) break;
      isDone.set(finished, true);
      ordered.push(finished);
    } else if (next.node && !isDone.has(next)) {
      isDone.set(next, false);
      path.push(next);
      pending.push(dependenciesOf(next).values());
    } else if (isDone.get(next) === false) {
      refuseCycle(path.slice(path.indexOf(next)), verb, report);
    }
  }
  return ordered;
}

function refuseCycle(
  [first, ...rest]: readonly Component[],
  verb: string,
  report: SchemaReport,
): void {
  report.error(
    "circular-definition",
    `Circular definition: ${describe(first)} ${verb} itself`,
    first.node,
    {
      hint:
        "Break the cycle. To nest something in itself, use an element of its type.",
      related: rest.slice(0, MAX_SHOWN)
        .map((step) => related(`Through ${describe(step)}`, step.node)),
    },
  );
}
