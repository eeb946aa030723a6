import { DiagnosticError, type Place } from "../../diagnostics/diagnostic.ts";
import { isName } from "../names.ts";
import { type Dtd, type ExternalId, normalizeTokens } from "./dtd.ts";
import type { Entity } from "./entities.ts";
import { DtdReader } from "./reader.ts";

const TOKEN_TYPE = /^(ID|IDREFS?|ENTITY|ENTITIES|NMTOKENS?)$/;

/** Reads a whole DOCTYPE into `dtd`. False when it waits for `dtd.wanted`. */
export function readDoctype(
  text: string,
  placeAt: (offset: number) => Place,
  dtd: Dtd,
): boolean {
  try {
    new Declarations(new DtdReader(text, placeAt, dtd.entities), dtd).doctype();
  } catch (thrown) {
    // What is still to be supplied may declare the very thing that was missed.
    if (!(dtd.wanted && thrown instanceof DiagnosticError)) throw thrown;
  }
  return dtd.wanted === undefined;
}

/** The grammar of XML 1.0 §2.8, §3.2 to §3.4 and §4.2. */
class Declarations {
  #openSections = 0;

  constructor(readonly reader: DtdReader, readonly dtd: Dtd) {}

  doctype(): void {
    const { reader } = this;
    reader.require("<!DOCTYPE");
    reader.requireSpace();
    reader.name();
    reader.skipSpace();
    const hasSubset = !reader.sees("[") && !reader.sees(">");
    const subset = hasSubset && this.#external("the DTD", this.#externalId());
    reader.skippedExternals = subset && subset.text === undefined;
    reader.skipSpace();
    if (reader.take("[")) {
      this.#declarationsUpTo("]");
      reader.require("]");
      reader.skipSpace();
    }
    if (subset && subset.text !== undefined && reader.sees(">")) {
      reader.include(subset);
      this.#declarationsUpTo(">");
    }
    reader.require(">");
  }

  #declarationsUpTo(closer: string): void {
    const { reader } = this;
    for (;;) {
      reader.skipSpace(true);
      if (reader.inDocument && reader.sees(closer)) return;
      if (reader.take("<!--")) this.#comment();
      else if (reader.take("<?")) reader.through("?>");
      else if (!reader.inDocument && reader.take("<![")) this.#section();
      else if (this.#openSections && reader.take("]]>")) this.#openSections--;
      else this.#declaration();
    }
  }

