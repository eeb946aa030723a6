/** Checks values without writing them. */
import { type Diagnostic, diagnosticsOf } from "../diagnostics/diagnostic.ts";
import { Handle, type Target } from "./context.ts";
import { checkValue } from "./walk/check.ts";
import type { ValidateOptions } from "./walk/options.ts";

/**
 * Checks any value as `marshal` would, and gives the faults with their object
 * paths, such as `order.line[2].price`. Empty for a valid value.
 */
export function validate(
  target: Target,
  value: unknown,
  { name = "value", beforeMarshal }: ValidateOptions = {},
): Diagnostic[] {
  try {
    checkValue(Handle.of(target), value, { name, beforeMarshal });
    return [];
  } catch (thrown) {
    return [...diagnosticsOf(thrown)];
  }
}
