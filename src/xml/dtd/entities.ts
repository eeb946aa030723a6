/**
 * Expands entity and character references in content and in attribute values
 * (XML 1.0 §4). The depth and total size of expansions are limited, so that
 * entities which multiply each other cannot exhaust memory.
 */
import { fail, type Place, related } from "../../diagnostics/diagnostic.ts";
import { isXmlCharacter } from "../escape.ts";
import {
  EXPANSION_ALLOWANCE,
  EXPANSION_RATIO,
  MAX_ENTITY_DEPTH,
} from "../limits.ts";
import { isName } from "../names.ts";
import type { DtdDeclarations, Entity, ExternalText } from "./declarations.ts";
import type { ValidityObserver } from "./observer.ts";

/** What reading a DTD needs to know of the document. */
export interface DocumentState {
  readonly charactersRead: number;
  readonly declaresXml11: boolean;
  readonly declaresStandalone: boolean;
}

/** What expanding references needs to know of the DTD, as far as it has been read. */
interface DeclaringDtd {
  readonly document: DocumentState;
  readonly declarations: DtdDeclarations;
  /** Receives validity errors. Present only when validating against the DTD. */
  readonly observer: ValidityObserver | undefined;
  /** Whether it has an external subset or refers to a parameter entity. */
  readonly hasExternalMarkup: boolean;
  readonly isStandalone: boolean;
}

/** Where the text being expanded stands, and what to do with markup in it. */
export interface ContentContext {
  placeAt(offset: number): Place;
  /** Takes the text gathered so far, then an entity whose text must be scanned. */
  markup(before: string, entity: Entity, place: Place): void;
}

/**
 * The characters charged for each nested reference, since even an empty entity takes
 * time to expand.
 */
const COST_OF_A_REFERENCE = 50;

/** Expands references to entities, within the limits. */
export class Entities {
  /** The entities that are being expanded, the outermost first. */
  readonly #active: Entity[] = [];
  /** The characters charged so far against the expansion limit. */
  #expanded = 0;
  /** The external texts that count as read, and their total length. */
  #externalUrls: Set<string> | undefined = undefined;
  #externalLength = 0;

  constructor(readonly dtd: DeclaringDtd) {}

