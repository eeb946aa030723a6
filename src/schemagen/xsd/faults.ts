import {
  type Diagnostic,
  type Place,
  warning,
} from "../../diagnostics/diagnostic.ts";
import { sameName, type TypeUse, xsdName } from "../model.ts";

/**
 * Where the schema departs from JAXB's: nowhere; where JAXB's does not fit the
 * XML; or also where JAXB passes over an annotation and only allows too much.
 */
export type Repairs = "none" | "misfits" | "all";

interface Listed extends TypeUse {
  readonly isList?: boolean;
  readonly sourceName?: string;
  readonly place?: Place;
}

/**
 * For some classes, JAXB derives a schema that misdescribes the XML. Builds may
 * rely on that schema, so it can be kept.
 */
export class JaxbFaults {
  readonly fixesMisfits: boolean;
  readonly fixesAll: boolean;
  readonly #reported = new Set<Place>();

  constructor(repairs: Repairs, readonly diagnostics: Diagnostic[]) {
    this.fixesMisfits = repairs !== "none";
    this.fixesAll = repairs === "all";
  }

  /** True when a misfit is to be kept, which is then reported. */
  keeps(fault: string, place: Place): boolean {
    if (this.fixesMisfits) return false;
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
  staysList(use: Listed): boolean {
    if (!use.isList) return false;
    if (isAnyText(use)) return this.fixesAll;
    const fault = `takes the list in "${use.sourceName}" for a single item`;
    return !this.keeps(fault, use.place!);
  }

  /** What is left of a use where JAXB looks at its Java type alone. */
  stripped<Use extends TypeUse>(use: Use, place: Place): Use {
    if (this.fixesAll) return use;
    const isKept = needsSchemaType(use) &&
      !this.keeps(`leaves out the type ${use.schemaType!.localName}`, place);
    const schemaType = isKept ? use.schemaType : undefined;
    return { ...use, schemaType, mimeType: undefined };
  }
}

function isAnyText({ type, schemaType, facets }: TypeUse): boolean {
  return !facets?.length &&
    ["string", "anySimpleType"]
      .some((name) => sameName(schemaType ?? type.name, xsdName(name)));
}

/** True when the Java type's own XML type would refuse the text, or a reference to it. */
function needsSchemaType({ type, schemaType }: TypeUse): boolean {
  if (!schemaType || sameName(type.name, schemaType)) return false;
  return ["ID", "IDREF"].includes(schemaType.localName) ||
    ["dateTime", "anyType"].some((name) => sameName(type.name, xsdName(name)));
}
