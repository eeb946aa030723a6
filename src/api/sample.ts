// Implements the public `sampleXml`, which makes a valid document for a schema.
import { DiagnosticError } from "../diagnostics/diagnostic.ts";
import { rootNamed } from "../sample/roots.ts";
import { Sampler } from "../sample/sampler.ts";
import { cached } from "../collections/cached.ts";
import { checkCall } from "./calls.ts";
import { rulesOf } from "./options/option.ts";
import { SAMPLE_OPTIONS, type SampleOptions } from "./options/sample.ts";
import { shape } from "./option-rules.ts";
import { loadFound } from "./schema-set.ts";
import { checksOf, type Schemas } from "./validation.ts";

const SAMPLE_XML = { options: shape<SampleOptions>(rulesOf(SAMPLE_OPTIONS)) };

const samplers = new WeakMap<Schemas, Promise<Sampler>>();

export async function callSampleXml(
  schemas: Schemas,
  options: SampleOptions,
): Promise<string> {
  const { ofSchemas } = checksOf(schemas);
  const faults = checkCall("sampleXml", SAMPLE_XML, { options });
  if (faults.length > 0) throw new DiagnosticError(faults);
  // A `Schemas` keeps only the validator's compiled tables. The sampler needs
  // the schema components, so they are loaded once more.
  const sampler = await cached(samplers, schemas, async () => {
    const loaded = await loadFound((await ofSchemas()).sources);
    if (!loaded.schemas) throw new DiagnosticError(loaded.diagnostics);
    return new Sampler(loaded.schemas);
  });
  const root = rootNamed(sampler.schemas, options.element);
  const { xml, fault } = await sampler.sample(root, options);
  if (fault) throw new DiagnosticError([fault]);
  return xml;
}
