/**
 * An option is declared once, in an {@link OptionTable} over the interface that
 * documents it. That declaration drives the checks of a config and of a call,
 * the flags and their help, the import of a Maven POM, and two more things:
 *
 * The "stamp" is the record of a build step's inputs and options, by which the
 * next build knows whether the step is up to date. With `external`, a step runs
 * the original Java tool in place of ours, and its options become arguments.
 */
import { fail } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import {
  nonEmptyString,
  nonEmptyStrings,
  oneOf,
  type OptionRule,
  type OptionRules,
  trueOrFalse,
  wholeNumber,
} from "../option-rules.ts";

export interface Option<Value> {
  /** Checks the option's value at run time. */
  readonly rule: OptionRule;
  /** The value that means the same as leaving the option out. */
  readonly default?: Value;
  readonly flags?: readonly OptionFlag<Value>[];
  /**
   * The arguments that give the Java tool this value; undefined when it has no
   * way to take it. By default they are the option's flag with one dash.
   */
  external?(value: Value): readonly string[] | undefined;
  /**
   * The parameters of the Maven plugins that mean the same. `!name` marks one
   * that means the opposite.
   */
  readonly maven?: Readonly<Partial<Record<MavenPlugin, readonly string[]>>>;
  /**
   * False for an option that is left out of the stamp, either because the stamp
   * records its effect instead (such as the files that it names) or because it
   * does not affect the result. The generator or validator is not given such an
   * option.
   */
  readonly isStamped?: false;
}

/**
 * jaxb2-maven-plugin, jaxb-maven-plugin and cxf-xjc-plugin, by their makers.
 */
export type MavenPlugin = "mojohaus" | "highsource" | "cxf";

export interface OptionFlag<Value> {
  /**
   * With their dashes. `jaxb xjc` and `jaxb schemagen` take each of them, and
   * the other commands those with two dashes.
   */
  readonly names: readonly string[];
  /** One letter, for the commands whose flags have two dashes. */
  readonly short?: string;
  /** Its line in the help. */
  readonly meaning: string;
  /** The name of its value in the help. A flag with none is a switch. */
  readonly value?: string;
  /** The option's value after this flag. Throws a DiagnosticError. */
  read(text: string, earlier: Value | undefined): Value;
}

/** A declaration for each key of a type, so that a missing one does not compile. */
export type OptionTable<Type> = {
  readonly [Key in keyof Type]-?: Option<NonNullable<Type[Key]>>;
};

export type AnyOptionTable = Readonly<Record<string, Option<unknown>>>;

/** The type that a table declares. */
export type ValuesOf<Table> = {
  readonly [Key in keyof Table]: Table[Key] extends Option<infer Value> ? Value
    : never;
};

/**
 * The argument of `toggle`, `string` and the other functions that make an
 * option. `flag` lists the flag's names, separated by spaces.
 */
export interface OptionDeclaration<Value>
  extends Partial<Omit<Option<Value>, "flags">> {
  readonly flag?: string;
  readonly short?: string;
  readonly meaning?: string;
  readonly value?: string;
}

/**
 * A boolean option, false unless it declares another default. Its flag sets the
 * opposite of the default.
 */
export function toggle(
  declared: OptionDeclaration<boolean> = {},
): Option<boolean> {
  return option(
    { rule: trueOrFalse, default: false, ...declared },
    () => !declared.default,
  );
}

export function string(
  declared: OptionDeclaration<string> = {},
): Option<string> {
  return option(
    { rule: nonEmptyString, value: "name", ...declared },
    (text) => text,
  );
}

export function choice<const Choice extends string>(
  choices: readonly Choice[],
  declared: OptionDeclaration<NoInfer<Choice>> = {},
): Option<Choice> {
  return option<Choice>(
    { rule: oneOf(...choices), value: "name", ...declared },
    (text, name) =>
      choices.find((each) => each === text) ?? refuseFlag(
        `${name} is one of ${choices.join(", ")}, not "${text}"`,
        didYouMean(text, choices),
      ),
  );
}

/** A whole number from 1. */
export function count(
  declared: OptionDeclaration<number> = {},
): Option<number> {
  return option(
    { rule: wholeNumber(1), value: "count", ...declared },
    (text, name) =>
      /^[1-9]\d*$/.test(text)
        ? Number(text)
        : refuseFlag(`${name} is a whole number from 1, not "${text}"`),
  );
}

/**
 * An option that is a list of strings. Each use of its flag adds one, or all
 * those that `split` finds in the flag's value.
 */
export function list(
  declared: OptionDeclaration<readonly string[]> = {},
  split: (text: string) => string[] = (text) => [text],
): Option<readonly string[]> {
  return option<readonly string[]>(
    { rule: nonEmptyStrings, value: "name", ...declared },
    (text, _, earlier = []) => [...earlier, ...split(text)],
  );
}

/**
 * An option that lists files, folders, globs and URLs. It is not stamped, since
 * the stamp records the files that it leads to.
 */
export function inputs(
  declared: OptionDeclaration<readonly string[]> = {},
): Option<readonly string[]> {
  return list({ value: "path", isStamped: false, ...declared });
}

/**
 * The `external` of an option that we carry out ourselves, so that the Java
 * tool gets no argument for it.
 */
export function noArguments(): readonly string[] {
  return [];
}

export function option<Value>(
  declared: OptionDeclaration<Value> & { readonly rule: OptionRule },
  read: (text: string, flag: string, earlier: Value | undefined) => Value,
): Option<Value> {
  const { flag, short, meaning = "", value, ...rest } = declared;
  if (flag === undefined) return rest;
  const names = flag.split(" ");
  const own: OptionFlag<Value> = {
    names,
    short,
    meaning,
    value,
    read: (text, earlier) => read(text, names[names.length - 1], earlier),
  };
  return { ...rest, flags: [own] };
}

export function rulesOf<Type>(table: OptionTable<Type>): OptionRules<Type> {
  const entries = Object.entries(table as AnyOptionTable);
  return Object.fromEntries(
    entries.map(([key, { rule }]) => [key, rule]),
  ) as OptionRules<Type>;
}

/** Each flag of a table, with the key of its option. */
export function flagsOf(
  table: AnyOptionTable,
): (OptionFlag<unknown> & { readonly key: string })[] {
  return Object.entries(table).flatMap(([key, { flags = [] }]) =>
    flags.map((flag) => ({ ...flag, key }))
  );
}

export function refuseFlag(message: string, hint?: string): never {
  fail("bad-flag", message, undefined, hint ? { hint } : undefined);
}
