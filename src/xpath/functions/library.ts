import type { FunctionLibrary } from "./definition.ts";
import { NODE_FUNCTIONS } from "./nodes.ts";
import { NUMBER_FUNCTIONS } from "./numbers.ts";
import { PATTERN_FUNCTIONS } from "./patterns.ts";
import { SEQUENCE_FUNCTIONS } from "./sequences.ts";
import { STRING_FUNCTIONS } from "./strings.ts";
import { TIME_FUNCTIONS } from "./time.ts";
import { URI_FUNCTIONS } from "./uris.ts";

/** XQuery 1.0 and XPath 2.0 Functions and Operators, by local name. */
export const BUILTIN_FUNCTIONS: FunctionLibrary = new Map(Object.entries({
  ...NODE_FUNCTIONS,
  ...NUMBER_FUNCTIONS,
  ...PATTERN_FUNCTIONS,
  ...SEQUENCE_FUNCTIONS,
  ...STRING_FUNCTIONS,
  ...TIME_FUNCTIONS,
  ...URI_FUNCTIONS,
}));
