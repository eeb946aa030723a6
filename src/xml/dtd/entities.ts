import { fail, type Place } from "../../diagnostics/diagnostic.ts";
import { isXmlCharacter } from "../escape.ts";
import {
  EXPANSION_ALLOWANCE,
  EXPANSION_RATIO,
  MAX_ENTITY_DEPTH,
} from "../limits.ts";
import { isName } from "../names.ts";

export interface Entity {
  /** As a reference writes it: `&name;` or `%name;`. */
  readonly reference: string;
  /** The replacement text; missing for an external entity that is not read. */
  readonly text: string | undefined;
  /** Set for an external entity. */
  readonly systemId?: string;
  /** The base for the external identifiers in its text. */
  readonly url?: string;
}

/** Where the text being expanded stands, and what to do with markup in it. */
export interface ContentContext {
  placeAt(offset: number): Place;
  /** Takes the text gathered so far, then an entity's text that holds markup. */
  markup(before: string, replacement: string, place: Place): void;
}

/** What expansion needs to know of the document. */
export interface DocumentState {
  readonly charactersRead: number;
  readonly declaresXml11: boolean;
}

const PREDEFINED = new Map([
  ["lt", "<"],
  ["gt", ">"],
  ["amp", "&"],
  ["quot", '"'],
  ["apos", "'"],
]);

/** Even an empty entity takes time to expand. */
const COST_OF_A_REFERENCE = 50;

/** The declared entities, and their expansion within the limits. */
export class Entities {
  readonly #declared = new Map<string, Entity>();
  readonly #active: Entity[] = [];
  #expanded = 0;

  constructor(readonly document: DocumentState) {}

  /** The first declaration of a name binds (XML 1.0 §4.2). */
  declare(entity: Entity): void {
    if (!this.find(entity.reference)) {
      this.#declared.set(entity.reference, entity);
    }
  }

  find(reference: string): Entity | undefined {
    return this.#declared.get(reference);
  }

  clear(): void {
    this.#declared.clear();
    this.#active.length = this.#expanded = 0;
  }

  /** Starts an expansion, which `leave` ends. */
  enter(entity: Entity, place: () => Place): void {
    const { reference, text = "" } = entity;
    if (this.#active.includes(entity)) {
      const message = `The entity ${reference} refers to itself`;
      fail("malformed-xml", message, place());
    }
    if (this.#active.push(entity) > MAX_ENTITY_DEPTH) {
      const message = `Entities nest deeper than the limit of ` +
        MAX_ENTITY_DEPTH;
      fail("limit-exceeded", message, place());
    }
    const limit = EXPANSION_ALLOWANCE +
      EXPANSION_RATIO * this.document.charactersRead;
    this.#expanded += text.length +
      (this.#active.length > 1 ? COST_OF_A_REFERENCE : 0);
    if (this.#expanded > limit) {
      fail(
        "limit-exceeded",
        `Expanding ${this.#active[0].reference} passes the limit of ` +
          `${limit} characters from entities`,
        place(),
        { hint: "Check the DOCTYPE for entities that multiply each other." },
      );
    }
  }

  leave(): void {
    this.#active.pop();
  }

  /** Expands character data, and returns what follows the last markup in it. */
  content(text: string, context: ContentContext, gathered = ""): string {
    let from = 0;
    for (let at: number; (at = text.indexOf("&", from)) >= 0;) {
      const place = (): Place => context.placeAt(at);
      const name = referenceAt(text, at, place);
      gathered += text.slice(from, at);
      from = at + name.length + "&;".length;
      const character = this.#characterFor(name, place);
      if (character !== undefined) {
        gathered += character;
        continue;
      }
      const replacement = this.#enterGeneral(name, place).text!;
      if (replacement.includes("<")) {
        context.markup(gathered, replacement, place());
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
    for (let at; (at = text.indexOf("&", from)) >= 0;) {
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
    const isControl = this.document.declaresXml11 && code > 0 && code < 0x20;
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
      : PREDEFINED.get(name);
  }

  #entityInAttribute(name: string, place: Place): string {
    const { text, systemId } = this.#enterGeneral(name, () => place);
    if (systemId !== undefined || text!.includes("<")) {
      const fault = systemId === undefined ? "holds '<'" : "is external";
      const message = `An attribute cannot use &${name};, which ${fault}`;
      fail("malformed-xml", message, place);
    }
    const value = this.attributeValue(text!, place);
    this.leave();
    return value;
  }

  #enterGeneral(name: string, place: () => Place): Entity {
    const entity = this.find(`&${name};`);
    if (entity === undefined) {
      if (!isName(name)) failStrayAmpersand(place());
      fail("malformed-xml", `The entity &${name}; is not declared`, place(), {
        hint: "Write the character itself or its number (&#160; for &nbsp;), " +
          "or declare the entity inside the DOCTYPE: external DTDs are not read.",
      });
    }
    if (entity.text === undefined) {
      fail(
        "external-entity",
        `The entity &${name}; is external (${entity.systemId}) and is not read`,
        place(),
        { hint: "Put its text in the document, or supply it by a resolver." },
      );
    }
    this.enter(entity, place);
    return entity;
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
