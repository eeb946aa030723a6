import { targetOf } from "../../../api/options/java.ts";
import { flagsOf } from "../../../api/options/option.ts";
import { XJC } from "../../../api/xjc-arguments.ts";
import { diagnosticsOf } from "../../../diagnostics/diagnostic.ts";
import { resolvePlugins } from "../../../java/plugins/mod.ts";
import { withArguments } from "../../../runner/steps/xjc-arguments.ts";
import type { XjcExecution } from "../../../runner/steps/xjc.ts";
import type { Flavour } from "./dialect.ts";
import type { Parameters } from "./parameters.ts";

const TAKES_A_VALUE =
  /^-(classpath|cp|httpproxy|httpproxyfile|host|port|mode)$/;

/** The flags that we have, with their paths made relative to the config. */
export async function supportedArguments(
  args: readonly string[],
  parameters: Parameters,
): Promise<string[] | undefined> {
  const kept: string[] = [];
  const rest = args.values();
  for (const flag of rest) {
    const takes = flagsOf(XJC.options).find(({ names }) => names.includes(flag))
      ?.value;
    const value = takes || TAKES_A_VALUE.test(flag)
      ? rest.next().value
      : undefined;
    const isPath = /^(path|file|folder)$/.test(takes ?? "");
    const words = value === undefined
      ? [flag.startsWith("-") ? flag : parameters.path(flag)]
      : [flag, isPath ? parameters.path(value) : value];
    try {
      const { plugins = [] } = withArguments(
        { id: flag, step: "xjc", arguments: words },
        parameters.root,
      ) as XjcExecution;
      await resolvePlugins(plugins);
      kept.push(...words);
    } catch (thrown) {
      const [{ message, hint }] = diagnosticsOf(thrown);
      parameters.note(`the argument ${flag} is left out. ${message}`, hint);
    }
  }
  return kept.length > 0 ? kept : undefined;
}

/** The flavour that a `target` parameter asks for, or else the plugin's own. */
export function flavourOf(
  version: string | undefined,
  own: Flavour,
  parameters: Parameters,
): Flavour {
  if (version === undefined) return own;
  try {
    return targetOf(version);
  } catch (thrown) {
    const [{ message }] = diagnosticsOf(thrown);
    const hint =
      "The classes are those of JAXB 2.3, which need JAXB 2.2 to run.";
    parameters.note(message, version.startsWith("2.") ? hint : undefined);
    return own;
  }
}

/** We tell WSDL from XSD by looking; the other languages need a real xjc. */
export function noteLanguage(
  language: string | undefined,
  parameters: Parameters,
): void {
  if (
    language === undefined || /^(xmlschema|wsdl|autodetect)$/i.test(language)
  ) {
    return;
  }
  const flag = `-${language.toLowerCase().replace(/_?compact/, "-compact")}`;
  parameters.note(
    `${language} input needs a real xjc`,
    `Add external: ["xjc", "${flag}"].`,
  );
}
