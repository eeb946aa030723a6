/**
 * Edits a generated sample document so that its keys have their fields and
 * distinct values, and each keyref points at a key.
 *
 * A "scope" is an element that declares a constraint. The edits leave alone a
 * value that `isFixed`, and the parts of an element that are marked as `kept`.
 */
import { checkerOf } from "../datatypes/checker.ts";
import { clark, type QName } from "../xml/names.ts";
import { ANY_TYPE, builtinType } from "../xsd/builtins.ts";
import type {
  IdentityConstraint,
  IdentityPath,
  NameTest,
} from "../xsd/components.ts";
import { keyOfUse } from "../xsd/content.ts";
import type { Builder } from "./builder.ts";
import { unusedValue } from "./ids.ts";
import {
  dropValue,
  elementsIn,
  type SampleElement,
  type SampleValue,
} from "./tree.ts";
import type { ValueMaker } from "./values/values.ts";

/**
 * The field values of one selected element, each with the element that holds
 * it.
 */
export type Row = readonly { element: SampleElement; value: SampleValue }[];

export function passes(name: QName, test: NameTest): boolean {
  return (test.namespace ?? name.namespace) === name.namespace &&
    (test.localName ?? name.localName) === name.localName;
}

/**
 * The elements that a path reaches. If the path ends in an attribute, each
 * comes with the name test for that attribute.
 */
function follow(
  start: SampleElement,
  { alternatives }: IdentityPath,
): { element: SampleElement; attribute?: NameTest }[] {
  return alternatives.flatMap(({ descendant, steps, attribute }) => {
    let reached = descendant ? elementsIn(start) : [start];
    for (const step of steps) {
      reached = reached.flatMap(({ children }) => children)
        .filter(({ declaration }) => passes(declaration.name, step));
    }
    return reached.map((element) => ({ element, attribute }));
  });
}

function selected(
  scope: SampleElement,
  { selector }: IdentityConstraint,
): SampleElement[] {
  return [...new Set(follow(scope, selector).map(({ element }) => element))];
}

export function fieldOf(target: SampleElement, field: IdentityPath): Row {
  return follow(target, field).flatMap(({ element, attribute }) => {
    const values = attribute
      ? element.attributes.filter(({ name }) => passes(name, attribute))
        .map(({ value }) => value)
      : element.value
      ? [element.value]
      : [];
    return values.map((value) => ({ element, value }));
  });
}

function rowsOf(
  scope: SampleElement,
  constraint: IdentityConstraint,
): Row[] {
  return selected(scope, constraint)
    .map((target) => constraint.fields.map((it) => fieldOf(target, it)[0]))
    .filter((row) => row.every((field) => field !== undefined));
}

/**
 * Gives `xsi:type="xs:string"` to each field element of `xs:anyType`, since a
 * field must have a simple value.
 */
function giveFieldsSimpleTypes(
  scope: SampleElement,
  constraint: IdentityConstraint,
): void {
  const reached = selected(scope, constraint)
    .flatMap((target) => constraint.fields.flatMap((it) => follow(target, it)));
  for (const { element, attribute } of reached) {
    if (attribute || element.type !== ANY_TYPE || element.kept) continue;
    const holderName = element.declaration.name.localName;
    element.type = builtinType("string");
    element.hasXsiType = true;
    element.value ??= {
      text: holderName,
      datatype: "string",
      holderName,
      isFixed: false,
    };
  }
}

/** Edits a sample's values so that its identity constraints hold. */
export class KeySettler {
  readonly #values: ValueMaker;
  readonly #builder: Builder;

  constructor(values: ValueMaker, builder: Builder) {
    this.#values = values;
    this.#builder = builder;
  }

  /**
   * Makes the values under each `xs:key` and `xs:unique` distinct, and adds the
   * attributes that a key lacks.
   */
  separate(elements: readonly SampleElement[]): void {
    for (const scope of elements) {
      for (const constraint of scope.declaration.identityConstraints) {
        giveFieldsSimpleTypes(scope, constraint);
        if (constraint.category === "keyref") continue;
        if (constraint.category === "key") this.#addFields(scope, constraint);
        this.#separateRows(rowsOf(scope, constraint));
      }
    }
  }

