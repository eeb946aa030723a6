/** What a DTD declares, in the terms of XML 1.0 §3 and §4. */
import type { DiagnosticError, Place } from "../../diagnostics/diagnostic.ts";

export interface MarkupDeclaration {
  /** As written, with any prefix: a DTD knows no namespaces. */
  readonly name: string;
  readonly place: Place;
  /** Whether it stands in the external subset or in a parameter entity (§2.9). */
  readonly isExternalMarkup: boolean;
}

export type OccurrenceIndicator = "" | "?" | "*" | "+";

export type ContentParticle = ElementParticle | GroupParticle;

export interface ElementParticle {
  readonly name: string;
  readonly occurrence: OccurrenceIndicator;
  readonly place: Place;
}

export interface GroupParticle {
  readonly compositor: "sequence" | "choice";
  readonly particles: readonly ContentParticle[];
  readonly occurrence: OccurrenceIndicator;
  readonly place: Place;
}

export interface ElementType extends MarkupDeclaration {
  readonly content: "EMPTY" | "ANY" | "mixed" | "children";
  /** For mixed content, a choice of the names that follow `#PCDATA`, if any. */
  readonly group?: GroupParticle;
  /** The comment that stands directly before the declaration. */
  readonly comment?: string;
}

export type AttributeType =
  | "CDATA"
  | "ID"
  | "IDREF"
  | "IDREFS"
  | "ENTITY"
  | "ENTITIES"
  | "NMTOKEN"
  | "NMTOKENS"
  | "NOTATION"
  | "enumeration";

export interface AttributeDefinition extends MarkupDeclaration {
  readonly type: AttributeType;
  /** The allowed values of an enumeration or a `NOTATION` type. */
  readonly values: readonly string[] | undefined;
  readonly keyword: "#REQUIRED" | "#IMPLIED" | "#FIXED" | undefined;
  /** The default or fixed value, already normalized. */
  readonly defaultValue: string | undefined;
}

/** Where an external entity or subset is to be found. */
export interface ExternalId {
  readonly systemId: string;
  readonly publicId?: string;
  /** The URL of the external text that declared it; missing for the document. */
  readonly base?: string;
  /**
   * Whether the identifier is written in the text at `base`. It is not when an
   * internal entity's text supplied it.
   */
  readonly isWrittenInBase: boolean;
}

/** An external entity's text, with its line ends normalized. */
export interface ExternalText {
  readonly url: string;
  readonly file: string;
  /** What follows the text declaration. */
  readonly text: string;
  /** Where `text` starts in the file. */
  readonly line: number;
  readonly column: number;
}

/** The `name` of an entity is as a reference writes it: `&name;` or `%name;`. */
export interface Entity extends MarkupDeclaration {
  /** The replacement text; missing for an external entity that is not read. */
  readonly text?: string;
  readonly id?: ExternalId;
  /** The file that `text` was read from, if the entity is external. */
  readonly source?: ExternalText;
  /** Why it could not be read, which matters only once it is referred to. */
  readonly failure?: DiagnosticError;
  /** The notation's name. Only an unparsed entity has one. */
  readonly notation?: string;
}

/** The attributes of one element type. */
export class AttributeDefinitions {
  readonly byName: Map<string, AttributeDefinition> = new Map();
  /** The attributes that have a default or fixed value. */
  readonly defaulted: AttributeDefinition[] = [];
}

/**
 * The declarations of a DTD. If an attribute or entity is defined twice, the
 * first definition is binding (§3.3, §4.2).
 */
export class DtdDeclarations {
  /** In the order written, repeated names included. */
  readonly elements: ElementType[] = [];
  readonly notations: MarkupDeclaration[] = [];
  /** The attribute definitions, by the name of their element. */
  readonly attributes: Map<string, AttributeDefinitions> = new Map();
  readonly entities: Map<string, Entity> = new Map();
  readonly unparsedEntities: Set<string> = new Set();

  get isEmpty(): boolean {
    return this.elements.length + this.notations.length +
        this.attributes.size + this.entities.size === 0;
  }

  addAttribute(element: string, definition: AttributeDefinition): void {
    const known = this.attributes.get(element) ?? new AttributeDefinitions();
    this.attributes.set(element, known);
    if (known.byName.has(definition.name)) return;
    known.byName.set(definition.name, definition);
    if (definition.defaultValue !== undefined) known.defaulted.push(definition);
  }

  addEntity(entity: Entity): void {
    if (this.entities.has(entity.name)) return;
    this.entities.set(entity.name, entity);
    if (entity.notation) this.unparsedEntities.add(entity.name.slice(1, -1));
  }

  /** Adds what an external subset declares, which was read by itself. */
  addAll(subset: DtdDeclarations): void {
    for (const element of subset.elements) this.elements.push(element);
    for (const notation of subset.notations) this.notations.push(notation);
    for (const entity of subset.entities.values()) this.addEntity(entity);
    for (const [element, { byName }] of subset.attributes) {
      byName.forEach((definition) => this.addAttribute(element, definition));
    }
  }
}

/**
 * Normalizes the value of an attribute that is not CDATA (§3.3.3). Only spaces
 * collapse: a tab that was written as `&#9;` stays.
 */
export function normalizeTokens(value: string): string {
  if (!value.includes(" ")) return value;
  return value.split(" ").filter(Boolean).join(" ");
}

/** Gives the DTD that takes the place of a document's external subset, if any. */
export type SubsetChooser = (
  root: string,
  id: ExternalId | undefined,
) => DtdDeclarations | undefined;
