// The path that `xjc` takes from a DTD to Java, in place of that for schemas.
import { readDtdBindings } from "../binding/dtd/read.ts";
import {
  type Diagnostic,
  error,
  hasErrors,
  warning,
} from "../diagnostics/diagnostic.ts";
import { componentsOf } from "../dtd/components.ts";
import { LITERAL_NAMING } from "../dtd/namespaces.ts";
import { customisationsOf, generateJavaFromDtd } from "../java/dtd/generate.ts";
import { loadDtds } from "./dtd-sources.ts";
import { withPlugins } from "./java-plugins.ts";
import type { XjcOptions } from "./options/xjc.ts";
import type { SchemaSources } from "./schema-set.ts";
import type { XjcResult } from "./xjc.ts";

/**
 * Generates Java from a DTD, which has its own binding rules and its own kind
 * of binding file. `inputs` holds the URLs of the binding files and of the
 * episodes (records of classes that other runs generated). The result's
 * `readUrls` are the DTD and the files that it loads.
 */
export async function javaFromDtd(
  sources: SchemaSources,
  inputs: Record<"bindings" | "episodes", readonly string[]>,
  options: XjcOptions,
): Promise<XjcResult & { readUrls?: readonly string[] }> {
  const loaded = await loadDtds(sources.dtdUrls, sources);
  const read = await readDtdBindings(inputs.bindings, sources.loader);
  const diagnostics: Diagnostic[] = [
    ...loaded.diagnostics,
    ...read.diagnostics,
  ];
  const [dtd, second] = loaded.dtds ?? [];
  if (second || sources.urls.length > 0) {
    diagnostics.push(error(
      "unsupported-option",
      "Java is generated from one DTD at a time, with no other schema",
      second,
      { hint: "Give each DTD a run and a package of its own." },
    ));
  }
  if (inputs.episodes.length > 0) {
    const message =
      "Episodes have no effect on a DTD, which shares no classes with other runs";
    diagnostics.push(warning("unused-customisation", message));
  }
  if (options.documentationLanguage !== undefined) {
    const message =
      "documentationLanguage has no effect on a DTD, whose comments name no language";
    diagnostics.push(warning("unused-customisation", message));
  }
  if (!dtd || !read.bindings || hasErrors(diagnostics)) {
    return { files: [], mappings: [], diagnostics };
  }
  const schemas = componentsOf(dtd, LITERAL_NAMING);
  const customisations = customisationsOf(read.bindings, options);
  const generated = await generateJavaFromDtd(
    schemas,
    customisations,
    read.bindings,
    await withPlugins(options, schemas, customisations, sources.loader),
  );
  return {
    ...generated,
    diagnostics: [...diagnostics, ...generated.diagnostics],
    readUrls: [dtd.url, ...dtd.moduleUrls],
  };
}
