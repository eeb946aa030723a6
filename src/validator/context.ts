import type { EventSource } from "./contract.ts";
import type { LinkedGrammar } from "./linked.ts";
import type { Reporter } from "./reporter.ts";

/** What the parts of one validator share. */
export interface ValidatorContext {
  /** The compiled schema set, with its rules as objects. */
  readonly linked: LinkedGrammar;
  /** What sends the document's events, usually the parser. */
  readonly source: EventSource;
  readonly reporter: Reporter;
}
