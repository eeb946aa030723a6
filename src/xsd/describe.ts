/** How messages name the parts of a schema. */
import { describeNamespace, type QName, XSD_NAMESPACE } from "../xml/names.ts";
import type { Component, Wildcard } from "./components.ts";

/** Such as `element "order"` or `the anonymous type of element "order"`. */
export function describe(component: Component): string {
  switch (component.kind) {
    case "simpleType":
    case "complexType":
      if (component.name) return `type ${quoteName(component.name)}`;
      return component.owner
        ? `the anonymous type of ${describe(component.owner)}`
        : "an anonymous type";
    case "attributeUse":
      return describe(component.declaration);
    case "particle":
      return describe(component.term);
    case "modelGroup":
      return `an xs:${component.compositor}`;
    case "wildcard":
      return `a wildcard for ${describeNamespaces(component)}`;
    case "facet":
      return `facet ${component.name}`;
    case "identityConstraint":
      return `${component.category} ${quoteName(component.name)}`;
    case "attributeGroup":
      return `attribute group ${quoteName(component.name)}`;
    default:
      return `${component.kind} ${quoteName(component.name)}`;
  }
}

/** The local name, which is what people search for; built-in ones as `xs:int`. */
function quoteName({ namespace, localName }: QName): string {
  return `"${namespace === XSD_NAMESPACE ? "xs:" : ""}${localName}"`;
}

/** What a wildcard allows, such as `any namespace but "urn:a"`. */
export function describeNamespaces(
  { mode, namespaces }: Pick<Wildcard, "mode" | "namespaces">,
): string {
  if (mode === "only") {
    return namespaces.map(describeNamespace).join(" or ") || "nothing";
  }
  if (namespaces.length === 0) return "any namespace or none";
  const excluded = namespaces.filter(Boolean).map((name) => `"${name}"`);
  const any = namespaces.includes("")
    ? "any namespace"
    : "none or any namespace";
  return excluded.length ? `${any} but ${excluded.join(" and ")}` : any;
}
