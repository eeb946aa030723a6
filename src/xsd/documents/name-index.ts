/**
 * Finds the names that files use but do not declare, from their XML alone, before
 * any component is built.
 */
import { splitList } from "../../datatypes/white-space.ts";
import { cached } from "../../collections/cached.ts";
import { clark, XSD_NAMESPACE } from "../../xml/names.ts";
import type { XmlAttribute, XmlElement } from "../../xml/tree.ts";
import { tokenOf } from "../syntax/values.ts";
import { isWsdlRoot, WSDL_NAMESPACE } from "./roots.ts";

/** The attributes whose values are QNames: those of XSD, then those of WSDL. */
const HOLDS_NAMES = new Set([
  ...["base", "itemType", "memberTypes", "ref", "substitutionGroup", "type"],
  ...["element", "message", "binding"],
]);

/** A use of a name that no file declares. */
export interface UndeclaredName {
  readonly namespace: string;
  /** The name in the form that {@link namesDeclaredIn} returns. */
  readonly key: string;
  readonly attribute: XmlAttribute;
  /** Whether a WSDL element uses it, rather than an XSD element. */
  readonly isInWsdl: boolean;
}

/**
 * Groups the undeclared names by namespace. A declaration in a schema with no target
 * namespace counts for every namespace, since that schema may be included as a
 * chameleon.
 */
export function undeclaredNamesIn(
  roots: readonly XmlElement[],
): Map<string, UndeclaredName[]> {
  const declared = new Set(roots.flatMap(namesDeclaredIn));
  const found = new Map<string, UndeclaredName[]>();
  const visit = (node: XmlElement): void => {
    const isInWsdl = node.namespace === WSDL_NAMESPACE;
    if (!isInWsdl && node.namespace !== XSD_NAMESPACE) return;
    if (node.localName === "annotation") return;
    for (const attribute of node.attributes) {
      if (attribute.namespace || !HOLDS_NAMES.has(attribute.localName)) {
        continue;
      }
      // A WSDL `part` names an XSD type or element. Other WSDL elements are
      // taken to name WSDL definitions, such as messages and bindings.
      const isDefinition = isInWsdl && node.localName !== "part";
      for (const text of splitList(attribute.value)) {
        const name = node.scope.resolve(text);
        if (!name || name.namespace === XSD_NAMESPACE) continue;
        const { namespace, localName } = name;
        const key = keyOf(clark(name), isDefinition);
        if (declared.has(key) || declared.has(localName)) continue;
        cached(found, namespace, () => [])
          .push({ namespace, key, attribute, isInWsdl });
      }
    }
    node.elements.forEach(visit);
  };
  roots.forEach(visit);
  return found;
}

/**
 * The global names of a schema or WSDL. WSDL names are kept apart from XSD names,
 * but kinds such as types and elements are not.
 */
export function namesDeclaredIn(root: XmlElement): string[] {
  const namespace = tokenOf(root, "targetNamespace") ?? "";
  return root.elements.flatMap((child) => {
    if (child.localName === "types") {
      return child.elements.flatMap(namesDeclaredIn);
    }
    const localName = tokenOf(child, "name");
    if (localName === undefined) return [];
    return [keyOf(clark({ namespace, localName }), isWsdlRoot(root))];
  });
}

function keyOf(name: string, isDefinition: boolean): string {
  return isDefinition ? `wsdl ${name}` : name;
}
