/**
 * Prints all the TypeScript declarations of a schema set, before they are
 * sorted into modules. They refer to each other by placeholders, since a name
 * depends on the module that uses it. An "episode" lists the declarations of
 * code that was generated earlier, which are imported if their text is the
 * same.
 */
import { cached } from "../../collections/cached.ts";
import type {
  ElementDeclaration,
  TypeDefinition,
} from "../../xsd/components.ts";
import { documentationOf } from "../../xsd/documentation.ts";
import { type EpisodeType, hashOf } from "../episode.ts";
import type { TypeScriptModel } from "../model.ts";
import type { Declared } from "../names/names.ts";
import type { Namespace } from "../names/namespaces.ts";
import { ComplexTypes } from "./complex-types.ts";
import { ElementTypes } from "./element-types.ts";
import { Enumerations } from "./enumerations.ts";
import { SimpleTypes } from "./simple-types.ts";
import {
  comment,
  paragraphs,
  quote,
  reference,
  referencesIn,
  union,
} from "./text.ts";
import { noteOnElement, noteOnType } from "./xml-notes.ts";

export interface PrintedDeclaration extends Declared {
  readonly text: string;
  readonly hash: string;
  /** The names of its properties, if bindings chose any of them. */
  readonly properties?: readonly string[];
  /** Whether a constant has its name too, as for an enumeration. */
  readonly isValue: boolean;
  /** Set when an episode has it, so that it is not written again. */
  imported?: EpisodeType;
}

/**
 * A handle is a member of the generated `elements` or `types` object, which
 * users pass to `marshal` and `unmarshal`. These are the printed types of one
 * namespace's handles.
 */
export interface Handles {
  readonly elements: string[];
  readonly types: string[];
}

export class PrintedDeclarations {
  /** By id. */
  readonly all = new Map<string, PrintedDeclaration>();
  readonly handles = new Map<Namespace, Handles>();
  /** The type of the values of a global element or a named type, as the members of a union. */
  readonly valueOf: (of: ElementDeclaration | TypeDefinition) => string[];

  /** `isBare` is true when the handles do not implement Standard Schema. */
  constructor(private readonly model: TypeScriptModel, isBare: boolean) {
    const bare = isBare ? "Bare" : "";
    const { names, shapes } = model;
    const simple = new SimpleTypes(model);
    const elements = new ElementTypes(model, simple);
    const complex = new ComplexTypes(model, simple, elements);
    const enumerations = new Enumerations(model, simple);
    this.valueOf = (of) =>
      of.kind === "element"
        ? elements.valueOf(of)
        : of.kind === "simpleType"
        ? simple.use(of)
        : elements.withSubtypes(of, new Set());
    for (const [type, declared] of names.types) {
      const name = reference(declared.id);
      const shape = type.kind === "complexType" ? shapes.get(type) : undefined;
      const text = type.kind === "simpleType"
        ? `export type ${name} =${simple.declare(type)};`
        : complex.declare(type);
      const properties = shape?.customised
        ? shape.properties.map(({ name }) => name)
        : undefined;
      const constant = type.kind === "simpleType"
        ? enumerations.constantOf(type, name)
        : undefined;
      this.#add(declared, commentOn(type) + text, { properties, constant });
      const value = type.kind === "simpleType"
        ? [name]
        : elements.withSubtypes(type, new Set());
      this.#handlesOf(declared.namespace).types.push(
        `readonly ${declared.key}: $.${bare}TypeDescriptor<${
          union(value).trim()
        }>;`,
      );
    }
    for (const [element, key] of names.elementKeys) {
      const value = union(elements.valueOf(element)).trim();
      const name = quote(names.entryNameOf(element));
      this.#handlesOf(names.namespaceOf(element)).elements.push(
        comment(paragraphs(documentationOf(element), noteOnElement(element))) +
          `readonly ${key}: $.${bare}ElementDescriptor<${value}, ${name}>;`,
      );
    }
    for (const { declared, print } of elements.pending) {
      this.#add(declared, print());
    }
    this.#addAnonymous(enumerations, simple);
    this.#dropStaleImports();
  }

  /**
   * Declares the anonymous enumerations. Properties list their values and do
   * not refer to these names, so they are named last, and take no name from
   * another type.
   */
  #addAnonymous(enumerations: Enumerations, simple: SimpleTypes): void {
    const { names, indexed } = this.model;
    for (const type of indexed.types.keys()) {
      if (type.kind !== "simpleType" || names.types.has(type)) continue;
      const kind = type.owner?.kind;
      if (kind !== "element" && kind !== "attribute") continue;
      if (!type.document || type.document.builtIn) continue;
      if (!enumerations.constantOf(type, "")) continue;
      const declared = names.declareEnumeration(type);
      const name = reference(declared.id);
      const text = `export type ${name} =${simple.declare(type)};`;
      const constant = enumerations.constantOf(type, name);
      this.#add(declared, commentOn(type) + text, { constant });
    }
  }

  #add(
    declared: Declared,
    type: string,
    { properties, constant }: { properties?: string[]; constant?: string } = {},
  ): void {
    const text = paragraphs(type, constant);
    const hash = hashOf(text);
    const imported = this.model.imports.find(declared.id, hash);
    this.all.set(declared.id, {
      ...declared,
      text,
      hash,
      properties,
      isValue: constant !== undefined,
      imported,
    });
  }

  #handlesOf(namespace: Namespace): Handles {
    return cached(this.handles, namespace, () => ({ elements: [], types: [] }));
  }

  /**
   * Our schemas may add a subtype or a substitute to those of an episode. Each
   * type that can then hold one must be declared again to say so.
   */
  #dropStaleImports(): void {
    const users = new Map<string, PrintedDeclaration[]>();
    const own: PrintedDeclaration[] = [];
    for (const declaration of this.all.values()) {
      if (!declaration.imported) own.push(declaration);
      else {
        for (const id of referencesIn(declaration.text)) {
          cached(users, id, () => []).push(declaration);
        }
      }
    }
    // `own` grows in this loop, so the users of those users are reached too.
    for (const { id } of own) {
      for (const user of users.get(id) ?? []) {
        if (user.imported) own.push(user);
        user.imported = undefined;
      }
    }
  }
}

function commentOn(type: TypeDefinition): string {
  const owner = type.owner && documentationOf(type.owner);
  return comment(paragraphs(documentationOf(type) ?? owner, noteOnType(type)));
}
