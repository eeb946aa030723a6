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

/** `class` or `xjc:simple`, whatever the prefix; undefined for a foreign name. */
export function bindingName(name: QName): string | undefined {
  if (isJaxb(name)) return name.localName;
  return name.namespace === XJC_NAMESPACE ? `xjc:${name.localName}` : undefined;
}
