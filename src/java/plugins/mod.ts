/**
 * Finds and loads the plugins that change generated Java. A built-in one is
 * asked for by its name, or by the flag of its namesake for xjc.
 */
import type { Customisations } from "../../binding/customisations.ts";
import {
  DiagnosticError,
  diagnosticsOf,
} from "../../diagnostics/diagnostic.ts";
import { decodeText } from "../../xml/decode.ts";
import type { Content, Loader } from "../../xml/loader.ts";
import { loadOrFail } from "../../xml/locate.ts";
import type { SchemaSet } from "../../xsd/components.ts";
import type { JavaPlugin, PreparationContext } from "../plugin.ts";
import { failureOf, globalCustomisationsOf } from "../run-plugins.ts";
import { readPluginFlag } from "./flags.ts";
import {
  BUILT_IN_PLUGINS,
  type PluginName,
  type PluginSettings,
} from "./table.ts";

export type { PluginName };

/**
 * Loads the plugins that the entries name. A built-in plugin named several
 * times runs once, at its first position, with all its options merged. Throws a
 * `DiagnosticError`.
 */
export async function resolvePlugins(
  entries: readonly (JavaPlugin | string)[],
): Promise<JavaPlugin[]> {
  const requests = new Map<JavaPlugin | PluginName, PluginSettings>();
  for (const entry of entries) {
    const [plugin, settings] = typeof entry === "string"
      ? readPluginFlag(entry)
      : [entry];
    requests.set(plugin, { ...requests.get(plugin), ...settings });
  }
  const runtime = runtimeOf(requests);
  return await Promise.all(
    [...requests].map(async ([plugin, settings]) =>
      typeof plugin === "string"
        ? (await BUILT_IN_PLUGINS[plugin].load()).default({
          runtime,
          ...settings,
        })
        : plugin
    ),
  );
}

/**
 * The Java library whose "strategy" objects the generated `equals`, `hashCode`
 * and their kin call: its name, `"default"` for the one that suits the JAXB
 * version, or undefined for none. Naming a strategy for one plugin switches
 * them all, since `equals` and `hashCode` must agree.
 */
function runtimeOf(
  requests: ReadonlyMap<unknown, PluginSettings>,
): string | undefined {
  const asked = requests.get("strategies");
  const named = [...requests.values()].flatMap((settings) =>
    Object.keys(settings).filter((key) => key.endsWith("StrategyClass"))
      .map((key) => settings[key])
  );
  const from = (prefix: string) => named.some((one) => one?.startsWith(prefix));
  if (asked?.runtime) return asked.runtime;
  if (from("org.jvnet.jaxb2_commons.")) return "jaxb2-basics";
  if (from("org.jvnet.jaxb.")) return "jaxb-plugins";
  const forEnums = requests.get("toString")?.toStringEnums === "true";
  return asked || forEnums || named.length > 0 ? "default" : undefined;
}

/** Resolves the plugins, and lets them read their files through the loader. Throws a `DiagnosticError`. */
export async function loadPlugins(
  entries: readonly (JavaPlugin | string)[],
  schemas: SchemaSet,
  customisations: Customisations,
  loader: Loader & { urlOf(location: string): string },
): Promise<JavaPlugin[]> {
  const plugins = await resolvePlugins(entries);
  const context: PreparationContext = {
    customisations: globalCustomisationsOf(schemas, customisations),
    async readText(location) {
      const { file, content } = await loadOrFail(
        loader.urlOf(location),
        loader,
      );
      return { file, text: textOf(content, file) };
    },
  };
  for (const plugin of plugins) {
    try {
      await plugin.prepare?.(context);
    } catch (thrown) {
      throw new DiagnosticError([...failureOf(plugin, thrown)]);
    }
  }
  return plugins;
}

/**
 * Decodes a plugin's file. No option sets the encoding of such a file, so the
 * usual hint for a decoding error is replaced.
 */
function textOf(content: Content, file: string): string {
  try {
    return decodeText(content, file);
  } catch (thrown) {
    const hint = "Save the file as UTF-8.";
    throw new DiagnosticError(
      diagnosticsOf(thrown).map((one) => ({ ...one, hint })),
    );
  }
}

/** Whether a flag such as `-Xcopyable` or `-Xxew:control file` is built in. */
export function isBuiltInPlugin(flag: string): boolean {
  try {
    readPluginFlag(flag);
    return true;
  } catch (thrown) {
    if (thrown instanceof DiagnosticError) return false;
    throw thrown;
  }
}

/** The same flag, with the path of the file that it reads, if any, replaced. */
export function withPluginPath(
  flag: string,
  replace: (path: string) => string,
): string {
  if (!isBuiltInPlugin(flag)) return flag;
  const [name, settings = {}] = readPluginFlag(flag);
  const [[option, path] = []] = Object.entries(settings);
  const isFile = option && BUILT_IN_PLUGINS[name].options?.[option] === "file";
  return isFile && path
    ? flag.trimEnd().slice(0, -path.length) + replace(path)
    : flag;
}
