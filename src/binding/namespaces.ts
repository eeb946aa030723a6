/**
 * The namespaces of binding files. JAXB and JAX-WS each have two: `jakarta`,
 * and the older `javax`. xjc's vendor extensions have their own.
 */
import type { QName } from "../xml/names.ts";

export const JAXB_NAMESPACES = {
  jakarta: "https://jakarta.ee/xml/ns/jaxb",
  javax: "http://java.sun.com/xml/ns/jaxb",
} as const;

export const XJC_NAMESPACE = "http://java.sun.com/xml/ns/jaxb/xjc";

export function isJaxb({ namespace }: Pick<QName, "namespace">): boolean {
  return namespace === JAXB_NAMESPACES.jakarta ||
    namespace === JAXB_NAMESPACES.javax;
}

export function isJaxWs({ namespace }: QName): boolean {
  return namespace === "https://jakarta.ee/xml/ns/jaxws" ||
    namespace === "http://java.sun.com/xml/ns/jaxws";
}

/**
 * The name by which we know a customisation, whatever its prefix: `class` for
 * one of JAXB's, `xjc:simple` for one of xjc's. Undefined for a name in any
 * other namespace.
 */
export function bindingName(name: QName): string | undefined {
  if (isJaxb(name)) return name.localName;
  return name.namespace === XJC_NAMESPACE ? `xjc:${name.localName}` : undefined;
}
