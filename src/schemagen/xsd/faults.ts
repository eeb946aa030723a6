import {
  type Diagnostic,
  type Place,
  warning,
} from "../../diagnostics/diagnostic.ts";

/**
 * For some classes, JAXB derives a schema that misdescribes the XML. Builds may
 * rely on that schema, so it can be kept.
 */
export class JaxbFaults {
  readonly #reported = new Set<Place>();

  constructor(readonly fixes: boolean, readonly diagnostics: Diagnostic[]) {}

  /** True when the fault is to be kept, which is then reported. */
  keeps(fault: string, place: Place): boolean {
    if (this.fixes) return false;
    if (this.#reported.has(place)) return true;
    this.#reported.add(place);
    this.diagnostics.push(
      warning("jaxb-fault", `Like JAXB's, this schema ${fault}`, place, {
        hint: "Set `fixJaxbFaults` to get one that fits the XML.",
      }),
    );
    return true;
  }

  /** False also for a list that JAXB takes for one of its items. */
  staysList({ isList, sourceName, place }: Listed): boolean {
    const fault = `takes the list in "${sourceName}" for a single item`;
    return isList === true && !this.keeps(fault, place!);
  }
}

interface Listed {
  readonly isList?: boolean;
  readonly sourceName?: string;
  readonly place?: Place;
}
