/**
 * Builds the elements of a sample document, so that they fit their types. Rules
 * that span elements, such as keys and assertions, are left to `repair.ts`.
 *
 * A "minimal" sample has only what is required, a "full" one shows each
 * optional part, and a "varied" one chooses at random. To "draw" a part is to
 * make that choice. An element's "size" is the number of elements in its
 * smallest instance, or `Infinity` if it has none.
 */
import type { Datatype } from "../datatypes/datatype.ts";
import type { QName } from "../xml/names.ts";
import { builtinType } from "../xsd/builtins.ts";
import type {
  AttributeUse,
  ElementDeclaration,
  TypeDefinition,
  ValueConstraint,
} from "../xsd/components.ts";
import { textTypeOf } from "../xsd/content.ts";
import { type Choices, selectableTypes, wildcardOf } from "./choices.ts";
import { attributesFor } from "./conditions.ts";
import { ChildChooser, type Detail } from "./particles.ts";
import { Random } from "./random.ts";
import { type Sizes, smallest } from "./sizes.ts";
import { particleOf, termsOf } from "./terms.ts";
import {
  elementsIn,
  type SampleAttribute,
  type SampleElement,
  type SampleValue,
  setChildren,
} from "./tree.ts";
import type { ValueMaker } from "./values/values.ts";

/** What builders know of a schema set. */
export interface SchemaKnowledge {
  readonly choices: Choices;
  readonly sizes: Sizes;
  readonly values: ValueMaker;
}

export interface Style {
  readonly detail: Detail;
  /** Varies values and choices. Without it, each value is the usual one. */
  readonly random?: Random;
  /** In a varied sample, the chance that an optional part is present. */
  readonly density?: number;
  /** Texts to prefer where their type allows them. */
  readonly hints?: readonly string[];
}

/** How many elements a sample may have beyond those that are required. */
const BUDGETS = { minimal: 0, varied: 150, full: 1500 };
/** In a full sample that is larger than this, a type shows its optional parts only once. */
const REPEAT_TYPES_UNTIL = 150;

const CHANCE_OF_SUBTYPE = 0.3;
const CHANCE_OF_NIL = 0.15;
const CHANCE_OF_HINT = 0.75;

export class Builder {
  readonly #knowledge: SchemaKnowledge;
  readonly #style: Style;
  readonly #random: Random;
  readonly #chooser: ChildChooser;
  /** The types whose optional parts a full sample already has. */
  readonly #shown = new Set<TypeDefinition>();

  constructor(knowledge: SchemaKnowledge, style: Style) {
    const { detail, random = new Random(""), density = 0.55 } = style;
    const budget = BUDGETS[detail];
    this.#knowledge = knowledge;
    this.#style = style;
    this.#random = random;
    this.#chooser = new ChildChooser(knowledge, { random, density, budget });
  }

  /**
   * Builds an element with all its content. The declaration must have a valid
   * instance (see `Sizes`). Without `type`, the builder chooses one.
   */
  build(declaration: ElementDeclaration, type?: TypeDefinition): SampleElement {
    const element = emptyElement(declaration, false);
    this.#fillAll(element, type);
    return element;
  }

  /**
   * Builds an element with only its attributes and text, for a caller that
   * supplies the children.
   */
  buildChildless(
    declaration: ElementDeclaration,
    type: TypeDefinition,
  ): SampleElement {
    const element = emptyElement(declaration, false);
    this.#fill(element, type);
    return { ...element, children: [], isNil: false };
  }

