import {
  type Diagnostic,
  diagnosticsOf,
} from "../../diagnostics/diagnostic.ts";
import type { Catalog } from "../../xml/catalog.ts";
import type { Loader } from "../../xml/loader.ts";
import type { SchemaSet } from "../../xsd/components.ts";
import type { Customisations } from "../customisations.ts";
import { EPISODE_PATH } from "../episode-path.ts";
import { SchemaLocator } from "../targets/locations.ts";
import { readBindingFile } from "./bindings.ts";
import { Collector } from "./collector.ts";
import type { InlineCustomisations } from "./find-inline.ts";
import { readInline } from "./inline.ts";

export interface BindingSources {
  /** The URLs of binding files. */
  readonly bindings?: readonly string[];
  /**
   * The URLs of episodes, or of jars that hold one. An episode is a binding
   * file that lists the classes of an earlier run, so that they are reused.
   */
  readonly episodes?: readonly string[];
  readonly loader: Loader;
  readonly catalog?: Catalog;
  /**
   * Allows vendor and plugin customisations, and the attribute `scd` (schema
   * component designators). Episodes may use them even without this option.
   */
  readonly extension?: boolean;
}

/**
 * Reads the binding files, the inline customisations and the episodes. A source
 * that cannot be read is reported, and the others are still checked.
 */
export async function readSources(
  schemas: SchemaSet,
  sources: BindingSources & {
    readonly inline: readonly InlineCustomisations[];
  },
  diagnostics: Diagnostic[],
): Promise<Customisations> {
  const { bindings = [], episodes = [], extension = false } = sources;
  const collector = new Collector(schemas, diagnostics);
  const locator = new SchemaLocator(schemas, sources.loader, sources.catalog);
  const run = { collector, locator, extension, isEpisode: false };
  const report = (thrown: unknown) => {
    diagnostics.push(...diagnosticsOf(thrown));
  };
  for (const base of new Set(bindings)) {
    await readBindingFile({ ...run, base }).catch(report);
  }
  for (const found of sources.inline) {
    await readInline(found, { ...run, base: found.url }).catch(report);
  }
  for (const base of new Set(episodes.map(episodeUrl))) {
    await readBindingFile({ ...run, base, extension: true, isEpisode: true })
      .catch(report);
  }
  return collector.finish();
}

function episodeUrl(url: string): string {
  return /\.jar$/i.test(url) ? `jar:${url}!/${EPISODE_PATH}` : url;
}
