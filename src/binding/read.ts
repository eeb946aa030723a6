import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SchemaSet } from "../xsd/components.ts";
import { Customisations } from "./customisations.ts";
import { findInline } from "./reading/find-inline.ts";
import type { BindingSources } from "./reading/sources.ts";

/**
 * Reads the JAXB customisations of a schema set: those inside the schemas, in
 * binding files, and in episodes (which list an earlier run's classes).
 */
export async function readCustomisations(
  schemas: SchemaSet,
  sources: BindingSources,
): Promise<{ customisations: Customisations; diagnostics: Diagnostic[] }> {
  const diagnostics: Diagnostic[] = [];
  const inline = findInline(schemas);
  // Many runs have nothing to read, and are spared loading the readers.
  const customisations =
    inline.length || sources.bindings?.length || sources.episodes?.length
      ? await (await import("./reading/sources.ts"))
        .readSources(schemas, { ...sources, inline }, diagnostics)
      : new Customisations();
  return { customisations, diagnostics };
}
