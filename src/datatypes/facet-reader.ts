/** Reads the facets of one restriction, each by itself (Datatypes §4.1.5 and §4.3). */
import type { NamespaceScope } from "../xml/scope.ts";
import { primitiveOf } from "./builtins.ts";
import { checkerOf } from "./checker.ts";
import type {
  BoundFacet,
  CountFacet,
  Datatype,
  FacetName,
  ValueContext,
  ValueProblem,
  XPathTest,
  XsdVersion,
} from "./datatype.ts";
import { quote } from "./explain/wording.ts";
import {
  builtinOf,
  type FacetsDraft,
  facetsOf,
  itemOf,
  someAtomic,
} from "./properties.ts";
import { PatternError } from "./regex/cursor.ts";
import { parsePattern } from "./regex/parse.ts";
import { BOUND_FACETS } from "./rules.ts";
import { isInteger } from "./values/decimal.ts";
import { valueSpaceOf } from "./values/value-space.ts";
import { hasXsd11Space } from "./version.ts";
import { collapse } from "./white-space.ts";

/** A facet element as a schema writes it. */
export interface WrittenFacet {
  readonly name: string;
  readonly value: string;
  readonly fixed: boolean;
  readonly scope: NamespaceScope;
  /** The XPath test, if the facet is an assertion. */
  readonly test?: XPathTest;
}

export interface FacetFault {
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  /** Whether the facet still applies, so that a warning is enough. */
  readonly tolerated?: boolean;
}

const LENGTH_FACETS = ["length", "minLength", "maxLength"] as const;
const DIGIT_FACETS = ["totalDigits", "fractionDigits"] as const;

export class FacetReader {
  /** The facets of this step of restriction that were read without a fault. */
  readonly step: FacetsDraft = {};
  readonly #applicable: readonly FacetName[];
  readonly #needsScope: boolean;
  readonly #seen = new Set<string>();
  /** The step's patterns. Undefined once one of them has failed to parse. */
  #patterns: string[] | undefined = [];
  /** The enumerated values, normalised. */
  readonly #values: string[] = [];
  /** The same with their prefixes resolved, for QName and NOTATION values. */
  readonly #keys: string[] = [];

