/** Compiles a datatype, on first use, into something that checks and compares values. */
import { compileAssertion } from "./assertions.ts";
import { derivesFrom, primitiveOf } from "./builtins.ts";
import type {
  BuiltinName,
  Checker,
  Datatype,
  IdRole,
  ValueContext,
  ValueProblem,
  WhiteSpace,
} from "./datatype.ts";
import { explainFacet } from "./explain/facet.ts";
import { explainForm } from "./explain/form.ts";
import { explainItem, explainUnion } from "./explain/parts.ts";
import { builtinOf, facetsOf, itemOf, membersOf } from "./properties.ts";
import { QuickCheck } from "./quick-check.ts";
import { type FacetCheck, rulesOf } from "./rules.ts";
import { type ValueSpace, valueSpaceOf } from "./values/value-space.ts";
import { hasXsd11Space } from "./version.ts";
import { normalize, splitList } from "./white-space.ts";

const builtinCheckers = new Map<Datatype, CompiledType>();
const derivedCheckers = new WeakMap<object, CompiledType>();

/**
 * Separators within keys. XML cannot hold these characters, so different values
 * never get the same key.
 */
const KEY_MARK = "\0";
const ITEM_MARK = "\x01";

export function checkerOf(datatype: Datatype): Checker {
  return compiled(datatype);
}

function compiled(datatype: Datatype): CompiledType {
  const cache = typeof datatype === "string"
    ? builtinCheckers
    : derivedCheckers;
  const key = datatype as Exclude<Datatype, string>;
  let checker = cache.get(key);
  if (!checker) {
    checker = new CompiledType(datatype);
    cache.set(key, checker);
  }
  return checker;
}

/**
 * One class serves atomic, list and union types, so that the JavaScript engine
 * sees one shape of object in callers' hot paths.
 */
class CompiledType implements Checker {
  readonly whiteSpace: WhiteSpace;
  readonly acceptsAll: boolean;
  readonly hasIds: boolean;
  readonly builtin: BuiltinName | undefined;
  readonly item: CompiledType | undefined;
  readonly members: readonly CompiledType[] | undefined;
  /**
   * A union's distinct members, with nested unions flattened unless they add facets.
   */
  readonly #alternatives: readonly CompiledType[] | undefined;
  readonly #space: ValueSpace;
  readonly #contains: ValueSpace["contains"];
  /**
   * Whether `#contains` rejects all white space, so that a text which it accepts
   * needs no normalising.
   */
  readonly #rejectsWhiteSpace: boolean;
  /**
   * The normalisation that `accepts` applies. Base64 is checked with its white
   * space in place, to save a copy, unless a pattern must see the text.
   */
  readonly #neededWhiteSpace: WhiteSpace;
  /**
   * Starts each key, the text by which values are compared. It names the
   * primitive type, so that the decimal 1 differs from the float 1.
   */
  readonly #keyPrefix: string;
  /** A fast path for common values. What it refuses gets the full check. */
  #quickCheck: QuickCheck | undefined;
  #rules: readonly FacetCheck[] | undefined;

  constructor(readonly datatype: Datatype) {
    const builtin = builtinOf(datatype);
    this.builtin = builtin;
    const item = itemOf(datatype);
    this.item = item && compiled(item);
    this.members = membersOf(datatype)?.map(compiled);
    const nested = this.members?.flatMap((member) =>
      addsFacets(member.datatype) ? [member] : member.#alternatives ?? [member]
    );
    this.#alternatives = nested && [...new Set(nested)];
    this.whiteSpace = facetsOf(datatype).whiteSpace ?? "preserve";
    this.hasIds = builtin === "ID" || builtin === "IDREF" ||
      (this.members ?? [this.item]).some((part) => part?.hasIds);
    this.#space = builtin
      ? valueSpaceOf(builtin, hasXsd11Space(datatype))
      : this.#compositeSpace();
    this.#contains = this.#space.contains;
    this.#rejectsWhiteSpace = !this.#space.allowsWhiteSpace;
    const ignoresSpace = builtin === "base64Binary" &&
      !facetsOf(datatype).pattern;
    this.#neededWhiteSpace = ignoresSpace ? "preserve" : this.whiteSpace;
    const primitive = (builtin && primitiveOf(builtin)) ?? "string";
    this.#keyPrefix = primitive === "string" ? "" : KEY_MARK + primitive + " ";
    this.acceptsAll = !this.#contains && !addsFacets(datatype);
  }

  normalize(text: string): string {
    return normalize(text, this.whiteSpace);
  }

  accepts(text: string, context: ValueContext): boolean {
    this.#quickCheck ??= new QuickCheck(this.builtin, facetsOf(this.datatype));
    return this.#quickCheck.accepts(text) || this.#checkInFull(text, context);
  }