  #comment(): void {
    this.reader.through("--");
    if (!this.reader.take(">")) this.reader.fail("A comment cannot hold '--'");
  }

  #section(): void {
    const { reader } = this;
    reader.skipSpace();
    const keyword = reader.word();
    reader.skipSpace();
    reader.require("[");
    if (keyword === "INCLUDE") this.#openSections++;
    else if (keyword !== "IGNORE") reader.fail("Expected INCLUDE or IGNORE");
    else {
      for (let open = 1; open > 0; open--) {
        open += reader.through("]]>").split("<![").length - 1;
      }
    }
  }

  #declaration(): void {
    const { reader } = this;
    const keyword = reader.take("<!") ? reader.word() : "";
    if (!/^(ENTITY|ATTLIST|ELEMENT|NOTATION)$/.test(keyword)) {
      reader.fail("Expected <!ENTITY, <!ATTLIST, <!ELEMENT or <!NOTATION");
    }
    reader.requireSpace();
    if (keyword === "ENTITY") this.#entity();
    else if (keyword === "ATTLIST") this.#attributeList();
    else if (keyword === "ELEMENT") this.#element();
    else this.#notation();
    reader.skipSpace();
    reader.require(">");
  }

  #entity(): void {
    const { reader, dtd } = this;
    const isParameter = reader.take("%");
    if (isParameter) reader.requireSpace();
    const name = reader.name();
    const reference = `${isParameter ? "%" : "&"}${name};`;
    reader.requireSpace();
    if (reader.seesLiteral()) {
      const text = this.#replacementText(reader.literal());
      return dtd.entities.declare({ reference, text });
    }
    const id = this.#externalId();
    if (reader.skipSpace() && !isParameter && reader.take("NDATA")) {
      reader.requireSpace();
      reader.name();
      dtd.unparsedEntities.add(name);
    } else if (!dtd.entities.find(reference)) {
      dtd.entities.declare(this.#external(reference, id));
    }
  }

  /** §4.5: character and parameter references are replaced now, others at use. */
  #replacementText(literal: string): string {
    const { reader } = this;
    return literal.replace(/[&%]([^&%;\s]*;)?/g, (reference) => {
      const name = reference.slice(1, -1);
      if (reference.startsWith("&#")) {
        return reader.entities.numberedCharacter(name, reader.place);
      }
      if (!isName(name)) {
        const escaped = `&#${reference.charCodeAt(0)};`;
        reader.fail(`Write '${reference[0]}' as ${escaped} in an entity`);
      }
      if (reference[0] === "&") return reference;
      reader.refuseReferenceInDocument(reference);
      const entity = reader.parameterEntity(reference);
      if (!entity) return "";
      reader.entities.enter(entity, reader.place);
      const text = this.#replacementText(entity.text ?? "");
      reader.entities.leave();
      return text;
    });
  }

  #externalId(): ExternalId {
    const { reader } = this;
    let publicId: string | undefined;
    if (reader.take("PUBLIC")) {
      reader.requireSpace();
      publicId = reader.literal();
    } else if (!reader.take("SYSTEM")) reader.fail("Expected SYSTEM or PUBLIC");
    reader.requireSpace();
    return { systemId: reader.literal(), publicId, base: reader.base };
  }

  #external(reference: string, id: ExternalId): Entity {
    const { text, url } = this.dtd.external(id) ?? {};
    return { reference, text, url, systemId: id.systemId };
  }

  #attributeList(): void {
    const { reader, dtd } = this;
    const element = reader.name();
    const declared = dtd.attributes.get(element) ?? new Map();
    dtd.attributes.set(element, declared);
    while (reader.skipSpace() && !reader.sees(">")) {
      const name = reader.name();
      reader.requireSpace();
      const tokenized = this.#attributeType() !== "CDATA";
      reader.requireSpace();
      const given = this.#attributeDefault();
      const defaultValue = given && tokenized ? normalizeTokens(given) : given;
      if (!declared.has(name)) declared.set(name, { tokenized, defaultValue });
    }
  }

  #attributeType(): string {
    const { reader } = this;
    const type = reader.word();
    if (type === "NOTATION") reader.requireSpace();
    if (type === "NOTATION" || type === "") this.#group();
    else if (type !== "CDATA" && !TOKEN_TYPE.test(type)) {
      reader.fail(`${type} is no attribute type`);
    }
    return type;
  }

  #attributeDefault(): string | undefined {
    const { reader } = this;
    if (reader.take("#REQUIRED") || reader.take("#IMPLIED")) return undefined;
    if (reader.take("#FIXED")) reader.requireSpace();
    const literal = reader.literal();
    if (literal.includes("<")) reader.fail("A default cannot hold '<'");
    return reader.entities.attributeValue(literal, reader.place());
  }

  #element(): void {
    const { reader } = this;
    reader.name();
    reader.requireSpace();
    if (!reader.take("EMPTY") && !reader.take("ANY")) this.#group();
  }

  /** A content model or an enumeration, of which nothing is kept. */
  #group(): void {
    const { reader } = this;
    const takeAny = (...marks: string[]): boolean =>
      marks.some((mark) => reader.take(mark));
    reader.require("(");
    for (let depth = 1; depth > 0;) {
      for (reader.skipSpace(); reader.take("("); reader.skipSpace()) depth++;
      if (!reader.take("#PCDATA") && !reader.word()) {
        reader.fail("Expected a name");
      }
      takeAny("?", "*", "+");
      for (; depth > 0 && this.#closesGroup(); depth--) takeAny("?", "*", "+");
      if (depth > 0 && !takeAny("|", ",")) {
        reader.fail("Expected '|', ',' or ')'");
      }
    }
  }

  #closesGroup(): boolean {
    this.reader.skipSpace();
    return this.reader.take(")");
  }

  #notation(): void {
    const { reader } = this;
    reader.name();
    reader.requireSpace();
    if (!reader.take("PUBLIC")) reader.require("SYSTEM");
    reader.requireSpace();
    reader.literal();
    if (reader.skipSpace() && reader.seesLiteral()) reader.literal();
  }
}
