import type { Counters } from "./counters.ts";
import type { ContentState } from "./model.ts";

/**
 * One way to match the children so far against the content model. Counted particles
 * can allow several at once.
 */
export interface ContentThread {
  readonly state: ContentState;
  readonly counters: Counters;
}
