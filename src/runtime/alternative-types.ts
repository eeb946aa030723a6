/** The types that narrow a union of type alternatives by an attribute. */

/**
 * The characters of a text, as a union.
 *
 * @internal
 */
type CharactersOf<Text extends string, Found = never> = Text extends
  `${infer First}${infer Rest}` ? CharactersOf<Rest, Found | First>
  : Found;

/**
 * The characters at which `OtherThan` lets a text differ from the literals.
 *
 * @internal
 */
type Character = CharactersOf<
  "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 #+-./:_"
>;

/**
 * The first character of each text.
 *
 * @internal
 */
type FirstOf<Texts> = Texts extends `${infer First}${string}` ? First : never;

/**
 * What follows `First` in the texts that start with it.
 *
 * @internal
 */
type After<Texts, First extends string> = Texts extends `${First}${infer Rest}`
  ? Rest
  : never;

/**
 * Text that is none of the literals. TypeScript cannot subtract from `string`, so
 * this lists where a text can part from them: for "ab" it is "", "a", and all that
 * starts with anything but "a", with "a" and anything but "b", or with "ab" and more.
 */
export type OtherThan<Literals extends string, Start extends string = ""> =
  | ("" extends Literals ? never : Start)
  | `${Start}${Exclude<Character, FirstOf<Literals>>}${string}`
  | {
    [First in FirstOf<Literals>]: OtherThan<
      After<Literals, First>,
      `${Start}${First}`
    >;
  }[FirstOf<Literals>];

/** A value whose attribute has none of the literals that choose other alternatives. */
export type Otherwise<Value, Key extends string, Literals> = Value extends
  unknown ?
    & Value
    & {
      [Name in keyof Pick<Value, Key & keyof Value>]: string extends Value[Name]
        ? OtherThan<Literals & string>
        : Exclude<Value[Name], Literals>;
    }
  : never;
