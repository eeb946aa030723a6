import type { Statement } from "./code.ts";
import type { JavaMethod } from "./model.ts";
import type { JavaType } from "./types.ts";

/** A public method with these statements as its body. */
export function method(
  name: string,
  returns: JavaType,
  parameters: JavaMethod["parameters"],
  ...body: Statement[]
): JavaMethod {
  return { name, modifiers: "public", returns, parameters, body };
}
