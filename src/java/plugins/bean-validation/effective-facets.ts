import type { SchemaComponent } from "../../plugin.ts";

/** The patterns that built-in types imply (Datatypes §3.3). */
const BUILT_IN_PATTERNS: Readonly<Record<string, string>> = {
  language: "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*",
  NMTOKEN: String.raw`\c+`,
  Name: String.raw`\i\c*`,
  NCName: String.raw`[\i-[:]][\c-[:]]*`,
};

const BOUND = /^(min|max)(In|Ex)clusive$/;

/**
 * The facets of a simple type and all its bases, for turning into Bean
 * Validation constraints. The code for each constraint "takes" the facets that
 * it checks, and `rest` gives those that are left unchecked.
 */
export class EffectiveFacets {
  readonly isList: boolean;
  /** The type and its bases, the nearest first. */
  readonly #steps: SchemaComponent[] = [];
  readonly #taken = new Set<string | undefined>(["whiteSpace"]);
  readonly #uncheckedPatterns = new Set<string | undefined>();

  /** `fixed` is the fixed value of the element or attribute, if it has one. */
  constructor(type: SchemaComponent, readonly fixed: string | undefined) {
    for (
      let at: SchemaComponent | undefined = type;
      at?.kind === "simpleType";
      at = at.base
    ) {
      this.#steps.push(at);
    }
    this.isList = this.#steps.some(({ derivation }) => derivation === "list");
  }

  /**
   * The values of the facets with this name, grouped by derivation step, the
   * nearest step first.
   */
  take(name: string): string[][] {
    this.#taken.add(name);
    return this.#steps.map(({ facets = [] }) =>
      facets.filter((facet) => facet.name === name).map(({ value = "" }) =>
        value
      )
    ).filter(({ length }) => length > 0);
  }

  /**
   * The pattern of the nearest built-in type that has one, as a list of at most
   * one.
   */
  builtInPatterns(): string[] {
    return this.#steps.flatMap(({ name, node }) =>
      !node && typeof name === "object" && BUILT_IN_PATTERNS[name.localName] ||
      []
    ).slice(0, 1);
  }

  /** Has `rest` give these patterns, although they were taken. */
  leavePatternsUnchecked(patterns: readonly string[]): void {
    for (const pattern of patterns) this.#uncheckedPatterns.add(pattern);
  }

  takeNearest(name: string): string | undefined {
    return this.take(name)[0]?.[0].trim();
  }

  /** The only values allowed, if they are listed. */
  takeValues(): string[] | undefined {
    this.#taken.add("fixed");
    const [listed] = this.take("enumeration");
    return this.fixed === undefined ? listed : [this.fixed];
  }

  /** The nearest bound on one side, which is also the tightest. */
  takeBound(
    side: "min" | "max",
  ): { value: string; inclusive: boolean } | undefined {
    this.#taken.add(`${side}Inclusive`).add(`${side}Exclusive`);
    const facet = this.#steps.flatMap(({ facets = [] }) => facets)
      .find(({ name }) => BOUND.exec(String(name))?.[1] === side);
    return facet &&
      {
        value: facet.value?.trim() ?? "",
        inclusive: facet.name === `${side}Inclusive`,
      };
  }

  get checksFixedValue(): boolean {
    return this.#taken.has("fixed");
  }

  /**
   * What goes unchecked: the schema's facets that no rule took, and any union,
   * since its members are not examined.
   */
  rest(): SchemaComponent[] {
    return this.#steps.flatMap((step) => [
      ...step.derivation === "union" ? [step] : [],
      ...(step.facets ?? []).filter(({ name, value }) =>
        !this.#taken.has(String(name)) ||
        (name === "pattern" && this.#uncheckedPatterns.has(value))
      ),
    ]).filter(({ node }) => node);
  }
}
