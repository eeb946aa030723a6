import type { Handle } from "../context.ts";
import type { Prepared } from "./instances.ts";
import type { MarshalOptions } from "./options.ts";
import { WalkOutput } from "./output.ts";
import { Walker } from "./walker.ts";

/**
 * Checks a value by walking it as `marshal` does, without writing any XML.
 * Throws what `marshal` would throw. `prepared` collects the plain data of each
 * class instance, so that a second walk need not run its hooks again.
 */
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
