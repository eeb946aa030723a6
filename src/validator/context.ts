import type { EventSource } from "./contract.ts";
import type { LinkedGrammar } from "./linked.ts";
import type { Reporter } from "./reporter.ts";

/** What the parts of one validator share. */
export interface ValidatorContext {
  readonly linked: LinkedGrammar;
  readonly source: EventSource;
  readonly reporter: Reporter;
}
