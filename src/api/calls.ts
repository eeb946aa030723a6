// Checks the arguments of the package's functions at run time, since a caller
// in plain JavaScript has no compiler to do it.
import {
  type Diagnostic,
  DiagnosticError,
  error,
} from "../diagnostics/diagnostic.ts";
import type { Resolver } from "../io/source.ts";
import { wordingOf } from "./fault-wording.ts";
import {
  anyFunction,
  either,
  faultsOf,
  listOf,
  matching,
  nonEmptyString,
  nonEmptyStrings,
  type OptionRule,
  type OptionRules,
  when,
} from "./option-rules.ts";
import { rulesOf } from "./options/option.ts";
import { SCHEMA_SETTINGS, type SchemaOptions } from "./options/schemas.ts";

const content: OptionRule = {
  expected: "text, a Uint8Array or a stream",
  fits: (value) =>
    ["getReader", Symbol.asyncIterator, Symbol.iterator].some((method) =>
      method in Object(value)
    ),
};

/** The rule for a `Source`: a path, a URL, or a document in memory. */
export const source: OptionRule = either(
  "a path, a URL or { systemId, content }",
  // A string that starts with "<" is refused: the caller has passed a
  // document's text in place of its path.
  matching(/^(?!\s*<)[^\0]+$/, "a path"),
  when((value) => value instanceof URL),
  when((value) => "content" in value || "systemId" in value, {
    expected: "an object",
    fits: () => true,
    within: (members: Record<string, unknown>, path) => [
      ...faultsOf(nonEmptyString, members.systemId, [...path, "systemId"]),
      ...faultsOf(content, members.content, [...path, "content"]),
    ],
  }),
);
export const sources: OptionRule = listOf(source);

export const SCHEMA_RULES: OptionRules<SchemaOptions> = {
  ...rulesOf(SCHEMA_SETTINGS),
  catalogs: sources,
  resolver: anyFunction,
  classpath: nonEmptyStrings,
};

/**
 * An error for each way in which the arguments of a call depart from their
 * rules. `callee` is the function's name, and both records are keyed by the
 * names of its parameters.
 */
export function checkCall<Name extends string>(
  callee: string,
  rules: Readonly<Record<Name, OptionRule>>,
  values: Readonly<Record<Name, unknown>>,
): Diagnostic[] {
  return (Object.keys(rules) as Name[])
    .flatMap((name) => faultsOf(rules[name], values[name], [name]))
    .map((fault) => {
      const isOption = fault.path[0] === "options" && fault.path.length > 1;
      const path = fault.path.slice(isOption ? 1 : 0);
      const { message, hint } = wordingOf({ ...fault, path });
      return error(
        "bad-argument",
        `In ${callee}(): ${message}`,
        undefined,
        hint ? { hint } : {},
      );
    });
}

/** The same resolver, with each of its answers checked. */
export function checkedResolver(resolver?: Resolver): Resolver | undefined {
  if (!resolver) return undefined;
  return async (reference) => {
    const result = await resolver(reference);
    const faults = result
      ? checkCall("resolver", { result: source }, { result })
      : [];
    if (faults.length > 0) throw new DiagnosticError(faults);
    return result;
  };
}
