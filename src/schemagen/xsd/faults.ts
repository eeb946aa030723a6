/**
 * JAXB's schemagen makes some mistakes, called faults here, when it derives a
 * schema from classes. This decides which of them our schema copies. A "misfit"
 * is a fault by which the schema does not fit the XML that JAXB itself writes.
 * A "use" is a type as one property or element uses it.
 */
import {
  type Diagnostic,
  type Place,
  warning,
} from "../../diagnostics/diagnostic.ts";
import { sameName, type TypeUse, xsdName } from "../model.ts";

/**
 * How far our schema departs from JAXB's. `none`: not at all. `misfits`: where
 * JAXB's does not fit the XML. `all`: also where JAXB ignores an annotation and
 * so merely allows too much.
 */
export type Repairs = "none" | "misfits" | "all";

interface Listed extends TypeUse {
  readonly isList?: boolean;
  readonly sourceName?: string;
  readonly place?: Place;
}

/** Builds may rely on JAXB's schema as it is, so its faults can be kept. */
export class JaxbFaults {
  readonly fixesMisfits: boolean;
  readonly fixesAll: boolean;
  readonly #reported = new Set<Place>();

  constructor(repairs: Repairs, readonly diagnostics: Diagnostic[]) {
    this.fixesMisfits = repairs !== "none";
    this.fixesAll = repairs === "all";
  }

  /**
   * Whether to keep a fault that makes the schema misfit the XML. A fault that
   * is kept gives a warning, once for each place. `fault` completes the
   * sentence "Like JAXB's, this schema ...".
   */
  keepWithWarning(fault: string, place: Place): boolean {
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

  /**
   * Whether to write the use as a list. JAXB writes the item's type instead, so
   * this is false where that fault is kept.
   */
  staysList(use: Listed): boolean {
    if (!use.isList) return false;
    if (isAnyText(use)) return this.fixesAll;
    const fault = `takes the list in "${use.sourceName}" for a single item`;
    return !this.keepWithWarning(fault, use.place!);
  }

  /**
   * The use without its schema type and MIME type, for a place where JAXB looks
   * only at the Java type. Repairs may keep them.
   */
  stripped<Use extends TypeUse>(use: Use, place: Place): Use {
    if (this.fixesAll) return use;
    const isKept = needsSchemaType(use) &&
      !this.keepWithWarning(
        `leaves out the type ${use.schemaType!.localName}`,
        place,
      );
    const schemaType = isKept ? use.schemaType : undefined;
    return { ...use, schemaType, mimeType: undefined };
  }
}

/** Whether the type accepts any text, and so a whole list of items too. */
function isAnyText({ type, schemaType, facets }: TypeUse): boolean {
  return !facets?.length &&
    ["string", "anySimpleType"]
      .some((name) => sameName(schemaType ?? type.name, xsdName(name)));
}

/**
 * Whether the schema misfits without `schemaType`. It does if the text is an ID
 * or an IDREF, or if the Java type maps to `xs:dateTime` or `xs:anyType`.
 */
function needsSchemaType({ type, schemaType }: TypeUse): boolean {
  if (!schemaType || sameName(type.name, schemaType)) return false;
  return ["ID", "IDREF"].includes(schemaType.localName) ||
    ["dateTime", "anyType"].some((name) => sameName(type.name, xsdName(name)));
}
