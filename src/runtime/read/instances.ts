/**
 * Turns the data that was read into the user's own objects, and runs their
 * hooks. An object comes from the option `factories`, or from `type.class`, the
 * user's class that is bound to a schema type.
 */
import { didYouMean } from "../../diagnostics/nearest.ts";
import type { Model } from "../model.ts";
import type { TypePlan } from "../plans.ts";
import { type Data, isData, setOwn, show } from "../objects.ts";
import type { Factory, UnmarshalOptions } from "./options.ts";

export class Instances {
  readonly #factories: ReadonlyMap<string, Factory>;
  readonly #afterUnmarshal: UnmarshalOptions["afterUnmarshal"];

  private constructor(model: Model, options: UnmarshalOptions) {
    this.#factories = new Map(Object.entries(options.factories ?? {}));
    this.#afterUnmarshal = options.afterUnmarshal;
    for (const [key, factory] of this.#factories) {
      checkFactory(key, factory, model);
    }
  }

  /** Undefined when values stay plain data and nothing watches them. */
  static of(model: Model, options: UnmarshalOptions): Instances | undefined {
    const needed = options.factories || options.afterUnmarshal ||
      model.classes.size > 0;
    return needed ? new Instances(model, options) : undefined;
  }

  /** An empty object for the type. Undefined if its values stay plain data. */
  create(type: TypePlan): object | undefined {
    const factory = this.#factories.get(type.key);
    if (!factory) return type.class?.create();
    if (typeof factory !== "function") return Object.create(factory);
    const made = isClass(factory)
      ? Reflect.construct(factory, [])
      : Reflect.apply(factory, undefined, []);
    if (isData(made)) return made;
    throw new TypeError(
      `The factory for ${type.key} must return an object, but returned ${
        show(made)
      }.`,
    );
  }

  /** `refuse` is told of a property that its converter did not take. */
  fill(
    instance: object,
    data: Data,
    type: TypePlan,
    refuse: (property: string, thrown: unknown) => void,
  ): void {
    const converters = type.class?.properties;
    for (const name in data) {
      // A bound class implies its type, so `$type` is dropped. Other extra
      // properties are not enumerable, so that they do not affect comparing
      // instances.
      if (type.class && !type.byName.has(name)) {
        if (name !== "$type") setOwn(instance, name, data[name], false);
      } else if (converters && Object.hasOwn(converters, name)) {
        try {
          (instance as Data)[name] = converters[name].read(data[name]);
        } catch (thrown) {
          refuse(name, thrown);
        }
      } else (instance as Data)[name] = data[name];
    }
  }

  finish(value: object, type: TypePlan, parent: object | undefined): void {
    const { afterUnmarshal } = value as Data;
    if (typeof afterUnmarshal === "function") {
      afterUnmarshal.call(value, parent);
    }
    this.#afterUnmarshal?.(value, type.key, parent);
  }
}

function checkFactory(key: string, factory: unknown, { keys }: Model): void {
  if (!keys.has(key)) {
    const hint = didYouMean(key, keys.keys()) ?? "";
    throw new TypeError(
      `factories names "${key}", which is no key of the generated \`types\`. ${hint}`
        .trim(),
    );
  }
  if (typeof factory === "function" || isData(factory)) return;
  throw new TypeError(
    `The factory for ${key} must be a class, a function or a prototype, but is ${
      show(factory)
    }.`,
  );
}

/** Only a class has a `prototype` that cannot be assigned. */
function isClass(factory: object): boolean {
  return Object.getOwnPropertyDescriptor(factory, "prototype")?.writable ===
    false;
}
