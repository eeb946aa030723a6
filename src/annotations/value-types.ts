/** What the `type` of a decorator can be, and the values that each stands for. */
import type { BuiltinValues } from "./value-kinds.ts";

/** A decorated class. Unmarshal calls its constructor with no arguments. */
export type XmlClass<Instance = object> = abstract new () => Instance;

/**
 * A class, or a function that gives one which is declared further down.
 *
 * @internal
 */
export type ClassReference<Instance = object> =
  | XmlClass<Instance>
  | (() => XmlClass<Instance>);

/** The name of a built-in type, a class, an enumeration or an adapter. */
export type ValueType =
  | keyof BuiltinValues
  | ClassReference
  | Enumeration<string | number>
  | Adaptation<unknown>;

/**
 * The TypeScript type of the values of a {@link ValueType}.
 *
 * @internal
 */
export type ValueOfType<Type> = Type extends keyof BuiltinValues
  ? BuiltinValues[Type]
  : Type extends ClassReference<infer Instance> ? Instance
  : Type extends Enumeration<infer Value> ? Value
  : Type extends Adaptation<infer Value> ? Value
  : never;

/**
 * The name of an enumeration's simple type.
 *
 * @internal
 */
export interface EnumOptions {
  /** Without one, the type is anonymous. */
  readonly name?: string;
  /** Default: none. */
  readonly namespace?: string;
  /** The text of `xs:documentation`. */
  readonly documentation?: string;
}

/** What {@link XmlEnum} makes. */
export interface Enumeration<Value> extends EnumOptions {
  /** Tells the kinds of type apart. */
  readonly kind: "enum";
  /** In the order of the schema. */
  readonly values: readonly Value[];
}

/**
 * A simple type with these values: strings, or numbers as `xs:int`. It takes a
 * list or a TypeScript enum.
 */
export function XmlEnum<
  const Values extends
    | readonly (string | number)[]
    | Readonly<Record<string, string | number>>,
>(
  values: Values,
  options: EnumOptions = {},
): Enumeration<
  Values extends readonly (infer Value)[] ? Value : Values[keyof Values]
> {
  const entries = Object.entries(values);
  // A numeric enum also maps each number back to its name.
  const own = Array.isArray(values)
    ? entries
    : entries.filter(([key]) => Number.isNaN(Number(key)));
  return { ...options, kind: "enum", values: own.map(([, v]) => v as never) };
}

/**
 * The two directions of an adapter. What they throw becomes a diagnostic.
 *
 * @internal
 */
export interface AdapterOptions<Type, Value> {
  /** What stands in the XML and the schema. */
  readonly type: Type;
  /** From the XML's value to the field's. */
  unmarshal(value: ValueOfType<Type>): Value;
  /** From the field's value to the XML's. */
  marshal(value: Value): ValueOfType<Type>;
  /**
   * Whether a value belongs to this adapter. It is needed in `XmlElements`, to
   * pick the element to write.
   */
  accepts?(value: unknown): boolean;
}

/** What {@link XmlAdapter} makes. */
export interface Adaptation<Value> {
  /** Tells the kinds of type apart. */
  readonly kind: "adapter";
  /** What stands in the XML and the schema. */
  readonly type: ValueType;
  /** From the XML's value to the field's. */
  unmarshal(value: unknown): Value;
  /** From the field's value to the XML's. */
  marshal(value: Value): unknown;
  /** Whether a value belongs to this adapter. */
  accepts?(value: unknown): boolean;
}

/**
 * Makes a type whose values are your own, such as a `Date` or a `Map`, and are
 * written in XML as values of `adapter.type`.
 */
export function XmlAdapter<const Type extends ValueType, Value>(
  adapter: AdapterOptions<Type, Value>,
): Adaptation<Value> {
  return {
    kind: "adapter",
    type: adapter.type,
    unmarshal: (value) => adapter.unmarshal(value as ValueOfType<Type>),
    marshal: (value) => adapter.marshal(value),
    accepts: adapter.accepts?.bind(adapter),
  };
}
