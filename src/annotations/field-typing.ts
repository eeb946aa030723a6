/** Types that make the compiler check a decorator against its field's type. */
import type { ValueOfType } from "./value-types.ts";

/**
 * The context of a public field, accessor or getter of the type `Field`.
 *
 * @internal
 */
export interface MemberContext<Field> {
  /** Methods and setters are not mapped. */
  readonly kind: "field" | "accessor" | "getter";
  /** The name of the property. */
  readonly name: string;
  /** Static members are not mapped, since instances hold the values. */
  readonly static: false;
  /** Private members are not mapped, since the runtime cannot reach them. */
  readonly private: false;
  /** The compiler infers `Field` from this getter. */
  readonly access: { get(instance: never): Field };
}

/**
 * Is `unknown` when a field can hold all that unmarshal gives, and nothing that
 * marshal would refuse. It may always be optional, `null` or `readonly`.
 *
 * @internal
 */
export type Agreement<Field, Value> = [Value, NonNullable<Field>] extends
  [Field, Value extends (infer Item)[] ? readonly Item[] : Value] ? unknown
  : { "the decorator needs a field of the type": Value };

/** A decorator for a field of the type `Value`. */
export type XmlFieldDecorator<Value> = <Field>(
  target: unknown,
  context: MemberContext<Field> & Agreement<Field, Value>,
) => void;

/** A decorator that goes beside another on an array. */
export type XmlArrayDecorator = (
  target: unknown,
  context: MemberContext<readonly unknown[] | null | undefined>,
) => void;

/**
 * An array of `Value` if `Repeated` is true.
 *
 * @internal
 */
export type Repeat<Value, Repeated> = Repeated extends true ? Value[] : Value;

/**
 * The values of an element with these options.
 *
 * @internal
 */
export type ValueOfAlternative<Options> = Options extends unknown ?
    | (Options extends { type: infer Type } ? ValueOfType<Type> : string)
    | (Options extends { nillable: true } ? null : never)
  : never;
