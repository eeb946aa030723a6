import { fail } from "../../diagnostics/diagnostic.ts";
import {
  classType,
  type Code,
  java,
  type JavaMethod,
  type JavaPlugin,
  javaType,
  method,
} from "../plugin.ts";
import { instanceNamed, staticMember } from "./instances.ts";
import { beansOf, overriding } from "./model-queries.ts";
import type { PluginSettings } from "./table.ts";

const BUILDERS = "org.apache.commons.lang3.builder";
const STYLES =
  "DEFAULT MULTI_LINE NO_FIELD_NAMES SHORT_PREFIX SIMPLE NO_CLASS_NAME JSON"
    .split(" ").map((style) => `${style}_STYLE`);

/**
 * The plugin `-Xcommons-lang`. It gives each generated Java class `toString`,
 * `equals` and `hashCode` that call the reflective builders of Commons Lang 3.
 */
export default function commonsLang(
  { ToStringStyle = "MULTI_LINE_STYLE" }: PluginSettings,
): JavaPlugin {
  const style = styleNamed(ToStringStyle);
  const builder = (name: string) => classType(`${BUILDERS}.${name}Builder`);
  return {
    name: "commons-lang",
    run(model) {
      for (const { methods } of beansOf(model)) {
        methods.push(
          reflectiveToString(style),
          overriding(method(
            "equals",
            javaType("boolean"),
            [{ name: "that", type: classType("java.lang.Object") }],
            java`return ${builder("Equals")}.reflectionEquals(this, that);`,
          )),
          overriding(method(
            "hashCode",
            javaType("int"),
            [],
            java`return ${builder("HashCode")}.reflectionHashCode(this);`,
          )),
        );
      }
    },
  };
}

function styleNamed(name: string): Code {
  if (STYLES.includes(name)) {
    return staticMember(`${BUILDERS}.ToStringStyle.${name}`);
  }
  if (name.includes(".")) return instanceNamed(name);
  fail("bad-plugin-option", `There is no ToStringStyle ${name}`, undefined, {
    hint: `Name one of ${STYLES.join(", ")}, or a class with its package.`,
  });
}

export function reflectiveToString(style: Code): JavaMethod {
  const builder = classType(`${BUILDERS}.ToStringBuilder`);
  return overriding(method(
    "toString",
    classType("java.lang.String"),
    [],
    java`return ${builder}.reflectionToString(this, ${style});`,
  ));
}
