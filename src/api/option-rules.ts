// Rules that check the shape of a config or of a call's options. A config is
// checked at every start, even when there is nothing to do, so these few
// functions stand in for a library that would take time to load.

export type KeyPath = readonly (string | number)[];

/**
 * What is wrong at one place in a config or in the options of a call: a key
 * that is not among the `known` ones, a value that is not what was `expected`,
 * or any other `problem`.
 */
export type OptionFault =
  & { readonly path: KeyPath }
  & (
    | { readonly known: readonly string[] }
    | {
      readonly expected: string;
      readonly found: unknown;
      readonly choices?: readonly string[];
    }
    | { readonly problem: string; readonly hint?: string }
  );

export interface OptionRule {
  readonly expected: string;
  readonly choices?: readonly string[];
  /** Whether the value is of the right sort. */
  fits(value: unknown): boolean;
  /** The faults within a value that fits. */
  within?(value: never, path: KeyPath): OptionFault[];
}

/** A rule for each key of a type, so that a new option cannot go unchecked. */
export type OptionRules<Type> = { readonly [Key in keyof Type]-?: OptionRule };

type ObjectMembers = Readonly<Record<string, unknown>>;

export function faultsOf(
  rule: OptionRule,
  value: unknown,
  path: KeyPath,
): OptionFault[] {
  if (rule.fits(value)) return rule.within?.(value as never, path) ?? [];
  const { expected, choices } = rule;
  return [{ path, expected, found: value, choices }];
}

export const trueOrFalse: OptionRule = {
  expected: "true or false",
  fits: (value) => typeof value === "boolean",
};

export const text: OptionRule = {
  expected: "a string",
  fits: (value) => typeof value === "string",
};

export const anyFunction: OptionRule = {
  expected: "a function",
  fits: (value) => typeof value === "function",
};

export const nonEmptyString: OptionRule = matching(
  /^[^\0]+$/,
  "a string that is not empty",
);

export const nonEmptyStrings: OptionRule = listOf(nonEmptyString);

export const innerPath: OptionRule = matching(
  /^(?![\\/]|.*[:\0]|(.*[\\/])?\.\.([\\/]|$))./,
  'a relative path without ".."',
);

export function matching(pattern: RegExp, expected: string): OptionRule {
  return {
    expected,
    fits: (value) => typeof value === "string" && pattern.test(value),
  };
}

export function wholeNumber(least: number): OptionRule {
  return {
    expected: `a whole number from ${least}`,
    fits: (value) =>
      typeof value === "number" && value >= least &&
      Math.floor(value) === value,
  };
}

export function oneOf(...choices: string[]): OptionRule {
  return {
    expected: choices.map((choice) => `"${choice}"`).join(" or "),
    choices,
    fits: (value) => choices.includes(value as string),
  };
}

export function listOf(item: OptionRule): OptionRule {
  return {
    expected: "a list",
    fits: Array.isArray,
    within: (items: unknown[], path) =>
      [...items].flatMap((each, i) => faultsOf(item, each, [...path, i])),
  };
}

export function recordOf(member: OptionRule): OptionRule {
  return {
    expected: "an object",
    fits: isObject,
    within: (members: ObjectMembers, path) =>
      Object.entries(members).flatMap(([key, each]) =>
        faultsOf(member, each, [...path, key])
      ),
  };
}

/** The first of the rules that the value fits decides. */
export function either(expected: string, ...rules: OptionRule[]): OptionRule {
  return {
    expected,
    choices: rules.flatMap(({ choices }) => choices ?? []),
    fits: (value) => rules.some((rule) => rule.fits(value)),
    within: (value, path) =>
      faultsOf(rules.find((rule) => rule.fits(value))!, value, path),
  };
}

/**
 * An object with no keys but these. A key whose value is undefined counts as
 * absent.
 */
export function shape<Type>(
  rules: OptionRules<Type>,
  ...required: (keyof Type & string)[]
): OptionRule {
  const table: Readonly<Record<string, OptionRule>> = rules;
  return {
    expected: "an object",
    fits: isObject,
    within(members: ObjectMembers, path) {
      const given = Object.keys(members)
        .filter((key) => members[key] !== undefined);
      return [...new Set([...given, ...required])].flatMap((key) =>
        Object.hasOwn(table, key)
          ? faultsOf(table[key], members[key], [...path, key])
          : { path: [...path, key], known: Object.keys(table) }
      );
    },
  };
}

/** Narrows a rule to objects for which `test` holds. */
export function when(
  test: (members: ObjectMembers) => boolean,
  rule?: OptionRule,
): OptionRule {
  return {
    expected: "an object",
    ...rule,
    fits: (value) => isObject(value) && test(value),
  };
}

function isObject(value: unknown): value is ObjectMembers {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
