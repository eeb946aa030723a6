/**
 * Decides which of an element's type alternatives (XSD 1.1) applies to a value
 * that is being written.
 *
 * The schema's tests are XPath over XML, and the XML does not exist yet. So the
 * type is guessed from the value's properties, and the validator runs the real
 * tests on the output. Reading records the type in `$alternative` wherever that
 * guess could go wrong.
 *
 * An `ElementPlan` is an element with one type. A type's `form` says whether
 * its values are primitives, objects or untyped nodes. A primitive cannot have
 * `$alternative`, so that goes in its "markup", which its parent keeps.
 */
import { cached } from "../collections/cached.ts";
import type { ElementRule } from "../validator/grammar.ts";
import {
  type SimpleComparison,
  simpleComparisonOf,
} from "../validator/simple-comparison.ts";
import { NamespaceScope } from "../xml/scope.ts";
import type { Markup } from "./data.ts";
import type { Model } from "./model.ts";
import { type Data, isData, isOpaque } from "./objects.ts";
import {
  type Alternatives,
  ElementPlan,
  NODE,
  OBJECT,
  PRIMITIVE,
} from "./plans.ts";
import type { Speller } from "./values/codec.ts";

interface AlternativeCandidate {
  readonly element: ElementPlan;
  readonly comparison: SimpleComparison | undefined;
  /**
   * Whether the value alone may not settle the test: it is more than a simple
   * comparison, or its attribute may be inherited from an ancestor.
   */
  readonly isOpaque: boolean;
}

export class TypeAlternatives implements Alternatives {
  /** In the order of the tests, the default last. */
  readonly #candidates: AlternativeCandidate[] = [];
  readonly #byType = new Map<number, ElementPlan>();

  constructor(
    private readonly model: Model,
    private readonly declared: ElementPlan,
    rule: ElementRule,
  ) {
    const { tests = [], attributes } = model.grammar;
    const written = rule.alternatives ?? [];
    const hasDefault = written.some(({ test }) => test === undefined);
    for (
      const { type, test } of hasDefault
        ? written
        : [...written, { type: rule.type }]
    ) {
      const comparison = test === undefined
        ? undefined
        : simpleComparisonOf(tests[test]);
      const mayInherit = attributes.some(({ name, inheritable }) =>
        inheritable && name === comparison?.attribute.localName
      );
      const isOpaque = test !== undefined && (!comparison || mayInherit);
      this.#candidates.push({
        element: this.withType(type),
        comparison,
        isOpaque,
      });
    }
  }

  withType(type: number): ElementPlan {
    return cached(this.#byType, type, () => {
      const { name, entryName, nillable, defaultValue } = this.declared;
      const element = new ElementPlan(
        this.model,
        name,
        entryName,
        type,
        nillable,
        defaultValue,
      );
      element.chosenFrom = this;
      return element;
    });
  }

  choose(value: unknown, markup: unknown): ElementPlan {
    const named = [value, markup].map((it) =>
      isData(it) ? it.$alternative : undefined
    );
    const chosen = this.#candidates.find(({ element }) =>
      named.includes(element.type.key)
    );
    return chosen?.element ?? this.#guess(value);
  }

  /**
   * Records the type of a value that was read in `$alternative`, unless writing
   * would guess it. Returns the markup to keep with the value.
   */
  mark(
    element: ElementPlan,
    value: unknown,
    markup: Markup | undefined,
  ): Markup | undefined {
    const { form, key } = element.type;
    if (form === NODE && value !== null) return markup;
    const isPlain = form === OBJECT &&
      !this.#candidates.some((it) => it.isOpaque);
    // JSON does not keep the kinds of primitive apart.
    const isOnlyPrimitive = form === PRIMITIVE &&
      this.#candidates.every((it) =>
        it.element === element || it.element.type.form !== PRIMITIVE
      );
    // No mark is needed when writing would guess the same type.
    if ((isPlain || isOnlyPrimitive) && this.#guess(value) === element) {
      return markup;
    }
    if (form !== OBJECT || !isData(value)) {
      return { ...markup, $alternative: key };
    }
    value.$alternative = key;
    return markup;
  }

  /**
   * Picks the first alternative whose test may hold and whose type fits the value.
   * If none fits, it picks the last of the same shape (object or not), whose errors
   * will be the most useful.
   */
  #guess(value: unknown): ElementPlan {
    const data = isData(value) && !isOpaque(value) ? value : undefined;
    const possible: ElementPlan[] = [];
    for (const candidate of this.#candidates) {
      const holds = holdsFor(candidate, data);
      if (holds === false) continue;
      possible.push(candidate.element);
      if (holds) break;
    }
    const node = data && "localName" in data
      ? possible.find(({ type }) => type.form === NODE)
      : undefined;
    return node ?? possible.find((element) => fits(element, value, data)) ??
      possible.findLast(({ type }) => (type.form === OBJECT) === !!data) ??
      possible[possible.length - 1];
  }
}

/**
 * Whether a candidate's test holds for the value. Undefined when only the XML can
 * tell.
 */
function holdsFor(
  { element, comparison, isOpaque }: AlternativeCandidate,
  data: Data | undefined,
): boolean | undefined {
  if (!comparison) return undefined;
  const property = element.type.attributeNamed(comparison.attribute);
  if (!property) return undefined;
  const given = data?.[property.name];
  if (given === undefined) return isOpaque ? undefined : false;
  const text = comparison.isNumeric ? `${Number(given)}` : `${given}`;
  return comparison.values.includes(text);
}

/**
 * Whether the value has the shape of the element's type. This is not full
 * validation.
 */
function fits(
  { type }: ElementPlan,
  value: unknown,
  data: Data | undefined,
): boolean {
  if (type.form === PRIMITIVE) {
    return type.codec?.print(value, NO_PREFIXES) !== undefined;
  }
  if (!data || type.form === NODE) return !!data;
  return data.$type !== undefined ||
    (Object.keys(data).every((name) =>
      name.startsWith("$") || type.byName.has(name)
    ) &&
      (data.$nil === true || type.required.every(({ name }) => name in data)));
}

/**
 * `fits` prints a value only to see whether it can, so a QName needs no real prefix.
 */
const NO_PREFIXES: Speller = {
  scope: NamespaceScope.ROOT,
  spell: ({ localName }) => localName,
};