  /**
   * Points each keyref at a key. Call it once the keys have their final values.
   */
  resolve(elements: readonly SampleElement[]): void {
    for (const scope of elements) {
      for (const keyref of scope.declaration.identityConstraints) {
        const key = keyref.referencedKey;
        const references = key ? rowsOf(scope, keyref) : [];
        if (!key || references.length === 0) continue;
        const keys = elementsIn(scope)
          .filter((it) => it.declaration.identityConstraints.includes(key))
          .flatMap((it) => {
            this.#addFields(it, key);
            return rowsOf(it, key);
          });
        const known = new Set(keys.map((row) => this.#keyOf(row)));
        references.forEach((row, i) => {
          if (known.has(this.#keyOf(row))) return;
          // The references take the keys in turn, since another constraint may
          // require them to be distinct.
          const turn = i % Math.max(keys.length, 1);
          this.#point(row, [...keys.slice(turn), ...keys.slice(0, turn)]);
        });
      }
    }
  }

  #addFields(scope: SampleElement, constraint: IdentityConstraint): void {
    for (const target of selected(scope, constraint)) {
      for (const field of constraint.fields) {
        if (fieldOf(target, field).length === 0) this.#addField(target, field);
      }
    }
  }

  #addField(target: SampleElement, field: IdentityPath): void {
    for (const { element, attribute: test } of follow(target, field)) {
      const { type, attributes, kept } = element;
      if (!test || type.kind === "simpleType" || kept === "structure") continue;
      const use = type.attributeUses.find((it) =>
        passes(it.declaration.name, test) &&
        !attributes.some(({ name }) => clark(name) === keyOfUse(it))
      );
      const attribute = use && this.#builder.attribute(use);
      if (!attribute) continue;
      attributes.push(attribute);
      return;
    }
  }

  #separateRows(rows: readonly Row[]): void {
    const taken = new Set<string>();
    const isFixed = (row: Row) => row.every(({ value }) => value.isFixed);
    const fixedFirst = rows.toSorted((a, b) => +isFixed(b) - +isFixed(a));
    for (const row of fixedFirst) {
      for (const { value } of row) {
        if (value.isFixed || !taken.has(this.#keyOf(row))) continue;
        const isFree = (text: string) =>
          !taken.has(this.#keyOf(row, (it) => it === value ? text : it.text));
        value.text = unusedValue(value, taken.size + 1, this.#values, isFree) ??
          value.text;
      }
      taken.add(this.#keyOf(row));
    }
  }

  /**
   * Makes the reference match a key, by copying a key's values to it or else
   * its values to a key. If neither fits, it drops an optional attribute of the
   * reference.
   */
  #point(reference: Row, keys: readonly Row[]): void {
    if (keys.some((key) => this.#copy(key, reference))) return;
    if (keys.some((key) => this.#copy(reference, key))) return;
    reference.some(({ element, value }) => dropValue(element, value));
  }

  /**
   * Gives `target` the texts of `source`, if all its fields can then have equal
   * typed values. Returns whether it did.
   */
  #copy(source: Row, target: Row): boolean {
    const fits = target.every(({ value }, i) => {
      const { text } = source[i].value;
      return (!value.isFixed || value.text === text) &&
        this.#keyOf([target[i]], () => text) === this.#keyOf([source[i]]);
    });
    if (fits) {
      target.forEach(({ value }, i) => value.text = source[i].value.text);
    }
    return fits;
  }

  /**
   * A string that is the same for rows with equal typed values. An invalid text
   * never equals a valid one.
   */
  #keyOf(row: Row, textOf = (value: SampleValue) => value.text): string {
    const { context } = this.#values;
    return row.map(({ value }) => {
      const checker = checkerOf(value.datatype);
      const text = textOf(value);
      return checker.accepts(text, context) ? checker.key(text, context) : "\0";
    }).join("\x02");
  }
}
