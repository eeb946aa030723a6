import { fail } from "../../diagnostics/diagnostic.ts";
import type { JavaPlugin } from "../plugin.ts";
import { reflectiveToString } from "./commons-lang.ts";
import { staticMember } from "./instances.ts";
import { beansOf } from "./model-queries.ts";
import type { PluginSettings } from "./table.ts";

const OWNER = "org.apache.cxf.xjc.runtime.JAXBToStringStyle";
const STYLES = new Map([
  ["multiline", `${OWNER}.MULTI_LINE_STYLE`],
  ["simple", `${OWNER}.SIMPLE_STYLE`],
]);

/**
 * The plugin `-Xts`, after Apache CXF's. It gives each generated class a
 * `toString` that calls Commons Lang 3, with a style from CXF's runtime.
 */
export default function cxfToString(
  { style = `${OWNER}.DEFAULT_STYLE` }: PluginSettings,
): JavaPlugin {
  const field = STYLES.get(style) ?? style;
  if (!field.includes(".")) {
    fail("bad-plugin-option", `-Xts has no style ${style}`, undefined, {
      hint: "Name multiline, simple, or a static field such as a.Styles.TERSE.",
    });
  }
  return {
    name: "ts",
    run(model) {
      for (const { methods } of beansOf(model)) {
        methods.push(reflectiveToString(staticMember(field)));
      }
    },
  };
}