  /**
   * Draws an element's attributes and content again. If its `kept` is set, its
   * list of children stays, and with "structure" its list of attributes too.
   */
  rebuild(element: SampleElement): void {
    if (!element.kept) return this.#fillAll(element, undefined);
    const { kept, attributes, value } = element;
    element.attributes = kept === "children"
      ? this.#attributes(element, this.#style.detail)
      : attributes.map((it) => ({ ...it, value: this.#another(it.value) }));
    element.value = value && this.#another(value);
    for (const child of element.children) this.rebuild(child);
  }

  /**
   * Draws again some of the attributes, values and children that have these
   * local names, such as those in a failed assertion. Each changes only by
   * chance, so that repeated calls try different combinations.
   */
  vary(element: SampleElement, names: ReadonlySet<string>): void {
    const isNamed = ({ localName }: QName) =>
      names.has(localName) || names.has("*");
    const isChosen = (name: QName) => isNamed(name) && this.#random.chance(0.7);
    const namesChildren = termsOf(element.type)
      .some((term) => term.kind === "wildcard" || isNamed(term.name));
    if (namesChildren && !element.kept && this.#random.chance(0.5)) {
      const { attributes, type } = element;
      this.#fillAll(element, type);
      element.attributes = attributes;
    }
    for (const part of elementsIn(element)) {
      const { value, attributes, declaration, kept, type } = part;
      if (value && (part === element || isChosen(declaration.name))) {
        part.value = this.#another(value);
      }
      const uses = type.kind === "complexType" ? type.attributeUses : [];
      for (const use of uses.filter((it) => isChosen(it.declaration.name))) {
        const at = attributes.findIndex(({ name }) =>
          name === use.declaration.name
        );
        if (attributes[at]?.value.isFixed && (use.required || kept)) continue;
        const isPresent = kept === "structure"
          ? at >= 0
          : use.required || this.#random.chance(0.65);
        const drawn = (isPresent && this.attribute(use)) || [];
        attributes.splice(
          at < 0 ? attributes.length : at,
          at < 0 ? 0 : 1,
          ...[drawn].flat(),
        );
      }
    }
  }

  attribute(use: AttributeUse): SampleAttribute | undefined {
    const { name, type } = use.declaration;
    const value = this.#value(
      type.datatype,
      name.localName,
      use.valueConstraint,
    );
    return value && { name, value, isOptional: !use.required };
  }

  /**
   * Fills an element and its descendants. It goes breadth first, so that the
   * budget is spent on the parts nearest the root.
   */
  #fillAll(root: SampleElement, type: TypeDefinition | undefined): void {
    const pending = [root];
    for (const element of pending) {
      this.#fill(element, element === root ? type : undefined);
      for (const child of element.children) pending.push(child);
    }
  }

  #fill(element: SampleElement, given: TypeDefinition | undefined): void {
    const { declaration } = element;
    const isRecursive = repeatsAncestor(element);
    const type = given ?? this.#typeOf(declaration, isRecursive);
    const detail = isRecursive ? "minimal" : this.#detailOf(type);
    const { valueConstraint, nillable } = declaration;
    const isFixed = valueConstraint?.kind === "fixed";
    element.type = type;
    element.hasXsiType = !selectableTypes(declaration).includes(type);
    element.attributes = this.#attributes(element, detail);
    element.isNil = nillable && !isFixed &&
      (this.#knowledge.sizes.ofType(type) === Infinity ||
        (detail === "varied" && element.parent !== undefined &&
          this.#random.chance(CHANCE_OF_NIL)));
    element.value = element.isNil ? undefined : this.#text(element, detail);
    const particle = element.isNil || isFixed ? undefined : particleOf(type);
    const chosen = particle ? this.#chooser.choose(particle, detail) : [];
    setChildren(
      element,
      chosen.map((it) => emptyElement(it.declaration, it.isOptional)),
    );
  }

  #detailOf(type: TypeDefinition): Detail {
    const { detail } = this.#style;
    if (detail !== "full") return detail;
    const isShown = this.#shown.has(type);
    this.#shown.add(type);
    return isShown && this.#chooser.spent > REPEAT_TYPES_UNTIL
      ? "minimal"
      : "full";
  }

  #typeOf(element: ElementDeclaration, isRecursive: boolean): TypeDefinition {
    const { choices, sizes } = this.#knowledge;
    if (wildcardOf(element)?.processContents === "strict") {
      return builtinType("string");
    }
    const sizeOf = (type: TypeDefinition) => sizes.ofInstance(element, type);
    if (element.alternatives?.length) {
      const types = selectableTypes(element);
      const detail = isRecursive ? "minimal" : this.#style.detail;
      return this.#chooser.pick(element.alternatives, types, sizeOf, detail) ??
        element.type;
    }
    const subtypes = choices.subtypesOf(element);
    const usual = sizeOf(element.type) < Infinity
      ? element.type
      : smallest(subtypes, sizeOf) ?? element.type;
    const varies = this.#style.detail === "varied" && !isRecursive &&
      subtypes.length > 0 && !element.valueConstraint &&
      (usual !== element.type || this.#random.chance(CHANCE_OF_SUBTYPE));
    if (!varies) return usual;
    const other = this.#random.pick(subtypes);
    return this.#chooser.afford(sizeOf(other) - sizeOf(usual)) ? other : usual;
  }

  /**
   * Chooses an element's attributes. If its type comes from a type alternative,
   * they include those that make the alternative's test true.
   */
  #attributes(
    { type, declaration }: SampleElement,
    detail: Detail,
  ): SampleAttribute[] {
    if (type.kind === "simpleType") return [];
    const tests = declaration.alternatives?.filter((it) => it.type === type)
      .flatMap(({ test }) => test ?? []) ?? [];
    const selecting = tests.length > 0
      ? attributesFor(this.#random.pick(tests))
      : undefined;
    return type.attributeUses.flatMap((use) => {
      const { localName } = use.declaration.name;
      const isWanted = use.required || selecting?.has(localName) ||
        this.#chooser.includes(detail);
      const attribute = isWanted ? this.attribute(use) : undefined;
      const text = selecting?.get(localName);
      if (!attribute || text === undefined) return attribute ?? [];
      return {
        ...attribute,
        value: { ...attribute.value, text, isFixed: true },
      };
    });
  }

  #text(element: SampleElement, detail: Detail): SampleValue | undefined {
    const { type, declaration: { name, valueConstraint } } = element;
    const isMixed = type.kind === "complexType" && type.contentKind === "mixed";
    const hasText = isMixed &&
      (valueConstraint?.kind === "fixed" || this.#chooser.includes(detail));
    const datatype = hasText ? "string" : textTypeOf(type)?.datatype;
    return datatype && this.#value(datatype, name.localName, valueConstraint);
  }

  #another(value: SampleValue): SampleValue {
    if (value.isFixed) return value;
    return this.#value(value.datatype, value.holderName, undefined) ?? value;
  }

  #value(
    datatype: Datatype,
    holderName: string,
    constraint: ValueConstraint | undefined,
  ): SampleValue | undefined {
    const { values } = this.#knowledge;
    const { random, hints = [] } = this.#style;
    const isFixed = constraint?.kind === "fixed";
    const fitting = hints.filter((hint) => values.accepts(datatype, hint));
    const text = constraint && (isFixed || !random)
      ? values.constant(datatype, constraint)
      : fitting.length > 0 && this.#random.chance(CHANCE_OF_HINT)
      ? this.#random.pick(fitting)
      : values.one(datatype, holderName, random) ??
        values.one(datatype, "value");
    return text === undefined ? text : { text, datatype, holderName, isFixed };
  }
}

function emptyElement(
  declaration: ElementDeclaration,
  isOptional: boolean,
): SampleElement {
  return {
    declaration,
    type: declaration.type,
    hasXsiType: false,
    isNil: false,
    attributes: [],
    children: [],
    isOptional,
  };
}

/** Whether an ancestor has the same type, so that recursion must be cut short. */
function repeatsAncestor({ declaration, parent }: SampleElement): boolean {
  for (let at = parent; at; at = at.parent) {
    if (at.declaration.type === declaration.type) return true;
  }
  return false;
}
