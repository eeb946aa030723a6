import type { Handle } from "../context.ts";
import type { Prepared } from "./instances.ts";
import type { MarshalOptions } from "./options.ts";
import { WalkOutput } from "./output.ts";
import { Walker } from "./walker.ts";

/** Throws what marshal would throw, and prints nothing. */
export function checkValue(
  target: Handle,
  value: unknown,
  options: MarshalOptions,
  prepared?: Prepared,
): void {
  new Walker(target, options, (walk) => new WalkOutput(walk), prepared).run(
    value,
  );
}
