import type { Place } from "../../diagnostics/diagnostic.ts";
import {
  DtdDeclarations,
  type ExternalId,
  type SubsetChooser,
} from "./declarations.ts";
import { type DocumentState, Entities } from "./entities.ts";
import type { EntitySource } from "./external.ts";
import type { ValidityObserver } from "./observer.ts";

/** The document type declaration, apart from its subsets. */
export interface Doctype {
  readonly name: string;
  readonly id: ExternalId | undefined;
  readonly place: Place;
}

/**
 * A DTD being read. It yields a function for each load that must be awaited, so a
 * DTD with no external parts is read synchronously.
 */
export type DtdReading<Result = void> = Generator<() => Promise<void>, Result>;

const NO_DECLARATIONS = new DtdDeclarations();

/** One document's DTD, and how it is to be read. */
export class Dtd {
  readonly entities: Entities = new Entities(this);
  declarations: DtdDeclarations = NO_DECLARATIONS;
  declaresAttributes = false;
  doctype: Doctype | undefined = undefined;
  /** Whether it has an external subset or refers to a parameter entity. */
  hasExternalMarkup = false;
  /**
   * Whether a DTD from `chooseSubset`, such as one that the user named, replaces the
   * external subset.
   */
  hasChosenSubset = false;
  /** Supplies external entities. Without it, none is read. */
  source: EntitySource | undefined = undefined;
  /** Finishes the reading of a DOCTYPE that waits for an external entity. */
  resume: (() => Promise<void>) | undefined = undefined;

  constructor(
    readonly document: DocumentState,
    /**
     * Receives validity errors. Present only when validating against the DTD.
     */
    readonly observer: ValidityObserver | undefined,
    public chooseSubset?: SubsetChooser,
  ) {}

  /** `standalone="yes"` speaks of the document's own DTD, not of a chosen one. */
  get isStandalone(): boolean {
    return this.document.declaresStandalone && !this.hasChosenSubset;
  }

  /** Reads as far as it can without waiting, and leaves the rest to `resume`. */
  read(reading: DtdReading): void {
    this.declarations = new DtdDeclarations();
    let step = this.#advance(reading);
    this.resume = step && (async () => {
      this.resume = undefined;
      for (; step; step = this.#advance(reading)) await step();
    });
  }

  /** Takes the chosen DTD for the external subset, and tells whether there is one. */
  useChosenSubset(root: string): boolean {
    const subset = this.chooseSubset?.(root, this.doctype?.id);
    if (!subset) return false;
    this.hasChosenSubset = true;
    this.addSubset(subset);
    return true;
  }

  /**
   * Adds an external subset's declarations. Many documents may share that subset, so
   * it is never changed.
   */
  addSubset(subset: DtdDeclarations): void {
    this.hasExternalMarkup = true;
    if (this.declarations.isEmpty) this.declarations = subset;
    else this.declarations.addAll(subset);
    this.declaresAttributes = this.declarations.attributes.size > 0;
  }

  #advance(reading: DtdReading): (() => Promise<void>) | undefined {
    const step = reading.next();
    this.declaresAttributes = this.declarations.attributes.size > 0;
    return step.done ? undefined : step.value;
  }
}
