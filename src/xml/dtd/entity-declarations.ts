/** The content of `<!ENTITY` and `<!NOTATION` declarations (XML 1.0 §4.2, §4.7). */
import { fail, type Place } from "../../diagnostics/diagnostic.ts";
import { isName, NOT_IN_PUBLIC_ID } from "../names.ts";
import type { Entity, ExternalId } from "./declarations.ts";
import type { DtdReader } from "./reader.ts";

export function readEntity(
  reader: DtdReader,
): Pick<Entity, "name" | "text" | "id" | "notation"> {
  const isParameter = reader.take("%");
  if (isParameter) reader.requireSpace();
  const name = `${isParameter ? "%" : "&"}${reader.nameWithoutColon()};`;
  reader.requireSpace();
  if (reader.seesLiteral()) {
    const from = reader.layer.at + 1;
    const placeAt = (offset: number): Place => reader.placeAt(from + offset);
    return { name, text: replacementText(reader, reader.literal(), placeAt) };
  }
  const id = readExternalId(reader, "a quoted value, SYSTEM or PUBLIC");
  if (!reader.skipSpace() || isParameter || !reader.take("NDATA")) {
    return { name, id };
  }
  reader.requireSpace();
  return { name, id, notation: reader.name() };
}

/**
 * Builds an entity's replacement text (§4.5). Character and parameter
 * references are replaced now, and general ones when the entity is used.
 */
function replacementText(
  reader: DtdReader,
  literal: string,
  placeAt: (offset: number) => Place,
): string {
  const { entities } = reader.dtd;
  return literal.replace(/[&%](?:[^&%;\s]*;)?/g, (reference, offset) => {
    const place = (): Place => placeAt(offset);
    const name = reference.slice(1, -1);
    if (reference.startsWith("&#")) {
      return entities.numberedCharacter(name, place);
    }
    if (!isName(name)) {
      const escaped = `&#${reference.charCodeAt(0)};`;
      const message = `Write '${reference[0]}' as ${escaped} in an entity`;
      fail("malformed-xml", message, place());
    }
    if (reference[0] === "&") return reference;
    reader.refuseInInternalSubset(reference, place);
    const entity = reader.parameterEntity(reference, place);
    if (!entity) return "";
    if (entity.failure) throw entity.failure;
    entities.enter(entity, place);
    const text = replacementText(reader, entity.text ?? "", place);
    entities.leave();
    return text;
  });
}

/** `what` tells the user what was expected, if neither keyword stands here. */
export function readExternalId(reader: DtdReader, what: string): ExternalId {
  const keyword = reader.keyword(["SYSTEM", "PUBLIC"]) ?? reader.expected(what);
  reader.requireSpace();
  const publicId = keyword === "PUBLIC" ? readPublicId(reader) : undefined;
  if (keyword === "PUBLIC" && !reader.skipSpace()) {
    reader.expected("a space and a quoted location after the public id");
  }
  const { base, lines } = reader.layer;
  const isWrittenInBase = lines !== undefined;
  return { systemId: reader.literal(), publicId, base, isWrittenInBase };
}

/** Returns the notation's name. */
export function readNotation(reader: DtdReader): string {
  const name = reader.nameWithoutColon();
  reader.requireSpace();
  const keyword = reader.keyword(["SYSTEM", "PUBLIC"]) ??
    reader.expected("SYSTEM or PUBLIC");
  reader.requireSpace();
  if (keyword === "PUBLIC") readPublicId(reader);
  if (keyword === "SYSTEM" || (reader.skipSpace() && reader.seesLiteral())) {
    reader.literal();
  }
  return name;
}

function readPublicId(reader: DtdReader): string {
  const from = reader.layer.at + 1;
  const literal = reader.literal();
  const bad = NOT_IN_PUBLIC_ID.exec(literal);
  if (bad) {
    reader.fail(
      `A public id cannot hold ${JSON.stringify(bad[0])}`,
      "It may hold ASCII letters, digits, spaces and -'()+,./:=?;!*#@$_%.",
      from + bad.index,
    );
  }
  return literal.trim().replace(/\s+/g, " ");
}
