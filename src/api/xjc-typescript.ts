import type { Customisations } from "../binding/customisations.ts";
import type { Generated } from "../diagnostics/generated.ts";
import type { FileLoader } from "../io/loader.ts";
import {
  folderOf,
  fromFileUrl,
  isRooted,
  relativePath,
  resolvePath,
} from "../io/locations.ts";
import { generateTypeScript } from "../typescript/generate.ts";
import type { TypeScriptEpisode } from "../typescript/options.ts";
import { fail } from "../diagnostics/diagnostic.ts";
import { decodeText } from "../xml/decode.ts";
import { loadOrFail } from "../xml/locate.ts";
import type { SchemaSet } from "../xsd/components.ts";
import type { XjcOptions } from "./options/xjc.ts";

/**
 * Runs the TypeScript generator. Its output imports two kinds of modules: the
 * user's adapters, which convert simple types, and the output of earlier runs,
 * each described by an "episode" file. Their paths are first made relative to
 * the output folder.
 */
export async function runTypeScriptGenerator(
  schemas: SchemaSet,
  customisations: Customisations,
  options: XjcOptions,
  episodeUrls: readonly string[],
  loader: FileLoader,
): Promise<Generated> {
  const { root } = loader.options;
  const output = resolvePath(options.outputDirectory ?? ".", root);
  const episodes: TypeScriptEpisode[] = [];
  for (const url of episodeUrls) {
    episodes.push(await readEpisode(url, output, loader));
  }
  const specifier = (module: string): string => {
    if (!module.startsWith(".") && !isRooted(module)) return module;
    const path = relativePath(output, resolvePath(module, root));
    return path.startsWith("../") ? path : `./${path}`;
  };
  const adapters = options.adapters?.map((adapter) =>
    typeof adapter === "string"
      ? adapter
      : { ...adapter, module: specifier(adapter.module) }
  );
  const settings = { ...options, adapters, episodes };
  return generateTypeScript(schemas, customisations, settings);
}

async function readEpisode(
  url: string,
  output: string,
  loader: FileLoader,
): Promise<TypeScriptEpisode> {
  const path = fromFileUrl(url);
  if (!path?.endsWith(".json")) {
    fail(
      "bad-episode",
      "This is no TypeScript episode",
      { file: path ?? url },
      {
        hint: "Name the episode.json in the other run's output folder.",
      },
    );
  }
  const { file, content } = await loadOrFail(url, loader);
  const directory = relativePath(output, folderOf(path!));
  return { file, content: decodeText(content, file), directory };
}
