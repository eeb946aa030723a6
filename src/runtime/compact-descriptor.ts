/**
 * Expands the short form of a large descriptor, which is part of format 2. A
 * descriptor is the JSON in generated code: a grammar (the compiled schemas, as
 * lists of rules), and for each type a binding, which gives its name and
 * properties in TypeScript.
 *
 * Most of a descriptor repeats its grammar: the element `IssueDate` has the
 * type `IssueDateType`, the key `issueDate` and a property of that name
 * wherever it is used. So each rule is predicted from those before it, and only
 * the fields that differ are stored.
 *
 * The generator compares with these same predictions, so a wrong one costs only
 * space. But stored code depends on them: they must never change.
 */
import { cached } from "../collections/cached.ts";
import {
  ELEMENT,
  type ElementRule,
  type Grammar,
  GROUP,
  type ParticleRule,
  type TypeRule,
} from "../validator/grammar.ts";
import { XSD_NAMESPACE } from "../xml/names.ts";
import {
  ATTRIBUTE_PROPERTY,
  type Descriptor,
  ELEMENT_PROPERTY,
  MANY,
  type NamespaceRule,
  type PropertyRule,
  REQUIRED,
  type TypeBinding,
  VALUE_PROPERTY,
  WILDCARD_PROPERTY,
} from "./descriptor.ts";

/** The fields that differ from the prediction; `null` for one that is missing. */
export type Difference = Readonly<Record<string, unknown>>;

/**
 * In a type's `properties`, stands for the property predicted at that index.
 */
export const PREDICTED = -1;

export interface CompactDescriptor
  extends Omit<Descriptor, "grammar" | "types"> {
  readonly compact: true;
  readonly grammar: Omit<Grammar, "elements" | "types"> & {
    readonly elements: readonly Difference[];
    readonly types: readonly Difference[];
  };
  /** Lists only the global elements whose key differs from the prediction. */
  readonly elements: Descriptor["elements"];
  /** The bindings that differ from the prediction, by the index of the type. */
  readonly types: Readonly<Record<number, Difference>>;
}

/**
 * Expands a compact descriptor. Its rules are completed in place and shared
 * with the result, so it must not be used again.
 */
export function expandDescriptor(compact: CompactDescriptor): Descriptor {
  const elements: ElementRule[] = [];
  for (const difference of compact.grammar.elements) {
    elements.push(corrected(predictElement(elements.at(-1)), difference));
  }
  const users = firstUsersOf(elements);
  const types: TypeRule[] = [];
  for (const difference of compact.grammar.types) {
    const predicted = predictType(types.at(-1), users.get(types.length));
    types.push(corrected(predicted, difference));
  }
  const grammar = { ...compact.grammar, elements, types };
  const predictor = new BindingPredictor(grammar, compact.namespaces, [
    ...compact.properties,
  ]);
  const bindings = types.map((type, index) =>
    new ExpandedBinding(predictor, type, users.get(index), compact.types[index])
  );
  const keys = new Map(compact.elements.map(([key, index]) => [index, key]));
  const globals: [string, number][] = [];
  for (let index = 0; index < elements.length; index++) {
    const { name, local, abstract } = elements[index];
    if (local || abstract) continue;
    globals.push([keys.get(index) ?? predictKey(name), index]);
  }
  return {
    ...compact,
    grammar,
    types: bindings,
    properties: predictor.rules,
    elements: globals,
  };
}

/**
 * Fills the predicted fields into a difference. It works in place to save
 * allocation, since it runs for every rule before the first document.
 */
function corrected<Rule>(predicted: object, difference: Difference): Rule {
  const rule: Record<string, unknown> = difference;
  for (const field in predicted) {
    const value = (predicted as Difference)[field];
    if (rule[field] === null) rule[field] = undefined;
    else if (value !== undefined) rule[field] ??= value;
  }
  return rule as Rule;
}

/** A type's binding, whose properties are predicted only on first use. */
class ExpandedBinding implements TypeBinding {
  readonly #predictor: BindingPredictor;
  readonly #type: TypeRule;
  /** Undefined where the prediction is right; `null` for a type that has none. */
  readonly #stored: readonly number[] | null | undefined;
  #properties: readonly number[] | undefined;

  constructor(
    predictor: BindingPredictor,
    type: TypeRule,
    user: ElementRule | undefined,
    difference?: Difference,
  ) {
    const names = predictor.namesOf(type, user);
    this.#predictor = predictor;
    this.#type = type;
    if (difference) {
      const { properties, ...rest } = difference;
      this.#stored = properties as readonly number[] | null | undefined;
      Object.assign(this, corrected(names, rest));
    } else Object.assign(this, names);
  }

