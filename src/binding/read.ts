import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SchemaSet } from "../xsd/components.ts";
import { Customisations } from "./customisations.ts";
import { findInline } from "./reading/find-inline.ts";
import type { BindingSources } from "./reading/sources.ts";

/** Reads binding files, episodes, and the customisations inside the schemas. */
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
