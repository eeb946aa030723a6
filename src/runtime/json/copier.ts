/**
 * Copies a value to its JSON form, or back. Both have the same shape, so the
 * copier only finds the type of each part, and a `Direction` does the
 * converting. A part with no known type is passed on unchanged, for the
 * validator to refuse. Nested objects are queued, so that deep nesting cannot
 * overflow the call stack.
 *
 * A "plan" says how an element, type or property of the schema is held in
 * JavaScript. A "generic node" is an element held as untyped data, as for a
 * wildcard. An "entry" is the `{ name, value }` of one of several possible
 * elements. `$markup` keeps what a document said about a primitive value, such
 * as its `xsi:type`.
 */
import { fail } from "../../diagnostics/diagnostic.ts";
import { ANY_TYPE } from "../../validator/grammar.ts";
import { MAX_ELEMENT_DEPTH } from "../../xml/limits.ts";
import type { Handle } from "../context.ts";
import {
  ELEMENT_PROPERTY,
  ENTRY_PROPERTY,
  WILDCARD_ENTRY,
  WILDCARD_PROPERTY,
} from "../descriptor.ts";
import type { Model } from "../model.ts";
import {
  type Data,
  isData,
  isOpaque,
  setOwn,
  SINGLE,
  stepOf,
} from "../objects.ts";
import {
  type ElementPlan,
  NODE,
  OBJECT,
  type PropertyPlan,
  type TypePlan,
} from "../plans.ts";
import type { Codec } from "../values/codec.ts";
import { PrefixScope } from "./prefix-scope.ts";

export interface Direction {
  simple(codec: Codec, given: unknown, path: string): unknown;
  /** The properties of a source object. Undefined to pass the object on unchanged. */
  dataOf(given: Data): Data | undefined;
  /**
   * The object to put in the result for `copy`, whose properties are filled in
   * later.
   */
  objectFor(copy: Data, type: TypePlan, place: CopyPosition): object;
  /** A generic node's `$xmlns`; `around` has the declarations of its ancestors. */
  nodeScope(given: unknown, around: PrefixScope): NodeScope;
}

export interface NodeScope {
  /** The `$xmlns` to put on the copy of the node. */
  readonly $xmlns: unknown;
  /** The scope that the node's children inherit. */
  readonly scope: PrefixScope;
}

export interface CopyPosition {
  /** The object path, as `validate` gives it. */
  readonly path: string;
  readonly depth: number;
  readonly scope: PrefixScope;
  /** The nearest object around it. */
  readonly parent?: object;
}

/** The root's path when the target is a type, as in `validate`. */
export const TYPE_ROOT = "value";

export class Copier {
  readonly #model: Model;
  readonly #waiting: (() => void)[] = [];

  constructor(
    private readonly target: Handle,
    private readonly direction: Direction,
  ) {
    this.#model = target.model;
  }

  copy(given: unknown): unknown {
    const copy = this.#root(given);
    for (let next = this.#waiting.pop(); next; next = this.#waiting.pop()) {
      next();
    }
    return copy;
  }