  constructor(
    private readonly base: Datatype,
    private readonly notations: ValueContext["notations"],
    private readonly version: XsdVersion,
  ) {
    this.#applicable = version === "1.1"
      ? [...applicableFacets(base), ...addedFacets(base)]
      : applicableFacets(base);
    this.#needsScope = someAtomic(
      base,
      (builtin) => builtin === "QName" || builtin === "NOTATION",
    );
  }

  read(written: WrittenFacet): FacetFault | undefined {
    const name = this.#applicable.find((name) => name === written.name);
    if (!name) return this.#notApplicable(written.name);
    const context = { scope: written.scope, notations: this.notations };
    if (name === "pattern") return this.#readPattern(written.value);
    if (name === "enumeration") return this.#readValue(written.value, context);
    if (name === "assertion") return this.#readAssertion(written);
    if (this.#seen.has(name)) {
      const message = `${name} is given twice in one restriction`;
      return { code: "duplicate-facet", message, hint: "Remove one of them." };
    }
    this.#seen.add(name);
    if (written.fixed) this.step.fixed = [...this.step.fixed ?? [], name];
    const value = collapse(written.value);
    if (name === "whiteSpace") return this.#readWhiteSpace(value);
    if (name === "explicitTimezone") return this.#readTimezone(value);
    return isBound(name)
      ? this.#readBound(name, value, context)
      : this.#readCount(name, value);
  }

  #notApplicable(name: string): FacetFault {
    const builtin = builtinOf(this.base);
    const composite = itemOf(this.base) ? "a list" : "a union";
    const type = builtin ? `xs:${builtin}` : composite;
    return {
      code: "facet-not-applicable",
      message: `the facet ${name} does not apply to ${type}`,
      hint: `Those that do are ${this.#applicable.join(", ")}.`,
    };
  }

  #readPattern(pattern: string): FacetFault | undefined {
    let slip: PatternError | undefined;
    try {
      parsePattern(pattern, (fault) => slip ??= fault, this.version);
    } catch (thrown) {
      if (!(thrown instanceof PatternError)) throw thrown;
      // A step's patterns are alternatives. Keeping only the others would
      // refuse the values that this one was meant to allow, so all are dropped.
      this.#patterns = undefined;
      delete this.step.pattern;
      return wrongPattern(pattern, thrown);
    }
    if (this.#patterns?.push(pattern)) this.step.pattern = [this.#patterns];
    return slip && { ...wrongPattern(pattern, slip), tolerated: true };
  }

  #readValue(value: string, context: ValueContext): FacetFault | undefined {
    const checker = checkerOf(this.base);
    const problem = checker.check(value, context);
    if (problem) return notInBase("enumeration", problem);
    this.#values.push(checker.normalize(value));
    this.step.enumeration = this.#values;
    if (!this.#needsScope) return;
    this.#keys.push(checker.key(value, context));
    this.step.enumerationKeys = this.#keys;
  }

  #readWhiteSpace(value: string): FacetFault | undefined {
    if (value !== "preserve" && value !== "replace" && value !== "collapse") {
      return badValue("whiteSpace", value, "preserve, replace or collapse");
    }
    this.step.whiteSpace = value;
  }

  #readAssertion({ test, value }: WrittenFacet): undefined {
    const earlier = this.step.assertions ?? [];
    this.step.assertions = [...earlier, test ?? { test: value }];
  }

  #readTimezone(value: string): FacetFault | undefined {
    if (
      value !== "required" && value !== "prohibited" && value !== "optional"
    ) {
      const expected = "required, prohibited or optional";
      return badValue("explicitTimezone", value, expected);
    }
    this.step.explicitTimezone = value;
  }

  #readCount(name: CountFacet, value: string): FacetFault | undefined {
    const least = name === "totalDigits" ? 1 : 0;
    if (!isInteger(value) || Number(value) < least) {
      return badValue(name, value, `a whole number of at least ${least}`);
    }
    this.step[name] = Math.min(
      Math.abs(Number(value)),
      Number.MAX_SAFE_INTEGER,
    );
  }

  #readBound(
    name: BoundFacet,
    value: string,
    context: ValueContext,
  ): FacetFault | undefined {
    const problem = checkerOf(this.base).check(value, context);
    // A bound need not match the base's pattern, which limits only how values
    // are written in documents.
    const isExcused = problem?.facet === "pattern" ||
      (problem?.facet !== undefined && this.#repeatsBase(name, value));
    if (problem && !isExcused) return notInBase(name, problem);
    this.step[name] = value;
  }

  /**
   * Whether the base has the same bound. An exclusive bound is not a value of
   * its own type, yet a restriction may repeat it.
   */
  #repeatsBase(name: BoundFacet, value: string): boolean {
    const inherited = facetsOf(this.base)[name];
    const { comparer } = valueSpaceOf(
      builtinOf(this.base)!,
      hasXsd11Space(this.base),
    );
    return inherited !== undefined && comparer!(inherited)(value) === 0;
  }
}

/** Whether it is one of `minInclusive`, `maxExclusive` and their like. */
export function isBound(name: FacetName): name is BoundFacet {
  return name.endsWith("clusive");
}

function applicableFacets(datatype: Datatype): FacetName[] {
  const builtin = builtinOf(datatype);
  if (!builtin && !itemOf(datatype)) return ["pattern", "enumeration"];
  if (builtin === "boolean") return ["pattern", "whiteSpace"];
  const common = ["pattern", "enumeration", "whiteSpace"] as const;
  if (!builtin || !valueSpaceOf(builtin).comparer) {
    return [...LENGTH_FACETS, ...common];
  }
  const digits = primitiveOf(builtin) === "decimal" ? DIGIT_FACETS : [];
  return [...BOUND_FACETS, ...digits, ...common];
}

/** The facets that XSD 1.1 added for a datatype. */
function addedFacets(datatype: Datatype): FacetName[] {
  const isMoment = /^(date|time|g[YMD])/.test(builtinOf(datatype) ?? "");
  return isMoment ? ["explicitTimezone", "assertion"] : ["assertion"];
}

function wrongPattern(pattern: string, fault: PatternError): FacetFault {
  const { message, position, hint } = fault;
  return {
    code: "invalid-pattern",
    message: `the pattern ${quote(pattern)} is wrong at character ` +
      `${position}: ${message}`,
    ...hint && { hint },
  };
}

function badValue(
  name: FacetName,
  value: string,
  expected: string,
): FacetFault {
  const message = `${name} is ${quote(value)}: expected ${expected}`;
  return { code: "invalid-facet-value", message };
}

function notInBase(
  name: FacetName,
  { message, hint }: ValueProblem,
): FacetFault {
  return {
    code: "invalid-facet-value",
    message: `${name} must be a value of the base type, but ${message}`,
    ...hint && { hint },
  };
}
