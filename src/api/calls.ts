// The arguments of the package's functions, for callers whom no compiler checks.
import {
  type Diagnostic,
  DiagnosticError,
  error,
} from "../diagnostics/diagnostic.ts";
import type { Resolver } from "../io/source.ts";
import { wordingOf } from "./fault-wording.ts";
import {
  code,
  either,
  faultsOf,
  flag,
  listOf,
  matching,
  oneOf,
  type Rule,
  type Rules,
  shape,
  when,
  word,
} from "./rules.ts";
import type { SchemagenOptions } from "./schemagen.ts";
import {
  SCHEMAGEN_SETTINGS,
  VALIDATION_SETTINGS,
  XJC_SETTINGS,
} from "./settings.ts";
import type { LoadOptions, ValidationOptions } from "./validation-options.ts";
import type { XjcOptions } from "./xjc-options.ts";

const content: Rule = {
  expected: "text, a Uint8Array or a stream",
  fits: (value) =>
    ["getReader", Symbol.asyncIterator, Symbol.iterator].some((method) =>
      method in Object(value)
    ),
};

const source = either(
  "a path, a URL or { systemId, content }",
  // Text that starts as XML does is a document, given in place of its name.
  matching(/^(?!\s*<)[^\0]+$/, "a path"),
  when((value) => value instanceof URL),
  when((value) => "content" in value || "systemId" in value, {
    expected: "an object",
    fits: () => true,
    within: (members: Record<string, unknown>, path) => [
      ...faultsOf(word, members.systemId, [...path, "systemId"]),
      ...faultsOf(content, members.content, [...path, "content"]),
    ],
  }),
);
const sources = listOf(source);

const LOADING: Rules<LoadOptions> = {
  catalogs: sources,
  resolver: code,
  laxSchemaValidation: flag,
};

/** For each function, a rule for each of its parameters. */
export const PARAMETERS = {
  loadSchemas: { sources, options: shape(LOADING) },
  validateXml: {
    document: source,
    options: shape<ValidationOptions>({
      ...VALIDATION_SETTINGS,
      resolver: code,
    }),
  },
  xjc: {
    options: shape<XjcOptions>({
      ...XJC_SETTINGS,
      ...LOADING,
      sources,
      sourceType: oneOf("xmlschema", "wsdl"),
      xjbSources: sources,
      episodes: sources,
      outputDirectory: word,
      onDiagnostic: code,
    }, "sources"),
  },
  schemagen: {
    options: shape<SchemagenOptions>(
      { ...SCHEMAGEN_SETTINGS, sources },
      "sources",
    ),
  },
};

/** An error for each way in which the arguments of a call depart from their rules. */
export function checkCall<Name extends string>(
  callee: string,
  rules: Readonly<Record<Name, Rule>>,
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
export function checkedResolver(resolver: Resolver): Resolver {
  return async (reference) => {
    const result = await resolver(reference);
    const faults = result
      ? checkCall("resolver", { result: source }, { result })
      : [];
    if (faults.length > 0) throw new DiagnosticError(faults);
    return result;
  };
}
