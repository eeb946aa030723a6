// A config is checked at every start, also when there is nothing to do, so the
// checks are these few functions and not a library that would have to be loaded.

export type KeyPath = readonly (string | number)[];

/** What is wrong at one place in a config or in the options of a call. */
export type Fault =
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

export interface Rule {
  readonly expected: string;
  readonly choices?: readonly string[];
  /** Whether the value is of the right sort. */
  fits(value: unknown): boolean;
  /** The faults within a value that fits. */
  within?(value: never, path: KeyPath): Fault[];
}

/** A rule for each key of a type, so that a new option cannot go unchecked. */
export type Rules<Type> = { readonly [Key in keyof Type]-?: Rule };

type Members = Readonly<Record<string, unknown>>;

export function faultsOf(rule: Rule, value: unknown, path: KeyPath): Fault[] {
  if (rule.fits(value)) return rule.within?.(value as never, path) ?? [];
  const { expected, choices } = rule;
  return [{ path, expected, found: value, choices }];
}

export const flag: Rule = {
  expected: "true or false",
  fits: (value) => typeof value === "boolean",
};

export const text: Rule = {
  expected: "a string",
  fits: (value) => typeof value === "string",
};

export const code: Rule = {
  expected: "a function",
  fits: (value) => typeof value === "function",
};

export const word: Rule = matching(/^[^\0]+$/, "a string that is not empty");

export const words: Rule = listOf(word);

export const innerPath: Rule = matching(
  /^(?![\\/]|.*[:\0]|(.*[\\/])?\.\.([\\/]|$))./,
  'a relative path without ".."',
);

export function matching(pattern: RegExp, expected: string): Rule {
  return {
    expected,
    fits: (value) => typeof value === "string" && pattern.test(value),
  };
}

export function wholeNumber(least: number): Rule {
  return {
    expected: `a whole number from ${least}`,
    fits: (value) =>
      typeof value === "number" && value >= least &&
      Math.floor(value) === value,
  };
}

export function oneOf(...choices: string[]): Rule {
  return {
    expected: choices.map((choice) => `"${choice}"`).join(" or "),
    choices,
    fits: (value) => choices.includes(value as string),
  };
}

export function listOf(item: Rule): Rule {
  return {
    expected: "a list",
    fits: Array.isArray,
    within: (items: unknown[], path) =>
      [...items].flatMap((each, i) => faultsOf(item, each, [...path, i])),
  };
}

export function recordOf(member: Rule): Rule {
  return {
    expected: "an object",
    fits: isObject,
    within: (members: Members, path) =>
      Object.entries(members).flatMap(([key, each]) =>
        faultsOf(member, each, [...path, key])
      ),
  };
}

/** The first of the rules that the value fits decides. */
export function either(expected: string, ...rules: Rule[]): Rule {
  return {
    expected,
    choices: rules.flatMap(({ choices }) => choices ?? []),
    fits: (value) => rules.some((rule) => rule.fits(value)),
    within: (value, path) =>
      faultsOf(rules.find((rule) => rule.fits(value))!, value, path),
  };
}

/** An object with no keys but these. A key whose value is undefined is absent. */
export function shape<Type>(
  rules: Rules<Type>,
  ...required: (keyof Type & string)[]
): Rule {
  const table: Readonly<Record<string, Rule>> = rules;
  return {
    expected: "an object",
    fits: isObject,
    within(members: Members, path) {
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
export function when(test: (members: Members) => boolean, rule?: Rule): Rule {
  return {
    expected: "an object",
    ...rule,
    fits: (value) => isObject(value) && test(value),
  };
}

function isObject(value: unknown): value is Members {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
