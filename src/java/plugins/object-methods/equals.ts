import { method } from "../../emit/accessors.ts";
import { BOOLEAN, OBJECT } from "../../emit/jdk.ts";
import {
  block,
  classType,
  type Code,
  java,
  type JavaPlugin,
} from "../../plugin.ts";
import { objectMethodPlugin } from "./object-method.ts";

const OBJECTS = classType("java.util.Objects");

/** Adds an `equals` that holds for the same class with the same content. */
export default function equals(): JavaPlugin {
  const differIf = (test: Code) =>
    block(java`if (${test})`, java`return false;`);
  return objectMethodPlugin(
    "equals",
    ({ bean: { type }, parts, inherits }) =>
      method(
        "equals",
        BOOLEAN,
        [{ name: "object", type: OBJECT }],
        block(java`if (this == object)`, java`return true;`),
        differIf(
          inherits
            ? java`object == null || getClass() != object.getClass() || !super.equals(object)`
            : java`object == null || getClass() != object.getClass()`,
        ),
        ...parts.length > 0 ? [java`${type} that = (${type}) object;`] : [],
        ...parts.map(({ of }) =>
          differIf(java`!${OBJECTS}.equals(${of("this")}, ${of("that")})`)
        ),
        java`return true;`,
      ),
  );
}
