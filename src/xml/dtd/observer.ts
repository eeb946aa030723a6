import type { Place } from "../../diagnostics/diagnostic.ts";
import type { AttributeDefinition } from "./declarations.ts";

/**
 * Receives from the parser the facts that DTD validation needs, but that the
 * events for elements and text do not show: faults in the use of entities,
 * attributes that the DTD changed, and how content was written. The § numbers
 * are those of XML 1.0.
 *
 * When it has an observer, the parser also keeps namespace declarations among
 * the attributes, and gives places inside external entities.
 */
export interface ValidityObserver {
  /** A construct starts and ends in different entities (§2.8, §3.2.1, §3.4). */
  misnested(
    what: "declaration" | "group" | "conditional section",
    place: Place,
  ): void;
  /**
   * A reference such as `&name;` or `%name;` names no declared entity, where
   * that makes the document invalid rather than malformed (§4.1).
   */
  undeclaredEntity(reference: string, place: Place): void;
  /** External markup changes an attribute of a standalone document (§2.9). */
  changedAttribute?(
    definition: AttributeDefinition,
    change: "default" | "normalization",
    place: Place,
  ): void;
  /** The content of the current element holds a construct of this kind. */
  markup?(
    what: "a CDATA section" | "a character reference" | "an entity reference",
  ): void;
}
