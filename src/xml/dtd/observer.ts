import type { Place } from "../../diagnostics/diagnostic.ts";
import type { AttributeDefinition } from "./declarations.ts";

/**
 * Is told of what DTD validation needs and an `XmlHandler` never sees. With an
 * observer, the parser also keeps namespace declarations among the attributes, and
 * gives places inside external entities.
 */
export interface ValidityObserver {
  /** A construct starts and ends in different entities (§2.8, §3.2.1, §3.4). */
  misnested(
    what: "declaration" | "group" | "conditional section",
    place: Place,
  ): void;
  /** A reference that stands for nothing, where that is not malformed (§4.1). */
  undeclaredEntity(reference: string, place: Place): void;
  /** External markup changes an attribute of a standalone document (§2.9). */
  changedAttribute?(
    definition: AttributeDefinition,
    change: "default" | "normalization",
    place: Place,
  ): void;
  /** One of these stands in the content of the current element. */
  markup?(
    what: "a CDATA section" | "a character reference" | "an entity reference",
  ): void;
}
