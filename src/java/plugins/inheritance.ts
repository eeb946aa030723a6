import { isTypeName } from "../../binding/names/identifiers.ts";
import { fail, warning } from "../../diagnostics/diagnostic.ts";
import type { SchemaElement } from "../code/schema.ts";
import { tagOf } from "../../xsd/syntax/values.ts";
import {
  type ClassType,
  type JavaClass,
  type JavaPlugin,
  javaType,
  typeName,
} from "../plugin.ts";
import {
  classAt,
  drivenByElements,
  type Handler,
  jaxbToolsNamespaces,
} from "./customisations.ts";
import { addInterfaces, extendsComplexType } from "./model-queries.ts";

/**
 * The plugin `-Xinheritance`. It gives generated Java classes the supertypes
 * that the binding elements `<extends>` and `<implements>` name. A handler
 * returns false if its element means nothing where it is attached.
 */
export default function inheritance(): JavaPlugin {
  const onClass: Handler = (element, site, { report }) => {
    const target = classAt(site);
    const lost = target && extendsComplexType(target) && target.superclass;
    if (!inherit(element, target)) return false;
    if (lost && element.localName === "extends") {
      report(warning(
        "superclass-replaced",
        `${target.name} no longer extends ${
          typeName(lost)
        }, whose properties it loses unless the new superclass does`,
        element,
      ));
    }
    return true;
  };
  return drivenByElements("inheritance", jaxbToolsNamespaces("inheritance"), {
    extends: onClass,
    implements: onClass,
    objectFactory(element, { javaPackage: { name, classes } }) {
      if ((element.get("packageName") ?? name) !== name) return false;
      const factory = classes.find(({ role }) => role === "objectFactory");
      return element.elements.every((child) => inherit(child, factory));
    },
  });
}

/** Applies one such element. Returns false if it does not suit the target. */
function inherit(
  element: SchemaElement,
  target: JavaClass | undefined,
): boolean {
  if (element.localName === "extends" && target?.kind === "class") {
    target.superclass = supertypeIn(element);
    return true;
  }
  if (element.localName !== "implements" || !target) return false;
  addInterfaces(target, supertypeIn(element));
  return true;
}

function supertypeIn(element: SchemaElement): ClassType {
  const text = element.text().trim();
  const type = isTypeName(text) ? javaType(text) : undefined;
  if (type?.kind === "class") return type;
  const message = `${tagOf(element)} holds "${text}", which is no class name`;
  fail("bad-binding", message, element, {
    hint: "Write one qualified name, such as java.lang.Comparable&lt;a.B&gt;.",
  });
}
