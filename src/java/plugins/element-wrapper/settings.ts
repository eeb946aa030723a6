/**
 * The options of the plugin `-Xxew`, which replaces a class that holds only a
 * list by that list. They come from flags, from `<xew:xew>` binding elements,
 * and from a control file. That says of each class whether to replace it
 * (`include`), leave it alone (`exclude`), or replace it but `keep` the class.
 */
import { fail, type Place } from "../../../diagnostics/diagnostic.ts";
import { suggest } from "../../../binding/hints.ts";
import { tagOf } from "../../../xsd/syntax/values.ts";
import type { SchemaElement } from "../../plugin.ts";
import { checkedValue } from "../flags.ts";
import {
  BUILT_IN_PLUGINS,
  type OptionValues,
  type PluginSettings,
} from "../table.ts";

export const XEW_NAMESPACE = "http://github.com/jaxb-xew-plugin";

const OPTIONS: Record<string, OptionValues> = {
  ...BUILT_IN_PLUGINS.xew.options,
  annotate: ["true", "false"],
};
const MODES = ["include", "exclude", "keep"] as const;

/** One line of a control file. */
export interface ControlRule {
  readonly place: Place;
  readonly mode: typeof MODES[number];
  matches(className: string): boolean;
}

/** The settings, overridden by any `xew` elements in `customisations`. */
export function customised(
  settings: PluginSettings,
  customisations: readonly SchemaElement[] = [],
  scope: "global" | "local" = "local",
): PluginSettings {
  const result = { ...settings };
  const names = Object.keys(OPTIONS).filter((name) =>
    scope === "global" || name !== "control" && name !== "summary"
  );
  for (const element of customisations) {
    if (element.namespace !== XEW_NAMESPACE) continue;
    if (element.localName !== "xew") {
      fail(
        "bad-binding",
        `The plugin xew has no element ${tagOf(element)}`,
        element,
        {
          hint: 'Write <xew:xew annotate="false"/>, or another of its options.',
        },
      );
    }
    for (const attribute of element.attributes) {
      const { localName, value } = attribute;
      if (!names.includes(localName)) {
        fail(
          "bad-binding",
          `${tagOf(element)} has no attribute ${localName} here`,
          attribute,
          {
            hint: suggest(localName, names),
          },
        );
      }
      const values = OPTIONS[localName];
      const expected = typeof values === "string"
        ? "a name"
        : `one of ${values.join(", ")}`;
      result[localName] = checkedValue(values, value.trim()) ??
        fail(
          "bad-binding",
          `The ${localName} of ${
            tagOf(element)
          } is "${value}", but must be ${expected}`,
          attribute,
        );
    }
  }
  return result;
}

/** Each line is `a.Class=mode` or `/pattern/=mode`. */
export function readControlFile(text: string, file: string): ControlRule[] {
  return text.split(/\r\n?|\n/).flatMap((written, index) => {
    const line = written.trim();
    if (line === "" || line.startsWith("#")) return [];
    const place = { file, line: index + 1, column: 1 };
    const [, name, value] = /^(.+?)\s*=\s*(\w+)$/.exec(line) ?? [];
    const mode = MODES.find((one) => one === value?.toLowerCase()) ??
      fail(
        "bad-plugin-option",
        `"${line}" is no rule of a control file`,
        place,
        {
          hint:
            "Write a.Class=exclude or /a\\..*/=keep. The modes are include, exclude and keep.",
        },
      );
    return [{ place, mode, matches: matcherOf(name, place) }];
  });
}

function matcherOf(name: string, place: Place): ControlRule["matches"] {
  const [, source] = /^\/(.*)\/$/.exec(name) ?? [];
  if (source === undefined) return (className) => className === name;
  const [, ignoresCase, rest] = /^(\(\?i\))?(.*)$/.exec(source) ?? [];
  // JavaScript would read these escapes of Java's as plain letters.
  if (/(?<!\\)\\[AzZQEpPhR]/.test(rest)) refusePattern(name, place);
  try {
    const pattern = new RegExp(`^(?:${rest})$`, ignoresCase ? "i" : "");
    return (className) => pattern.test(className);
  } catch {
    refusePattern(name, place);
  }
}

function refusePattern(pattern: string, place: Place): never {
  fail("bad-plugin-option", `The pattern ${pattern} cannot be read`, place, {
    hint:
      "Use the syntax that Java and JavaScript share, such as /a\\.b\\..*/.",
  });
}
