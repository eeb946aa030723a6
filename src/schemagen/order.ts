import {
  type Diagnostic,
  error,
  type Place,
} from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/nearest.ts";
import { isContent, type MappedProperty } from "./model.ts";

/**
 * Sorts a class's properties in place by the `propOrder` of its `@XmlType`.
 * Returns errors unless that lists each property with elements once, and
 * nothing unknown.
 */
export function applyPropOrder(
  properties: MappedProperty[],
  propOrder: readonly string[],
  place: Place,
): Diagnostic[] {
  const found: Diagnostic[] = [];
  const report = (message: string, at: Place, hint: string) =>
    found.push(error("prop-order", message, at, { hint }));
  const names = new Set(
    properties.filter(({ kind }) => kind !== "anyAttribute").map((
      { sourceName },
    ) => sourceName),
  );
  const ranks = new Map<string, number>();
  for (const name of propOrder) {
    if (ranks.has(name)) {
      report(`propOrder names "${name}" twice`, place, "Remove one.");
    } else if (!names.has(name)) {
      report(
        `propOrder names "${name}", which is not a property of this class`,
        place,
        didYouMean(name, names) ??
          "List the names of fields and bean properties, not XML names.",
      );
    }
    ranks.set(name, ranks.size);
  }
  for (const property of properties) {
    if (ranks.has(property.sourceName) || !isContent(property)) continue;
    report(
      `The property "${property.sourceName}" is missing from propOrder`,
      property.place,
      "Add it, or mark it @XmlTransient.",
    );
  }
  const rank = (p: MappedProperty) => ranks.get(p.sourceName) ?? ranks.size;
  properties.sort((a, b) => rank(a) - rank(b));
  return found;
}

/**
 * Compares by UTF-16 code units, as Java does, so that the order is the same in
 * every locale.
 */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
