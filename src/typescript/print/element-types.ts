/**
 * Prints the TypeScript type of an element's value, and declares the unions
 * that this needs: `AnyShape` for the type `Shape` and its subtypes, and
 * `ItemEntry` for the substitution group of `item`. An "entry" is
 * `{ name, value }`, which says which element a value came from. In the printed
 * code, `$` is the runtime's module.
 */
import {
  ATTRIBUTE_PROPERTY,
  OTHER_ATTRIBUTES_PROPERTY,
} from "../../runtime/descriptor.ts";
import { cached } from "../../collections/cached.ts";
import { clark } from "../../xml/names.ts";
import { ANY_TYPE } from "../../xsd/builtins.ts";
import type {
  ComplexType,
  ElementDeclaration,
  TypeDefinition,
} from "../../xsd/components.ts";
import { isDerivedFrom } from "../../xsd/derivation.ts";
import { substitutionGroupOf } from "../../xsd/substitution.ts";
import type { TypeScriptModel } from "../model.ts";
import type { Declared } from "../names/names.ts";
import { isSubstitutable } from "../shapes/content.ts";
import { alternativeTypesOf } from "./alternative-types.ts";
import type { SimpleTypes } from "./simple-types.ts";
import { comment, quote, reference, union } from "./text.ts";

/** A declaration whose text is made later, so that chains of them need no recursion. */
export interface PendingDeclaration {
  readonly declared: Declared;
  print(): string;
}

/** Prints the types of elements' values, each as the members of a union. */
export class ElementTypes {
  /** The unions that have been referred to. It grows while they are printed. */
  readonly pending: PendingDeclaration[] = [];
  readonly #subtypes = new Map<TypeDefinition, ComplexType[]>();
  readonly #unions = new Map<ComplexType | ElementDeclaration, string>();
  readonly #values = new Map<ElementDeclaration, string[]>();

  constructor(
    private readonly model: TypeScriptModel,
    private readonly simple: SimpleTypes,
  ) {
    for (const type of model.shapes.keys()) {
      if (!type.name) continue;
      cached(this.#subtypes, this.baseOf(type), () => []).push(type);
    }
  }

  /** The nearest base that `xs:redefine` has not hidden. */
  baseOf({ base }: ComplexType): TypeDefinition {
    while (base.node && base.name && !this.model.names.types.has(base)) {
      base = base.base;
    }
    return base;
  }

  valueOf(element: ElementDeclaration): string[] {
    return cached(this.#values, element, () => {
      if (element.alternatives) {
        return alternativeTypesOf(
          element,
          this.model,
          (it) => this.valueOf(it),
        );
      }
      const { type, nillable, valueConstraint } = element;
      const members = type.kind === "simpleType"
        ? this.simple.use(type, valueConstraint)
        : this.withSubtypes(type, element.block);
      return nillable ? [...members, ...this.#nilsOf(type, members)] : members;
    });
  }

  /** A type and those that `xsi:type` may put in its place. */
  withSubtypes(type: ComplexType, block: ReadonlySet<string>): string[] {
    if (type === ANY_TYPE) return ["$.AnyContent"];
    const blocked = new Set([...block, ...type.block]);
    if (!blocked.has("extension") && !blocked.has("restriction")) {
      return [this.#anyOf(type)];
    }
    const allowed = this.#familyOf(type).slice(1)
      .filter((it) => !it.abstract && isDerivedFrom(it, type, blocked));
    return this.#unionOf(type, allowed.map((it) => this.#nameOf(it)));
  }

  /** The entry of an element, or the union of those that may stand for it. */
  entryOf(element: ElementDeclaration): string {
    if (!isSubstitutable(element)) return this.#ownEntryOf(element);
    return cached(this.#unions, element, () => {
      const { names } = this.model;
      const { localName } = element.name;
      const id = `entry ${clark(element.name)}`;
      const name = `${names.pascalCase(localName)}Entry`;
      const about = `The elements that may stand for \`${localName}\`.`;
      return this.#declare(
        names.declare(id, element, name),
        about,
        () =>
          substitutionGroupOf(element).filter(({ abstract }) => !abstract)
            .map((member) => this.#ownEntryOf(member)),
      );
    });
  }

  #ownEntryOf(element: ElementDeclaration): string {
    const name = quote(this.model.entryName(element));
    return `$.Entry<${name},${union(this.valueOf(element))}>`;
  }

  /**
   * The name of the union `AnyName` of a type and all its subtypes, or the
   * type's own name if it has none.
   */
  #anyOf(type: ComplexType): string {
    const subtypes = this.#subtypes.get(type);
    if (!subtypes) return this.#nameOf(type);
    return cached(this.#unions, type, () => {
      const { names } = this.model;
      const { id, name } = names.types.get(type)!;
      const declared = names.declare(`any ${id}`, type, `Any${name}`);
      const about =
        `\`${name}\` or one of its subtypes, told apart by \`$type\`.`;
      const concrete = subtypes.filter((it) =>
        !it.abstract || this.#subtypes.has(it)
      );
      return this.#declare(
        declared,
        about,
        () => this.#unionOf(type, concrete.map((it) => this.#anyOf(it))),
      );
    });
  }

  /**
   * The members for a type and its subtypes. `$.Typed` makes a subtype's
   * `$type`, which stands for `xsi:type`, required.
   */
  #unionOf(type: ComplexType, subtypes: readonly string[]): string[] {
    const typed = subtypes.map((subtype) => `$.Typed<${subtype}>`);
    const isLeftOut = type.abstract && typed.length > 0;
    return isLeftOut ? typed : [this.#nameOf(type), ...typed];
  }

  #declare(declared: Declared, about: string, members: () => string[]): string {
    const name = reference(declared.id);
    const print = () =>
      `${comment(about)}export type ${name} =${union(members())};`;
    this.pending.push({ declared, print });
    return name;
  }

  /**
   * The types of a nil element: `null`, or `$.Nil` to hold its attributes. A
   * required attribute rules `null` out.
   */
  #nilsOf(type: TypeDefinition, members: readonly string[]): string[] {
    if (type.kind === "simpleType" || type === ANY_TYPE) return ["null"];
    const attributes = this.#familyOf(type)
      .flatMap((it) => this.model.shapes.get(it)!.properties)
      .filter(({ kind }) =>
        kind === ATTRIBUTE_PROPERTY || kind === OTHER_ATTRIBUTES_PROPERTY
      );
    if (attributes.length === 0) return ["null"];
    const keys = new Set(attributes.map(({ name }) => quote(name)));
    const nil = `$.Nil<${members.join(" | ")}, ${[...keys].join(" | ")}>`;
    const needsOne = type.attributeUses.some(({ required }) => required);
    return needsOne ? [nil] : [nil, "null"];
  }

  /** The type first, then all that derive from it. */
  #familyOf(type: ComplexType): ComplexType[] {
    const family = [type];
    for (const member of family) {
      for (const subtype of this.#subtypes.get(member) ?? []) {
        family.push(subtype);
      }
    }
    return family;
  }

  #nameOf(type: ComplexType): string {
    return reference(this.model.names.types.get(type)!.id);
  }
}
