/**
 * Prints the TypeScript declaration of a complex type. Its "shape" lists its
 * properties, and the shape's "layout" arranges them in sequences and choices,
 * with a "slot" for each use of a property. Without choices it becomes an
 * interface. `(a, (b | c))` becomes an intersection like
 * `{ a: A } & $.Choice<{ b: B } | { c: C }>`, where `$` is the runtime's
 * module.
 */
import {
  ELEMENT_PROPERTY,
  VALUE_PROPERTY,
  WILDCARD_ENTRY,
  WILDCARD_PROPERTY,
} from "../../runtime/descriptor.ts";
import { cached } from "../../collections/cached.ts";
import { getKnown } from "../../collections/get-known.ts";
import type { ComplexType, TypeDefinition } from "../../xsd/components.ts";
import { documentationOf } from "../../xsd/documentation.ts";
import type { TypeScriptModel } from "../model.ts";
import {
  type ChoiceLayout,
  type PropertyLayout,
  slotsOf,
} from "../shapes/content.ts";
import type { PropertySource, Shape, ShapeProperty } from "../shapes/shape.ts";
import type { ElementTypes } from "./element-types.ts";
import type { SimpleTypes } from "./simple-types.ts";
import {
  arrayOf,
  block,
  comment,
  paragraphs,
  quote,
  reference,
  union,
} from "./text.ts";
import { noteOnAttribute, noteOnElement, noteOnText } from "./xml-notes.ts";

/**
 * TypeScript multiplies out the choices of a type. Past this many combinations,
 * a choice's properties are merely optional, and only the runtime checks it.
 */
const MAX_COMBINATIONS = 128;
/**
 * The same limit for an optional group, whose properties must be there together
 * or not at all. It is lower, since that check matters less.
 */
const MAX_GROUP_COMBINATIONS = 8;
/**
 * TypeScript gives up on much longer chains of derived types, so a type at each
 * multiple of this depth repeats its base's members and does not extend it.
 */
const MAX_INHERITANCE = 20;

/** The text of an object type's parts. */
interface PrintedMembers {
  readonly properties: string[];
  readonly choices: string[];
}

export class ComplexTypes {
  readonly #members = new Map<ComplexType, PrintedMembers>();
  readonly #depths = new Map<TypeDefinition, number>();
  /** The text of each property, printed as a required member. */
  readonly #required = new Map<ShapeProperty, string>();
  /** The text of each property, printed as an optional member. */
  readonly #optional = new Map<ShapeProperty, string>();
  readonly #comments = new Map<PropertySource, string>();

  constructor(
    private readonly model: TypeScriptModel,
    private readonly simple: SimpleTypes,
    private readonly elements: ElementTypes,
  ) {}

  declare(type: ComplexType): string {
    const { names } = this.model;
    const all = this.#membersOf(type);
    const base = this.#inheritedBase(type, all);
    const { properties, choices } = base
      ? difference(all, this.#membersOf(base))
      : all;
    const parent = base
      ? `$.Inherited<${reference(names.declarationOf(base).id)}>`
      : "$.Complex";
    const tag = names.tagOf(type);
    const own = tag ? [`$type?: ${quote(tag)};`, ...properties] : properties;
    const name = reference(names.declarationOf(type).id);
    if (all.choices.length === 0 && own.length > 0) {
      return `export interface ${name} extends ${parent} ${block(own)}`;
    }
    const parts = [parent, ...own.length > 0 ? [block(own)] : [], ...choices];
    return `export type ${name} = ${parts.join(" & ")};`;
  }

  /**
   * The base to extend, provided that the type keeps all of that base's members
   * unchanged.
   */
  #inheritedBase(
    type: ComplexType,
    all: PrintedMembers,
  ): ComplexType | undefined {
    const base = this.elements.baseOf(type);
    if (base.kind !== "complexType" || !base.node) return undefined;
    const { properties, choices } = difference(this.#membersOf(base), all);
    const isKept = properties.length === 0 && choices.length === 0;
    const restarts = this.#depthOf(type) % MAX_INHERITANCE === 0;
    return isKept && !restarts ? base : undefined;
  }

  /** How many of the schemas' own types it derives from. */
  #depthOf(type: TypeDefinition): number {
    const unknown: TypeDefinition[] = [];
    let at = type;
    for (; at.node && !this.#depths.has(at); at = at.base) unknown.push(at);
    let depth = this.#depths.get(at) ?? -1;
    for (const below of unknown.reverse()) this.#depths.set(below, ++depth);
    return depth;
  }

  #membersOf(type: ComplexType): PrintedMembers {
    return cached(this.#members, type, () => {
      const shape = getKnown(this.model.shapes, type);
      const members = this.#layOut(shape.layout, shape, { combinations: 1 });
      for (const property of shape.properties.slice(shape.children.size)) {
        members.properties.push(this.#property(property, property.required));
      }
      return members;
    });
  }

