/**
 * Reads the name or flag of a built-in plugin, spelt as for xjc: `equals`,
 * `-Xequals`, or with an option, `-Xsetters-mode=direct`.
 */
import { isQualifiedName } from "../../binding/names/identifiers.ts";
import { fail } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import {
  BUILT_IN_PLUGINS,
  type OptionValues,
  OTHER_FLAGS,
  type PluginName,
  type PluginSettings,
} from "./table.ts";

const NAMES = Object.keys(BUILT_IN_PLUGINS) as PluginName[];
const EXTERNAL = "To run a real xjc with it, give the execution `external`";

/**
 * The plugin and the settings that a flag names. Throws a `DiagnosticError` if
 * the plugin or the option is not built in.
 */
export function readPluginFlag(entry: string): [PluginName, PluginSettings?] {
  const flag = entry.trim();
  const plain = NAMES.find((name) => flag === name || flag === `-X${name}`);
  if (plain) return [plain];
  if (flag.startsWith("-Xann=")) {
    const annotation = flag.slice("-Xann=".length);
    if (isQualifiedName(annotation)) return ["mark-generated", { annotation }];
    fail("bad-plugin-option", `-Xann needs a class name, not "${annotation}"`);
  }
  const owner = NAMES.find((name) =>
    flag.startsWith(`-X${name}-`) || flag.startsWith(`-X${name}:`)
  );
  if (owner) return [owner, readOption(owner, flag)];
  return OTHER_FLAGS.get(flag) ?? refusePlugin(flag);
}

function readOption(name: PluginName, flag: string): PluginSettings {
  const { options = {} } = BUILT_IN_PLUGINS[name];
  const [, option = "", written] = /^(\w+)(?:[=:\s]\s*(.*))?$/s
    .exec(flag.slice(`-X${name}-`.length)) ?? [];
  const value = Object.hasOwn(options, option)
    ? checkedValue(options[option], written)
    : undefined;
  if (value !== undefined) return { [option]: value };
  const forms = Object.keys(options).map((one) => formOf(name, one));
  const message = `The plugin ${name} has no option ${flag}`;
  fail("bad-plugin-option", message, undefined, {
    hint: `It takes ${forms.join(", ") || "none"}. ${EXTERNAL}.`,
  });
}

/** The value as the table spells it; undefined if the option does not take it. */
export function checkedValue(
  values: OptionValues,
  written: string | undefined,
): string | undefined {
  if (typeof values !== "string") {
    return values.find((one) => one === (written?.toLowerCase() ?? "true"));
  }
  if (!written || values === "file" || values === "text") {
    return written || undefined;
  }
  const name = values === "instance" ? written.replace(/\(\)$/, "") : written;
  return isQualifiedName(name) ? written : undefined;
}

/** How an option is written, for a hint: `-Xsetters-mode=accessor|direct`. */
function formOf(name: PluginName, option: string): string {
  const { options = {}, separators = ["-", "="] } = BUILT_IN_PLUGINS[name];
  const values = options[option];
  const flag = `-X${name}${separators[0]}${option}`;
  if (typeof values === "string") {
    return `${flag}${separators[1]}<${
      values === "instance" ? "class" : values
    }>`;
  }
  const choices = values.join("|");
  return choices === "true" ? flag : flag + separators[1] + choices;
}

function refusePlugin(flag: string): never {
  const known = [
    ...NAMES.flatMap((name) => [name, `-X${name}`]),
    ...OTHER_FLAGS.keys(),
  ];
  fail("unknown-plugin", `There is no built-in plugin ${flag}`, undefined, {
    hint: didYouMean(flag, known) ??
      `${EXTERNAL}; or write it in TypeScript and list it in \`plugins\`. ` +
        `Built in: ${NAMES.join(", ")}.`,
  });
}
