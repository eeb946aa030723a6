/** The handles that generated code exports, and that say what to read or write. */
import type { Root } from "../validator/contract.ts";
import type { QName } from "../xml/names.ts";
import {
  type CompactDescriptor,
  expandDescriptor,
} from "./compact-descriptor.ts";
import type { Adapter, Entry } from "./data.ts";
import type { Descriptor } from "./descriptor.ts";
import { checkVersion, type ClassBinding, Model } from "./model.ts";
import { show } from "./objects.ts";
import { standardPropsOf, type StandardSchema } from "./standard-schema.ts";

/** A global element whose values have the type `Value`. */
export interface ElementDescriptor<
  Value = unknown,
  Name extends string = string,
> extends QName, StandardSchema<Value> {
  /** Tells the kinds of handle apart. */
  readonly kind: "element";
  /** The `name` of its entries. */
  readonly name: Name;
  /** Never set: `ValueOf` reads its type. */
  readonly $value?: Value;
}

/** A type, for reading and writing where no global element has it. */
export interface TypeDescriptor<Value = unknown> extends StandardSchema<Value> {
  /** Tells the kinds of handle apart. */
  readonly kind: "type";
  /** Its key in `types` and in `factories`. */
  readonly name: string;
  /** Never set: `ValueOf` reads its type. */
  readonly $value?: Value;
}

/** A whole schema set. `Root` is what stands for any of its documents. */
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
  | ElementDescriptor<Value>
  | TypeDescriptor<Value>
  | Context<Value, Instance>;

/** The type that unmarshal gives for a target. */
export type ValueOf<Of extends Target> = Required<Of>["$value"];

/** The `{ name, value }` of an element descriptor, or of each in a union. */
export type EntryOf<Element> = Element extends ElementDescriptor
  ? Entry<Element["name"], ValueOf<Element>>
  : never;

/** What a handle is inside. */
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

  /** Of its element or type, in the grammar. */
  get index(): number {
    return this.#index;
  }

  get "~standard"(): StandardSchema["~standard"] {
    return standardPropsOf(this);
  }

  get root(): Root | undefined {
    if (this.kind === "context") return undefined;
    return this.kind === "type"
      ? { type: this.index }
      : { element: this.index };
  }
}

/** Called by generated code, with the JSON text of its descriptor. */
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
  /** By the key of the type. */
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

/** Called by generated code: the global elements of one namespace, or of all. */
export function elementsOf<Elements = Record<string, ElementDescriptor>>(
  context: Context<unknown, unknown>,
  only?: string,
): Elements {
  const { model } = Handle.of(context);
  const { elements, namespaces } = model.grammar;
  const handles: Record<string, Handle> = {};
  for (const [key, index] of model.descriptor.elements) {
    const { name, ns = 0 } = elements[index];
    const namespace = namespaces[ns];
    if (only !== undefined && namespace !== only) continue;
    const entry = model.entryNameOf(index);
    handles[key] = new Handle(model, "element", index, entry, namespace, name);
  }
  return handles as Elements;
}

/** Called by generated code: the types of one namespace, or of all. */
export function typesOf<Types = Record<string, TypeDescriptor>>(
  context: Context<unknown, unknown>,
  only?: string,
): Types {
  const { model } = Handle.of(context);
  const { types, namespaces } = model.descriptor;
  const handles: Record<string, Handle> = {};
  types.forEach(({ key, ns = 0 }, index) => {
    if (key === undefined) return;
    if (only !== undefined && namespaces[ns].uri !== only) return;
    handles[key] = new Handle(model, "type", index, key);
  });
  return handles as Types;
}
