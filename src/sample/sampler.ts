/**
 * Makes valid sample documents from a schema set. It builds a tree that fits
 * the types, then validates and repairs it until the keys and assertions hold
 * too. If that fails, it tries a minimal document before it gives up.
 */
import {
  type Diagnostic,
  error,
  related,
  type RelatedPlace,
} from "../diagnostics/diagnostic.ts";
import type { Grammar } from "../validator/grammar.ts";
import { validateDocument } from "../validator/validate-document.ts";
import { clark } from "../xml/names.ts";
import type { ElementDeclaration, SchemaSet } from "../xsd/components.ts";
import { compileGrammar } from "../xsd/grammar/compile.ts";
import { Builder, type SchemaKnowledge } from "./builder.ts";
import { Choices } from "./choices.ts";
import { obstacleTo } from "./obstacles.ts";
import type { Detail } from "./particles.ts";
import { SamplePrefixes } from "./prefixes.ts";
import { Random } from "./random.ts";
import { Repairer, type RepairOptions, type Verdict } from "./repair.ts";
import { Sizes } from "./sizes.ts";
import type { SampleElement } from "./tree.ts";
import { ValueMaker } from "./values/values.ts";
import { writeSample } from "./write.ts";

/**
 * What kind of sample to make. With neither option, it shows each optional part
 * once.
 */
export interface SampleStyle {
  /** Only what the schema requires. */
  readonly minimal?: boolean;
  /** Varies the optional parts, the choices and the values. */
  readonly seed?: number;
}

export type SampleResult =
  | { readonly xml: string; readonly fault?: undefined }
  | { readonly xml?: undefined; readonly fault: Diagnostic };

/** No document with more required elements is written. */
export const MAX_ELEMENTS = 250_000;

export class Sampler implements SchemaKnowledge {
  readonly schemas: SchemaSet;
  readonly prefixes: SamplePrefixes;
  /** The substitutes and subtypes that may stand for each declaration. */
  readonly choices: Choices;
  readonly values: ValueMaker;
  /** The number of elements in each part's smallest instance, or `Infinity`. */
  readonly sizes: Sizes;
  #grammar: Grammar | undefined;

  constructor(
    schemas: SchemaSet,
    prefixes = new SamplePrefixes(schemas.documents),
  ) {
    this.schemas = schemas;
    this.prefixes = prefixes;
    this.choices = new Choices(schemas);
    this.values = new ValueMaker(schemas, prefixes);
    this.sizes = new Sizes(this.choices, this.values);
  }

  async sample(
    element: ElementDeclaration,
    { minimal, seed }: SampleStyle = {},
  ): Promise<SampleResult> {
    const size = this.sizes.ofElement(element);
    if (size === Infinity) {
      return refusal(element, obstacleTo(element, this.choices, this.sizes));
    }
    if (size > MAX_ELEMENTS) {
      const message =
        `its smallest has ${size} elements, and the limit is ${MAX_ELEMENTS}`;
      return refusal(element, { message });
    }
    const isSeeded = seed !== undefined;
    const wanted = minimal ? "minimal" : isSeeded ? "varied" : "full";
    const attempt = (detail: Detail): Promise<Verdict> => {
      const random = new Random(`${seed} ${clark(element.name)}`);
      const style = { detail, random: isSeeded ? random : undefined };
      const root = new Builder(this, style).build(element);
      return this.repair(root, { detail, random });
    };
    let verdict = await attempt(wanted);
    if (verdict.faults.length > 0 && !minimal) {
      verdict = await attempt("minimal");
    }
    const [fault] = verdict.faults;
    if (!fault) return { xml: verdict.xml };
    const rule = fault.related?.findLast(({ file }) => file !== undefined);
    return refusal(
      element,
      related(`at ${fault.path}: ${fault.message}`, rule),
    );
  }

  /** Changes the tree in place until it is valid, as far as that succeeds. */
  repair(root: SampleElement, options: RepairOptions): Promise<Verdict> {
    const judge = (tree: SampleElement) => this.validate(tree);
    return new Repairer(this, judge, options).repair(root);
  }

  /**
   * Writes a tree and validates the text. `renamed` maps namespaces to those to
   * write in their place.
   */
  async validate(
    root: SampleElement,
    renamed?: ReadonlyMap<string, string>,
  ): Promise<Verdict> {
    this.#grammar ??= compileGrammar(this.schemas);
    const written = writeSample(root, this.prefixes, renamed);
    const found = await validateDocument(this.#grammar, written.xml);
    const faults = found.filter(({ severity }) => severity === "error");
    return { ...written, faults };
  }
}

function refusal(
  { name, node }: ElementDeclaration,
  { message, ...place }: RelatedPlace,
): SampleResult {
  const fault = error(
    "no-sample",
    `No valid <${name.localName}> was found: ${message}`,
    place.file === undefined ? node : place,
  );
  return { fault };
}