  /**
   * Prints a layout's properties and choices. `budget` counts the combinations
   * so far. It is absent inside a choice, whose nested choices are counted
   * already.
   */
  #layOut(
    layout: PropertyLayout,
    shape: Shape,
    budget?: { combinations: number },
  ): PrintedMembers {
    const members: PrintedMembers = { properties: [], choices: [] };
    for (const part of layout.kind === "sequence" ? layout.parts : [layout]) {
      if (part.kind === "slot") {
        const property = getKnown(shape.children, part.property);
        members.properties.push(this.#property(property, part.required));
      } else if (!budget || spend(budget, part)) {
        members.choices.push(this.#choice(part, shape));
      } else {
        for (const child of new Set(slotsOf(part).map((it) => it.property))) {
          const property = getKnown(shape.children, child);
          members.properties.push(this.#property(property, property.required));
        }
      }
    }
    return members;
  }

  #choice({ branches, optional }: ChoiceLayout, shape: Shape): string {
    const texts = branches.map((branch) => {
      const { properties, choices } = this.#layOut(branch, shape);
      if (properties.length === 0) return choices.join(" & ");
      const isShort = properties.length === 1 && !properties[0].includes("\n");
      const own = isShort
        ? `{ ${properties[0].slice(0, -1)} }`
        : block(properties);
      return [own, ...choices].join(" & ");
    });
    const inner = union(texts);
    const closed = inner.startsWith("\n") ? `${inner}\n` : inner.slice(1);
    return `$.${optional ? "OptionalChoice" : "Choice"}<${closed}>`;
  }

  #property(property: ShapeProperty, required: boolean): string {
    return cached(required ? this.#required : this.#optional, property, () => {
      const members = this.valuesOf(property);
      const type = property.many ? arrayOf(members) : union(members);
      const { source, name } = property;
      const about = cached(this.#comments, source, () => commentOn(source));
      return `${about}${name}${required ? "" : "?"}:${type};`;
    });
  }

  /** The type of one value of a property, as the members of a union. */
  valuesOf({ kind, source, elements, hasWildcard }: ShapeProperty): string[] {
    if (source.kind === "wildcard") return ["$.OtherAttributes"];
    if (source.kind === "attributeUse") {
      return this.simple.use(source.declaration.type, source.valueConstraint);
    }
    if (kind === WILDCARD_PROPERTY) return ["$.AnyElement"];
    if (kind === ELEMENT_PROPERTY) {
      return elements.flatMap((element) => this.elements.valueOf(element));
    }
    const isOwn = source.kind === "complexType";
    if (isOwn && kind === VALUE_PROPERTY) {
      return this.simple.use(source.simpleType!);
    }
    return [
      ...isOwn ? ["string"] : [],
      ...elements.map((element) => this.elements.entryOf(element)),
      ...hasWildcard ? [`$.Entry<"${WILDCARD_ENTRY}", $.AnyElement>`] : [],
    ];
  }
}

function difference(a: PrintedMembers, b: PrintedMembers): PrintedMembers {
  const known = new Set([...b.properties, ...b.choices]);
  return {
    properties: a.properties.filter((it) => !known.has(it)),
    choices: a.choices.filter((it) => !known.has(it)),
  };
}

/** Adds a choice's combinations to the budget. False if they do not fit. */
function spend(
  budget: { combinations: number },
  choice: ChoiceLayout,
): boolean {
  const total = budget.combinations * combinationsOf(choice);
  const isGroup = choice.branches.length === 1;
  if (total > (isGroup ? MAX_GROUP_COMBINATIONS : MAX_COMBINATIONS)) {
    return false;
  }
  budget.combinations = total;
  return true;
}

function combinationsOf(layout: PropertyLayout): number {
  if (layout.kind === "slot") return 1;
  return layout.kind === "sequence"
    ? layout.parts.reduce((product, it) => product * combinationsOf(it), 1)
    : layout.branches.reduce(
      (sum, it) => sum + combinationsOf(it),
      layout.optional ? 1 : 0,
    );
}

function commentOn(source: PropertySource): string {
  switch (source.kind) {
    case "complexType":
      return comment(source.simpleType && noteOnText(source.simpleType));
    case "wildcard":
      return comment(documentationOf(source));
    case "attributeUse": {
      const { valueConstraint: constraint, declaration } = source;
      return comment(
        paragraphs(
          documentationOf(source) ?? documentationOf(declaration),
          noteOnAttribute(source),
        ),
        constraint?.kind === "default"
          ? `@default ${quote(constraint.value)}`
          : undefined,
      );
    }
    default:
      return comment(paragraphs(
        documentationOf(source) ?? documentationOf(source.term),
        source.term.kind === "element"
          ? noteOnElement(source.term, source)
          : undefined,
      ));
  }
}
