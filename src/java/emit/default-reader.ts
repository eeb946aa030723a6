import { annotation, block, java } from "../code/code.ts";
import type { JavaClass } from "../code/model.ts";
import { classType, generic } from "../code/types.ts";
import type { Emitter } from "./emitter.ts";
import {
  CLASS,
  EXCEPTION,
  ILLEGAL_STATE,
  STRING,
  SUPPRESS_WARNINGS,
} from "./jdk.ts";

/** The method's type variables. The `$` keeps them from hiding a class. */
const [XML_SIDE, JAVA_SIDE] = [classType("Xml$"), classType("Bound$")];
const READER = classType("java.io.StringReader");

/**
 * Adds `readDefault`, which passes a default value through a user's adapter. We
 * cannot see which type the adapter takes. So the method has an unused varargs
 * parameter of that type, and finds the type at run time from the empty array
 * that javac passes.
 */
export function addDefaultReader(emitter: Emitter, owner: JavaClass): void {
  if (owner.methods.some(({ name }) => name === "readDefault")) return;
  const adapter = emitter.api("annotation.adapters.XmlAdapter");
  owner.methods.push({
    name: "readDefault",
    documentation:
      "Reads a default value of the schema as the type that the adapter takes.",
    annotations: [annotation(SUPPRESS_WARNINGS, { value: "unchecked" })],
    modifiers: `private static <${XML_SIDE.name}, ${JAVA_SIDE.name}>`,
    returns: JAVA_SIDE,
    parameters: [
      { name: "adapter", type: generic(adapter, XML_SIDE, JAVA_SIDE) },
      { name: "text", type: STRING },
      { name: "none", type: XML_SIDE, varargs: true },
    ],
    body: [
      java`${generic(CLASS, XML_SIDE)} type = (${
        generic(CLASS, XML_SIDE)
      }) none.getClass().getComponentType();`,
      java`${READER} xml = new ${READER}("<v>" + text.replace("&", "&amp;").replace("<", "&lt;") + "</v>");`,
      block(
        java`try`,
        java`return adapter.unmarshal(type.isInstance(text) ? type.cast(text) : ${
          emitter.api("JAXB")
        }.unmarshal(xml, type));`,
      ),
      block(java`catch (${EXCEPTION} e)`, java`throw new ${ILLEGAL_STATE}(e);`),
    ],
  });
}
