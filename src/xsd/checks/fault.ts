import type { Origin } from "../components.ts";

/** Why one thing is no restriction of another. */
export interface RestrictionFault {
  readonly reason: string;
  readonly hint: string;
  /** The parts that do not fit, where the fault lies deeper than the whole. */
  readonly derived?: Origin;
  readonly base?: Origin;
}
