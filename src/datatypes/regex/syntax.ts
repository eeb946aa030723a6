/** The tree of a pattern (Datatypes, appendix F). */
export type RegexExpression =
  | CharacterSet
  | RegexSequence
  | RegexChoice
  | RegexRepeat;

export interface CharacterSet {
  readonly kind: "set";
  /** A RegExp atom, for the `u` flag, that matches one character in at most one way. */
  readonly source: string;
  /** The character, when the set is written as just one. */
  readonly only?: number;
}

export interface RegexSequence {
  readonly kind: "sequence";
  readonly parts: readonly RegexExpression[];
}

export interface RegexChoice {
  readonly kind: "choice";
  readonly parts: readonly RegexExpression[];
}

export interface RegexRepeat {
  readonly kind: "repeat";
  readonly body: RegexExpression;
  readonly min: number;
  /** `Infinity` for no limit. */
  readonly max: number;
}

export function matchesEmpty(expression: RegexExpression): boolean {
  switch (expression.kind) {
    case "set":
      return false;
    case "sequence":
      return expression.parts.every(matchesEmpty);
    case "choice":
      return expression.parts.some(matchesEmpty);
    case "repeat":
      return expression.min === 0 || matchesEmpty(expression.body);
  }
}

export function membershipOf(set: CharacterSet): (code: number) => boolean {
  if (set.only !== undefined) return (code) => code === set.only;
  const regExp = new RegExp(set.source, "u");
  return (code) => regExp.test(String.fromCodePoint(code));
}
