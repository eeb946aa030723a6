// Implements `loadSchemas` and `validateXml`. The entry point supplies the
// loader, so the same code runs with a disk or without one.
import { type Diagnostic, DiagnosticError } from "../diagnostics/diagnostic.ts";
import type { MemoryLoader } from "../io/memory-loader.ts";
import type { Source } from "../io/source.ts";
import {
  checkCall,
  checkedResolver,
  SCHEMA_RULES,
  source,
  sources,
} from "./calls.ts";
import { rulesOf } from "./options/option.ts";
import type { SchemaOptions } from "./options/schemas.ts";
import {
  type LoadOptions,
  RULE_SETTINGS,
  VALIDATION_SETTINGS,
  type ValidationOptions,
} from "./options/validation.ts";
import { anyFunction, shape } from "./option-rules.ts";
import { checkDocument, loadChecks, type Schemas } from "./validation.ts";

export type CreateLoader = (
  options: Pick<SchemaOptions, "resolver" | "classpath">,
) => MemoryLoader;

// The rules by which `checkCall` checks each function's arguments at run time.
const LOAD_SCHEMAS = {
  sources,
  options: shape<LoadOptions>({
    ...SCHEMA_RULES,
    ...rulesOf(RULE_SETTINGS),
    rules: sources,
  }),
};

const VALIDATE_XML = {
  document: source,
  options: shape<ValidationOptions>({
    ...rulesOf(VALIDATION_SETTINGS),
    resolver: anyFunction,
  }),
};

export async function callLoadSchemas(
  given: readonly Source[] | Source,
  options: LoadOptions,
  createLoader: CreateLoader,
): Promise<Schemas> {
  const sources = [given].flat();
  const faults = checkCall("loadSchemas", LOAD_SCHEMAS, { sources, options });
  if (faults.length > 0) throw new DiagnosticError(faults);
  const resolver = checkedResolver(options.resolver);
  const loader = createLoader({ resolver, classpath: options.classpath });
  const loaded = await loadChecks(sources, options, loader);
  if (!loaded.schemas) throw new DiagnosticError(loaded.diagnostics);
  return loaded.schemas;
}

export async function callValidateXml(
  schemas: Schemas,
  document: Source,
  options: ValidationOptions,
  createLoader: CreateLoader,
): Promise<Diagnostic[]> {
  const faults = checkCall("validateXml", VALIDATE_XML, { document, options });
  if (faults.length > 0) return faults;
  const loader = createLoader({ resolver: checkedResolver(options.resolver) });
  return await checkDocument(schemas, document, options, loader);
}
