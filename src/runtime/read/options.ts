import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { QName } from "../../xml/names.ts";

/** Makes the object that a value is read into: a class, a function, or a prototype. */
export type Factory = (new () => object) | (() => object) | object;

/** Options of `unmarshal` and `unmarshalEach`. */
export interface UnmarshalOptions {
  /** The document's name in diagnostics. */
  readonly file?: string;
  /** Fills in the default and fixed values of absent attributes. Default false. */
  readonly defaults?: boolean;
  /**
   * Leaves out the `$xmlns` and `$markup` that marshal can do without, so that a
   * value equals the one that was written. A prefix that some text mentions is
   * still kept. Default false.
   */
  readonly plain?: boolean;
  /**
   * Makes reading lenient: each fault is passed here instead of being thrown,
   * and reading goes on unless this returns `false` or throws. What has no
   * place in the value is left out, and each such part gets a diagnostic.
   * Malformed XML always throws.
   */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => unknown;
  /**
   * The factory for each type, by its key in `types`. Properties are assigned
   * when the element ends, and then the object's own `afterUnmarshal(parent)`
   * runs, if it has one.
   */
  readonly factories?: Readonly<Record<string, Factory>>;
  /** Runs for each finished object, with its type's key. The parent is not finished yet. */
  readonly afterUnmarshal?: (
    value: object,
    type: string,
    parent: object | undefined,
  ) => void;
}

/** Options of `unmarshalEach`. */
export interface UnmarshalEachOptions extends UnmarshalOptions {
  /** The elements to read, when the target is a type. A string matches in any namespace. */
  readonly name?: string | QName;
}
