/** Standard Schema, version 1: the interface by which form and server libraries take a validator. */
import { type Diagnostic, diagnosticsOf } from "../diagnostics/diagnostic.ts";
import type { Handle } from "./context.ts";
import { TYPE_ROOT } from "./json/copier.ts";
import { readJson } from "./json/from-json.ts";
import { checkValue } from "./walk/check.ts";

/** What a library that takes a Standard Schema looks for. */
export interface StandardSchema<Value = unknown> {
  /** The properties that the standard defines. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    /** Takes a value or its JSON, and gives the value. It never gives a promise. */
    readonly validate: (input: unknown) =>
      | { readonly value: Value; readonly issues?: undefined }
      | {
        readonly issues: readonly {
          readonly message: string;
          readonly path: readonly (string | number)[];
        }[];
      };
    /** Never set: libraries read its type. */
    readonly types?: { readonly input: Value; readonly output: Value };
  };
}

/** One step of an object path: `.name`, `[2]` or `["{urn:a}b"]`. */
const PATH_STEP = /\.([^.[]+)|\[(\d+|"(?:[^"\\]|\\.)*")\]/g;

export function standardPropsOf(target: Handle): StandardSchema["~standard"] {
  return {
    version: 1,
    vendor: "bindery",
    validate(input) {
      const { value, diagnostics } = readJson(target, input);
      if (diagnostics.length === 0) return { value };
      const mayBeAdapted = target.model.adapters.length > 0 &&
        diagnostics.every(({ code }) => code !== "adapter-failed");
      if (mayBeAdapted && isValidAsItIs(target, input)) return { value: input };
      return { issues: diagnostics.map(issueOf) };
    },
  };
}

/**
 * Whether the input is already a valid value. An adapter's values may be
 * strings, which reading the input as JSON would mistake for XML text.
 */
function isValidAsItIs(target: Handle, input: unknown): boolean {
  try {
    checkValue(target, input, { name: TYPE_ROOT });
    return true;
  } catch (thrown) {
    return diagnosticsOf(thrown).length === 0;
  }
}

function issueOf(
  { message, hint, path = "" }: Diagnostic,
): { message: string; path: (string | number)[] } {
  const sentence = /[.?]$/.test(message) ? message : `${message}.`;
  return {
    message: hint ? `${sentence} ${hint}` : message,
    path: Array.from(
      path.matchAll(PATH_STEP),
      ([, name, index]) => name ?? JSON.parse(index),
    ),
  };
}
