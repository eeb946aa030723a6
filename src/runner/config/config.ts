import type { RemoteOptions } from "../../io/remote/options.ts";
import type { ExecutionConfig } from "../steps/mod.ts";

/** The default export of `jaxb.config.ts`. Its paths are relative to that file. */
export interface Config {
  /**
   * The pieces of work to do. Each runs after those that it needs, and
   * otherwise in this order.
   */
  readonly executions: readonly ExecutionConfig[];
  /**
   * Allows sources and imports to be downloaded. Without it, nothing is ever
   * fetched.
   */
  readonly remote?: RemoteOptions;
}