  /**
   * Counts an external file as input, once, which raises the expansion limit as the
   * document's own text does.
   */
  allowFor({ url, text }: ExternalText): void {
    this.#externalUrls ??= new Set();
    if (!this.#externalUrls.has(url)) this.#externalLength += text.length;
    this.#externalUrls.add(url);
  }

  /** Starts an expansion, which `leave` ends. */
  enter(entity: Entity, place: () => Place): void {
    const { name, text = "" } = entity;
    if (this.#active.includes(entity)) {
      const message = `The entity ${name} refers to itself`;
      fail("malformed-xml", message, place());
    }
    if (this.#active.push(entity) > MAX_ENTITY_DEPTH) {
      const message = `Entities nest deeper than the limit of ` +
        MAX_ENTITY_DEPTH;
      fail("limit-exceeded", message, place());
    }
    const limit = EXPANSION_ALLOWANCE +
      EXPANSION_RATIO *
        (this.dtd.document.charactersRead + this.#externalLength);
    this.#expanded += text.length +
      (this.#active.length > 1 ? COST_OF_A_REFERENCE : 0);
    if (this.#expanded > limit) {
      fail(
        "limit-exceeded",
        `Expanding ${
          (this.#active.find(({ name }) => name.endsWith(";")) ?? entity).name
        } passes the limit of ` +
          `${limit} characters from entities`,
        place(),
        { hint: "Check the DOCTYPE for entities that multiply each other." },
      );
    }
  }

  leave(): void {
    this.#active.pop();
  }

  /**
   * Expands the references in character data, and returns the result appended
   * to `gathered`. An entity that is external or holds markup goes to
   * `context.markup` with the text before it, and only what follows the last
   * such entity is returned.
   */
  content(text: string, context: ContentContext, gathered = ""): string {
    let from = 0;
    for (let at = text.indexOf("&"); at >= 0; at = text.indexOf("&", from)) {
      const place = (): Place => context.placeAt(at);
      const name = referenceAt(text, at, place);
      gathered += text.slice(from, at);
      from = at + name.length + "&;".length;
      const character = this.#characterFor(name, place);
      if (character !== undefined) {
        if (name[0] === "#") {
          this.dtd.observer?.markup?.("a character reference");
        }
        gathered += character;
        continue;
      }
      this.dtd.observer?.markup?.("an entity reference");
      const entity = this.#general(name, place);
      if (!entity) continue;
      const replacement = entity.text ?? failUnread(entity, place());
      this.enter(entity, place);
      if (entity.source || /<|]]>/.test(replacement)) {
        context.markup(gathered, entity, place());
        gathered = "";
      } else {
        const inner = { markup: context.markup, placeAt: place };
        gathered = this.content(replacement, inner, gathered);
      }
      this.leave();
    }
    return gathered + text.slice(from);
  }

  /** Attribute-value normalization for CDATA (XML 1.0 §3.3.3). */
  attributeValue(written: string, where: Place): string {
    const text = written.replace(/[\t\n\r]/g, " ");
    const place = (): Place => where;
    let value = "";
    let from = 0;
    for (let at = text.indexOf("&"); at >= 0; at = text.indexOf("&", from)) {
      const name = referenceAt(text, at, place);
      value += text.slice(from, at) +
        (this.#characterFor(name, place) ??
          this.#entityInAttribute(name, where));
      from = at + name.length + "&;".length;
    }
    return value + text.slice(from);
  }

  /** The character that `#160` or `#xA0` stands for. */
  numberedCharacter(name: string, place: () => Place): string {
    if (!/^#(\d+|x[\da-fA-F]+)$/.test(name)) failStrayAmpersand(place());
    const code = Number(`0${name.slice(1)}`);
    // XML 1.1 §2.2 admits the control characters, as references alone.
    const isControl = this.dtd.document.declaresXml11 && code > 0 &&
      code < 0x20;
    if (!isXmlCharacter(code) && !isControl) {
      fail(
        "malformed-xml",
        `XML cannot hold the character &${name};`,
        place(),
        {
          hint: "Remove it: XML 1.0 has no way to write it.",
        },
      );
    }
    return String.fromCodePoint(code);
  }

  #characterFor(name: string, place: () => Place): string | undefined {
    return name[0] === "#"
      ? this.numberedCharacter(name, place)
      : predefined(name);
  }

  #entityInAttribute(name: string, place: Place): string {
    const entity = this.#general(name, () => place);
    if (!entity) return "";
    const { text = "", id } = entity;
    if (id || text.includes("<")) {
      const fault = id ? "is external" : "holds '<'";
      const message = `An attribute cannot use &${name};, which ${fault}`;
      fail("malformed-xml", message, place);
    }
    this.enter(entity, () => place);
    const value = this.attributeValue(text, place);
    this.leave();
    return value;
  }

  /**
   * Looks up a general entity, and checks "Entity Declared" and "Parsed Entity"
   * (§4.1). Undefined for an undeclared one that is only a validity error.
   */
  #general(name: string, place: () => Place): Entity | undefined {
    const { declarations, observer, hasExternalMarkup } = this.dtd;
    const entity = declarations.entities.get(`&${name};`);
    // `standalone` does not restrict a reference that stands in a parameter
    // entity or the external subset. Only a general entity's name has "&".
    const standsAlone = this.dtd.isStandalone &&
      !this.#active.some((open) => open.name[0] !== "&");
    if (entity === undefined) {
      if (!isName(name)) failStrayAmpersand(place());
      if (!observer || !hasExternalMarkup || standsAlone) {
        failUndeclared(name, place(), hasExternalMarkup && !observer);
      }
      observer.undeclaredEntity(`&${name};`, place());
    } else if (entity.notation) {
      failDeclaredAs(
        entity,
        "is unparsed, and has no text",
        place(),
        "Name it in an attribute of the type ENTITY instead.",
      );
    } else if (standsAlone && entity.isExternalMarkup) {
      failDeclaredAs(
        entity,
        "is declared outside this standalone document",
        place(),
        'Write standalone="no", or declare it inside the DOCTYPE.',
      );
    }
    return entity;
  }
}

function failUndeclared(name: string, place: Place, hasUnread: boolean): never {
  const hint =
    "Write the character itself or its number (&#160; for &nbsp;), " +
    "or declare the entity inside the DOCTYPE" +
    (hasUnread
      ? ". Its external DTD was not read: to validate with it, add --doctype."
      : ".");
  const message = `The entity &${name}; is not declared`;
  fail("malformed-xml", message, place, { hint });
}

function failDeclaredAs(
  entity: Entity,
  fault: string,
  place: Place,
  hint: string,
): never {
  fail("malformed-xml", `The entity ${entity.name} ${fault}`, place, {
    hint,
    related: [related("It is declared here", entity.place)],
  });
}

function failUnread({ name, id, failure }: Entity, place: Place): never {
  if (failure) throw failure;
  fail(
    "external-entity",
    `The entity ${name} is external (${id?.systemId}) and is not read`,
    place,
    {
      hint:
        "Put its text in the document, supply it by a resolver, or validate with --doctype.",
    },
  );
}

/**
 * The five predefined entities (§4.6). A switch is used because comparing a
 * freshly sliced name costs less than hashing it for a map.
 */
export function predefined(name: string): string | undefined {
  switch (name) {
    case "amp":
      return "&";
    case "lt":
      return "<";
    case "gt":
      return ">";
    case "quot":
      return '"';
    case "apos":
      return "'";
  }
}

/** What stands between the `&` at a position and its `;`. */
function referenceAt(
  text: string,
  at: number,
  place: () => Place,
): string {
  const end = text.indexOf(";", at);
  return end < 0 ? failStrayAmpersand(place()) : text.slice(at + 1, end);
}

function failStrayAmpersand(place: Place): never {
  fail("malformed-xml", "This '&' starts no valid reference", place, {
    hint: "Write '&' as &amp;.",
  });
}
