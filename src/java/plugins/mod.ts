/** Finds the built-in plugins by name or by their customary flags. */
import { isQualifiedName } from "../../binding/names/identifiers.ts";
import { fail } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import type { JavaPlugin } from "../plugin.ts";

/** The name of a built-in plugin. */
export type PluginName =
  | "equals"
  | "hashCode"
  | "toString"
  | "fluent-api"
  | "setters"
  | "value-constructor"
  | "default-value"
  | "inheritance"
  | "annotate"
  | "namespace-prefix"
  | "inject-code"
  | "sync-methods"
  | "propertyaccessors"
  | "mark-generated";

/** No built-in plugin has more than one setting. */
type Factory = (setting?: string) => JavaPlugin;

const LOADERS: Record<PluginName, () => Promise<{ default: Factory }>> = {
  "equals": () => import("./object-methods/equals.ts"),
  "hashCode": () => import("./object-methods/hash-code.ts"),
  "toString": () => import("./object-methods/to-string.ts"),
  "fluent-api": () => import("./fluent-api.ts"),
  "setters": () => import("./setters.ts"),
  "value-constructor": () => import("./value-constructor.ts"),
  "default-value": () => import("./default-value.ts"),
  "inheritance": () => import("./inheritance.ts"),
  "annotate": () => import("./annotate/annotate.ts"),
  "namespace-prefix": () => import("./namespace-prefix.ts"),
  "inject-code": () => import("./inject-code.ts"),
  "sync-methods": () => import("./sync-methods.ts"),
  "propertyaccessors": () => import("./property-accessors.ts"),
  "mark-generated": () => import("./mark-generated.ts"),
};
const NAMES = Object.keys(LOADERS) as PluginName[];

type Request = readonly [name: PluginName, setting?: string];

const REQUESTS = new Map<string, Request>([
  ...NAMES.flatMap((name) => [
    [name, [name]] as const,
    [`-X${name}`, [name]] as const,
  ]),
  ["-XsimpleEquals", ["equals"]],
  ["-XsimpleHashCode", ["hashCode"]],
  ["-XsimpleToString", ["toString"]],
  ["-mark-generated", ["mark-generated"]],
  ["-noDate", ["mark-generated"]],
  ["-Xdefault-value:all", ["default-value", "all"]],
  ...choices("setters", "mode", ["accessor", "direct"]),
  ...choices("annotate", "defaultFieldTarget", [
    "getter",
    "setter",
    "setter-parameter",
    "field",
  ]),
]);

function choices(
  name: PluginName,
  option: string,
  values: readonly string[],
): [string, Request][] {
  return values.map((value) => [`-X${name}-${option}=${value}`, [name, value]]);
}

/** A built-in plugin runs once, where it is first named. Throws a `DiagnosticError`. */
export async function resolvePlugins(
  entries: readonly (JavaPlugin | string)[],
): Promise<JavaPlugin[]> {
  const settings = new Map<JavaPlugin | PluginName, string | undefined>();
  for (const entry of entries) {
    const [plugin, setting] = typeof entry === "string"
      ? requestOf(entry)
      : [entry];
    settings.set(plugin, setting ?? settings.get(plugin));
  }
  return await Promise.all(
    [...settings].map(async ([plugin, setting]) =>
      typeof plugin === "string"
        ? (await LOADERS[plugin]()).default(setting)
        : plugin
    ),
  );
}

function requestOf(entry: string): Request {
  if (!entry.startsWith("-Xann=")) return REQUESTS.get(entry) ?? refuse(entry);
  const annotation = entry.slice("-Xann=".length);
  if (isQualifiedName(annotation)) return ["mark-generated", annotation];
  fail("bad-plugin-option", `-Xann needs a class name, not "${annotation}"`);
}

function refuse(entry: string): never {
  const external = "To run a real xjc with it, give the execution `external`";
  const owner = NAMES.find((name) =>
    entry.startsWith(`-X${name}-`) || entry.startsWith(`-X${name}:`)
  );
  if (owner) {
    const options = [...REQUESTS].filter(([, [name, setting]]) =>
      name === owner && setting !== undefined
    ).map(([flag]) => flag);
    const message = `The plugin ${owner} has no option ${entry}`;
    fail("bad-plugin-option", message, undefined, {
      hint: `It takes ${options.join(", ") || "none"}. ${external}.`,
    });
  }
  fail("unknown-plugin", `There is no built-in plugin ${entry}`, undefined, {
    hint: didYouMean(entry, REQUESTS.keys()) ??
      `${external}; or write it in TypeScript and list it in \`plugins\`. ` +
        `Built in: ${NAMES.join(", ")}.`,
  });
}
