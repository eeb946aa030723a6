import type { Origin } from "../components.ts";

/** Why a component is not a valid restriction of its base. */
export interface RestrictionFault {
  readonly reason: string;
  readonly hint: string;
  /** The parts that do not fit, where the fault lies deeper than the whole. */
  readonly derived?: Origin;
  readonly base?: Origin;
}
