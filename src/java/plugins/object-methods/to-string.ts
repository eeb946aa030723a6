import { method } from "../../emit/accessors.ts";
import { STRING } from "../../emit/jdk.ts";
import {
  classType,
  java,
  type JavaPlugin,
  stringLiteral,
} from "../../plugin.ts";
import { objectMethodPlugin } from "./object-method.ts";

const BUILDER = classType("java.lang.StringBuilder");

/** Adds a `toString` that gives `Order[Document[id=7], total=12]`. */
export default function toString(): JavaPlugin {
  return objectMethodPlugin("toString", ({ bean, parts, inherits }) =>
    method(
      "toString",
      STRING,
      [],
      java`${BUILDER} text = new ${BUILDER}(${
        stringLiteral(`${bean.name}[`)
      });`,
      ...inherits ? [java`text.append(super.toString());`] : [],
      ...parts.map(({ name, of }, index) => {
        const label = `${inherits || index > 0 ? ", " : ""}${name}=`;
        return java`text.append(${stringLiteral(label)}).append(${
          of("this")
        });`;
      }),
      java`return text.append(']').toString();`,
    ));
}
