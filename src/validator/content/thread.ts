import type { Counters } from "./counters.ts";
import type { ContentState } from "./model.ts";

/**
 * One way to match the children so far against the content model. Counted particles
 * can allow several at once.
 */
export interface ContentThread {
  /** The particle that the last child matched, or the start. */
  readonly state: ContentState;
  /** How many more repetitions the particles around it need and allow. */
  readonly counters: Counters;
}
