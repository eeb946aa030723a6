import type { Customisations } from "../binding/customisations.ts";
import type { MemoryLoader } from "../io/memory-loader.ts";
import type { JavaOptions } from "../java/options.ts";
import type { SchemaSet } from "../xsd/components.ts";
import type { XjcOptions } from "./options/xjc.ts";

/**
 * The options for the Java generator, with each xjc plugin that they name, such
 * as `-Xequals`, loaded and prepared for these schemas.
 */
export async function withPlugins(
  options: XjcOptions,
  schemas: SchemaSet,
  customisations: Customisations,
  loader: MemoryLoader,
): Promise<JavaOptions> {
  const named = [...options.plugins ?? []];
  if (options.addGeneratedAnnotation) named.push("mark-generated");
  const plugins = named.length === 0
    ? []
    : await (await import("../java/plugins/mod.ts"))
      .loadPlugins(named, schemas, customisations, loader);
  return { ...options, plugins };
}