  #root(given: unknown): unknown {
    const { model, kind, index } = this.target;
    const at = (path: string) => ({ path, depth: 0, scope: new PrefixScope() });
    if (kind === "type") {
      return this.#element({ type: model.type(index) }, given, at(TYPE_ROOT));
    }
    if (kind === "element") {
      return this.#element(model.element(index), given, at(model.keyOf(index)));
    }
    if (!isData(given)) return given;
    const root = model.globals.get(given.name as string);
    if (root === undefined) return given;
    return this.#entry(model.element(root), given, at(model.keyOf(root)));
  }

  #element(
    element: Pick<ElementPlan, "type"> & Partial<ElementPlan>,
    given: unknown,
    place: CopyPosition,
    markup?: unknown,
  ): unknown {
    if (given === null || given === undefined) return given;
    const { type } = element.alternatives?.choose(given, markup) ?? element;
    if (type.form === NODE) return this.#node(given, place);
    if (type.form === OBJECT) return this.#object(type, given, place);
    const codec = type.codecUnder(this.#typeOf(markup, type));
    return this.direction.simple(codec, given, place.path);
  }

  #typeOf(tag: unknown, declared: TypePlan): TypePlan {
    const index = isData(tag) && tag.$type !== undefined
      ? this.#model.tags.get(tag.$type as string)
      : undefined;
    return index === undefined ? declared : this.#model.type(index);
  }

  #object(declared: TypePlan, given: unknown, place: CopyPosition): unknown {
    if (!isData(given)) return given;
    const data = this.direction.dataOf(given);
    if (!data) return given;
    const type = this.#typeOf(data, declared);
    const copy: Data = {};
    const parent = this.direction.objectFor(copy, type, place);
    const scope = place.scope.with(data.$xmlns);
    this.#later(
      place,
      () => this.#fill(copy, data, type, { ...place, scope, parent }),
    );
    return parent;
  }

  #later({ depth, path }: CopyPosition, fill: () => void): void {
    if (depth > MAX_ELEMENT_DEPTH) {
      const message =
        `The value contains itself, or nests more than ${MAX_ELEMENT_DEPTH} elements deep.`;
      fail("too-deep", message, undefined, { path: path.split(".")[0] });
    }
    this.#waiting.push(fill);
  }

  #fill(copy: Data, data: Data, type: TypePlan, place: CopyPosition): void {
    for (const [name, given] of Object.entries(data)) {
      if (given === undefined) continue;
      const property = type.byName.get(name);
      const value = property
        ? this.#property(property, given, data, type, place)
        : name === "$markup"
        ? this.#markups(given, place)
        : shallowCopyOf(given);
      setOwn(copy, name, value);
    }
  }

  #property(
    property: PropertyPlan,
    given: unknown,
    holder: Data,
    type: TypePlan,
    place: CopyPosition,
  ): unknown {
    const { step, many, attribute } = property;
    const codec = property === type.value ? type.codec : attribute?.codec;
    if (codec) return this.direction.simple(codec, given, place.path + step);
    const child = (item: unknown, index: number): unknown => {
      const path = place.path + stepOf(step, index);
      const inner = { ...place, path, depth: place.depth + 1 };
      const markup = holder.$markup?.[stepOf(property.name, index)];
      return this.#child(property, item, inner, markup);
    };
    if (!many) return child(given, SINGLE);
    return Array.isArray(given) ? given.map(child) : given;
  }

  #child(
    property: PropertyPlan,
    item: unknown,
    place: CopyPosition,
    markup: unknown,
  ): unknown {
    const { kind, element } = property;
    if (kind === ELEMENT_PROPERTY && element) {
      return this.#element(element, item, place, markup);
    }
    if (kind === WILDCARD_PROPERTY) return this.#node(item, place);
    if (kind !== ENTRY_PROPERTY || !isData(item)) return shallowCopyOf(item);
    const inner = { ...place, path: `${place.path}.value` };
    if (item.name === WILDCARD_ENTRY) {
      return { ...item, value: this.#node(item.value, inner) };
    }
    const named = property.entries.get(item.name as string);
    return named ? this.#entry(named, item, inner) : item;
  }

  #entry(element: ElementPlan, entry: Data, place: CopyPosition): Data {
    const { value, $markup } = entry;
    if (value === undefined) return entry;
    return {
      ...entry,
      value: this.#element(element, value, place, $markup?.value),
      ...$markup && { $markup: this.#markups($markup, place) },
    } as Data;
  }

  /**
   * Copies a `$markup` object. An `xsi:type` may have added attributes to it, and
   * those are converted by their types.
   */
  #markups(given: unknown, place: CopyPosition): unknown {
    if (!isData(given)) return given;
    const copies = Object.entries(given).map(([step, markup]) => {
      if (!isData(markup)) return [step, markup];
      const copy: Data = {};
      const type = this.#typeOf(markup, this.#model.type(ANY_TYPE));
      const path = `${place.path}.${step}`;
      for (const [name, value] of Object.entries(markup)) {
        if (value === undefined) continue;
        const codec = type.byName.get(name)?.attribute?.codec;
        setOwn(
          copy,
          name,
          codec
            ? this.direction.simple(codec, value, `${path}.${name}`)
            : shallowCopyOf(value),
        );
      }
      return [step, copy];
    });
    return Object.fromEntries(copies);
  }

  #node(given: unknown, place: CopyPosition): unknown {
    if (!isData(given) || isOpaque(given)) return given;
    const { $xmlns: declared, attributes, content, ...name } = given;
    const copy = shallowCopyOf(name) as Data;
    if (attributes !== undefined) copy.attributes = shallowCopyOf(attributes);
    const { $xmlns, scope } = this.direction.nodeScope(declared, place.scope);
    if (content !== undefined) copy.content = content;
    if ($xmlns !== undefined) copy.$xmlns = $xmlns;
    if (!Array.isArray(content)) return copy;
    const inner = { ...place, scope, depth: place.depth + 1 };
    this.#later(place, () => {
      copy.content = content.map((item) => this.#node(item, inner));
    });
    return copy;
  }
}

/** Leaves out undefined properties, which JSON cannot hold. */
function shallowCopyOf(given: unknown): unknown {
  if (!isData(given) || isOpaque(given)) return given;
  return Object.fromEntries(
    Object.entries(given).filter(([, value]) => value !== undefined),
  );
}
