import { wholeNumber } from "../option-rules.ts";
import {
  option,
  type OptionTable,
  refuseFlag,
  string,
  toggle,
} from "./option.ts";

/** The options of `sampleXml`. By default a sample shows each optional part once. */
export interface SampleOptions {
  /**
   * The global element to use as the root. Write its local name or, if that is
   * not unique, `{namespace}name` or `prefix:name`. The default is the first
   * one that no other element can contain.
   */
  readonly element?: string;
  /** Writes only what the schema requires. */
  readonly minimal?: boolean;
  /** Varies the optional parts, choices and values. The same seed gives the same bytes. */
  readonly seed?: number;
}

export const SAMPLE_OPTIONS: OptionTable<SampleOptions> = {
  element: string({
    flag: "--element",
    short: "e",
    meaning: "The root; by default the first that no other element contains",
  }),
  minimal: toggle({ flag: "--minimal", meaning: "Only what is required" }),
  seed: option<number>(
    {
      rule: wholeNumber(0),
      flag: "--seed",
      value: "number",
      meaning: "Vary the document; the same seed gives the same bytes",
    },
    (text, flag) =>
      /^\d{1,15}$/.test(text) ? Number(text) : refuseFlag(
        `${flag} is a whole number of up to 15 digits, not "${text}"`,
      ),
  ),
};
