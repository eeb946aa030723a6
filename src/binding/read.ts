import { type Diagnostic, diagnosticsOf } from "../diagnostics/diagnostic.ts";
import type { Catalog } from "../xml/catalog.ts";
import type { Loader } from "../xml/loader.ts";
import type { SchemaSet } from "../xsd/components.ts";
import type { Customisations } from "./customisations.ts";
import { EPISODE_PATH } from "./episode-path.ts";
import { readBindingFile } from "./reading/bindings.ts";
import { Collector } from "./reading/collector.ts";
import { readInline } from "./reading/inline.ts";
import { SchemaLocator } from "./targets/locations.ts";

export interface BindingSources {
  /** The URLs of binding files. */
  readonly bindings?: readonly string[];
  /** The URLs of episodes, or of jars that hold one. */
  readonly episodes?: readonly string[];
  readonly loader: Loader;
  readonly catalog?: Catalog;
  /** Allows vendor and plugin customisations, and `scd`. Episodes always may. */
  readonly extension?: boolean;
}

/** Reads binding files, episodes, and the customisations inside the schemas. */
export async function readCustomisations(
  schemas: SchemaSet,
  sources: BindingSources,
): Promise<{ customisations: Customisations; diagnostics: Diagnostic[] }> {
  const { bindings = [], episodes = [], extension = false } = sources;
  const diagnostics: Diagnostic[] = [];
  const collector = new Collector(schemas, diagnostics);
  const locator = new SchemaLocator(schemas, sources.loader, sources.catalog);
  const run = { collector, locator, extension, isEpisode: false };
  const report = (thrown: unknown) => {
    diagnostics.push(...diagnosticsOf(thrown));
  };
  for (const base of new Set(bindings)) {
    await readBindingFile({ ...run, base }).catch(report);
  }
  const urls = new Map(schemas.documents.map(({ node, url }) => [node, url]));
  for (const [schema, base] of urls) {
    await readInline(schema, { ...run, base }).catch(report);
  }
  for (const base of new Set(episodes.map(episodeUrl))) {
    await readBindingFile({ ...run, base, extension: true, isEpisode: true })
      .catch(report);
  }
  return { customisations: collector.finish(), diagnostics };
}

function episodeUrl(url: string): string {
  return /\.jar$/i.test(url) ? `jar:${url}!/${EPISODE_PATH}` : url;
}
