/**
 * The handles that generated code exports. A caller passes one to say what to
 * read or write.
 */
import type { ValidationRoot } from "../validator/contract.ts";
import type { QName } from "../xml/names.ts";
import {
  type CompactDescriptor,
  expandDescriptor,
} from "./compact-descriptor.ts";
import type { Adapter, Entry } from "./data.ts";
import type { Descriptor } from "./descriptor.ts";
import { checkVersion, Model } from "./model.ts";
import { show } from "./objects.ts";
import type { ClassBinding } from "./plans.ts";

/**
 * A global element whose values have the type `Value`. It is "bare" because it
 * does not implement Standard Schema.
 */
export interface BareElementDescriptor<
  Value = unknown,
  Name extends string = string,
> extends QName {
  /** Tells the kinds of handle apart. */
  readonly kind: "element";
  /** The `name` of its entries. */
  readonly name: Name;
  /** Never set: `ValueOf` reads its type. */
  readonly $value?: Value;
}

/**
 * A type, for reading and writing where no global element has it. It is "bare"
 * because it does not implement Standard Schema.
 */
export interface BareTypeDescriptor<Value = unknown> {
  /** Tells the kinds of handle apart. */
  readonly kind: "type";
  /** Its key in `types` and in `factories`. */
  readonly name: string;
  /** Never set: `ValueOf` reads its type. */
  readonly $value?: Value;
}

/** A whole schema set. `Root` is the type of any of its documents. */
export interface Context<Root = unknown, Instance = never> {
  /** Tells the kinds of handle apart. */
  readonly kind: "context";
  /** Never set: `ValueOf` reads its type. */
  readonly $value?: Root;
  /** Never set: the instances of decorated classes that marshal also takes. */
  readonly $instance?: Instance;
}

/** What a document is read or written as. */
export type Target<Value = unknown, Instance = unknown> =
  | BareElementDescriptor<Value>
  | BareTypeDescriptor<Value>
  | Context<Value, Instance>;

/** The type that unmarshal gives for a target. */
export type ValueOf<Of extends Target> = Required<Of>["$value"];

/** The `{ name, value }` of an element descriptor, or of each in a union. */
export type EntryOf<Element> = Element extends BareElementDescriptor
  ? Entry<Element["name"], ValueOf<Element>>
  : never;

/**
 * The class behind every `Target`. The public interfaces hide its model and
 * index.
 */
export class Handle {
  readonly #model: Model;
  readonly #index: number;

  constructor(
    model: Model,
    readonly kind: Target["kind"],
    index = 0,
    readonly name = "",
    readonly namespace = "",
    readonly localName = "",
  ) {
    this.#model = model;
    this.#index = index;
  }

  static of(target: unknown): Handle {
    if (target instanceof Handle) return target;
    throw new TypeError(
      "Expected `context`, or a member of `elements` or `types`, from " +
        `generated code that imports this runtime, but got ${show(target)}.`,
    );
  }

  get model(): Model {
    return this.#model;
  }

  /** The index of its element or type in the grammar. */
  get index(): number {
    return this.#index;
  }

  get root(): ValidationRoot | undefined {
    if (this.kind === "context") return undefined;
    return this.kind === "type"
      ? { type: this.index }
      : { element: this.index };
  }
}

/**
 * Called by generated code, with the JSON text of its descriptor: the compiled
 * schemas, and how their types map to properties.
 */
export function loadContext<Root>(
  descriptor: string,
  adapters: readonly Adapter<unknown>[] = [],
): Context<Root> {
  const stored: Descriptor | CompactDescriptor = JSON.parse(descriptor);
  checkVersion(stored.version);
  const whole = "compact" in stored ? expandDescriptor(stored) : stored;
  return defineContext(whole, { adapters });
}

interface ContextOptions {
  readonly adapters?: readonly Adapter<unknown>[];
  /** The class that is bound to each type, by the type's key. */
  readonly classes?: Readonly<Record<string, ClassBinding>>;
}

export function defineContext<Root>(
  descriptor: Descriptor,
  { adapters, classes = {} }: ContextOptions = {},
): Context<Root> {
  const byKey = new Map(Object.entries(classes));
  const model = new Model(descriptor, adapters, byKey);
  return new Handle(model, "context") as Context<Root>;
}