  get properties(): readonly number[] | undefined {
    if (this.#properties || this.#stored === null) return this.#properties;
    const predicted = this.#predictor.propertiesOf(this.#type);
    this.#properties =
      this.#stored?.map((rule, at) =>
        rule === PREDICTED ? predicted?.[at] ?? rule : rule
      ) ?? predicted;
    return this.#properties;
  }
}

/** For each type, the first element that has it. */
export function firstUsersOf(
  elements: readonly ElementRule[],
): Map<number, ElementRule> {
  const users = new Map<number, ElementRule>();
  for (const element of elements) cached(users, element.type, () => element);
  return users;
}

export function predictElement(previous?: ElementRule): Partial<ElementRule> {
  const { ns, local, type = 0 } = previous ?? {};
  return { type: type + 1, ns, local };
}

export function predictType(previous?: TypeRule, user?: ElementRule): TypeRule {
  return { name: user && `${user.name}Type`, ns: previous?.ns };
}

/** `UBLVersionID` gives `ublVersionID`, and `ship-to` gives `shipTo`. */
export function predictKey(name: string): string {
  return name.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (it) => it.toLowerCase())
    .replace(/[-_.](.)/g, (_, letter) => letter.toUpperCase());
}

export class BindingPredictor {
  /** The index among `rules`, by a number made of the kind, flags and reference. */
  readonly #indexes = new Map<number, number>();
  readonly #namespaces: ReadonlyMap<string, number>;

  /** Each property rule that is predicted is appended to `rules`. */
  constructor(
    private readonly grammar: Grammar,
    namespaces: readonly NamespaceRule[],
    readonly rules: PropertyRule[],
  ) {
    this.#namespaces = new Map(namespaces.map(({ uri }, at) => [uri, at]));
  }

  /** `user` is the first element that has the type. */
  namesOf(type: TypeRule, user: ElementRule | undefined): TypeBinding {
    const { name, ns = 0 } = type.name ? type : user ?? type;
    const uri = this.grammar.namespaces[ns];
    if (uri === XSD_NAMESPACE) return { tag: `xs:${name}` };
    if (type.simple && !type.name) return {};
    return { key: name, ns: this.#namespaces.get(uri) };
  }

  propertiesOf(type: TypeRule): number[] | undefined {
    const { simple, ns = 0, particle, datatype, attributes = [] } = type;
    if (simple || this.grammar.namespaces[ns] === XSD_NAMESPACE) {
      return undefined;
    }
    const found: number[] = [];
    if (particle) this.#addLeaves(particle, REQUIRED, found);
    if (datatype !== undefined) {
      found.push(this.#rule(VALUE_PROPERTY, REQUIRED));
    }
    for (const use of attributes) {
      const flags = this.grammar.attributes[use].required ? REQUIRED : 0;
      found.push(this.#rule(ATTRIBUTE_PROPERTY, flags, use));
    }
    return found;
  }

  /**
   * Adds a property for each leaf of the particle. `around` is `REQUIRED` if no
   * enclosing particle is optional or a choice, and else 0.
   */
  #addLeaves(particle: ParticleRule, around: number, found: number[]): void {
    const kind = particle[0], term = particle[1];
    const flags = (particle[2] === 0 ? 0 : around) |
      ((particle[3] ?? 1) === 1 ? 0 : MANY);
    if (kind === ELEMENT) found.push(this.#rule(ELEMENT_PROPERTY, flags, term));
    else if (kind !== GROUP || flags & MANY) {
      found.push(this.#rule(WILDCARD_PROPERTY, flags));
    } else {
      const { compositor, particles } = this.grammar.groups[term];
      const inner = compositor === "choice" ? 0 : flags;
      for (let i = 0; i < particles.length; i++) {
        this.#addLeaves(particles[i], inner, found);
      }
    }
  }

  #rule(kind: number, flags: number, reference = 0): number {
    // A kind is below 8, and the flags that are predicted are below 4.
    const id = (reference * 8 + kind) * 4 + flags;
    let index = this.#indexes.get(id);
    if (index === undefined) {
      index = this.rules.push(this.#newRule(kind, flags, reference)) - 1;
      this.#indexes.set(id, index);
    }
    return index;
  }

  #newRule(kind: number, flags: number, reference: number): PropertyRule {
    if (kind === VALUE_PROPERTY) return ["value", kind, flags];
    if (kind === WILDCARD_PROPERTY) return ["any", kind, flags];
    const { elements, attributes } = this.grammar;
    const { name } =
      (kind === ELEMENT_PROPERTY ? elements : attributes)[reference];
    return [predictKey(name), kind, flags, reference];
  }
}
