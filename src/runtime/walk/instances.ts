/**
 * Prepares objects for marshalling: runs their `beforeMarshal` hooks, and
 * copies class instances into plain data. A type's `class` is the user's class
 * that is bound to it, if there is one.
 */
import type { Model } from "../model.ts";
import type { TypePlan } from "../plans.ts";
import { type Data, isData, isOpaque, isPlain, reasonOf } from "../objects.ts";
import type { ValidateOptions } from "./options.ts";
import type { WalkStack } from "./trail.ts";

/** The properties that any object may have. */
export const RESERVED_PROPERTIES: ReadonlySet<string> = new Set([
  "$type",
  "$nil",
  "$xmlns",
  "$markup",
  "$order",
  "$alternative",
  "$schemaLocation",
  "$noNamespaceSchemaLocation",
]);

/**
 * The data that each object was turned into, kept so that hooks run once when a
 * value is walked twice.
 */
export type Prepared = Map<object, Data>;

export class InstanceReader {
  readonly #beforeMarshal: ValidateOptions["beforeMarshal"];

  constructor(
    private readonly model: Model,
    private readonly trail: WalkStack,
    options: ValidateOptions,
    private readonly prepared: Prepared | undefined,
  ) {
    this.#beforeMarshal = options.beforeMarshal;
  }

  /** Undefined for an object that cannot be read by its properties. */
  dataOf(value: Data, declared: TypePlan): Data | undefined {
    if (!this.#beforeMarshal && !declared.class && isPlain(value)) return value;
    const data = this.prepared?.get(value) ?? this.#prepare(value, declared);
    if (data) this.prepared?.set(value, data);
    return data;
  }

  #prepare(original: Data, declared: TypePlan): Data | undefined {
    const own = original.beforeMarshal;
    if (typeof own === "function") own.call(original);
    const { key } = this.#typeOf(original, declared);
    const replacement = this.#beforeMarshal?.(original, key);
    const value = isData(replacement) ? replacement : original;
    const type = this.#typeOf(value, declared);
    if (!type.class && isPlain(value)) return value;
    if (!type.class && isOpaque(value)) return undefined;
    const data = this.#copy(value, type);
    if (type !== declared) data.$type ??= type.tag ?? type.key;
    return data;
  }

  #typeOf(value: Data, declared: TypePlan): TypePlan {
    const { model } = this;
    const tagged = model.tags.get(value.$type as string);
    if (tagged !== undefined) return model.type(tagged);
    const isDeclared =
      Object.getPrototypeOf(value) === declared.class?.prototype;
    return !isDeclared && model.typeOfInstance(value) || declared;
  }

  /**
   * Copies the type's properties by name, since an instance may have getters, and
   * fields that the schema does not know.
   */
  #copy(value: Data, type: TypePlan): Data {
    const data: Data = isPlain(value) ? { ...value } : {};
    const order = type.unordered ? Object.keys(value) : [];
    for (const name of order) if (type.byName.has(name)) data[name] = undefined;
    for (const name of RESERVED_PROPERTIES) {
      if (value[name] !== undefined) data[name] = value[name];
    }
    for (const property of type.properties) {
      const { name, element } = property;
      // The fields of a nil instance still hold what their initialisers gave them.
      const isContent = !property.attribute &&
        property !== type.otherAttributes;
      if (isContent && value.$nil === true && !isPlain(value)) continue;
      const held = value[name];
      const isAbsent = held === undefined ||
        held === null && type.class && !element?.nillable &&
          !type.class.properties?.[name]?.writesNull;
      data[name] = isAbsent ? undefined : this.#convert(held, name, type);
    }
    return data;
  }

  #convert(value: unknown, name: string, type: TypePlan): unknown {
    const converters = type.class?.properties;
    if (!converters || !Object.hasOwn(converters, name)) return value;
    try {
      return converters[name].write(value);
    } catch (thrown) {
      this.trail.fault("adapter-failed", reasonOf(thrown), `.${name}`);
    }
  }
}
