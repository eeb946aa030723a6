import { method } from "../../emit/accessors.ts";
import { INT } from "../../emit/jdk.ts";
import { classType, java, type JavaPlugin } from "../../plugin.ts";
import { objectMethodPlugin } from "./object-method.ts";

const OBJECTS = classType("java.util.Objects");

/** Adds a `hashCode` over what the plugin `equals` compares. */
export default function hashCode(): JavaPlugin {
  return objectMethodPlugin("hashCode", ({ parts, inherits }) =>
    method(
      "hashCode",
      INT,
      [],
      java`int hash = ${inherits ? "super.hashCode()" : 1};`,
      ...parts.map(({ of }) =>
        java`hash = 31 * hash + ${OBJECTS}.hashCode(${of("this")});`
      ),
      java`return hash;`,
    ));
}
