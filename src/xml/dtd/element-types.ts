/** The content of `<!ELEMENT` and `<!ATTLIST` declarations (XML 1.0 §3.2, §3.3). */
import { fail, type Place } from "../../diagnostics/diagnostic.ts";
import { MAX_GROUP_DEPTH } from "../limits.ts";
import {
  type AttributeDefinition,
  type AttributeType,
  type ContentParticle,
  type ElementType,
  type GroupParticle,
  normalizeTokens,
  type OccurrenceIndicator,
} from "./declarations.ts";
import type { DtdReader, EntityLayer } from "./reader.ts";

const ATTRIBUTE_TYPES: readonly AttributeType[] = [
  "CDATA",
  "ID",
  "IDREF",
  "IDREFS",
  "ENTITY",
  "ENTITIES",
  "NMTOKEN",
  "NMTOKENS",
  "NOTATION",
];

const MIXED_HINT = "Write text alone as (#PCDATA), and text among elements " +
  "as (#PCDATA | a | b)*.";

export function readContentSpec(
  reader: DtdReader,
): Pick<ElementType, "content" | "group"> {
  const keyword = reader.keyword(["EMPTY", "ANY"]);
  if (keyword) return { content: keyword };
  const { layer } = reader;
  const place = reader.place();
  if (!reader.take("(")) reader.expected("EMPTY, ANY or '('");
  reader.skipSpace();
  return reader.take("#PCDATA")
    ? { content: "mixed", group: readMixed(reader, layer, place) }
    : { content: "children", group: readGroup(reader, layer, place, 1) };
}

function readMixed(
  reader: DtdReader,
  opened: EntityLayer,
  place: Place,
): GroupParticle {
  const particles: ContentParticle[] = [];
  for (reader.skipSpace(); !closesGroup(reader, opened); reader.skipSpace()) {
    if (!reader.take("|")) reader.expected("'|' or ')'", MIXED_HINT);
    reader.skipSpace();
    const place = reader.place();
    particles.push({ name: reader.name(), occurrence: "", place });
  }
  const repeats = reader.take("*");
  if (!repeats && particles.length > 0) reader.expected("'*'", MIXED_HINT);
  const occurrence = repeats ? "*" : "";
  return { compositor: "choice", particles, occurrence, place };
}

/** Reads a group whose `(`, and any space after it, have been taken. */
function readGroup(
  reader: DtdReader,
  opened: EntityLayer,
  place: Place,
  depth: number,
): GroupParticle {
  if (depth > MAX_GROUP_DEPTH) {
    const message = `Groups nest deeper than the limit of ${MAX_GROUP_DEPTH}`;
    fail("limit-exceeded", message, place);
  }
  const particles = [readParticle(reader, depth)];
  reader.skipSpace();
  const separator = reader.sees("|") ? "|" : ",";
  for (; !closesGroup(reader, opened); reader.skipSpace()) {
    if (!reader.take(separator)) {
      const isMixedUp = reader.sees("|") || reader.sees(",");
      reader.expected(
        particles.length > 1 ? `'${separator}' or ')'` : "'|', ',' or ')'",
        isMixedUp
          ? "A group has one kind of separator: write (a, (b | c))."
          : undefined,
      );
    }
    reader.skipSpace();
    particles.push(readParticle(reader, depth));
  }
  const compositor = separator === "|" ? "choice" : "sequence";
  return { compositor, particles, occurrence: readOccurrence(reader), place };
}

function readParticle(reader: DtdReader, depth: number): ContentParticle {
  const { layer } = reader;
  const place = reader.place();
  if (reader.sees("#PCDATA")) reader.expected("a name", MIXED_HINT);
  if (!reader.take("(")) {
    return { name: reader.name(), occurrence: readOccurrence(reader), place };
  }
  reader.skipSpace();
  return readGroup(reader, layer, place, depth + 1);
}

/**
 * Takes a `)` if one stands here. `opened` is the entity text that held the
 * `(`, and a valid group ends in the same one (§3.2.1).
 */
function closesGroup(reader: DtdReader, opened: EntityLayer): boolean {
  if (!reader.sees(")")) return false;
  if (reader.layer !== opened) {
    reader.dtd.observer?.misnested("group", reader.place());
  }
  return reader.take(")");
}

function readOccurrence(reader: DtdReader): OccurrenceIndicator {
  if (reader.take("?")) return "?";
  if (reader.take("*")) return "*";
  return reader.take("+") ? "+" : "";
}

export function readAttributeDefinition(
  reader: DtdReader,
  isExternalMarkup: boolean,
): AttributeDefinition {
  const place = reader.place();
  const name = reader.name();
  reader.requireSpace();
  const type = reader.sees("(")
    ? "enumeration"
    : reader.keyword(ATTRIBUTE_TYPES) ?? reader.expected(
      "an attribute type",
      `Write ${ATTRIBUTE_TYPES.join(", ")}, or the values as (a | b).`,
    );
  if (type === "NOTATION") reader.requireSpace();
  const isListed = type === "NOTATION" || type === "enumeration";
  const values = isListed ? readValues(reader, type) : undefined;
  reader.requireSpace();
  const keyword = (["#REQUIRED", "#IMPLIED", "#FIXED"] as const)
    .find((word) => reader.take(word));
  if (keyword === "#FIXED") reader.requireSpace();
  const defaultValue = keyword === undefined || keyword === "#FIXED"
    ? readDefault(reader, type)
    : undefined;
  return { name, place, isExternalMarkup, type, values, keyword, defaultValue };
}

function readValues(reader: DtdReader, type: AttributeType): string[] {
  const values: string[] = [];
  reader.require("(");
  do {
    reader.skipSpace();
    values.push(type === "NOTATION" ? reader.name() : reader.nameToken());
    reader.skipSpace();
  } while (reader.take("|"));
  if (!reader.take(")")) reader.expected("'|' or ')'");
  return values;
}

function readDefault(reader: DtdReader, type: AttributeType): string {
  if (!reader.seesLiteral()) {
    reader.expected("#REQUIRED, #IMPLIED or a quoted default");
  }
  const { at } = reader.layer;
  const literal = reader.literal();
  if (literal.includes("<")) {
    reader.fail("A default cannot hold '<'", "Write it as &lt;.", at);
  }
  const value = reader.dtd.entities.attributeValue(literal, reader.placeAt(at));
  return type === "CDATA" ? value : normalizeTokens(value);
}
