/** Values to JSON and back. */
import { DiagnosticError } from "../diagnostics/diagnostic.ts";
import { Handle, type Target } from "./context.ts";
import { type FromJsonOptions, readJson } from "./json/from-json.ts";
import type { Json } from "./json/simple-values.ts";
import { jsonOf } from "./json/to-json.ts";
import type { ValidateOptions } from "./walk/options.ts";

export type { FromJsonOptions };

/**
 * Copies a value into data that `JSON.stringify` keeps whole. Wide integers,
 * bytes, infinities and the values of adapters become strings. The schema's
 * rules are not checked, so a draft can be stored.
 *
 * @throws {DiagnosticError} For a value of the wrong type or an unknown property.
 */
export function toJson<Value, Instance = never>(
  target: Target<Value, Instance>,
  value: NoInfer<Value | Instance>,
  options: Pick<ValidateOptions, "beforeMarshal"> = {},
): Json {
  return jsonOf(Handle.of(target), value, options);
}

/**
 * Turns what {@link toJson} gave, or parsed JSON of that shape, into a valid value.
 *
 * @throws {DiagnosticError} With the object path of each fault.
 */
export function fromJson<Value>(
  target: Target<Value>,
  json: unknown,
  options: FromJsonOptions = {},
): Value {
  const { value, diagnostics } = readJson(Handle.of(target), json, options);
  if (diagnostics.length > 0) throw new DiagnosticError(diagnostics);
  return value as Value;
}
