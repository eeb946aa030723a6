/** The value of a constant expression (JLS §15.29). A `number` is a `double`. */
export type Constant = string | boolean | number | Integral;

export interface Integral {
  readonly type: "char" | "int" | "long";
  readonly value: bigint;
}
