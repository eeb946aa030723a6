/** Turns faults into diagnostics, with their places in document and schema. */
import {
  error,
  related,
  type RelatedPlace,
} from "../diagnostics/diagnostic.ts";
import { collapse } from "../datatypes/white-space.ts";
import type { Attributes } from "../xml/handler.ts";
import type { ValidatorOptions } from "./contract.ts";
import type { DocumentSpot, ElementPath } from "./document-spot.ts";
import type { ValidationFrame } from "./frame.ts";
import type { Grammar, RulePlace } from "./grammar.ts";
import { detach } from "./tables.ts";

export interface ValidityFault {
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  /** A note about the broken rule, and the rule's place in the schema. */
  readonly rule?: readonly [string, RulePlace | undefined];
  /** What else in the document is involved, and its line. */
  readonly other?: readonly [string, number];
}

/** These two bound the memory for the texts that `excuse` keeps. */
const MAX_EXCUSED = 10_000;
const MAX_EXCUSED_LENGTH = 200;

export class Reporter {
  /** The number of faults found so far, including those not yet delivered. */
  errors = 0;
  readonly #grammar: Grammar;
  readonly #options: ValidatorOptions;
  #excused: Set<string> | undefined;

  constructor(grammar: Grammar, options: ValidatorOptions) {
    this.#grammar = grammar;
    this.#options = options;
  }

  /** The name that diagnostics show. */
  get file(): string | undefined {
    return this.#options.file;
  }

  /** Where `report` would put a fault. */
  spot(
    frame: ValidationFrame,
    attributes?: Attributes,
    index = 0,
  ): DocumentSpot {
    const path = this.#options.path?.(frame.depth, attributes && index);
    return {
      line: attributes?.lines[index] ?? frame.line,
      column: attributes?.columns[index] ?? frame.column,
      path: path ?? frame.trail(),
      attribute: attributes?.names[index].written,
    };
  }

  /** Reports a fault at an element's start tag, or at one of its attributes. */
  report(
    fault: ValidityFault,
    frame: ValidationFrame,
    attributes?: Attributes,
    index = 0,
  ): void {
    this.reportAt(fault, this.spot(frame, attributes, index));
  }

  reportAt(fault: ValidityFault, spot: DocumentSpot): void {
    this.errors++;
    this.deliver(fault, spot);
  }

  /** Reports a fault that was counted when it was found. */
  deliver(fault: ValidityFault, spot: DocumentSpot): void {
    const { file, report } = this.#options;
    const { line, column } = spot;
    const place = line > 0 ? { file, line, column } : { file };
    const places = this.#related(fault);
    report(error(fault.code, fault.message, place, {
      path: formatPath(spot),
      ...(fault.hint !== undefined && { hint: fault.hint }),
      ...(places.length > 0 && { related: places }),
    }));
  }

  /**
   * Notes a text that a fault kept from being read. It may have been an ID or a
   * key, so references to it are not reported as well.
   */
  excuse(text: string): void {
    this.#excused ??= new Set();
    const excused = this.#excused;
    if (text.length <= MAX_EXCUSED_LENGTH && excused.size < MAX_EXCUSED) {
      excused.add(detach(collapse(text)));
    }
  }

  forgetExcuses(): void {
    this.#excused = undefined;
  }

  isExcused(text: string): boolean {
    return this.#excused?.has(collapse(text)) ?? false;
  }

  #related({ rule, other }: ValidityFault): RelatedPlace[] {
    const places: RelatedPlace[] = [];
    if (other && other[1] > 0) {
      const { file } = this.#options;
      places.push(related(other[0], { file, line: other[1] }));
    }
    if (rule?.[1]) {
      const [index, line, column] = rule[1];
      const file = this.#grammar.files?.[index];
      places.push(related(rule[0], { file, line, column }));
    }
    return places;
  }
}

function formatPath({ path, attribute }: DocumentSpot): string {
  if (typeof path === "string") return path;
  let text = attribute === undefined ? "" : `/@${attribute}`;
  for (let at: ElementPath | undefined = path; at; at = at.parent) {
    text = `/${at.name}${at.index > 0 ? `[${at.index}]` : ""}${text}`;
  }
  return text;
}