  #checkInFull(text: string, context: ValueContext): boolean {
    if (this.members) return this.#acceptingMember(text, context) !== undefined;
    const contains = this.#contains;
    // Try the text as it stands first, since most values need no normalising.
    if (!this.#rejectsWhiteSpace || !contains!(text, context)) {
      const normalized = normalize(text, this.#neededWhiteSpace);
      if (this.#rejectsWhiteSpace && normalized === text) return false;
      if (contains && !contains(normalized, context)) return false;
      text = normalized;
    }
    return this.#brokenRule(text, context) === undefined;
  }

  check(text: string, context: ValueContext): ValueProblem | undefined {
    // `check` mostly serves the values in schemas and error messages. Those are
    // too few to repay building a `QuickCheck`.
    if (this.acceptsAll || this.#checkInFull(text, context)) return undefined;
    return this.#explain(this.normalize(text), context);
  }

  key(text: string, context: ValueContext): string {
    return this.#keyOfNormalized(this.normalize(text), context);
  }

  /**
   * The type that reads a text: this one, or a union's first member that
   * accepts it.
   */
  member(text: string, context: ValueContext): CompiledType | undefined {
    if (!this.#alternatives) return this;
    for (const alternative of this.#alternatives) {
      const reader = alternative.#acceptingMember(text, context);
      if (reader) return reader;
    }
    return undefined;
  }

  forEachId(
    text: string,
    context: ValueContext,
    visit: (role: IdRole, name: string) => void,
  ): void {
    const { builtin, item } = this;
    if (builtin === "ID" || builtin === "IDREF") {
      visit(builtin, this.normalize(text));
    } else if (item) {
      for (const part of splitList(text)) item.forEachId(part, context, visit);
    } else if (this.members) {
      this.member(text, context)?.forEachId(text, context, visit);
    }
  }

  /** Like `member`, but only for a text that this type accepts. */
  #acceptingMember(
    text: string,
    context: ValueContext,
  ): CompiledType | undefined {
    if (!this.members) return this.accepts(text, context) ? this : undefined;
    const member = this.member(text, context);
    // A union's facets see the text as the member that reads it does.
    const broken = member && this.#brokenRule(member.normalize(text), context);
    return broken ? undefined : member;
  }

  /** The value space of a list or a union, built from its item or members. */
  #compositeSpace(): ValueSpace {
    const { item } = this;
    if (!item) {
      return {
        allowsWhiteSpace: true,
        contains: (text, context) => !!this.member(text, context),
        canonical: (text, context) =>
          this.member(text, context)?.key(text, context) ?? text,
      };
    }
    return {
      allowsWhiteSpace: true,
      contains: (text, context) => acceptsItems(item, text, context),
      canonical: (text, context) =>
        splitList(text).map((part) => item.key(part, context))
          .join(ITEM_MARK) || ITEM_MARK,
      measure: (text) => splitList(text).length,
    };
  }

  #keyOfNormalized(text: string, context: ValueContext): string {
    return this.#keyPrefix + (this.#space.canonical?.(text, context) ?? text);
  }

  #brokenRule(text: string, context: ValueContext): FacetCheck | undefined {
    this.#rules ??= this.#compileRules();
    const rules = this.#rules;
    for (let i = 0; i < rules.length; i++) {
      if (!rules[i].holds(text, context)) return rules[i];
    }
    return undefined;
  }

  #compileRules(): FacetCheck[] {
    const keyOf = this.#keyOfNormalized.bind(this);
    const isInteger = this.builtin && derivesFrom(this.builtin, "integer");
    const facets = facetsOf(this.datatype);
    const assertions = (facets.assertions ?? [])
      .map((test) => compileAssertion(test, this));
    return rulesOf(facets, this.#space, keyOf, assertions)
      // An integer's form already rules out a fraction.
      .filter(({ facet }) => !(isInteger && facet === "fractionDigits"));
  }

  #explain(text: string, context: ValueContext): ValueProblem {
    if (!this.#contains || this.#contains(text, context)) {
      const value = this.member(text, context)!.normalize(text);
      const rule = this.#brokenRule(value, context)!;
      return explainFacet(this, this.#space, rule, value, context);
    }
    if (this.builtin) {
      return explainForm(
        this.builtin,
        text,
        context,
        hasXsd11Space(this.datatype),
      );
    }
    if (this.item) return explainItem(this.item, text, context);
    return explainUnion(this.#alternatives!, text, context);
  }
}

/**
 * Checks each item of a collapsed list. It makes no array, since a list of
 * coordinates can be huge.
 */
function acceptsItems(
  item: Checker,
  text: string,
  context: ValueContext,
): boolean {
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf(" ", start);
    if (end < 0) end = text.length;
    if (!item.accepts(text.slice(start, end), context)) return false;
  }
  return true;
}

function addsFacets(datatype: Datatype): boolean {
  const harmless = ["base", "members", "whiteSpace", "fixed", "xsd11"];
  return typeof datatype !== "string" &&
    Object.keys(datatype).some((name) => !harmless.includes(name));
}
