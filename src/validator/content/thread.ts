import type { Counters } from "./counters.ts";
import type { ContentState } from "./model.ts";

/** One reading of the children so far. */
export interface ContentThread {
  readonly state: ContentState;
  readonly counters: Counters;
}
